import { ipcName } from '../../../../shared/ipc-names.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type RankedSense, rankSenses } from '../../../engine/senses/rank-senses.ts';
import { fieldsOfDomains } from '../../../engine/vocabulary/fields.ts';
import { storedCompoundsWith } from '../../data/compounds/word-translations.ts';
import { bundledGlosses } from '../../data/lexicon/bundled-dictionary.ts';
import { describePair } from '../../data/lexicon/pair-description.ts';
import { pairExamples } from '../../data/pairs/evidence.ts';
import type { KeyedPair } from '../../data/pairs/keys.ts';
import type { PairSense } from '../../data/senses/sense-decisions.ts';
import { knownGlosses } from '../../data/lexicon/known-glosses.ts';
import { vocabularyOf } from '../../data/vocabulary/starter-switch.ts';
import type { Db } from '../../store/db.ts';
import { wordNet } from './word-senses.ts';

const MOST_SENTENCES = 3;
const MOST_COMPOUNDS = 30;
/** The letters on each side of a term that say something about it. */
const NEAR = 60;

/** `renderings` and `links` are those of the pair's source word. */
export function rankedSenses(
  db: Db,
  pair: KeyedPair,
  renderings: readonly KeyedPair[],
  links: readonly PairSense[],
): RankedSense[] {
  const { lang, sourceKey, targetKey, target } = pair;
  const own = links.filter((link) => link.targetKey === targetKey);
  const compounds = storedCompoundsWith(db, pair, MOST_COMPOUNDS);
  const { domains, definitions } = describePair(db, pair);
  const concepts = vocabularyOf(db, lang).senses(sourceKey);
  const fields = fieldsOfDomains(domains);
  return rankSenses(wordNet(), knownGlosses(db, lang), {
    source: languages[lang].chineseKey(sourceKey),
    target,
    others: [
      ...renderings.map((other) => other.target),
      ...bundledGlosses(lang, sourceKey),
      ...concepts.flatMap(({ english }) => english),
    ],
    compounds: compounds.map((whole) => whole.target),
    context: [
      ...definitions,
      ...domains.map((domain) => ipcName(domain)?.template ?? domain),
      ...pairExamples(db, pair, MOST_SENTENCES).map(({ target: sentence, targetSpan: { start, end } }) =>
        sentence.slice(Math.max(0, start - NEAR), end + NEAR),
      ),
    ],
    fields: fields.length > 0 ? fields : concepts.map(({ field }) => field),
    classes: concepts.map(({ pos }) => pos),
    linked: own.find(({ status }) => status !== 'rejected')?.synset,
    rejected: own.filter(({ status }) => status === 'rejected').map(({ synset }) => synset),
  });
}
