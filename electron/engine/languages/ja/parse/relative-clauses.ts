import { clause, type Form, type Phrase, sequence, withArticle } from '../../common/tree.ts';
import { inflect } from '../../en/inflect.ts';
import { isNoun, isPredicate, type Nominal, nounsOf, type PredicateChunk } from './chunk.ts';
import { adverbial, chainOf, finite, hasAnySubject, inForm, joinRuns, runsOf } from './clauses.ts';
import { ACTIVITIES, FACTS, HAVING } from './grammar-words.ts';
import { adjectiveOf, headWords } from './predicate-words.ts';
import type { Translator } from './translator.ts';
import { statementOf } from './verb-phrases.ts';

/** A clause whose subject is not the noun that it describes. */
function withOwnSubject(translator: Translator, predicate: PredicateChunk): Phrase {
  const { type, sense, passive, dependents } = predicate;
  const isAlone = chainOf(predicate).length === 1;
  const isActive =
    type === 'verb' && !passive && sense?.frame.transitive && !sense.frame.intransitive && !predicate.nominal;
  if (
    isAlone &&
    isActive &&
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
  translator.reader.doubts += 0.3;
  const hasGoal = nounsOf(predicate, 'oblique').some(({ particle }) => particle === 'に');
  const preposition = (type === 'verb' && !hasGoal && sense?.frame.at) || 'in';
  return runs[0].subject
    ? sequence(`${preposition} which`, joinRuns(translator, runs, 'finite'))
    : joinRuns(translator, runs, 'relative');
}

/** One word that English sets before the noun: "a large hole", "the selected mode". */
function asAttribute({ reader, noun }: Translator, predicate: PredicateChunk): Phrase | undefined {
  const { type, dependents, negation, modal, twins, adverbs, sense, passive, past, link } = predicate;
  if (type === 'copula' && !negation && dependents.length === 0 && reader.text[predicate.end - 1] === 'な')
    return withArticle(noun(predicate), 'none');
  const isAble = modal?.text === 'can' && /^[a-z]+$/.test(sense?.english ?? '');
  if (
    negation ||
    (modal && !isAble) ||
    twins.length + adverbs.length > 0 ||
    link !== 'plain' ||
    predicate.nominal
  )
    return undefined;
  if (dependents.some(({ kind }) => kind !== 'adverb') || (dependents.length > 0 && type !== 'adjective'))
    return undefined;
  const head = type === 'adjective' ? adjectiveOf(reader, predicate) : headWords(reader, predicate);
  if (head.open && modal) return undefined;
  if (head.open || type === 'adjective') return sequence(...dependents.map((each) => each.word), head);
  if (isAble)
    return sequence(
      { ...modal, text: '' },
      {
        ...head,
        text: `${inflect(head.text, 'ing')
          .slice(0, -3)
          .replace(/(?<![aeiou])y$/, 'i')
          .replace(/[cg]$/, '$&e')}able`,
      },
    );
  const isDone = passive || (past && sense!.frame.transitive) || sense!.frame.state;
  if (
    head.text.includes(' ') ||
    (!isDone &&
      sense!.frame.transitive &&
      !sense!.frame.intransitive &&
      !/^(?:adjoin|face|oppose)$/.test(head.text))
  )
    return undefined;
  return { ...head, text: inflect(head.text, isDone || past ? 'past participle' : 'ing') };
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
        : sequence({ ...predicate.word, text: '' }, withOwnSubject(translator, predicate)),
    };
  }
  if (predicate.link === 'purpose') return said('for', 'gerund');
  if (isActive && !predicate.past && (ACTIVITIES.test(noun.key) || FACTS.test(noun.key)))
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
  const isState = chain.every(
    ({ sense, past, dependents, key }) =>
      past ||
      key === 'なる' ||
      sense?.frame.transitive === false ||
      (sense?.frame.state && !dependents.some((each) => isNoun(each) && each.role === 'object')),
  );
  return said('', isActive && !isState ? 'relative' : 'participle');
}
