import type { Span } from '../../../../../shared/text.ts';
import type { Parse, ParseInput } from '../../common/parsing.ts';
import { type Phrase, sequence, withArticle } from '../../common/tree.ts';
import { claims } from '../claims.ts';
import { withoutArticle } from './articles.ts';
import { attach } from './attach.ts';
import { type Chunk, describesNoun, isNoun, isPredicate, nounsOf, type PredicateChunk } from './chunk.ts';
import { claimBody } from './claim-body.ts';
import { asLineOfClaim } from './claim-lines.ts';
import { chainOf, finite, joinRuns, runsOf } from './clauses.ts';
import { HEADINGS } from './grammar-words.ts';
import { modifiesNominal } from './modifiers.ts';
import { bareNoun, nounPhrase } from './noun-phrases.ts';
import { CLAUSE_JOINERS } from './particles.ts';
import { prepositionOf } from './prepositions.ts';
import { readChunks } from './read-chunks.ts';
import { Reader } from './reader.ts';
import { relative } from './relative-clauses.ts';
import { adverbial, fact } from './subordinate-clauses.ts';
import type { Translator } from './translator.ts';
import { startOf } from './units.ts';

const LABEL = /\s*[【[]([^【】[\]]+)[】\]]\s*/y;
const ITEM_NUMBER = /\s*(?:\((?:\d{1,2}|[a-z]|[ivx]+)\)|\d{1,2}[.)](?!\d))\s*/y;
const CLOSING_MARK = /[。.;:!?、 ]*$/;
const MARKS: Record<string, string> = { '。': '.', '、': ',' };
const LEADING =
  /^(?:however|therefore|in addition|then|next|note that|as a result|meanwhile|moreover|in this way)$/;
/** The end of a claim's body may stand at the start of its last line. */
const CHARACTERISED = /ことを特徴とする、?/y;
const IN_CLAIM = /(?:^|\n)(?:[【[]請求項\d+[】\]])[^。]*$/;
const NAMES_PARTS = /前記|[^\d.]\d+[a-z]?\)?[はがをにのと]/;
/** Uses in the memory from which a template is better than the grammar. */
const PROVEN_USES = 3;

