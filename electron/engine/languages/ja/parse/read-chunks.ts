import type { Span } from '../../../../../shared/text.ts';
import {
  type Chunk,
  isNoun,
  isPredicate,
  type Nominal,
  type NounChunk,
  type PredicateChunk,
} from './chunk.ts';
import { readPredicate } from './endings.ts';
import { PLACING_VERBS } from './grammar-words.ts';
import { CLAUSE_JOINERS } from './particles.ts';
import { readAdverb, readCombination, readCount, withEarlierAdverb, wordChunk } from './read-adverbs.ts';
import { bracketed, readDeterminer, readNominal } from './read-nominal.ts';
import { readParticle } from './read-particle.ts';
import { inflectedStem, stemAfterNoun, verbInName } from './read-predicate.ts';
import type { Reader } from './reader.ts';

const ADNOMINALS: Record<string, string> = {
  ある: 'certain',
  いわゆる: 'so-called',
  更なる: 'further',
  さらなる: 'further',
  単なる: 'mere',
  主な: 'main',
};

/** 互いに is the other party of the verb. */
function readMutual(reader: Reader, start: number): Chunk | undefined {
  const span = reader.match(/お?互いに|相互に/y, start);
  if (!span) return undefined;
  const nominal: Nominal = { type: 'pronoun', span, key: '互い', fixed: reader.say('each other', span) };
  const { end } = span;
  const word = reader.say('', span);
  return {
    kind: 'noun',
    start,
    end,
    nominal,
    nominalEnd: end,
    role: 'oblique',
    particle: 'と',
    word,
    comma: false,
    dependents: [],
  };
}

function readChunk(reader: Reader, start: number, earlier: readonly Chunk[]): Chunk {
  const previous = earlier.at(-1);
  const special =
    readMutual(reader, start) ?? readCombination(reader, start) ?? readCount(reader, start, previous);
  if (special) return special;
  const token = reader.tokenAt(start) ?? { start, end: start + 1, key: reader.text[start], pos: 'function' };
  const isAfterNoun = isNoun(previous) && !previous.comma;
  if (
    token.key in ADNOMINALS &&
    Object.hasOwn(ADNOMINALS, token.key) &&
    !(token.key === 'ある' && isAfterNoun)
  )
    return wordChunk('adjective', token, reader.say(ADNOMINALS[token.key], token));
  const adverb = readAdverb(reader, start, previous);
  if (adverb) return adverb;
  const determiner = readDeterminer(reader, start);
  const read = readNominal(reader, start);
  const stem = read && stemAfterNoun(reader, read.nominal, read.end);
  const verb = inflectedStem(reader, start);
  // In 前記所定の条件, it is the condition that was named before.
  const isOfQuality =
    !!read &&
    read.end === read.nominal.span.end &&
    reader.text[read.end] === 'の' &&
    !read.nominal.key.endsWith('性') &&
    reader.mainSense(read.nominal.key)?.pos === 'adjective';
  if (determiner && (!read || isOfQuality || (stem && stem.type !== 'copula')))
    return { ...wordChunk('determiner', determiner, determiner.word), plural: determiner.plural };
  if (stem) return readPredicate(reader, start, stem);
  const isBareStem =
    verb &&
    read &&
    verb.end === read.end &&
    (isNoun(previous)
      ? /^(?:object|oblique|subject)$/.test(previous.role)
      : previous?.kind === 'adverb' || (isPredicate(previous) && previous.link === 'manner')) &&
    reader.match(/、(?!及び|および|又は|または)|[たて]/y, verb.end);
  if (
    verb &&
    (!read ||
      verb.end > read.end ||
      isBareStem ||
      (verb.type === 'adjective' && verb.end === read.end && reader.match(/[す過]ぎ/y, verb.end)))
  )
    return readPredicate(reader, start, verb);
  if (read) {
    const noun = readParticle(reader, start, read.nominal, read.end, earlier);
    // Headlines leave out する.
    const isHeadline =
      noun.role === 'bare' &&
      isNoun(previous) &&
      previous.role === 'object' &&
      !previous.comma &&
      reader.match(/[、。]/y, noun.end);
    const word = isHeadline && read.end === read.nominal.span.end && verbInName(reader, read.nominal);
    if (!word || !word.sense || word.rest || reader.text[noun.end] === '、') return noun;
    return readPredicate(reader, start, { type: 'verb', ...word, end: noun.end, form: 'plain' });
  }
  // A line of a claim may start with the particle of the line before.
  if (!previous && reader.match(/と?、?を/y, start))
    return readParticle(
      reader,
      start,
      { type: 'above', span: { start, end: start }, key: '' },
      start,
      earlier,
    );
  const joiner = reader.lookUp(CLAUSE_JOINERS, start);
  if (joiner) return wordChunk('adverb', joiner, reader.say(joiner.value, joiner));
  const guess = token.pos === 'adverb' ? reader.input.lexis.guess(token.key, 'adverb') : undefined;
  if (guess)
    return wordChunk('adverb', token, { ...reader.say(guess.english, token), guessed: guess.guessed });
  const inside = bracketed(reader, start);
  if (inside) return wordChunk('aside', { start, end: inside.end + 1 }, reader.say('', token));
  return wordChunk(
    'unknown',
    token,
    token.pos === 'punctuation' && token.key < '\u3000' ? reader.copy(token) : reader.leaveOpen(token),
  );
}

