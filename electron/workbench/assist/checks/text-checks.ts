// The checks that need only the two texts. Those that need word links are listed in engine/checks/meaning/index.ts.
import type { Flag } from '../../../../shared/checks.ts';
import { checkCharacters, checkTags } from '../../../engine/checks/characters.ts';
import type { Pair } from '../../../engine/checks/pair.ts';
import { checkSignsAndNumbers } from '../../../engine/checks/signs-and-numbers.ts';
import {
  checkBrackets,
  checkDoubledWords,
  checkPunctuation,
  checkSpaces,
} from '../../../engine/checks/typing.ts';
import { checkUnits } from '../../../engine/checks/units.ts';
import { checkValues, withoutEchoes } from '../../../engine/checks/values.ts';
import type { SourceLanguage } from '../../../engine/languages/index.ts';

export const TEXT_CHECKS: ((pair: Pair, language: SourceLanguage) => Flag[])[] = [
  (pair, language) =>
    withoutEchoes([
      ...checkSignsAndNumbers(language, pair),
      ...checkUnits(language, pair),
      ...checkValues(pair),
    ]),
  checkTags,
  checkCharacters,
  checkDoubledWords,
  checkSpaces,
  checkBrackets,
  checkPunctuation,
];
