import type { Span } from '../../../../../shared/text.ts';
import type { Words } from '../../common/tree.ts';
import { phraseRole } from '../../en/set-phrases.ts';
import {
  type Chunk,
  describesNoun,
  isNoun,
  isPredicate,
  type Nominal,
  type NounChunk,
  type PredicateChunk,
  type WordChunk,
} from './chunk.ts';
import { readPredicate } from './endings.ts';
import { CONNECTIVES, DETERMINERS, PLACING_VERBS } from './grammar-words.ts';
import { CLAUSE_JOINERS, PARTICLES } from './particles.ts';
import { adverbOf } from './predicate-words.ts';
import { readQuantity } from './quantities.ts';
import { bracketed, endOfName, readDeterminer, readNominal } from './read-nominal.ts';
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

const wordChunk = (kind: WordChunk['kind'], { start, end }: Span, word: WordChunk['word']): WordChunk => ({
  kind,
  start,
  end,
  word,
  comma: false,
  dependents: [],
});

/** An adverb or a set phrase, unless it is the start of a name or a noun with its particle. */
function readAdverb(reader: Reader, start: number, previous: Chunk | undefined): WordChunk | undefined {
  const nameEnd = endOfName(reader, start);
  const found = reader.longest(start, (key, end) => {
    const phrase = reader.sense(key, 'phrase')?.english;
    const english =
      CONNECTIVES.get(key) ??
      reader.sense(key, 'adverb')?.english ??
      (phrase &&
        (phraseRole(phrase) === 'adverbial' ||
          (reader.text[end] === '、' && !phrase.startsWith('at least'))) &&
        phraseRole(phrase) !== 'noun' &&
        phrase);
    if (!english) return undefined;
    // 広くする and 容易になる have an adjective.
    const quality = reader.sense(key.replace(/く$/, 'い').replace(/に$/, ''), 'adjective');
    if (
      quality &&
      /[くに]$/.test(key) &&
      reader.match(/する|し[たて、]|され|な[るりっら]|でき|保[つた]/y, end)
    )
      return undefined;
    // In Xと平行に, the adjective governs X.
    const governs = isNoun(previous) && !previous.comma && /^(?:と|に|に対して?)$/.test(previous.particle);
    if (governs && !key.startsWith('一体') && reader.sense(key.replace(/に$/, ''), 'adjective')?.frame.with)
      return undefined;
    const particle = reader.lookUp(PARTICLES, end);
    const isVerbNext =
      end < nameEnd &&
      reader.sense(reader.text.slice(end, nameEnd), 'verb') &&
      reader.match(/[すしさ]|でき|可能/y, nameEnd);
    const isDescribed =
      previous &&
      !previous.comma &&
      (isNoun(previous)
        ? previous.role === 'modifier'
        : isPredicate(previous) && previous.link === 'plain') &&
      nameEnd > start &&
      nameEnd < end;
    const isVerb =
      /て$/.test(key) &&
      isNoun(previous) &&
      !previous.comma &&
      /^[をにと]$/.test(previous.particle) &&
      nameEnd > start;
    const isCounting = key === '少なくとも' || key === '約';
    if (isCounting && (readDeterminer(reader, start) ?? readNominal(reader, start))) return undefined;
    return (
      (end >= nameEnd || isVerbNext) &&
      !isDescribed &&
      !isVerb &&
      !reader.match(/おい|おけ|よ[っりる]|つい|対[しす]|沿|わた|向[かけ]|な[るりっ]/y, end) &&
      (!particle || (/^[はも]$/.test(particle.key) && /[にでて]$/.test(key))) &&
      english
    );
  });
  if (!found || (readDeterminer(reader, start)?.end ?? 0) > found.end) return undefined;
  const end = reader.match(/[はも]?/y, found.end)!.end;
  return wordChunk('adverb', { start, end }, reader.say(found.value, { start, end }));
}

/** A count between a particle and the verb. */
function readCount(reader: Reader, start: number, previous: Chunk | undefined): WordChunk | undefined {
  if (!previous || describesNoun(previous) || (isNoun(previous) && previous.role === 'conjunct'))
    return undefined;
  const many = reader.match(/(?:複数|多数|一対)[個本枚]?/y, start);
  const number = readQuantity(reader, start);
  const span = many ?? (number?.isCount ? number : undefined);
  if (!span || reader.lookUp(PARTICLES, span.end)) return undefined;
  const name = { start: span.end, end: endOfName(reader, span.end) };
  const isVerbNext =
    inflectedStem(reader, span.end)?.type === 'verb' ||
    (reader.sense(reader.keyOf(name), 'verb') && reader.match(/する|さ[れせ]|し/y, name.end));
  if (!isVerbNext) return undefined;
  const english = many ? DETERMINERS.get(`${many.groups[0].slice(0, 2)}の`)!.english : number!.english;
  return { ...wordChunk('count', span, reader.say(english, span)), plural: !!many || !number!.isOne };
}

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
  const special = readMutual(reader, start) ?? readCount(reader, start, previous);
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
  if (determiner && (!read || (stem && stem.type !== 'copula')))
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
  if (verb && (!read || verb.end > read.end || isBareStem)) return readPredicate(reader, start, verb);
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

function asAdverb(reader: Reader, chunk: Chunk | undefined): Words | undefined {
  if (!isPredicate(chunk)) return chunk?.kind === 'adverb' ? chunk.word : undefined;
  const isManner =
    chunk.type === 'adjective' &&
    chunk.sense &&
    !chunk.negation &&
    /^[にく]/.test(reader.text.slice(chunk.span.end - Number(chunk.key.endsWith('い'))));
  return isManner ? adverbOf(reader, chunk) : undefined;
}

/** 直接的に又は間接的に is one adverb. */
function withEarlierAdverb(reader: Reader, chunks: Chunk[], chunk: Chunk): Chunk {
  const last = chunks.at(-1);
  const isJoiner = last?.kind === 'adverb' && CLAUSE_JOINERS.has(reader.keyOf(last));
  const first = chunks.at(isJoiner ? -2 : -1);
  const isJoined = isJoiner || (isPredicate(last) && last.link === 'and' && last.word.from);
  if (!last || !first || !isJoined || first.comma || last.comma) return chunk;
  const [one, other] = [asAdverb(reader, first), asAdverb(reader, chunk)];
  if (!one || !other || one.open || other.open) return chunk;
  chunks.splice(chunks.indexOf(first));
  const span = { start: first.start, end: chunk.end };
  return wordChunk('adverb', span, reader.say(`${one.text} ${last.word.text} ${other.text}`, span));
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
