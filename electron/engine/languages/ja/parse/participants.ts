import type { Frame } from '../../common/parsing.ts';
import { type Words } from '../../common/tree.ts';
import { withoutArticle } from './articles.ts';
import { type Chunk, isNoun, isPredicate, type NounChunk, nounsOf, type PredicateChunk } from './chunk.ts';
import { AGENTS, HAVING, MUTUAL, PROPERTIES, REACHING } from './grammar-words.ts';
import { modifiesNominal } from './modifiers.ts';
import { isJoined, lightVerb, resultOf } from './predicate-words.ts';
import type { Translator } from './translator.ts';

export interface Voice {
  /** Its subject is outside it: in an earlier clause, or the noun that it describes. */
  hasOuterSubject: boolean;
  /** The noun that it describes is its object. */
  lacksObject?: boolean;
  /** It treats again what the verb before it has treated. */
  repeated?: Words;
  /** The complements of the verb before it, which it shares. */
  lent?: Chunk[];
  /** Its object comes after the next verb. */
  lends?: boolean;
}

/** English verbs that need an object, where the Japanese verb does not. */
const NEEDS_DOER =
  /^(?:generate|produce|form|reduce|complete|achieve|realize|enhance|restore|eliminate|release|activate|determine|establish|transmit|emit)$/;
/** The English of する, なる and their like that takes an object. */
const LIGHT_TRANSITIVE =
  /^(?:set|make|perform|configure|keep|require|turn|put|form|mean|refer to|observe|indicate|use)$/;

/** Whether XはYが… can be said as "X has … Y". */
function saysHaving(
  { type, key, sense, nominal, modal, passive }: PredicateChunk,
  marked: NounChunk,
): boolean {
  if (marked.nominal.type !== 'name' || marked.nominal.determiner || marked.nominal.signs) return false;
  if (type === 'copula')
    return (
      nominal!.type === 'quantity' && PROPERTIES.test(marked.nominal.key) && marked.dependents.length === 0
    );
  if (type === 'verb') return key === 'ある' || (key === 'できる' && modal?.text === 'can' && !passive);
  return (
    !!sense &&
    !sense.frame.with &&
    (/^(?:必要|可能|好ましい|望ましい)$/.test(key) || marked.dependents.length === 0)
  );
}

/** Settles which noun is the subject in English, and which the object. */
function participants(predicate: PredicateChunk, dependents: readonly Chunk[], { hasOuterSubject }: Voice) {
  const withRole = (role: string) => dependents.filter(isNoun).findLast((each) => each.role === role);
  const [topic, marked, object] = ['topic', 'subject', 'object'].map(withRole);
  const holder =
    predicate.key === 'ある' && marked
      ? nounsOf(predicate, 'oblique').find(
          ({ topical, particle, place }) => topical && particle === 'に' && !place,
        )
      : undefined;
  const owner = topic ?? holder;
  const owned = marked && (owner ?? hasOuterSubject) && saysHaving(predicate, marked) ? marked : undefined;
  // In ばねは一端が固定される, the topic is the whole of which the subject is a part.
  const whole = !owned && marked ? topic : undefined;
  return { subject: owned ? owner : (marked ?? topic), owned, object, whole };
}

/** Gives a count before the verb to the noun that it counts. */
function takeCount(dependents: readonly Chunk[], counted: NounChunk | undefined): Chunk | undefined {
  const count = dependents.find((each) => each.kind === 'count');
  if (count?.kind !== 'count' || !counted || counted.nominal.type !== 'name') return undefined;
  const { determiner } = counted.nominal;
  if (determiner && determiner.text !== 'the') return undefined;
  const text = determiner ? `${count.word.text.replace(/ of$/, '')} of the` : count.word.text;
  Object.assign(counted.nominal, {
    determiner: { ...count.word, text },
    plural: count.plural || !!determiner,
  });
  return count;
}

function frameOf(predicate: PredicateChunk, light: string | undefined): Frame {
  if (light === 'have') return { transitive: true, intransitive: true };
  if (light)
    return {
      transitive: LIGHT_TRANSITIVE.test(light) && predicate.key !== 'なる',
      intransitive: !/^(?:configure|require|keep|make|put|set|refer to|observe|perform|use)$/.test(light),
    };
  return predicate.sense?.frame ?? { transitive: true };
}