function createTranslator(reader: Reader, isClaim: boolean): Translator {
  const translator: Translator = {
    reader,
    isClaim,
    isAim: /【(?:課題|目的)】\s*$/.test(reader.input.before),
    noun: (chunk) => nounPhrase(translator, chunk),
    name: (nominal) => bareNoun(translator, nominal),
    relative: (predicate, noun) => relative(translator, predicate, noun),
    claimBody: (predicate) => claimBody(translator, predicate),
    fact: (predicate, noun) => fact(translator, predicate, noun),
    inner: (span) =>
      /[\p{sc=Han}ぁ-ー]/u.test(reader.keyOf(span))
        ? inBrackets(createTranslator(reader, false), span)
        : reader.copy(span),
    adjunct(chunk) {
      if (isPredicate(chunk)) return adverbial(translator, chunk);
      if (isNoun(chunk)) {
        const used = nounsOf(chunk, 'object').at(0);
        if (used) return sequence('using', translator.noun(used), chunk.word, translator.noun(chunk));
        // A second subject or object has no place in English.
        if (chunk.role !== 'oblique' && chunk.role !== 'modifier')
          reader.doubt('stray', chunk.nominal.type === 'quantity' && chunk.role === 'bare' ? 0.1 : 1);
        const role = chunk.role === 'topic' && 'in';
        const noun = translator.noun(chunk);
        return sequence(
          role,
          ...prepositionOf(reader, chunk),
          chunk.word.text === 'for each' && chunk.nominal.determiner ? 'of' : undefined,
          /^(?:for each|per)$/.test(chunk.word.text) ? withoutArticle(noun) : noun,
        );
      }
      if (chunk.kind === 'count' || chunk.kind === 'determiner') reader.doubt('stray');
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
  const [doubts, { silent }] = [{ ...translator.reader.doubts }, translator.reader];
  const said = silent.length;
  const found = translator.reader.input
    .templates(span, fillers)
    .find(({ accepted, uses }) => accepted || uses >= PROVEN_USES);
  if (!found) [translator.reader.doubts, silent.length] = [doubts, said];
  return found?.phrase;
}

function asAim(translator: Translator, root: PredicateChunk): Phrase | undefined {
  if (!translator.isAim || chainOf(root).some((each) => nounsOf(each, 'topic', 'subject').length > 0))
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
  const preamble = nounsOf(root, 'preamble').at(0) ?? nounsOf(chainOf(root)[0], 'preamble').at(0);
  if (preamble) {
    const holder = preamble.head!;
    holder.dependents = holder.dependents.filter((each) => each !== preamble);
    translator.reader.drop(preamble.word);
    return sequence(withArticle(translator.noun(preamble), 'a'), translator.claimBody(root));
  }
  // The legend of a figure leaves out "It is".
  if (
    root.type === 'copula' &&
    root.dependents.every(modifiesNominal) &&
    !root.negation &&
    !root.modal &&
    /[図真フト面]$/.test(root.nominal!.key)
  )
    return translator.noun(root);
  return (
    asAim(translator, root) ??
    sequence(finite(translator, root), root.word.text !== 'and' && sequence(',', root.word))
  );
}

/** The words at the start that lead on from the sentence before: "In addition," "and/or". */
function takeLeadIn({ reader, isAim }: Translator, chunks: Chunk[]): Phrase[] {
  // In a claim or an aim, an adverb belongs to the clause that describes the thing.
  const last = chunks.at(-1);
  const namesThing = isAim || (isNoun(last) && last.role === 'bare' && chunks.some(isPredicate));
  const leadIn: Phrase[] = [];
  for (let [first] = chunks; chunks.length > 1 && first.kind === 'adverb'; [first] = chunks) {
    const isJoiner = CLAUSE_JOINERS.has(reader.keyOf(first)) && first.word.text !== 'then';
    const leads = isJoiner || LEADING.test(first.word.text);
    if (!leads && (!first.comma || namesThing)) break;
    leadIn.push(sequence(first.word, !isJoiner && !first.word.text.endsWith(' that') && ','));
    chunks.shift();
  }
  return leadIn;
}

function stretch(translator: Translator, span: Span): Phrase {
  const { reader } = translator;
  const phrase = reader.sense(reader.keyOf(span), 'phrase');
  if (phrase?.english) return reader.say(phrase.english, span);
  const chunks = readChunks(reader, span);
  const leadIn = takeLeadIn(translator, chunks);
  const roots = attach(reader, chunks);
  const whole = byTemplate(translator, span, chunks);
  if (whole) return whole;
  reader.breaks += Math.max(0, roots.length - 1);
  const isLine = span.end >= reader.text.search(CLOSING_MARK);
  return sequence(
    ...leadIn,
    ...roots.flatMap((root, i) => [
      (i === roots.length - 1 && isLine && asLineOfClaim(translator, root)) || rootPhrase(translator, root),
      root.comma && i < roots.length - 1 && ',',
    ]),
  );
}

/** Brackets hold a reference, a new name, a step with its answer, or any phrase. */
function inBrackets(translator: Translator, { start, end }: Span): Phrase {
  const { reader } = translator;
  const text = reader.text.slice(start, end);
  const part = (from: number, to: number) =>
    withoutArticle(translator.inner({ start: start + from, end: start + to }));
  const said = (english: string, from: number, to: number) =>
    reader.say(english, { start: start + from, end: start + to });
  const reference = /^(例えば、?)?(.+?)、?を?参照$/.exec(text);
  if (reference) {
    const from = reference[1]?.length ?? 0;
    return sequence(
      said('see', from + reference[2].length, text.length),
      from > 0 && said(', for example,', 0, from),
      part(from, from + reference[2].length),
    );
  }
  const name =
    /^(以下、?(?:単に)?)(.+?)と(も)?(?:いう|言う|称する?|呼ぶ|記す|記載する|略す)(?:ことがある|場合がある)?。?$/.exec(
      text,
    );
  if (name) {
    const [from, to] = [name[1].length, name[1].length + name[2].length];
    return sequence(
      said('hereinafter', 0, from),
      said(`${name[3] ? 'also ' : ''}referred to as`, to, text.length),
      part(from, to),
    );
  }
  const colon = text.indexOf(':');
  return colon > 0 && colon < text.length - 1
    ? sequence(part(0, colon), ':', part(colon + 1, text.length))
    : stretch(translator, { start, end });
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
    withoutArticle(stretch(createTranslator(reader, false), { start, end: start + inside.length })),
    ']',
  );
}

/** Cuts a segment into chunks, links each to its head, and turns the result round into English. */
export function parseJapanese(input: ParseInput): Parse {
  const reader = new Reader(input);
  const label = reader.match(LABEL, 0);
  // With a second one, it is the sign of a component.
  const number = label || /^\(a\).*\(b\)/.test(reader.text) ? undefined : reader.match(ITEM_NUMBER, 0);
  const ending = reader.match(CHARACTERISED, 0);
  reader.hush(ending);
  const start = (label ?? number ?? ending)?.end ?? 0;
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
  const doubts = Object.entries(reader.doubts);
  return {
    phrase,
    silent: reader.silent,
    breaks: reader.breaks,
    doubts: doubts.reduce((sum, [, amount]) => sum + amount, 0),
    clues: {
      ...Object.fromEntries(doubts.map(([kind, amount]) => [kind, Math.sqrt(amount)])),
      // Claims and descriptions of parts have a small stock of words and shapes.
      prose: Number(!isClaim && !NAMES_PARTS.test(reader.text)),
      past: Number(/[ただ]。$/.test(reader.text)),
    },
  };
}

/** Whether a phrase ends with its own mark, or with the word that leads into the next line. */
const isClosed = (phrase: Phrase): boolean =>
  phrase.kind === 'sequence'
    ? phrase.parts.length > 0 && isClosed(phrase.parts.at(-1)!)
    : phrase.kind === 'words' && /^(?:[,;:]|and|wherein|)$/.test(phrase.text);
