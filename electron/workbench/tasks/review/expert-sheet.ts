import type { Action } from '../../../../shared/history.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { inputError, type Message, msg } from '../../../../shared/message.ts';
import { excerptAround } from '../../../../shared/mining.ts';
import { LONGEST_REASON, type QueueView, type SheetReport } from '../../../../shared/review.ts';
import { sourceLangSchema, type Span, textAt } from '../../../../shared/text.ts';
import type { Chunks, InputFile } from '../../../formats/base/files.ts';
import { detectFormat } from '../../../formats/detect-format.ts';
import { isTableFormat, readTable } from '../../../formats/tables/tables.ts';
import { type FormColumn, writeXlsxForm } from '../../../formats/tables/xlsx-form.ts';
import { guessLanguage } from '../../data/lexicon/term-language.ts';
import { evidenceOf } from '../../data/pairs/evidence.ts';
import { pairKeys } from '../../data/pairs/keys.ts';
import { findPair } from '../../data/pairs/read-pairs.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { type Decision, toVerdicts } from './decisions.ts';
import { decideMany } from './long-step.ts';
import { readQueue } from './queue.ts';

/** The columns that are read back. They are found by these names, in any order. */
const HEADS = {
  source: 'Source',
  target: 'English',
  mark: 'Accept? (y/n)',
  newSource: 'Corrected source',
  newTarget: 'Corrected English',
  reviewer: 'Reviewer',
  lang: 'Language',
  reason: 'Reason',
};

const COLUMNS: FormColumn[] = [
  { head: HEADS.source, width: 22 },
  { head: HEADS.target, width: 28 },
  { head: HEADS.mark, width: 11, isAnswer: true, choices: ['y', 'n'] },
  { head: HEADS.newSource, width: 18, isAnswer: true },
  { head: HEADS.newTarget, width: 22, isAnswer: true },
  { head: HEADS.reviewer, width: 12, isAnswer: true },
  { head: HEADS.lang, width: 12 },
  { head: 'Confidence', width: 14, format: '0%' },
  { head: 'Sentences', width: 13, format: '#,##0' },
  { head: 'Status', width: 11 },
  { head: 'Domains', width: 14 },
  { head: 'Found by', width: 16 },
  { head: 'Source example', width: 50 },
  { head: 'English example', width: 60 },
  { head: HEADS.reason, width: 24, isAnswer: true },
];
/** The pair and its mark. */
const FIXED_COLUMNS = 3;

type SheetRow = Record<keyof typeof HEADS, string>;

const ACCEPTS = /^(?:y|yes|ok|o|v|1|true|accept(?:ed)?|approved?|[✓✔√○〇◯]|是|對|对|接受|はい|承認)$/;
const REJECTS = /^(?:n|no|ng|x|0|false|reject(?:ed)?|[✗✘×✕]|否|錯|错|拒絕|拒绝|いいえ|却下)$/;
const CONTEXT = { source: 24, target: 70 };

function excerpt(text: string, term: Span, reach: number): string {
  const { start, end } = excerptAround(text, term, reach);
  const lit = `${text.slice(start, term.start)}【${textAt(text, term)}】${text.slice(term.end, end)}`;
  return `${start > 0 ? '…' : ''}${stripTags(lit)}${end < text.length ? '…' : ''}`;
}

function* sheetRows(db: Db, job: Job, view: QueueView, top?: number): Generator<(string | number)[]> {
  for (const pair of readQueue(db, view, top)) {
    job.progress(msg('Exporting the queue'), pair.fraction);
    const found = evidenceOf(db, pair.id, 1).at(0);
    const example = (['source', 'target'] as const).map((side) =>
      found ? excerpt(found[side], found[`${side}Span`], CONTEXT[side]) : '',
    );
    yield [
      ...[pair.source, pair.target, '', '', '', '', pair.lang, pair.scores.combined, pair.frequency],
      ...[pair.status, pair.domains.join(' '), pair.methods.join(' '), ...example, pair.reason ?? ''],
    ];
  }
}

/** The queue as a workbook, for an expert to mark. */
export const exportSheet = (db: Db, job: Job, view: QueueView, top?: number): Chunks =>
  writeXlsxForm(COLUMNS, sheetRows(db, job, view, top), FIXED_COLUMNS);

