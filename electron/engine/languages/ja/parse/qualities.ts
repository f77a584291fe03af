import { words, type Words } from '../../common/tree.ts';
import { type Nominal, nominalOf, type NounChunk } from './chunk.ts';
import { ATTRIBUTES } from './grammar-words.ts';
import type { Reader } from './reader.ts';

/** A noun that names a deed or a quality, and so has a の before it for its subject or object. */
export const isAction = (reader: Reader, nominal: Nominal | undefined) =>
  !!nominal && !nominal.signs && reader.mainSense(nominal.key.slice(-2))?.pos === 'verb';

/** A name with の and nothing else. */
export function isPlainModifier({ particle, place, nominal }: NounChunk): boolean {
  const { type, determiner, signs, bound, amount, trailer, aside, leader } = nominal;
  return (
    particle === 'の' &&
    type === 'name' &&
    !(place ?? determiner ?? signs ?? bound ?? amount ?? trailer ?? aside ?? leader)
  );
}

/** The adjective that a noun before の is: 導電性の層, but not 導電性の向上. */
export function qualityOf(reader: Reader, chunk: NounChunk): Words | undefined {
  if (!isPlainModifier(chunk.particle === '用の' ? { ...chunk, particle: 'の' } : chunk)) return undefined;
  const { key, span } = chunk.nominal;
  if (ATTRIBUTES.has(key) && chunk.dependents.length === 0) return reader.say(ATTRIBUTES.get(key)!, span);
  const nearly = /^略./.test(key) && !reader.mainSense(key) && reader.sense(key.slice(1), 'adjective');
  if (nearly) return words(`substantially ${nearly.english}`, reader.original(span));
  const isProperty = key.endsWith('性');
  if (isProperty && isAction(reader, nominalOf(chunk.head))) return undefined;
  const sense =
    (isProperty && (reader.sense(key, 'adjective') ?? reader.sense(key.slice(0, -1), 'adjective'))) ||
    reader.mainSense(key);
  const adjective = sense?.pos === 'adverb' ? reader.sense(key, 'adjective') : sense;
  return adjective?.pos === 'adjective' ? words(adjective.english, reader.original(span)) : undefined;
}
