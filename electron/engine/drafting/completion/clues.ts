import { indefiniteArticle } from '../../../../shared/articles.ts';
import { hasCjk } from '../../text/scripts.ts';
import { stem } from '../../words/stem.ts';
import type { Counts, PhraseModel } from '../phrase-model.ts';
import { classOf, isFunctionWord, isMark, START } from '../pieces.ts';
import type { DraftCursor } from './draft-cursor.ts';
import type { Progress } from './progress.ts';
import type { Setting } from './setting.ts';

/** Duiyi's own draft, and one from a model or a file. Each has its own weights. */
export const DRAFT_KINDS = ['own', 'outside'] as const;
export type DraftKind = (typeof DRAFT_KINDS)[number];
export type Cursors = Partial<Record<DraftKind, DraftCursor>>;

/** What a draft says for a word. All but the last three are chances. */
const OF_A_DRAFT = [
  'Next',
  'Ahead',
  'Behind',
  'Leftmost',
  'Open',
  'Variant',
  'OnTrack',
  'Faithful',
  'Echo',
] as const;
const draftClue = (kind: DraftKind, clue: (typeof OF_A_DRAFT)[number]) => `${kind}${clue}` as const;

/** What speaks for a word coming next. The first ones are chances that the source gives it. */
export const CLUES = [
  'starts',
  'startsNear',
  'startsLeftmost',
  'startsAfterLast',
  'startsTerm',
  'startsCopy',
  'precedes',
  'continuesPhrase',
  'continuesTerm',
  'translates',
  'translatesNear',
  'languageModel',
  'frequency',
  'bigram',
  'starterLanguageModel',
  'starterFrequency',
  'inMatch',
  'typedBefore',
  'typedAfterSame',
  'repeatsLast',
  'wrongArticle',
  'endsEarly',
  'spent',
  'isBegun',
  'isTypedWhole',
  'withoutMemory',
  'withOutsideDraft',
  'bias',
  ...DRAFT_KINDS.flatMap((kind) => OF_A_DRAFT.map((clue) => draftClue(kind, clue))),
] as const;
export type Clue = (typeof CLUES)[number];
const AT = Object.fromEntries(CLUES.map((clue, i) => [clue, i])) as Record<Clue, number>;

const DRAFT_AT = { own: AT.ownNext, outside: AT.outsideNext };
const [NEXT, AHEAD, BEHIND, LEFTMOST, OPEN, VARIANT, ON_TRACK, FAITHFUL, ECHO] = OF_A_DRAFT.keys();

const REACH = (
  [
    'startsNear',
    'startsLeftmost',
    'precedes',
    'continuesPhrase',
    'continuesTerm',
    ...DRAFT_KINDS.flatMap((kind) =>
      (['Next', 'Ahead', 'Leftmost'] as const).map((clue) => draftClue(kind, clue)),
    ),
    'inMatch',
    'typedAfterSame',
  ] as const
).map((clue) => AT[clue]);

/** A chance below this says nothing. */
const FAINT = 0.004;
const CALLED_FOR = 0.4;
const DISCOUNT = 0.75;
const LONGEST_ECHO = 4;

/** Absolute discounting: what `counts` has seen, with the rest shared out as `lower` does. */
const smoothed = ({ total, of }: Counts, word: string, lower: number) =>
  total === 0 ? lower : (Math.max(0, (of.get(word) ?? 0) - DISCOUNT) + DISCOUNT * of.size * lower) / total;

/** What one model of English has seen after the last words typed. */
class Sequel {
  readonly afterOne: Counts;
  readonly afterTwo: Counts;
  readonly model: PhraseModel;
  readonly wordCount: number;

  constructor(model: PhraseModel, progress: Progress) {
    const last = classOf(progress.word(1));
    this.model = model;
    this.wordCount = model.wordCount();
    this.afterOne = model.afterOne(last);
    this.afterTwo = model.afterTwo(classOf(progress.word(2)), last);
  }

