import { importCorpus } from '../../workbench/imports/import-corpus.ts';
import { listImports, removeImport } from '../../workbench/imports/imports.ts';
import { api } from './context.ts';

const route = api.imports;

export const imports = route.router({
  corpus: route.corpus.handler(({ context: { db, job, transfers }, input: { file, ...options } }) =>
    importCorpus(db, job, transfers.uploaded(file), options),
  ),
  list: route.list.handler(({ context }) => listImports(context.db)),
  remove: route.remove.handler(({ context: { db, job }, input }) => removeImport(db, job, input.importId)),
});
