import type { Span } from '../../../../../shared/text.ts';
import type { Parse, ParseInput } from '../../common/parsing.ts';
import { type Phrase, sequence, type Words, words } from '../../common/tree.ts';
import { ChunkParser } from './chunks.ts';
import { AWAITS_COMMANDS, expectation, isStepLabel, type Opening, type PlacedChunk } from './expectation.ts';
import { addClues, type Clues, scaleClues } from './doubts.ts';
import { Lattice } from './lattice.ts';
import { Sentence } from './sentence.ts';

const MARKS: Record<string, string | undefined> = {
  ',': ',',
  ':': ':',
  ';': ';',
  '。': '.',
  '!': '!',
  '?': '?',
};
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '【': '】' };
/** What numbers a claim, a step or a paragraph. */
const LABEL =
  /(?:[[【]\d+[\]】]|\(?(?:[a-z]?\d{1,3}|[a-z]|[ivx]{1,4})\)[、.]?|(?:[a-z]?\d{1,4}|[a-z])(?:、(?![a-z\d])|\.(?!\d))|s\d{1,4}(?=[,:\p{sc=Han}]))[ ,]*/uy;
const STEP_LABEL = /步骤 ?\(?([a-z]?\d{1,4}|[a-z]|[一二三四五六七八九])\)?[,:、. ]+/y;
const SPACE = /[ "「」『』]/;
const STEP_CONTEXT =
  /(?:方法|步骤|工艺|制程)[^。]{0,12}(?:包括|包含|如下|步骤)[^。]*[:;]$|步骤:[^。]*$|一种[^。,;]*方法,[^。:]*;$|方法[^。:]{0,40},包括:[^。(]*;$/;
const SUBJECT_AND_MEANS =
  /^(?:所述|该|上述)?[^,的在将对与]{2,14}?(?<![并且可能再还])(?:通过|借由|藉由|根据|利用)([^,]{2,20})$/;
const NEW_SUBJECT = /^(?:所述|该|上述|使|从而|其|并|且|$)/;
const CONTEXT_READ = 1500;
const DEEPEST_ASIDE = 3;

class ChineseParser {
  readonly #input: ParseInput;
  readonly #text: string;
  readonly #lattice: Lattice;
  readonly found: Omit<Parse, 'phrase'> = { silent: [], breaks: 0, doubts: 0 };
  readonly clues: Clues = {};

  constructor(input: ParseInput) {
    this.#input = input;
    this.#text = input.folded.text;
    this.#lattice = new Lattice(input);
  }

  #closer(at: number, limit: number): number | undefined {
    const [open, close] = [this.#text[at], CLOSERS[this.#text[at]]];
    for (let i = at + 1, depth = 1; close && i < limit; i++) {
      depth += Number(this.#text[i] === open) - Number(this.#text[i] === close);
      if (depth === 0) return i;
    }
  }

  /** The mark of 1,000 or 1:2 ends nothing. */
  #markAt(at: number, limit: number): string | undefined {
    const [before = '', mark, after = ''] = [this.#text[at - 1], this.#text[at], this.#text[at + 1]];
    if (mark === '.' && at === limit - 1) return mark;
    return /[,:]/.test(mark) && /[\d']/.test(before) && /\d/.test(after) ? undefined : MARKS[mark];
  }

  /** 所述板通过螺钉，固定在底座上: the comma only gives breath. */
  #awaitsVerb(start: number, at: number, limit: number): boolean {
    const found = this.#text[at] === ',' && SUBJECT_AND_MEANS.exec(this.#text.slice(start, at));
    if (!found || NEW_SUBJECT.test(this.#text.slice(at + 1, limit))) return false;
    // The phrase must have no verb of its own.
    const words = this.#input.tokens.filter(({ start, end }) => end <= at && start >= at - found[1].length);
    return !words.some(({ key }) => key.length > 1 && this.#input.lexis.senses(key).at(0)?.pos === 'verb');
  }

  #label(start: number): (Words & { length: number }) | undefined {
    STEP_LABEL.lastIndex = LABEL.lastIndex = start;
    const step = STEP_LABEL.exec(this.#text);
    const circled = /^[①-⑨]/.test(this.#lattice.written(start, start + 1));
    if (circled) return { ...this.#lattice.words(`(${this.#text[start]})`, start, start + 1), length: 1 };
    const found = step ?? LABEL.exec(this.#text);
    if (!found) return undefined;
    const { length } = found[0];
    const written = this.#lattice.asWritten(start, start + length);
    const number = step && ('一二三四五六七八九'.indexOf(step[1]) + 1 || /[a-z\d]+/i.exec(written.text)![0]);
    const text = step
      ? `step ${number}:`
      : written.text
          .trim()
          .replace('【', '[')
          .replace('】', ']')
          .replace(/(?<=\)),$/, '');
    return { ...written, text, length };
  }

  /** Brackets with other text than signs, parsed by themselves. Those of a formula are left to it. */
  #aside(start: number, close: number, depth: number): Phrase | undefined {
    if (this.#input.signs.some((sign) => sign.start === start)) return undefined;
    const inside = this.#text.slice(start + 1, close);
    if (!/\p{sc=Han}/u.test(inside))
      return /[=<>≤≥*/]/.test(this.#text.slice(Math.max(0, start - 1), start) + this.#text[close + 1])
        ? undefined
        : this.#lattice.asWritten(start, close + 1);
    return depth < DEEPEST_ASIDE
      ? sequence('(', this.parse({ start: start + 1, end: close }, 'item', depth + 1), ')')
      : undefined;
  }

  /** Whether a chunk ends in a described name that the reader has not met: then it is likely to introduce that part. */
  #endsInNewPart(start: number, end: number): boolean {
    const name = /[的之][^的之]*?(\p{sc=Han}{2,3}(?:\([^()]*\))?)$/u.exec(this.#text.slice(start, end))?.[1];
    return (
      name !== undefined &&
      !/[上中内间端侧部面]$/.test(name) &&
      !(this.#input.before + this.#text.slice(0, start)).includes(name)
    );
  }

  parse({ start: first, end: limit }: Span, opening: Opening, depth = 0): Phrase {
    const sentences: Phrase[] = [];
    let chunks: PlacedChunk[] = [];
    for (let start = first; start < limit;) {
      while (start < limit && SPACE.test(this.#text[start])) start++;
      const mayBeLabelled =
        depth === 0 && (chunks.length === 0 || chunks.at(-1)!.mark === ':' || this.#text[start] === '(');
      const label = mayBeLabelled ? this.#label(start) : undefined;
      start += label?.length ?? 0;
      const asides: (Span & { phrase: Phrase })[] = [];
      let end = start;
      for (; end < limit && (!this.#markAt(end, limit) || this.#awaitsVerb(start, end, limit)); end++) {
        const close = this.#closer(end, limit);
        const phrase = close && this.#aside(end, close, depth);
        if (phrase) asides.push({ start: end, end: close + 1, phrase });
        end = close ?? end;
      }
      const mark = (end < limit && this.#markAt(end, limit)) || '';
      const stop = end;
      // A step's sign follows the whole step, however its words are reordered.
      const isStep =
        this.#input.signs.length === 1 &&
        mark !== ',' &&
        (opening === 'step' || STEP_CONTEXT.test(this.#text.slice(0, start).replace(/:[^:]*$/, ':')));
      const stepSign = this.#input.signs.find(
        (sign) =>
          sign.end === stop &&
          sign.start > start &&
          (/^\(S\d/.test(sign.english) || (isStep && /^\(\d{3}\)$/.test(sign.english))),
      );
      end = stepSign?.start ?? end;
      const text = this.#text.slice(start, end);
      const isNew = this.#endsInNewPart(start, end);

      // 其包括 says no more than 包括 does after the noun that it stands for.
      const pronoun =
        chunks.length > 0
          ? /^[其它](?=[系还更主]?要?(?:包[括含]|具有|用|由|设|被|经|配置|与|可|能|是|为|位于|连接))/.exec(
              text,
            )
          : null;
      if (pronoun) this.found.silent.push(this.#input.folded.original(start, ++start));
      const chunk = new ChunkParser(this.#input, this.#lattice, { start, end }, asides).read((connective) =>
        expectation(isStepLabel(label) ? [] : chunks, isStepLabel(label) ? 'step' : opening, {
          mark,
          text,
          connective,
          isNew,
        }),
      );
      this.found.silent.push(...chunk.silent);
      this.found.breaks += chunk.breaks;
      this.found.doubts += chunk.doubts;
      addClues(this.clues, chunk.clues);
      const sign = stepSign && this.#lattice.words(stepSign.english, stepSign.start, stop);
      chunks.push({ ...chunk, isAboutLastNoun: pronoun !== null, mark, label, sign, text });
      start = stop + 1;
      if (start < limit && (mark === ',' || mark === ':')) continue;
      const sentence = new Sentence(chunks, opening);
      sentences.push(sentence.join());
      this.found.doubts += sentence.doubts;
      addClues(this.clues, { looseEnds: sentence.doubts });
      [chunks, opening] = [[], openingAfter(this.#input.before + this.#text.slice(0, start))];
    }
    return sequence(...sentences);
  }
}

function openingAfter(before: string): Opening {
  const recent = before.slice(-CONTEXT_READ).replaceAll('\n', '').trimEnd();
  if (!/[:;,](?:以及|及|和)?$/.test(recent)) return 'fresh';
  const leadIn = /([^:。]*):[^:。]*$/.exec(recent)?.[1] ?? '';
  if (AWAITS_COMMANDS.test(leadIn)) return 'command';
  if (/用[于以]$/.test(leadIn)) return 'step';
  return STEP_CONTEXT.test(recent.replace(/(?:以及|及|和)$/, '')) ? 'step' : 'item';
}

/** Simplified and Traditional Chinese alike, since it reads folded text. */
export function parseChinese(input: ParseInput): Parse {
  // 附图说明
  const set = input.lexis.senses(input.folded.text.replace(/[ :]/g, '')).find(({ pos }) => pos === 'phrase');
  if (set?.english) {
    const phrase = sequence(
      words(set.english, { start: 0, end: input.source.length }),
      input.folded.text.endsWith(':') && ':',
    );
    return { phrase, silent: [], breaks: 0, doubts: 0 };
  }
  const parser = new ChineseParser(input);
  const phrase = parser.parse({ start: 0, end: input.folded.text.length }, openingAfter(input.before));
  return { phrase, ...parser.found, clues: scaleClues(parser.clues) };
}
