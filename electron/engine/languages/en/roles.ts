import type { Role } from '../common/roles.ts';
import { byWord } from '../common/word-lists.ts';
import { DETERMINERS } from './determiners.ts';
import { ORDINALS, SMALL_NUMBERS } from './numerals.ts';

export const ENGLISH_ROLES = byWord<Role>(
  [[...DETERMINERS].join(' '), 'introducer'],
  [`${SMALL_NUMBERS.slice(1, 11).join(' ')} several plural more other`, 'introducer'],
  [
    "comprise comprises comprising include includes including respective following present various 's",
    'introducer',
  ],
  ['plurality least using containing contains consisting consists provided disposed arranged', 'break'],
  ['along around against within toward towards across about after before during below', 'break'],
  ['above behind beneath away respectively further same according located', 'break'],
  [
    'through via near and in on over under no multiple adjacent corresponding different inside outside',
    'ambiguous',
  ],
  ['to can may thereby thus not', 'adverbial'],
  [ORDINALS.slice(0, 10).join(' '), 'ordinal'],
);

/** Function words that belong to the term before these nouns. */
export const FIXED_PHRASES = new Map([
  ['through', /^(?:hole|groove|slot|bore|via)s?$/],
  ['via', /^(?:hole|plug)s?$/],
  ['other', /^(?:end|side)$/],
]);
