import { basename } from 'node:path';
import { DOUBTFUL_BELOW } from '../../../../shared/alignment.ts';
import { MAX_SEGMENT_LENGTH, type SourceLang, type Span, textAt } from '../../../../shared/text.ts';
import type { OpenedDocument } from '../../../../shared/document-files.ts';
import { inputError, msg, UserError } from '../../../../shared/message.ts';
import { detectLanguage, languages } from '../../../engine/languages/index.ts';
import { type Passage, sentencePassages, spanOver, type Texts } from '../../../engine/sentences/passages.ts';
import type { FileParagraph, FileSegment } from '../../../formats/documents/content.ts';
import { createDocument } from '../../data/documents/documents.ts';
import { segmentAligner } from '../../models/sentences/align-text.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { aboutFile, type DocumentFile, isEnglish, readDocuments } from '../alignment/align-documents.ts';

const onOneLine = (text: string, spans: readonly Span[]) =>
  spans.length > 0 ? textAt(text, spanOver(spans)).replace(/\s*\n\s*/g, ' ') : '';

/** English that has no source joins the segment before it, where the checks show it as added. */
function toParagraphs(texts: Texts, passages: readonly Passage[]): FileParagraph[] {
  const paragraphs: FileSegment[][] = [];
  let [end, waiting] = [0, [] as string[]];
  for (const passage of passages) {
    const [english, last] = [onOneLine(texts.target, passage.target), paragraphs.at(-1)?.at(-1)];
    if (passage.source.length === 0) {
      if (last) last.target = `${last.target} ${english}`.trim();
      else waiting.push(english);
      continue;
    }
    const span = spanOver(passage.source);
    if (!last || span.start < end || texts.source.slice(end, span.start).includes('\n')) paragraphs.push([]);
    const target = [...waiting, english].join(' ').trim();
    paragraphs
      .at(-1)!
      .push({ source: onOneLine(texts.source, passage.source), target, confirmed: false, locked: false });
    [end, waiting] = [span.end, []];
  }
  return paragraphs.map((segments, index) => ({
    index,
    segments,
    source: segments.map(({ source }) => source).join(''),
  }));
}

/** Makes one document of a source and its finished English, given in either order. Nothing is confirmed or learned. */
export async function openTranslation(
  db: Db,
  job: Job,
  files: readonly [DocumentFile, DocumentFile],
  givenLang?: SourceLang,
): Promise<OpenedDocument> {
  const documents = await readDocuments(job, files, []);
  const [source, english] = [documents.find((each) => !isEnglish(each)), documents.find(isEnglish)];
  const names = { first: files[0].name, second: files[1].name };
  if (!source)
    throw new UserError(msg('{first} and {second} are both in English. One must be the source.', names));
  if (!english)
    throw new UserError(
      msg('Neither {first} nor {second} is in English. One must be the translation.', names),
    );

  const lang = givenLang ?? detectLanguage(source.text);
  const texts = { source: source.text, target: english.text };
  const onProgress = (fraction: number) => job.progress(msg('Aligning sentences'), fraction);
  const passages = sentencePassages(languages[lang], segmentAligner(db, lang, { onProgress }), texts);
  const paragraphs = toParagraphs(texts, passages);
  if (paragraphs.some(({ segments }) => segments!.some(({ target }) => target.length > MAX_SEGMENT_LENGTH)))
    throw inputError(
      english.name,
      undefined,
      msg('most of it does not translate {file}', { file: source.name }),
    );

  const notes = [source, english].flatMap(({ name, notes = [] }) =>
    notes.map((note) => aboutFile(name, note)),
  );
  if (passages.filter(({ confidence }) => confidence < DOUBTFUL_BELOW).length * 2 > passages.length)
    notes.push(
      msg('Most sentences could not be paired with confidence. Is one file the translation of the other?'),
    );
  const name = `${basename(source.name)} · ${basename(english.name)}`;
  return {
    documentId: createDocument(db, { name, format: 'text', paragraphs, lang, domain: source.ipc?.[0] }),
    notes,
  };
}
