import { type Code, type Inline, withBracketsAsCodes } from '../documents/inline-codes.ts';
import type { PlacedXml } from '../documents/placed-xml.ts';
import type { TagMeaning } from '../documents/tag-meanings.ts';
import { attributeOf, localName, type XmlElement } from '../xml/element.ts';
import { escapeXml } from '../xml/write.ts';
import { meaningOfNative } from './native-codes.ts';
import type { TradosLocks } from './trados-locks.ts';

export interface XliffCode extends Code {
  open: string;
  close: string;
  /** For an element that is one end of a pair, such as `bpt` or `ec`: which end, and the name that both ends share. */
  end?: { opens: boolean; pair: string };
  meaning?: TagMeaning;
  /** The locked text that it stands for, which is shown between a pair of tags. */
  locked?: string;
}

/** How to read the codes of one unit. */
export interface CodeReader {
  xml: PlacedXml;
  locks: TradosLocks;
  /** All that the file says of a code, or of the mark with this id. */
  describe: (code: XmlElement | string) => string;
  isPhrase: boolean;
  isFirstEdition: boolean;
}

export type XliffInline = Inline<XliffCode>;

const HOLDS_TEXT = new Set(['g', 'pc', 'mrk']);
/** The element that closes each kind of opening element. */
const CLOSERS: Record<string, string | undefined> = { bpt: 'ept', bx: 'ex', sc: 'ec', sm: 'em' };

/** Phrase writes its tags as text: {1} stands alone, and {1> or {b> is closed by <1} or <b}. */
const PHRASE_TAG = /(\{(?:\d+|j)\}|\{(?:\d+|[biu_^]{1,4})>|<(?:\d+|[biu_^]{1,4})\})/;

function phraseCode({ describe }: CodeReader, tag: string): XliffCode {
  const name = tag.slice(1, -1);
  const end = /[<>]/.test(tag) ? { opens: tag.endsWith('>'), pair: name } : undefined;
  const script = name.includes('_') ? 'sub' : name.includes('^') ? 'sup' : undefined;
  const meaning = script ? ({ script } as const) : meaningOfNative(describe(name));
  return { key: tag, open: escapeXml(tag), close: '', end, ordered: end !== undefined, meaning };
}

function textInlines(reader: CodeReader, text: string): XliffInline[] {
  const parts = reader.isPhrase && !reader.isFirstEdition ? text.split(PHRASE_TAG) : [text];
  return parts.flatMap((part, i) =>
    i % 2
      ? [{ code: phraseCode(reader, part) }]
      : withBracketsAsCodes<XliffCode>(part, (bracket) => ({ key: bracket, open: bracket, close: '' })),
  );
}

function endOf(element: XmlElement): XliffCode['end'] {
  const name = localName(element.name);
  const { startRef, rid, id } = element.attributes;
  const closer = CLOSERS[name] ?? Object.values(CLOSERS).find((known) => known === name);
  return closer === undefined
    ? undefined
    : { opens: closer !== name, pair: `${closer} ${startRef ?? rid ?? id}` };
}

function inlineOf(reader: CodeReader, element: XmlElement): XliffInline {
  const { xml } = reader;
  const locked = reader.isFirstEdition ? undefined : reader.locks.textAt(element)?.replace(/[⟦⟧]/g, '');
  // A lock and its copy in the target share nothing but their text.
  if (locked !== undefined) {
    const code = { key: `lock ${locked}`, open: xml.written(xml.spanOf(element)), close: '' };
    return locked.trim() ? { code: { ...code, locked }, children: [locked] } : { code };
  }
  const name = localName(element.name);
  const { id, mid, startRef, hex = '', canReorder = 'yes' } = element.attributes;
  if (name === 'cp' && /^(?:10|0?[\da-f])?[\da-f]{1,4}$/i.test(hex))
    return String.fromCodePoint(parseInt(hex, 16));
  const end = endOf(element);
  const code = {
    key: `${name} ${id ?? mid ?? startRef ?? xml.opening(element)}`,
    ordered: canReorder !== 'yes',
    meaning: meaningOfNative(reader.describe(element)),
  };
  const isDeleted =
    (attributeOf(element, 'tctype') === 'del' && !reader.isFirstEdition) ||
    attributeOf(element, 'mtype')?.endsWith('-deleted');
  const hasEndTag = xml.contentSpan(element).end < xml.spanOf(element).end;
  if (HOLDS_TEXT.has(name) && hasEndTag && !isDeleted)
    return {
      code: { ...code, open: xml.opening(element), close: `</${element.name}>` },
      children: inlinesOf(reader, element),
    };
  const ordered = code.ordered || end !== undefined || name === 'it';
  return { code: { ...code, open: xml.written(xml.spanOf(element)), close: '', end, ordered } };
}

/** Two ends that are siblings become one pair of tags. The others stay lone tags that keep their order. */
function paired(inlines: readonly XliffInline[]): XliffInline[] {
  const endAt = (inline: XliffInline) => (typeof inline === 'string' ? undefined : inline.code.end);
  const done: XliffInline[] = [];
  for (const inline of inlines) {
    const end = endAt(inline);
    const start =
      end && !end.opens
        ? done.findLastIndex((other) => endAt(other)?.opens && endAt(other)?.pair === end.pair)
        : -1;
    const opening = done[start];
    if (typeof opening !== 'object' || typeof inline === 'string') done.push(inline);
    else {
      const { key, open, meaning } = opening.code;
      const code = {
        key,
        open,
        meaning,
        close: inline.code.open,
        ordered: /\scanReorder=.(?!yes)/.test(open),
      };
      done.push({ code, children: done.splice(start).slice(1) });
    }
  }
  return done;
}

/** The content of a source or a target. */
export const inlinesOf = (reader: CodeReader, parent: XmlElement): XliffInline[] =>
  paired(
    parent.children.flatMap((child) => {
      if (typeof child === 'string') return textInlines(reader, child);
      // Trados's bookmarks for itself.
      const isLocation = child.attributes.mtype === 'x-sdl-location' && !reader.isFirstEdition;
      return isLocation ? inlinesOf(reader, child) : [inlineOf(reader, child)];
    }),
  );

export const inlinesXml = (inlines: readonly XliffInline[], escape: (text: string) => string): string =>
  inlines
    .map((inline) => {
      if (typeof inline === 'string') return escape(inline);
      const { open, close, locked } = inline.code;
      const inside = inlinesXml(inline.children ?? [], escape);
      // Words that were typed beside a lock's own are kept.
      if (locked && inside.includes(escape(locked))) return inside.replace(escape(locked), () => open);
      return (
        open +
        (locked
          ? inlinesXml(
              (inline.children ?? []).filter((child) => typeof child !== 'string'),
              escape,
            )
          : inside) +
        close
      );
    })
    .join('');
