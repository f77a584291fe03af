import { indefiniteArticle } from '../../../../shared/articles.ts';
import {
  type Clause,
  type Form,
  type List,
  type Name,
  type Noun,
  openWords,
  type Phrase,
  type Verb,
  type Words,
  words,
} from '../common/tree.ts';
import { inflect } from './inflect.ts';
import { isPlural, toPlural } from './number.ts';

/** The English of a name. */
export interface Term {
  english: string;
  guessed: boolean;
  /** It takes no "a" and has no plural. */
  mass: boolean;
  /** How likely it is to be wrong: 0 for a known term, and about 1 for a guess. */
  doubt?: number;
  /** The next suggestion, for where a neighbour has the same English. */
  other?: string;
}

export interface Discourse {
  term: (name: Name, signs?: string) => Term | undefined;
  /** A name with no English, cut so that some of its parts have. */
  parts?(name: Name): Name[];
  /** A chance to choose another verb. */
  verb?(head: Words): Words;
  /** Whether the reader has met the name. Asking counts as a mention. */
  mention(name: Name): boolean;
}

interface Agreement {
  form: Form;
  plural: boolean;
}

const FINITE: Agreement = { form: 'finite', plural: false };
const SUBJECT: Agreement = { ...FINITE };
/** It becomes "an" once the next word is known. */
const INDEFINITE = 'a\u200b';
const MODALS_UNTENSED: Record<string, string | undefined> = { can: 'be able to', must: 'have to' };

const hasOwnDeterminer = (name: string) => /^(?:one|both|the) /.test(name);

class Realiser {
  readonly written: Words[] = [];
  readonly #discourse: Discourse;
  /** A finite clause without a subject goes on from the last that had one. */
  #isSubjectPlural = false;
  /** The last name written, while nothing but a comma or "and" has followed it. */
  #neighbour?: { source: string; english: string };

  constructor(discourse: Discourse) {
    this.#discourse = discourse;
  }

