export const documents = `
CREATE TABLE documents (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  lang TEXT NOT NULL,
  display_lang TEXT NOT NULL,
  domain TEXT NOT NULL DEFAULT '',
  format TEXT NOT NULL,
  active_segment_id INTEGER,
  updated_at TEXT NOT NULL
) STRICT;

-- The file as it was imported, which an export fills with the English.
CREATE TABLE document_files (
  document_id INTEGER PRIMARY KEY REFERENCES documents ON DELETE CASCADE,
  name TEXT NOT NULL,
  bytes BLOB NOT NULL,
  -- Only where the user had to choose it.
  encoding TEXT
) STRICT;

CREATE TABLE segments (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  paragraph INTEGER NOT NULL,
  -- Where the segment starts in its paragraph's text, so that a split or merge renumbers nothing.
  position INTEGER NOT NULL,
  source TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target TEXT NOT NULL DEFAULT '',
  confirmed INTEGER NOT NULL DEFAULT 0,
  locked INTEGER NOT NULL DEFAULT 0,
  -- JSON: the match that the English began as.
  origin TEXT
) STRICT;
CREATE UNIQUE INDEX segments_in_order ON segments (document_id, paragraph, position);
CREATE INDEX segments_by_source ON segments (document_id, source_key);
`;