/** Gives a predicate's nouns their parts in the English clause, and settles its voice. */
export function castOf(translator: Translator, predicate: PredicateChunk, voice: Voice) {
  const { reader } = translator;
  const { type, sense, causative, modal, key } = predicate;
  const all = [...(voice.lent ?? []), ...predicate.dependents].filter(
    (each) => !isJoined(each) && !(type === 'copula' && modifiesNominal(each)),
  );
  const { subject, owned, object, whole } = participants(predicate, all, voice);
  const determiner = (object ?? subject)?.nominal.determiner;
  const count = takeCount(all, object ?? subject);
  if (count && determiner) reader.drop(determiner);
  const result = type === 'verb' ? resultOf(predicate) : undefined;
  const light = type === 'verb' ? lightVerb(predicate, owned !== undefined) : undefined;
  const frame = frameOf(predicate, light);
  const isTransitive = type === 'verb' && !!frame.transitive;
  const obliques = all
    .filter(isNoun)
    .filter(({ role, place, topical }) => role === 'oblique' && !place && !topical);
  const party = obliques.findLast(
    ({ particle, nominal }) =>
      (particle === 'に' && !nominal.key.endsWith('方向')) || (particle === 'と' && !frame.with),
  );
  // English makes an object of the に of "reach" and "touch".
  const reaches =
    isTransitive &&
    !light &&
    (!frame.at || (!object && REACHING.test(sense?.english ?? ''))) &&
    !frame.state &&
    !predicate.passive &&
    !predicate.nominal;
  const goal =
    reaches &&
    !voice.lacksObject &&
    (!object || causative) &&
    (MUTUAL.test(key) || (!object && REACHING.test(sense?.english ?? '')))
      ? party
      : undefined;
  const matter =
    isTransitive && !predicate.passive && !light && !object
      ? nounsOf(predicate, 'oblique').find(({ particle }) => particle === 'について')
      : undefined;
  if (matter) reader.drop(matter.word);
  const direct = object ?? matter ?? goal ?? (type === 'verb' ? owned : undefined);
  const held =
    type === 'verb' && predicate.nominal ? withoutArticle(translator.name(predicate.nominal)) : undefined;
  const agent =
    causative && object && isTransitive && !frame.intransitive && !predicate.passive && !goal
      ? obliques.find(({ particle, nominal }) => particle === 'に' && AGENTS.test(nominal.key))
      : undefined;
  const hasClause = all.some((each) => isPredicate(each) && each.link === 'complement');
  const objectPhrase = direct ? translator.noun(direct) : (held ?? (hasClause ? undefined : voice.repeated));
  const isImpersonal = !subject && !voice.hasOuterSubject;
  const isOfClause = direct?.nominal.type === 'clause';
  const isHaving = HAVING.test(key) || light === 'have';
  const promotes =
    isImpersonal &&
    objectPhrase !== undefined &&
    isTransitive &&
    !isHaving &&
    !isOfClause &&
    !frame.obj &&
    direct !== goal;
  const isPossible = isImpersonal && modal?.text === 'can' && !promotes && objectPhrase !== undefined;
  const needsObject =
    isTransitive &&
    !objectPhrase &&
    !hasClause &&
    !isHaving &&
    !voice.lends &&
    !MUTUAL.test(key) &&
    !(
      subject &&
      (REACHING.test(sense?.english ?? '') || (subject.nominal.key.includes('発明者') && !frame.state))
    );
  const lacksDoer =
    needsObject && !frame.obj && (!frame.intransitive || causative || NEEDS_DOER.test(sense?.english ?? ''));
  const isState =
    !!frame.state &&
    !objectPhrase &&
    !voice.lends &&
    !(frame.intransitive && (!frame.transitive || modal || !predicate.ongoing));
  const passive =
    type === 'verb' &&
    !light?.startsWith('be') &&
    (promotes ||
      lacksDoer ||
      isState ||
      !!voice.lacksObject ||
      (!!predicate.passive && (isTransitive || !!frame.state || !!causative)) ||
      (isImpersonal && (needsObject || hasClause) && isTransitive));
  // The English of a verb that is active in the source may hide a missing object.
  if (lacksDoer && !predicate.passive && !frame.state && !frame.intransitive && !voice.lacksObject && !modal)
    reader.doubt('voice', subject ? 0.5 : 0.3);
  if (predicate.passive && object) reader.doubt('voice');
  const placed: (Chunk | undefined)[] = [subject, owned, direct, result, agent, whole, count, goal];

  return {
    rest: all.filter((each) => !placed.includes(each)),
    subject,
    whole,
    owned,
    result,
    light,
    frame,
    isTransitive,
    goal,
    direct,
    held,
    agent,
    hasClause,
    objectPhrase,
    isImpersonal,
    isOfClause,
    promotes,
    isPossible,
    passive,
  };
}

export type Cast = ReturnType<typeof castOf>;
