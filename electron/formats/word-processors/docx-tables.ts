import { textOfField } from '../documents/field-text.ts';
import { type Look, scriptNamed } from '../../../shared/typography/look.ts';
import { symbolAt } from '../../../shared/typography/symbol-font.ts';
import { childAt, inherited, isOn, readStyles, type Styles, valueAt } from '../docx/styles.ts';
import { decodeXml } from '../xml/decode.ts';
import { attributeOf, childrenOf, localName, textOf, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { CollectedText, HIDDEN_LEFT_OUT } from './collected-text.ts';

const MAX_SPAN = 64;
const UNREAD = /^(?:\w+Pr|rt|drawing|pict|object|AlternateContent)$/;
const CHARACTERS: Record<string, string | undefined> = { br: '\n', cr: '\n', tab: '\t', noBreakHyphen: '-' };

const spanOf = (value?: string) => Math.min(MAX_SPAN, Number(value) || 0);

function lookOf(run: XmlElement, styles: Styles): Look & { isHidden: boolean } {
  const holders = [run, ...styles(valueAt(run, 'rPr', 'rStyle'))];
  const property = (name: string) => inherited(holders, 'rPr', name);
  const fonts = property('rFonts');
  return {
    script: scriptNamed(valueAt(property('vertAlign'))),
    struck: isOn(property('strike')) || isOn(property('dstrike')),
    shift: Number(valueAt(property('position'))),
    size: Number(valueAt(property('sz'))) || undefined,
    font: fonts && attributeOf(fonts, 'ascii'),
    isHidden: isOn(property('vanish')),
  };
}

/** The body of a Word file, for its tables. A file to translate is read with its tags, in `docx`. */
export function collectDocx(name: string, body: Uint8Array, stylesPart?: Uint8Array): CollectedText {
  const parse = (part: Uint8Array) => parseXml(name, decodeXml(name, part, 'utf-8'));
  const styles = readStyles(stylesPart?.length ? parse(stylesPart) : undefined);
  const collected = new CollectedText();
  let code = '';
  function visit(element: XmlElement, look: Look, isInCell: boolean): void {
    const kind = localName(element.name);
    if (UNREAD.test(kind)) return;
    const own = kind === 'r' ? lookOf(element, styles) : undefined;
    if (kind === 'del' || kind === 'moveFrom' || own?.isHidden) {
      collected.notes.add(HIDDEN_LEFT_OUT);
      return;
    }
    if (kind === 'instrText') code += textOf(element);
    if (kind === 'fldChar') {
      const drawn = attributeOf(element, 'fldCharType') === 'end' && textOfField(code);
      if (drawn) collected.add({ text: drawn });
      code = '';
    }
    const symbol = kind === 'sym' && symbolAt(attributeOf(element, 'font'), attributeOf(element, 'char'));
    const text = kind === 't' ? textOf(element) : symbol || CHARACTERS[kind];
    if (text) return collected.add({ ...look, text });
    const skipped = kind === 'tr' && spanOf(valueAt(element, 'trPr', 'gridBefore'));
    if (skipped) collected.endCell({ columns: skipped });
    for (const child of childrenOf(element)) visit(child, own ?? look, isInCell || kind === 'tc');
    if (kind === 'p') collected.endParagraph(isInCell);
    if (kind === 'tr') collected.endRow();
    if (kind === 'tc')
      collected.endCell({
        continues:
          childAt(element, 'tcPr', 'vMerge') !== undefined &&
          valueAt(element, 'tcPr', 'vMerge') !== 'restart',
        columns: spanOf(valueAt(element, 'tcPr', 'gridSpan')),
      });
  }
  visit(parse(body), {}, false);
  return collected;
}
