import { inputError, type Message, msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import { countLineEnds, streamText } from '../text/decode.ts';
import { declaredEncoding } from './decode.ts';
import type { XmlElement } from './element.ts';
import { ElementParser, Malformed } from './element-parser.ts';

/** Of a document that is read whole, in characters. */
const MAX_DOCUMENT_LENGTH = 128_000_000;

const asInputError = (name: string, error: unknown) =>
  error instanceof Malformed ? inputError(name, error.line, error.reason) : error;

/** A whole document as a tree. No entity is fetched, and none is expanded without bound. */
export function parseXml(name: string, text: string): XmlElement {
  const parser = new ElementParser(name, () => true, MAX_DOCUMENT_LENGTH);
  try {
    return [...parser.write(text), ...parser.write(null)][0].element;
  } catch (error) {
    throw asInputError(name, error);
  }
}

export interface XmlRecord {
  element: XmlElement;
  /** From the root down, without their children. */
  ancestors: XmlElement[];
  fraction: number;
}

export interface XmlReadOptions {
  encoding?: string;
  /** Where given, a record that is not well formed is reported here, and reading goes on after its end tag. */
  onBroken?: (line: number, reason: Message) => void;
}

/** Streams the outermost elements with one of these local names, from a file of any size. */
export async function* readElements(
  file: InputFile,
  names: readonly string[],
  { encoding, onBroken }: XmlReadOptions = {},
): AsyncGenerator<XmlRecord> {
  const parser = new ElementParser(file.name, (name) => names.includes(name));
  const endTag = new RegExp(`</(?:\\w+:)?(?:${names.join('|')})>`, 'g');
  let broken: Malformed | undefined;
  let line = 1;
  let rest = '';

  function feed(text: string, endsRecord: boolean) {
    line += countLineEnds(text);
    let records: ReturnType<ElementParser['write']> = [];
    try {
      if (!broken) records = parser.write(text);
    } catch (error) {
      if (!(error instanceof Malformed && onBroken && parser.unfinished)) throw error;
      broken = error;
    }
    if (endsRecord && onBroken && parser.unfinished) {
      const reason = broken?.reason ?? msg('the XML is not well formed (a stray & or <, or a tag left open)');
      onBroken(parser.unfinished.line, reason);
      parser.abandonRecord(line);
      broken = undefined;
    }
    return records;
  }

  try {
    for await (const piece of streamText(file, encoding ?? (await declaredEncoding(file)))) {
      const text = rest + piece.text;
      let start = 0;
      for (const found of text.matchAll(endTag)) {
        const end = found.index + found[0].length;
        for (const record of feed(text.slice(start, end), true))
          yield { ...record, fraction: piece.fraction };
        start = end;
      }
      // An end tag, or a two-character line end, may lie across two pieces.
      let cut = Math.max(start, text.length - 100);
      if (cut > start && text[cut - 1] === '\r') cut--;
      for (const record of feed(text.slice(start, cut), false)) yield { ...record, fraction: piece.fraction };
      rest = text.slice(cut);
    }
    const last = feed(rest, false);
    if (broken) throw broken;
    for (const record of [...last, ...parser.write(null)]) yield { ...record, fraction: 1 };
  } catch (error) {
    throw asInputError(file.name, error);
  }
}
