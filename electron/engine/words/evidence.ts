import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { Token } from '../text/token.ts';
import { type Clues, entryClues, opening, wordClues, wordsOf } from './clues.ts';
import type { Block, Run, TokenPair, WordKnowledge } from './knowledge.ts';
import { stem } from './stem.ts';
import { STRENGTH } from './weights.ts';

/** What the dictionaries and the user's decisions say of one pair of texts. */
export interface Evidence {
  /** A row for each source token and a column for each English one. */
  strengths: Float32Array;
  approved: Block[];
  barred: Block[];
}

const LONGEST_DICTIONARY_SPAN = 3;

/** Where `phrase` stands in `words`, with or without hyphens between its words. */
export function findPhrase(words: readonly string[], phrase: readonly string[]): Run[] {
  const runs: Run[] = [];
  for (let start = words.indexOf(phrase[0]); start >= 0; start = words.indexOf(phrase[0], start + 1)) {
    let [end, found] = [start + 1, 1];
    for (; found < phrase.length; found++, end++) {
      if (words[end] === '-') end++;
      if (words[end] !== phrase[found]) break;
    }
    if (found === phrase.length) runs.push({ start, end });
  }
  return runs;
}

/** The keys under which clues may hold an English token. */
interface EnglishForms {
  stem: string;
  others: string[];
}

export class EvidenceFinder {
  readonly #language: SourceLanguage;
  readonly #knowledge: WordKnowledge;
  readonly #lemmas: boolean;
  readonly #clues = new Map<string, Clues>();
  readonly #forms = new Map<string, EnglishForms>();

  constructor(language: SourceLanguage, knowledge: WordKnowledge, lemmas = true) {
    this.#language = language;
    this.#knowledge = knowledge;
    this.#lemmas = lemmas;
  }

  #cluesOf(key: string): Clues {
    let clues = this.#clues.get(key);
    if (!clues) this.#clues.set(key, (clues = wordClues(this.#language, this.#knowledge, key)));
    return clues;
  }

  #formsOf({ key, lemma }: Token): EnglishForms {
    const name = lemma === key ? key : `${key} ${lemma}`;
    let forms = this.#forms.get(name);
    if (!forms) {
      const others = new Set([stem(lemma), opening(key), ...wordsOf(key).map(stem)]);
      others.delete(stem(key));
      forms = { stem: stem(key), others: [...others].filter((form) => form !== undefined) };
      this.#forms.set(name, forms);
    }
    return forms;
  }

  find({ source, target }: TokenPair): Evidence {
    const width = target.length;
    const evidence: Evidence = {
      strengths: new Float32Array(source.length * width),
      approved: [],
      barred: [],
    };
    const { strengths } = evidence;
    const forms = target.map((token) => this.#formsOf(token));
    const stems = forms.map((form) => form.stem);
    let keys: string[] | undefined;

    const raise = (from: Run, start: number, end: number, strength: number) => {
      for (let i = from.start; i < from.end; i++)
        for (let at = i * width + start; at < i * width + end; at++)
          strengths[at] = Math.max(strengths[at], strength);
    };
    const apply = (from: Run, { words, phrases }: Clues, factor: number) => {
      for (let j = 0; j < width; j++) {
        let strength = words.get(stems[j]) ?? 0;
        for (const form of forms[j].others) strength = Math.max(strength, words.get(form) ?? 0);
        if (strength > 0) raise(from, j, j + 1, strength * factor);
      }
      for (const phrase of phrases)
        for (const { start, end } of findPhrase(stems, phrase))
          raise(from, start, end, factor * STRENGTH.phrase * phrase.length);
    };
    const blocks = (from: Run, terms: Iterable<string>) =>
      [...terms].flatMap((term) => {
        keys ??= target.map(({ key }) => english.singular(key));
        return findPhrase(keys, wordsOf(term)).map((run) => ({ source: from, target: run }));
      });

    source.forEach(({ key, lemma }, start) => {
      apply({ start, end: start + 1 }, this.#cluesOf(key), 1);
      if (lemma !== key) apply({ start, end: start + 1 }, this.#cluesOf(lemma), 1);
      let [joined, mayBeUserTerm] = ['', true];
      for (let end = start + 1; end <= source.length; end++) {
        if (!mayBeUserTerm && end - start > LONGEST_DICTIONARY_SPAN) break;
        joined += source[end - 1].key;
        mayBeUserTerm &&= this.#knowledge.startsUserTerm(joined);
        const run = { start, end };
        let glosses = end - start > 1 ? this.#knowledge.glosses(joined) : [];
        if (mayBeUserTerm) {
          const { approved, listed, barred } = this.#knowledge.userTerms(joined);
          evidence.approved.push(...blocks(run, approved));
          evidence.barred.push(...blocks(run, barred));
          glosses = [...approved, ...listed, ...glosses];
        }
        if (end - start > 1 && glosses.length > 0) apply(run, entryClues(glosses), STRENGTH.span);
      }
    });
    return evidence;
  }
}
