export const pairs = `
-- Every pair that was mined or decided on. A candidate with no frequency is offered nowhere.
CREATE TABLE pairs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  lang TEXT NOT NULL,
  source TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target TEXT NOT NULL,
  target_key TEXT NOT NULL,
  status TEXT NOT NULL DEFAULT 'candidate' CHECK (status IN ('candidate', 'approved', 'rejected')),
  -- The sentences that have it, and their patents and documents.
  frequency INTEGER NOT NULL DEFAULT 0,
  works INTEGER NOT NULL DEFAULT 0,
  confidence REAL NOT NULL DEFAULT 0,
  novelty TEXT NOT NULL DEFAULT 'new',
  -- Sums of the columns of its mentions. They are integers, so that taking a mention back is exact.
  chance INTEGER NOT NULL DEFAULT 0,
  fraction INTEGER NOT NULL DEFAULT 0,
  counts_source INTEGER NOT NULL DEFAULT 0,
  counts_target INTEGER NOT NULL DEFAULT 0,
  -- JSON objects: its sentences by mining method, and by domain.
  methods TEXT NOT NULL DEFAULT '{}',
  domains TEXT NOT NULL DEFAULT '{}',
  -- JSON: the method, chance and examples of a pair that was found outside the memory.
  proposal TEXT,
  decided_by TEXT,
  decided_at TEXT,
  -- A bulk decision follows the confidence, so the confidence must not learn from it.
  decided_in_bulk INTEGER NOT NULL DEFAULT 0,
  UNIQUE (lang, source_key, target_key)
) STRICT;
CREATE INDEX pairs_by_target ON pairs (target_key);
CREATE INDEX pairs_decided ON pairs (lang, source_key) WHERE status <> 'candidate';

-- A pair in one sentence: its evidence, and what unlearning that sentence takes back.
CREATE TABLE pair_mentions (
  lesson_id INTEGER NOT NULL,
  pair_id INTEGER NOT NULL,
  work_id INTEGER NOT NULL,
  source_start INTEGER NOT NULL,
  source_end INTEGER NOT NULL,
  target_start INTEGER NOT NULL,
  target_end INTEGER NOT NULL,
  -- One bit a mining method.
  methods INTEGER NOT NULL,
  -- In parts of the whole that workbench/mining/tallies.ts names.
  chance INTEGER NOT NULL,
  fraction INTEGER NOT NULL,
  -- 1 for one mention of each term in a sentence: summed over a term's pairs, they count its sentences.
  counts_source INTEGER NOT NULL,
  counts_target INTEGER NOT NULL,
  PRIMARY KEY (lesson_id, pair_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX pair_mentions_by_pair ON pair_mentions (pair_id, work_id);

CREATE TABLE mining (
  -- The sentences that yielded a pair.
  sentences INTEGER NOT NULL,
  -- JSON: those sentences by domain.
  domains TEXT NOT NULL DEFAULT '{}',
  -- JSON: the weights of the confidence, once they have been learned from decisions.
  weights TEXT,
  -- The newest step of the history, and the state of the decisions and the lexicon, when all pairs were last ranked.
  ranked_action INTEGER NOT NULL DEFAULT 0,
  ranked_state TEXT NOT NULL DEFAULT ''
) STRICT;
INSERT INTO mining (sentences) VALUES (0);
`;
