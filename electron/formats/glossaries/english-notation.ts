import { hasCjk } from '../../engine/text/scripts.ts';
import {
  type CellReading,
  expandOptional,
  inStep,
  type Named,
  named,
  type Readings,
  splitOutsideBrackets,
  tidy,
} from './notation-readings.ts';

/** What a printed index leaves around a headword: 上～, ②, leader dots. */
const INDEX_MARKS = /^\p{sc=Han}*[～~]\s+|\s*[①-⑳]?\s*(?:…+|[?？])$|\s*[①-⑳]$/gu;
/** Marks a term as new or doubtful. In A* search it is part of the name. */
const ASTERISK = /(?<=^|[;,；，]\s*)[*＊]+\s*|(?<=[a-z]{3})[*＊]+(?=$|[;,；，])/g;
/** What starts a remark and never a name. */
const REMARK =
  /^(?:(?:of|for|in|on|as|at|to|by|with|an?|the|see|also|not|esp|cf|e\.g|i\.e|pl|abbr|formerly|old|obs\w*|archaic|rare)\b|\w+\.$|U\.?[SK]\b)/i;
const EQUALS = /[({（｛[]\s*[=＝]\s*([^(){}（）｛｝]*)[)}）｝\]]/g;
// Not those of d_{max}.
const BRACES = /(?<![_^])[{｛]([^{}｛｝]*)[}｝]/g;
const LOOSE_PARENTHESIS = /(?:(?:^|\s)\(|（)([^()（）]*)[)）](?=\s|$|[;,])/g;
const PART_OF_NAME = /^(?:[IVX]+|[\d,.+-]+)$/;
// Not the locants of benzo[a]pyrene or bicyclo[2.2.1]heptane.
const OPTIONAL = /(?:\[(?![a-k]\][a-z])|(?<=[a-z])\((?=[a-z]{1,2}\)))([a-z -]+)[\])]/i;
const ADJECTIVE = /^[a-z-]{3,}(?:ic|ical|ional|ous|[^e]ed|less|[ai]ble|ular)$/i;
const NOUN_LIKE_ADJECTIVE = /^(?:plastic|ceramic|fabric|traffic|chemical|variable|turntable|mechanic)$/i;
const OPEN_ENDED = /\s(?:of|for|in|to|by|with)$/i;

/** The letters of `short` come in order in `long`, and it is written as abbreviations are. */
function abbreviates(short: string, long: string): boolean {
  const letters = short.toLowerCase().replace(/s$|[^a-z]/g, '');
  if (short.length >= long.length || !letters || letters.length > 12) return false;
  if (/^[^a-z]+s?$/.test(short) && !short.includes(' ')) return true;
  let at = -1;
  const inOrder = [...letters].every((letter) => (at = long.toLowerCase().indexOf(letter, at + 1)) >= 0);
  return (
    inOrder &&
    letters[0] === long[0].toLowerCase() &&
    (short.length <= 3 || /.[A-Z]/.test(short) || initials(long).startsWith(letters.slice(0, 3)))
  );
}

const wordsOf = (text: string) => text.toLowerCase().split(/[\s-]+/);
const initials = (text: string) =>
  wordsOf(text)
    .filter((word) => word.length > 2)
    .map((word) => word[0])
    .join('');

/** An inversion never repeats a word or a stem, and synonyms often do. */
const areAlike = (a: string, b: string) =>
  wordsOf(a).some((x) =>
    wordsOf(b).some((y) => x.slice(0, 4) === y.slice(0, 4) || (x.length > 4 && x.slice(-3) === y.slice(-3))),
  );

const forms = (...texts: string[]) => named(texts.flatMap((text) => expandOptional(text, OPTIONAL)));

/** The full form is preferred, whichever came first. */
function withOtherName(terms: Named[], other: string, declaredEqual: boolean): Named[] {
  const [first, ...rest] = terms;
  if (!first) return named([other]);
  const isShort = (short: string, long: string) =>
    abbreviates(short, long) ||
    (declaredEqual && short.length * 1.5 < long.length && !/[a-z]{5}/.test(short));
  if (isShort(first.text, other)) return [{ text: other }, { ...first, abbreviation: true }, ...rest];
  return [...terms, { text: other, abbreviation: isShort(other, first.text) }];
}

