import { type Chunk, isNoun, isPredicate, nounsOf, type PredicateChunk } from './chunk.ts';
import { AGENTS, HAVING } from './grammar-words.ts';
import { modifiesNominal } from './modifiers.ts';
import { isJoined, lightVerb, resultOf } from './predicate-words.ts';
import type { Translator } from './translator.ts';

export interface Voice {
  /** Its subject is outside it: in an earlier clause, or the noun that it describes. */
  hasOuterSubject: boolean;
  /** The noun that it describes is its object. */
  lacksObject?: boolean;
  /** The complements of the verb before it, which it shares. */
  lent?: Chunk[];
  /** Its object comes after the next verb. */
  lends?: boolean;
}

/** English verbs that need an object, where the Japanese verb does not. */
const NEEDS_DOER =
  /^(?:generate|produce|form|reset|reduce|complete|achieve|realize|enhance|restore|eliminate|release|activate|determine|establish|transmit|emit)$/;
/** Settles which noun is the subject in English, and which the object. */
function participants(predicate: PredicateChunk, dependents: readonly Chunk[], { hasOuterSubject }: Voice) {
  const withRole = (role: string) => dependents.filter(isNoun).findLast((each) => each.role === role);
  const [topic, marked, object] = ['topic', 'subject', 'object'].map(withRole);
  const { type, key, modal, passive, sense } = predicate;
  const holder =
    key === 'ある' && marked
      ? nounsOf(predicate, 'oblique').find(
          ({ topical, particle, place }) => topical && particle === 'に' && !place,
        )
      : undefined;
  const isOwned =
    type === 'adjective'
      ? !!sense && predicate.dependents.length <= 3
      : key === 'ある' || (modal?.text === 'can' && !passive && !object && key === 'できる');
  const owner = topic ?? holder;
  const owned =
    marked &&
    isOwned &&
    marked.nominal.type === 'name' &&
    !marked.nominal.determiner &&
    (owner ?? hasOuterSubject)
      ? marked
      : undefined;
  return { subject: owned ? owner : (marked ?? topic), owned, object };
}

/** Gives a predicate's nouns their parts in the English clause, and settles its voice. */
export function castOf(translator: Translator, predicate: PredicateChunk, voice: Voice) {
  const { reader } = translator;
  const { type, sense, causative, modal, key } = predicate;
  const dependents = [...(voice.lent ?? []), ...predicate.dependents].filter(
    (each) => !isJoined(each) && !(type === 'copula' && modifiesNominal(each)),
  );
  const { subject, owned, object } = participants(predicate, dependents, voice);
  const result = resultOf(predicate);
  const light = type === 'verb' ? lightVerb(predicate, owned !== undefined) : undefined;
  const frame = light
    ? { transitive: /^(?:set|make|perform|configure)$/.test(light), intransitive: light !== 'configure' }
    : sense?.frame;
  const isTransitive = type === 'verb' && (frame?.transitive ?? true);
  // English makes an object of the に of "reach" and "touch".
  const goal =
    isTransitive &&
    !light &&
    !object &&
    !predicate.passive &&
    !frame?.at &&
    !frame?.state &&
    !voice.lacksObject &&
    !predicate.nominal
      ? dependents
          .filter(isNoun)
          .findLast(
            ({ particle, place, topical }) =>
              (particle === 'に' || (particle === 'と' && !frame?.with)) && !place && !topical,
          )
      : undefined;
  const matter =
    isTransitive && !predicate.passive && !light
      ? nounsOf(predicate, 'oblique').find(({ particle }) => particle === 'について')
      : undefined;
  if (matter && !object) reader.drop(matter.word);
  const direct = object ?? matter ?? goal ?? (type === 'verb' ? owned : undefined);
  const held =
    type === 'verb' && predicate.nominal
      ? ({
          kind: 'noun',
          head: {
            kind: 'name',
            source: reader.written(predicate.nominal.span),
            from: reader.original(predicate.nominal.span)!,
          },
          article: 'none',
        } as const)
      : undefined;
  const agent =
    causative && object && isTransitive && !frame?.intransitive && !predicate.passive
      ? dependents
          .filter(isNoun)
          .find(({ particle, place, nominal }) => particle === 'に' && !place && AGENTS.test(nominal.key))
      : undefined;
  const hasClause = dependents.some((each) => isPredicate(each) && each.link === 'complement');
  const objectPhrase = direct ? translator.noun(direct) : held;
  const isImpersonal = !subject && !voice.hasOuterSubject;
  const isOfClause = direct?.nominal.type === 'clause';
  const promotes =
    isImpersonal && objectPhrase !== undefined && isTransitive && !HAVING.test(key) && !isOfClause;
  const isPossible = isImpersonal && isOfClause && modal?.text === 'can';
  const lacksDoer = isTransitive && !frame?.obj &&
    !objectPhrase &&
    !hasClause &&
    !HAVING.test(key) &&
    (!frame?.intransitive || NEEDS_DOER.test(sense?.english ?? '')) &&
    !voice.lends;
  const isState =
    !!frame?.state &&
    !objectPhrase &&
    !voice.lends &&
    !(
      frame.intransitive &&
      (!frame.transitive ||
        predicate.modal ||
        nounsOf(predicate, 'oblique').some(({ particle }) => particle === 'として'))
    );
  const passive =
    type === 'verb' &&
    !light?.startsWith('be') &&
    (promotes ||
      lacksDoer ||
      isState ||
      !!voice.lacksObject ||
      (!!predicate.passive && (isTransitive || !!frame?.state || !!causative)) ||
      (isImpersonal && isTransitive && !isPossible && !HAVING.test(key)));

  return {
    dependents,
    subject,
    owned,
    result,
    light,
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
