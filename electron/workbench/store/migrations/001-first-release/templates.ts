export const templates = `
-- Every template that was mined or decided on. A candidate with no uses is offered nowhere.
CREATE TABLE templates (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  lang TEXT NOT NULL,
  source TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target TEXT NOT NULL,
  target_key TEXT NOT NULL,
  -- How often it was a whole sentence, an opening phrase and an aligned clause. One use may be several of these.
  sentence_uses INTEGER NOT NULL DEFAULT 0,
  opening_uses INTEGER NOT NULL DEFAULT 0,
  clause_uses INTEGER NOT NULL DEFAULT 0,
  -- A JSON array: for each slot, how much more often it took "the" than "a".
  definiteness TEXT NOT NULL DEFAULT '[]',
  status TEXT NOT NULL DEFAULT 'candidate' CHECK (status IN ('candidate', 'approved', 'rejected')),
  decided_by TEXT,
  decided_at TEXT,
  UNIQUE (lang, source_key, target_key)
) STRICT;
CREATE INDEX openings_by_target ON templates (lang, target, opening_uses) WHERE opening_uses > 0;
`;
