import {
  clause,
  mapNouns,
  type Phrase,
  sequence,
  type Verb,
  withArticle,
  type Words,
  words,
} from '../../common/tree.ts';
import { comparative, toAdverb } from '../../en/inflect.ts';
import { precedesVerb } from '../../en/set-phrases.ts';
import {
  type Chunk,
  isNoun,
  isPredicate,
  nominalOf,
  type NounChunk,
  nounsOf,
  type PredicateChunk,
  type PredicateWord,
} from './chunk.ts';
import { AGENTS, HAVING } from './grammar-words.ts';
import { modifiesNominal, type Translator } from './noun-phrases.ts';
import type { Reader } from './reader.ts';

/** One predicate with its dependents, but for the clauses that it is joined to. */
export interface Statement {
  /** What stands before the subject. */
  front: Phrase[];
  subject?: Phrase;
  verb: Phrase;
}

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
const MOVING = /^(?:flow|move|pass|travel|run|circulate|propagate|fly|walk)$/;
const QUANTITIES = /^(?:多い|少ない)$/;

export function headWords(reader: Reader, { span, sense }: PredicateWord): Words {
  if (!sense?.english) return reader.leaveOpen(span);
  return { ...reader.say(sense.english, span), guessed: sense.guessed };
}

export const isJoined = (chunk: Chunk): chunk is PredicateChunk => isPredicate(chunk) && chunk.link === 'and';

/** An adjective as it stands in English, compared where something is its measure. */
export function adjectiveOf(reader: Reader, adjective: PredicateChunk): Words {
  const head = headWords(reader, adjective);
  const degree = adjective.dependents.find(
    (each) => each.kind === 'adverb' && /^(?:more|most)$/.test(each.word.text),
  );
  const isMost = degree?.word.text === 'most';
  if (degree) degree.word = { ...degree.word, text: '' };
  const isCompared =
    degree ?? nounsOf(adjective, 'oblique').find(({ particle }) => /^(?:より|に比べ|と比べ)/.test(particle));
  if (!isCompared || head.open) return head;
  const more = comparative(head.text);
  return {
    ...head,
    text: isMost
      ? more.replace(/^better$/, 'best').replace(/^more |er$/, (part) => (part === 'er' ? 'est' : 'most '))
      : more,
  };
}

export function adverbOf(reader: Reader, adjective: PredicateChunk): Words {
  const head = headWords(reader, adjective);
  return head.open
    ? head
    : { ...head, text: head.text.endsWith('ed') ? `in a ${head.text} manner` : toAdverb(head.text) };
}

/** The noun or adjective that なる and する lead to: 大きくなる, 閾値とする. */
const resultOf = ({ key, dependents }: PredicateChunk) =>
  /^(?:なる|成る|する)$/.test(key)
    ? dependents.findLast((each) =>
        isNoun(each)
          ? each.role === 'oblique' && /^[にと]$/.test(each.particle) && !each.place
          : isPredicate(each) && each.link === 'manner',
      )
    : undefined;

/** The verbs whose English depends on what stands with them. */
function lightVerb(predicate: PredicateChunk, hasOwner: boolean): string | undefined {
  const { key } = predicate;
  const result = resultOf(predicate);
  if (key === 'ある' || key === 'いる') return hasOwner ? 'have' : 'be present';
  if (
    key === 'する' &&
    !result &&
    nounsOf(predicate, 'object').some(({ nominal }) => /[形状態色造]$/.test(nominal.key))
  )
    return 'have';
  if (
    key === '構成' &&
    predicate.dependents.some(
      (each) => isPredicate(each) && (each.link === 'manner' || each.word.text === 'so'),
    )
  )
    return 'configure';
  if (key === 'する') return result ? (isNoun(result) ? 'set' : 'make') : 'perform';
  if (key !== 'なる' && key !== '成る') return undefined;
  const material = nounsOf(predicate, 'oblique').find(({ particle }) => /^(?:から|より)$/.test(particle));
  if (!material) return 'become';
  material.word = { ...material.word, text: 'of' };
  return nominalOf(predicate.head)?.key === '群' ? 'consist' : 'be composed';
}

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

/** XはYが大きい is "X has a large Y". */
function havingQuality(translator: Translator, adjective: PredicateChunk, owned: NounChunk): Phrase {
  const quality = adjectiveOf(translator.reader, adjective);
  const text = QUANTITIES.test(adjective.key)
    ? quality.text.replace('large', 'high').replace('small', 'low')
    : quality.text;
  const phrase = withArticle(translator.noun(owned), 'a');
  return phrase.kind === 'noun'
    ? mapNouns(phrase, (noun) => ({ ...noun, before: [{ ...quality, text }, ...(noun.before ?? [])] }))
    : sequence(quality, phrase);
}

function describing(
  translator: Translator,
  predicate: PredicateChunk,
  owned: NounChunk | undefined,
): Pick<Verb, 'head' | 'after'> {
  if (predicate.type === 'copula') return { head: words('be'), after: [translator.noun(predicate)] };
  if (owned) return { head: words('have'), after: [havingQuality(translator, predicate, owned)] };
  const adjective = adjectiveOf(translator.reader, predicate);
  return { head: words('be'), after: [adjective] };
}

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
  const { type, sense, causative, negation, modal, key } = predicate;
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
  const lacksDoer =
    isTransitive &&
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

function withTwins(reader: Reader, { twins }: PredicateChunk, verb: Verb): Verb {
  if (twins.length === 0) return verb;
  const heads = twins.map((twin) => headWords(reader, twin));
  for (const { span, joiner } of twins) [reader.hush(span), reader.drop(joiner)];
  const joiners = twins.map(({ joiner }) => joiner.text || twins.at(-1)!.joiner.text);
  const text = heads.map(({ text }, i) => `${text} ${joiners[i]} `).join('') + verb.head.text;
  return { ...verb, head: { ...verb.head, text } };
}
