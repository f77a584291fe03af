export const imports = `
CREATE TABLE imports (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  -- 0 while it is being written or removed; found so at a start, it is removed.
  complete INTEGER NOT NULL DEFAULT 0,
  added INTEGER NOT NULL DEFAULT 0,
  at TEXT NOT NULL
) STRICT;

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
