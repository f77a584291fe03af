import { clause, type Phrase, sequence, type Verb, withArticle, words } from '../../common/tree.ts';
import { type Chunk, isNoun, isPredicate, nounsOf, type PredicateChunk } from './chunk.ts';
import { joinRuns, ownSubject, type Run, runsOf, verbsOf } from './clauses.ts';
import { HAVING } from './grammar-words.ts';
import type { Translator } from './translator.ts';

/** "comprising: …, wherein …" */
export function claimBody(translator: Translator, last: PredicateChunk): Phrase {
  const parts: (Phrase | string)[] = [];
  let wherein: Run[] = [];
  const flush = () => {
    if (wherein.length > 0) parts.push(',', 'wherein', joinRuns(translator, wherein, 'finite'));
    wherein = [];
  };
  const runs = runsOf(translator, last, true);
  for (const run of runs) {
    const [first] = run.predicates;
    const isComprising =
      HAVING.test(first.key) &&
      !first.passive &&
      !first.negation &&
      !first.modal &&
      (!run.subject || restatesSubject(first));
    if (run.subject && !isComprising) {
      wherein.push(run);
      continue;
    }
    const previous = runs[runs.indexOf(run) - 1]?.predicates.at(-1);
    if (previous?.word.text === 'and') translator.reader.drop(previous.word);
    flush();
    if (isComprising) run.verbs[0] = comprising(run.verbs[0] as Verb, first);
    parts.push(
      ...(run.subject ||
      !isComprising ||
      nounsOf(last.head!, 'preamble').length + last.head!.dependents.length > 1
        ? [',']
        : []),
      ...run.front,
      clause('gerund', verbsOf(translator, run), run.subject),
    );
    if (run.predicates.at(-1)!.word.text === 'and') translator.reader.drop(run.predicates.at(-1)!.word);
  }
  flush();
  return sequence(...parts);
}

/** Xであって、前記Xは…を備える */
function restatesSubject(predicate: PredicateChunk): boolean {
  let claimed: Chunk | undefined = predicate;
  while (isPredicate(claimed)) claimed = claimed.head;
  return isNoun(claimed) && claimed.nominal.key === ownSubject(predicate)?.nominal.key;
}

function comprising(verb: Verb, predicate: PredicateChunk): Verb {
  const [object, ...rest] = verb.after ?? [];
  const isList = nounsOf(predicate, 'object').some((noun) =>
    nounsOf(noun, 'conjunct').some(({ particle, comma }) => particle === 'と' && comma),
  );
  const head =
    predicate.key === '有する' &&
    !isList &&
    !/工程|ステップ/.test(nounsOf(predicate, 'object')[0]?.nominal.key ?? '')
      ? verb.head
      : { ...verb.head, text: 'comprise' };
  return object
    ? { ...verb, head, after: [...(isList ? [words(':')] : []), withArticle(object, 'a'), ...rest] }
    : verb;
}
