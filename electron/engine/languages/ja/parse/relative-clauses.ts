import { clause, type Form, type Phrase, sequence, type Verb, words } from '../../common/tree.ts';
import { inflect } from '../../en/inflect.ts';
import { asAttribute } from './attributes.ts';
import { isPredicate, type Nominal, nounsOf, type PredicateChunk } from './chunk.ts';
import { chainOf, finite, hasAnySubject, inForm, joinRuns, ownSubject, runsOf } from './clauses.ts';
import {
  ACTIVITIES,
  AGENTS,
  FACTS,
  HAVING,
  MOVING,
  MUTUAL,
  POINTS,
  PRODUCTS,
  PROPERTIES,
  RESULTING,
  SITUATIONS,
  UNDERGOING,
} from './grammar-words.ts';
import { isJoined } from './predicate-words.ts';
import { adverbial } from './subordinate-clauses.ts';
import type { Translator } from './translator.ts';
import { statementOf } from './verb-phrases.ts';

/** A clause whose subject is not the noun that it describes. */
function withOwnSubject(translator: Translator, predicate: PredicateChunk, noun: Nominal): Phrase {
  const { type, sense, passive, dependents } = predicate;
  const isAlone = chainOf(predicate).length === 1;
  const isActive =
    type === 'verb' &&
    !passive &&
    sense?.frame.transitive &&
    (!sense.frame.intransitive ||
      predicate.causative ||
      AGENTS.test(ownSubject(predicate)?.nominal.key ?? '')) &&
    !predicate.nominal &&
    !SITUATIONS.test(noun.key) &&
    !RESULTING.test(predicate.key);
  if (
    isAlone &&
    isActive &&
    !(MUTUAL.test(predicate.key) && nounsOf(predicate, 'oblique').length > 0) &&
    nounsOf(predicate, 'object').length === 0 &&
    !dependents.some((each) => isPredicate(each) && each.link === 'complement')
  ) {
    const { front, verb } = statementOf(translator, predicate, { hasOuterSubject: true, lacksObject: true });
    const isHad = HAVING.test(predicate.key) && verb.kind === 'verb';
    return sequence(
      ...front,
      clause('participle', isHad ? { ...verb, head: { ...verb.head, text: 'possess' } } : verb),
    );
  }
  const runs = runsOf(translator, predicate, true);
  if (runs.every(({ subject }) => !subject)) return joinRuns(translator, runs, 'participle');
  // English cannot go on from a part of the noun to the noun itself.
  if (runs.some(({ subject, verbs }) => !subject || verbs.length > 1)) translator.reader.doubt('voice');
  const hasGoal = nounsOf(predicate, 'oblique').some(({ particle }) => /^[にへと]$/.test(particle));
  const isSituation = ACTIVITIES.test(noun.key) || SITUATIONS.test(noun.key);
  const place =
    type === 'verb' && !hasGoal && !isSituation && !predicate.makes && isAlone ? sense?.frame.at : undefined;
  const preposition =
    /^(?:remove|exclude|separate)$/.test(sense?.english ?? '') && !isSituation
      ? 'from'
      : MOVING.test(sense?.english ?? '') && !hasGoal && !isSituation
        ? 'through'
        : (place ?? 'in');
  if (!isSituation && !(passive && place)) translator.reader.doubt('literal', 0.5);
  return runs[0].subject
    ? sequence(`${preposition} which`, joinRuns(translator, runs, 'finite'))
    : joinRuns(translator, runs, 'relative');
}

/** "for holding a rotor", but "for combining with a program" although no object is named. */
function purpose(translator: Translator, predicate: PredicateChunk) {
  const runs = runsOf(translator, predicate, true);
  if (!predicate.passive)
    for (const run of runs)
      run.verbs = run.verbs.map((verb) =>
        verb.kind === 'verb' && runs[0].verbs.length === 1 ? { ...verb, passive: false } : verb,
      );
  return { phrase: sequence(predicate.word, joinRuns(translator, runs, 'gerund')) };
}

