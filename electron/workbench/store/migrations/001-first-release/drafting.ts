export const drafting = `
-- What follows an English word or two, and what translates a source phrase. A generation is a range of lesson ids:
-- learning writes to the newest only, and a reader goes back no further than it needs to.
CREATE TABLE phrase_counts (
  generation INTEGER NOT NULL,
  context TEXT NOT NULL,
  outcome TEXT NOT NULL,
  count INTEGER NOT NULL,
  PRIMARY KEY (generation, context, outcome)
) STRICT, WITHOUT ROWID;

-- The English that the translator has settled on for a part, in one document.
CREATE TABLE settled_names (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  source_key TEXT NOT NULL,
  target TEXT NOT NULL,
  settled_at TEXT NOT NULL,
  UNIQUE (document_id, source_key)
) STRICT;

CREATE TABLE dismissed_findings (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  key TEXT NOT NULL,
  UNIQUE (document_id, key)
) STRICT;
`;