  /** The log chance of a word: alone, after one word and after two. */
  chances(kind: string): number[] {
    const alone = (this.model.frequency(kind) + 0.5) / this.wordCount;
    const afterOne = smoothed(this.afterOne, kind, alone);
    return [alone, afterOne, smoothed(this.afterTwo, kind, afterOne)].map(Math.log);
  }
}

/** The clues at one point of the typing. */
export class ClueReader {
  readonly sequels: [memory: Sequel, starter: Sequel];
  readonly #fromSource = new Map<string, number[]>();
  readonly #plan: Setting['plan'];
  readonly #progress: Progress;
  readonly #hasOutsideDraft: boolean;
  /** How much the starter sentences still count beside the memory. */
  readonly #starterShare: number;

  constructor({ model, starterModel, plan, scripts }: Setting, progress: Progress, cursors: Cursors) {
    this.#plan = plan;
    this.#progress = progress;
    this.#hasOutsideDraft = cursors.outside !== undefined;
    this.sequels = [new Sequel(model, progress), new Sequel(starterModel, progress)];
    const [memory, starter] = this.sequels;
    this.#starterShare = starter.wordCount / (starter.wordCount + memory.wordCount);
    this.#readPhrases(classOf(progress.word(1)));
    for (const { words, trust } of scripts) this.#echo(words, AT.inMatch, trust);
    for (const kind of DRAFT_KINDS) if (cursors[kind]) this.#readDraft(cursors[kind], DRAFT_AT[kind]);
    this.#echo(progress.words, AT.typedAfterSame, 1);
    for (const word of progress.words) this.#of(word)[AT.typedBefore] = 1;
  }

