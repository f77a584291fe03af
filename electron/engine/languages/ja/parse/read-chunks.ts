import type { Span } from '../../../../../shared/text.ts';
import { phraseRole } from '../../en/set-phrases.ts';
import { type Chunk, isNoun, isPredicate, type Nominal, type NounChunk, type WordChunk } from './chunk.ts';
import { readPredicate } from './endings.ts';
import { CONNECTIVES } from './grammar-words.ts';
import { AFTER_PLACE, CLAUSE_JOINERS, PARTICLES, PLACES } from './particles.ts';
import { bracketed, endOfName, readDeterminer, readNominal } from './read-nominal.ts';
import { inflectedStem, stemAfterNoun, verbInName } from './read-predicate.ts';
import type { Reader } from './reader.ts';

const LAST_OF_LIST = /、?と、?(?=[をのにがはで]|から)(?!ともに|ので|でき)/y;
/** What is elsewhere a particle is the sentence's verb. */
const ENDS_WITH_VERB =
  /に(?:関する|基づく|沿う|係る)(?:もの(?:である|であり)|。|$)|に関し、(?=特に|より|詳し|具体|さらに)/y;
const ADNOMINALS: Record<string, string> = {
  大きな: 'large',
  小さな: 'small',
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

function readParticle(reader: Reader, start: number, nominal: Nominal, from: number): NounChunk {
  const closer = reader.match(LAST_OF_LIST, from);
  const isComparison = closer && reader.text[closer.end] === 'は';
  let at = closer && !isComparison ? closer.end : from;
  const comma = reader.match(/、(?=を)/y, at);
  at = comma?.end ?? at;
  const isVerb = reader.match(ENDS_WITH_VERB, at);
  const direct = reader.longest(at, (key) => (!isVerb || key.length === 1) && PARTICLES.get(key));
  const spot = reader.longest(at, (key, end) => {
    const next = reader.lookUp(PARTICLES, end);
    return (
      (direct?.end ?? 0) <= end &&
      (next ? AFTER_PLACE.test(next.key) : reader.text[end] === '、') &&
      PLACES.get(key)
    );
  });
  const listed = spot ? reader.lookUp(PARTICLES, spot.end) : direct;
  // A、及びB has its conjunction after the comma.
  const late = !listed && !spot && reader.text[at] === '、' ? reader.lookUp(PARTICLES, at + 1) : undefined;
  const found = listed ?? (late?.value.kind === 'conjunct' && late.key.length > 1 ? late : undefined);
  let end = found?.end ?? spot?.end ?? at;
  const role = found?.value.kind ?? (spot ? 'oblique' : 'bare');
  const focus = role === 'oblique' || isComparison ? reader.match(/[はも](?![のしっうと])/y, end) : undefined;
  end = focus?.end ?? end;
  const also = focus?.groups[0] === 'も' ? focus : found?.key === 'も' ? found : undefined;
  const word = reader.say(found?.value.english ?? '', found ?? { start: end, end });
  for (const span of [closer, focus, word.text === '' ? found : undefined]) reader.hush(span);
  return {
    kind: 'noun',
    start,
    end,
    nominal,
    nominalEnd: from,
    role: isComparison ? 'oblique' : role,
    particle: found?.key ?? '',
    word: isComparison ? { ...word, text: '' } : word,
    place: spot && reader.say(spot.value, spot),
    topical: focus !== undefined && !isComparison,
    also: also && reader.say('also', also),
    closesList: closer !== undefined,
    comma: found !== undefined && found === late,
    dependents: [],
  };
}

/** An adverb or a set phrase, unless it is the start of a name or a noun with its particle. */
function readAdverb(reader: Reader, start: number, previous: Chunk | undefined): WordChunk | undefined {
  const nameEnd = endOfName(reader, start);
  const found = reader.longest(start, (key, end) => {
    const phrase = reader.sense(key, 'phrase')?.english;
    const english =
      CONNECTIVES.get(key) ??
      reader.sense(key, 'adverb')?.english ??
      (phrase &&
        (phraseRole(phrase) === 'adverbial' || reader.text[end] === '、') &&
        phraseRole(phrase) !== 'noun' &&
        phrase);
    if (!english) return undefined;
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

function readChunk(reader: Reader, start: number, previous: Chunk | undefined): Chunk {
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
    const noun = readParticle(reader, start, read.nominal, read.end);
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
    return readParticle(reader, start, { type: 'above', span: { start, end: start }, key: '' }, start);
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
    const chunk = readChunk(reader, at, last);
    takeTwins(reader, chunks, chunk);
    chunks.push(chunk);
    at = Math.max(chunk.end, at + 1);
  }
  return chunks;
}
