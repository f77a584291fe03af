export const revisions = `
-- Format 1 kept no revision of the lexicon. Without one, it would pass for a lexicon that was never changed.
INSERT INTO revisions (topic, revision) SELECT 'lexicon', 1
WHERE EXISTS (SELECT 1 FROM terms) OR EXISTS (SELECT 1 FROM actions WHERE scope IN ('terms', 'lexicon'));
`;
