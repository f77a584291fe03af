import { clause, type Form, list, type Phrase, sequence, words, type Words } from '../../common/tree.ts';
import { type Chunk, isNoun, isPredicate, type NounChunk, nounsOf, type PredicateChunk } from './chunk.ts';
import { AGENTS, HAVING, MUTUAL, PROPERTIES, RESULTING } from './grammar-words.ts';
import { isJoined } from './predicate-words.ts';
import type { Translator } from './translator.ts';
import { type Statement, statementOf } from './verb-phrases.ts';

/** The predicates that are joined to one, in order, with itself last. */
export const chainOf = (last: PredicateChunk): PredicateChunk[] => [
  ...last.dependents.filter(isJoined).flatMap(chainOf),
  last,
];

export const ownSubject = (predicate: PredicateChunk) => nounsOf(predicate, 'topic', 'subject').at(0);
export const hasAnySubject = (last: PredicateChunk) => chainOf(last).some(ownSubject);

/** Predicates with one subject, or with none. */
export interface Run extends Pick<Statement, 'front' | 'subject'> {
  verbs: Phrase[];
  predicates: PredicateChunk[];
}

/** Whether the source leaves out an object that the verb must have. */
const wantsObject = (predicate: PredicateChunk) =>
  predicate.type === 'verb' &&
  !!predicate.sense?.frame.transitive &&
  !predicate.sense.frame.obj &&
  !predicate.nominal &&
  !MUTUAL.test(predicate.key) &&
  !RESULTING.test(predicate.key) &&
  !predicate.dependents.some((each) => isPredicate(each) && each.link === 'complement') &&
  !ownSubject(predicate) &&
  nounsOf(predicate, 'object').length === 0;

/** Whether the subject of the clauses so far cannot be the one who does this. */
function startsAfresh(
  predicate: PredicateChunk,
  previous: PredicateChunk,
  subject: NounChunk | undefined,
): boolean {
  if (
    !subject ||
    predicate.type !== 'verb' ||
    nounsOf(predicate, 'object').length === 0 ||
    HAVING.test(predicate.key)
  )
    return false;
  const isDoer =
    AGENTS.test(subject.nominal.key) || (previous.type === 'verb' && nounsOf(previous, 'object').length > 0);
  return (
    !isDoer &&
    (subject.role === 'subject'
      ? previous.comma && !!predicate.modal
      : /^(?:用いる|使用|採用|省略)$/.test(predicate.key))
  );
}

