export const outsideDrafts = `
-- Drafts that a model wrote or a file brought. By their source, so that a split or merge leaves none stale.
CREATE TABLE outside_drafts (
  document_id INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  source TEXT NOT NULL,
  -- Empty for the file's own draft.
  model TEXT NOT NULL,
  -- As it came, and as it was last mended.
  answer TEXT NOT NULL,
  target TEXT NOT NULL,
  UNIQUE (document_id, source, model)
) STRICT;
`;
