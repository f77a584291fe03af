export const learning = `
-- A unit as the learners counted it. Its own copy of the text lets them take back exactly what they added.
CREATE TABLE lessons (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  -- NULL once the unit has been changed or deleted: the lesson waits to be unlearned.
  unit_id INTEGER,
  -- The patent's id, minus the document's id, or 0 for a unit that stands alone.
  work_id INTEGER NOT NULL,
  lang TEXT NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  is_title INTEGER NOT NULL,
  -- A JSON array.
  domains TEXT NOT NULL,
  -- JSON: the aligned clauses with their word links.
  clauses TEXT NOT NULL
) STRICT;
CREATE INDEX lessons_by_unit ON lessons (unit_id);

CREATE TABLE unlearned_units (unit_id INTEGER PRIMARY KEY) STRICT;

CREATE TRIGGER units_learn AFTER INSERT ON units BEGIN
  INSERT OR IGNORE INTO unlearned_units VALUES (new.id);
END;
CREATE TRIGGER units_relearn AFTER UPDATE OF source, target ON units
WHEN old.source <> new.source OR old.target <> new.target BEGIN
  UPDATE lessons SET unit_id = NULL WHERE unit_id = old.id;
  INSERT OR IGNORE INTO unlearned_units VALUES (new.id);
END;
CREATE TRIGGER units_unlearn AFTER DELETE ON units BEGIN
  UPDATE lessons SET unit_id = NULL WHERE unit_id = old.id;
  DELETE FROM unlearned_units WHERE unit_id = old.id;
END;
`;
