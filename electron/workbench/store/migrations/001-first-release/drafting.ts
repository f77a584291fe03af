export const drafting = ``;