/** 前進及び後退する is one predicate. */
function takeTwins(reader: Reader, chunks: Chunk[], chunk: Chunk): void {
  for (
    let last = chunks.at(-1);
    isPredicate(chunk) && chunk.type === 'verb' && isNoun(last);
    last = chunks.at(-1)
  ) {
    const isJoined =
      (last.role === 'conjunct' && last.particle.length > 1) ||
      (last.role === 'bare' && chunk.twins.length > 0);
    const { rest, ...word } = verbInName(reader, last.nominal);
    const prefix = rest && reader.sense(reader.keyOf(rest), 'prefix')?.english;
    if (!isJoined || !word.sense || (rest && !prefix) || last.nominal.determiner || last.nominal.signs)
      return;
    const sense = { ...word.sense, english: (prefix ?? '') + word.sense.english };
    chunk.twins.unshift({ ...word, span: last.nominal.span, sense, joiner: last.word });
    chunk.start = last.start;
    chunks.pop();
  }
}

/** What a predicate is to the one straight after it. */
function settleLink(reader: Reader, first: PredicateChunk, next: PredicateChunk): void {
  const isInTe = first.link === 'and' && !first.comma && /[てで]/.test(reader.text[first.end - 1]);
  if (
    isInTe &&
    first.type === 'verb' &&
    PLACING_VERBS.test(next.key) &&
    (next.passive ?? !next.sense?.frame.transitive)
  )
    first.link = 'manner';
  // AであってもBであってもよい offers a choice.
  if (first.word.text === 'even if' && next.modal?.text === 'may' && !first.negation)
    Object.assign(first, { link: 'and', modal: next.modal, word: { ...first.word, text: 'or' } });
}

/** AでもBでもよい is "may be A or B". */
function offerChoice(reader: Reader, noun: NounChunk, at: number): void {
  if (!reader.match(/[^、]+?で(?:あって)?も(?:よ|良)[いく]/y, at)) return;
  Object.assign(noun, {
    role: 'conjunct',
    particle: 'でも',
    word: { ...noun.also, text: 'or' },
    also: undefined,
  });
}

export function readChunks(reader: Reader, { start, end }: Span): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = start; at < end;) {
    const gap = reader.match(/[ 、]+/y, at);
    const last = chunks.at(-1);
    if (gap) {
      if (last && gap.groups[0].includes('、')) last.comma = true;
      at = gap.end;
      continue;
    }
    if (isNoun(last) && last.particle === 'で' && last.also) offerChoice(reader, last, at);
    const aside = isPredicate(last) && !last.comma && reader.text[at] === '(' && bracketed(reader, at);
    if (aside) {
      [last.aside, at] = [aside, aside.end + 1];
      continue;
    }
    const chunk = readChunk(reader, at, chunks);
    if (isPredicate(last) && isPredicate(chunk)) settleLink(reader, last, chunk);
    takeTwins(reader, chunks, chunk);
    chunks.push(withEarlierAdverb(reader, chunks, chunk));
    at = Math.max(chunk.end, at + 1);
  }
  return chunks;
}
