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
  frequency INTEGER NOT NULL DEFAULT 0,
  confidence REAL NOT NULL DEFAULT 0,
  decided_by TEXT,
  decided_at TEXT,
  UNIQUE (lang, source_key, target_key)
) STRICT;
`;
