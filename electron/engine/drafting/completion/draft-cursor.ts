import { ARTICLES, isArticle } from '../../../../shared/articles.ts';
import { english } from '../../languages/en/index.ts';
import { toPlural } from '../../languages/en/number.ts';
import { hasCjk } from '../../text/scripts.ts';
import { stem } from '../../words/stem.ts';
import { isFunctionWord, isMark, wordsOf } from '../pieces.ts';

/** A word of a draft, with the other forms that a translator may give it. */
interface DraftWord {
  word: string;
  stems: string[];
  variants: string[];
  /** False for an open slot, which only holds a place. */
  isEnglish: boolean;
}

/** Set by judgement. */
const CURSOR_WEIGHTS = {
  /** What is left of a word's chance for each content word that must be skipped to reach it. */
  skip: 0.55,
  back: 0.4,
  jump: 0.01,
  otherForm: 0.5,
  unexplained: 0.0005,
  unexplainedFunction: 0.08,
  reuse: 0.02,
};

function variantsOf(word: string): string[] {
  if (isArticle(word)) return [...ARTICLES];
  if (isFunctionWord(word) || /\d/.test(word)) return [];
  return [english.singular(word), toPlural(word), ...word.split(/[-/]/)];
}

function readWord(word: string): DraftWord {
  const isEnglish = !'«»'.includes(word) && !hasCjk(word);
  const variants = isEnglish ? variantsOf(word).filter((other) => other && other !== word) : [];
  return { word, isEnglish, variants, stems: [word, ...variants].map(stem) };
}

const bulkOf = ({ word }: DraftWord) => (isFunctionWord(word) ? 0.35 : 1);

/**
 * Where in a whole draft the translator is. It is a chance for each place, so that it survives words that are added,
 * changed or moved, and settles again when the typing rejoins the draft.
 */
export class DraftCursor {
  readonly words: readonly DraftWord[];
  /** For each word, the chance that it has not been typed. */
  readonly open: Float32Array;
  /** For each word, the chance that it is the next one; the last place is the end. */
  readonly next: Float32Array;
  /** As `next`, less sharp: the words a little further on, and those that were passed over. */
  readonly ahead: Float32Array;
  readonly behind: Float32Array;
  /** High for the first words that are still open. */
  readonly leftmost: Float32Array;
  /** How sure it is that the last word typed was the draft's, and how well the draft has been followed of late. */
  readonly onTrack: number;
  readonly fidelity: number;

  static of(draft: string): DraftCursor {
    const words = wordsOf(draft).map(readWord);
    const next = new Float32Array(words.length + 1).fill(1, 0, 1);
    return new DraftCursor(words, new Float32Array(words.length).fill(1), next, 1, 0.5);
  }

  private constructor(
    words: readonly DraftWord[],
    open: Float32Array,
    next: Float32Array,
    onTrack: number,
    fidelity: number,
  ) {
    this.words = words;
    this.open = open;
    this.next = next;
    this.onTrack = onTrack;
    this.fidelity = fidelity;
    const { skip, back } = CURSOR_WEIGHTS;
    const passing = (rate: number, at: number) => rate ** (bulkOf(words[at]) * (0.3 + 0.7 * open[at]));
    this.ahead = new Float32Array(words.length);
    this.behind = new Float32Array(words.length);
    this.leftmost = new Float32Array(words.length).fill(1);
    for (let i = 1; i < words.length; i++) {
      this.ahead[i] = (this.ahead[i - 1] + next[i - 1]) * passing(skip, i - 1);
      this.leftmost[i] = this.leftmost[i - 1] * skip ** (bulkOf(words[i - 1]) * open[i - 1]);
    }
    for (let i = words.length - 1; i >= 0; i--)
      this.behind[i] = ((this.behind[i + 1] ?? 0) + next[i + 1]) * passing(back, i);
  }

  /** The share of the draft that has not been typed. */
  get left(): number {
    let [open, all] = [0, 0];
    this.words.forEach((each, i) => {
      if (!each.isEnglish || isMark(each.word)) return;
      open += bulkOf(each) * this.open[i];
      all += bulkOf(each);
    });
    return all > 0 ? open / all : 1;
  }

  after(typed: string): DraftCursor {
    const { jump, otherForm, unexplained, unexplainedFunction, reuse } = CURSOR_WEIGHTS;
    const root = stem(typed);
    const claims = this.words.map(({ word, stems }, i) => {
      const likeness = word === typed ? 1 : stems.includes(root) ? otherForm : 0;
      const reach =
        this.next[i] + 0.25 * this.ahead[i] + 0.1 * this.behind[i] + jump * (1 + this.leftmost[i]);
      return likeness * (this.open[i] + reuse) * reach;
    });
    const doubt = isFunctionWord(typed) ? unexplainedFunction : unexplained;
    const total = claims.reduce((sum, claim) => sum + claim, doubt);
    const [open, next] = [this.open.slice(), new Float32Array(this.next.length)];
    const lost = doubt / total;
    this.words.forEach(({ word, stems }, i) => {
      const share = claims[i] / total;
      open[i] *= 1 - share;
      // A word that the draft lacks was put in before the next one, or took its place.
      const replaces = isFunctionWord(word) === isFunctionWord(typed) ? 0.55 : 0.15;
      next[i] += lost * this.next[i] * (1 - replaces);
      next[i + 1] += share + lost * this.next[i] * replaces;
      // The first half of "high-speed" leaves the second to come.
      if (word.startsWith(`${typed}-`) && stems.length > 1) open[i] = this.open[i];
    });
    next[this.words.length] += lost * this.next[this.words.length];
    const inOrder = claims.reduce((sum, claim, i) => sum + (claim / total) * this.next[i], 0);
    return new DraftCursor(this.words, open, next, 1 - lost, 0.75 * this.fidelity + 0.25 * inOrder);
  }

  /** The same place, with `words` counted as typed: they stand after the caret. */
  without(words: readonly string[]): DraftCursor {
    const { open } = words.reduce<DraftCursor>((cursor, word) => cursor.after(word), this);
    return new DraftCursor(this.words, open, this.next, this.onTrack, this.fidelity);
  }
}
