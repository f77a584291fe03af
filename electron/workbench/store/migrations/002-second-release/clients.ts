export const clients = `
CREATE TABLE memories (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE) STRICT;
-- Takes whatever names no other.
INSERT INTO memories (id, name) VALUES (1, 'My memory');
ALTER TABLE units ADD COLUMN memory_id INTEGER NOT NULL DEFAULT 1;
ALTER TABLE imports ADD COLUMN memory_id INTEGER NOT NULL DEFAULT 1;
-- Partial, so that an older workspace has nothing to index.
CREATE INDEX units_by_memory ON units (memory_id) WHERE memory_id <> 1;

CREATE TABLE clients (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  -- Where its confirmed segments go.
  memory_id INTEGER NOT NULL REFERENCES memories,
  -- JSON: the check settings that stand in for the workspace's.
  checks TEXT NOT NULL DEFAULT '{}'
) STRICT;

-- The other memories that a client's documents read.
CREATE TABLE client_memories (
  client_id INTEGER NOT NULL REFERENCES clients ON DELETE CASCADE,
  memory_id INTEGER NOT NULL REFERENCES memories ON DELETE CASCADE,
  penalty INTEGER NOT NULL,
  PRIMARY KEY (client_id, memory_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE client_dictionaries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  client_id INTEGER NOT NULL REFERENCES clients ON DELETE CASCADE,
  dictionary_id INTEGER NOT NULL REFERENCES dictionaries ON DELETE CASCADE,
  enabled INTEGER NOT NULL,
  rank INTEGER NOT NULL,
  UNIQUE (client_id, dictionary_id)
) STRICT;

ALTER TABLE documents ADD COLUMN client_id INTEGER REFERENCES clients ON DELETE SET NULL;
-- YYYY-MM-DD.
ALTER TABLE documents ADD COLUMN due TEXT;
`;
