export const memory = `
CREATE TABLE units (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  lang TEXT NOT NULL,
  source TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target TEXT NOT NULL,
  -- The key of the segment before it, for context matches; '' at the start of a text, NULL where unknown.
  previous_key TEXT,
  import_id INTEGER REFERENCES imports,
  patent_id INTEGER REFERENCES patents,
  -- No foreign keys: a unit outlives the document that it was confirmed in.
  document_id INTEGER,
  segment_id INTEGER,
  -- Of the alignment that made it; 1 for a translator's own.
  confidence REAL NOT NULL DEFAULT 1,
  author TEXT NOT NULL DEFAULT '',
  updated_at TEXT NOT NULL,
  -- JSON: what an imported file held besides the text.
  details TEXT
) STRICT;
CREATE INDEX units_by_source ON units (lang, source_key);
CREATE INDEX units_by_import ON units (import_id) WHERE import_id IS NOT NULL;
CREATE INDEX units_by_patent ON units (patent_id) WHERE patent_id IS NOT NULL;
CREATE UNIQUE INDEX units_by_segment ON units (segment_id) WHERE segment_id IS NOT NULL;
`;
