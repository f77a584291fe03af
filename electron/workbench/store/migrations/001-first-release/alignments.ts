export const alignments = ``;
