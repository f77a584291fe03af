// Slips of the fingers: doubled words, spaces, brackets and closing marks.
import type { Flag, Rule } from '../../../shared/checks.ts';
import { applyFixes } from '../../../shared/fixes.ts';
import { stripTags, TAG } from '../../../shared/markup.ts';
import { type Message, msg } from '../../../shared/message.ts';
import type { Span } from '../../../shared/text.ts';
import { MAY_DOUBLE } from '../languages/en/meaning.ts';
import { type Pair, spanOfMatch } from './pair.ts';

const slip = (rule: Rule, subject: string, message: Message, target: Span, text?: string): Flag => ({
  rule,
  severity: 'warning',
  subject,
  message,
  target,
  fix: text === undefined ? undefined : { ...target, text, safe: true },
});

/** Not the "a" of "type A a …", nor a word that goes on with a hyphen: "in in-line use". */
const DOUBLED = /(?<![\p{L}\d'’-])([a-z]{2,}|a) +(\1)(?![\p{L}\d'’-])/giu;

export const checkDoubledWords = ({ target }: Pair): Flag[] =>
  [...target.matchAll(DOUBLED)]
    .filter(
      ({ 1: word, 2: again, index }) =>
        !MAY_DOUBLE.test(target.slice(index, index + 12)) &&
        !/^[A-Z]+$/.test(again) &&
        (word !== 'A' || target.startsWith(word)),
    )
    .map((found) => {
      const [, word] = found;
      return slip(
        'doubled-word',
        word.toLowerCase(),
        msg('“{word}” is doubled.', { word }),
        spanOfMatch(found),
        word,
      );
    });

const SPACING: [pattern: RegExp, message: Message, mend: (found: string) => string][] = [
  [
    /(?<=[\p{L}\d)]) +[,;.](?=\s|$)|(?<=[\p{L}\d]) +\)/gu,
    msg('There is a space before a mark.'),
    (found) => found.trim(),
  ],
  [/(?<=[\p{L}\d)]) +[,;](?=[a-z])/gu, msg('There is a space before a mark.'), (found) => `${found.trim()} `],
  [/\( +(?=[\p{L}\d])/gu, msg('There is a space after an opening bracket.'), () => '('],
  // Two spaces after a full stop or a colon are a house style.
  [/(?<=[^\s.:?!]) {2,}(?=[^\s,;.)])/g, msg('There are two spaces in a row.'), () => ' '],
  [
    /(?<=[a-z]{2}|\))(?:[,;](?=[a-z]{2}|a )|\.(?=[A-Z][a-z]+ |A ))/g,
    msg('A space is missing after a mark.'),
    (found) => `${found} `,
  ],
];

/** A formula that the source sets out with the same spaces, as text that has lost its subscripts does: "R 1 ,". */
function isCopied(source: string, target: string, { 0: found, index }: RegExpExecArray): boolean {
  const formula = /[\w)] \w{1,3}$/.exec(target.slice(Math.max(0, index - 5), index));
  return !!formula && found.startsWith(' ') && source.includes(`${formula[0]} `);
}

/** One finding for each kind, whose fix mends them all: text from a PDF may have dozens. */
export const checkSpaces = ({ source, target }: Pair): Flag[] =>
  SPACING.flatMap(([pattern, message, mend], kind) => {
    const fixes = [...target.matchAll(pattern)]
      .filter((found) => !isCopied(source, target, found))
      .map((found) => ({
        ...spanOfMatch(found),
        text: mend(found[0]),
      }));
    if (fixes.length === 0) return [];
    const [{ start }, { end }] = [fixes[0], fixes[fixes.length - 1]];
    const text = applyFixes(target.slice(0, end), fixes).slice(start);
    return {
      ...slip('spaces', String(kind), message, { start, end: fixes[0].end }),
      fix: { start, end, text, safe: true },
    };
  });

const [OPENERS, CLOSERS] = ['([{（［｛〔【', ')]}）］｝〕】'];
/** The label of an item: "a)", "12)", "iv)". */
const ITEM_LABEL = /(?:^|[\s:;,：；，。、])(?:[a-z]|[a-z]?\d{1,3}|[ivx]{2,4})$/i;

const OPENS_ITEM = /(?:^|[:;,.\n]|\b(?:and|or|steps?))\s*\w+$/i;

const BRACKETED_LABEL = /(?:^|[:;,] |(?:and|or|either) )\((?:[a-z]|[ivx]{2,4})\) /;