export function runsOf(translator: Translator, last: PredicateChunk, hasOuterSubject: boolean): Run[] {
  const runs: Run[] = [];
  const chain = chainOf(last);
  let [isKnown, lent] = [hasOuterSubject, [] as Chunk[]];
  let [doer, treated, said]: (NounChunk | undefined)[] = [];
  const isPast =
    last.past && (!last.head || (last.link === 'adverbial' && isPredicate(last.head) && last.head.past));
  chain.forEach((predicate, i) => {
    const next = chain.at(i + 1);
    if (!ownSubject(predicate) && i > 0 && startsAfresh(predicate, chain[i - 1], doer))
      [isKnown, doer] = [false, undefined];
    const hasDoer = isKnown || ownSubject(predicate) !== undefined;
    // In 熱を回収して利用する, both verbs have the object.
    const object = nounsOf(predicate, 'object').at(0);
    const shares =
      hasDoer &&
      !!object &&
      next?.dependents.length === 1 &&
      !predicate.comma &&
      !next.passive &&
      wantsObject(next) &&
      (!!next.causative || !/^(?:回転|移動|回動|動作)$/.test(next.key)) &&
      !predicate.dependents.some((each) => isNoun(each) && each.role === 'oblique');
    const dependents = predicate.dependents.filter((each) => !shares || each !== object);
    // In 把持して動かしてもよい, both are what may be done.
    const isUnder =
      next &&
      /^(?:may|can)$/.test(last.modal?.text ?? '') &&
      !last.negation &&
      predicate.type === 'verb' &&
      !predicate.negation &&
      predicate.word.text === 'and' &&
      !ownSubject(next) &&
      next === last &&
      !!predicate.passive === !!last.passive &&
      !HAVING.test(predicate.key);
    const modal =
      predicate.modal ??
      (isUnder &&
      !predicate.ongoing &&
      (!predicate.comma || last.modal?.text === 'may' || (object && !last.head)) &&
      !shares
        ? words(last.modal!.text)
        : undefined);
    const past =
      (!!predicate.past && !!next && !last.head) ||
      (isPast &&
        (!next ||
          (predicate.type === 'verb' &&
            !predicate.modal &&
            !predicate.ongoing &&
            predicate.adverbs.length === 0)));
    // In 液を塗布し、乾燥させる, the same thing is treated again.
    const repeats = !!treated && lent.length === 0 && wantsObject(predicate) && !predicate.passive;
    const isNeeded = !predicate.sense?.frame.intransitive || !!predicate.causative;
    const lacksObject = !isKnown && i > 0 && wantsObject(predicate);
    const repeated =
      repeats && isKnown && isNeeded
        ? words(treated!.nominal.plural || nounsOf(treated!, 'conjunct').length > 0 ? 'them' : 'it')
        : undefined;
    if (repeats) translator.reader.doubt('voice', 0.3);
    // In 構造が簡単で、費用が安い, the cost is not the structure's.
    const isApart = said?.role === 'subject' && PROPERTIES.test(said.nominal.key) && !!ownSubject(predicate);
    const voice = {
      hasOuterSubject: (isKnown && !isApart) || lacksObject,
      lacksObject,
      repeated,
      lent,
      lends: shares,
    };
    const { front, subject, verb } = statementOf(
      translator,
      { ...predicate, dependents, past, modal },
      voice,
    );
    // The subject of the clause before goes on, unless that was only a part of the topic.
    if (
      !subject &&
      doer?.role === 'subject' &&
      chain.slice(0, i).some((each) => nounsOf(each, 'topic').length > 0)
    )
      translator.reader.doubt('voice');
    lent = shares ? [object] : [];
    treated = object ?? (repeats ? treated : undefined);
    doer = nounsOf(predicate, 'subject').at(0) ?? ownSubject(predicate) ?? doer;
    isKnown = hasDoer;
    if (subject) said = ownSubject(predicate);
    const run = runs.at(-1);
    if (!run || subject) runs.push({ front, subject, verbs: [verb], predicates: [predicate] });
    else {
      run.verbs.push(front.length > 0 ? sequence(...front, verb) : verb);
      run.predicates.push(predicate);
    }
  });
  return runs;
}

/** Sets a conjunction before the last, and before any other that it does not stand for. */
function joined(translator: Translator, phrases: Phrase[], joiners: Words[], withComma: boolean): Phrase {
  if (phrases.length === 1) return phrases[0];
  const isUniform = joiners.every(({ text }) => text === joiners[0].text);
  if (isUniform && (!withComma || phrases.length > 2) && /^(?:and|or)/.test(joiners[0].text)) {
    joiners.slice(0, -1).forEach((joiner) => translator.reader.drop(joiner));
    return list(phrases, joiners.at(-1));
  }
  return sequence(phrases[0], ...joiners.flatMap((joiner, i) => [',', joiner, phrases[i + 1]]));
}

export const verbsOf = (translator: Translator, { verbs, predicates }: Run) =>
  joined(
    translator,
    verbs,
    // Two ways in which one thing may be done are a choice.
    predicates
      .slice(0, -1)
      .map(({ word, modal, key }, i) =>
        word.text === 'and' &&
        modal?.text === 'may' &&
        predicates[i + 1].modal?.text === 'may' &&
        (predicates[i + 1].key === key || !!word.from || predicates[i + 1].key === '併用') &&
        !HAVING.test(key)
          ? { ...word, text: 'or' }
          : word,
      ),
    false,
  );

export function joinRuns(translator: Translator, runs: Run[], form: Form): Phrase {
  const phrases = runs.map((run, i) =>
    sequence(
      ...run.front,
      clause(
        run.subject && i > 0 && !runs[0].subject ? 'finite' : form,
        verbsOf(translator, run),
        run.subject,
      ),
    ),
  );
  return joined(
    translator,
    phrases,
    runs.slice(0, -1).map(({ predicates }) => predicates.at(-1)!.word),
    true,
  );
}

export const finite = (translator: Translator, last: PredicateChunk, hasOuterSubject = false) =>
  joinRuns(translator, runsOf(translator, last, hasOuterSubject), 'finite');

export const inForm = (translator: Translator, last: PredicateChunk, form: Form) =>
  joinRuns(translator, runsOf(translator, last, true), form);
