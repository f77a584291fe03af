import type { Segment } from '../../../shared/documents.ts';
import type { Message } from '../../../shared/message.ts';
import type { ScannedParagraph, Sheet } from '../../../shared/pictures.ts';
import type { SourceLang } from '../../../shared/text.ts';
import { cleanScraped } from '../text/scraped.ts';

export type FileSegment = Pick<Segment, 'source' | 'target' | 'confirmed' | 'locked' | 'revised'>;

export interface FileParagraph {
  /** Its place in the file, by which an export finds it again. */
  index: number;
  source: string;
  /** The segments of a bilingual file, which add up to `source`. Without them, the text is cut into sentences. */
  segments?: FileSegment[];
  /** The source without tags, where one of them stands for text. */
  plain?: string;
}

/** What a file holds to translate. */
export interface DocumentContent {
  paragraphs: FileParagraph[];
  /** Where the file names it. */
  lang?: SourceLang;
  title?: string;
  ipc?: string[];
  /** The pages with drawings. */
  sheets?: Sheet[];
  /** The lines that were read from pictures. */
  scanned?: ScannedParagraph[];
  /** What was left out, or is unusual, for the user to know. */
  notes?: Message[];
}

/** A document's segments as they are now, by the index of their paragraph. */
export type Translations = ReadonlyMap<number, readonly FileSegment[]>;

export interface FilledFile {
  bytes: Uint8Array;
  /** The segments whose tags had to be put right. */
  mended: FileSegment[];
  notes?: Message[];
}

/** Rewrites a paragraph's segments for a format without the original's tags, so that no value is lost with them. */
export type Speller = <S extends FileSegment>(index: number, segments: readonly S[]) => S[];

export const asParagraphs = (lines: readonly string[]): FileParagraph[] =>
  lines.map((source, index) => ({ index, source }));

/** A paragraph a line. Word's line and page breaks end one too. */
export const textParagraphs = (text: string) =>
  asParagraphs(text.split(/\r\n?|[\n\v\f\u0085\u2028\u2029]/).map(cleanScraped));
