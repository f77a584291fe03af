import { isRubyField, textOfField } from '../documents/field-text.ts';
import type { PlacedXml } from '../documents/placed-xml.ts';
import { asScript, type Script, splitScripts } from '../../../shared/typography/scripts.ts';
import { fromSymbolFont, symbolAt } from '../../../shared/typography/symbol-font.ts';
import { attributeOf, childrenOf, localName, textOf, type XmlElement } from '../xml/element.ts';
import { escapeXml } from '../xml/write.ts';
import { equationText } from './equations.ts';
import { formatOf, isSpecial, meaningOf, type RunFormat, withScript } from './run-format.ts';
import { lookOf, type Surroundings } from './run-look.ts';

// A paragraph's content as text, things that stand alone, and things that wrap others.

export interface TextPiece {
  kind: 'text';
  text: string;
  format: RunFormat;
  /** Until its text is written in such characters. */
  script?: Script;
}

export interface ObjectPiece {
  kind: 'object';
  name: string;
  xml: string;
  isRun: boolean;
  /** What it draws, where that can be said in characters. */
  text?: string;
  /** A part of a field's instruction. */
  code?: string;
}

export interface WrapperPiece {
  kind: 'wrapper';
  open: string;
  close: string;
  pieces: Piece[];
}

export type Piece = TextPiece | ObjectPiece | WrapperPiece;

export interface WordStory {
  xml: PlacedXml;
  /** The prefix of WordprocessingML's names, with its colon. */
  w: string;
  /** An element as it is to be written, with the English in any text box inside it. */
  copy: (element: XmlElement) => string;
  /** Whether this is one end of a bookmark that Word made for itself. */
  isIncidental: (element: XmlElement) => boolean;
  /** With this, a run is read as what it shows. Without, it is read as it is stored, as the first edition did. */
  surroundingsOf?: (paragraph: XmlElement) => Surroundings;
  /** Of the paragraph that is being read. */
  surroundings?: Surroundings;
}

const WRAPPERS = new Set(['hyperlink', 'ins', 'moveTo', 'fldSimple', 'customXml', 'dir', 'bdo']);
const DROPPED = new Set(['pPr', 'rPr', 'smartTagPr', 'proofErr', 'lastRenderedPageBreak', 'softHyphen']);

export const HIDDEN = 'hidden';
const SHOWN = new Set(['t', 'sym', 'ruby', 'noBreakHyphen', 'br', 'cr', 'tab']);

/** A run, with line breaks and tabs for those characters. */
export function runXml(w: string, text: string, properties: string): string {
  const content = text.split(/(\r\n|[\n\r\v\t])/).map((part, i) => {
    if (i % 2) return part === '\t' ? `<${w}tab/>` : `<${w}br/>`;
    return part && `<${w}t xml:space="preserve">${escapeXml(part)}</${w}t>`;
  });
  return text && `<${w}r>${properties}${content.join('')}</${w}r>`;
}

/** Runs in which 10³ and d_{max} are raised and lowered by Word. */
export const typesetXml = (w: string, text: string, properties: string) =>
  splitScripts(text)
    .map((part) => runXml(w, part.text, part.script ? withScript(w, properties, part.script) : properties))
    .join('');

export const piecesXml = (w: string, pieces: readonly Piece[]): string =>
  pieces
    .map((piece) => {
      if (piece.kind === 'text') return runXml(w, piece.text, piece.format.xml);
      return piece.kind === 'object' ? piece.xml : piece.open + piecesXml(w, piece.pieces) + piece.close;
    })
    .join('');

function objectName(element: XmlElement): string {
  const name = localName(element.name);
  if (name === 'fldChar') return `field-${attributeOf(element, 'fldCharType')}`;
  const [choice] = name === 'AlternateContent' ? childrenOf(element) : [];
  const [drawing = element] = choice ? childrenOf(choice, 'drawing') : [];
  return childrenOf(drawing, 'anchor').length > 0 ? 'anchor' : name;
}

function runPieces(part: WordStory, run: XmlElement): Piece[] {
  const look = part.surroundings && lookOf(run, part.surroundings);
  const stored = formatOf(run);
  const unspent = look?.spent.length ? formatOf(run, look.spent) : stored;
  const format = look && meaningOf(unspent).isStruck ? { ...unspent, isStruck: true } : unspent;
  const text = (characters: string, without?: string): Piece[] =>
    characters
      ? [
          {
            kind: 'text',
            text: characters,
            format: without ? formatOf(run, [...(look?.spent ?? []), without]) : format,
            script: look?.script,
          },
        ]
      : [];
  const drawn = (characters: string) =>
    look?.symbols
      ? characters.replace(look.symbols === 'all' ? /.+/g : /\p{Co}+/gu, fromSymbolFont)
      : characters;
  return childrenOf(run).flatMap((child): Piece[] => {
    const name = localName(child.name);
    if (DROPPED.has(name)) return [];
    const asStored = () => `${part.xml.opening(run)}${stored.xml}${part.copy(child)}</${run.name}>`;
    if (look?.isHidden && SHOWN.has(name))
      return [{ kind: 'object', name: HIDDEN, xml: asStored(), isRun: true }];
    const symbol =
      name === 'sym' ? symbolAt(attributeOf(child, 'font'), attributeOf(child, 'char')) : undefined;
    if (look && symbol) return text(symbol, 'rFonts');
    // Word shows a line end inside the text as a space.
    if (name === 't') return text(drawn(textOf(child).replace(/[\r\n]/g, ' ')));
    if (name === 'noBreakHyphen') return text('\u2011');
    if (name === 'cr' || (name === 'br' && (attributeOf(child, 'type') ?? 'textWrapping') === 'textWrapping'))
      return text('\n');
    // A reading printed over a word has no place in English.
    if (name === 'ruby') return childrenOf(child, 'rubyBase').flatMap((base) => piecesOf(part, base));
    const code = look && name === 'instrText' ? textOf(child) : undefined;
    return [{ kind: 'object', name: objectName(child), xml: asStored(), isRun: true, text: symbol, code }];
  });
}

