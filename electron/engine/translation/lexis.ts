import type { TermOption } from '../../../shared/terms.ts';
import { isFirm, type Sources } from '../drafting/constituent-options.ts';
import type { Frame, Lexis, Sense } from '../languages/common/parsing.ts';
import { english } from '../languages/en/index.ts';
import { toAdverb, verbForms } from '../languages/en/inflect.ts';
import { remember } from '../remember.ts';
import type { TermIndex } from '../text/spot-terms.ts';
import type { Concept } from '../vocabulary/concept.ts';
import { learnedFrame } from './learned-frames.ts';

/** What the vocabulary's first English counts for, against uses in the memory. */
const FIRST_IN_VOCABULARY = 3;
const RENDERINGS_READ = 12;
/** A verb that the memory shows so often is no guess. */
const SURE_USES = 3;
const NOUN_ENDING = /(?:ion|ment|ness|ity|ance|ence|ing)$/;
const ENOUGH_USES = 6;
const KEPT = 50_000;
const NO_SENSES: readonly Sense[] = [];

/** "connect" for "is connected", and nothing for a gloss that is no verb. */
function bareVerb(words: string): string[] {
  const [first, ...rest] = words.replace(/^(?:is|are|be|being) /, '').split(' ');
  const token =
    first && english.tokenize(`${/(?:ed|ing)$/.test(first) ? 'it is' : 'we will'} ${first} it`).at(2);
  if (!token || token.pos !== 'verb' || english.isStopWord(token.lemma)) return [];
  return [[token.lemma, ...(token.lemma === first ? rest : [])].join(' ')];
}

/** Words as a parser needs them: the vocabulary's, in the English that the user or else the memory prefers. */
export function openLexis(sources: Sources & { storedKeys: TermIndex<true> }): Lexis {
  const { language, memory, vocabulary } = sources;
  const renderings = (key: string) => memory.renderings(language.code, key).slice(0, RENDERINGS_READ);
  const allowed = (key: string, candidates: readonly string[]) =>
    candidates.filter((each) => !sources.lookUp(key).barred.has(english.key(each)));
  const targets = (key: string, test: (option: TermOption) => boolean) =>
    sources
      .lookUp(key)
      .options.filter(test)
      .map(({ target }) => target);

  function usesOf(key: string, forms: readonly string[]): number {
    return renderings(key).reduce(
      (sum, each) => sum + (forms.some((form) => ` ${each.english} `.includes(` ${form} `)) ? each.count : 0),
      0,
    );
  }

  /** The user's term for a verb is often its noun (连接 / connection), which says nothing of the verb. */
  function chosen(key: string, concept?: Concept): string | undefined {
    const others = concept ? [...concept.noun, ...concept.modifier] : [];
    return targets(key, (option) => isFirm(option) && (option.origin !== 'glossary' || !concept))
      .map(
        (target) =>
          concept?.english.find((verb) => verbForms(verb).includes(target)) ?? target.replace(/^to /, ''),
      )
      .find(
        (target) =>
          concept?.english.includes(target) || !(others.includes(target) || NOUN_ENDING.test(target)),
      );
  }

  function likeliest(key: string, candidates: readonly string[], formsOf: (word: string) => string[]) {
    return allowed(key, candidates)
      .map((word, rank) => ({ word, uses: usesOf(key, formsOf(word)), rank }))
      .sort(
        (a, b) => b.uses + FIRST_IN_VOCABULARY / (1 + b.rank) - a.uses - FIRST_IN_VOCABULARY / (1 + a.rank),
      )
      .at(0);
  }

  function senseOf(key: string, concept: Concept): Sense {
    const { pos } = concept;
    const frame: Frame = concept.frame ?? {};
    let found: string | undefined;
    let learned: Frame | undefined;
    // Most words of a sentence are only looked at, so their English waits until it is asked for.
    const choose = () =>
      (pos === 'verb' || pos === 'adjective' ? chosen(key, concept) : undefined) ??
      // The preposition of "conform to" would not suit "meet".
      (frame.obj ? allowed(key, concept.english).at(0) : undefined) ??
      likeliest(key, concept.english, pos === 'verb' ? verbForms : (word) => [word])?.word ??
      '';
    return {
      pos,
      frame,
      get usualFrame() {
        return (learned ??= pos === 'verb' ? learnedFrame(memory, this.english, frame) : frame);
      },
      namesThings: concept.modifier.length > 0,
      get synonyms() {
        return allowed(key, concept.english);
      },
      get english() {
        return (found ??= choose());
      },
    };
  }

  function guess(key: string, pos: 'verb' | 'adjective' | 'adverb'): Sense | undefined {
    const frameOf = (word: string) =>
      pos === 'verb' ? learnedFrame(memory, word, { transitive: true, intransitive: true }, true) : {};
    const own = chosen(key);
    if (own) return { pos, frame: frameOf(own), english: own };
    const glosses = targets(key, ({ origin }) => origin === 'dictionary').filter((gloss) =>
      /^[a-z]+(?:[ -][a-z]+){0,2}$/.test(gloss),
    );
    const learned = renderings(key)
      .slice(0, 3)
      .map((each) => each.english);
    const candidates =
      pos === 'verb'
        ? [...glosses, ...learned].flatMap(bareVerb)
        : [...glosses, ...learned.filter((words) => /^[a-z-]+$/.test(words) && !english.isStopWord(words))];
    const best = likeliest(key, candidates, pos === 'verb' ? verbForms : (word) => [word, toAdverb(word)]);
    return best && { pos, frame: frameOf(best.word), english: best.word, guessed: best.uses < SURE_USES };
  }

  const senses = remember((key) => vocabulary.senses(key).map((concept) => senseOf(key, concept)), KEPT);
  const guesses = remember(
    (both) => guess(both.slice(both.indexOf(' ') + 1), both.split(' ')[0] as 'verb') ?? null,
    KEPT,
  );
  return {
    senses: (key) => (vocabulary.has(key) ? senses(key) : NO_SENSES),
    guess: (key, pos) => guesses(`${pos} ${key}`) ?? undefined,
    shareInNames: remember((key) => {
      const seen = renderings(key).filter((each) => each.english);
      const total = seen.reduce((sum, { count }) => sum + count, 0);
      const inNames = seen.reduce((sum, { places }) => sum + places.head + places.modifier, 0);
      return total < ENOUGH_USES ? undefined : (inNames + 1) / (total + 2);
    }, KEPT),
    standing(key) {
      if (!sources.storedKeys.find(key)) return undefined;
      const { options } = sources.lookUp(key);
      return options.some(isFirm)
        ? 'firm'
        : options.some(({ origin }) => origin === 'learned')
          ? 'learned'
          : undefined;
    },
  };
}
