import type { KeyboardEvent } from 'react';

/** For a table's body: the arrow keys move to the same button of the row above or below. */
export function moveBetweenRows(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const row = (event.target as HTMLElement).closest('tr');
  if (!step || !row) return;
  event.preventDefault();
  const column = [...row.querySelectorAll('button')].indexOf(event.target as HTMLButtonElement);
  const next = step > 0 ? row.nextElementSibling : row.previousElementSibling;
  next?.querySelectorAll('button')[column]?.focus();
}
