export const generalDictionaries = `
-- A general dictionary ranks beneath the memory and the starter vocabulary. Format 1 named it after its file.
ALTER TABLE dictionaries ADD COLUMN general INTEGER NOT NULL DEFAULT 0;
UPDATE dictionaries SET general = 1 WHERE id <> 1 AND (name LIKE '%edict%' OR name LIKE 'jmdict%');
`;
