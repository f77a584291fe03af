// What a parser of any source language builds, and `realise` turns into English. It is in the English order, but
// leaves articles, number, agreement and the forms of verbs open.
import type { Span } from '../../../../shared/text.ts';

/** English that is written as it stands. A punctuation mark is one too. */
export interface Words {
  kind: 'words';
  /** Empty for a source word that English does without. */
  text: string;
  /** What it translates, in the source as written. */
  from?: Span;
  guessed?: boolean;
  /** Whether `text` is source text that could not be placed. */
  open?: boolean;
}

/** A source term, whose English is the first that the term suggestions have for it. */
export interface Name {
  kind: 'name';
  source: string;
  from: Span;
}

export interface Noun {
  kind: 'noun';
  head: Name | Words;
  /** "a" is fitted to the next word, and left out before a plural or a mass noun. */
  determiner?: Words;
  /** Where there is no determiner. If not set, it is "a" at the first mention and "the" later. */
  article?: 'a' | 'the' | 'none';
  plural?: boolean;
  /** Between the determiner and the head. */
  before?: Phrase[];
  signs?: Words;
  /** "of the rod", a relative clause. */
  after?: Phrase[];
}

export interface Verb {
  kind: 'verb';
  /** In the bare form: "be", "connect", "fold back", "fixedly connect". */
  head: Words;
  passive?: boolean;
  /** It shows only in a finite clause. */
  past?: boolean;
  /** Its text is "not". */
  negation?: Words;
  /** "can", "may", "must". */
  modal?: Words;
  /** Before the verb, and after "is". */
  adverbs?: Phrase[];
  /** The object and all else that follows. */
  after?: Phrase[];
}

/** "is connected", "being connected", "connected", "to be connected", "be connected", "that is connected". */
export type Form = 'finite' | 'gerund' | 'participle' | 'infinitive' | 'bare' | 'relative';

/** Gives its form to the verbs of `predicate`. Without a subject they agree with the last one, or the noun before. */
export interface Clause {
  kind: 'clause';
  form: Form;
  subject?: Phrase;
  predicate: Phrase;
}

/** Of nouns, verbs or clauses. */
export interface List {
  kind: 'list';
  items: Phrase[];
  /** "and", "or", "and/or". */
  joiner: Words;
  /** For the elements of a claim. */
  semicolons?: boolean;
}

export interface Sequence {
  kind: 'sequence';
  parts: Phrase[];
}

export type Phrase = Words | Noun | Verb | Clause | List | Sequence;

export const words = (text: string, from?: Span): Words => ({ kind: 'words', text, from });
export const openWords = (source: string, from: Span): Words => ({ ...words(source, from), open: true });

type Part = Phrase | string | undefined | false;

/** One after another. A string is English that translates no source word. */
export const sequence = (...parts: Part[]): Sequence => ({
  kind: 'sequence',
  parts: parts.flatMap((part) => (!part ? [] : typeof part === 'string' ? words(part) : part)),
});

export const clause = (form: Form, predicate: Phrase, subject?: Phrase): Clause => ({
  kind: 'clause',
  form,
  subject,
  predicate,
});

export const list = (items: Phrase[], joiner = words('and')): List => ({ kind: 'list', items, joiner });

/** Changes the nouns that head a phrase: itself, or the items of a list. */
export function mapNouns(phrase: Phrase, change: (noun: Noun) => Noun): Phrase {
  if (phrase.kind === 'list') return { ...phrase, items: phrase.items.map((item) => mapNouns(item, change)) };
  return phrase.kind === 'noun' ? change(phrase) : phrase;
}

/** Gives an article to the nouns that have none yet. */
export const withArticle = (phrase: Phrase, article: Noun['article']) =>
  mapNouns(phrase, (noun) => (noun.article ? noun : { ...noun, article }));

/** A noun or verb with more after it. */
export const followedBy = (phrase: Phrase, ...more: Phrase[]): Phrase =>
  phrase.kind === 'noun' || phrase.kind === 'verb'
    ? { ...phrase, after: [...(phrase.after ?? []), ...more] }
    : sequence(phrase, ...more);

/** "A lamp, comprising: a base; and a shade, wherein the shade is red" */
export const claim = (preamble: Phrase, elements: Phrase[], wherein: Phrase[] = [], from?: Span): Phrase =>
  sequence(
    withArticle(preamble, 'a'),
    elements.length > 0 &&
      sequence(',', words('comprising', from), elements.length > 1 && ':', {
        ...list(elements.map((element) => withArticle(element, 'a'))),
        semicolons: true,
      }),
    wherein.length > 0 && sequence(',', 'wherein', list(wherein)),
  );
