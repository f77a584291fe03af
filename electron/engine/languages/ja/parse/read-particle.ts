import { type Chunk, isNoun, isPredicate, type Nominal, type NounChunk } from './chunk.ts';
import { AFTER_PLACE, LINKS, PARTICLES, PLACES } from './particles.ts';
import type { Reader } from './reader.ts';

const LAST_OF_LIST = /、?と、?(?=[をのにがはで]|から)(?!ともに|ので|でき|にな)/y;
/** What is elsewhere a particle is the sentence's verb. */
const ENDS_WITH_VERB =
  /に(?:関する|基づく|沿う|係る)(?:もの(?:である|であり)|。|$)|に関し、(?=特に|とくに|より|詳し|詳細|具体|さらに|更に)|(?<=技術分野|^本(?:発明|願|開示|考案)は.*)に関し、/y;
const AFTER_TE = /も?(?:よ|良)[いく]|も(?:構|かま)|い(?:[るたて]|な[いくか])|お[りく]|な[るり]|あ[るり]/y;

/** Whether a particle that is made of a verb or an adjective goes on as one: を用いてもよい, と同様である. */
function isInflected(reader: Reader, key: string, end: number): boolean {
  if (key.length < 3) return key === 'なく' && !reader.match(/[、\p{sc=Han}]/uy, end);
  if (/^から.た$/.test(key) && reader.match(/[^ぁ-ゖ、]{0,5}図/y, end)) return true;
  if (key.endsWith('て')) return !!reader.match(AFTER_TE, end);
  if (/[様じ]$/.test(key)) return !!reader.match(/[でだなの]/y, end);
  if (/^[をに].*[しいえ]$/.test(key)) return !!reader.match(/[たてなるまら]/y, end);
  return (
    /^[をにか].*[たうく]$/.test(key) &&
    !key.includes('記載') &&
    (reader.lookUp(LINKS, end) ?? reader.match(/こと/y, end)) !== undefined &&
    !reader.match(/[上前後間時][\p{sc=Han}ァ-ー]|結果|一方/uy, end)
  );
}

/** Whether an earlier と of the clause still waits for its pair. */
function isListOpen(earlier: readonly Chunk[]): boolean {
  const last = earlier.findLast((each) =>
    isNoun(each)
      ? each.particle === 'と' || each.closesList || each.role === 'topic'
      : isPredicate(each) && each.link !== 'plain',
  );
  return isNoun(last) && last.role === 'conjunct' && !last.comma;
}

/** A noun with what follows it from `from` on: the last と of a list, a word of place, a particle, は or も. */
export function readParticle(
  reader: Reader,
  start: number,
  nominal: Nominal,
  from: number,
  earlier: readonly Chunk[],
): NounChunk {
  const closer = reader.match(LAST_OF_LIST, from);
  // とは ends a list, names what is defined, or else compares.
  const isComparison =
    closer &&
    reader.text[closer.end] === 'は' &&
    nominal.type !== 'quotation' &&
    (!isListOpen(earlier) || !!reader.match(/は(?:反対|逆|別|異なる[^、。])/y, closer.end)) &&
    !(reader.text[closer.end + 1] === '、' && /(?:いう|言う|意味|指す|である)[^、]{0,4}$/.test(reader.text));
  let at = closer && !isComparison ? closer.end : from;
  const comma = reader.match(/、(?=を)/y, at);
  at = comma?.end ?? at;
  const isVerb = reader.match(ENDS_WITH_VERB, at);
  const direct = reader.longest(
    at,
    (key, end) =>
      (!isVerb || key.length === 1) &&
      PARTICLES.has(key) &&
      !isInflected(reader, key, end) &&
      PARTICLES.get(key),
  );
  const spot = reader.longest(at, (key, end) => {
    const next = PLACES.has(key) ? reader.lookUp(PARTICLES, end) : undefined;
    return (
      (direct?.end ?? 0) <= end &&
      (next ? AFTER_PLACE.test(next.key) : reader.text[end] === '、') &&
      PLACES.get(key)
    );
  });
  // なす角 is one name, so its が is a の.
  if (direct?.key === 'が' && reader.match(/[な成]す角/y, direct.end))
    Object.assign(direct, { key: 'の', value: PARTICLES.get('の') });
  const listed = spot ? reader.lookUp(PARTICLES, spot.end) : direct;
  // A、及びB has its conjunction after the comma.
  const late = !listed && !spot && reader.text[at] === '、' ? reader.lookUp(PARTICLES, at + 1) : undefined;
  const found = listed ?? (late?.value.kind === 'conjunct' && late.key.length > 1 ? late : undefined);
  let end = found?.end ?? spot?.end ?? at;
  const role = found?.value.kind ?? (spot ? 'oblique' : 'bare');
  const focus =
    role === 'oblique' || isComparison ? reader.match(/[はも](?![のしっうと])|のみ|だけ/y, end) : undefined;
  end = focus?.end ?? end;
  const also = focus && focus.groups[0] !== 'は' ? focus : found?.key === 'も' ? found : undefined;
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
    topical: focus !== undefined && !isComparison && !also,
    also: also && reader.say(reader.keyOf(also) === 'も' ? 'also' : 'only', also),
    closesList: closer !== undefined,
    comma: found !== undefined && found === late,
    dependents: [],
  };
}
