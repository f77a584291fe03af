import {
  clause,
  followedBy,
  mapNouns,
  type Phrase,
  sequence,
  type Verb,
  withArticle,
  words,
} from '../../common/tree.ts';
import { withoutArticle } from './articles.ts';
import { type Chunk, isNoun, isPredicate, type NounChunk, nounsOf, type PredicateChunk } from './chunk.ts';
import { complementsOf } from './complements.ts';
import { MOVING, PARTS, PROPERTIES } from './grammar-words.ts';
import { type Cast, castOf, type Voice } from './participants.ts';
import { describing, headWords, isJoined, withTwins } from './predicate-words.ts';
import type { Translator } from './translator.ts';

/** One predicate with its dependents, but for the clauses that it is joined to. */
export interface Statement {
  /** What stands before the subject. */
  front: Phrase[];
  subject?: Phrase;
  verb: Phrase;
}

/** A word of place, where it is the object. */
const PLACE_NOUNS: Record<string, string | undefined> = {
  in: 'the inside of',
  inside: 'the inside of',
  on: 'the top of',
  outside: 'the outside of',
  between: 'the space between',
};

function resultPhrase(translator: Translator, result: Chunk, verb: string): Phrase {
  if (isNoun(result) && result.nominal.key.endsWith('状態'))
    return sequence(
      verb === 'put' && 'into',
      mapNouns(translator.noun(result), (noun) => ({ ...noun, article: 'a' })),
    );
  if (isNoun(result)) {
    const isValue = result.particle === 'に' || result.nominal.type === 'quantity' || !!result.nominal.bound;
    return sequence(/^(?:set|have)$/.test(verb) && (isValue ? 'to' : 'as'), translator.noun(result));
  }
  const quality = result as PredicateChunk;
  const said = statementOf(translator, quality, { hasOuterSubject: true }).verb;
  return quality.type === 'verb' && said.kind === 'verb' && said.modal
    ? sequence(
        { ...said.modal, text: said.negation ? 'unable' : 'able' },
        said.negation && { ...said.negation, text: '' },
        clause('infinitive', { ...said, modal: undefined, negation: undefined }),
      )
    : clause('participle', said);
}

/** XとしてはYが挙げられる is "examples of X include Y". */
function asExamples({ reader, noun, adjunct }: Translator, predicate: PredicateChunk): Statement | undefined {
  const [kind, example] = [
    nounsOf(predicate, 'oblique').find(({ particle }) => particle === 'として') ??
      nounsOf(predicate, 'topic').at(0),
    nounsOf(predicate, 'subject', 'object').at(0),
  ];
  if (!/^(?:挙げる|あげる|例示)$/.test(predicate.key) || predicate.negation || !kind || !example)
    return undefined;
  const rest = predicate.dependents.filter((each) => each !== kind && each !== example && !isJoined(each));
  const said = rest.filter((each) => each.kind === 'adverb' && each.word.text === 'for example');
  for (const span of [...said, predicate]) reader.hush(span);
  const head = reader.say('examples', { start: kind.nominalEnd, end: kind.end });
  const of =
    /^(?:具体|一)?例$/.test(kind.nominal.key) && kind.dependents.length === 1
      ? kind.dependents[0]
      : undefined;
  if (of) reader.hush(kind.nominal.span);
  return {
    front: rest.filter((each) => !said.includes(each)).flatMap((each) => [adjunct(each), words(',')]),
    subject: {
      kind: 'noun',
      head,
      article: 'none',
      after: [of ? adjunct(of) : sequence('of', withArticle(noun(kind), 'the'))],
    },
    verb: { kind: 'verb', head: words('include'), after: [noun(example)] },
  };
}

function subjectOf(translator: Translator, { subject, whole }: Cast): Pick<Statement, 'front' | 'subject'> {
  const phrase = subject && translator.noun(subject);
  if (!phrase || !whole) return { front: [], subject: phrase };
  const { key, determiner, signs } = subject.nominal;
  const isPart =
    !determiner &&
    !signs &&
    nounsOf(subject, 'modifier').length === 0 &&
    (PARTS.test(key) || PROPERTIES.test(key));
  translator.reader.doubt('voice', isPart ? 0.2 : 0.6);
  return isPart
    ? { front: [], subject: followedBy(withArticle(phrase, 'the'), words('of'), translator.noun(whole)) }
    : { front: [sequence('in', translator.noun(whole), ',')], subject: phrase };
}

/** The object with what English needs before it. */
function governed(
  { frame, light, goal, direct, objectPhrase, isTransitive }: Cast,
  verb: string,
  isCaused: boolean,
) {
  const place = direct?.place;
  const moves = !isCaused && MOVING.test(verb) && (!isTransitive || !!place);
  if (place && moves)
    return sequence({ ...place, text: place.text === 'in' ? 'through' : place.text }, objectPhrase);
  return sequence(
    !light && !goal && !isCaused && (frame.obj ?? (moves && 'through')),
    place && { ...place, text: PLACE_NOUNS[place.text] ?? `the area ${place.text}` },
    objectPhrase,
  );
}

/** "cause the pump to stop", for a させる that the English verb cannot say by itself. */
function causing(
  translator: Translator,
  predicate: PredicateChunk,
  cast: Cast,
  verb: Verb,
): Verb | undefined {
  const { agent, objectPhrase, isImpersonal, isTransitive, goal, direct } = cast;
  const meets = goal && goal !== direct ? goal : undefined;
  if (!predicate.causative || predicate.passive || !objectPhrase || (isTransitive && !agent && !meets))
    return undefined;
  const [causee, object] = agent
    ? [translator.noun(agent), objectPhrase]
    : [objectPhrase, meets && translator.noun(meets)];
  const caused = withTwins(translator.reader, predicate, {
    kind: 'verb',
    head: verb.head,
    adverbs: verb.adverbs,
    after: [sequence(object), ...verb.after!],
  });
  return {
    ...verb,
    head: words('cause'),
    passive: isImpersonal && !agent,
    adverbs: predicate.adverbs,
    after: [sequence((agent ?? !isImpersonal) && causee), clause('infinitive', caused)],
  };
}