/** Two parts are synonyms (galena; galenite) or one inverted term (liquid crystal; thermotropic). */
function readPair(head: string, tail: string, afterComma: boolean, listsOnly: boolean): Readings {
  if (abbreviates(tail, head) || abbreviates(head, tail)) return [withOtherName(forms(head), tail, false)];
  const synonyms = forms(head, tail);
  if (listsOnly || areAlike(head, tail)) return [synonyms];
  const headword = afterComma && /^[A-Z][a-z]/.test(head) && /^[a-z]/.test(tail);
  const inverted = forms(`${tail} ${headword ? head[0].toLowerCase() + head.slice(1) : head}`);
  const describes = ADJECTIVE.test(tail) && !NOUN_LIKE_ADJECTIVE.test(tail) && !ADJECTIVE.test(head);
  if (headword || describes || OPEN_ENDED.test(tail)) return [inverted];
  return afterComma ? [synonyms, inverted, forms(`${head}, ${tail}`)] : [synonyms, inverted];
}

function readAlternative(text: string, isOneName: boolean, listsOnly: boolean): Readings {
  // A comma with no space after it belongs to a chemical name.
  const parts = isOneName ? [text] : splitOutsideBrackets(text, /,\s|，/g);
  if (parts.length === 2) return readPair(parts[0], parts[1], true, listsOnly);
  if (parts.length > 2) {
    if (listsOnly) return [forms(...parts)];
    return /\b(?:and|or)\b/.test(text) ? [forms(text)] : [forms(...parts), forms(text)];
  }
  const slashed = !isOneName && /^([^/]+ )([a-z]{3,})\/([a-z]{3,})$/.exec(text);
  return slashed ? [forms(slashed[1] + slashed[2], slashed[1] + slashed[3]), forms(text)] : [forms(text)];
}

/** Reads an English cell. With `listsOnly`, every separator parts synonyms and nothing is inverted. */
export function readEnglishCell(cell: string, listsOnly: boolean): CellReading {
  const notes: string[] = [];
  const equals: string[] = [];
  const asides: string[] = [];
  const braced: string[] = [];
  const into = (list: string[]) => (_: string, inside: string) => (list.push(tidy(inside)), ' ');
  const text = cell
    .replace(INDEX_MARKS, '')
    .replace(ASTERISK, '')
    .replace(EQUALS, into(equals))
    .replace(BRACES, into(braced))
    .replace(LOOSE_PARENTHESIS, (whole, inside: string) =>
      PART_OF_NAME.test(inside) ? whole : into(asides)(whole, inside),
    );
  const parts = splitOutsideBrackets(text, /[;；\n]/g);
  let readings =
    parts.length === 2 && !/,\s|\n/.test(text)
      ? readPair(parts[0], parts[1], false, listsOnly)
      : inStep(parts.map((part) => readAlternative(part, equals.length > 0, listsOnly)));
  const listed = (texts: string[]) => texts.flatMap((list) => splitOutsideBrackets(list, /[;；]/g));
  for (const other of listed(equals)) readings = readings.map((terms) => withOtherName(terms, other, true));
  const inBraces = listed(braced);
  for (const aside of [...inBraces, ...listed(asides)]) {
    const first = readings[0][0]?.text;
    const isName = (term: Named) => abbreviates(aside, term.text) || abbreviates(term.text, aside);
    // Braces hold another name, unless it is a remark or one word that may be the subject: cell {biology}.
    const isSynonym =
      inBraces.includes(aside) &&
      !REMARK.test(aside) &&
      (/[\s\d-]/.test(aside) || areAlike(aside, first ?? '') || !braced.includes(aside));
    if (!hasCjk(aside) && (!first || readings[0].some(isName) || isSynonym))
      readings = readings.map((terms) => withOtherName(terms, aside, false));
    else notes.push(aside);
  }
  return { readings, notes };
}
