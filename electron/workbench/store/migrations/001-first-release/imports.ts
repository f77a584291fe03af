export const imports = `
CREATE TABLE imports (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  -- 0 while it is being written or removed; found so at a start, it is removed.
  complete INTEGER NOT NULL DEFAULT 0,
  added INTEGER NOT NULL DEFAULT 0,
  merged INTEGER NOT NULL DEFAULT 0,
  -- Of the file's bytes and of how they were read.
  fingerprint TEXT,
  at TEXT NOT NULL
) STRICT;

-- A row that an import brought and does not own: it stays for as long as any import has a share in it.
CREATE TABLE import_shares (
  table_name TEXT NOT NULL,
  row_id INTEGER NOT NULL,
  import_id INTEGER NOT NULL REFERENCES imports,
  PRIMARY KEY (table_name, row_id, import_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX import_shares_by_import ON import_shares (import_id);

CREATE TABLE patents (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  import_id INTEGER NOT NULL REFERENCES imports,
  name TEXT NOT NULL,
  fingerprint TEXT NOT NULL UNIQUE,
  lang TEXT NOT NULL,
  source_title TEXT NOT NULL,
  target_title TEXT NOT NULL,
  -- A JSON array of codes.
  ipc TEXT NOT NULL
) STRICT;
CREATE INDEX patents_by_import ON patents (import_id);
`;
