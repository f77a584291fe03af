import { ARTICLE, ARTICLES } from '../../../../shared/articles.ts';
import { wordSet } from '../common/word-lists.ts';

/** Words that point back to something already named. */
export const BACK_REFERENCES = wordSet('the said');
/** Words after which a name surely starts. */
export const NAME_OPENERS = wordSet(...ARTICLES, ...BACK_REFERENCES, 'each');
/** Every single word that determines a noun without counting it. */
export const DETERMINERS = wordSet(
  ...NAME_OPENERS,
  'every its their this these those another any some both all',
);

/** By their letters without spaces, as the keys of tokens are joined. */
const phrases = (...lists: string[]) =>
  new Map([...wordSet(...lists)].map((words) => [words.replaceAll('_', ''), words]));

/** What a source name without a counting word may have before its English. */
export const PLAIN_DETERMINERS = phrases(...ARTICLES, ...BACK_REFERENCES, 'this');
export const QUANTIFIERS = phrases(
  'each each_of_the every another at_least_one at_least_two a_plurality_of the_plurality_of multiple several',
  'plural one_or_more a_pair_of the_pair_of two the_two three four',
);

export const ARTICLE_BEFORE = new RegExp(String.raw`\b(${ARTICLE}) $`, 'i');
/** The end of a text after which a name takes no article of its own. */
export const MODIFIER_BEFORE = new RegExp(
  String.raw`\b(?:${ARTICLE} (?!of |to )[a-z-]+|each|said|its|their|multiple|two) $`,
  'i',
);
