const addParts = `
  INSERT INTO compound_parts (lang, source_key, target_key, compound_id, source, target)
  SELECT new.lang, value ->> 0, value ->> 1, new.id, value ->> 2, value ->> 3
  FROM json_each(new.part_pairs) WHERE true ON CONFLICT DO NOTHING;`;

const removeParts = `
  DELETE FROM compound_parts WHERE (lang, source_key, target_key, compound_id) IN (
    SELECT old.lang, value ->> 0, value ->> 1, old.id FROM json_each(old.part_pairs));`;

export const lexicon = `
-- Whether it is on, and its rank (lowest first, then by id), hold for documents with no choice of their own.
CREATE TABLE dictionaries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  enabled INTEGER NOT NULL DEFAULT 1,
  rank INTEGER NOT NULL DEFAULT 1000000
) STRICT;
-- Accepted pairs go here.
INSERT INTO dictionaries (id, name) VALUES (1, 'My terms');

CREATE TABLE document_dictionaries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  dictionary_id INTEGER NOT NULL REFERENCES dictionaries ON DELETE CASCADE,
  enabled INTEGER NOT NULL,
  rank INTEGER NOT NULL,
  UNIQUE (document_id, dictionary_id)
) STRICT;

CREATE TABLE entries (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  dictionary_id INTEGER NOT NULL REFERENCES dictionaries,
  import_id INTEGER REFERENCES imports,
  part_of_speech TEXT NOT NULL DEFAULT '',
  definition TEXT NOT NULL DEFAULT '',
  note TEXT NOT NULL DEFAULT '',
  raw TEXT NOT NULL DEFAULT '',
  -- JSON: the lists of terms that the raw row can be read as, until one is chosen.
  readings TEXT
) STRICT;
CREATE INDEX entries_by_import ON entries (import_id);
CREATE INDEX entries_by_dictionary ON entries (dictionary_id);
CREATE INDEX entries_unsettled ON entries (id) WHERE readings IS NOT NULL;

CREATE TABLE entry_domains (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  entry_id INTEGER NOT NULL REFERENCES entries ON DELETE CASCADE,
  domain TEXT NOT NULL,
  UNIQUE (entry_id, domain)
) STRICT;
CREATE INDEX entry_domains_by_domain ON entry_domains (domain, entry_id);

CREATE TABLE terms (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  entry_id INTEGER NOT NULL REFERENCES entries ON DELETE CASCADE,
  lang TEXT NOT NULL,
  text TEXT NOT NULL,
  key TEXT NOT NULL,
  usage TEXT NOT NULL CHECK (usage IN ('preferred', 'admitted', 'forbidden')),
  abbreviation INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX terms_by_key ON terms (lang, key, entry_id);
CREATE INDEX terms_by_entry ON terms (entry_id);
CREATE INDEX terms_forbidden ON terms (entry_id) WHERE usage = 'forbidden';

-- An entry's history is read from the undo journal.
CREATE INDEX action_changes_by_entry
  ON action_changes (iif(table_name = 'entries', row_id, coalesce(after, before) ->> 'entry_id'))
  WHERE table_name IN ('entries', 'terms', 'entry_domains');

CREATE TABLE compounds (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  lang TEXT NOT NULL,
  source TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target TEXT NOT NULL,
  target_key TEXT NOT NULL,
  -- JSON: the spans of its linked parts; and for each, [source key, target key, source, target], for the triggers.
  parts TEXT NOT NULL,
  part_pairs TEXT NOT NULL,
  corrected INTEGER NOT NULL DEFAULT 0,
  UNIQUE (lang, source_key, target_key)
) STRICT;

CREATE TABLE compound_parts (
  lang TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target_key TEXT NOT NULL,
  compound_id INTEGER NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  PRIMARY KEY (lang, source_key, target_key, compound_id)
) STRICT, WITHOUT ROWID;
CREATE TRIGGER compounds_added AFTER INSERT ON compounds BEGIN ${addParts} END;
CREATE TRIGGER compounds_changed AFTER UPDATE OF part_pairs ON compounds BEGIN ${removeParts} ${addParts} END;
CREATE TRIGGER compounds_removed AFTER DELETE ON compounds BEGIN ${removeParts} END;

-- Each pair of parts, with the number of compounds that have it.
CREATE TABLE part_pairs (
  lang TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target_key TEXT NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  count INTEGER NOT NULL,
  PRIMARY KEY (lang, source_key, target_key)
) STRICT, WITHOUT ROWID;
CREATE INDEX part_pairs_by_target ON part_pairs (lang, target_key, count);
CREATE TRIGGER compound_parts_added AFTER INSERT ON compound_parts BEGIN
  INSERT INTO part_pairs VALUES (new.lang, new.source_key, new.target_key, new.source, new.target, 1)
  ON CONFLICT DO UPDATE SET count = count + 1;
END;
CREATE TRIGGER compound_parts_removed AFTER DELETE ON compound_parts BEGIN
  UPDATE part_pairs SET count = count - 1
  WHERE (lang, source_key, target_key) = (old.lang, old.source_key, old.target_key);
  DELETE FROM part_pairs
  WHERE (lang, source_key, target_key) = (old.lang, old.source_key, old.target_key) AND count = 0;
END;

-- The links that the last run of the methods proposed.
CREATE TABLE sense_links (
  lang TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target_key TEXT NOT NULL,
  synset TEXT NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  method TEXT NOT NULL,
  PRIMARY KEY (lang, source_key, target_key, synset)
) STRICT, WITHOUT ROWID;

CREATE TABLE sense_decisions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  lang TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target_key TEXT NOT NULL,
  synset TEXT NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  method TEXT NOT NULL,
  status TEXT NOT NULL CHECK (status IN ('accepted', 'rejected')),
  -- JSON: the synset's words, so that the word aligner need not open WordNet.
  words TEXT NOT NULL,
  UNIQUE (lang, source_key, target_key, synset)
) STRICT;

-- The state of the lexicon when its compounds were last split and its senses linked.
CREATE TABLE lexicon_analysis (state TEXT NOT NULL) STRICT;
INSERT INTO lexicon_analysis VALUES ('');

-- The steps that corrected a pair's parts or decided on its senses, for the history of its entries.
CREATE TABLE pair_steps (
  lang TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target_key TEXT NOT NULL,
  action_id INTEGER NOT NULL,
  PRIMARY KEY (lang, source_key, target_key, action_id)
) STRICT, WITHOUT ROWID;
`;