  /** Whether something that is still untranslated, in the source or a draft, calls for the word. */
  isCalledFor(word: string): boolean {
    const clues = this.#fromSource.get(word);
    if (clues && DRAFT_KINDS.some((kind) => clues[DRAFT_AT[kind] + OPEN] > CALLED_FOR)) return true;
    for (const item of this.#plan.origins.get(stem(word))?.keys() ?? [])
      if (this.#progress.open[item] > CALLED_FOR) return true;
    return false;
  }

  /** The words that the source, the matches or the text so far speak for. */
  candidates(prefix: string): string[] {
    // With no letter to go by, a word that is far off and unlikely cannot win, and there are hundreds.
    const isInReach = (clues: number[]) => REACH.reduce((sum, clue) => sum + clues[clue], 0) > 3 * FAINT;
    const words: string[] = [];
    for (const [word, clues] of this.#fromSource)
      if (prefix ? word.startsWith(prefix) : isInReach(clues)) words.push(word);
    return words;
  }

  /** In the order of `CLUES`. */
  clues(word: string, prefix: string): number[] {
    const { open, near, remaining } = this.#progress;
    const clues = this.#fromSource.get(word)?.slice() ?? new Array<number>(CLUES.length).fill(0);
    for (const [item, probability] of this.#plan.origins.get(stem(word)) ?? []) {
      clues[AT.translates] += probability * open[item];
      clues[AT.translatesNear] += probability * open[item] * near[item];
    }
    const asEvidence = (from: number, to: number) => {
      for (let i = from; i < to; i++) if (clues[i] > 0) clues[i] = Math.log1p(clues[i] / FAINT);
    };
    asEvidence(0, AT.languageModel);
    for (const kind of DRAFT_KINDS) asEvidence(DRAFT_AT[kind], DRAFT_AT[kind] + ON_TRACK);

    const [kind, last] = [classOf(word), this.#progress.word(1)];
    const [memory, starter] = this.sequels;
    [clues[AT.frequency], clues[AT.bigram], clues[AT.languageModel]] = memory.chances(kind);
    const [alone, , afterTwo] = starter.chances(kind);
    clues[AT.starterFrequency] = this.#starterShare * alone;
    clues[AT.starterLanguageModel] = this.#starterShare * afterTwo;
    clues[AT.withoutMemory] = this.#starterShare;
    clues[AT.withOutsideDraft] = Number(this.#hasOutsideDraft);
    clues[AT.spent] = Number(clues[AT.typedBefore] > 0 && !isFunctionWord(word) && !this.isCalledFor(word));
    clues[AT.isBegun] = Math.min(prefix.length, LONGEST_ECHO);
    clues[AT.isTypedWhole] = Number(word === prefix);
    clues[AT.repeatsLast] = Number(word === last || word === this.#progress.word(2));
    clues[AT.wrongArticle] = Number((last === 'a' || last === 'an') && indefiniteArticle(word) !== last);
    clues[AT.endsEarly] = isMark(word) ? Math.log1p(remaining) : 0;
    clues[AT.bias] = 1;
    return clues;
  }

  #of(word: string): number[] {
    let clues = this.#fromSource.get(word);
    if (!clues) this.#fromSource.set(word, (clues = new Array<number>(CLUES.length).fill(0)));
    return clues;
  }

  #readPhrases(last: string): void {
    const progress = this.#progress;
    for (const phrase of this.#plan.phrases) {
      const chance = phrase.probability * progress.isOpen(phrase);
      const near = chance * progress.near[phrase.from];
      const leftmost = chance * progress.leftmost[phrase.from];
      if (chance < FAINT) continue;
      const clues = this.#of(phrase.words[0]);
      clues[AT.starts] += chance;
      clues[AT.startsNear] += near;
      clues[AT.startsLeftmost] += leftmost;
      clues[AT.startsAfterLast] += (near + leftmost + chance / 10) * (phrase.before.get(last) ?? 0);
      if (phrase.kind === 'term') clues[AT.startsTerm] += near + leftmost;
      if (phrase.kind === 'copy') clues[AT.startsCopy] += near * near;
      if (near + leftmost < 10 * FAINT) continue;
      for (const [word, share] of phrase.before)
        if (word !== START && !word.includes('#')) this.#of(word)[AT.precedes] += (near + leftmost) * share;
    }
    for (const { phrase, typed, weight } of progress.openPhrases)
      this.#of(phrase.words[typed])[phrase.kind === 'term' ? AT.continuesTerm : AT.continuesPhrase] += weight;
  }

  #readDraft(cursor: DraftCursor, at: number): void {
    cursor.words.forEach(({ word, variants, isEnglish }, i) => {
      if (!isEnglish) return;
      const open = cursor.open[i];
      const [next, clues] = [cursor.next[i] * (0.2 + 0.8 * open), this.#of(word)];
      clues[at + NEXT] += next;
      clues[at + AHEAD] += cursor.ahead[i] * open;
      clues[at + BEHIND] += cursor.behind[i] * open;
      clues[at + LEFTMOST] += cursor.leftmost[i] * open;
      clues[at + OPEN] = Math.max(clues[at + OPEN], open);
      clues[at + ON_TRACK] += next * cursor.onTrack;
      clues[at + FAITHFUL] += next * cursor.fidelity;
      for (const variant of variants)
        this.#of(variant)[at + VARIANT] += next + open * (0.05 + cursor.ahead[i] / 3);
    });
    this.#echo(
      cursor.words.map(({ word }) => word),
      at + ECHO,
      1,
    );
  }

  /** Backs each word of `text` by how many of the last typed words stand before it there. */
  #echo(text: readonly string[], clue: number, trust: number): void {
    const progress = this.#progress;
    text.forEach((word, at) => {
      let same = 0;
      while (same < LONGEST_ECHO && same <= at && (text[at - same - 1] ?? START) === progress.word(same + 1))
        same++;
      if (same === 0 || '«»'.includes(word) || hasCjk(word)) return;
      const clues = this.#of(word);
      const isFromStart = same > at && clue === AT.inMatch;
      clues[clue] = Math.max(clues[clue], trust * (isFromStart ? 1 : same / LONGEST_ECHO));
    });
  }
}
