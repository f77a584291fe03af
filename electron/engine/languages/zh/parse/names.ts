// Where a name may stand, and what it costs to read one there.
import type { Span } from '../../../../../shared/text.ts';
import { LATIN_RUN } from '../../../text/token.ts';
import type { ParseInput } from '../../common/parsing.ts';
import { GRAMMAR_WORDS } from './base/grammar-words.ts';
import {
  GENERAL_HEADS,
  NO_REGIONS,
  NUMBERED,
  OPERATION,
  OUTSIDE_NAMES,
  REGIONS,
  SELDOM_IN_NAMES,
} from './base/word-classes.ts';
import { swallowsGrammar } from './swallowed-grammar.ts';

/** A word as part of a name: its cost there, and what is added where it comes first or last. */
interface Piece {
  end: number;
  cost: number;
  last: number;
  notFirst: number;
}

export interface NameSpan extends Span {
  cost: number;
  /** Whether it holds a verb, and nothing else shows that it is a name. */
  doubtful: boolean;
}

/** Set by judgement. A word of the grammar costs 1. */
const COSTS = {
  noun: 1,
  shortNoun: 1.2,
  strangeNoun: 1.4,
  adjective: 1.3,
  verb: 1.9,
  plainVerb: 2.5,
  seldom: 4,
  character: 2.8,
  adjectiveLast: 2.6,
  verbLast: 1.2,
  placeInside: 2,
  placeLast: 4,
  loneCharacter: 1.2,
  loneHead: 1,
  knownWord: 3,
  action: 0.45,
  firm: 0.2,
  cutShort: 2,
};
const MOST_FOR_A_CHARACTER = 1.4;
const LONGEST_WORD = 8;
const LONGEST_NAME = 18;
const LATIN = new RegExp(
  `(?:${LATIN_RUN.source}|[α-ω])(?:[-/+_.']?(?:${LATIN_RUN.source}|[α-ω])| [a-z\\d]+|,\\d(?=[-,]))*'*[-+]?`,
  'y',
);
const OPENS_NAME = /(?:所述|该|包括|包含|[有一个种、和与及的之于在])$/;
const CLOSES_NAME = /^(?: ?[(\d]|[、,。;和与及的之]|包括|包含|用于|$)/;
const DETERMINED = /(?:^|所述|[该本的之个种一、和及与或,;])$/;
/** The segmenter's words may end in a grammar word: 设于, 发送给. */
const GLUED = /[的于在了有给到至]$/;
/** Words that may as well be a place word or a verb with what follows: 内设, 设有, 上面. */
const CUT_BY_GRAMMAR = /^[上下内外中间对相].|[有上下内中于]$/;
const NEGATION = /没有|无法|不能|不会/;
const MOVES = /..(?:旋转|[转移运滑摆滚振]动)$/;
const LEADS_TO_MOTION = /(?:[绕沿]着?|[驱带推]动|相对于?)(?:所述|该)?$/;
const MOST_SIGHTINGS = 12;
const PLACE_CHARACTER = /^[上下内外中前后左右间处里]$/;

export const regionPreposition = (key: string) =>
  NO_REGIONS.test(key) ? undefined : REGIONS.find(([pattern]) => pattern.test(key))?.[1];

export class NameFinder {
  readonly #input: ParseInput;
  readonly #text: string;
  readonly #document: string;
  /** The segmenter's words, by their start. */
  readonly words = new Map<number, { key: string; pos: string }>();
  /** How much it costs to cut at a place inside a word: more where the vocabulary knows it too. */
  readonly #insideWord = new Map<number, number>();
  readonly #insideLatin = new Set<number>();

  constructor(input: ParseInput) {
    this.#input = input;
    this.#text = input.folded.text;
    this.#document = `${input.before}\n${this.#text}\n${input.after}`;
    let at = 0;
    for (const token of input.tokens) {
      at = Math.max(at, this.#text.indexOf(token.key, at));
      this.words.set(at, token);
      const { key } = token;
      const isKnown = input.lexis.senses(key).some(({ pos }) => pos !== 'phrase') || GRAMMAR_WORDS.has(key);
      for (let i = 1; i < key.length; i++) {
        if (/^[a-z\d]/.test(key)) this.#insideLatin.add(at + i);
        // 一下盖 is a lower cover.
        else if (key.startsWith('一下') && i === 1) continue;
        else if (isKnown) this.#insideWord.set(at + i, CUT_BY_GRAMMAR.test(key) ? 1 : COSTS.knownWord);
        else if (!GLUED.test(key) || input.lexis.senses(key.slice(0, i)).length === 0)
          this.#insideWord.set(at + i, 1);
      }
      at += token.key.length;
    }
  }

  /** The cost of cutting the segmenter's words: high for a single character, which can be found in anything. */
  cutCost(start: number, end: number): number {
    if (this.#insideLatin.has(start) || this.#insideLatin.has(end)) return Infinity;
    const cuts = (this.#insideWord.get(start) ?? 0) + (this.#insideWord.get(end) ?? 0);
    return cuts * (end - start === 1 ? 0.7 : 0.4);
  }

  #piece(start: number, end: number): Omit<Piece, 'end'> | undefined {
    const key = this.#text.slice(start, end);
    const senses = this.#input.lexis.senses(key);
    const word = this.words.get(start);
    const tagged = word?.key === key ? word.pos : undefined;
    if (key.length > 1 && senses.length === 0 && !tagged && !SELDOM_IN_NAMES.has(key)) return undefined;
    if (OUTSIDE_NAMES.has(key) || !/^\p{sc=Han}+$/u.test(key)) return undefined;
    // The dictionary would make a logic gate of 或非.
    if (key.includes('或') && senses.length === 0) return undefined;
    const kinds = new Set<string>(senses.map(({ pos }) => pos));
    const piece = (cost: number, last = 0, notFirst = 0) => ({ cost, last, notFirst });
    if (PLACE_CHARACTER.test(key)) return piece(COSTS.adjective, COSTS.placeLast, COSTS.placeInside);
    if (SELDOM_IN_NAMES.has(key)) return piece(COSTS.seldom);
    if (kinds.has('noun') || kinds.has('suffix')) {
      const cost = key.length === 1 ? COSTS.shortNoun : kinds.has('verb') ? COSTS.adjective : COSTS.noun;
      return piece(cost);
    }
    if (kinds.has('adjective') || kinds.has('prefix')) return piece(COSTS.adjective, COSTS.adjectiveLast);
    if (kinds.has('verb')) return piece(this.#verbCost(key), COSTS.verbLast);
    if (key.length === 1) return piece(COSTS.character);
    if (!tagged) return undefined;

    if (GRAMMAR_WORDS.has(key) || kinds.size > 0 || GLUED.test(key) || /^[的该其]/.test(key))
      return piece(COSTS.seldom);
    // 槽内 is one word to the segmenter.
    if (/[内中上里]$/.test(key)) return piece(COSTS.strangeNoun, COSTS.placeLast);
    if (tagged === 'verb') return piece(this.#verbCost(key), COSTS.verbLast);
    if (tagged === 'adjective') return piece(COSTS.strangeNoun + 0.2, COSTS.adjectiveLast);
    return piece(tagged === 'noun' ? COSTS.strangeNoun : COSTS.character);
  }

  #verbCost(key: string): number {
    const { lexis } = this.#input;
    const senses = lexis.senses(key);
    const usual =
      senses.length > 0 && !senses.some(({ namesThings }) => namesThings) ? COSTS.plainVerb : COSTS.verb;
    const share = lexis.shareInNames(key);
    return share === undefined || key.length === 1 ? usual : (usual + 1 - Math.log(share)) / 2;
  }

  #piecesAt(start: number, limit: number): Piece[] {
    const ordinal = this.#input.ordinalAt(start);
    if (ordinal) return [{ end: start + ordinal.length, cost: 0.2, last: 5, notFirst: 3 }];
    // 一号电机
    if (/^[一二三四五六七八九]号/.test(this.#text.slice(start, start + 2)))
      return [{ end: start + 2, cost: 0.2, last: 5, notFirst: 3 }];
    LATIN.lastIndex = start;
    if (!this.#insideLatin.has(start) && LATIN.test(this.#text)) {
      const end = Math.min(limit, LATIN.lastIndex);
      const isNumber = /^\d/.test(this.#text[start]) && !/[-d]$/.test(this.#text.slice(start, end));
      const shaped = /^字?[形型状]/.exec(this.#text.slice(end, end + 2))?.[0].length;
      return [
        { end, cost: isNumber ? COSTS.seldom : COSTS.noun, last: isNumber ? 2 : 0, notFirst: 0 },
        ...(shaped ? [{ end: end + shaped, cost: COSTS.noun, last: 1, notFirst: 0 }] : []),
      ];
    }
    if (/[-/ ·]/.test(this.#text[start])) return [{ end: start + 1, cost: 1, last: Infinity, notFirst: 0 }];
    const pieces: Piece[] = [];
    for (let end = start + 1; end <= Math.min(limit, start + LONGEST_WORD); end++) {
      const piece = this.#piece(start, end);
      if (piece) pieces.push({ ...piece, end, cost: piece.cost + this.cutCost(start, end) / 2 });
    }
    return pieces;
  }

  /** Whether the document has the same text elsewhere, between words that a name stands between. */
  #isNamedElsewhere(key: string, start: number): boolean {
    const own = this.#input.before.length + 1 + start;
    for (let at = -1, n = 0; n < MOST_SIGHTINGS && (at = this.#document.indexOf(key, at + 1)) >= 0; n++) {
      const [left, right] = [
        this.#document.slice(Math.max(0, at - 2), at),
        this.#document.substr(at + key.length, 2),
      ];
      if (at !== own && OPENS_NAME.test(left) && left !== '用于' && CLOSES_NAME.test(right)) return true;
    }
    return false;
  }

  /** Whether every mention of its sign has the same longer name: 按钮(4) where the text knows only 推动按钮(4). */
  #isCutShort(key: string, end: number): boolean {
    const sign = this.#text[end] === '(' && /^\([^()]*\)/.exec(this.#text.slice(end))?.[0];
    if (!sign) return false;
    const befores = this.#document.split(key + sign, MOST_SIGHTINGS).slice(0, -1);
    const more = befores[0]?.slice(-2) ?? '';
    return (
      befores.length > 1 &&
      /^\p{sc=Han}{2}$/u.test(more) &&
      !OPENS_NAME.test(more) &&
      befores.every((before) => before.endsWith(more)) &&
      befores.some((before) => /(?:所述|该|包括|[、有:;。])$/.test(before.slice(-4, -2)))
    );
  }

  /** Whether the words on both sides leave room for little but a name, whatever verbs it holds. */
  #isFramed(start: number, end: number): boolean {
    const [before, key, after] = [
      this.#text.slice(Math.max(0, start - 3), start),
      this.#text.slice(start, end),
      this.#text.slice(end, end + 4),
    ];
    if (/^(?:[一两该]|所述|上述|至少|多个)/.test(key) && !key.startsWith('一体')) return false;
    for (let at = start; at < end; at++) if (OUTSIDE_NAMES.has(this.words.get(at)?.key ?? '')) return false;
    return (
      (before.endsWith('一种') && !/^(?:可|带|含|具)/.test(key) && /^(?:$|[,、。(;及和与])/.test(after)) ||
      (/(?:属于|涉及)$/.test(before) && /^(?:技术)?领域/.test(after) && !key.endsWith('技术')) ||
      (/进行了?$/.test(before) && key.length < 7 && OPERATION.test(key)) ||
      ((/(?:包括|包含|有|[)\p{sc=Han}]、)$/u.test(before) ||
        (/(?:通过|经)$/.test(before) && !this.isKnown(key.slice(2), start))) &&
        !key.includes('第', 1) &&
        key.length < 8 &&
        /^\([^()]*\)/.test(this.#text.slice(end)) &&
        !/^(?:连接|围绕|贯穿|覆盖)/.test(key))
    );
  }

  /** Whether the text before has this name. */
  isKnown = (key: string, start: number) =>
    key.length > 1 && this.#document.indexOf(key) < this.#input.before.length + 1 + start;

  /** Every stretch that could be a name. */
  find({ start: first, end: limit }: Span): NameSpan[] {
    const pieces = Array.from({ length: limit - first }, (_, i) => this.#piecesAt(first + i, limit));
    const names: NameSpan[] = [];
    for (let start = first; start < limit; start++) {
      if (/[-/ ·]/.test(this.#text[start]) || this.#insideLatin.has(start)) continue;
      const [reached, ended] = [new Map([[start, 0]]), new Map<number, number>()];
      const keep = (costs: Map<number, number>, end: number, cost: number) =>
        cost < (costs.get(end) ?? Infinity) && costs.set(end, cost);
      for (let at = start; at < Math.min(limit, start + LONGEST_NAME); at++) {
        const before = reached.get(at);
        if (before === undefined) continue;
        for (const piece of pieces[at - first]) {
          const cost = before + piece.cost + (at > start ? piece.notFirst : 0);
          keep(reached, piece.end, cost);
          keep(ended, piece.end, cost + piece.last);
        }
      }
      for (let end = start + 1; end <= Math.min(limit, start + LONGEST_NAME); end++)
        if (
          end - start > 1 &&
          this.#input.lexis.standing(this.#text.slice(start, end)) === 'firm' &&
          !ended.has(end)
        )
          ended.set(end, COSTS.seldom);
      for (const [end, cost] of ended)
        if (!NEGATION.test(this.#text.slice(Math.max(0, start - 1), end + 1)))
          names.push(this.#weigh(start, end, cost));
    }
    // Every name adds to the parser's work.
    return names.filter(
      ({ start, end, cost }) => end - start < 5 || cost < MOST_FOR_A_CHARACTER * (end - start) + 1,
    );
  }

  #weigh(start: number, end: number, composed: number): NameSpan {
    const key = this.#text.slice(start, end);
    const name = (cost: number, doubtful = false) => ({
      start,
      end,
      cost: cost + this.cutCost(start, end) / 2,
      doubtful,
    });
    const before = this.#text.slice(Math.max(0, start - 2), start);
    if (swallowsGrammar(before, key, this.#text.slice(end))) return name(composed + COSTS.seldom);
    // 绕转轴旋转
    if (MOVES.test(key) && LEADS_TO_MOTION.test(this.#text.slice(Math.max(0, start - 4), start)))
      return name(composed + COSTS.loneCharacter);
    // 连接油箱的端口, once the reader knows the tank.
    if (/^连接.../.test(key) && /[的之]/.test(this.#text[end] ?? '') && this.isKnown(key.slice(2), start))
      return name(composed + COSTS.seldom);
    if (this.#isCutShort(key, end)) return name(composed + COSTS.cutShort);
    if (NUMBERED.test(key) && /^ ?\d/.test(this.#text.slice(end, end + 2))) return name(COSTS.firm);
    if (key.length === 1) return name(composed + (/[a-z]/.test(key) ? 0 : COSTS.loneCharacter));
    const { lexis } = this.#input;
    const isWord = OUTSIDE_NAMES.has(key) || GRAMMAR_WORDS.has(key) || lexis.senses(key).length > 0;
    if (GRAMMAR_WORDS.has(key) && lexis.senses(key).length === 0) return name(composed + COSTS.seldom);
    if (isWord)
      return name(
        composed +
          (GENERAL_HEADS.test(key) && !DETERMINED.test(before)
            ? COSTS.loneHead * (this.#text[end] === '(' ? 2 : 1)
            : 0),
      );
    const standing = lexis.standing(key);
    if (standing === 'firm') return name(key.length > 2 ? COSTS.firm : COSTS.noun);
    const endsInPlace =
      PLACE_CHARACTER.test(key.slice(-1)) || (key.length > 3 && regionPreposition(key.slice(-2)));
    const isSigned = this.#text[end] === '(';
    if ((!endsInPlace || isSigned) && this.#isNamedElsewhere(key, start)) return name(0.6 + composed * 0.25);
    if (standing && !endsInPlace) return name(0.4 + composed * 0.6);
    if (composed < MOST_FOR_A_CHARACTER * key.length && this.#isFramed(start, end))
      return name(0.5 + composed * 0.55);
    // 制备抗体 is more often an action than a name.
    const mayBeAction =
      key.length > 3 &&
      (!isSigned || before === '用于') &&
      !GENERAL_HEADS.test(key.slice(-2)) &&
      lexis.senses(key.slice(0, 2)).at(0)?.frame.transitive;
    return name(
      composed + (mayBeAction ? COSTS.action * (/用于|用以|用来/.test(before) ? 3 : 1) : 0),
      composed > 1.5 + 0.75 * key.length || key.length > 9,
    );
  }
}
