import { imports as contract } from '../../../shared/api/imports.ts';
import type { ImportKind } from '../../../shared/imports.ts';
import { detectFormat } from '../../formats/detect-format.ts';
import { implementing } from './context.ts';
import { listImports } from '../../workbench/data/imports/import-rows.ts';
import { exportRecords } from '../../workbench/tasks/exports/exports.ts';
import { importFile } from '../../workbench/tasks/imports/import-file.ts';
import { removeImport } from '../../workbench/tasks/imports/imports.ts';
import { encodingChoices, previewImport } from '../../workbench/tasks/imports/preview.ts';

const route = implementing(contract);

const importing = (kind: ImportKind) =>
  route[kind].handler(({ context: { db, job, transfers }, input: { file, ...options } }) =>
    importFile(db, job, kind, transfers.uploaded(file), options).finally(() => transfers.discard(file.id)),
  );

export const imports = route.router({
  format: route.format.handler(({ context, input }) => detectFormat(context.transfers.uploaded(input.file))),
  encodings: route.encodings.handler(({ context, input }) =>
    encodingChoices(context.transfers.uploaded(input.file)),
  ),
  preview: route.preview.handler(({ context, input: { file, ...options } }) =>
    previewImport(context.transfers.uploaded(file), options),
  ),
  corpus: importing('corpus'),
  memory: importing('memory'),
  lexicon: importing('lexicon'),
  list: route.list.handler(({ context }) => listImports(context.db)),
  remove: route.remove.handler(({ context: { db, job }, input }) => removeImport(db, job, input.importId)),
  export: route.export.handler(({ context: { db, job, transfers }, input: { kind, format, ...only } }) => {
    const { name, content } = exportRecords(db, job, kind, format, only);
    return transfers.offer(name, content);
  }),
});
