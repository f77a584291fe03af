import { create } from 'zustand';
import type { AlignmentRow } from '../../shared/alignment.ts';
import { findIn } from '../ui/find-text.ts';
import type { Place } from './edits.ts';

export const useRowSearch = create(() => ({ isOpen: false, query: '' }));

const SIDES = ['source', 'target'] as const;

/** In reading order. */
export function cellsWith(rows: readonly AlignmentRow[], query: string): Place[] {
  const search = { query };
  const has = (sentence: string) => findIn(sentence, search).length > 0;
  return rows.flatMap((row, index) =>
    SIDES.filter((side) => row[side].some(has)).map((side) => ({ index, side })),
  );
}

const order = ({ index, side }: Place) => SIDES.length * index + SIDES.indexOf(side);

/** Wraps around at either end. With a direction of 0, `from` itself will do. */
export const nextCell = (cells: readonly Place[], from: Place, direction: 1 | 0 | -1) =>
  direction < 0
    ? (cells.findLast((cell) => order(cell) < order(from)) ?? cells.at(-1))
    : (cells.find((cell) => order(cell) >= order(from) + direction) ?? cells.at(0));
