import {
  type Code,
  CodeTable,
  type Inline,
  numberOf,
  tagsIn,
  withBracketsAsCodes,
} from '../documents/inline-codes.ts';
import type { TagMeanings } from '../documents/tag-meanings.ts';
import { childrenOf, type XmlElement } from '../xml/element.ts';
import { numberFieldsIn, withNumbersInFields, withoutImpliedTags } from './number-fields.ts';
import {
  HIDDEN,
  type WordStory,
  type Piece,
  piecesOf,
  piecesXml,
  runXml,
  type TextPiece,
  typesetXml,
} from './pieces.ts';
import { forEnglish, isSpecial, meaningOf, type RunFormat, showsOnSpaces } from './run-format.ts';

interface WordCode extends Code {
  open: string;
  close: string;
  /** Of the text inside it. */
  format?: RunFormat;
  /** What a lone one draws. */
  text?: string;
}

/** Marks that may as well take in the whole paragraph, and so need no tag. */
const TO_START = /^(?:commentRangeStart|incidental-bookmarkStart)$/;
const TO_END = /^(?:commentRangeEnd|commentReference|incidental-bookmarkEnd)$/;
/** What is read as part of the sentence, so that the English may want it elsewhere. */
const IN_SENTENCE =
  /(?:^|:)(?:drawing|object|pict|sym|oMath|AlternateContent|footnoteReference|endnoteReference)$/;
const IN_ORDER = /^field-|[iI]nstrText$|(?:Start|End)$/;
/** An indent made of the one would be drawn in an East Asian font. */
const [IDEOGRAPHIC_SPACE, EM_SPACE] = ['\u3000', '\u2003'];
const PLAIN: RunFormat = { key: '', xml: '' };

const hasHidden = (piece: Piece): boolean =>
  piece.kind === 'wrapper'
    ? piece.pieces.some(hasHidden)
    : piece.kind === 'object' && piece.name === HIDDEN && /\S/.test(piece.xml.replace(/<[^>]*>/g, ''));

/** The kind of field that this markup opens, such as SEQ. */
const fieldIn = (open: string) =>
  /fldChar|fldSimple/.test(open)
    ? /[A-Za-z]+/.exec(/:instr="([^"]*)"/.exec(open)?.[1] ?? open.replace(/<[^>]*>/g, ''))?.[0].toUpperCase()
    : undefined;

const hasText = (piece: Piece): boolean =>
  piece.kind === 'wrapper' ? piece.pieces.some(hasText) : piece.kind === 'text' && piece.text.trim() !== '';

/** Takes the objects with such a name out of the pieces, at any depth. */
function takeOut(pieces: Piece[], name: RegExp): Piece[] {
  return pieces.splice(0).flatMap((piece) => {
    if (piece.kind === 'object' && name.test(piece.name)) return [piece];
    pieces.push(piece);
    return piece.kind === 'wrapper' ? takeOut(piece.pieces, name) : [];
  });
}

const withSpacesApart = (piece: Piece): Piece[] =>
  piece.kind === 'text'
    ? piece.text
        .split(/(^\s+|(?<=\S)\s+$)/)
        .filter(Boolean)
        .map((text) => ({ ...piece, text }))
    : [piece];

/** Parts the sentences from what is before, after and around them all, which the translator need not see. */
function peel(w: string, all: readonly Piece[]): { before: string; pieces: Piece[]; after: string } {
  const pieces = all.flatMap(withSpacesApart);
  const isContent = (piece: Piece) =>
    hasText(piece) || (piece.kind === 'object' && IN_SENTENCE.test(piece.name));
  const after = piecesXml(w, pieces.splice(pieces.findLastIndex(isContent) + 1));
  const before = piecesXml(w, pieces.splice(0, pieces.findIndex(isContent)));
  const [only] = pieces;
  if (pieces.length !== 1 || only.kind !== 'wrapper') return { before, pieces, after };
  const inner = peel(w, only.pieces);
  return {
    before: before + only.open + inner.before,
    pieces: inner.pieces,
    after: inner.after + only.close + after,
  };
}

