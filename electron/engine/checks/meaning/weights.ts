// Fitted by bench/fit/checks.ts to errors planted in published translations. A sum above 0 raises the flag.

export const WEIGHTS = {
  ordinals: { base: -1, near: 3, sourceEcho: -1, targetEcho: -1 },
  opposites: { base: -1, near: 3, sourceEcho: -1, targetEcho: -1 },
  negationDropped: { base: 1, answer: -3 },
  negationAdded: { base: 1, answer: -3 },
  orDropped: { base: 1, answer: -3 },
  orAdded: { base: 1, answer: -3 },
  omission: { base: -8, sum: 4 },
  addition: { base: -8, sum: 4 },
  termNames: { base: 0, support: 1 },
  sharedName: { base: 0, support: 1 },
};
