import type { ProblemQuery } from '../../../../shared/api/term-bank.ts';
import type { Action } from '../../../../shared/history.ts';
import {
  type EntryDetail,
  type MergePlan,
  type MergePreview,
  MOST_ENTRIES_IN_A_STEP,
  type QueuedProblem,
  type QueuePage,
  type TermLang,
} from '../../../../shared/lexicon.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { domainFit } from '../../../../shared/domains.ts';
import type { Db } from '../../store/db.ts';
import { termKey } from '../pairs/keys.ts';
import { mergeEntries } from './edit-entries.ts';
import { entryIsGone } from './edit-step.ts';
import { allProblems } from './kept-problems.ts';
import { mergedEntry } from './merged-entry.ts';
import { readEntry } from './read-entries.ts';

function matching(db: Db, { kind, search, dictionaryId }: ProblemQuery) {
  const keys = { zh: termKey('zh', search), ja: termKey('ja', search), en: termKey('en', search) };
  return allProblems(db, kind).filter(
    ({ lang, key, targetKeys, dictionaryIds }) =>
      (!dictionaryId || dictionaryIds.includes(dictionaryId)) &&
      (key.includes(keys[lang]) || targetKeys.some((target) => target.includes(keys.en))),
  );
}

export function problemQueue(db: Db, query: ProblemQuery, count: number): QueuePage<QueuedProblem> {
  const found = matching(db, query);
  return { total: found.length, items: found.slice(0, count) };
}

function readAll(db: Db, entryIds: readonly number[]): EntryDetail[] {
  return entryIds.flatMap((id) => readEntry(db, id) ?? []);
}

const headTerms = ({ terms }: EntryDetail, lang: TermLang) =>
  terms
    .filter((term) => term.lang === lang && term.usage === 'preferred')
    .map(({ text }) => termKey(lang, text));

/** Why entries that share a pair may still be two concepts. */
function doubtOf(entries: readonly EntryDetail[]): Message | undefined {
  const differ = (test: (a: EntryDetail, b: EntryDetail) => boolean) =>
    entries.some((a, i) => entries.slice(i + 1).some((b) => test(a, b)));
  const preferOthers = (a: EntryDetail, b: EntryDetail, lang: TermLang) => {
    const [first, second] = [headTerms(a, lang), headTerms(b, lang)];
    return first.length > 0 && second.length > 0 && !first.some((key) => second.includes(key));
  };
  const stateOthers = (field: 'definition' | 'partOfSpeech') =>
    differ((a, b) => a[field] !== '' && b[field] !== '' && a[field] !== b[field]);
  if (differ((a, b) => (['zh', 'ja', 'en'] as const).some((lang) => preferOthers(a, b, lang))))
    return msg('They prefer different terms, and may be different concepts.');
  if (stateOthers('definition') || stateOthers('partOfSpeech'))
    return msg('Their definitions or parts of speech differ.');
  if (differ((a, b) => a.domains.length > 0 && b.domains.length > 0 && domainFit(a.domains, b.domains) === 0))
    return msg('They belong to different domains.');
  return undefined;
}

const spansDictionaries = (entries: readonly EntryDetail[]) =>
  entries.some(({ dictionaryId }) => dictionaryId !== entries[0].dictionaryId);

/** Null once one of the entries is gone. */
export function previewMerge(db: Db, entryIds: readonly number[]): MergePreview | null {
  const entries = readAll(db, entryIds);
  if (entries.length < entryIds.length) return null;
  return { entries, merged: mergedEntry(entries), doubt: doubtOf(entries) };
}

/** The listed duplicates that are plainly one concept, as many as one step can take. */
function plainDuplicates(db: Db, query: ProblemQuery, across: boolean) {
  const groups: number[][] = [];
  const plan: MergePlan = { merged: 0, doubtful: 0, across: 0, later: 0, examples: [] };
  const taken = new Map<number, number[]>();
  for (const problem of matching(db, { ...query, kind: 'duplicates' })) {
    const { entryIds } = problem;
    if (taken.size + entryIds.length > MOST_ENTRIES_IN_A_STEP) {
      plan.later++;
      continue;
    }
    // Groups that share an entry become one, so they are judged as one.
    const joined = [...new Set(entryIds.flatMap((id) => taken.get(id) ?? id))];
    const entries = readAll(db, joined);
    if (entries.length < joined.length) throw entryIsGone();
    if (doubtOf(entries)) {
      plan.doubtful++;
      continue;
    }
    if (spansDictionaries(entries)) plan.across++;
    if (spansDictionaries(entries) && !across) continue;
    for (const id of joined) taken.set(id, joined);
    groups.push(entryIds);
    if (plan.merged++ < MOST_EXAMPLES) plan.examples.push(mergedEntry(entries));
  }
  return { groups, plan };
}

const MOST_EXAMPLES = 8;

export const planMergeAll = (db: Db, query: ProblemQuery, across: boolean) =>
  plainDuplicates(db, query, across).plan;

/** `across` also merges entries of different dictionaries, which takes the pair out of all but one. */
export function mergeAll(db: Db, query: ProblemQuery, across: boolean): Action {
  const { groups } = plainDuplicates(db, query, across);
  if (groups.length === 0) throw new UserError(msg('None of these entries are plainly the same.'));
  return mergeEntries(db, groups);
}
