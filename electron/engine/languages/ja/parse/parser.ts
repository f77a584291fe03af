import type { Span } from '../../../../../shared/text.ts';
import type { Parse, ParseInput } from '../../common/parsing.ts';
import { type Phrase, sequence, withArticle } from '../../common/tree.ts';
import { claims } from '../claims.ts';
import { attach } from './attach.ts';
import {
  type Chunk,
  describesNoun,
  isNoun,
  isPredicate,
  type NounChunk,
  nounsOf,
  type PredicateChunk,
} from './chunk.ts';
import { claimBody } from './claim-body.ts';
import { adverbial, chainOf, fact, finite, joinRuns, runsOf } from './clauses.ts';
import { HAVING, HEADINGS } from './grammar-words.ts';
import { nounPhrase } from './noun-phrases.ts';
import { prepositionOf } from './prepositions.ts';
import { readChunks } from './read-chunks.ts';
import { Reader } from './reader.ts';
import { relative } from './relative-clauses.ts';
import type { Translator } from './translator.ts';

const LABEL = /\s*[【[]([^【】[\]]+)[】\]]\s*/y;
const ITEM_NUMBER = /\s*(?:\((?:\d{1,2}|[a-z]|[ivx]+)\)|\d{1,2}[.)](?!\d))\s*/y;
const CLOSING_MARK = /[。.;:!?、 ]*$/;
const MARKS: Record<string, string> = { '。': '.', '、': ',' };
const IN_CLAIM = /(?:^|\n)(?:[【[]請求項\d+[】\]])[^。]*$/;
/** The line that closes the elements of a claim. */
const COMPRISES = /^と?[、,]?を[、,]?(?:さらに|更に)?(?:備え|具え|具備|有[しす]|含[みむん有])/;
/** Uses in the memory from which a template is better than the grammar. */
const PROVEN_USES = 3;

const startOf = (chunk: Chunk): number =>
  chunk.dependents.length > 0 ? startOf(chunk.dependents[0]) : chunk.start;

function createTranslator(reader: Reader, isClaim: boolean): Translator {
  const translator: Translator = {
    reader,
    isClaim,
    noun: (chunk) => nounPhrase(translator, chunk),
    relative: (predicate, noun) => relative(translator, predicate, noun),
    claimBody: (predicate) => claimBody(translator, predicate),
    fact: (predicate, noun) => fact(translator, predicate, noun),
    inner: (span) =>
      /[\p{sc=Han}ぁ-ー]/u.test(reader.keyOf(span))
        ? stretch({ ...translator, isClaim: false }, span)
        : reader.copy(span),
    adjunct(chunk) {
      if (isPredicate(chunk)) return adverbial(translator, chunk);
      if (isNoun(chunk)) {
        // A second subject or object has no place in English.
        if (chunk.role !== 'oblique' && chunk.role !== 'modifier')
          reader.doubts += chunk.nominal.type === 'quantity' ? 0.3 : 2;
        const role = chunk.role === 'topic' && 'in';
        const noun = withArticle(
          translator.noun(chunk),
          /^(?:for each|per)$/.test(chunk.word.text) ? 'none' : undefined,
        );
        return sequence(
          role,
          ...prepositionOf(reader, chunk),
          chunk.word.text === 'for each' && chunk.nominal.determiner ? 'of' : undefined,
          noun,
        );
      }
      const own =
        chunk.kind === 'aside'
          ? sequence('(', translator.inner({ start: chunk.start + 1, end: chunk.end - 1 }), ')')
          : chunk.word;
      return chunk.dependents.length > 0
        ? sequence(...chunk.dependents.map((each) => translator.adjunct(each)), own)
        : own;
    },
  };
  return translator;
}

/** A template that the user accepted, or that the memory often shows, with this parser's nouns in its slots. */
function byTemplate(translator: Translator, span: Span, chunks: readonly Chunk[]): Phrase | undefined {
  const fillers = (start: number) =>
    chunks
      .filter(isNoun)
      .filter((noun) => startOf(noun) === start && noun.nominal.type !== 'clause')
      .map((noun) => ({ end: noun.nominalEnd, phrase: translator.noun(noun), cost: 1 }));
  const { doubts, silent } = translator.reader;
  const said = silent.length;
  const found = translator.reader.input
    .templates(span, fillers)
    .find(({ accepted, uses }) => accepted || uses >= PROVEN_USES);
  if (!found) [translator.reader.doubts, silent.length] = [doubts, said];
  return found?.phrase;
}

/** The last line names what an earlier one has named, and English goes on from "wherein". */
function asLastLine(translator: Translator, root: NounChunk): Phrase | undefined {
  const [body, ...others] = root.dependents;
  const { reader } = translator;
  const claim = IN_CLAIM.exec(reader.input.before)?.[0] ?? reader.input.before.split('。').at(-1)!;
  if (!isPredicate(body) || !['であって', 'において'].some((word) => claim.includes(root.nominal.key + word)))
    return undefined;
  const runs = runsOf(translator, body, true);
  const name = withArticle(translator.noun({ ...root, dependents: others, head: root }), 'the');
  const span = { start: others.length > 0 ? startOf(others[0]) : root.start, end: root.end };
  if (runs[0].subject && claim.includes(reader.keyOf(span))) reader.hush(span);
  else if (runs[0].subject) return sequence(joinRuns(translator, runs, 'finite'), ',', 'in', name);
  else runs[0].subject = name;
  return joinRuns(translator, runs, 'finite');
}

