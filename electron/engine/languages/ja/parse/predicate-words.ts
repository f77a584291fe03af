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
import { NAMING, RESULTING } from './grammar-words.ts';
import type { Reader } from './reader.ts';
import type { Translator } from './translator.ts';
import { isResult } from './units.ts';

const COSTS = /(?:時間|手間|コスト|費用|労力)$/;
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
  const isChange =
    adjective.key.endsWith('い') &&
    ((isResult(adjective) && !(adjective.head as PredicateChunk).ongoing) ||
      [adjective, ...adjective.dependents].some((each) => isPredicate(each) && each.word.text === 'as'));
  if (!(isCompared ?? isChange) || head.open || /^(?:equal|the same|on|off)$/.test(head.text)) return head;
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
  RESULTING.test(key)
    ? dependents.findLast((each) =>
        isNoun(each)
          ? each.role === 'oblique' &&
            /^[にと]$/.test(each.particle) &&
            !each.place &&
            !each.topical &&
            !/保つ|維持/.test(key)
          : isPredicate(each) && each.link === 'manner',
      )
    : undefined;

const hasParticle = (predicate: PredicateChunk, particle: RegExp) =>
  nounsOf(predicate, 'oblique').findLast((each) => particle.test(each.particle) && !each.place);

function ofMaterial(material: NounChunk, english: string): string {
  material.word = { ...material.word, text: 'of' };
  return english;
}

function forMaking(predicate: PredicateChunk, result: Chunk | undefined): string {
  if (isPredicate(result)) return /^(?:on|off)$/.test(result.sense?.english ?? '') ? 'turn' : 'make';
  if (result && nominalOf(result)!.key.endsWith('状態')) return 'put';
  if (result) return /^(?:目的|課題|特徴|成分)$|主成分$/.test(nominalOf(result)!.key) ? 'have' : 'set';
  return nounsOf(predicate, 'object').some(({ nominal }) => /[形状態色造]$/.test(nominal.key))
    ? 'have'
    : 'perform';
}

/** The verbs whose English depends on what stands with them. */
export function lightVerb(predicate: PredicateChunk, hasOwner: boolean): string | undefined {
  const { key, passive, ongoing, dependents } = predicate;
  const result = resultOf(predicate);
  const hasObject = nounsOf(predicate, 'object').length > 0;
  if (key === 'ある' || key === 'いる') return hasOwner ? 'have' : 'be present';
  if (key === '求める' && passive && (ongoing ?? !hasParticle(predicate, /^(?:から|によ|で)/)))
    return 'require';
  if (key === 'なす' && hasObject)
    return nounsOf(predicate, 'object')[0].nominal.key.endsWith('状') ? 'have' : 'form';
  if (
    /^(?:する|なす)$/.test(key) &&
    passive &&
    dependents.some((each) => isPredicate(each) && each.word.text === 'so')
  )
    return 'configure';
  if (key === 'なす' && passive) return 'make';
  if (NAMING.test(key) && hasParticle(predicate, /^と/)) return 'refer to';
  if (
    key === '見る' &&
    passive &&
    !hasParticle(predicate, /^から/) &&
    nounsOf(predicate, 'subject', 'topic').length > 0
  )
    return 'observe';
  if (
    key === '示す' &&
    /(?:信号|情報|データ|値|フラグ|指標)$/.test(nominalOf(predicate.head)?.key ?? '') &&
    hasObject
  )
    return 'indicate';
  if (key === '機能') return 'function';
  if (
    /^(?:かかる|掛かる)$/.test(key) &&
    nounsOf(predicate, 'subject').some(({ nominal }) => COSTS.test(nominal.key))
  )
    return 'require';
  if (
    key === '併用' &&
    dependents.some((each) => each.kind === 'adverb' && each.word.text.startsWith('in combination'))
  )
    return 'use';
  if (
    /^(?:離れる|遠ざかる)$/.test(key) &&
    /(?:[端面側]|端部|位置|部分)$/.test(nominalOf(predicate.head)?.key ?? '')
  )
    return 'be away';
  if (/^(?:いう|言う|指す)$/.test(key) && !passive && hasObject && !hasParticle(predicate, /^と/))
    return 'mean';
  if (key === '構成' && !hasObject) {
    const material = hasParticle(predicate, /^(?:から|より|で|により|によって)$/);
    return material ? ofMaterial(material, 'be composed') : 'configure';
  }
  if (key === '構成' && dependents.some((each) => isPredicate(each) && each.word.text === 'so'))
    return 'configure';
  if (key === 'する' || (key === 'できる' && result)) return forMaking(predicate, result);
  if (key === '維持' || key === '保つ') return result && 'keep';
  if (key !== 'なる' && key !== '成る') return undefined;
  if (isNoun(result) && result.nominal.key.endsWith('状態')) return ongoing ? 'be in' : 'enter';
  const material = !result && hasParticle(predicate, /^(?:から|より)$/);
  if (material)
    return ofMaterial(material, nominalOf(predicate.head)?.key === '群' ? 'consist' : 'be composed');
  return isPredicate(result) && /^(?:on|off)$/.test(result.sense?.english ?? '')
    ? 'turn'
    : ongoing
      ? 'be'
      : 'become';
}

/** XはYが大きい is "X has a large Y". */
function havingQuality(translator: Translator, adjective: PredicateChunk, owned: NounChunk): Phrase {
  const quality = adjectiveOf(translator.reader, adjective);
  const text = QUANTITIES.test(adjective.key)
    ? quality.text.replace('large', 'high').replace('small', 'low')
    : quality.text;
  const phrase = withArticle(translator.noun(owned), /^most |est$/.test(text) ? 'the' : 'a');
  return phrase.kind === 'noun'
    ? mapNouns(phrase, (noun) => ({ ...noun, before: [{ ...quality, text }, ...(noun.before ?? [])] }))
    : sequence(quality, phrase);
}

export function describing(
  translator: Translator,
  predicate: PredicateChunk,
  owned: NounChunk | undefined,
): Pick<Verb, 'head' | 'after'> {
  if (predicate.type === 'copula' && owned)
    return {
      head: words('have'),
      after: [withArticle(translator.noun(owned), 'a'), words('of'), translator.noun(predicate)],
    };
  if (predicate.type === 'copula') return { head: words('be'), after: [translator.noun(predicate)] };
  if (owned && predicate.key === '必要')
    return { head: translator.reader.say('require', predicate.span), after: [translator.noun(owned)] };
  if (owned && /^(?:好ましい|望ましい)$/.test(predicate.key))
    return {
      head: words('be'),
      after: [translator.reader.say('preferably', predicate.span), translator.noun(owned)],
    };
  if (owned && predicate.key === '可能')
    return {
      head: words('be'),
      after: [translator.reader.say('capable of', predicate.span), translator.noun(owned)],
    };
  if (owned) return { head: words('have'), after: [havingQuality(translator, predicate, owned)] };
  const adjective = adjectiveOf(translator.reader, predicate);
  return { head: words('be'), after: [{ ...adjective, text: adjective.text.replace(/^same$/, 'the same') }] };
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
