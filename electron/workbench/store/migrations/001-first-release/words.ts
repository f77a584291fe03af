export const words = `
-- The word model, counted from the lessons' links. With an empty target, a row counts the source word's
-- occurrences; with an empty source, those of an English stem.
CREATE TABLE word_counts (
  lang TEXT NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  count INTEGER NOT NULL,
  PRIMARY KEY (lang, source, target)
) STRICT, WITHOUT ROWID;

CREATE TABLE word_jumps (
  lang TEXT NOT NULL,
  direction TEXT NOT NULL,
  jump INTEGER NOT NULL,
  count INTEGER NOT NULL,
  PRIMARY KEY (lang, direction, jump)
) STRICT, WITHOUT ROWID;
`;
