import {
  mapNouns,
  type Phrase,
  sequence,
  type Verb,
  withArticle,
  words,
  type Words,
} from '../../common/tree.ts';
import { comparative, toAdverb } from '../../en/inflect.ts';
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
import type { Reader } from './reader.ts';
import type { Translator } from './translator.ts';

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
export const resultOf = ({ key, dependents }: PredicateChunk) =>
  /^(?:なる|成る|する)$/.test(key)
    ? dependents.findLast((each) =>
        isNoun(each)
          ? each.role === 'oblique' && /^[にと]$/.test(each.particle) && !each.place
          : isPredicate(each) && each.link === 'manner',
      )
    : undefined;

/** The verbs whose English depends on what stands with them. */
export function lightVerb(predicate: PredicateChunk, hasOwner: boolean): string | undefined {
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

export function describing(
  translator: Translator,
  predicate: PredicateChunk,
  owned: NounChunk | undefined,
): Pick<Verb, 'head' | 'after'> {
  if (predicate.type === 'copula') return { head: words('be'), after: [translator.noun(predicate)] };
  if (owned && predicate.key === '可能')
    return {
      head: words('be'),
      after: [translator.reader.say('capable of', predicate.span), translator.noun(owned)],
    };
  if (owned) return { head: words('have'), after: [havingQuality(translator, predicate, owned)] };
  const adjective = adjectiveOf(translator.reader, predicate);
  return { head: words('be'), after: [adjective] };
}

export function withTwins(reader: Reader, { twins }: PredicateChunk, verb: Verb): Verb {
  if (twins.length === 0) return verb;
  const heads = twins.map((twin) => headWords(reader, twin));
  for (const { span, joiner } of twins) {
    reader.hush(span);
    reader.drop(joiner);
  }
  const joiners = twins.map(({ joiner }) => joiner.text || twins.at(-1)!.joiner.text);
  const text = heads.map(({ text }, i) => `${text} ${joiners[i]} `).join('') + verb.head.text;
  return { ...verb, head: { ...verb.head, text } };
}
