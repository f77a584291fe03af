import { type Code, type Inline, withBracketsAsCodes } from '../documents/inline-codes.ts';
import type { PlacedXml } from '../documents/placed-xml.ts';
import { attributeOf, localName, type XmlElement } from '../xml/element.ts';

export interface XliffCode extends Code {
  open: string;
  close: string;
  /** For an element that is one end of a pair, such as `bpt` or `ec`: which end, and the name that both ends share. */
  end?: { opens: boolean; pair: string };
}

export type XliffInline = Inline<XliffCode>;

const HOLDS_TEXT = new Set(['g', 'pc', 'mrk']);
/** The element that closes each kind of opening element. */
const CLOSERS: Record<string, string | undefined> = { bpt: 'ept', bx: 'ex', sc: 'ec', sm: 'em' };

function endOf(element: XmlElement): XliffCode['end'] {
  const name = localName(element.name);
  const { startRef, rid, id } = element.attributes;
  const closer = CLOSERS[name] ?? Object.values(CLOSERS).find((known) => known === name);
  return closer === undefined
    ? undefined
    : { opens: closer !== name, pair: `${closer} ${startRef ?? rid ?? id}` };
}

function inlineOf(xml: PlacedXml, element: XmlElement): XliffInline {
  const name = localName(element.name);
  const { id, mid, startRef, hex = '', canReorder = 'yes' } = element.attributes;
  if (name === 'cp' && /^(?:10|0?[\da-f])?[\da-f]{1,4}$/i.test(hex))
    return String.fromCodePoint(parseInt(hex, 16));
  const end = endOf(element);
  const code = {
    key: `${name} ${id ?? mid ?? startRef ?? xml.opening(element)}`,
    ordered: canReorder !== 'yes',
  };
  const isDeleted = attributeOf(element, 'mtype')?.endsWith('-deleted');
  const hasEndTag = xml.contentSpan(element).end < xml.spanOf(element).end;
  if (HOLDS_TEXT.has(name) && hasEndTag && !isDeleted)
    return {
      code: { ...code, open: xml.opening(element), close: `</${element.name}>` },
      children: inlinesOf(xml, element),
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
      const { key, open } = opening.code;
      const code = { key, open, close: inline.code.open, ordered: /\scanReorder=.(?!yes)/.test(open) };
      done.push({ code, children: done.splice(start).slice(1) });
    }
  }
  return done;
}

/** The content of a source or a target. */
export const inlinesOf = (xml: PlacedXml, parent: XmlElement): XliffInline[] =>
  paired(
    parent.children.flatMap((child) =>
      typeof child === 'string'
        ? withBracketsAsCodes<XliffCode>(child, (bracket) => ({ key: bracket, open: bracket, close: '' }))
        : [inlineOf(xml, child)],
    ),
  );

export const inlinesXml = (inlines: readonly XliffInline[], escape: (text: string) => string): string =>
  inlines
    .map((inline) =>
      typeof inline === 'string'
        ? escape(inline)
        : inline.code.open + inlinesXml(inline.children ?? [], escape) + inline.code.close,
    )
    .join('');
