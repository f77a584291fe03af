import { type } from '@orpc/contract';
import * as z from 'zod';
import type { EncodingChoice } from '../encodings.ts';
import {
  EXPORT_FORMATS,
  EXPORT_KINDS,
  type FileFormat,
  IMPORT_KINDS,
  importOptionsSchema,
  type ImportPreview,
  type ImportReport,
  type ImportSummary,
  readingOptionsSchema,
} from '../imports.ts';
import { msg } from '../message.ts';
import { browseCall, type Download, idSchema, jobCall, uploadSchema } from './procedure.ts';
import { entrySelectionSchema } from './term-bank.ts';

const kind = z.enum(IMPORT_KINDS);

export const imports = {
  format: browseCall.input(z.object({ file: uploadSchema })).output(type<FileFormat>()),
  encodings: browseCall.input(z.object({ file: uploadSchema })).output(type<EncodingChoice[]>()),
  preview: browseCall
    .input(readingOptionsSchema.extend({ file: uploadSchema, kind: kind.optional() }))
    .output(type<ImportPreview>()),
  corpus: jobCall(msg('Importing past translations'))
    .input(importOptionsSchema.extend({ file: uploadSchema }))
    .output(type<ImportReport>()),
  memory: jobCall(msg('Importing a memory'))
    .input(importOptionsSchema.extend({ file: uploadSchema }))
    .output(type<ImportReport>()),
  lexicon: jobCall(msg('Importing a glossary'))
    .input(importOptionsSchema.extend({ file: uploadSchema }))
    .output(type<ImportReport>()),
  list: browseCall.output(type<ImportSummary[]>()),
  remove: jobCall(msg('Removing an import')).input(z.object({ importId: idSchema })),
  export: jobCall(msg('Exporting'))
    .input(
      z.object({
        kind: z.enum(EXPORT_KINDS),
        format: z.enum(EXPORT_FORMATS),
        memoryId: idSchema.optional(),
        ...entrySelectionSchema.shape,
      }),
    )
    .output(type<Download>()),
};
