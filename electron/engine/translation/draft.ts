import { stripTags } from '../../../shared/markup.ts';
import { contains, type Span, textAt } from '../../../shared/text.ts';
import type { Lexis, ParseInput, Parser } from '../languages/common/parsing.ts';
import { verbForms } from '../languages/en/inflect.ts';
import { type Discourse, realise, type Term } from '../languages/en/realise.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { readOrdinal } from '../notation/ordinals.ts';
import { OPENING_BRACKET, plainSign, readSignList } from '../notation/signs.ts';
import type { TemplateStore } from '../templates/fit.ts';
import type { FoldedText } from '../text/fold.ts';
import { draftConfidence, type DraftFeatures, draftFeatures } from './confidence.ts';
import { knownParts } from './known-parts.ts';
import { readTemplates } from './template-readings.ts';
import { type DraftWords, withNothingLost, writeOut } from './write-out.ts';

/** What a draft is made from. */
export interface DraftKnowledge {
  language: SourceLanguage;
  lexis: Lexis;
  term: Discourse['term'];
  templates: TemplateStore;
}

/** The folded text of the document around a segment, as far as the reader is taken to remember it. */
export interface Surroundings {
  before: string;
  after: string;
}

export interface Draft {
  target: string;
  words: DraftWords[];
  /** From 0 to 1. */
  confidence: number;
  features: DraftFeatures;
}

const ORDINAL_ROOM = 8;
const CONTINUED = /[,;:、]\s*$/;

function findSigns(source: string, folded: FoldedText): ParseInput['signs'] {
  const { text } = folded;
  const written = (start: number, end: number) => stripTags(textAt(source, folded.original(start, end)));
  return Array.from(text.matchAll(new RegExp(OPENING_BRACKET, 'g'))).flatMap(({ index }) => {
    const found = readSignList(text, index, (at) => /\p{Lu}/u.test(written(at, at + 1)));
    if (!found) return [];
    const { start, end, signs } = found;
    const gaps = signs.slice(1).map((sign, i) => text.slice(signs[i].end, sign.start).trim());
    // A word between two signs is the parser's to translate.
    if (gaps.some((gap) => /\p{L}/u.test(gap))) return [];
    const joiners = ['', ...gaps.map((gap) => (/^[,、]?$/.test(gap) ? ', ' : gap.replace(';', '; ')))];
    const english = signs.map((sign, i) => joiners[i] + plainSign(written(sign.start, sign.end))).join('');
    return [{ start, end, english: `(${english})`, count: signs.length }];
  });
}

/** A whole segment in English, by its language's parser. Nothing of the source is lost: at worst it is left open. */
export function draftSegment(
  { language, lexis, term, templates }: DraftKnowledge,
  parser: Parser,
  source: string,
  { before, after }: Surroundings = { before: '', after: '' },
): Draft {
  const folded = language.fold(source);
  const refusals: (Span & { english: string })[] = [];
  const parse = parser({
    source,
    folded,
    tokens: language.tokenize(source),
    signs: findSigns(source, folded),
    ordinalAt: (start) => readOrdinal(folded.text.slice(start, start + ORDINAL_ROOM)),
    lexis,
    templates(span, fillers) {
      const { readings, rejected } = readTemplates(templates, source, folded, span, fillers);
      for (const english of rejected) refusals.push({ ...folded.original(span.start, span.end), english });
      return readings;
    },
    before,
    after,
  });
  const mentioned = new Set<string>();
  const terms = new Map<string, Term | undefined>();
  const written = realise(parse.phrase, {
    term: (name, signs) => terms.set(name.source, term(name, signs)).get(name.source),
    parts: (name) => knownParts(language, term, name),
    // A verb of a rejected template gives way to a synonym, or else is marked.
    verb(head) {
      const { from } = head;
      const refused = refusals
        .filter((span) => from && contains(span, from))
        .map(({ english }) => ` ${english} `);
      const isRefused = (verb: string) =>
        verbForms(verb).some((form) => refused.join().includes(` ${form} `));
      if (refused.length === 0 || head.text === 'be' || !isRefused(head.text)) return head;
      const key = language.key(textAt(source, from!));
      const other = lexis
        .senses(key)
        .find(({ pos }) => pos === 'verb')
        ?.synonyms?.find((verb) => !isRefused(verb));
      return other ? { ...head, text: other } : { ...head, guessed: true };
    },
    mention(name) {
      const key = language.key(name.source);
      const isKnown = mentioned.has(key) || (key.length > 1 && before.includes(key));
      mentioned.add(key);
      return isKnown;
    },
  });
  const { target, words } = writeOut(withNothingLost(source, written, parse.silent), !CONTINUED.test(before));
  const features = draftFeatures(
    parse,
    words,
    [...terms.values()].filter((each) => each !== undefined),
  );
  return { target, words, features, confidence: draftConfidence(language.code, features) };
}
