// Stretches of one text that the other has no words for.
import { msg } from '../../../../shared/message.ts';
import { type Span, textAt } from '../../../../shared/text.ts';
import { indexAfter, type LinkedWords, type Side, type SideName, type Word } from './linked-words.ts';
import type { Suspect } from './suspects.ts';

/** How long the English of a text is, as a rule. */
const LETTERS_PER_CHARACTER = { zh: 3.7, ja: 2.7 };

/** How a word is accounted for, from the surest translation to none. */
const STANDINGS = { linked: -1.5, spare: -0.5, placed: 0.3, repeated: 0.7, unanswered: 1 };
type Standing = keyof typeof STANDINGS;

const isGrounded = ({ ties }: Word) => ties.values().some(({ isLinked, strength }) => isLinked && strength > 0);

function standings({ content }: Side, grounded: ReadonlySet<Word>): Standing[] {
  return content.map((word) => {
    if (grounded.has(word)) return 'linked';
    const ties = [...word.ties].filter(([other]) => other.isContent);
    const strong = ties.filter(([, { strength }]) => strength >= 0.15);
    if (strong.some(([other]) => !grounded.has(other))) return 'spare';
    if (ties.some(([other, { isLinked }]) => isLinked && !grounded.has(other))) return 'placed';
    return strong.length > 0 ? 'repeated' : 'unanswered';
  });
}

/** The runs of content words whose lack of a translation outweighs what is translated in them. */
function looseRuns(scores: readonly number[]) {
  const runs: { from: number; to: number; sum: number }[] = [];
  let [from, sum, best, to] = [0, 0, 0, 0];
  scores.forEach((score, i) => {
    sum += score;
    if (sum > best) [best, to] = [sum, i + 1];
    if (sum > 0 && sum > best - 3.5 && i + 1 < scores.length) return;
    if (best >= 1.4) runs.push({ from, to, sum: best });
    [from, sum, best] = [i + 1, 0, 0];
  });
  return runs;
}

interface Gap extends Span {
  /** Where it would stand in the other text. */
  place: number;
  clues: Suspect['clues'];
}

const isBoundary = (word?: Word) => !word || /^[,;:.。、!?]$/.test(word.key);
const NEARBY = 6;

/** Every stretch of one side that might have no counterpart, with what speaks for and against that. */
function findGaps(words: LinkedWords, sideName: SideName): Gap[] {
  const [own, other] = sideName === 'source' ? [words.source, words.target] : [words.target, words.source];
  const grounded = new Set([...own.words, ...other.words].filter(isGrounded));
  const [kinds, otherKinds] = [standings(own, grounded), standings(other, grounded)];
  const isLoose = (kind: Standing) => STANDINGS[kind] > 0;
  const [loose, otherLoose] = [kinds, otherKinds].map((all) => all.filter(isLoose).length);
  const uses = Map.groupBy(own.content, ({ key }) => key);
  const letters = (side: Side, { start, end }: Span = { start: 0, end: side.text.length }) =>
    (end - start) * (side === words.source ? LETTERS_PER_CHARACTER[words.language.code] : 1);
  const size = letters(own) + letters(other);

  /** Where the nearest translated word on one side of a run has its partner. */
  function anchor(from: number, step: 1 | -1): Word | undefined {
    for (let i = from; Math.abs(i - from) < NEARBY && own.content[i]; i += step)
      for (const [partner, { isLinked, strength }] of own.content[i].ties)
        if (isLinked && strength > 0) return partner;
  }

  return looseRuns(kinds.map((kind) => STANDINGS[kind])).map(({ from, to, sum }) => {
    const run = own.content.slice(from, to);
    const count = (kind: Standing) => kinds.slice(from, to).filter((each) => each === kind).length;
    const [before, after] = [anchor(from - 1, -1), anchor(to, 1)];
    // A free translation leaves words over on both sides of the place, and an omission on one only.
    const around = new Set(
      [before, after].flatMap((word, i) => {
        const edge = i === 0 ? 0 : other.content.length;
        const at = word ? indexAfter(other.content, word.start) : edge;
        return Array.from({ length: NEARBY + 2 }, (_, k) => (i === 0 ? at - 1 + k : at + 1 - k));
      }),
    );
    const leftOver = [...around].filter((j) => otherKinds[j] && otherKinds[j] !== 'linked').length;
    let [first, last] = [run[0], run[run.length - 1]].map(({ start }) => indexAfter(own.words, start));
    while (!isBoundary(own.words[first - 1]) && !own.words[first - 1].isContent) first--;
    while (!isBoundary(own.words[last + 1]) && !own.words[last + 1].isContent) last++;
    const span = { start: own.words[first].start, end: own.words[last].end };
    const isUnique = (word: Word, i: number) => kinds[from + i] !== 'linked' && uses.get(word.key)!.length === 1;
    const excess = letters(own) - letters(other);
    return {
      ...span,
      place: before?.end ?? after?.start ?? 0,
      clues: {
        sum: Math.log(sum),
        unanswered: Math.sqrt(count('unanswered')),
        repeated: Math.sqrt(count('repeated')),
        placed: Math.sqrt(count('placed')),
        translated: Math.sqrt(count('linked') + count('spare')),
        unique: Math.sqrt(run.filter(isUnique).length),
        length: Math.log(letters(own, span)),
        leftOver: Math.sqrt(leftOver),
        edges: Number(isBoundary(own.words[first - 1])) + Number(isBoundary(own.words[last + 1])),
        balance: (loose - otherLoose) / Math.sqrt(1 + loose + otherLoose),
        looseElsewhere: (loose + otherLoose - run.length) / (kinds.length + otherKinds.length),
        excess: Math.max(-3, Math.min(3, excess / Math.sqrt(size) / 3)),
        size: Math.log(size),
      },
    };
  });
}

const LONGEST_SHOWN = { source: 20, target: 60 };

function gapsIn(words: LinkedWords, side: SideName) {
  return findGaps(words, side)
    .map(({ start, end, place, clues }) => {
      const text = textAt(words[side].text, { start, end });
      const quoted = text.length > LONGEST_SHOWN[side] ? `${text.slice(0, LONGEST_SHOWN[side])}…` : text;
      return { span: { start, end }, quoted, place, clues };
    });
}

export const suspectOmissions = (words: LinkedWords): Suspect[] =>
  gapsIn(words, 'source').map(({ span, quoted, place, clues }) => {
    const message = msg('{source} may be missing from the English.', { source: quoted });
    return { flag: { rule: 'omission', severity: 'warning', subject: quoted, message, source: span, gap: place }, clues };
  });

export const suspectAdditions = (words: LinkedWords): Suspect[] =>
  gapsIn(words, 'target').map(({ span, quoted, clues }) => {
    const message = msg('“{target}” may not be in the source.', { target: quoted });
    return { flag: { rule: 'addition', severity: 'warning', subject: quoted, message, target: span }, clues };
  });
