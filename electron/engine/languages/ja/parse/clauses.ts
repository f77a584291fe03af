import { clause, type Form, list, type Phrase, sequence, type Words } from '../../common/tree.ts';
import { type Chunk, isNoun, isPredicate, type NounChunk, nounsOf, type PredicateChunk } from './chunk.ts';
import { TELLING } from './grammar-words.ts';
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

export function runsOf(translator: Translator, last: PredicateChunk, hasOuterSubject: boolean): Run[] {
  const runs: Run[] = [];
  const chain = chainOf(last);
  let [isKnown, lent] = [hasOuterSubject, [] as Chunk[]];
  chain.forEach((predicate, i) => {
    const next = chain.at(i + 1);
    // In 熱を回収して利用する, both verbs have the object.
    const lends =
      next?.dependents.length === 1 &&
      !predicate.comma &&
      !next.passive &&
      next.sense?.frame.transitive &&
      !next.nominal
        ? nounsOf(predicate, 'object')
        : [];
    const shares = lends.length > 0 && isKnown;
    const dependents = predicate.dependents.filter((each) => !shares || !lends.includes(each as NounChunk));
    const own = {
      ...predicate,
      dependents,
      past:
        last.past &&
        (!last.head || (last.link === 'adverbial' && isPredicate(last.head) && last.head.past)) &&
        predicate.type === 'verb',
    };
    // In 液を塗布し、乾燥させる, the same thing is treated again.
    const lacksObject =
      !isKnown &&
      i > 0 &&
      !ownSubject(predicate) &&
      predicate.type === 'verb' &&
      !!predicate.sense?.frame.transitive &&
      !predicate.nominal &&
      nounsOf(predicate, 'object').length === 0;
    const voice = { hasOuterSubject: isKnown || lacksObject, lacksObject, lent, lends: shares };
    const { front, subject, verb } = statementOf(translator, own, voice);
    lent = shares ? lends : [];
    isKnown ||= ownSubject(predicate) !== undefined;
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
    predicates.slice(0, -1).map(({ word }) => word),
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
  if (link === 'manner')
    return predicate.modal
      ? sequence('so as to be able', inForm(translator, predicate, 'infinitive'))
      : said('so as', 'infinitive');
  // Without a verb of saying or thinking, と is a condition.
  if (link === 'complement' && word.text === 'that' && !frame?.clause) return said('when', 'finite');
  if (link === 'complement' || link === 'and') return said(word.text, 'finite');
  if (
    link === 'clause' &&
    predicate.key === '見る' &&
    !hasSubject &&
    nounsOf(predicate, 'object').length === 0
  )
    return sequence(word, inForm(translator, { ...predicate, passive: true }, 'participle'));
  if (link === 'clause' || link === 'plain' || link === 'purpose')
    return said(
      link === 'clause' ? word.text : 'where',
      hasSubject || word.text !== 'when'
        ? 'finite'
        : predicate.passive && !dependents.some(isPredicate)
          ? 'participle'
          : 'finite',
    );
  if (
    word.text === 'so' &&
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
  return hasSubject || isProcedure
    ? said(
        word.text.replace(/^by$|^in response to$/, 'when'),
        /^(?:without|instead of)$/.test(word.text) ? 'gerund' : 'finite',
      )
    : said(word.text, 'gerund');
}

/** A clause before こと. */
export function fact(translator: Translator, predicate: PredicateChunk, noun: Chunk): Phrase {
  const role = isNoun(noun) ? noun.role : 'subject';
  const frame = isPredicate(noun.head) ? noun.head.sense?.frame : undefined;
  if (!hasAnySubject(predicate))
    return inForm(translator, predicate, role === 'subject' || role === 'topic' ? 'infinitive' : 'gerund');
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
