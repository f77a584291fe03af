import { type Db, sql } from './db.ts';

function numberIn(numbers: Map<string, number>, key: string): number {
  let number = numbers.get(key);
  if (number === undefined) numbers.set(key, (number = numbers.size));
  return number;
}

/** Counts by two keys. It only notes what is added, and counts at the end: most first keys come once. */
export class Tally {
  readonly #firsts = new Map<string, number>();
  readonly #seconds = new Map<string, number>();
  /** For each first key, its latest note. A note is the number of a second key, then the place of the note before or -1. */
  readonly #latest: number[] = [];
  #notes = new Int32Array(256);
  #end = 0;

  add(first: string, second: string): void {
    const number = numberIn(this.#firsts, first);
    const before = number < this.#latest.length ? this.#latest[number] : -1;
    if (this.#end === this.#notes.length) {
      const longer = new Int32Array(2 * this.#end);
      longer.set(this.#notes);
      this.#notes = longer;
    }
    this.#latest[number] = this.#end;
    this.#notes[this.#end++] = numberIn(this.#seconds, second);
    this.#notes[this.#end++] = before;
  }

  /** Neighbours in the table come together, so that their pages are read once. */
  serialise(): string {
    const notes = this.#notes;
    const names = Array.from(this.#seconds.keys(), (second) => `${JSON.stringify(second)}:`);
    const counts = new Int32Array(names.length);
    const members = [...this.#firsts.keys()].sort().map((first) => {
      const latest = this.#latest[this.#firsts.get(first)!];
      for (let at = latest; at >= 0; at = notes[at + 1]) counts[notes[at]]++;
      let fields = '';
      for (let at = latest; at >= 0; at = notes[at + 1]) {
        const second = notes[at];
        if (counts[second] > 0) fields += `${fields && ','}${names[second]}${counts[second]}`;
        counts[second] = 0;
      }
      return `${JSON.stringify(first)}:{${fields}}`;
    });
    return `{${members.join()}}`;
  }
}

/** A table of a scope, two keys and a `count`, in that order, whose primary key is the first three. */
export interface CountTable {
  name: string;
  keys: [scope: string, first: string, second: string];
}

/**
 * The write that adds a tally, serialised or not, to the counts of a scope, or takes it back and deletes the counts that reach 0.
 * The rows go in as one JSON object, which takes less than half as long as a call for each.
 */
export function prepareCounts(db: Db, { name, keys }: CountTable, tally: Tally | string, sign: 1 | -1) {
  const rows = typeof tally === 'string' ? tally : tally.serialise();
  const from = 'FROM jsonb_each(@rows) a, jsonb_each(a.value) b';
  const add = `INSERT INTO ${name} SELECT @scope, a.key, b.key, b.value * ${sign} ${from}
    WHERE true ON CONFLICT DO UPDATE SET count = count + excluded.count`;
  const drop = `DELETE FROM ${name} WHERE count <= 0
    AND (${keys.join()}) IN (SELECT @scope, a.key, b.key ${from})`;
  return (scope: string | number) => {
    sql(db, add).run({ scope, rows });
    if (sign < 0) sql(db, drop).run({ scope, rows });
  };
}
