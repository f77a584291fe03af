import { InvalidArgumentError } from 'commander';

export function parseId(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('An id is a number, as `documents list` shows it.');
  return Number(text);
}
