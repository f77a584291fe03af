import { clause, list, type Phrase, sequence, type Verb, withArticle, words } from '../../common/tree.ts';
import { type Chunk, isNoun, isPredicate, type NounChunk, nounsOf, type PredicateChunk } from './chunk.ts';
import { chainOf, hasAnySubject, joinRuns, ownSubject, type Run, runsOf, verbsOf } from './clauses.ts';
import { HAVING, METHODS } from './grammar-words.ts';
import type { Translator } from './translator.ts';

function claimedBy(predicate: PredicateChunk): NounChunk | undefined {
  let claimed: Chunk | undefined = predicate;
  while (isPredicate(claimed)) claimed = claimed.head;
  return isNoun(claimed) ? claimed : nounsOf(predicate, 'preamble').at(0);
}

export const isComprising = ({ key, passive, negation, modal }: PredicateChunk) =>
  HAVING.test(key) && !passive && !negation && !modal;

export const hasElements = (noun: NounChunk) =>
  nounsOf(noun, 'conjunct').some(({ particle, comma }) => particle === 'と' && comma);

/** The elements of a claim, each with its own article and a semicolon. */
export const asElements = (phrase: Phrase): Phrase =>
  withArticle(phrase.kind === 'list' ? { ...phrase, semicolons: true } : phrase, 'a');

function comprising(verb: Verb, predicate: PredicateChunk): Verb {
  const [object, ...rest] = verb.after ?? [];
  const noun = nounsOf(predicate, 'object').at(0);
  if (!noun || object?.kind !== 'sequence') return verb;
  const isList = hasElements(noun);
  const keepsVerb =
    /^(?:有する|持つ|含有)$/.test(predicate.key) && !isList && !/工程|ステップ/.test(noun.nominal.key);
  const head = keepsVerb ? verb.head : { ...verb.head, text: 'comprise' };
  return {
    ...verb,
    head,
    after: [isList ? sequence(':', ...object.parts.map(asElements)) : object, ...rest],
  };
}

/** A method that is told by its verbs alone: "comprising: acquiring an image; and classifying the image". */
function asSteps(translator: Translator, last: PredicateChunk, isDependent: boolean): Phrase {
  if (isDependent)
    return sequence(',', 'wherein', joinRuns(translator, runsOf(translator, last, false), 'finite'));
  const runs = runsOf(translator, last, true);
  const joiners = chainOf(last)
    .slice(0, -1)
    .map(({ word }) => word);
  if (joiners.some(({ text }) => text !== 'and'))
    return sequence(',', 'comprising', joinRuns(translator, runs, 'gerund'));
  joiners.forEach((joiner) => translator.reader.drop(joiner));
  const steps = runs.flatMap(({ front, verbs }) =>
    verbs.map((verb, i) => sequence(...(i === 0 ? front : []), clause('gerund', verb))),
  );
  return sequence(',', 'comprising', steps.length > 1 && ':', { ...list(steps), semicolons: true });
}

/** "comprising: …, wherein …" */
export function claimBody(translator: Translator, last: PredicateChunk): Phrase {
  const claimed = claimedBy(last);
  const names = claimed ? [claimed, ...nounsOf(claimed, 'preamble')] : [];
  const isDependent = names.some((name) =>
    nounsOf(name, 'modifier').some(({ nominal }) => nominal.type === 'label'),
  );
  const isDeed = ({ type, key, passive }: PredicateChunk) => type === 'verb' && !passive && !HAVING.test(key);
  if (METHODS.test(claimed?.nominal.key ?? '') && !hasAnySubject(last) && chainOf(last).every(isDeed))
    return asSteps(translator, last, isDependent);

  const parts: (Phrase | string | false)[] = [];
  let wherein: Run[] = [];
  const flush = () => {
    if (wherein.length > 0) parts.push(',', 'wherein', joinRuns(translator, wherein, 'finite'));
    wherein = [];
  };
  const runs = runsOf(translator, last, true);
  runs.forEach((run, i) => {
    const [first] = run.predicates;
    // Xであって、前記Xは…を備える
    const restates =
      !!claimed &&
      !!ownSubject(first) &&
      claimed.nominal.key.endsWith(ownSubject(first)!.nominal.key) &&
      !isDependent;
    const comprises = isComprising(first) && (!run.subject || restates);
    if (run.subject && !comprises) return void wherein.push(run);
    const previous = runs[i - 1]?.predicates.at(-1);
    if (previous?.word.text === 'and') translator.reader.drop(previous.word);
    flush();
    if (comprises && run.verbs[0].kind === 'verb') run.verbs[0] = comprising(run.verbs[0], first);
    const verbs = verbsOf(translator, run);
    const isApart = !comprises || !!run.subject || (claimed?.dependents.length ?? 0) > 1 || names.length > 1;
    parts.push(
      isApart && ',',
      ...run.front,
      ...(comprises ? [clause('gerund', verbs, run.subject)] : ['which', clause('finite', verbs, words(''))]),
    );
    const { word } = run.predicates.at(-1)!;
    if (word.text === 'and') translator.reader.drop(word);
  });
  flush();
  return sequence(...parts);
}
