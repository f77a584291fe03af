import type { WordLink } from '../text/lesson.ts';
import { type Block, inRun, type Run } from './knowledge.ts';

const size = ({ start, end }: Run) => end - start;
const overlap = (a: Run, b: Run) => a.start < b.end && b.start < a.end;
const indexes = (run: Run) => Array.from({ length: size(run) }, (_, k) => run.start + k);
const isInside = ({ source, target }: Block, [i, j]: WordLink) => inRun(source, i) && inRun(target, j);
const touches = ({ source, target }: Block, [i, j]: WordLink) => inRun(source, i) || inRun(target, j);

/** Links each word of the block inside it and nowhere else, keeping the links that it has there. */
function force(links: readonly WordLink[], block: Block): WordLink[] {
  const inside = links.filter((link) => isInside(block, link));
  const loose = (run: Run, side: 0 | 1) =>
    indexes(run).filter((k) => !inside.some((link) => link[side] === k));
  const [sources, targets] = [loose(block.source, 0), loose(block.target, 1)];
  const added = (sources.length > 0 ? sources : indexes(block.source)).flatMap((i) =>
    (targets.length > 0 ? targets : indexes(block.target)).map((j): WordLink => [i, j]),
  );
  const isWhole = sources.length + targets.length === 0;
  return [...links.filter((link) => !touches(block, link)), ...inside, ...(isWhole ? [] : added)];
}

/**
 * Forces approved pairs, the longest first, and takes out the links that amount to a barred pair. A barred part of
 * a longer translation ("guide plate" in "light guide plate") leaves that translation linked.
 */
export function obeyDecisions(
  found: readonly WordLink[],
  { approved, barred }: { approved: readonly Block[]; barred: readonly Block[] },
): WordLink[] {
  if (approved.length + barred.length === 0) return found.slice();
  const support = (block: Block) => found.filter((link) => isInside(block, link)).length;
  const forced: Block[] = [];
  for (const block of approved.toSorted(
    (a, b) => size(b.source) - size(a.source) || support(b) - support(a) || size(b.target) - size(a.target),
  )) {
    if (!forced.some(({ source, target }) => overlap(source, block.source) || overlap(target, block.target)))
      forced.push(block);
  }
  let links = forced.reduce(force, [...found]);
  for (const block of barred) {
    const ofTerm = links.filter(([i]) => inRun(block.source, i));
    const isThatPair =
      ofTerm.every((link) => isInside(block, link)) &&
      [block.target.start, block.target.end - 1].every((edge) => ofTerm.some(([, j]) => j === edge));
    if (isThatPair)
      links = links.filter((link) => !isInside(block, link) || forced.some((kept) => isInside(kept, link)));
  }
  return links;
}
