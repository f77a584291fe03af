import { stripTags } from '../../../../shared/markup.ts';
import { type Band, type BandCount, BANDS } from '../../../../shared/memory.ts';
import { msg } from '../../../../shared/message.ts';
import { languages } from '../../../engine/languages/index.ts';
import { getDocument } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import type { Job } from '../../store/job.ts';
import type { Db } from '../../store/db.ts';
import { openMatcher } from '../../assist/matches/matcher.ts';
import { matchUnits } from '../../assist/matches/unit-matches.ts';

const UNITS_COMPARED = 3;
const FUZZY_BANDS = ['95-99', '85-94', '75-84', '50-74'] as const;

function bandOf(score: number, isRepeat: boolean): Band {
  if (score === 101) return 'context';
  if (isRepeat) return 'repeat';
  if (score === 100) return 'exact';
  return FUZZY_BANDS.find((band) => score >= parseInt(band)) ?? 'new';
}

/** For quoting: each segment counts once, by its best match with a whole unit at the user's threshold. */
export function analyseDocument(db: Db, job: Job, documentId: number): BandCount[] {
  const { lang } = getDocument(db, documentId);
  const matcher = openMatcher(db, { lang, documentId });
  const counts = BANDS.map((band) => ({ band, segments: 0, characters: 0 }));
  const seen = new Set<string>();
  listSegments(db, documentId).forEach(({ source, locked }, i, segments) => {
    job.progress(msg('Finding matches'), i / segments.length);
    let band: Band = 'locked';
    if (!locked) {
      const key = languages[lang].key(source);
      const matches = matchUnits(
        matcher,
        { source, previousSource: segments[i - 1]?.source ?? '' },
        UNITS_COMPARED,
      );
      band = bandOf(Math.max(0, ...matches.map(({ score }) => score)), seen.has(key));
      seen.add(key);
    }
    const count = counts[BANDS.indexOf(band)];
    count.segments++;
    count.characters += [...stripTags(source).replace(/\s/g, '')].length;
  });
  return counts;
}
