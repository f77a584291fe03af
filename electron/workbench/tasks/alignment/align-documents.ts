import { parse } from 'node:path/posix';
import type { AlignmentMethod, AlignmentReport } from '../../../../shared/alignment.ts';
import { inputError, type Message, msg, UserError } from '../../../../shared/message.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { detectLanguage, languages } from '../../../engine/languages/index.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import { type PatentText, readPatentText } from '../document-files/patent-text.ts';
import { Cancelled, type Job } from '../../store/job.ts';
import type { Db } from '../../store/db.ts';
import { createAlignment } from './alignments.ts';
import { pairByName } from './pair-files.ts';
import { alignIntoRows } from './rows.ts';

export interface DocumentFile extends InputFile {
  encoding?: string;
}

type Document = PatentText & { name: string };

/** A Chinese patent may be full of Latin formulas, and an English one may quote a name. */
export const isEnglish = ({ text }: Document) =>
  text.replace(/[^\p{sc=Han}ぁ-ヺ]/gu, '').length * 20 < text.length;

async function readDocument(file: DocumentFile, onProgress: (fraction: number, step?: Message) => void): Promise<Document> {
  onProgress(0);
  const patent = await readPatentText(file, { encoding: file.encoding, onProgress });
  if (!patent.text.trim()) throw inputError(file.name, undefined, msg('there is no text to align'));
  return { ...patent, name: file.name };
}

export const aboutFile = (file: string, cause: Message) => msg('{file}: {cause}', { file, cause });

/** Among many files, one that cannot be read stops no other. */
export async function readDocuments(
  job: Job,
  files: readonly DocumentFile[],
  skipped: Message[],
): Promise<Document[]> {
  const documents: Document[] = [];
  for (const [n, file] of files.entries()) {
    const step = msg('Reading {file}', { file: file.name });
    try {
      documents.push(
        await readDocument(file, (fraction, own = step) => job.progress(own, (n + fraction) / files.length)),
      );
    } catch (error) {
      if (files.length <= 2 || !(error instanceof UserError) || error instanceof Cancelled) throw error;
      skipped.push(error.reason);
    }
  }
  return documents;
}

function whyUnpaired(document: Document): Message {
  const cause = isEnglish(document)
    ? msg('it is in English, and no Chinese or Japanese file matches it')
    : msg('it is in Chinese or Japanese, and no English file matches it');
  return aboutFile(document.name, cause);
}

/** Tells the English files from the others by their text, pairs them by name, and stores an alignment of each pair. */
export async function alignDocuments(
  db: Db,
  job: Job,
  files: readonly DocumentFile[],
  { lang: givenLang, method }: { lang?: SourceLang; method: AlignmentMethod },
): Promise<AlignmentReport> {
  const skipped: Message[] = [];
  const documents = await readDocuments(job, files, skipped);
  const pairs = pairByName(
    documents.filter((document) => !isEnglish(document)),
    documents.filter(isEnglish),
  );
  const paired = new Set([...pairs].flat());
  skipped.push(...documents.filter((document) => !paired.has(document)).map(whyUnpaired));

  const alignments = [...pairs].map(([source, target], n) => {
    const onProgress = (fraction: number) =>
      job.progress(msg('Aligning sentences'), (n + fraction) / pairs.size);
    onProgress(0);
    const lang = givenLang ?? detectLanguage(source.text);
    const about = {
      name: source.title || parse(source.name).name,
      sourceFile: source.name,
      targetFile: target.name,
      lang,
      displayLang: languages[lang].displayLang(source.text),
      method,
      ipc: [source.ipc, target.ipc].find((codes) => codes?.length) ?? [],
      notes: [source, target].flatMap(({ name, notes = [] }) => notes.map((note) => aboutFile(name, note))),
    };
    const rows = alignIntoRows(
      db,
      lang,
      { source: source.text, target: target.text },
      { method, onProgress },
    );
    return createAlignment(db, about, rows);
  });
  return { alignments, skipped };
}
