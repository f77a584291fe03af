// Fits engine/words/weights.ts to the alignment error rate, averaged over Chinese and Japanese.
import { readFileSync } from 'node:fs';
import { STRENGTH, WEIGHT } from '../../electron/engine/words/weights.ts';
import { parseTokenisedPairs } from '../../electron/formats/word-links/pharaoh.ts';
import { alignTokenised } from '../../electron/workbench/tasks/alignment/align-tokenised.ts';
import { SOURCE_LANGS } from '../../shared/text.ts';
import { dataFile, db, fit, mean, sampled } from './run.ts';

const sentences = SOURCE_LANGS.flatMap((lang) => {
  const [text, gold] = ['txt', 'gold'].map((ending) =>
    readFileSync(dataFile(`words-${lang}.${ending}`), 'utf8'),
  );
  const links = gold.split('\n');
  // 1-2 is a sure link, and 1p2 a possible one.
  return sampled(
    parseTokenisedPairs(`words-${lang}.txt`, text).map((pair, i) => ({
      ...pair,
      lang,
      gold: new Set(links[i].match(/\S+/g)),
    })),
  );
});

function errorRate(some: typeof sentences): number {
  let [hits, total] = [0, 0];
  alignTokenised(db, some, { lang: some[0].lang }).forEach((links, n) => {
    const { gold } = some[n];
    total += links.length + [...gold].filter((link) => link.includes('-')).length;
    for (const [i, j] of links) hits += gold.has(`${i}-${j}`) ? 2 : Number(gold.has(`${i}p${j}`));
  });
  return 1 - hits / total;
}

fit(
  { STRENGTH, WEIGHT },
  sentences,
  (some) => mean(Array.from(Map.groupBy(some, ({ lang }) => lang).values(), errorRate)),
  {
    ceiling: (path) => (/\.(?:agree|grow|discount|none\w+)$/.test(path) ? 1 : Infinity),
  },
);