/** Puts the predicate's own adverbs, and its brackets, to a verb, and the verb under "tend" or "aim". */
function finish({ reader, inner }: Translator, predicate: PredicateChunk, verb: Verb): Verb {
  const { governor, aside, modal, past } = predicate;
  const whole = aside
    ? { ...verb, after: [...(verb.after ?? []), sequence('(', withoutArticle(inner(aside)), ')')] }
    : verb;
  if (!governor) return whole;
  if (predicate.dependents.some(isJoined)) reader.doubt('reach');
  return {
    kind: 'verb',
    head: governor,
    modal,
    past,
    after: [clause('infinitive', { ...whole, modal: undefined })],
  };
}

const isAnnounced = ({ key, past, ongoing, modal, passive, head }: PredicateChunk) =>
  /^(?:説明|詳述|述べる)$/.test(key) && !(past ?? ongoing ?? modal ?? passive ?? head);
/** 可能にする and 必要とする have a verb of their own. */
const MAKING: Record<string, string | undefined> = { 可能: 'enable', 必要: 'require' };
const verbForMaking = (result: Chunk | undefined) =>
  isPredicate(result) && result.dependents.length === 0 && !result.negation ? MAKING[result.key] : undefined;

export function statementOf(translator: Translator, predicate: PredicateChunk, voice: Voice): Statement {
  const examples = asExamples(translator, predicate);
  if (examples) return examples;
  const { reader } = translator;
  const { type, negation, key } = predicate;
  const cast = castOf(translator, predicate, voice);
  const { subject, owned, result, light, direct, held, objectPhrase, isImpersonal, promotes } = cast;
  const described = type === 'verb' ? undefined : describing(translator, predicate, owned);
  const own = subjectOf(translator, cast);
  const { front, adverbs, after } = complementsOf(translator, predicate, cast.rest);
  front.push(...own.front);
  adverbs.push(...[subject, direct, cast.whole].flatMap((noun: NounChunk | undefined) => noun?.also ?? []));
  const making = light === 'make' ? verbForMaking(result) : undefined;
  if (making) reader.hush(result);
  const english = making ?? (light === 'be present' && after.length > 0 ? 'be' : light);
  const head =
    described?.head ?? (english ? reader.say(english, predicate.span) : headWords(reader, predicate));
  const isAble = key === 'できる' && light !== undefined;
  const couldDo = predicate.past && predicate.modal?.text === 'can' && !cast.isPossible;
  const modal =
    (couldDo ? { ...predicate.modal!, text: 'could' } : predicate.modal) ??
    (isAble ? words('can') : isImpersonal && isAnnounced(predicate) ? words('will') : undefined);
  const complements = [
    ...(direct && held ? [sequence('with', held)] : []),
    ...(result && !making ? [resultPhrase(translator, result, light ?? '')] : []),
    ...after,
  ];
  const plain: Verb = {
    kind: 'verb',
    head,
    passive: cast.passive,
    negation,
    modal,
    past: predicate.past,
    adverbs,
    after: complements,
  };
  const say = (subject: Phrase | undefined, verb: Verb): Statement => ({
    front,
    subject,
    verb: finish(translator, predicate, verb),
  });

  const caused = voice.lacksObject ? undefined : causing(translator, predicate, cast, plain);
  if (caused) return say(isImpersonal ? (caused.passive ? objectPhrase : words('it')) : own.subject, caused);
  const place = promotes ? direct?.place : undefined;
  const verb = withTwins(reader, predicate, {
    ...plain,
    adverbs: [...predicate.adverbs, ...adverbs],
    after: [
      ...(described?.after ?? []),
      ...(objectPhrase && !promotes ? [governed(cast, head.text, !!predicate.causative)] : []),
      ...(voice.lacksObject && own.subject ? [sequence('by', own.subject)] : []),
      ...complements,
    ],
  });
  if (light === 'set' || light === 'perform') reader.doubt('literal', key === 'する' && !result ? 1 : 0.6);
  if (voice.lacksObject) return say(undefined, verb);
  if (cast.isPossible)
    return say(words('it'), {
      kind: 'verb',
      head: words('be'),
      negation,
      after: [
        { ...modal!, text: 'possible' },
        clause('infinitive', { ...verb, modal: undefined, negation: undefined }),
      ],
    });
  // In 値が範囲内である, ある is only the copula.
  const isCopula = nounsOf(predicate, 'oblique').some(
    ({ particle, end }) => particle === 'で' && end === predicate.start,
  );
  if (light === 'be present' && subject?.role === 'subject' && !subject.nominal.determiner && !isCopula)
    return say(words('there'), {
      ...verb,
      head: { ...head, text: 'be' },
      after: [own.subject!, ...verb.after!],
    });
  if (subject?.nominal.type === 'clause' && !objectPhrase && type !== 'copula')
    return say(words('it'), { ...verb, after: [...verb.after!, own.subject!] });
  if (isImpersonal && !promotes && !cast.hasClause) reader.doubt('voice', cast.isOfClause ? 0.6 : 1);
  if (promotes) return say(place ? governed(cast, '', true) : objectPhrase, verb);
  return say(isImpersonal ? words('it') : own.subject, verb);
}
