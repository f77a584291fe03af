import { clause, type Phrase, sequence, type Verb, withArticle, words } from '../../common/tree.ts';
import { precedesVerb } from '../../en/set-phrases.ts';
import { type Chunk, isNoun, isPredicate, nounsOf, type PredicateChunk } from './chunk.ts';
import { castOf, type Voice } from './participants.ts';
import { describing, headWords, isJoined, withTwins } from './predicate-words.ts';
import type { Translator } from './translator.ts';

/** One predicate with its dependents, but for the clauses that it is joined to. */
export interface Statement {
  /** What stands before the subject. */
  front: Phrase[];
  subject?: Phrase;
  verb: Phrase;
}

const MOVING = /^(?:flow|move|pass|travel|run|circulate|propagate|fly|walk)$/;
function resultPhrase(translator: Translator, result: Chunk, verb: string): Phrase {
  if (isNoun(result))
    return sequence(verb === 'set' && (result.particle === 'と' ? 'as' : 'to'), translator.noun(result));
  return clause(
    'participle',
    statementOf(translator, result as PredicateChunk, { hasOuterSubject: true }).verb,
  );
}

/** In the order of English: what the verb governs, then places and means, then clauses. */
function complementsOf(translator: Translator, predicate: PredicateChunk, rest: readonly Chunk[]) {
  const [front, adverbs, after]: Phrase[][] = [[], [], []];
  const rank = (chunk: Chunk) =>
    isNoun(chunk)
      ? /^から$|^より$/.test(chunk.particle)
        ? 0
        : /^(?:に|へ|と|まで|)$/.test(chunk.particle)
          ? 1
          : 2
      : chunk.kind === 'adverb'
        ? 0
        : 3;
  const subject = nounsOf(predicate, 'topic', 'subject').at(0);
  const isMain = predicate.link === 'and' || !predicate.head;
  const ordered = rest.toReversed().toSorted((a, b) => rank(a) - rank(b));
  for (const chunk of ordered) {
    const phrase = translator.adjunct(chunk);
    const opens =
      chunk.comma &&
      (subject
        ? chunk.start < subject.start
        : isMain && !translator.isClaim && !predicate.head && chunk.kind === 'adverb');
    const isCondition =
      isPredicate(chunk) &&
      chunk.comma &&
      (subject
        ? chunk.link === 'clause' && isMain && chunk.start < subject.start
        : !predicate.head && chunk.word.text === 'after');
    const isGoverned =
      isNoun(chunk) && /^[にとへ]$/.test(chunk.particle) && !chunk.place?.text.match(/during|after|before/);
    const isManner = isPredicate(chunk) && chunk.word.text === 'so';
    if ((opens && !isGoverned && !isManner) || isCondition) front.unshift(phrase, words(','));
    else if (
      phrase.kind === 'words' &&
      (precedesVerb(phrase.text) || /^(?:more|most|very|)$/.test(phrase.text))
    )
      adverbs.unshift(phrase);
    else after.push(phrase);
    if (isNoun(chunk) && chunk.also) adverbs.push(chunk.also);
  }
  return { front, adverbs, after };
}

