import { create } from 'zustand';
import {
  type AlignmentSummary,
  isDoubtful,
  type OpenAlignment,
  reversed,
  type Splice,
  spliced,
} from '../../shared/alignment.ts';
import type { AlignmentChange } from '../../shared/api/alignment.ts';
import { api } from '../services/api.ts';
import { t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { type Edit, otherSide, type Place } from './edits.ts';
import { flushChanges, forgetChanges, saveChange } from './saving.ts';

interface AlignState extends Omit<OpenAlignment, 'summary'> {
  summary: AlignmentSummary | undefined;
  place: Place;
  /** While a cell is being typed in or the server is realigning, the rows take no other edit. */
  mode: 'browsing' | 'typing' | 'realigning';
}

const CLOSED: AlignState = {
  summary: undefined,
  notes: [],
  rows: [],
  done: [],
  undone: [],
  place: { index: 0, side: 'source' },
  mode: 'browsing',
};

export const useAlign = create<AlignState>(() => CLOSED);
const { getState, setState } = useAlign;

export async function openAlignment(alignmentId: number): Promise<void> {
  const opened = await api.alignment.open({ alignmentId });
  forgetChanges();
  const index = Math.min(opened.done.at(-1)?.at ?? 0, opened.rows.length - 1);
  setState({ ...CLOSED, ...opened, place: { index, side: 'source' } });
}

export async function closeAlignment(): Promise<void> {
  await flushChanges();
  setState(CLOSED);
}

export function goTo({ index, side }: Partial<Place>): void {
  const { rows, place } = getState();
  setState({
    place: { index: Math.max(0, Math.min(rows.length - 1, index ?? place.index)), side: side ?? place.side },
  });
}

export const moveBy = (step: number) => goTo({ index: getState().place.index + step });

/** Wraps around at the end. */
export function goToDoubtful(direction: 1 | -1): void {
  const { rows, place } = getState();
  for (let step = 1; step <= rows.length; step++) {
    const index = (place.index + direction * step + rows.length) % rows.length;
    if (!isDoubtful(rows[index])) continue;
    return goTo({ index, side: rows[index][place.side].length > 0 ? place.side : otherSide(place.side) });
  }
  notify(t('No doubtful row is left.'));
}

function apply(
  splice: Splice,
  change: AlignmentChange['change'],
  history: Pick<AlignState, 'done' | 'undone'>,
): void {
  const { summary, rows } = getState();
  if (!summary) return;
  saveChange({ alignmentId: summary.id, revision: summary.revision, change });
  const changed = spliced(rows, splice);
  const place = { ...getState().place, index: Math.min(getState().place.index, changed.length - 1) };
  setState({ ...history, rows: changed, place, summary: { ...summary, revision: summary.revision + 1 } });
}

const applyNew = (splice: Splice) =>
  apply(splice, splice, { done: [...getState().done, splice], undone: [] });

/** Edits at the active cell. False where the edit does not apply there. */
export function edit(make: Edit): boolean {
  const splice = make(getState().rows, getState().place);
  if (splice) applyNew(splice);
  return Boolean(splice);
}

export function undo(): void {
  const { done, undone } = getState();
  const last = done.at(-1);
  if (!last) return;
  apply(reversed(last), 'undo', { done: done.slice(0, -1), undone: [...undone, last] });
  goTo({ index: last.at });
}

export function redo(): void {
  const { done, undone } = getState();
  const next = undone.at(-1);
  if (!next) return;
  apply(next, 'redo', { done: [...done, next], undone: undone.slice(0, -1) });
  goTo({ index: next.at });
}

/** To the nearest row that has it, if any. */
function goToSentence(sentence: string): void {
  const { rows, place } = getState();
  const found = rows.flatMap((row, index) => (row[place.side].includes(sentence) ? [index] : []));
  goTo({ index: found.sort((a, b) => Math.abs(a - place.index) - Math.abs(b - place.index)).at(0) });
}

export async function realign(alignmentId: number): Promise<void> {
  setState({ mode: 'realigning' });
  try {
    await flushChanges();
    const splice = await api.alignment.realign({ alignmentId });
    const { rows, place } = getState();
    if (splice.removed.length + splice.inserted.length === 0) return notify(t('Realigning changed nothing.'));
    applyNew(splice);
    goToSentence(rows[place.index][place.side].at(0) ?? '');
    notify(t('All but the pinned rows were aligned again.'));
  } finally {
    setState({ mode: 'browsing' });
  }
}

export function noteCommitted({ id, revision }: AlignmentSummary): void {
  const { summary } = getState();
  if (summary?.id === id) setState({ summary: { ...summary, committedRevision: revision } });
}
