import { type } from '@orpc/contract';
import * as z from 'zod';
import { DOCUMENT_EXPORTS, type OpenedDocument } from '../document-files.ts';
import { type Message, msg } from '../message.ts';
import { SCAN_LANGS } from '../pictures.ts';
import { sourceLangSchema } from '../text.ts';
import { browseCall, type Download, idSchema, jobCall, uploadSchema } from './procedure.ts';

export const documentFiles = {
  open: jobCall(msg('Opening a document'))
    .input(
      z.object({
        file: uploadSchema,
        lang: sourceLangSchema.optional(),
        asScan: z.boolean().optional(),
        scanLang: z.enum(SCAN_LANGS).optional(),
        encoding: z.string().max(40).optional(),
      }),
    )
    .output(type<OpenedDocument>()),
  /** As the text export has it. */
  english: browseCall.input(z.object({ documentId: idSchema })).output(type<string>()),
  export: browseCall
    .input(z.object({ documentId: idSchema, format: z.enum(DOCUMENT_EXPORTS) }))
    .output(type<{ file: Download; notes: Message[] }>()),
};
