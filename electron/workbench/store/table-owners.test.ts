import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testWorkspace } from '../testing.ts';

/** The file or folder, under `workbench`, that alone has SQL on these tables, and exports their row types. */
const OWNERS = {
  'store/editions.ts': ['editions'],
  'store/history/': ['actions', 'action_changes'],
  'store/revisions.ts': ['revisions'],
  'store/settings.ts': ['settings'],

  'data/clients/': ['clients', 'client_memories'],
  'data/compounds/': ['compounds', 'compound_parts', 'part_pairs'],
  'data/documents/': ['documents', 'document_files', 'segments', 'segment_changes', 'kept_drafts'],
  'data/documents/comments.ts': ['comments'],
  'data/documents/sent-tables.ts': ['sent_tables', 'returned_edits'],
  'data/documents/versions.ts': ['segment_versions'],
  'data/documents/outside-drafts.ts': ['outside_drafts'],
  'data/documents/picture-files.ts': ['picture_files'],
  'data/imports/': ['imports', 'import_shares'],
  'data/lexicon/': ['dictionaries', 'document_dictionaries', 'entries', 'entry_domains', 'terms'],
  'data/lexicon/dictionaries.ts': ['client_dictionaries'],
  'data/lexicon/analysed-state.ts': ['lexicon_analysis'],
  'data/lexicon/entry-history.ts': ['pair_steps'],
  'data/lexicon/settled-names.ts': ['settled_names'],
  'data/memory/': ['units', 'patents', 'lessons', 'unlearned_units'],
  'data/memory/memories.ts': ['memories'],
  'data/memory/unit-indexes.ts': ['unit_blocks', 'unit_indexes'],
  'data/pairs/': ['pairs', 'pair_mentions'],
  'data/pairs/mining-state.ts': ['mining'],
  'data/senses/': ['sense_links', 'sense_decisions', 'likely_senses'],
  'data/senses/thesaurus.ts': ['thesaurus', 'synonym_groups', 'synonyms'],
  'data/team/': ['team_shares', 'team_links', 'team_changes', 'team_outbox', 'team_conflicts'],

  'models/phrases/phrase-counts.ts': ['phrase_counts'],
  'models/templates/': ['templates'],
  'models/words/word-counts.ts': ['word_counts', 'word_jumps'],

  'assist/checks/check-document.ts': ['dismissed_findings'],

  'tasks/alignment/alignments.ts': ['alignments', 'alignment_edits'],
};

/** What works across tables by its nature. */
const EXCEPTIONS = [
  'store/migrations/',
  // Undo replays the rows of any table, and must know which belong together.
  'store/history/journal.ts',
  'store/history/later-work.ts',
  // Asks only whether the workspace holds any work.
  'store/backups.ts',
  // Takes an import's rows out of every table that has some.
  'tasks/imports/erase.ts',
  // Gives every table new keys.
  'tasks/upkeep/rekey.ts',
];

const ELECTRON = join(import.meta.dirname, '../..');
const ownerOf = new Map(
  Object.entries(OWNERS).flatMap(([owner, tables]) => tables.map((table) => [table, owner] as const)),
);

function trespasses(file, text) {
  const isUnder = (path) => file.startsWith(`workbench/${path}`);
  if (EXCEPTIONS.some(isUnder)) return [];
  const named = new Set(
    Array.from(text.matchAll(/\b(?:FROM|JOIN|INTO|UPDATE(?: OR [A-Z]+)?)\s+(\w+)/g), ([, table]) => table),
  );
  return [...named]
    .filter((table) => ownerOf.has(table) && !isUnder(ownerOf.get(table)))
    .map((table) => `${file} has SQL on "${table}", which belongs to ${ownerOf.get(table)}`);
}

test('every table has an owner', () => {
  const tables = testWorkspace()
    .prepare(
      `SELECT name FROM pragma_table_list WHERE schema = 'main' AND type IN ('table', 'virtual') AND name NOT GLOB 'sqlite_*'`,
    )
    .pluck()
    .all();
  const advice =
    'List each table in OWNERS, in this file, under the one file or small folder that has its SQL, in the lowest layer that needs it';
  expect([...ownerOf.keys()].sort(), advice).toEqual(tables.sort());
});

test('only its owner has SQL on a table', () => {
  const found = globSync('**/*.ts', { cwd: ELECTRON })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => !/(\.test|\/testing)\.ts$/.test(file))
    .flatMap((file) => trespasses(file, readFileSync(join(ELECTRON, file), 'utf8')));
  const advice =
    'Call a named query of the owner, or add one there. To join, use a piece of SQL that the owner exports, as data/pairs/fragments.ts does';
  expect(found, advice).toEqual([]);
});

test('a join from elsewhere is noticed', () => {
  const query = 'SELECT 1 FROM terms JOIN\n pairs';
  expect(trespasses('workbench/data/lexicon/new.ts', query)).toEqual([
    'workbench/data/lexicon/new.ts has SQL on "pairs", which belongs to data/pairs/',
  ]);
});