/** Joins neighbouring runs that look alike. The tab after a paragraph number goes with it, and needs no tag. */
function joinRuns(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last?.kind !== 'text') joined.push({ ...piece });
    else if (piece.kind === 'object' && piece.name === 'tab' && /^【[^】]+】$/.test(last.text))
      last.text += '\t';
    else if (piece.kind === 'text' && looksAlike(last, piece)) last.text += piece.text;
    else joined.push({ ...piece });
  }
  return joined;
}

const looksAlike = (first: TextPiece, second: TextPiece) =>
  first.format.key === second.format.key ||
  (!hasText(second) && !showsOnSpaces(first.format) && !showsOnSpaces(second.format));

/** The format of most of the text, which needs no tag. */
function usualFormat(pieces: readonly Piece[]): RunFormat {
  const runs = pieces.filter((piece) => piece.kind === 'text');
  const ordinary = runs.filter(({ format }) => !isSpecial(format));
  const looks = [...Map.groupBy(ordinary.length > 0 ? ordinary : runs, ({ format }) => format.key).values()];
  const length = (look: TextPiece[]) => look.reduce((sum, { text }) => sum + text.length, 0);
  return looks.sort((a, b) => length(b) - length(a))[0]?.[0].format ?? PLAIN;
}

function toInlines(w: string, pieces: readonly Piece[]): { inlines: Inline<WordCode>[]; format: RunFormat } {
  const joined = joinRuns(pieces);
  const usual = usualFormat(joined);
  const inlines = joined.flatMap((piece): Inline<WordCode>[] => {
    if (piece.kind === 'text') {
      const { text, format } = piece;
      const children = withBracketsAsCodes(text, (bracket) => ({
        open: runXml(w, bracket, format.xml),
        close: '',
      }));
      return format.key === usual.key ? children : [{ code: { open: '', close: '', format }, children }];
    }
    if (piece.kind === 'object')
      return [
        {
          code: {
            open: piece.xml,
            close: '',
            ordered: IN_ORDER.test(piece.name),
            structural: !piece.isRun,
            text: piece.text,
          },
        },
      ];
    if (!hasText(piece)) return [{ code: { open: piecesXml(w, [piece]), close: '', structural: true } }];
    const { inlines: children, format } = toInlines(w, piece.pieces);
    return [{ code: { open: piece.open, close: piece.close, format, structural: true }, children }];
  });
  return { inlines, format: usual };
}

const inlinesXml = (w: string, inlines: readonly Inline<WordCode>[], format: RunFormat): string =>
  inlines
    .map((inline) => {
      if (typeof inline === 'string') return typesetXml(w, inline, forEnglish(format));
      const { code, children = [] } = inline;
      return code.open + inlinesXml(w, children, code.format ?? format) + code.close;
    })
    .join('');

/** A paragraph's text with tags, and a way to write the paragraph again with English in its place. */
export function readParagraph(part: WordStory, paragraph: XmlElement) {
  const { w } = part;
  const all = piecesOf({ ...part, surroundings: part.surroundingsOf?.(paragraph) }, paragraph);
  const hasHiddenText = all.some(hasHidden);
  const [starts, ends] = [TO_START, TO_END].map((name) => piecesXml(w, takeOut(all, name)));
  const { before, pieces, after } = peel(w, all);
  const { inlines, format } = toInlines(w, pieces);
  const codes = new CodeTable<WordCode>();
  const tagged = codes.tagSource(inlines);
  const fields = numberFieldsIn(tagged, (tag) => fieldIn(codes.codeOf(tag).open));

  function withEnglish(english: string) {
    const restored = codes.restore(withNumbersInFields(english, fields), tagged);
    const properties = childrenOf(paragraph, 'pPr').map(part.copy).join('');
    const content =
      properties +
      starts +
      before.replaceAll(IDEOGRAPHIC_SPACE, EM_SPACE) +
      inlinesXml(w, restored.inlines, format) +
      after +
      ends;
    return {
      xml: `${part.xml.opening(paragraph)}${content}</${paragraph.name}>`,
      isMended: restored.isMended,
    };
  }
  const meanings: TagMeanings = new Map(
    tagsIn(tagged).map((tag) => {
      const { format = PLAIN, text } = codes.codeOf(tag);
      return [numberOf(tag), { ...meaningOf(format), text }];
    }),
  );
  const source = part.surroundingsOf ? withoutImpliedTags(tagged, fields) : tagged;
  return { source, withEnglish, meanings, hasHiddenText };
}
