import type { SourceLanguage } from '../languages/index.ts';
import type { WordLink } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import { attachBoundWords } from './attach.ts';
import { obeyDecisions } from './decisions.ts';
import type { DictionarySupport } from './dictionary-support.ts';
import { weighPicks } from './hmm.ts';
import type { TokenPair } from './knowledge.ts';
import { scratch } from './scratch.ts';
import { englishWord } from './stem.ts';
import { WEIGHT } from './weights.ts';
import type { WordModel } from './word-model.ts';

/** Chances add up to 1, so a link that is believed more than this has no rival worth looking for. */
const BEYOND_RIVALS = 0.25;

const [CONTENT, FUNCTION, MARK] = [0, 1, 2];

const kindOf = ({ pos }: Token, isStopWord: boolean) =>
  pos === 'punctuation' ? MARK : pos === 'function' || isStopWord ? FUNCTION : CONTENT;

/** A number for each link, as the English words see it (a row for each of them) and as the source words do. */
interface LinkTables {
  byTarget: Float64Array;
  bySource: Float64Array;
  height: number;
  width: number;
}

const arrays = {
  byTarget: scratch(),
  bySource: scratch(),
  linked: scratch(),
  targetShares: scratch(),
  places: scratch(),
};

/** Lowers each column by the root of its best weight, so that a word with a good partner draws no others. */
function lowerRivals(weights: Float64Array, rows: number, columns: number): void {
  const end = rows * columns;
  for (let column = 0; column < columns; column++) {
    let best = 1;
    for (let at = column; at < end; at += columns) if (weights[at] > best) best = weights[at];
    const scale = 1 / Math.sqrt(best);
    for (let at = column; at < end; at += columns) weights[at] *= scale;
  }
}

/** The chance of each link: by its clues and its learned probability, then by word order, in both directions. */
function weighLinks(
  language: SourceLanguage,
  model: WordModel,
  { source, target }: TokenPair,
  strengths: Float64Array,
): LinkTables {
  const [height, width] = [source.length, target.length];
  const { clue, discount, diagonal, learned, unseen, otherClass } = WEIGHT;
  const words = target.map(({ key }) => englishWord(key));
  const sourceKinds = source.map((token) => kindOf(token, language.isStopWord(token.key)));
  const targetKinds = target.map((token, j) => kindOf(token, words[j].isStopWord));
  const stems = words.map(({ stemNumber }) => stemNumber);
  const [targetShares, places] = [arrays.targetShares(width), arrays.places(width)];
  for (let j = 0; j < width; j++) {
    targetShares[j] = learned / (model.targetOccurrences(words[j]) + unseen);
    places[j] = (j + 0.5) / width;
  }
  const byTarget = arrays.byTarget(height * width);
  const bySource = arrays.bySource(height * width);
  for (let i = 0; i < height; i++) {
    const { occurrences, partners } = model.source(source[i]);
    const sourceShare = learned / (occurrences + unseen);
    const kind = sourceKinds[i];
    const place = (i + 0.5) / height;
    for (let j = 0; j < width; j++) {
      const other = targetKinds[j];
      let known = clue * strengths[i * width + j];
      let links = 0;
      if (kind === CONTENT && other === CONTENT) {
        known += source[i].pos === target[j].pos ? 1 : otherClass;
        links = Math.max(0, partners.get(stems[j]) - discount);
      } else if (kind === MARK || other === MARK) {
        known = known * WEIGHT.markClue + (kind === other ? WEIGHT.markPair : WEIGHT.markAndWord);
      } else {
        known = known * WEIGHT.functionClue + (kind === other ? WEIGHT.functionPair : WEIGHT.mixedPair);
        links = Math.max(0, partners.get(stems[j]) - discount) * WEIGHT.functionLearned;
      }
      const near = 1 / (1 + diagonal * Math.abs(place - places[j]));
      byTarget[j * height + i] = near * (known + links * sourceShare);
      bySource[i * width + j] = near * (known + links * targetShares[j]);
    }
  }
  if (sourceKinds.at(-1) === MARK && targetKinds.at(-1) === MARK) {
    byTarget[height * width - 1] *= WEIGHT.lastMarks;
    bySource[height * width - 1] *= WEIGHT.lastMarks;
  }
  lowerRivals(byTarget, width, height);
  lowerRivals(bySource, height, width);
  const noneWeights = [WEIGHT.noneContent, WEIGHT.noneFunction, WEIGHT.noneMark];
  const noneOf = (kinds: number[]) => kinds.map((kind) => noneWeights[kind]);
  weighPicks(byTarget, height, noneOf(targetKinds), model.jumps('target', language.words.jumps));
  weighPicks(bySource, width, noneOf(sourceKinds), model.jumps('source', language.words.jumps));
  return { byTarget, bySource, height, width };
}

/** The links that both directions believe in, and those beside them that one direction is sure of. */
function chooseLinks({ byTarget, bySource, height, width }: LinkTables): WordLink[] {
  const linked = arrays.linked(height * width);
  const agreed: WordLink[] = [];
  const oneSided: WordLink[] = [];
  for (let i = 0; i < height; i++) {
    for (let j = 0; j < width; j++) {
      const ofTarget = byTarget[j * height + i];
      const ofSource = bySource[i * width + j];
      if (ofTarget * ofSource > WEIGHT.agree) agreed.push([i, j]);
      else if (ofTarget > WEIGHT.grow || ofSource > WEIGHT.grow) oneSided.push([i, j]);
    }
  }
  // Where a word is repeated, the crosswise links are believed a little too.
  const belief = (link: WordLink) =>
    byTarget[link[1] * height + link[0]] * bySource[link[0] * width + link[1]];
  const isOutdone = (link: WordLink, side: 0 | 1) =>
    agreed.some((other) => other[side] === link[side] && belief(other) > belief(link));
  const links = agreed.filter(
    (link) => belief(link) > BEYOND_RIVALS || !isOutdone(link, 0) || !isOutdone(link, 1),
  );
  for (const link of links) linked[link[0] * width + link[1]] = 1;
  const isLinked = (i: number, j: number) =>
    i >= 0 && i < height && j >= 0 && j < width && linked[i * width + j] > 0;
  for (const { 0: i, 1: j } of oneSided.concat(oneSided.toReversed())) {
    const isBesideLink =
      byTarget[j * height + i] > bySource[i * width + j]
        ? isLinked(i, j - 1) || isLinked(i, j + 1)
        : isLinked(i - 1, j) || isLinked(i + 1, j);
    if (!isBesideLink || isLinked(i, j)) continue;
    linked[i * width + j] = 1;
    links.push([i, j]);
  }
  return links;
}

export const inOrder = (links: WordLink[]) => links.sort((a, b) => a[0] - b[0] || a[1] - b[1]);

/** Links the words of one pair of texts, in source order. */
export function alignWords(
  language: SourceLanguage,
  model: WordModel,
  pair: TokenPair,
  evidence: DictionarySupport,
): WordLink[] {
  if (evidence.strengths.length === 0) return [];
  const links = chooseLinks(weighLinks(language, model, pair, evidence.strengths));
  return inOrder(obeyDecisions(attachBoundWords(language, pair.source, links), evidence));
}
