import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Span } from '../../../shared/text.ts';
import { markedEncoding } from '../text/detect-encoding.ts';
import { decodeXml } from '../xml/decode.ts';
import { childrenOf, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { escapeAttribute } from '../xml/write.ts';

/** Text to put in the place of a span. */
export interface Edit extends Span {
  text: string;
}

const MARKUP = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<(?:"[^"]*"|'[^']*'|[^>"'[]+)*[>[]/g;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** A start tag with some attributes set, or taken out where the value is undefined. The others stay as written. */
export function withAttributes(startTag: string, changes: Record<string, string | undefined>): string {
  const waiting = new Map(Object.entries(changes));
  const written = (name: string) => {
    const value = waiting.get(name);
    waiting.delete(name);
    return value === undefined ? '' : ` ${name}="${escapeAttribute(value)}"`;
  };
  return startTag
    .replace(ATTRIBUTE, (attribute, name: string) => (waiting.has(name) ? written(name) : attribute))
    .replace(/\s*\/?>$/, (end) => [...waiting.keys()].map(written).join('') + end);
}

/** An XML file that knows where each element is written, so that a change leaves every other character alone. */
export class PlacedXml {
  readonly root: XmlElement;
  readonly #text: string;
  readonly #mark: string | undefined;
  readonly #places = new Map<XmlElement, { whole: Span; content: Span }>();

  constructor(name: string, bytes: Uint8Array, encoding?: string) {
    // XML is UTF-8 unless it says otherwise, so a short part is never ambiguous.
    this.#text = decodeXml(
      name,
      bytes,
      encoding ?? (isUtf8(bytes) && !bytes.includes(0) ? 'utf-8' : undefined),
    );
    this.#mark = markedEncoding(bytes);
    this.root = parseXml(name, this.#text);
    // The text is well formed by now, so its tags come in the order of the tree.
    const tags = this.#text.matchAll(MARKUP).filter(([markup]) => !'!?'.includes(markup[1]));
    const nextTag = () => {
      const { index, 0: markup } = tags.next().value!;
      return { start: index, end: index + markup.length, isEmpty: markup.endsWith('/>') };
    };
    const place = (element: XmlElement) => {
      const opening = nextTag();
      childrenOf(element).forEach(place);
      const closing = opening.isEmpty ? { start: opening.end, end: opening.end } : nextTag();
      this.#places.set(element, {
        whole: { start: opening.start, end: closing.end },
        content: { start: opening.end, end: closing.start },
      });
    };
    place(this.root);
  }

  spanOf(element: XmlElement): Span {
    return this.#places.get(element)!.whole;
  }

  contentSpan(element: XmlElement): Span {
    return this.#places.get(element)!.content;
  }

  #startTagSpan(element: XmlElement): Span {
    const { whole, content } = this.#places.get(element)!;
    return { start: whole.start, end: content.start };
  }

  /** A stretch as it is written, but for the edits inside it. */
  written({ start, end }: Span, edits: readonly Edit[] = []): string {
    let text = '';
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      text += this.#text.slice(start, edit.start) + edit.text;
      start = edit.end;
    }
    return text + this.#text.slice(start, end);
  }

  /** The start tag, to be followed by content and an end tag even if the element was written as an empty one. */
  opening(element: XmlElement): string {
    return this.written(this.#startTagSpan(element)).replace(/\s*\/>$/, '>');
  }

  setAttributes(element: XmlElement, changes: Record<string, string | undefined>): Edit {
    const span = this.#startTagSpan(element);
    return { ...span, text: withAttributes(this.written(span), changes) };
  }

  /** The file with these edits, in its own encoding if that was marked, and otherwise in UTF-8. */
  save(edits: readonly Edit[]): Uint8Array {
    const text = this.written({ start: 0, end: this.#text.length }, edits);
    const encoding = this.#mark ?? 'utf-8';
    const family = encoding.replace(/[lb]e$/, '');
    const declared = text.replace(
      /^(\s*<\?xml[^>]*?encoding\s*=\s*["'])([\w.-]+)/,
      (whole, start: string, label: string) =>
        label.toLowerCase().startsWith(family) ? whole : start + family.toUpperCase(),
    );
    return iconv.encode(declared, encoding, { addBOM: this.#mark !== undefined });
  }
}
