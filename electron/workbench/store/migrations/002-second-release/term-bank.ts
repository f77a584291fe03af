export const termBank = `
ALTER TABLE terms ADD COLUMN region TEXT NOT NULL DEFAULT '';
ALTER TABLE terms ADD COLUMN reference TEXT NOT NULL DEFAULT '';
ALTER TABLE terms ADD COLUMN process_status TEXT NOT NULL DEFAULT '';

-- Relations name entries by uid, which is the same on a team's other computers. An entry gets one with its first relation.
ALTER TABLE entries ADD COLUMN uid TEXT NOT NULL DEFAULT '';
-- A line of "kind uid" for each. Both ends have it.
ALTER TABLE entries ADD COLUMN relations TEXT NOT NULL DEFAULT '';
CREATE INDEX entries_by_uid ON entries (uid) WHERE uid <> '';

-- The likeliest sense of each pair whose English has several, as last analysed.
CREATE TABLE likely_senses (
  lang TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target_key TEXT NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  synset TEXT NOT NULL,
  confidence REAL NOT NULL,
  PRIMARY KEY (lang, source_key, target_key)
) STRICT, WITHOUT ROWID;
`;
