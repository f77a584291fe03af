import type { SourceLang } from '../../../shared/text.ts';
import { remember } from '../remember.ts';

/** How often each outcome was seen in one context. */
export interface Counts {
  total: number;
  of: ReadonlyMap<string, number>;
}

/** Where a phrase's English stood: before the noun that it describes, at the end of a noun phrase, or elsewhere. */
export type Place = 'modifier' | 'head' | 'free';

/** One way in which the memory has translated a source phrase. */
export interface Rendering {
  /** Empty where the phrase was left untranslated. */
  english: string;
  count: number;
  places: Record<Place, number>;
  /** The English words that stood before it. */
  before: Map<string, number>;
}

const ofInitial = remember((letter) => ` ${letter.toLowerCase()}`);

/** The stored contexts. Changing them needs a migration. */
export const contexts = {
  initial: (word: string) => ofInitial(word[0]),
  afterOne: (word: string) => word,
  afterTwo: (first: string, second: string) => `${second} ${first}`,
  phrase: (lang: SourceLang, key: string) => `${lang}:${key}`,
};

const PLACES: Record<string, Place> = { m: 'modifier', h: 'head', f: 'free' };
export const writeRendering = (place: Place, before: string, english: string) =>
  `${english}\t${place[0]}${before}`;

function readRenderings({ of }: Counts): Rendering[] {
  const renderings = new Map<string, Rendering>();
  for (const [outcome, count] of of) {
    const tab = outcome.indexOf('\t');
    const [english, before] = [outcome.slice(0, tab), outcome.slice(tab + 2)];
    let rendering = renderings.get(english);
    if (!rendering) {
      rendering = { english, count: 0, places: { modifier: 0, head: 0, free: 0 }, before: new Map() };
      renderings.set(english, rendering);
    }
    rendering.count += count;
    rendering.places[PLACES[outcome[tab + 1]]] += count;
    if (before) rendering.before.set(before, (rendering.before.get(before) ?? 0) + count);
  }
  return [...renderings.values()].sort((a, b) => b.count - a.count);
}

const CONTEXTS_KEPT = 50_000;

/** What the memory shows of English word sequences and of the translations of short source phrases. */
export function createPhraseModel(read: (context: string) => Counts) {
  const counts = remember(read, CONTEXTS_KEPT);
  const renderings = remember((context) => readRenderings(read(context)), CONTEXTS_KEPT);
  return {
    /** The words that have the same first letter. */
    withInitial: (word: string) => counts(contexts.initial(word)),
    frequency: remember((word) => (word && counts(contexts.initial(word)).of.get(word)) || 0, CONTEXTS_KEPT),
    /** Roughly: about one word in twelve of a patent is "the". */
    wordCount: () => 12 * (counts(contexts.initial('the')).of.get('the') ?? 0) + 1000,
    afterOne: (word: string) => counts(contexts.afterOne(word)),
    afterTwo: (first: string, second: string) => counts(contexts.afterTwo(first, second)),
    /** Commonest first. */
    renderings: (lang: SourceLang, key: string) => renderings(contexts.phrase(lang, key)),
  };
}

export type PhraseModel = ReturnType<typeof createPhraseModel>;
