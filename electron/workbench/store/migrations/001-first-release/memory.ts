const staleBlock = (unit: 'old' | 'new') => `
  INSERT INTO unit_blocks (lang, block, stamp) VALUES (${unit}.lang, ${unit}.id >> 13, random() >> 12)
    ON CONFLICT DO UPDATE SET stamp = excluded.stamp;
  DELETE FROM unit_indexes WHERE lang = ${unit}.lang AND block = ${unit}.id >> 13;`;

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

-- The search indexes are kept for blocks of 8,192 ids. Any change to a unit gives its block a new stamp and drops
-- its indexes; a reader indexes such a block for itself until a writer has stored it again.
CREATE TABLE unit_blocks (
  lang TEXT NOT NULL,
  block INTEGER NOT NULL,
  stamp INTEGER NOT NULL,
  PRIMARY KEY (lang, block)
) STRICT, WITHOUT ROWID;

CREATE TABLE unit_indexes (
  lang TEXT NOT NULL,
  block INTEGER NOT NULL,
  name TEXT NOT NULL,
  -- One of the index's typed arrays, little-endian.
  part TEXT NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (lang, block, name, part)
) STRICT;

CREATE TRIGGER units_index_insert AFTER INSERT ON units BEGIN ${staleBlock('new')} END;
CREATE TRIGGER units_index_delete AFTER DELETE ON units BEGIN ${staleBlock('old')} END;
CREATE TRIGGER units_index_update AFTER UPDATE OF lang, source_key, target ON units BEGIN
  ${staleBlock('old')} ${staleBlock('new')}
END;
`;
