export const alignments = `
CREATE TABLE alignments (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  source_file TEXT NOT NULL,
  target_file TEXT NOT NULL,
  lang TEXT NOT NULL,
  display_lang TEXT NOT NULL,
  method TEXT NOT NULL,
  -- A JSON array of codes.
  ipc TEXT NOT NULL,
  -- JSON: messages on what was left out when the files were read.
  notes TEXT NOT NULL,
  pairs INTEGER NOT NULL,
  doubtful INTEGER NOT NULL,
  -- The edits up to this one stand; later ones were undone.
  step INTEGER NOT NULL DEFAULT 0,
  revision INTEGER NOT NULL DEFAULT 0,
  import_id INTEGER REFERENCES imports ON DELETE SET NULL,
  committed_revision INTEGER,
  updated_at TEXT NOT NULL
) STRICT;

-- An alignment's rows are its edits replayed. Step 0 inserts the rows as they were first aligned.
CREATE TABLE alignment_edits (
  alignment_id INTEGER NOT NULL REFERENCES alignments ON DELETE CASCADE,
  step INTEGER NOT NULL,
  -- JSON: the rows removed and inserted, and where.
  splice TEXT NOT NULL,
  author TEXT NOT NULL,
  at TEXT NOT NULL,
  PRIMARY KEY (alignment_id, step)
) STRICT;
`;