/** Xを上から見た図 is "a view of X as viewed from above". */
function asView(translator: Translator, predicate: PredicateChunk) {
  const [object] = nounsOf(predicate, 'object');
  const seen = {
    ...predicate,
    passive: true,
    dependents: predicate.dependents.filter((each) => each !== object),
  };
  return { phrase: sequence('of', translator.noun(object), 'as', inForm(translator, seen, 'participle')) };
}

/** 熱交換器を通過した空気 is air that has passed, and is not passing. */
function inPerfect(predicate: PredicateChunk, verb: Phrase): Phrase {
  const { past, ongoing, key, sense } = predicate;
  if (
    verb.kind !== 'verb' ||
    !past ||
    ongoing ||
    verb.passive ||
    verb.negation ||
    verb.modal ||
    verb.head.open
  )
    return verb;
  const isEvent =
    MOVING.test(verb.head.text) ||
    /^(?:reach|enter|elapse|occur|arrive)$/.test(verb.head.text) ||
    (nounsOf(predicate, 'object').length > 0 &&
      !sense?.frame.state &&
      !HAVING.test(key) &&
      !MUTUAL.test(key) &&
      !/^(?:示す|表す|用いる|する|なす|使用|利用)$/.test(key));
  if (!isEvent) return verb;
  const done = { ...verb.head, text: inflect(verb.head.text, 'past participle') };
  return { kind: 'verb', head: words('have'), after: [...(verb.adverbs ?? []), done, ...(verb.after ?? [])] };
}

