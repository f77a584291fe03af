import type { Span } from '../../../../../shared/text.ts';
import type { Words } from '../../common/tree.ts';
import { phraseRole } from '../../en/set-phrases.ts';
import { type Chunk, describesNoun, isNoun, isPredicate, type WordChunk } from './chunk.ts';
import { CONNECTIVES, DETERMINERS } from './grammar-words.ts';
import { CLAUSE_JOINERS, PARTICLES } from './particles.ts';
import { adverbOf } from './predicate-words.ts';
import { readQuantity } from './quantities.ts';
import { endOfName, readDeterminer, readNominal } from './read-nominal.ts';
import { inflectedStem } from './read-predicate.ts';
import type { Reader } from './reader.ts';

export const wordChunk = (
  kind: WordChunk['kind'],
  { start, end }: Span,
  word: WordChunk['word'],
): WordChunk => ({
  kind,
  start,
  end,
  word,
  comma: false,
  dependents: [],
});

/** An adverb or a set phrase, unless it is the start of a name or a noun with its particle. */
export function readAdverb(
  reader: Reader,
  start: number,
  previous: Chunk | undefined,
): WordChunk | undefined {
  if (reader.match(/.{0,3}好ましくは/y, start) && readQuantity(reader, start)) return undefined;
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
      ((reader.sense(reader.text.slice(end, nameEnd), 'verb') &&
        reader.match(/[すしさ]|でき|可能/y, nameEnd)) ??
        reader.sense(reader.text.slice(end, nameEnd + 1), 'adverb'));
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
      !previous.nominal.key.endsWith('方向') &&
      !CONNECTIVES.has(key) &&
      (previous.particle !== 'を' ||
        !!reader.sense(reader.text.slice(start, nameEnd), 'verb')?.frame.transitive ||
        !key.endsWith('して')) &&
      nameEnd > start;
    const isCounting = key === '少なくとも' || key === '約';
    if (isCounting && (readDeterminer(reader, start) ?? readNominal(reader, start))) return undefined;
    return (
      (end >= nameEnd || isVerbNext) &&
      !isDescribed &&
      !isVerb &&
      !reader.match(/おい|おけ|よ[っりる]|つい|対[しす]|沿|わた|向[かけ]|な[るりっ]|(?<=状に)限/y, end) &&
      (!particle || (/^[はも]$/.test(particle.key) && /[にでて]$/.test(key))) &&
      english
    );
  });
  if (!found || (readDeterminer(reader, start)?.end ?? 0) > found.end) return undefined;
  const end = reader.match(/[はも]?/y, found.end)!.end;
  const isAlso =
    found.key === 'また' && isNoun(previous) && previous.role === 'topic' && !reader.text.includes('も', end);
  const word = reader.say(isAlso ? 'also' : found.value, { start, end });
  return { ...wordChunk('adverb', { start, end }, word), comma: found.key.endsWith('、') };
}

/** A count between a particle and the verb. */
export function readCount(reader: Reader, start: number, previous: Chunk | undefined): WordChunk | undefined {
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

/** 2種以上を併用する tells how the topic is used. */
export function readCombination(reader: Reader, start: number): WordChunk | undefined {
  const span = reader.match(/[2二]種類?以上を?(?=併用)/y, start);
  return span && wordChunk('adverb', span, reader.say('in combination of two or more', span));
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
export function withEarlierAdverb(reader: Reader, chunks: Chunk[], chunk: Chunk): Chunk {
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
