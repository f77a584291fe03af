import { type } from '@orpc/contract';
import * as z from 'zod';
import { msg } from '../message.ts';
import type { TermLink } from '../terms.ts';
import type { ThesaurusSummary } from '../thesaurus.ts';
import {
  assistCall,
  browseCall,
  jobCall,
  segmentInContext,
  segmentTextSchema,
  uploadSchema,
} from './procedure.ts';

export const words = {
  linkTerms: assistCall
    .input(segmentInContext.extend({ target: segmentTextSchema }))
    .output(type<TermLink[]>()),
  thesaurus: browseCall.output(type<ThesaurusSummary | null>()),
  importThesaurus: jobCall(msg('Importing a thesaurus'))
    .input(z.object({ file: uploadSchema }))
    .output(type<ThesaurusSummary>()),
  removeThesaurus: browseCall,
};