/** Undefined for a row that is not marked. A correction accepts itself and rejects what it corrects. */
function readDecision(db: Db, row: SheetRow, fail: (cause: Message) => Error): Decision | undefined {
  const mark = row.mark
    .normalize('NFKC')
    .replace(/\p{Variation_Selector}/gu, '')
    .toLowerCase();
  const isCorrected = Boolean(row.newSource || row.newTarget);
  if (!mark && !isCorrected) return undefined;
  if (mark && !ACCEPTS.test(mark) && !REJECTS.test(mark))
    throw fail(msg('“{mark}” is no decision. Write y to accept or n to reject.', { mark: row.mark }));
  const { source, target } = row;
  const lang = row.lang ? sourceLangSchema.safeParse(row.lang.toLowerCase()).data : guessLanguage(db, source);
  if (!lang) throw fail(msg('the language is “{lang}”, and should be zh or ja.', { lang: row.lang }));
  const { sourceKey, targetKey } = pairKeys({ lang, source, target });
  if (!sourceKey || !targetKey) throw fail(msg('A term pair needs words on both sides.'));
  // The sheet shows the reason for the earlier decision, which is none for a new one.
  const reason = row.reason === findPair(db, { lang, sourceKey, targetKey })?.reason ? '' : row.reason;
  if (reason.length > LONGEST_REASON)
    throw fail(msg('the reason has more than {limit, number} characters.', { limit: LONGEST_REASON }));
  if (!isCorrected)
    return { lang, source, target, reason, status: ACCEPTS.test(mark) ? 'approved' : 'rejected' };
  return {
    lang,
    source: row.newSource || source,
    target: row.newTarget || target,
    status: 'approved',
    corrects: { source, target },
    reason,
  };
}

async function* readSheet(file: InputFile): AsyncGenerator<{ row: SheetRow; line: number }> {
  const format = await detectFormat(file);
  const noSheet = msg(
    'it is no review sheet: it needs the columns “{source}”, “{target}” and “{mark}”.',
    HEADS,
  );
  if (!isTableFormat(format)) throw inputError(file.name, undefined, noSheet);
  const heads = new Map<number, string[]>();
  const isHeader = (names: string[]) =>
    [HEADS.source, HEADS.target, HEADS.mark].every((head) => names.includes(head.toLowerCase()));
  for await (const { cells, line, sheet } of readTable(file, format)) {
    const names = heads.get(sheet);
    const lowered = cells.map((cell) => cell.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase());
    // Rows above these columns, and a sheet without them, are the expert's own.
    if (isHeader(lowered)) heads.set(sheet, lowered);
    else if (names) {
      const entries = Object.entries(HEADS).map(([field, head]) => [
        field,
        cells[names.indexOf(head.toLowerCase())]?.trim() ?? '',
      ]);
      yield { row: Object.fromEntries(entries) as SheetRow, line };
    }
  }
  if (heads.size === 0) throw inputError(file.name, undefined, noSheet);
}

function isDecidedSo(db: Db, { corrects, status, ...pair }: Decision): boolean {
  const stored = findPair(db, pairKeys(pair));
  if (stored?.status !== status || (pair.reason && pair.reason !== stored.reason)) return false;
  if (!corrects) return true;
  const original = { ...pair, ...corrects };
  const isSamePair = JSON.stringify(pairKeys(original)) === JSON.stringify(pairKeys(pair));
  return isSamePair || isDecidedSo(db, { ...original, status: 'rejected' });
}

/** Takes the marks of an exported sheet as decisions, in one undoable step. One bad mark refuses the whole sheet. */
export async function importSheet(
  db: Db,
  job: Job,
  file: InputFile,
): Promise<SheetReport & { action?: Action }> {
  const report: SheetReport = { accepted: 0, rejected: 0, unchanged: 0 };
  const items: { decision: Decision; by: string | undefined }[] = [];
  for await (const { row, line } of readSheet(file)) {
    job.progress(msg('Importing decisions'));
    const decision = readDecision(db, row, (cause) => inputError(file.name, line, cause));
    if (!decision || isDecidedSo(db, decision)) report.unchanged++;
    else {
      items.push({ decision, by: row.reviewer || undefined });
      report[decision.status === 'approved' ? 'accepted' : 'rejected']++;
    }
  }
  if (items.length === 0) return report;
  const action = decideMany(db, job, {
    label: msg('Imported {file}: {accepted, number} accepted, {rejected, number} rejected', {
      file: file.name,
      ...report,
    }),
    items,
    verdictsOf: ({ decision, by }) =>
      toVerdicts(db, decision).map((verdict) => ({ ...verdict, by, isVetting: true })),
    inBulk: false,
  });
  return { ...report, action };
}
