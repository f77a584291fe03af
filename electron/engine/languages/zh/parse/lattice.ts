// Every way to read the words of a clause.
import { stripTags } from '../../../../../shared/markup.ts';
import { type Span, textAt } from '../../../../../shared/text.ts';
import { narrow } from '../../../text/narrow.ts';
import type { Edge } from '../../common/chart.ts';
import type { ParseInput, Sense } from '../../common/parsing.ts';
import { type Noun, type Phrase, withArticle, type Words, words } from '../../common/tree.ts';
import { phraseRole } from '../../en/set-phrases.ts';
import { determiners } from '../determiners.ts';
import { GRAMMAR_WORDS } from './base/grammar-words.ts';
import { plain, predicate, type Reading, verbal } from './base/reading.ts';
import { GRAMMAR_VERBS, MORE_DETERMINERS, OUTSIDE_NAMES, PROPERTY } from './base/word-classes.ts';
import { NameFinder, regionPreposition } from './names.ts';
import {
  BARE_SIGN,
  BEFORE_UNIT,
  CLAIMS,
  claimsEnglish,
  COUNT,
  countEnglish,
  FIGURE,
  FORMULA,
  LETTER_COUNT,
  ORDERED_SET,
  QUANTITY,
} from './patterns.ts';

export type Leaf = Edge<Reading>;

