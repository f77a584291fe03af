export const pictures = `
-- A document's scan or drawings. The bytes come last, so that listing the files does not read them.
CREATE TABLE picture_files (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  name TEXT NOT NULL,
  attached INTEGER NOT NULL,
  -- JSON: Sheet[] and ScannedParagraph[].
  sheets TEXT NOT NULL,
  scanned TEXT,
  -- Null where the file is the document's original.
  bytes BLOB
) STRICT;
CREATE INDEX picture_files_by_document ON picture_files (document_id);
`;
