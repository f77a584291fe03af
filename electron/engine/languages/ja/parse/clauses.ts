import { clause, type Form, list, type Phrase, sequence, words, type Words } from '../../common/tree.ts';
import { type Chunk, isNoun, isPredicate, type NounChunk, nounsOf, type PredicateChunk } from './chunk.ts';
import { AGENTS, HAVING, MUTUAL, RESULTING, TELLING } from './grammar-words.ts';
import { adverbOf, isJoined } from './predicate-words.ts';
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
      : /^(?:用いる|使用|採用)$/.test(predicate.key))
  );
}

export function runsOf(translator: Translator, last: PredicateChunk, hasOuterSubject: boolean): Run[] {
  const runs: Run[] = [];
  const chain = chainOf(last);
  let [isKnown, lent] = [hasOuterSubject, [] as Chunk[]];
  let [doer, treated]: (NounChunk | undefined)[] = [];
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
      (isUnder && !predicate.ongoing && (!predicate.comma || last.modal?.text === 'may') && !shares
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
    const voice = { hasOuterSubject: isKnown || lacksObject, lacksObject, repeated, lent, lends: shares };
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
        predicates[i + 1].key === key &&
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

/** A clause that says when, why or how. */
export function adverbial(translator: Translator, predicate: PredicateChunk): Phrase {
  const { word, link, type, head, dependents } = predicate;
  const hasSubject = hasAnySubject(predicate);
  const said = (text: string, form: Form) =>
    sequence(
      { ...word, text },
      form === 'finite' ? finite(translator, predicate) : inForm(translator, predicate, form),
    );
  const frame = isPredicate(head) ? head.sense?.frame : undefined;
  if (link === 'manner' && type === 'adjective' && dependents.length === 0 && !predicate.negation)
    return adverbOf(translator.reader, predicate);
  if (link === 'manner') {
    if (predicate.modal && !predicate.negation)
      return sequence('so as to be able', inForm(translator, predicate, 'infinitive'));
    if (hasSubject) return said('such that', 'finite');
    if (type === 'adjective' && predicate.sense?.frame.with) return said('', 'participle');
    return said(isPredicate(head) && head.key === '構成' ? '' : 'so as', 'infinitive');
  }
  if (word.text === 'so' && !hasSubject && /^(?:明らか|分かる|わかる)$/.test(predicate.key)) {
    translator.reader.hush(predicate.span);
    return sequence({ ...word, text: 'as is clear' }, ...dependents.map((each) => translator.adjunct(each)));
  }
  // Without a verb of saying or thinking, と is a condition.
  if (link === 'complement' && word.text === 'that' && !frame?.clause) {
    return adverbial(translator, { ...predicate, link: 'clause', word: { ...word, text: 'when' } });
  }
  if (link === 'complement' || link === 'and') return said(word.text, 'finite');
  if (
    link === 'clause' &&
    predicate.key === '見る' &&
    !hasSubject &&
    nounsOf(predicate, 'object').length === 0
  )
    return sequence(word, inForm(translator, { ...predicate, passive: true }, 'participle'));
  if (link === 'plain' || link === 'purpose') {
    translator.reader.doubt('stray');
    return said('where', 'finite');
  }
  const doer = isPredicate(head) ? ownSubject(chainOf(head)[0]) : undefined;
  const isOwnDeed =
    !hasSubject &&
    doer?.role === 'topic' &&
    doer.start < predicate.start &&
    AGENTS.test(doer.nominal.key) &&
    !predicate.passive &&
    !predicate.negation &&
    nounsOf(predicate, 'object').length > 0;
  if (isOwnDeed && word.text === 'when') return said('when', 'gerund');
  const isElliptic =
    !hasSubject && word.text === 'when' && predicate.passive && !dependents.some(isPredicate);
  if (link === 'clause') return said(word.text, isElliptic ? 'participle' : 'finite');
  if (
    (word.text === 'so' || (word.text === 'as' && link === 'adverbial')) &&
    TELLING.test(predicate.key) &&
    !hasSubject &&
    nounsOf(predicate, 'object').length === 0
  )
    return sequence(
      { ...word, text: 'as' },
      inForm(translator, { ...predicate, passive: true }, 'participle'),
    );
  if (word.text === 'so') {
    const isDesign =
      isPredicate(head) && (/^(?:構成|設計|適合|設定|する)$/.test(head.key) || frame?.infinitive);
    return hasSubject ? said('such that', 'finite') : said(isDesign ? '' : 'so as', 'infinitive');
  }
  if (word.text === 'in order')
    return hasSubject ? said('so that', 'finite') : said('in order', 'infinitive');
  // In a procedure nobody acts, and what is treated first is the subject throughout.
  const isProcedure =
    /after|before/.test(word.text) &&
    isPredicate(head) &&
    !head.head &&
    !hasAnySubject(head) &&
    nounsOf(predicate, 'object').length > 0;
  if (hasSubject && /^(?:without|instead of)$/.test(word.text)) translator.reader.doubt('literal', 0.5);
  return hasSubject || isProcedure
    ? said(
        word.text.replace(/^(?:merely )?by$|^in response to$|^in$/, 'when'),
        /^(?:without|instead of|in addition to)$/.test(word.text) ? 'gerund' : 'finite',
      )
    : said(word.text, 'gerund');
}

/** A clause before こと. */
export function fact(translator: Translator, predicate: PredicateChunk, noun: Chunk): Phrase {
  const role = isNoun(noun) ? noun.role : 'subject';
  const frame = isPredicate(noun.head) ? noun.head.sense?.frame : undefined;
  const isExtraposed =
    isPredicate(noun) ||
    ((role === 'subject' || role === 'topic') && isPredicate(noun.head) && noun.head.type === 'adjective');
  if (!hasAnySubject(predicate)) {
    const isTold = role === 'object' && frame?.clause && (predicate.past ?? predicate.type !== 'verb');
    if (isTold) return sequence('that', finite(translator, predicate));
    return inForm(translator, predicate, isExtraposed ? 'infinitive' : 'gerund');
  }
  if (
    role === 'oblique' ||
    role === 'conjunct' ||
    (role === 'object' && !frame?.clause && !frame?.fromGerund)
  )
    translator.reader.doubt('literal', 0.6);
  if (frame?.fromGerund && role === 'object') {
    const runs = runsOf(translator, predicate, false);
    if (runs.length === 1)
      return sequence(
        ...runs[0].front,
        runs[0].subject,
        'from',
        clause('gerund', verbsOf(translator, runs[0])),
      );
    return sequence('a situation in which', joinRuns(translator, runs, 'finite'));
  }
  return sequence(role === 'oblique' ? 'the fact that' : 'that', finite(translator, predicate));
}