/** XとしてはYが挙げられる is "examples of X include Y". */
function asExamples({ reader, noun, adjunct }: Translator, predicate: PredicateChunk): Statement | undefined {
  const [kind, example] = [
    nounsOf(predicate, 'oblique').find(({ particle }) => particle === 'として'),
    nounsOf(predicate, 'subject', 'object').at(0),
  ];
  if (!/^(?:挙げる|あげる|例示)$/.test(predicate.key) || predicate.negation || !kind || !example)
    return undefined;
  const rest = predicate.dependents.filter((each) => each !== kind && each !== example && !isJoined(each));
  const said = rest.filter((each) => each.kind === 'adverb' && each.word.text === 'for example');
  for (const span of [...said, predicate]) reader.hush(span);
  const head = reader.say('examples', { start: kind.nominalEnd, end: kind.end });
  const of =
    /^(?:具体)?例$/.test(kind.nominal.key) && kind.dependents.length === 1 ? kind.dependents[0] : undefined;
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

export function statementOf(translator: Translator, predicate: PredicateChunk, voice: Voice): Statement {
  const examples = asExamples(translator, predicate);
  if (examples) return examples;
  const { reader } = translator;
  const { type, sense, causative, negation, modal } = predicate;
  const cast = castOf(translator, predicate, voice);
  const { dependents, subject, owned, result, light, isTransitive, goal, direct, held, agent } = cast;
  const { hasClause, objectPhrase, isImpersonal, isOfClause, promotes, isPossible, passive } = cast;
  const described = type === 'verb' ? undefined : describing(translator, predicate, owned);
  const { front, adverbs, after } = complementsOf(
    translator,
    predicate,
    dependents.filter((each) => ![subject, owned, direct, result, agent].includes(each)),
  );
  for (const noun of [subject, direct]) if (noun?.also) adverbs.push(noun.also);
  const said = light
    ? reader.say(light === 'be present' && after.length > 0 ? 'be' : light, predicate.span)
    : undefined;
  const base = described ?? { head: said ?? headWords(reader, predicate), after: [] };
  const governs =
    !promotes &&
    objectPhrase &&
    sequence(
      !light &&
        !goal &&
        (sense?.frame.obj ?? (!causative && !isTransitive && MOVING.test(base.head.text) && 'through')),
      objectPhrase,
    );
  const verb: Verb = {
    kind: 'verb',
    head: base.head,
    passive,
    negation,
    modal,
    past: predicate.past,
    adverbs: [...predicate.adverbs, ...adverbs],
    after: [
      ...base.after!,
      ...(governs ? [governs] : []),
      ...(direct && held ? [sequence('with', held)] : []),
      ...(result ? [resultPhrase(translator, result, light!)] : []),
      ...after,
    ],
  };
  const doer = subject && translator.noun(subject);
  if (voice.lacksObject)
    return {
      front,
      verb: withTwins(reader, predicate, {
        ...verb,
        after: [...(doer ? [sequence('by', doer)] : []), ...verb.after!],
      }),
    };
  if (agent) {
    const caused = clause('infinitive', {
      kind: 'verb',
      head: verb.head,
      adverbs,
      after: [objectPhrase!, ...after],
    });
    const causing = {
      ...verb,
      head: words('cause'),
      passive: false,
      adverbs: predicate.adverbs,
      after: [translator.noun(agent), caused],
    };
    return { front, subject: isImpersonal ? words('it') : doer, verb: causing };
  }
  // An English verb that takes no object cannot say させる by itself.
  if (causative && !isTransitive && objectPhrase && !predicate.passive) {
    const caused = withTwins(reader, predicate, { kind: 'verb', head: verb.head, adverbs, after });
    const causing: Verb = {
      ...verb,
      head: words('cause'),
      passive: isImpersonal,
      adverbs: predicate.adverbs,
      after: [...(isImpersonal ? [] : [objectPhrase]), clause('infinitive', caused)],
    };
    return { front, subject: isImpersonal ? objectPhrase : doer, verb: causing };
  }
  if (light === 'set' || light === 'perform') reader.doubts += 0.8;
  if (isPossible)
    return {
      front,
      subject: words('it'),
      verb: {
        kind: 'verb',
        head: words('be'),
        negation,
        after: [words('possible'), clause('infinitive', { ...verb, negation: undefined })],
      },
    };
  if (light === 'be present' && doer && subject.role === 'subject' && !subject.nominal.determiner)
    return {
      front,
      subject: words('there'),
      verb: { ...verb, head: { ...verb.head, text: 'be' }, after: [doer, ...verb.after!] },
    };
  if (subject?.nominal.type === 'clause' && doer)
    return { front, subject: words('it'), verb: { ...verb, after: [...verb.after!, doer] } };
  if (isImpersonal && !promotes && !hasClause && !isOfClause) reader.doubts += 1;
  return {
    front,
    subject: promotes ? objectPhrase : isImpersonal ? words('it') : doer,
    verb: withTwins(reader, predicate, verb),
  };
}
