import { asScript, inScript } from '../../../shared/typography/scripts.ts';
import type { Fragment } from './fragments.ts';
import { quantile } from './rows.ts';

/** A script's type is at most this share of its line's. */
const SMALLER = 0.85;
/** In ems of the line: how far a script's baseline is off the line's, and how far it stands from its neighbour. */
const LEAST_SHIFT = 0.08;
const HIGHEST = 0.75;
const LOWEST = 0.45;
const GAP = 0.35;
const LONGEST = 12;
/** The sizes of recognised text are guesses, so letters need clearer signs than digits do. */
const SMALLER_LETTERS = 0.76;

const touch = (first: Fragment, second: Fragment, size: number) =>
  Math.abs(second.left - first.right) < size * GAP;

function isScriptOf(script: Fragment, line: Fragment): boolean {
  const shift = (script.y - line.y) / line.size;
  return (
    script.size < line.size * SMALLER && Math.abs(shift) > LEAST_SHIFT && shift > -HIGHEST && shift < LOWEST
  );
}

/** Joins the pieces of one script, as the − and the 3 of 10⁻³, which often come from two fonts. */
function takeScript(fragments: readonly Fragment[], start: number): Fragment[] {
  let end = start + 1;
  for (; end < fragments.length && end - start <= LONGEST; end++) {
    const [last, next] = [fragments[end - 1], fragments[end]];
    const isLevel =
      Math.abs(next.y - last.y) < last.size / 10 && Math.abs(next.size - last.size) < last.size / 10;
    if (!isLevel || !touch(last, next, last.size * 2)) break;
  }
  return fragments.slice(start, end);
}

/**
 * Writes subscripts and superscripts as such characters, on the baseline of their line: by its height alone, a
 * superscript may seem to be a line of its own. The fragments are in the order in which the page draws them.
 */
export function withScriptsInLine(fragments: readonly Fragment[]): Fragment[] {
  const usualSize = quantile(
    fragments.map(({ size }) => size),
    0.75,
  );
  const done: Fragment[] = [];
  for (let i = 0; i < fragments.length;) {
    const pieces = takeScript(fragments, i);
    i += pieces.length;
    const small = {
      ...pieces[0],
      right: pieces.at(-1)!.right,
      text: pieces.map(({ text }) => text).join(''),
    };
    const core = small.text.trim();
    // A page may draw its scripts after its lines.
    const candidates = [done.at(-1), fragments[i], ...(small.size < usualSize * SMALLER ? fragments : [])];
    const line =
      core.length <= LONGEST &&
      candidates.find(
        (other) =>
          other &&
          isScriptOf(small, other) &&
          (touch(other, small, other.size) ||
            touch(small, other, other.size) ||
            // A subscript under a superscript.
            (other === done.at(-1) && Math.abs(other.left - small.left) < other.size * GAP)),
      );
    const script = line && small.y < line.y ? 'sup' : 'sub';
    const isClear =
      line &&
      (inScript(script, core) || (small.size < line.size * SMALLER_LETTERS && /[\p{L}\p{N}]/u.test(core)));
    if (line && isClear)
      done.push({ ...small, text: asScript(script, small.text), y: line.y, size: line.size });
    else done.push(...pieces);
  }
  return done;
}
