import { type Db, sql } from './db.ts';

const PAGE_SIZE = 1000;

/** In pages, so that no statement stays open while the file is being written. */
export function* paged<Row extends { id: number }>(db: Db, query: string): Generator<Row> {
  for (let after = 0; ;) {
    const rows = sql<Row>(db, `${query} LIMIT ${PAGE_SIZE}`).all(after);
    yield* rows;
    if (rows.length < PAGE_SIZE) return;
    after = rows[PAGE_SIZE - 1].id;
  }
}