export function relative(translator: Translator, predicate: PredicateChunk, noun: Nominal) {
  const attribute = asAttribute(translator, predicate);
  if (attribute) return { phrase: attribute, standsBefore: true };
  if (predicate.link === 'purpose' && predicate.word.text !== 'for')
    return {
      phrase: adverbial(translator, {
        ...predicate,
        link: predicate.word.text === 'until' ? 'clause' : 'adverbial',
      }),
    };
  const chain = chainOf(predicate);
  const isActive = chain.some(({ type, passive, key }) => type === 'verb' && !passive && !HAVING.test(key));
  const said = (text: string, form: Form, last = predicate) => ({
    phrase: sequence({ ...predicate.word, text }, inForm(translator, last, form)),
  });
  if (hasAnySubject(predicate)) {
    const isStated = FACTS.test(noun.key) || predicate.link === 'purpose';
    return {
      phrase: isStated
        ? sequence(
            { ...predicate.word, text: predicate.link === 'purpose' ? 'so that' : 'that' },
            finite(translator, predicate),
          )
        : sequence({ ...predicate.word, text: '' }, withOwnSubject(translator, predicate, noun)),
    };
  }
  if (predicate.link === 'purpose') return purpose(translator, predicate);
  const isMade =
    predicate.past &&
    PRODUCTS.test(noun.key) &&
    predicate.sense?.frame.transitive &&
    !predicate.sense.frame.obj &&
    !/^(?:示す|表す|用いる|受ける)$/.test(predicate.key);
  const hasObject = chain.some((each) => nounsOf(each, 'object').length > 0);
  const isObtained = /^(?:得る|生成|形成|算出)$/.test(predicate.key);
  if (isActive && hasObject && (predicate.makes ?? (isMade && !isObtained && !HAVING.test(predicate.key))))
    return said('obtained by', 'gerund');
  // The noun is what the last verb gives, so the verbs before it tell how.
  const steps = predicate.dependents.filter(isJoined);
  if (
    hasObject &&
    steps.length === 1 &&
    !steps[0].comma &&
    nounsOf(predicate, 'object').length === 0 &&
    (isObtained || (predicate.passive && !steps[0].passive && !HAVING.test(steps[0].key)))
  ) {
    const [step] = steps;
    const dependents = predicate.dependents.map((each) =>
      each === step ? { ...step, link: 'adverbial' as const, word: { ...step.word, text: 'by' } } : each,
    );
    return said('', 'participle', { ...predicate, passive: true, dependents });
  }
  if (predicate.key === '見る' && noun.key.endsWith('図') && hasObject) return asView(translator, predicate);
  // 先端をコイルで覆ったワイヤ covers nothing itself.
  const isTreated =
    predicate.past &&
    !predicate.ongoing &&
    !AGENTS.test(noun.key) &&
    !!predicate.sense?.frame.transitive &&
    !predicate.sense.frame.obj &&
    !MOVING.test(predicate.sense.english) &&
    !MUTUAL.test(predicate.key) &&
    !UNDERGOING.test(predicate.key) &&
    chain.length === 1 &&
    !HAVING.test(predicate.key);
  if (
    isActive &&
    (SITUATIONS.test(noun.key) || isTreated) &&
    !AGENTS.test(noun.key) &&
    !/^(?:示す|表す)$/.test(predicate.key) &&
    hasObject
  ) {
    translator.reader.doubt('literal', 0.3);
    return { phrase: sequence({ ...predicate.word, text: 'in which' }, finite(translator, predicate)) };
  }
  if (
    isActive &&
    !predicate.past &&
    !(predicate.modal?.text === 'can' && noun.key.endsWith('方法')) &&
    (hasObject || noun.key !== '処理') &&
    (ACTIVITIES.test(noun.key) || FACTS.test(noun.key) || /^(?:ステップ|工程)/.test(noun.key))
  )
    return said('of', 'gerund');
  if (isActive && /^(?:方向|向き)$/.test(noun.key) && !MUTUAL.test(predicate.key) && !predicate.past)
    return said('of', 'gerund');
  if (isActive && noun.key.endsWith('手段') && !predicate.modal) return said('for', 'gerund');
  if (
    predicate.modal?.text === 'can' &&
    !predicate.negation &&
    chain.every(({ modal }) => modal === predicate.modal || !modal) &&
    nounsOf(predicate, 'object').length > 0
  ) {
    translator.reader.drop(predicate.modal);
    return said('capable of', 'gerund', { ...predicate, modal: undefined });
  }
  const runs = runsOf(translator, predicate, true);
  const verbs = runs.flatMap((run) => run.verbs);
  const isState = chain.every(
    ({ sense, past, key, type }, i) =>
      past ||
      type !== 'verb' ||
      HAVING.test(key) ||
      /^(?:なる|示す|表す)$/.test(key) ||
      MUTUAL.test(key) ||
      sense?.frame.transitive === false ||
      (verbs[i]?.kind === 'verb' && verbs[i].passive),
  );
  // The noun may be neither the subject nor the object: 光を照射する位置.
  if (
    isActive &&
    (PROPERTIES.test(noun.key) || POINTS.test(noun.key) || /方向$|期間$|領域$|範囲$/.test(noun.key)) &&
    !/^(?:示す|表す)$/.test(predicate.key) &&
    !MUTUAL.test(predicate.key) &&
    !verbs.every((verb) => verb.kind === 'verb' && verb.passive)
  )
    translator.reader.doubt('literal', 0.6);
  const isTensed =
    !isState ||
    chain.some(
      ({ modal, negation, passive, type, governor }, i) =>
        modal ??
        governor ??
        ((negation && !passive) ||
          (type === 'copula' && (verbs[i] as Verb | undefined)?.head?.text === 'be')),
    );
  if (runs[0].verbs.length === 1) runs[0].verbs[0] = inPerfect(predicate, verbs[0]);
  const isPerfect = runs[0].verbs[0] !== verbs[0];
  return {
    phrase: sequence(
      { ...predicate.word, text: '' },
      joinRuns(translator, runs, isTensed || isPerfect ? 'relative' : 'participle'),
    ),
  };
}
