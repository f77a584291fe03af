import type { Words } from '../../common/tree.ts';
import { isPredicate, type NounChunk, nounsOf, type PredicateChunk } from './chunk.ts';
import { AGENTS, HAVING, MUTUAL, NAMING, POINTS, SETTINGS } from './grammar-words.ts';
import { isAction } from './qualities.ts';
import type { Reader } from './reader.ts';

const PLACING = /^(?:on|in)$/;
const ENDS = /(?:端|端部|位置|側|点|中央|中心|箇所)$/;
const INSIDES = /(?:方向|内部|空間|領域|範囲|状|形|向き)$/;

function forGoal(reader: Reader, { nominal, topical }: NounChunk, verb: PredicateChunk): string {
  const { sense, key, type } = verb;
  const at = sense?.frame.at ?? (type === 'adjective' ? sense?.frame.with : undefined);
  const isPlace = at === undefined ? HAVING.test(key) || key === 'ある' || topical : PLACING.test(at);
  if (/方向$|向き$/.test(nominal.key) && type === 'verb' && !MUTUAL.test(key)) return 'in';
  if (/(?:形状|形態|[^形]状|形)$/.test(nominal.key) && /^(?:構成|形成|成形|加工)$/.test(key)) return 'in';
  if (verb.passive && !topical && /^(?:保持|支持|把持|挟持|覆う|囲む)$/.test(key)) return 'by';
  if (/^(?:用いる|使用|利用)$/.test(key)) return isAction(reader, nominal) ? 'for' : 'in';
  if (isPlace) return ENDS.test(nominal.key) ? 'at' : INSIDES.test(nominal.key) ? 'in' : (at ?? 'in');
  if (at)
    return at === 'from' && nounsOf(verb, 'oblique').some(({ particle }) => particle === 'から')
      ? 'toward'
      : at;
  if (topical) return 'in';
  if (verb.passive && AGENTS.test(nominal.key)) return 'by';
  reader.doubt('preposition', 0.7);
  return isAction(reader, nominal) || type !== 'verb' ? 'for' : 'to';
}

function forMeans(reader: Reader, { nominal, topical }: NounChunk, verb: PredicateChunk | undefined): string {
  if (/^(?:表す|反射|散乱|屈折|発生)$/.test(verb?.key ?? '') && !SETTINGS.test(nominal.key)) return 'by';
  if (nominal.type === 'quantity') return /[秒分間日]$/.test(nominal.key) ? 'in' : 'at';
  if (SETTINGS.test(nominal.key) || nominal.type === 'label') return 'in';
  if (POINTS.test(nominal.key)) return 'at';
  reader.doubt('preposition', topical ? 0.1 : 0.4);
  if (/^(?:構成|形成)$/.test(verb?.key ?? '') && !topical) return 'of';
  return topical || verb?.type !== 'verb' ? 'in' : verb.passive || /法$/.test(nominal.key) ? 'by' : 'with';
}

function forParticle(reader: Reader, noun: NounChunk, verb: PredicateChunk | undefined): string {
  const { particle, word, closesList } = noun;
  if (word.text === 'in' && /(?:位置|点|端|端部|縁部|時刻|タイミング)$/.test(noun.nominal.key)) return 'at';
  if (word.text && word.text !== 'from' && !/^に対して?$/.test(particle)) return word.text;
  if (particle === 'と' || (closesList && particle === 'は')) {
    const frame = verb?.sense?.frame;
    if (frame?.with) return frame.with;
    if (verb && (frame?.clause || NAMING.test(verb.key) || /^(?:定義|みなす|見なす)$/.test(verb.key)))
      return 'as';
    if (noun.nominal.key === '互い' && frame?.at) return frame.at.replace(/^on$/, 'to');
    reader.doubt('preposition', 0.5);
    return 'with';
  }
  if (/^より/.test(particle) && verb?.type !== 'verb') return 'than';
  if (particle === 'よりも' || (particle === 'より' && !verb?.passive)) reader.doubt('preposition');
  if (particle === 'よりも') return 'more than';
  if (/^に対して?$/.test(particle) && verb?.type === 'adjective') return verb.sense?.frame.at ?? word.text;
  if (noun.role === 'bare' && verb && noun.nominal.type === 'quantity') {
    const english = noun.nominal.fixed!.text;
    if (/second|minute|hour|day|week|month|year/.test(english)) return 'for';
    if (/%|part|mol|\d m?[gl]\b|ppm/i.test(english)) return 'in an amount of';
    return /degree|°|m\b/.test(english) ? 'by' : '';
  }
  if (word.text || noun.role !== 'oblique') return word.text;
  if (particle === 'で' || particle === 'にて') return forMeans(reader, noun, verb);
  return verb
    ? particle === 'に' || noun.nominal.key.endsWith('方向')
      ? forGoal(reader, noun, verb)
      : (verb.sense?.frame.at?.replace(/^from$/, 'to') ?? 'to')
    : 'to';
}

/** The English for a noun's particle, which for に, で and と depends on the verb. */
export function prepositionOf(reader: Reader, noun: NounChunk): Words[] {
  const { place, word, head } = noun;
  const verb = isPredicate(head) ? head : undefined;
  if (noun.nominal.fixed?.text === 'inside') return [{ ...word, text: '' }];
  if (!place) return [{ ...word, text: forParticle(reader, noun, verb) }];
  const isGoal =
    place.text === 'in' &&
    (noun.particle.startsWith('へ') ||
      (/^(?:to|into)$/.test(verb?.sense?.frame.at ?? '') && noun.particle === 'に'));
  if (noun.role === 'modifier' && place.text === 'on' && isAction(reader, noun.nominal))
    reader.doubt('literal');
  if (
    place.text === 'in' &&
    reader.text[noun.nominalEnd] === '中' &&
    isAction(reader, noun.nominal) &&
    !noun.nominal.determiner &&
    noun.role === 'oblique'
  )
    return [
      { ...word, text: '' },
      { ...place, text: 'during' },
    ];
  const from = noun.particle.startsWith('から');
  return [
    { ...word, text: from ? 'from' : '' },
    { ...place, text: isGoal ? 'into' : from && PLACING.test(place.text) ? '' : place.text },
  ];
}
