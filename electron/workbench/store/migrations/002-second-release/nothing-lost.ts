export const nothingLost = `
-- Set while the document waits among the deleted ones.
ALTER TABLE documents ADD COLUMN deleted_at TEXT;

-- English that was typed over an older version of its segment, until the user chooses. It outlives the segment.
CREATE TABLE kept_drafts (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER NOT NULL,
  segment_id INTEGER NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL
) STRICT;

-- The last change of each segment, in order, so that a tab can ask what others have changed.
CREATE TABLE segment_changes (
  stamp INTEGER PRIMARY KEY AUTOINCREMENT,
  segment_id INTEGER NOT NULL UNIQUE REFERENCES segments ON DELETE CASCADE
) STRICT;
CREATE TRIGGER segment_changed AFTER UPDATE ON segments BEGIN
  DELETE FROM segment_changes WHERE segment_id = new.id;
  INSERT INTO segment_changes (segment_id) VALUES (new.id);
END;
`;