const LONGEST_WORD = 14;
const COSTS = { word: 1, shortVerb: 1.5, guessed: 1.9, shortGuess: 3.2, verbAsNoun: 0.3 };
/** A comma is inside a chunk only where it parts a subject from its verb. */
const SKIPPED = /[ ,"「」『』《》]/;
const CLOSED_WORDS = new Set(
  [GRAMMAR_WORDS, determiners.english, MORE_DETERMINERS, GRAMMAR_VERBS].flatMap((table) => [...table.keys()]),
);

export class Lattice {
  readonly #input: ParseInput;
  readonly #text: string;
  readonly #names: NameFinder;

  constructor(input: ParseInput) {
    this.#input = input;
    this.#text = input.folded.text;
    this.#names = new NameFinder(input);
  }

  cutCost = (start: number, end: number) => this.#names.cutCost(start, end);

  /** English for a stretch of the folded text. */
  words = (english: string, start: number, end: number): Words =>
    words(english, this.#input.folded.original(start, end));

  written = (start: number, end: number) =>
    stripTags(textAt(this.#input.source, this.#input.folded.original(start, end)));

  /** Figures and Latin letters as the source has them, in half width. */
  asWritten = (start: number, end: number) =>
    this.words(narrow(this.written(start, end)).replaceAll('、', ', '), start, end);

  #match(pattern: RegExp, start: number, limit: number): RegExpExecArray | undefined {
    pattern.lastIndex = start;
    const found = pattern.exec(this.#text);
    return found && start + found[0].length <= limit ? found : undefined;
  }

  /** `asides` are brackets whose text has been parsed already. */
  leaves(span: Span, asides: readonly (Span & { phrase: Phrase })[]): Leaf[] {
    const leaves: Leaf[] = [];
    const add = (kind: string, start: number, end: number, cost: number, value: Reading, doubt = 0) => {
      while (end < span.end && SKIPPED.test(this.#text[end])) end++;
      if (cost < Infinity) leaves.push({ kind, start, end, cost, value, doubt, parts: [] });
    };
    const closed = [...this.#input.signs, ...asides].filter(
      ({ start, end }) => start >= span.start && end <= span.end,
    );
    const isFree = (at: number) => !closed.some(({ start, end }) => start <= at && at < end);
    for (const each of closed) {
      const { start, end } = each;
      if ('phrase' in each) add('ASIDE', start, end, 0, plain(each.phrase));
      else
        add('SIGN', start, end, 0, {
          ...plain(this.words(each.english, start, end)),
          plural: each.count > 1,
        });
    }
    for (let start = span.start; start < span.end; start++) {
      // 没有 must not be read as 没 and the verb 有.
      if (!isFree(start) || (this.#text.startsWith('没有', start - 1) && start > 0)) continue;
      this.#addPatterns(start, span.end, (kind, length, cost, value) =>
        add(kind, start, start + length, cost + this.#names.cutCost(start, start + length), value),
      );
      for (let end = start + 1; end <= Math.min(span.end, start + LONGEST_WORD); end++)
        if (this.#isWord(start, end))
          this.#addWord(start, end, (kind, cost, value, doubt) =>
            add(kind, start, end, cost + this.#names.cutCost(start, end), value, doubt),
          );
    }
    for (const { start, end, cost, doubtful } of this.#names.find(span)) {
      if (!isFree(start) || !isFree(end - 1)) continue;
      const key = this.#text.slice(start, end);
      const { from } = this.words('', start, end);
      const noun: Noun = {
        kind: 'noun',
        head: { kind: 'name', source: this.written(start, end), from: from! },
      };
      // Letters alone name a value or a substance, and take no article.
      if (!/\p{sc=Han}/u.test(key) && (key.length < 3 || /\d/.test(key) || this.#text[end] === '为'))
        noun.article = 'none';
      const region = regionPreposition(key);
      const reading = { ...plain(noun, key), preposition: region ? words(region) : undefined };
      const isAction =
        key.length > 1 && this.#input.lexis.senses(key.slice(-2)).some(({ pos }) => pos === 'verb');
      const name = region
        ? this.#region(reading, start, end)
        : { ...reading, isAction, known: this.#names.isKnown(key, start) };
      add('NAME', start, end, cost, name, doubtful ? 0.5 : 0);
      if (region && key.length > 1 && !determiners.english.has(key.slice(0, 2)))
        add('REGION', start, end, Math.min(cost, key.length > 2 ? 1.6 : 0.9), name);
      if (PROPERTY.test(key) && key.length > 1 && key.length < 7) add('PROPERTY', start, end, cost, reading);
    }
    return leaves;
  }

  /** 多个孔 for the second time is "the plurality of holes". */
  #again(determiner: string, start: number, end: number): string {
    const phrase = /^\p{sc=Han}{2,5}/u.exec(
      this.#text.slice(end).split(/[的与和、]|用于|包括|分别|均/, 1)[0],
    )?.[0];
    const isRepeated = phrase && this.#names.isKnown(this.#text.slice(start, end) + phrase, start);
    return isRepeated ? determiner.replace(/^a (?=plurality|pair)|^(?=two|three|four)/, 'the ') : determiner;
  }

  /** "one end", "both sides", "the top" */
  #region(name: Reading, start: number, end: number): Reading {
    const counted = /^(另一|一|两|二)(?=.)/.exec(name.key)?.[0];
    if (!counted)
      return /[壁面]$|^第|..端$/.test(name.key) ? name : { ...name, phrase: withArticle(name.phrase, 'the') };
    const cut = start + counted.length;
    const english = counted === '一' ? 'one' : counted === '另一' ? 'the other' : 'two';
    const head = {
      kind: 'name',
      source: this.written(cut, end),
      from: this.words('', cut, end).from!,
    } as const;
    return {
      ...name,
      phrase: { kind: 'noun', head, determiner: this.words(english, start, cut), plural: english === 'two' },
    };
  }

  #addPatterns(
    start: number,
    limit: number,
    add: (kind: string, length: number, cost: number, value: Reading) => void,
  ): void {
    const read = (
      pattern: RegExp,
      kind: string,
      cost: number,
      english?: (found: RegExpExecArray) => string,
    ) => {
      const found = this.#match(pattern, start, limit);
      if (!found) return;
      const end = start + found[0].length;
      add(
        kind,
        found[0].length,
        cost,
        plain(english ? this.words(english(found), start, end) : this.asWritten(start, end), found[0]),
      );
    };
    read(QUANTITY, 'QUANTITY', COSTS.word, ([found]) =>
      this.asWritten(start, start + found.length)
        .text.replace(/ ?~ ?/g, found.includes('-') ? ' to ' : '-')
        .replace(BEFORE_UNIT, ' '),
    );
    read(LETTER_COUNT, 'QUANTITY', 0.5);
    read(FORMULA, 'FORMULA', COSTS.word);
    read(BARE_SIGN, 'NUMBER', COSTS.word);
    read(FIGURE, 'FIXED', 0.5, ([, number]) => `FIG. ${number.toUpperCase()}`);
    read(CLAIMS, 'CLAIMS', 0, claimsEnglish);
    const count = this.#match(COUNT, start, limit);
    if (count && (count[4] || !/[多数几]/.test(count[3]))) {
      const [english, plural] = countEnglish(count);
      const reading = plain(
        this.words(this.#again(english, start, start + count[0].length), start, start + count[0].length),
        count[0],
      );
      add('DETERMINER', count[0].length, count[4] ? 0.6 : 1.6, { ...reading, plural });
    }
    const ordinal = this.#input.ordinalAt(start);
    if (ordinal && start + ordinal.length < limit)
      add('ORDINAL', ordinal.length, 0.2, plain(this.words(ordinal.english, start, start + ordinal.length)));
    const set = this.#match(ORDERED_SET, start, limit);
    if (set) {
      const article = this.#names.isKnown(set[0], start) ? 'the' : 'a';
      const unit = set[1] === '组' ? 'set' : set[1] === '对' ? 'pair' : 'row';
      const english = `${article} ${ordinal?.english} ${unit} of`;
      add('DETERMINER', set[0].length, 0.4, {
        ...plain(this.words(english, start, start + set[0].length), set[0]),
        plural: true,
      });
    }
    const shape = this.#match(/([a-z十工])字?[形型状]/y, start, limit);
    if (shape && /[a-z]/.test(shape[1]))
      add(
        'ADJECTIVE',
        shape[0].length,
        1,
        plain(this.words(`${shape[1].toUpperCase()}-shaped`, start, start + shape[0].length)),
      );
  }

  /** What is added to a verb that is seldom one. 内设 is more often a place word and a verb. */
  #asVerb(key: string): number {
    const share = key.length > 1 ? this.#input.lexis.shareInNames(key) : undefined;
    return (
      (/^[内外上]/.test(key) ? 1.2 : 0) +
      (share === undefined ? 0 : Math.max(0, -Math.log(1 - share) - 0.4) / 2)
    );
  }

  #isWord(start: number, end: number): boolean {
    const key = this.#text.slice(start, end);
    return (
      CLOSED_WORDS.has(key) ||
      this.#input.lexis.senses(key).length > 0 ||
      this.#names.words.get(start)?.key === key
    );
  }

  #addWord(
    start: number,
    end: number,
    add: (kind: string, cost: number, value: Reading, doubt?: number) => void,
  ): void {
    const key = this.#text.slice(start, end);
    const { lexis } = this.#input;
    const word = (english: string, guessed?: boolean) =>
      plain({ ...this.words(english, start, end), guessed }, key);
    const verb = ({ english, frame, usualFrame = frame, guessed }: Omit<Sense, 'pos'>) =>
      verbal(predicate({ ...this.words(english, start, end), guessed }, key, usualFrame));

    for (const { kind, english } of GRAMMAR_WORDS.get(key) ?? [])
      add(kind, kind === 'DE' || (kind === 'ADVERB' && key[0] === '可') ? 0.3 : COSTS.word, word(english));
    const known = determiners.english.get(key);
    const [determiner, plural] = MORE_DETERMINERS.get(key) ?? [known?.english, known?.plural];
    if (determiner)
      add('DETERMINER', determiner === 'no' ? 2.2 : key.length === 1 && key !== '该' ? 0.9 : 0.5, {
        ...word(this.#again(determiner, start, end)),
        plural,
      });
    const fixedVerb = GRAMMAR_VERBS.get(key);
    if (fixedVerb) add('VERB', COSTS.word - 0.01, verb({ english: fixedVerb[0], frame: fixedVerb[1] }));

    const senses = lexis.senses(key);
    // 设有 is read as 设 and 有, like any other verb that holds something.
    const holds = /[^含具]有$/.test(key);
    const isNounToo = senses.some(({ pos }) => pos === 'noun');
    for (const sense of senses) {
      if (sense.pos === 'noun' || !sense.english) continue;
      const { pos, english, frame } = sense;
      const cost =
        (key.length === 1 && key !== '设' ? COSTS.shortVerb : COSTS.word) +
        (isNounToo ? COSTS.verbAsNoun : 0);
      if (pos === 'verb' && !fixedVerb && !holds) add('VERB', cost + this.#asVerb(key), verb(sense));
      else if (pos === 'adjective' && !/^[上下前后左右内外中]$/.test(key))
        add('ADJECTIVE', cost, { ...word(english), frame });
      else if (pos === 'adverb') add('ADVERB', COSTS.word + 0.01, word(english));
      else if (pos === 'phrase') {
        const role = phraseRole(english);
        if (role === 'adverbial' && !GRAMMAR_WORDS.get(key)?.some(({ kind }) => kind === 'SUCH_AS'))
          add('ADVERBIAL', 0.8, word(english));
        if (role === 'noun')
          add(
            'FIXED',
            0.8,
            plain({ kind: 'noun', head: this.words(english, start, end), article: 'none' }, key),
          );
      }
    }

    const tagged = this.#names.words.get(start);
    if (
      tagged?.key !== key ||
      GRAMMAR_WORDS.has(key) ||
      fixedVerb ||
      OUTSIDE_NAMES.has(key) ||
      holds ||
      senses.length > 0
    )
      return;
    if (/[于在到给]$/.test(key) && lexis.senses(key.slice(0, -1)).length > 0) return;
    for (const pos of ['verb', 'adjective', 'adverb'] as const) {
      const sense =
        (tagged.pos === pos || (pos === 'verb' && tagged.pos === 'noun')) && lexis.guess(key, pos);
      if (!sense) continue;
      const cost = (key.length === 1 ? COSTS.shortGuess : COSTS.guessed) + (tagged.pos === pos ? 0 : 1);
      add(pos.toUpperCase(), cost, pos === 'verb' ? verb(sense) : word(sense.english, sense.guessed), 0.2);
    }
  }
}
