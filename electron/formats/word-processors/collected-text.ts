import { type Message, msg } from '../../../shared/message.ts';
import {
  hasStruckText,
  PICTURE,
  PICTURES_LEFT_OUT,
  type Run,
  standingText,
  textWithStruck,
} from '../documents/runs.ts';

export interface TableCell {
  text: string;
  /** It is the lower part of a merged cell. */
  continues?: boolean;
}

export const HIDDEN_LEFT_OUT = msg('Text that is hidden, or deleted with tracked changes, was left out.');
export const MARGINS_LEFT_OUT = msg('Headers, footers and comments were left out.');

/** Takes a file's text in reading order, and holds it both as paragraphs to translate and as tables to import. */
export class CollectedText {
  readonly paragraphs: string[] = [];
  readonly tables: TableCell[][][] = [];
  readonly notes = new Set<Message>();
  hasStruckText = false;
  hasStruckCells = false;
  hasTextOutsideTables = false;
  #runs: Run[] = [];
  #cell: Run[] = [];
  #row: TableCell[] = [];
  #isInTable = false;

  add(run: Run): void {
    this.#runs.push(run);
  }

  addPicture(): void {
    this.add({ text: PICTURE });
    this.notes.add(PICTURES_LEFT_OUT);
  }

  endParagraph(isInCell: boolean): void {
    const runs = this.#runs.splice(0);
    this.hasStruckText ||= hasStruckText(runs);
    for (const line of textWithStruck(runs).split('\n')) if (line.trim()) this.paragraphs.push(line.trim());
    if (isInCell) this.#cell = this.#cell.concat(runs, { text: '\n' });
    else {
      this.#isInTable = false;
      this.hasTextOutsideTables ||= runs.some(({ text }) => text.trim());
    }
  }

  endCell({ continues = false, columns = 1 } = {}): void {
    this.endParagraph(true);
    const runs = this.#cell.splice(0);
    this.hasStruckCells ||= hasStruckText(runs);
    this.#row.push({ text: standingText(runs).trim(), continues });
    for (let spanned = 1; spanned < columns; spanned++) this.#row.push({ text: '' });
  }

  /** Some formats say only at the end of a row which of its cells continue those above. */
  endRow(merged: readonly boolean[] = []): void {
    this.#row.forEach((cell, i) => (cell.continues ||= merged[i]));
    if (!this.#isInTable) this.tables.push([]);
    this.#isInTable = true;
    this.tables.at(-1)!.push(this.#row.splice(0));
  }
}
