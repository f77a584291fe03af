import type { SplitMethod } from '../../../../shared/compounds.ts';
import { msg } from '../../../../shared/message.ts';
import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { splitByCharacters } from '../../../engine/compounds/character-path.ts';
import { type Compound, toCompound, toConstituents } from '../../../engine/compounds/compound.ts';
import type { ConstituentKnowledge } from '../../../engine/compounds/constituent-costs.ts';
import { splitByWords } from '../../../engine/compounds/word-path.ts';
import {
  correctedConstituents,
  deleteCompound,
  departedCompounds,
  storeConstituents,
} from '../../data/compounds/stored-constituents.ts';
import { countPairs, oneWordPairs, pairPages } from '../../data/lexicon/snapshot.ts';
import type { KeyedPair } from '../../data/pairs/keys.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { write } from '../../store/write.ts';
import { startingKnowledge } from './knowledge.ts';

/** EM runs over this many pairs at a time, and carries its counts on, so that memory does not grow with the lexicon. */
const PAIRS_IN_MEMORY = 100_000;
const ROWS_A_WRITE = 1000;
/** A correction counts as this many compounds. */
const WEIGHT_OF_A_CORRECTION = 5;

const SPLITTING = msg('Splitting compounds');

/** Before any compound is split: the lexicon's one-word terms, and the lexicographer's corrections. */
function knowledgeOf(db: Db, lang: SourceLang): ConstituentKnowledge {
  const knowledge = startingKnowledge(db, lang);
  for (const { sourceKey, targetKey } of oneWordPairs(db, lang))
    knowledge.counts.add(sourceKey, targetKey, 1);
  for (const { sourceKey, targetKey } of correctedConstituents(db, lang))
    knowledge.counts.add(sourceKey, targetKey, WEIGHT_OF_A_CORRECTION);
  return knowledge;
}

function forgetDeparted(db: Db, job: Job): void {
  const departed = departedCompounds(db);
  for (let i = 0; i < departed.length; i += ROWS_A_WRITE) {
    job.progress(SPLITTING, 0);
    write(db, () => {
      for (const id of departed.slice(i, i + ROWS_A_WRITE)) deleteCompound(db, id);
    });
  }
}

/** Splits the compounds of the snapshot, and stores their parts. */
export function splitCompounds(db: Db, job: Job, method: SplitMethod) {
  forgetDeparted(db, job);
  const total = countPairs(db, 'snapshot');
  const report = { compounds: 0, split: 0 };
  let done = 0;

  function splitPage(knowledge: ConstituentKnowledge, page: KeyedPair[]): void {
    const progress = (share: number) => job.progress(SPLITTING, (done + share * page.length) / total);
    const pairs: KeyedPair[] = [];
    const compounds: Compound[] = [];
    page.forEach((pair, i) => {
      progress((0.2 * i) / page.length);
      const compound = toCompound(knowledge.language, pair.source, pair.target);
      if (!compound) return;
      pairs.push(pair);
      compounds.push(compound);
    });
    const onProgress = (share: number) => progress(0.2 + 0.6 * share);
    const paths =
      method === 'words'
        ? splitByWords(compounds, onProgress)
        : splitByCharacters(knowledge, compounds, onProgress);
    for (let start = 0; start < pairs.length; start += ROWS_A_WRITE) {
      progress(0.8 + (0.2 * start) / pairs.length);
      write(db, () => {
        for (let i = start; i < Math.min(pairs.length, start + ROWS_A_WRITE); i++)
          storeConstituents(db, pairs[i], toConstituents(compounds[i], paths[i]));
      });
    }
    report.compounds += paths.length;
    report.split += paths.filter((links) => links.length > 1).length;
    done += page.length;
  }

  for (const lang of SOURCE_LANGS) {
    let knowledge: ConstituentKnowledge | undefined;
    for (const page of pairPages(db, 'snapshot', lang, PAIRS_IN_MEMORY))
      splitPage((knowledge ??= knowledgeOf(db, lang)), page);
  }
  return report;
}
