import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { WordLink } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import { attachBoundWords } from './attach.ts';
import { obeyDecisions } from './decisions.ts';
import type { Evidence } from './evidence.ts';
import { weighPicks } from './hmm.ts';
import type { TokenPair } from './knowledge.ts';
import { WEIGHT } from './weights.ts';
import { stemOf, type WordModel } from './word-model.ts';

export type WordKind = 'content' | 'function' | 'mark';

export function kindOf({ pos, key }: Token, language: Pick<SourceLanguage, 'isStopWord'>): WordKind {
  if (pos === 'punctuation') return 'mark';
  return pos === 'function' || language.isStopWord(key) ? 'function' : 'content';
}

/** The chance of each link, as the English words see it and as the source words do; a row for each source word. */
export interface LinkChances {
  byTarget: Float64Array;
  bySource: Float64Array;
}

const noneWeight = (kind: WordKind) =>
  kind === 'content' ? WEIGHT.noneContent : kind === 'mark' ? WEIGHT.noneMark : WEIGHT.noneFunction;

function transposed(matrix: Float64Array, rows: number): Float64Array {
  const columns = matrix.length / rows;
  const turned = new Float64Array(matrix.length);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) turned[j * rows + i] = matrix[i * columns + j];
  return turned;
}

/** Lowers each row by its total, so that a word with a good partner draws no others, and turns the matrix. */
function asPicks(weights: Float64Array, rows: number): Float64Array {
  const columns = weights.length / rows;
  for (let row = 0; row < weights.length; row += columns) {
    let best = 1;
    for (let at = row; at < row + columns; at++) best = Math.max(best, weights[at]);
    const scale = best ** -WEIGHT.rivalry;
    for (let at = row; at < row + columns; at++) weights[at] *= scale;
  }
  return transposed(weights, rows);
}

/** Weighs every link by its clues and its learned probability, then by word order, in both directions. */
export function weighLinks(
  language: SourceLanguage,
  model: WordModel,
  { source, target }: TokenPair,
  strengths: Float32Array,
): LinkChances {
  const [height, width] = [source.length, target.length];
  const sourceKinds = source.map((token) => kindOf(token, language));
  const targetKinds = target.map((token) => kindOf(token, english));
  const stems = target.map(stemOf);
  const targetShares = stems.map((stem) => WEIGHT.learned / (model.targetOccurrences(stem) + WEIGHT.unseen));
  const forTarget = new Float64Array(height * width);
  const forSource = new Float64Array(height * width);
  for (let i = 0; i < height; i++) {
    const { occurrences, partners } = model.source(source[i]);
    const sourceShare = WEIGHT.learned / (occurrences + WEIGHT.unseen);
    const kind = sourceKinds[i];
    for (let j = 0; j < width; j++) {
      const other = targetKinds[j];
      let prior = WEIGHT.mixedPair;
      let trust = WEIGHT.functionClue;
      if (kind === 'content' && other === 'content') {
        prior = source[i].pos === target[j].pos ? 1 : WEIGHT.otherClass;
        trust = 1;
      } else if (kind === 'mark' || other === 'mark') {
        prior = kind === other ? WEIGHT.markPair : WEIGHT.mixedPair ** 2;
        trust = WEIGHT.markClue;
      } else if (kind === other) prior = WEIGHT.functionPair;
      const links =
        Math.max(0, (partners.get(stems[j]) ?? 0) - WEIGHT.discount) *
        (trust === 1 ? 1 : WEIGHT.functionLearned);
      const known = prior + trust * WEIGHT.clue * strengths[i * width + j];
      const near = 1 / (1 + WEIGHT.diagonal * Math.abs((i + 0.5) / height - (j + 0.5) / width));
      forTarget[i * width + j] = near * (known + links * sourceShare);
      forSource[j * height + i] = near * (known + links * targetShares[j]);
    }
  }
  if (sourceKinds.at(-1) === 'mark' && targetKinds.at(-1) === 'mark') {
    forTarget[height * width - 1] *= WEIGHT.lastMarks;
    forSource[height * width - 1] *= WEIGHT.lastMarks;
  }
  const { jumps } = language.words;
  const [byTarget, bySource] = [asPicks(forTarget, height), asPicks(forSource, width)];
  weighPicks(byTarget, targetKinds.map(noneWeight), model.jumps('target', jumps));
  weighPicks(bySource, sourceKinds.map(noneWeight), model.jumps('source', jumps));
  return { byTarget: transposed(byTarget, width), bySource };
}

/** The links that both directions believe in, and those beside them that one direction is sure of. */
function chooseLinks({ byTarget, bySource }: LinkChances, width: number): WordLink[] {
  const linked = new Uint8Array(byTarget.length);
  const sure: number[] = [];
  for (let at = 0; at < linked.length; at++) {
    if (byTarget[at] * bySource[at] > WEIGHT.agree ** 2) linked[at] = 1;
    else if (Math.max(byTarget[at], bySource[at]) > WEIGHT.grow) sure.push(at);
  }
  for (const at of [...sure, ...sure.toReversed()]) {
    const j = at % width;
    const besideTarget = (j > 0 && linked[at - 1]) || (j < width - 1 && linked[at + 1]);
    const besideSource = linked[at - width] || linked[at + width];
    if (byTarget[at] > bySource[at] ? besideTarget : besideSource) linked[at] = 1;
  }
  const links: WordLink[] = [];
  for (let at = linked.indexOf(1); at >= 0; at = linked.indexOf(1, at + 1))
    links.push([Math.floor(at / width), at % width]);
  return links;
}

export const inOrder = (links: WordLink[]) => links.sort((a, b) => a[0] - b[0] || a[1] - b[1]);

/** Links the words of one pair of texts, in source order. */
export function alignWords(
  language: SourceLanguage,
  model: WordModel,
  pair: TokenPair,
  evidence: Evidence,
): WordLink[] {
  if (evidence.strengths.length === 0) return [];
  const links = chooseLinks(weighLinks(language, model, pair, evidence.strengths), pair.target.length);
  return inOrder(obeyDecisions(attachBoundWords(language, pair.source, links), evidence));
}
