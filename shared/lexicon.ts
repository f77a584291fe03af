import type { Action } from './history.ts';
import type { Message } from './message.ts';
import type { SenseMethod } from './senses.ts';
import type { SourceLang } from './text.ts';

export const TERM_USAGES = ['preferred', 'admitted', 'forbidden'] as const;
export type TermUsage = (typeof TERM_USAGES)[number];
export type TermLang = SourceLang | 'en';

export const TERM_STATUSES = ['draft', 'provisional', 'final'] as const;
export type TermStatus = (typeof TERM_STATUSES)[number];

/** What another entry is to this one. `distinct` ones look alike, and were found to be both right. */
export const RELATION_KINDS = ['broader', 'narrower', 'related', 'distinct'] as const;
export type RelationKind = (typeof RELATION_KINDS)[number];

export interface RelatedEntry {
  kind: RelationKind;
  entryId: number;
  name: string;
}

export interface TermRecord {
  lang: TermLang;
  text: string;
  usage: TermUsage;
  abbreviation?: boolean;
  /** Where it is used: TW, CN, or whatever else a term base says. */
  region?: string;
  /** Where it was found, such as a standard or a patent. */
  reference?: string;
  /** How far it has been checked. */
  status?: TermStatus | '';
}

/** One concept with its terms in each language, as files and screens exchange it. */
export interface EntryRecord {
  terms: TermRecord[];
  partOfSpeech?: string;
  definition?: string;
  note?: string;
  /** IPC codes or the user's own labels. */
  domains?: string[];
  /** The glossary row as it was written, before its notation was read. */
  raw?: string;
  /** The lists of terms that `raw` can be read as, where it has more than one reading. */
  readings?: TermRecord[][];
}

export interface ListedTerm extends Required<TermRecord> {
  id: number;
  displayLang: string;
  /** For English: the source terms of its entry with which it was rejected. */
  rejectedFor: string[];
}

export interface ListedEntry {
  id: number;
  terms: ListedTerm[];
  domains: string[];
  partOfSpeech: string;
  dictionaryId: number;
  dictionary: string;
  /** Its row has more than one reading, and none has been chosen. */
  unsettled: boolean;
}

export interface EntryDetail extends ListedEntry {
  definition: string;
  note: string;
  raw: string;
  readings: TermRecord[][];
  origin: Message;
  relations: RelatedEntry[];
}

/** A step in an entry's history, with what it did to that entry. */
export interface EntryStep extends Action {
  changes: Message[];
}

export const ENTRY_ORDERS = ['newest', 'source', 'english'] as const;
export const ENTRY_MARKS = [
  'unsettled',
  'forbidden',
  'rejected',
  'abbreviated',
  'senses',
  'no-domain',
] as const;
export type EntryMark = (typeof ENTRY_MARKS)[number];

export interface EntryPage {
  offset: number;
  total: number;
  /** The search found more than it lists. */
  cutShort: boolean;
  entries: ListedEntry[];
}

/** Accepted pairs go into it. */
export const OWN_DICTIONARY_ID = 1;
export const ENTRY_PAGE_SIZE = 100;
/** A step is one transaction, and saves wait for it. */
export const MOST_ENTRIES_IN_A_STEP = 20_000;

export interface DictionaryChoice {
  id: number;
  name: string;
  enabled: boolean;
}

export interface DictionarySummary extends DictionaryChoice {
  entries: number;
  /** Accepted pairs go into it, so it stays on. */
  own: boolean;
  /** It ranks beneath the memory and the starter vocabulary, and checks do not go by it. */
  general: boolean;
}

export const PROBLEM_KINDS = ['duplicates', 'conflicts'] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

/** Entries of one source term that repeat or contradict each other, or a decision. */
export interface Problem {
  lang: SourceLang;
  source: string;
  reason: Message;
  /** The English that is in question. */
  targets: string[];
  entries: ListedEntry[];
}

export interface QueuedProblem extends Omit<Problem, 'entries'> {
  displayLang: string;
  entryIds: number[];
}

/** The start of a queue. */
export interface QueuePage<Item> {
  total: number;
  items: Item[];
}

export interface MergePreview {
  entries: EntryDetail[];
  merged: EntryDetail;
  /** Why they may be different concepts. */
  doubt?: Message;
}

/** What "Merge all" would do, in numbers of duplicates. */
export interface MergePlan {
  merged: number;
  /** Those that may be different concepts, and are left. */
  doubtful: number;
  /** Those that are plainly the same, but in different dictionaries. */
  across: number;
  /** Those beyond what one step can take. */
  later: number;
  examples: ListedEntry[];
}

/** For each domain, busiest first, how often a term has each translation there. The domain '' is none. */
export type DomainSpread = {
  domain: string;
  translations: { text: string; entries: number; sentences: number }[];
}[];

export interface AnalysisReport {
  compounds: number;
  /** Those that came apart. */
  split: number;
  /** The pairs of parts that were put to review. */
  proposed: number;
  links: Partial<Record<SenseMethod, number>>;
}
