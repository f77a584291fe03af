export const lexicon = `
CREATE TABLE dictionaries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE
) STRICT;
-- Accepted pairs go here.
INSERT INTO dictionaries (id, name) VALUES (1, 'My terms');

CREATE TABLE entries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  dictionary_id INTEGER NOT NULL REFERENCES dictionaries,
  import_id INTEGER REFERENCES imports,
  part_of_speech TEXT NOT NULL DEFAULT '',
  definition TEXT NOT NULL DEFAULT '',
  note TEXT NOT NULL DEFAULT '',
  raw TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX entries_by_import ON entries (import_id);

CREATE TABLE entry_domains (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  entry_id INTEGER NOT NULL REFERENCES entries ON DELETE CASCADE,
  domain TEXT NOT NULL,
  UNIQUE (entry_id, domain)
) STRICT;

CREATE TABLE terms (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  entry_id INTEGER NOT NULL REFERENCES entries ON DELETE CASCADE,
  lang TEXT NOT NULL,
  text TEXT NOT NULL,
  key TEXT NOT NULL,
  usage TEXT NOT NULL CHECK (usage IN ('preferred', 'admitted', 'forbidden')),
  abbreviation INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX terms_by_key ON terms (lang, key);
CREATE INDEX terms_by_entry ON terms (entry_id);
`;
