import { basename } from 'node:path';
import { englishText } from '../../../shared/english-text.ts';
import type { SourceLang } from '../../../shared/text.ts';
import type { InputFile } from '../../formats/files.ts';
import { readText } from '../../formats/text/decode.ts';
import { createDocument, getDocument, textParagraphs } from '../documents/documents.ts';
import { listSegments } from '../documents/segments.ts';
import type { Db } from '../store/db.ts';

export async function importDocument(
  db: Db,
  file: InputFile,
  { lang, encoding }: { lang?: SourceLang; encoding?: string } = {},
) {
  const paragraphs = textParagraphs(await readText(file, encoding));
  return createDocument(db, { name: basename(file.name), format: 'text', lang, paragraphs });
}

export function exportDocument(db: Db, documentId: number): { name: string; content: string } {
  const name = getDocument(db, documentId).name.replace(/\.txt$/i, '');
  return { name: `${name}.en.txt`, content: `${englishText(listSegments(db, documentId))}\n` };
}