/** Where brackets have no partner. Their kinds are not told apart, since sources mix them. */
function loneBrackets(text: string): number[] {
  const [open, lone]: number[][] = [[], []];
  for (let at = 0; at < text.length; at++) {
    if (OPENERS.includes(text[at])) open.push(at);
    else if (CLOSERS.includes(text[at]) && open.pop() === undefined) lone.push(at);
  }
  return [...lone, ...open];
}

/** The number of an item, with or without its bracket. */
const ITEM_NUMBER = /(?<=^|[:;,.] |\band )(\d{1,2})(\))?(?= ?\p{L})/gu;

/** The 3 of "1) …; 2) …; 3 …". */
function checkItemNumbers(target: string): Flag[] {
  const items = [...target.matchAll(ITEM_NUMBER)];
  const labels = new Map(items.flatMap((item) => (item[2] ? [[Number(item[1]), item.index]] : [])));
  if (labels.size < 2) return [];
  return items.flatMap((item) => {
    const [label, number] = [item[0], Number(item[1])];
    const [last, next] = [labels.get(number - 1), labels.get(number + 1)];
    const isInTurn = (last ?? (number === 1 ? -1 : Infinity)) < item.index && item.index < (next ?? Infinity);
    if (labels.has(number) || !isInTurn) return [];
    const message = msg('Item {label} lacks the bracket that the other items have.', { label });
    const span = spanOfMatch(item);
    return { ...slip('brackets', label, message, span), fix: { ...span, text: `${label})` } };
  });
}

/** A bracket may open in one segment and close in the next, so the source sets what to expect. */
export function checkBrackets({ source, target }: Pair): Flag[] {
  const inSource = loneBrackets(source);
  const hasLabels = inSource.length > 0 || (!/[(（]/.test(source) && !BRACKETED_LABEL.test(target));
  const isLabel = (at: number) =>
    hasLabels && target[at] === ')' && ITEM_LABEL.test(target.slice(Math.max(0, at - 6), at));
  const all = loneBrackets(target);
  const labels = all.filter(isLabel);
  // One alone in the middle of a clause is a sign that has lost its bracket.
  const areLabels =
    inSource.length > 0 || labels.length !== 1 || OPENS_ITEM.test(target.slice(0, labels[0]).slice(-20));
  const lone = areLabels ? all.filter((at) => !isLabel(at)) : all;
  if (lone.length <= inSource.length) return checkItemNumbers(target);
  return lone.map((start) => {
    const mark = target[start];
    return slip('brackets', target.slice(start, start + 8), msg('“{mark}” has no partner.', { mark }), {
      start,
      end: start + 1,
    });
  });
}

const DOUBLED_MARK = /(?<![.,;])(?:\.\.|,,|;;|[,;]\.)(?![.,;\d])/g;
const ENDS_SENTENCE = /[。．][)）」』”]*$/;
const HAS_MARK = /[.;:,!?。．；：，…][)\]"”’']*$|[;,]\s*(?:and|or|and\/or|wherein)$/;
const TRAILING = new RegExp(String.raw`^(?:\s|${TAG.source})*$`);

export function checkPunctuation({ source, target }: Pair): Flag[] {
  const flags = Array.from(target.matchAll(DOUBLED_MARK), (found) =>
    slip(
      'punctuation',
      found[0],
      msg('“{marks}” is one mark too many.', { marks: found[0] }),
      spanOfMatch(found),
      found[0][1],
    ),
  );
  const plain = stripTags(target).trimEnd();
  const isOpen = !HAS_MARK.test(plain.slice(-20)) || plain.endsWith(',');
  const ending = stripTags(source).trimEnd().slice(-5);
  if (isOpen && /[;；]$/.test(ending) && !plain.endsWith(',')) {
    const message = msg('The source ends with a semicolon, and the English has no closing mark.');
    return [...flags, { rule: 'punctuation', severity: 'warning', subject: 'end', message }];
  }
  const endsSentence = ENDS_SENTENCE.test(ending);
  // The source may end with a note, such as 【選択図】図１, or have lost its own last stop.
  const isProse = /[a-z]{2}$/.test(plain) && /[a-z)]\. [A-Z]/.test(plain) && source.includes('。');
  if (!isOpen || !(endsSentence || isProse)) return flags;
  const end = target.trimEnd().length;
  const start =
    plain.endsWith(',') && TRAILING.test(target.slice(target.lastIndexOf(',') + 1))
      ? target.lastIndexOf(',')
      : end;
  const message = endsSentence
    ? msg('The source ends with a full stop, and the English does not.')
    : msg('The last sentence has no full stop.');
  const fix = { start, end: start === end ? end : start + 1, text: '.' };
  return [...flags, { rule: 'punctuation', severity: 'warning', subject: 'end', message, fix }];
}