function wrapperOf(part: WordStory, element: XmlElement, content: XmlElement): WrapperPiece {
  const properties = childrenOf(element).filter(({ name }) => name.endsWith('Pr'));
  const [innerOpen, innerClose] =
    content === element ? ['', ''] : [part.xml.opening(content), `</${content.name}>`];
  return {
    kind: 'wrapper',
    open: part.xml.opening(element) + properties.map(part.copy).join('') + innerOpen,
    close: `${innerClose}</${element.name}>`,
    pieces: piecesOf(part, content),
  };
}

/** A symbol, a script or a word under its ruby is text. Another equation stays one, and says what it draws. */
function asDrawn(field: WrapperPiece, code: string, before: readonly Piece[]): Piece {
  const text = field.pieces.length === 0 && textOfField(code);
  if (!text) return field;
  if (!isRubyField(code) && /^\s*EQ\b.*\\[a-fiorx]\b/i.test(code))
    return { kind: 'object', name: 'oMath', xml: field.open + field.close, isRun: false, text };
  const format = before.findLast((piece) => piece.kind === 'text')?.format;
  return { kind: 'text', text, format: format && !isSpecial(format) ? format : { key: '', xml: '' } };
}

/** A field's instruction opens it and its result is its text. One that runs on into another paragraph stays in pieces. */
function withFieldsWrapped(w: string, pieces: readonly Piece[]): Piece[] {
  const is = (name: string) => (piece: Piece) => piece.kind === 'object' && piece.name === name;
  const done: Piece[] = [];
  for (const piece of pieces) {
    const begin = is('field-end')(piece) ? done.findLastIndex(is('field-begin')) : -1;
    if (begin < 0) {
      done.push(piece);
      continue;
    }
    const field = done.splice(begin);
    const result = field.splice(field.findIndex(is('field-separate')) + 1 || field.length);
    const wrapper: WrapperPiece = {
      kind: 'wrapper',
      open: piecesXml(w, field),
      close: piecesXml(w, [piece]),
      pieces: result,
    };
    const code = field.map((each) => (each.kind === 'object' ? (each.code ?? '') : '')).join('');
    done.push(asDrawn(wrapper, code, done));
  }
  return done;
}

const withoutSize = ({ key }: RunFormat) => key.replace(/ ?\bsz=\S*/, '').trim();

/** Word cuts runs anywhere: a script is written once it is whole, and neighbouring hidden runs make one piece. */
function withRunsWhole(pieces: readonly Piece[]): Piece[] {
  const whole: Piece[] = [];
  for (const piece of pieces) {
    const last = whole.at(-1);
    if (last?.kind === 'text' && piece.kind === 'text' && piece.script && piece.script === last.script)
      last.text += piece.text;
    else if (
      last?.kind === 'object' &&
      piece.kind === 'object' &&
      last.name === HIDDEN &&
      piece.name === HIDDEN
    )
      last.xml += piece.xml;
    else whole.push(piece);
  }
  return whole.map((piece, i) => {
    if (piece.kind !== 'text' || !piece.script) return piece;
    const like = [whole[i - 1], whole[i + 1]].find(
      (other): other is TextPiece =>
        other?.kind === 'text' && !other.script && withoutSize(other.format) === piece.format.key,
    );
    return { kind: 'text', text: asScript(piece.script, piece.text), format: (like ?? piece).format };
  });
}

export function piecesOf(part: WordStory, parent: XmlElement): Piece[] {
  const pieces = childrenOf(parent).flatMap((child): Piece[] => {
    const name = child.name.startsWith(part.w) ? localName(child.name) : child.name;
    if (DROPPED.has(name) || name === 'customXmlPr') return [];
    if (name === 'r') return runPieces(part, child);
    // Word once put these around every number and date.
    if (name === 'smartTag') return piecesOf(part, child);
    const [content] = WRAPPERS.has(name) ? [child] : name === 'sdt' ? childrenOf(child, 'sdtContent') : [];
    const code = (part.surroundings && name === 'fldSimple' && attributeOf(child, 'instr')) || '';
    if (content) return [asDrawn(wrapperOf(part, child, content), code, [])];
    return [
      {
        kind: 'object',
        name: part.isIncidental(child) ? `incidental-${name}` : name,
        xml: part.copy(child),
        isRun: false,
        text: /^oMath(?:Para)?$/.test(localName(name)) ? equationText(child) : undefined,
      },
    ];
  });
  return withFieldsWrapped(part.w, withRunsWhole(pieces));
}