/** The lines of a claim are segments of their own, and each must fit between its neighbours. */
function asLineOfClaim(translator: Translator, root: Chunk): Phrase | undefined {
  const { reader } = translator;
  const next = reader.input.after.split('\n');
  const closing = next.findIndex((line) => COMPRISES.test(line) || /。$/.test(line));
  const hasElements =
    closing >= 0 &&
    /を[、,]?(?:さらに|更に)?(?:備え|具え|具備|有[しす]|含[みむん有])/.test(next[closing]) &&
    /と[、,]?$/.test(next[0]);
  if (!isNoun(root)) return undefined;
  if (root.role === 'preamble' || (root.particle === 'において' && translator.isClaim)) {
    reader.drop(root.word);
    return sequence(translator.noun(root), ',', ...(hasElements ? ['comprising', ':'] : ['wherein']));
  }
  if (root.role === 'bare') return asLastLine(translator, root);
  if (root.particle !== 'と') return undefined;
  reader.drop(root.word);
  const isLast = COMPRISES.test(next[0]);
  const isNextLast = COMPRISES.test(next[1] ?? '') || (!/と[、,]?$/.test(next[0]) && !isLast);
  return sequence(
    withArticle(translator.noun(root), 'a'),
    isLast ? ',' : ';',
    isNextLast && !isLast && 'and',
  );
}

/** After 【課題】 a sentence states an aim. */
function asAim(translator: Translator, root: PredicateChunk): Phrase | undefined {
  if (
    !/【(?:課題|目的)】\s*$/.test(translator.reader.input.before) ||
    chainOf(root).some((each) => nounsOf(each, 'topic', 'subject').length > 0)
  )
    return undefined;
  return joinRuns(translator, runsOf(translator, root, true), 'infinitive');
}

function rootPhrase(translator: Translator, root: Chunk): Phrase {
  const [stated] =
    isNoun(root) && root.nominal.type === 'clause' && root.dependents.length === 1 ? root.dependents : [];
  if (isPredicate(stated)) return asAim(translator, stated) ?? finite(translator, stated);
  if (isNoun(root))
    return root.role === 'oblique' || root.role === 'modifier'
      ? translator.adjunct(root)
      : sequence(translator.noun(root), root.also, root.role === 'conjunct' && sequence(',', root.word));
  if (!isPredicate(root)) return translator.adjunct(root);
  if (!describesNoun(root) && root.link !== 'and') return translator.adjunct(root);
  const above = nounsOf(root, 'object').find(({ nominal }) => nominal.type === 'above');
  if (
    above &&
    HAVING.test(root.key) &&
    root.link === 'and' &&
    /であって|において/.test(translator.reader.input.before)
  )
    return translator.reader.say('wherein', { start: 0, end: root.end });
  return (
    asAim(translator, root) ??
    sequence(finite(translator, root), root.word.text !== 'and' && sequence(',', root.word))
  );
}

function stretch(translator: Translator, span: Span): Phrase {
  const phrase = translator.reader.sense(translator.reader.keyOf(span), 'phrase');
  if (phrase?.english) return translator.reader.say(phrase.english, span);
  const chunks = readChunks(translator.reader, span);
  const roots = attach(translator.reader, chunks);
  const whole = byTemplate(translator, span, chunks);
  if (whole) return whole;
  translator.reader.breaks += Math.max(0, roots.length - 1);
  return sequence(
    ...roots.flatMap((root, i) => [
      (i === roots.length - 1 &&
        span.end >= translator.reader.text.search(CLOSING_MARK) &&
        asLineOfClaim(translator, root)) ||
        rootPhrase(translator, root),
      root.comma && i < roots.length - 1 && ',',
    ]),
  );
}

function labelOf(reader: Reader, span: Span, inside: string): Phrase {
  const claim = claims.number.exec(reader.keyOf(span));
  const heading = HEADINGS.get(inside) ?? reader.sense(inside, 'phrase')?.english;
  if (claim) return reader.say(`[Claim ${claim[1]}]`, span);
  if (heading || /^\d+$/.test(inside))
    return reader.say(`[${(heading ?? inside).replace(/^./, (first) => first.toUpperCase())}]`, span);
  const start = reader.text.indexOf(inside, span.start);
  return sequence(
    '[',
    withArticle(stretch(createTranslator(reader, false), { start, end: start + inside.length }), 'none'),
    ']',
  );
}

/** Cuts a segment into chunks, links each to its head, and turns the result round into English. */
export function parseJapanese(input: ParseInput): Parse {
  const reader = new Reader(input);
  const label = reader.match(LABEL, 0);
  // With a second one, it is the sign of a component.
  const number = label || /^\(a\).*\(b\)/.test(reader.text) ? undefined : reader.match(ITEM_NUMBER, 0);
  const start = (label ?? number)?.end ?? 0;
  const end = Math.max(start, reader.text.search(CLOSING_MARK));
  const isClaim =
    IN_CLAIM.test(`${input.before}\n${reader.text.slice(0, end)}`) ||
    /を特徴とする|請求項\d|であって、.*[^ぁ-ゖ]。$/.test(reader.text);
  const body = stretch(createTranslator(reader, isClaim), { start, end });
  const mark = reader.text.slice(end).trim().at(0);
  const phrase = sequence(
    label && labelOf(reader, label, label.groups[1]),
    number && reader.say(reader.copy(number).text.trim(), number),
    body,
    mark && !isClosed(body) && (MARKS[mark] ?? mark),
  );
  return { phrase, silent: reader.silent, breaks: reader.breaks, doubts: reader.doubts };
}

/** Whether a phrase ends with its own mark, or with the word that leads into the next line. */
const isClosed = (phrase: Phrase): boolean =>
  phrase.kind === 'sequence'
    ? phrase.parts.length > 0 && isClosed(phrase.parts.at(-1)!)
    : phrase.kind === 'words' && /^(?:[,;:]|and|wherein)$/.test(phrase.text);
