import { type Command, Option } from 'commander';
import type { EntrySelection } from '../../../../shared/api/term-bank.ts';
import { ENTRY_MARKS, type EntryMark } from '../../../../shared/lexicon.ts';
import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { dictionaryNamed } from '../../../workbench/data/lexicon/dictionaries.ts';
import type { Db } from '../../../workbench/store/db.ts';

export interface EntryFilters {
  dictionary?: string;
  domain?: string;
  search?: string;
  language?: SourceLang;
  only?: EntryMark;
}

export const withEntryFilters = (command: Command) =>
  command
    .option('--dictionary <name>', 'only this dictionary')
    .option('--domain <domain>', 'only this label, or this IPC code and those under it')
    .option('--search <text>', 'only entries with a term that has this in it')
    .addOption(
      new Option('--language <lang>', 'only entries with a term in this language').choices(SOURCE_LANGS),
    )
    .addOption(new Option('--only <mark>', 'only entries that are marked so').choices(ENTRY_MARKS));

export function selectionOf(
  db: Db,
  { dictionary, domain, search, language, only }: EntryFilters,
): EntrySelection {
  const dictionaryId = dictionary === undefined ? undefined : dictionaryNamed(db, dictionary);
  return { query: { search: search ?? '', dictionaryId, domain, lang: language, mark: only } };
}
