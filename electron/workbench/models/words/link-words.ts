import { languages } from '../../../engine/languages/index.ts';
import { SupportFinder } from '../../../engine/words/dictionary-support.ts';
import { WordLinker } from '../../../engine/words/word-linker.ts';
import { WordModel } from '../../../engine/words/word-model.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import type { Db } from '../../store/db.ts';
import { perLanguage } from '../../store/per-language.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';
import { wordKnowledge } from './knowledge.ts';
import { storedCounts } from './word-counts.ts';

const sharedModels = cachedUntilChanged(['words'], (db) =>
  perLanguage((lang) => new WordModel(storedCounts(db, lang))),
);

function createLinker(db: Db, context: TermContext, model: WordModel): WordLinker {
  const language = languages[context.lang];
  return new WordLinker(language, new SupportFinder(language, wordKnowledge(db, context)), model);
}

/** For one task that links many pairs and learns nothing: it keeps what it has looked up. */
export const wordLinker = (db: Db, context: TermContext) =>
  createLinker(db, context, sharedModels(db)[context.lang]);

/** Linkers with models of their own, which may count on from what the workspace has stored. */
export const learningLinkers = (db: Db) =>
  perLanguage((lang) => createLinker(db, { lang }, new WordModel(storedCounts(db, lang))));
