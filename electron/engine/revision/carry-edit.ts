import { diffArrays } from 'diff';
import { TAG } from '../../../shared/markup.ts';
import type { Span } from '../../../shared/text.ts';

/** Parts the English of neighbouring segments. Like a tag, it is unseen by the comparison and survives every edit. */
const BORDER = '\uffff';
const UNSEEN = new RegExp(`${TAG.source}|${BORDER}`, 'g');
const TOKEN = /\d+(?:[.,]\d+)+|[\p{L}\p{N}]+|\s+|./gsu;
/** Beyond so many differing words, two texts count as having nothing in common. */
const MOST_DIFFERENCES = 2000;

interface Edit extends Span {
  text: string;
}

const words = (text: string): string[] => text.match(TOKEN) ?? [];

/** What turns `from` into `to`, word by word. Changes with only a space between them are one. */
function editsBetween(from: string, to: string): Edit[] {
  const parts = diffArrays(words(from), words(to), { maxEditLength: MOST_DIFFERENCES });
  if (!parts) return [{ start: 0, end: from.length, text: to }];
  const edits: Edit[] = [];
  let at = 0;
  for (const { value, added, removed } of parts) {
    const text = value.join('');
    const end = added ? at : at + text.length;
    if (added || removed) {
      const last = edits.at(-1);
      const gap = from.slice(last?.end, at);
      if (last && !gap.trim()) Object.assign(last, { end, text: last.text + gap + (added ? text : '') });
      else edits.push({ start: at, end, text: added ? text : '' });
    }
    at = end;
  }
  return edits;
}

const growth = (edits: readonly Edit[]) =>
  edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);

const shifted = (edit: Edit, by: number): Edit => ({ ...edit, start: edit.start + by, end: edit.end + by });

function clash(a: Span, b: Span): boolean {
  const areInsertions = a.start === a.end && b.start === b.end;
  return areInsertions ? a.start === b.start : a.start < b.end && b.start < a.end;
}

/** Makes edits that were placed in the text without its tags and borders. */
function applyAround(marked: string, edits: readonly Edit[]): string {
  const plain = marked.replace(UNSEEN, '');
  let hidden = 0;
  const marks = [...marked.matchAll(UNSEEN)].map(({ 0: text, index }) => {
    const at = index - hidden;
    hidden += text.length;
    const isBefore = ({ start, end }: Edit) => end <= at && (start < at || text.endsWith('⟩'));
    const around = edits.find(({ start, end }) => start < at && at < end);
    const earlier = growth(edits.filter(isBefore));
    if (!around) return { text, at: at + earlier };
    return { text, at: around.start + earlier + (text.endsWith('⟩') ? 0 : around.text.length) };
  });
  const replace = (text: string, edit: Edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  let least = 0;
  const insertions = marks.map(({ text, at }) => ({
    text,
    start: (least = Math.max(least, at)),
    end: least,
  }));
  return insertions.reduceRight(replace, edits.reduceRight(replace, plain));
}

export interface Revision {
  /** The English of a stretch of rows as it went out. */
  sent: readonly string[];
  /** Which of them was changed, and to what. */
  row: number;
  returned: string;
  /** The English that the same stretch of source has now, however it is cut into segments. */
  current: readonly string[];
}

/**
 * Makes a reviser's change in English that may have been edited, split or merged since. Where both have changed the
 * same words, the row becomes what the reviser wrote.
 */
export function carryEdit({ sent, row, returned, current }: Revision) {
  const base = sent.filter(Boolean).join(' ');
  const start = sent.slice(0, row).reduce((sum, text) => sum + (text ? text.length + 1 : 0), 0);
  const end = start + sent[row].length;
  const marked = current
    .map((text, i) => (text.trim() && current.slice(0, i).join('').trim() ? ' ' : '') + text.trim())
    .join(BORDER);
  const plain = marked.replace(UNSEEN, '');
  const ours = editsBetween(base, plain);
  const theirs = editsBetween(base, sent.with(row, returned).filter(Boolean).join(' ')).filter(
    (edit) =>
      !ours.some(({ start, end, text }) => start === edit.start && end === edit.end && text === edit.text),
  );
  const conflicts = theirs.some((edit) => ours.some((own) => clash(own, edit)));

  function overruling(): Edit[] {
    const before = ours.filter((own) => own.start < start);
    const upToEnd = ours.filter((own) => own.start < end || own.end === end);
    const from = Math.min(plain.length, Math.max(start, before.at(-1)?.end ?? 0) + growth(before));
    const to = Math.max(end, upToEnd.at(-1)?.end ?? 0) + growth(upToEnd);
    // An edit of ours may have taken in the space at either edge of the row.
    const lead = /\S$/.test(plain.slice(0, from)) ? ' ' : '';
    const trail = /^\S/.test(plain.slice(to)) ? ' ' : '';
    return editsBetween(plain.slice(from, to), lead + returned + trail).map((edit) => shifted(edit, from));
  }

  const edits = conflicts
    ? overruling()
    : theirs.map((edit) => shifted(edit, growth(ours.filter((own) => own.end <= edit.start))));
  const targets = applyAround(marked, edits)
    .split(BORDER)
    .map((text, i) => (text.trim() === current[i].trim() ? current[i] : text.trim()));
  return { targets, conflicts };
}
