export const fuzzySymbols = `
-- Signs become other symbols than they did. A missing index is built when it is read, and stored after learning.
DELETE FROM unit_indexes;
`;
