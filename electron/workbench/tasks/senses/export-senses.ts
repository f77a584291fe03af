import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { writeOmw } from '../../../formats/wordnet/omw.ts';
import { wordNet } from '../../assist/senses/word-senses.ts';
import { hasSenseLinks, linkedLemmas } from '../../data/senses/sense-links.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { analyseLexicon, isAnalysed } from '../lexicon-analysis/analyse.ts';

/** The links of one language, by default the first that has any, brought up to date first. */
export function exportSenses(db: Db, job: Job, options: { lang?: SourceLang; acceptedOnly?: boolean }) {
  if (!isAnalysed(db)) analyseLexicon(db, job);

  const lang = options.lang ?? SOURCE_LANGS.find((code) => hasSenseLinks(db, code)) ?? SOURCE_LANGS[0];
  const lemmas = linkedLemmas(db, lang, options.acceptedOnly);
  return writeOmw(lang, wordNet().version, lemmas);
}
