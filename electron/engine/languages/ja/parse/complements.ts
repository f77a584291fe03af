import { type Phrase, sequence, words } from '../../common/tree.ts';
import { precedesVerb } from '../../en/set-phrases.ts';
import { type Chunk, isNoun, isPredicate, nounsOf, type PredicateChunk } from './chunk.ts';
import { TELLING } from './grammar-words.ts';
import type { Translator } from './translator.ts';
import { endOfChain } from './units.ts';

const BEFORE_VERB = /^(?:more|most|very|next|thus|thereby|therefore|)$/;

/** What the verb governs comes first, then places and means, then clauses. */
function rankOf(chunk: Chunk): number {
  if (isPredicate(chunk))
    return chunk.link === 'manner' && chunk.type === 'adjective' ? 0 : chunk.link === 'complement' ? 2 : 3;
  if (!isNoun(chunk) || /^(?:から|より)$/.test(chunk.particle)) return 0;
  return /^(?:に|へ|と|まで|)$/.test(chunk.particle) ? 1 : 2;
}

/** Whether it sets the scene, and so stands before the subject in English too. */
function opens({ isClaim, isAim }: Translator, predicate: PredicateChunk, chunk: Chunk): boolean {
  const subject = nounsOf(predicate, 'topic', 'subject').at(0);
  const isMain = !endOfChain(predicate).head || endOfChain(predicate).characterises || (isClaim && !!subject);
  if (!isMain || (isAim && !subject) || (subject && subject.start < chunk.start)) return false;
  if (isNoun(chunk)) {
    const isGoverned =
      /^(?:[にとへ]|から|まで|よりも?|について)$/.test(chunk.particle) &&
      !chunk.place?.text.match(/during|after|before/);
    const isFirst = subject ?? predicate.dependents[0] === chunk;
    return chunk.role === 'oblique' && !isGoverned && (chunk.comma || !!chunk.topical) && !!isFirst;
  }
  if (!isPredicate(chunk))
    return chunk.kind === 'adverb' && chunk.comma && (!!subject || predicate.dependents[0] === chunk);
  const isManner =
    chunk.link === 'manner' ||
    chunk.link === 'complement' ||
    (chunk.word.text === 'so' && !TELLING.test(chunk.key));
  return chunk.comma && !isManner && (!!subject || !isClaim);
}

/** Where English puts the dependents of a predicate that are neither its subject nor its object. */
export function complementsOf(translator: Translator, predicate: PredicateChunk, rest: readonly Chunk[]) {
  const [front, adverbs, after]: Phrase[][] = [[], [], []];
  const opening = rest.filter((chunk) => opens(translator, predicate, chunk));
  const said = (chunk: Chunk) => sequence(isNoun(chunk) && chunk.also, translator.adjunct(chunk));
  for (const chunk of opening) front.push(said(chunk), words(','));
  const others = rest.filter((chunk) => !opening.includes(chunk));
  for (const chunk of others.toReversed().toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const phrase = isNoun(chunk) && chunk.also ? said(chunk) : translator.adjunct(chunk);
    if (phrase.kind !== 'words') after.push(phrase);
    else if (precedesVerb(phrase.text) || BEFORE_VERB.test(phrase.text)) adverbs.unshift(phrase);
    else
      after.push(
        /^(?:for example|however|in addition)$/.test(phrase.text) ? sequence(',', phrase, ',') : phrase,
      );
  }
  // After a long object, English cannot tell whose they are.
  const object = nounsOf(predicate, 'object').at(0);
  if (after.length > 0 && object?.dependents.some(isPredicate)) translator.reader.doubt('reach', 0.3);
  if (after.length > 2) translator.reader.doubt('reach', 0.3);
  return { front, adverbs, after };
}
