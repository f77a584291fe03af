import type { Words } from '../../common/tree.ts';
import { isPredicate, type NounChunk, nounsOf, type PredicateChunk } from './chunk.ts';
import { HAVING, POINTS, SETTINGS } from './grammar-words.ts';
import type { Reader } from './reader.ts';

const PLACING = /^(?:on|in)$/;
const ENDS = /(?:端|端部|位置|側|点|中央|中心|箇所)$/;
const INSIDES = /(?:方向|内部|空間|領域|範囲|状|形|向き)$/;

function forGoal(reader: Reader, { nominal, topical }: NounChunk, verb: PredicateChunk): string {
  const { sense, key, type } = verb;
  const at = sense?.frame.at ?? (type === 'adjective' ? sense?.frame.with : undefined);
  const isPlace = at === undefined ? HAVING.test(key) || key === 'ある' || topical : PLACING.test(at);
  if (/方向$|向き$/.test(nominal.key) && type === 'verb') return 'in';
  if (isPlace) return ENDS.test(nominal.key) ? 'at' : INSIDES.test(nominal.key) ? 'in' : (at ?? 'in');
  if (at)
    return at === 'from' && nounsOf(verb, 'oblique').some(({ particle }) => particle === 'から')
      ? 'toward'
      : at;
  reader.doubts += 0.3;
  return reader.mainSense(nominal.key.slice(-2))?.pos === 'verb' || type !== 'verb' ? 'for' : 'to';
}

function forMeans(reader: Reader, { nominal, topical }: NounChunk, verb: PredicateChunk | undefined): string {
  if (nominal.type === 'quantity') return /[秒分間日]$/.test(nominal.key) ? 'in' : 'at';
  if (SETTINGS.test(nominal.key) || nominal.type === 'label') return 'in';
  if (POINTS.test(nominal.key)) return 'at';
  reader.doubts += topical ? 0.1 : 0.3;
  if (/^(?:構成|形成)$/.test(verb?.key ?? '')) return 'of';
  return topical || verb?.type !== 'verb' ? 'in' : verb.passive || /法$/.test(nominal.key) ? 'by' : 'with';
}

function forParticle(reader: Reader, noun: NounChunk, verb: PredicateChunk | undefined): string {
  const { particle, word, closesList } = noun;
  const isPartner =
    particle === 'と' ||
    (closesList &&
      noun.role !== 'object' &&
      nounsOf(noun, 'conjunct').length === 0 &&
      /^(?:の|は)$/.test(particle));
  if (isPartner)
    return (
      verb?.sense?.frame.with ??
      (verb && nounsOf(verb, 'object').length > 0 && verb.sense?.frame.clause ? 'as' : 'with')
    );
  if (/^より/.test(particle) && verb?.type !== 'verb') return 'than';
  if (particle === 'よりも') return 'more than';
  if (/^に対して?$/.test(particle) && verb?.type === 'adjective') return verb.sense?.frame.at ?? word.text;
  if (
    noun.role === 'bare' &&
    verb &&
    /(?:[秒分]|間)$/.test(noun.nominal.key) &&
    noun.nominal.type === 'quantity'
  )
    return 'for';
  if (word.text || noun.role !== 'oblique') return word.text;
  if (particle === 'で' || particle === 'にて') return forMeans(reader, noun, verb);
  return verb ? (particle === 'に' ? forGoal(reader, noun, verb) : (verb.sense?.frame.at ?? 'to')) : 'to';
}

/** The English for a noun's particle, which for に, で and と depends on the verb. */
export function prepositionOf(reader: Reader, noun: NounChunk): Words[] {
  const { place, word, head } = noun;
  const verb = isPredicate(head) ? head : undefined;
  if (!place) return [{ ...word, text: forParticle(reader, noun, verb) }];
  const isGoal =
    place.text === 'in' &&
    (noun.particle.startsWith('へ') ||
      (/^(?:to|into)$/.test(verb?.sense?.frame.at ?? '') && noun.particle === 'に'));
  const from = noun.particle.startsWith('から');
  return [
    { ...word, text: from ? 'from' : '' },
    { ...place, text: isGoal ? 'into' : from && PLACING.test(place.text) ? '' : place.text },
  ];
}
