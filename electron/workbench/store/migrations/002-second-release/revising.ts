const touchParagraph = (event: string, row: string) => `
CREATE TRIGGER comments_${event} AFTER ${event} ON comments BEGIN
  UPDATE segments SET revised = revised WHERE document_id = ${row}.document_id AND paragraph = ${row}.paragraph;
END;`;

export const revising = `
ALTER TABLE segments ADD COLUMN revised INTEGER NOT NULL DEFAULT 0;
-- The source as the file has it, once it has been corrected.
ALTER TABLE segments ADD COLUMN original_source TEXT;
ALTER TABLE segments ADD COLUMN misread INTEGER NOT NULL DEFAULT 0;

-- They outlive a merged segment, since undoing the merge brings it back.
CREATE TABLE segment_versions (
  id INTEGER PRIMARY KEY,
  document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  segment_id INTEGER NOT NULL,
  target TEXT NOT NULL,
  kind TEXT NOT NULL,
  author TEXT NOT NULL,
  at TEXT
) STRICT;
CREATE INDEX segment_versions_by_segment ON segment_versions (document_id, segment_id);

-- A comment has a place in the source and no segment, so that splits and merges need not move it.
CREATE TABLE comments (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  paragraph INTEGER NOT NULL,
  position INTEGER NOT NULL,
  -- JSON: the words that it is about.
  quote TEXT,
  text TEXT NOT NULL,
  for_client INTEGER NOT NULL,
  resolved INTEGER NOT NULL DEFAULT 0,
  author TEXT NOT NULL,
  at TEXT NOT NULL
) STRICT;
CREATE INDEX comments_by_place ON comments (document_id, paragraph);
-- Open tabs learn of a new count as they do of any change to a segment.
${touchParagraph('insert', 'new')}${touchParagraph('update', 'new')}${touchParagraph('delete', 'old')}

-- What each bilingual table held when it went out, to tell the reviser's changes from those made here since.
CREATE TABLE sent_tables (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  mark TEXT NOT NULL,
  rows TEXT NOT NULL,
  UNIQUE (document_id, mark)
) STRICT;

CREATE TABLE returned_edits (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  table_id INTEGER NOT NULL REFERENCES sent_tables ON DELETE CASCADE,
  row INTEGER NOT NULL,
  english TEXT NOT NULL,
  author TEXT NOT NULL,
  decision TEXT,
  UNIQUE (table_id, row, english)
) STRICT;
`;
