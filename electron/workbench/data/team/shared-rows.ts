import type { ShareKind } from '../../../../shared/team.ts';
import type { Db } from '../../store/db.ts';

/** What is merged one by one. A field that is missing has no value. */
export type Fields = Record<string, string>;

/** What goes along with the fields, and is never in conflict: the last change's stands. */
export interface Stamp {
  /** The texts by which a person knows the record. */
  about: string;
  by?: string;
  at?: string;
}

export interface SharedRow<Own extends Stamp = Stamp> {
  /** The memory or the dictionary that holds it; 0 for a decision. */
  localId: number;
  fields: Fields;
  stamp: Own;
}

/** How one kind of row becomes a team's record, and back. All but `read` are called inside `write`. */
export interface SharedRows<Own extends Stamp = Stamp> {
  sharedAs: ShareKind;
  /** The query for the `id` of every row in the memory or dictionary `@localId`. */
  idsSql: string;
  read(db: Db, rowId: number): SharedRow<Own> | undefined;
  /** The rows that a record from elsewhere may be. */
  alike(db: Db, row: SharedRow<Own>): number[];
  /** The same on every computer, for a kind of which there can be only one such row. */
  uidOf?(row: SharedRow<Own>): string;
  /** Changes the row, or adds one. Gives its id. */
  store(db: Db, row: SharedRow<Own>, rowId?: number): number;
  remove(db: Db, rowId: number): void;
}
