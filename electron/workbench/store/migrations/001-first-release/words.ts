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

-- The user's thesaurus of Chinese; there is at most one.
CREATE TABLE thesaurus (name TEXT NOT NULL, word_count INTEGER NOT NULL) STRICT;

-- Keys, separated by spaces.
CREATE TABLE synonym_groups (id INTEGER PRIMARY KEY, words TEXT NOT NULL) STRICT;

CREATE TABLE synonyms (
  key TEXT NOT NULL,
  group_id INTEGER NOT NULL,
  PRIMARY KEY (key, group_id)
) STRICT, WITHOUT ROWID;
`;
