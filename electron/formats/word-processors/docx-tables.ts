import { type Look, scriptNamed } from '../documents/runs.ts';
import { symbolAt } from '../documents/symbol-font.ts';
import { decodeXml } from '../xml/decode.ts';
import { attributeOf, childrenOf, localName, textOf, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { CollectedText, HIDDEN_LEFT_OUT } from './collected-text.ts';

const MAX_SPAN = 64;
const UNREAD = /^(?:\w+Pr|rt|drawing|pict|object|AlternateContent)$/;
const CHARACTERS: Record<string, string | undefined> = { br: '\n', cr: '\n', tab: '\t', noBreakHyphen: '-' };

const propertyOf = (element: XmlElement, name: string) =>
  childrenOf(element, `${localName(element.name)}Pr`)
    .flatMap((properties) => childrenOf(properties, name))
    .at(0);

/** Empty for a property that has no value. */
function valueOf(element: XmlElement, name: string, attribute = 'val'): string | undefined {
  const property = propertyOf(element, name);
  return property && (attributeOf(property, attribute) ?? '');
}

const isOn = (run: XmlElement, name: string) => /^(?:|1|true|on)$/.test(valueOf(run, name) ?? 'off');
const spanOf = (value?: string) => Math.min(MAX_SPAN, Number(value) || 0);

const lookOf = (run: XmlElement): Look => ({
  script: scriptNamed(valueOf(run, 'vertAlign')),
  struck: isOn(run, 'strike') || isOn(run, 'dstrike'),
  shift: Number(valueOf(run, 'position')),
  size: Number(valueOf(run, 'sz')) || undefined,
  font: valueOf(run, 'rFonts', 'ascii'),
});

/** The body of a Word file, for its tables. A file to translate is read with its tags, in `docx`. */
export function collectDocx(name: string, body: Uint8Array): CollectedText {
  const collected = new CollectedText();
  function visit(element: XmlElement, look: Look, isInCell: boolean): void {
    const kind = localName(element.name);
    if (UNREAD.test(kind)) return;
    if (kind === 'del' || kind === 'moveFrom' || (kind === 'r' && isOn(element, 'vanish'))) {
      collected.notes.add(HIDDEN_LEFT_OUT);
      return;
    }
    const symbol = kind === 'sym' && symbolAt(attributeOf(element, 'font'), attributeOf(element, 'char'));
    const text = kind === 't' ? textOf(element) : symbol || CHARACTERS[kind];
    if (text) return collected.add({ ...look, text });
    const skipped = kind === 'tr' && spanOf(valueOf(element, 'gridBefore'));
    if (skipped) collected.endCell({ columns: skipped });
    const inner = kind === 'r' ? lookOf(element) : look;
    for (const child of childrenOf(element)) visit(child, inner, isInCell || kind === 'tc');
    if (kind === 'p') collected.endParagraph(isInCell);
    if (kind === 'tr') collected.endRow();
    if (kind === 'tc')
      collected.endCell({
        continues: /^(?:|continue)$/.test(valueOf(element, 'vMerge') ?? 'restart'),
        columns: spanOf(valueOf(element, 'gridSpan')),
      });
  }
  visit(parseXml(name, decodeXml(name, body, 'utf-8')), {}, false);
  return collected;
}