  #say(text: string, like?: Words): void {
    this.written.push({ ...(like ?? words('')), text });
  }

  #all(phrases: readonly Phrase[] | undefined, agreement: Agreement): void {
    for (const phrase of phrases ?? []) this.phrase(phrase, agreement);
  }

  /** Writes a phrase, and tells whether it is a plural subject. */
  phrase(phrase: Phrase, agreement: Agreement): boolean {
    if (phrase.kind === 'noun') return this.#noun(phrase, agreement === SUBJECT);
    if (phrase.kind === 'list') return this.#list(phrase, agreement);
    if (phrase.kind === 'sequence') {
      // A clause that is set after a plural noun or list agrees with it.
      let plural = false;
      for (const part of phrase.parts)
        plural = this.phrase(part, { ...agreement, plural: plural || agreement.plural }) || plural;
      return plural;
    }
    this.#neighbour = phrase.kind === 'words' && phrase.text === ',' ? this.#neighbour : undefined;
    if (phrase.kind === 'words') this.written.push(phrase);
    else if (phrase.kind === 'verb') this.#verb(phrase, agreement);
    else this.#clause(phrase, agreement);
    return false;
  }

  #head({ head, signs }: Noun): Words & { mass?: boolean } {
    if (head.kind === 'words') return head;
    const term = this.#discourse.term(head, signs?.text);
    if (!term) return openWords(head.source, head.from);
    // 方法、装置及设备 are not "a method, device and device".
    const isEcho = this.#neighbour?.english === term.english && this.#neighbour.source !== head.source;
    return {
      ...words((isEcho && term.other) || term.english, head.from),
      guessed: term.guessed,
      mass: term.mass,
    };
  }

  #noun(noun: Noun, isSubject: boolean): boolean {
    const isUnknown = noun.head.kind === 'name' && !this.#discourse.term(noun.head, noun.signs?.text);
    const parts = (isUnknown && this.#discourse.parts?.(noun.head as Name)) || [noun.head];
    const { mass, ...head } = this.#head({ ...noun, head: parts.at(-1)! });
    const isKnown = noun.head.kind === 'name' && this.#discourse.mention(noun.head);
    // "different regions"
    const isSeveral = noun.plural === true || (!noun.determiner && /^different /.test(head.text));
    const text = isSeveral && !mass && !head.open ? toPlural(head.text) : head.text;
    const plural = (isSeveral && !mass) || isPlural(text);
    // "The plurality of holes" were introduced before.
    const determiner = noun.determiner?.text.replace(
      /^a(?= (?:plurality|pair) )/,
      isKnown && isSubject && noun.article !== 'a' ? 'the' : 'a',
    );
    const article = determiner ?? (hasOwnDeterminer(text) ? 'none' : noun.article) ?? (isKnown ? 'the' : 'a');
    const indefinite = plural || mass ? '' : INDEFINITE;
    this.#say(article === 'a' ? indefinite : article === 'none' ? '' : article, noun.determiner);
    this.#all(noun.before, { form: 'participle', plural });
    for (const part of parts.slice(0, -1)) this.written.push(this.#head({ kind: 'noun', head: part }));
    this.#say(text, head);
    this.#neighbour =
      noun.head.kind === 'name' ? { source: noun.head.source, english: head.text } : undefined;
    if (noun.signs) this.written.push(noun.signs);
    this.#all(noun.after, { form: 'participle', plural });
    return plural;
  }

  #list({ items, joiner, semicolons }: List, agreement: Agreement): boolean {
    let plural = false;
    items.forEach((item, i) => {
      if (i > 0 && (semicolons || items.length > 2)) this.#say(semicolons ? ';' : ',');
      if (i > 0 && i === items.length - 1) this.written.push(joiner);
      plural = this.phrase(item, agreement);
    });
    return plural || (items.length > 1 && joiner.text === 'and' && items[0].kind !== 'verb');
  }

  #clause({ form, subject, predicate }: Clause, outer: Agreement): void {
    if (form === 'relative') this.#say('that');
    const plural = subject
      ? this.phrase(subject, SUBJECT)
      : form === 'finite'
        ? this.#isSubjectPlural
        : outer.plural;
    if (form === 'infinitive') this.#say('to');
    this.phrase(predicate, { form, plural });
    if (form === 'finite') this.#isSubjectPlural = plural;
  }

  #verb(verb: Verb, { form, plural }: Agreement): void {
    const { negation, modal, passive } = verb;
    const head = this.#discourse.verb?.(verb.head) ?? verb.head;
    const isCopula = !passive && /^be\b/.test(head.text);
    const main = passive && !head.open ? inflect(head.text, 'past participle') : head.text;
    const needsTense = form === 'participle' && (modal !== undefined || (negation && !passive && !isCopula));
    if (needsTense) this.#say('that');
    const isFinite = needsTense || form === 'finite' || form === 'relative';
    const present = plural ? 'plural' : 'singular';
    const finite = verb.past && form === 'finite' ? (plural ? 'past plural' : 'past') : present;
    const tense = isFinite ? finite : form === 'gerund' || form === 'participle' ? 'ing' : 'bare';
    const not = () => negation && this.written.push(negation);
    // "also does not turn": after the negation, "also" would say something else.
    const isEarly = (adverb: Phrase) =>
      negation !== undefined && adverb.kind === 'words' && adverb.text === 'also';
    this.#all(verb.adverbs?.filter(isEarly), FINITE);
    const adverbs = () =>
      this.#all(
        verb.adverbs?.filter((adverb) => !isEarly(adverb)),
        FINITE,
      );
    const untensed = modal && tense === 'ing' ? MODALS_UNTENSED[modal.text] : undefined;

    if (modal && (isFinite || untensed)) {
      if (untensed) not();
      const isOneWord = isFinite && negation && modal.text === 'can';
      this.#say(untensed ? inflect(untensed, 'ing') : isOneWord ? 'cannot' : modal.text, modal);
      if (isOneWord) this.#say('', negation);
      else if (!untensed) not();
      if (passive) this.#say('be');
      adverbs();
      this.#say(main, head);
    } else {
      // "to be able to turn" is said by "to turn".
      if (modal) this.#say('', modal);
      if (!isFinite) not();
      if (passive || isCopula) {
        if (form !== 'participle' || needsTense) this.#say(inflect('be', tense));
        if (isFinite) not();
        adverbs();
        this.#say(passive ? main : main.replace(/^be ?/, ''), head);
      } else {
        const needsDo = isFinite && negation;
        if (needsDo) this.#say(inflect('do', tense));
        if (isFinite) not();
        adverbs();
        this.#say(needsDo || head.open ? main : inflect(main, tense), head);
      }
    }
    this.#all(verb.after, { form: 'participle', plural });
  }
}

/** The English of a tree, in order. Words with no text are kept, since they account for their source. */
export function realise(phrase: Phrase, discourse: Discourse): Words[] {
  const realiser = new Realiser(discourse);
  realiser.phrase(phrase, FINITE);
  return realiser.written.map((each, i, all) =>
    each.text === INDEFINITE
      ? { ...each, text: indefiniteArticle(all.slice(i + 1, i + 9).find(({ text }) => text)?.text ?? '') }
      : each,
  );
}
