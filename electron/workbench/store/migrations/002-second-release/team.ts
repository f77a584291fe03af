type Row = 'old' | 'new';

const isShared = (kind: string, localId: string) =>
  `EXISTS (SELECT 1 FROM team_shares WHERE kind = '${kind}' AND local_id = ${localId})`;

/** An import's rows are sent once it is complete. */
const isImported = (row: string) =>
  `NOT EXISTS (SELECT 1 FROM imports WHERE id = ${row}.import_id AND NOT complete)`;

// Not OR IGNORE, which the conflict clause of the statement that fires the trigger would override.
const note = (kind: string, id: string) =>
  `BEGIN INSERT INTO team_changes VALUES ('${kind}', ${id}) ON CONFLICT DO NOTHING; END;`;

const watchOwned = (table: string, kind: string, share: string, watched: string) => {
  const shared = (row: Row) => isShared(share, `${row}.${share}_id`);
  return `
CREATE TRIGGER team_${table}_insert AFTER INSERT ON ${table}
  WHEN ${shared('new')} AND ${isImported('new')} ${note(kind, 'new.id')}
CREATE TRIGGER team_${table}_update AFTER UPDATE ${watched} ON ${table}
  WHEN ${shared('old')} OR ${shared('new')} ${note(kind, 'new.id')}
CREATE TRIGGER team_${table}_delete AFTER DELETE ON ${table} WHEN ${shared('old')} ${note(kind, 'old.id')}`;
};

const watchInEntry = (table: string) =>
  [
    ['insert', 'new'],
    ['update', 'old'],
    ['update', 'new'],
    ['delete', 'old'],
  ]
    .map(
      ([event, row]) => `
CREATE TRIGGER team_${table}_${event}_${row} AFTER ${event} ON ${table}
  WHEN EXISTS (SELECT 1 FROM team_shares s CROSS JOIN entries e ON e.id = ${row}.entry_id
    WHERE s.kind = 'dictionary' AND s.local_id = e.dictionary_id AND ${isImported('e')})
  ${note('entry', `${row}.entry_id`)}`,
    )
    .join('');

const watchDecisions = (table: string, kind: string, watched: string[]) => `
CREATE TRIGGER team_${table}_update AFTER UPDATE OF ${watched.join()} ON ${table}
  WHEN (${watched.map((name) => `old.${name} IS NOT new.${name}`).join(' OR ')}) AND ${isShared('decisions', '0')} ${note(kind, 'new.id')}`;

export const team = `
CREATE TABLE team_shares (
  -- Its name on the server.
  collection TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  -- The memory or the dictionary; 0 for the decisions.
  local_id INTEGER NOT NULL,
  -- The last of the server's changes that has come in.
  cursor INTEGER NOT NULL DEFAULT 0,
  UNIQUE (kind, local_id)
) STRICT;

-- Ties a row to the server's record.
CREATE TABLE team_links (
  kind TEXT NOT NULL,
  row_id INTEGER NOT NULL,
  uid TEXT NOT NULL UNIQUE,
  collection TEXT NOT NULL,
  -- JSON: its fields as they were last sent or received. NULL once it is deleted.
  base TEXT,
  -- JSON: the server's record, where that came while the row had a change of its own to send.
  held TEXT,
  PRIMARY KEY (kind, row_id)
) STRICT;
CREATE INDEX team_links_held ON team_links (kind) WHERE held IS NOT NULL;

-- Rows that may differ from their base.
CREATE TABLE team_changes (kind TEXT NOT NULL, row_id INTEGER NOT NULL, PRIMARY KEY (kind, row_id)) STRICT, WITHOUT ROWID;

-- The batch on its way. It is sent until the server has answered, which takes each id once.
CREATE TABLE team_outbox (id TEXT PRIMARY KEY, size INTEGER NOT NULL, changes TEXT NOT NULL) STRICT;

-- A copy of the server's, in JSON.
CREATE TABLE team_conflicts (id INTEGER PRIMARY KEY, conflict TEXT NOT NULL) STRICT;
${watchOwned('units', 'unit', 'memory', 'OF source, target, confidence, memory_id')}
${watchOwned('entries', 'entry', 'dictionary', '')}
${watchInEntry('terms')}
${watchInEntry('entry_domains')}
${watchDecisions('pairs', 'pair', ['status', 'reason'])}
${watchDecisions('templates', 'template', ['status'])}
CREATE TRIGGER team_imports_complete AFTER UPDATE OF complete ON imports
WHEN new.complete AND EXISTS (SELECT 1 FROM team_shares) BEGIN
  INSERT INTO team_changes SELECT 'unit', id FROM units
    WHERE import_id = new.id AND ${isShared('memory', 'memory_id')} ON CONFLICT DO NOTHING;
  INSERT INTO team_changes SELECT 'entry', id FROM entries
    WHERE import_id = new.id AND ${isShared('dictionary', 'dictionary_id')} ON CONFLICT DO NOTHING;
END;
`;
