import { type Phrase, sequence } from '../../common/tree.ts';
import { inflect } from '../../en/inflect.ts';
import { withoutArticle } from './articles.ts';
import type { PredicateChunk } from './chunk.ts';
import { MUTUAL } from './grammar-words.ts';
import { adjectiveOf, headWords } from './predicate-words.ts';
import type { Translator } from './translator.ts';

/** One word that English sets before the noun: "a large hole", "the selected mode". */
export function asAttribute({ reader, noun }: Translator, predicate: PredicateChunk): Phrase | undefined {
  const { type, dependents, negation, modal, twins, adverbs, sense, passive, past, link } = predicate;
  if (type === 'copula' && !negation && dependents.length === 0 && reader.text[predicate.end - 1] === 'な')
    return withoutArticle(noun(predicate));
  const isAble = modal?.text === 'can' && /^[a-z]+$/.test(sense?.english ?? '');
  if (
    negation ||
    (modal && !isAble) ||
    twins.length + adverbs.length > 0 ||
    link !== 'plain' ||
    predicate.nominal ||
    predicate.governor ||
    predicate.aside
  )
    return undefined;
  if (dependents.some(({ kind }) => kind !== 'adverb') || (dependents.length > 0 && type !== 'adjective'))
    return undefined;
  if (/^(?:異なる|隣接|隣り合う)$/.test(predicate.key))
    return reader.say(predicate.key === '異なる' ? 'different' : 'adjacent', predicate.span);
  const head = type === 'adjective' ? adjectiveOf(reader, predicate) : headWords(reader, predicate);
  if (head.open && modal) return undefined;
  if (head.open || type === 'adjective') return sequence(...dependents.map((each) => each.word), head);
  if (isAble && /(?:ate|ify|ize)$/.test(head.text) && !/^(?:rotate|operate)$/.test(head.text))
    return undefined;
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
  const isDone =
    passive || (!MUTUAL.test(predicate.key) && ((past && sense!.frame.transitive) || sense!.frame.state));
  if (
    head.text.includes(' ') ||
    (!isDone && sense!.frame.transitive && !sense!.frame.intransitive && !MUTUAL.test(predicate.key))
  )
    return undefined;
  return {
    ...head,
    text: inflect(head.text, isDone || (past && !MUTUAL.test(predicate.key)) ? 'past participle' : 'ing'),
  };
}
