import type { ImportKind, ImportPreview, ImportReport } from '../../shared/imports.ts';
import { inputError, msg } from '../../shared/message.ts';
import { api } from '../services/api.ts';
import { pickFiles, upload } from '../services/files.ts';
import { freshAttempt } from '../services/notices.ts';
import { importThesaurus } from '../thesaurus/import-thesaurus.ts';
import { askHowToImport } from './ImportDialog.tsx';
import { showReports } from './ReportDialog.tsx';

/** A corpus or another tool's memory leaves nothing to decide, unless its encoding is unclear or some of it would be skipped. */
function needsQuestion({ format, kind, encodings, records, skipped }: ImportPreview): boolean {
  const isPlain =
    ['jsonl', 'tmx', 'xliff', 'tipo', 'patent-xml', 'sdltm', 'wordfast'].includes(format) &&
    kind !== 'lexicon';
  return !isPlain || encodings.length > 0 || (records.length > 0 && skipped.length > 0);
}

/** Ends when the user has answered. The import itself goes on in `running`. */
async function startImport(
  picked: File,
  wanted?: ImportKind,
): Promise<{ running: Promise<ImportReport | void> } | null> {
  const file = await upload(picked);
  const preview = await api.imports.preview({ file, kind: wanted === 'lexicon' ? wanted : undefined });
  if (preview.format === 'thesaurus') return { running: importThesaurus(file) };
  if (preview.format === 'document') {
    const cause = msg(
      'this is not a memory or a glossary. To pair a patent with its translation, use the Align screen.',
    );
    throw inputError(file.name, undefined, cause);
  }
  // Short segments in a table look like terms.
  const kind = wanted && preview.table && preview.kind === 'lexicon' ? wanted : preview.kind;
  const choice =
    needsQuestion(preview) || (await api.memories.list()).length > 1
      ? await askHowToImport(file, { ...preview, kind })
      : { kind, options: {} };
  return choice && { running: api.imports[choice.kind]({ file, ...choice.options }) };
}

/** Takes the files that were dropped or picked and are not documents to translate. One that fails stops no other. */
export async function importFiles(files: readonly File[], wanted?: ImportKind): Promise<void> {
  if (files.length === 0) return;
  const report = freshAttempt('files');
  const imports: Promise<ImportReport | void>[] = [];
  for (const file of files) {
    const started = await startImport(file, wanted).catch(report);
    if (started) imports.push(started.running.catch(report));
  }
  const reports = (await Promise.all(imports)).filter((each) => each !== undefined);
  if (reports.length > 0) showReports(reports);
  if (reports.some(({ kind, added }) => kind === 'memory' && added > 0)) await api.upkeep.finishLeftovers();
}

export const pickImports = async (kind: ImportKind) => importFiles(await pickFiles({ multiple: true }), kind);

export const pickPastTranslations = () => pickImports('memory');
