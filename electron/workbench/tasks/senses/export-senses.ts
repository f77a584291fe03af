import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { writeOmw } from '../../../formats/wordnet/omw.ts';
import type { Job } from '../../store/job.ts';
import { analyseLexicon, isAnalysed } from '../lexicon-analysis/analyse.ts';
import { type Db, sql } from '../../store/db.ts';
import { wordNet } from '../../assist/senses/word-senses.ts';

const IS_ACCEPTED = `EXISTS (SELECT 1 FROM sense_decisions d WHERE d.status = 'accepted'
  AND (d.lang, d.source_key, d.target_key, d.synset) = (l.lang, l.source_key, l.target_key, l.synset))`;

/** The links of one language, by default the first that has any, brought up to date first. */
export function exportSenses(db: Db, job: Job, options: { lang?: SourceLang; acceptedOnly?: boolean }) {
  if (!isAnalysed(db)) analyseLexicon(db, job);
  const hasLinks = (lang: SourceLang) => sql(db, 'SELECT 1 FROM sense_links WHERE lang = ?').get(lang);
  const lang = options.lang ?? SOURCE_LANGS.find(hasLinks) ?? SOURCE_LANGS[0];
  const lemmas = sql<{ synset: string; source: string }>(
    db,
    `SELECT DISTINCT synset, source FROM sense_links l WHERE lang = ? AND (NOT ? OR ${IS_ACCEPTED})
     ORDER BY synset, source`,
  ).all(lang, Number(options.acceptedOnly ?? false));
  return writeOmw(lang, wordNet().version, lemmas);
}
