export const templates = ``;
