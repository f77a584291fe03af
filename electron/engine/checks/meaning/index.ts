import type { Flag } from '../../../../shared/checks.ts';
import { suspectAdditions } from './coverage.ts';
import type { LinkedWords } from './linked-words.ts';
import { suspectChoices, suspectNegations } from './logic.ts';
import { checkLostOrdinals, suspectOpposites, suspectOrdinals } from './names.ts';
import { suspectOmissions } from './omissions.ts';
import { checkAndOr, checkComparisons, checkLists } from './scope.ts';
import { type Doubt, likely, type Suspect } from './suspects.ts';

/** The checks that weigh clues, by the name of their weights. */
export const SUSPECTS = {
  negationDropped: (words) => suspectNegations(words, 'source'),
  negationAdded: (words) => suspectNegations(words, 'target'),
  ordinals: suspectOrdinals,
  opposites: suspectOpposites,
  orDropped: (words) => suspectChoices(words, 'source'),
  orAdded: (words) => suspectChoices(words, 'target'),
  omission: suspectOmissions,
  addition: suspectAdditions,
} satisfies Partial<Record<Doubt, (words: LinkedWords) => Suspect[]>>;

export const MEANING_CHECKS: ((words: LinkedWords) => Flag[])[] = [
  checkComparisons,
  checkLists,
  checkAndOr,
  checkLostOrdinals,
  ...Object.entries(SUSPECTS).map(
    ([doubt, suspect]) =>
      (words: LinkedWords) =>
        likely(doubt as Doubt, suspect(words)),
  ),
];
