import type { SourceLang } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { detectLanguage, languages } from '../../../engine/languages/index.ts';
import type { WordLink } from '../../../engine/text/lesson.ts';
import { alignCorpus, type WordAlignmentOptions } from '../../../engine/words/align-corpus.ts';
import { describeWords } from '../../../engine/words/tokenised.ts';
import type { TokenisedPair } from '../../../formats/word-links/pharaoh.ts';
import type { Db } from '../../store/db.ts';
import { wordKnowledge } from '../../models/words/knowledge.ts';
import { storedCounts } from '../../models/words/word-counts.ts';

/** Links pairs that another tool has cut into words. It learns from them and the workspace, and stores nothing. */
export function alignTokenised(
  db: Db,
  pairs: readonly TokenisedPair[],
  options: WordAlignmentOptions & { lang?: SourceLang } = {},
): WordLink[][] {
  const lang = options.lang ?? detectLanguage(pairs.flatMap(({ source }) => source).join(''));
  const language = languages[lang];
  const described = pairs.map(({ source, target }) => ({
    source: describeWords(language, source, ''),
    target: describeWords(english, target, ' '),
  }));
  return alignCorpus(language, wordKnowledge(db, { lang }), storedCounts(db, lang), described, options);
}
