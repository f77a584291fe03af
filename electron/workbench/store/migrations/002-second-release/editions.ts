export const editions = `
-- Which edition of the code made the stored keys, and what was learned.
CREATE TABLE editions (
  keys INTEGER NOT NULL,
  learning INTEGER NOT NULL,
  -- While learning again: the last lesson that an earlier edition made.
  outdated_through INTEGER NOT NULL DEFAULT 0
) STRICT;
INSERT INTO editions (keys, learning) VALUES (1, 1);

-- The edition of the reader that numbered the file's paragraphs and tags.
ALTER TABLE document_files ADD COLUMN reader_edition INTEGER NOT NULL DEFAULT 1;
`;
