export const words = ``;
