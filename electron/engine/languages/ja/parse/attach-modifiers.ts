import { type Chunk, describesNoun, isNoun, isPredicate, nominalOf, type NounChunk } from './chunk.ts';
import { ACTIVITIES, HAVING, PARTS, PROPERTIES, QUALITIES } from './grammar-words.ts';
import { isAction, qualityOf } from './qualities.ts';
import type { Reader } from './reader.ts';
import { endOfRow, isElement, isNamedPart } from './units.ts';

/** In 前記軸の前記板に対する角度 and 前記軸の前記板に接する端部, the angle and the end are the shaft's. */
function ownedBeyond(reader: Reader, owner: NounChunk, next: Chunk): Chunk | undefined {
  if (owner.particle !== 'の' || owner.place || !isNamedPart(owner) || !isNoun(next)) return undefined;
  if (
    next.role === 'conjunct' ||
    !(isNamedPart(next) || /^[^軸径周].{2,}方向$/.test(next.nominal.key)) ||
    /[面端側]$/.test(next.nominal.key)
  )
    return undefined;
  const isInClause = isPredicate(next.head) && describesNoun(next.head) && next.role !== 'subject';
  const owned = isInClause ? next.head!.head : next.head;
  if (!isNoun(owned) || isNamedPart(owned)) return undefined;
  const { key } = owned.nominal;
  const fits = isInClause
    ? PARTS.test(key) && /(?:[端面側縁]|端部|部分)$/.test(key)
    : (/^(?:に対する|への|からの)$/.test(next.particle) || !!next.closesList) &&
      (PROPERTIES.test(key) || PARTS.test(key) || isAction(reader, owned.nominal));
  if (fits) reader.doubt('scope', 0.3);
  return fits ? owned : undefined;
}

/** The noun that a word or a clause describes. */
export function headOfModifier(reader: Reader, chunk: Chunk, nouns: Chunk[]) {
  const first = nouns.at(0);
  if (!first) return undefined;
  if (isPredicate(chunk) && chunk.characterises) return nouns.at(-1);
  const owned = isNoun(chunk) && ownedBeyond(reader, chunk, first);
  if (owned) return owned;
  const isClaimed = isNoun(chunk) && chunk.nominal.type === 'label' && chunk.word.text === 'according to';
  if (isClaimed) return endOfRow(first);
  if (isNoun(chunk) && /のうち|の内の|の中の/.test(chunk.particle)) {
    const same = nouns.find(
      (each) =>
        nominalOf(each)!.type === 'pronoun' || nominalOf(each)!.key.endsWith(chunk.nominal.key.slice(-2)),
    );
    if (same && nominalOf(same)!.type === 'name') chunk.word = { ...chunk.word, text: 'among' };
    if (same ?? chunk.comma) return same ?? nouns.find((each) => each.dependents.some(isPredicate)) ?? first;
  }
  if (chunk.comma && isNoun(chunk))
    return (
      nouns.find((each) => isElement(each) || !each.head || each.dependents.some(isPredicate)) ??
      endOfRow(first)
    );
  if (chunk.comma && isPredicate(chunk))
    return (
      nouns.find((each) => nominalOf(each)!.type !== 'clause' && (isElement(each) || !each.head)) ??
      endOfRow(first)
    );
  const skips = (noun: Chunk): boolean => {
    if (!isNoun(noun) || noun.role !== 'modifier' || !nominalOf(noun.head)) return false;
    const { type, key, determiner, amount } = noun.nominal;
    if (amount && PROPERTIES.test(key)) return true;
    if (
      type === 'quantity' ||
      type === 'label' ||
      (QUALITIES.test(key) && key.length > 2) ||
      qualityOf(reader, noun)
    )
      return true;
    if (!isPredicate(chunk))
      return (
        isNoun(chunk) &&
        /^(?:according to|in|for|by|to|from)$/.test(chunk.word.text) &&
        noun.particle === 'の' &&
        !(
          chunk.word.text === 'according to' &&
          !noun.nominal.determiner &&
          /[図例成造作観]$/.test(nominalOf(noun.head)!.key)
        )
      );
    const isMethod =
      ACTIVITIES.test(nominalOf(noun.head)!.key) &&
      (HAVING.test(chunk.key)
        ? /工程|ステップ|こと/.test(reader.text.slice(0, chunk.start))
        : chunk.type === 'verb' &&
          !(chunk.past ?? chunk.passive ?? chunk.modal) &&
          /^[^、]*を.*[して]、|て[^、]*を/.test(reader.text.slice(0, chunk.start))) &&
      !noun.head!.head;
    return (
      (determiner?.text === 'the' && !(chunk.past && !chunk.sense?.frame.state)) ||
      isMethod ||
      (noun.particle !== 'の' &&
        (noun.word.text === 'according to' ||
          noun.particle.endsWith('用の') ||
          !!noun.nominal.determiner ||
          type === 'pronoun')) ||
      (chunk.link === 'purpose' && !noun.nominal.signs)
    );
  };
  const head = nouns.find((noun) => !skips(noun)) ?? first;
  // A clause before AのB may describe either.
  if (isPredicate(chunk) && isNoun(first) && first.role === 'modifier' && first.nominal.type === 'name')
    reader.doubt('scope', 0.3);
  return head;
}
