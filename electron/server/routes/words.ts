import { words as contract } from '../../../shared/api/words.ts';
import { linkTerms } from '../../workbench/assist/terms/link-terms.ts';
import {
  describeThesaurus,
  importThesaurus,
  removeThesaurus,
} from '../../workbench/data/senses/thesaurus.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const words = route.router({
  linkTerms: route.linkTerms.handler(({ context, input }) =>
    linkTerms(context.db, input, input.source, input.target),
  ),
  thesaurus: route.thesaurus.handler(({ context }) => describeThesaurus(context.db)),
  importThesaurus: route.importThesaurus.handler(({ context: { db, transfers }, input }) =>
    importThesaurus(db, transfers.uploaded(input.file)),
  ),
  removeThesaurus: route.removeThesaurus.handler(({ context }) => removeThesaurus(context.db)),
});
