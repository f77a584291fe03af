import { countEnglish } from '../../../engine/drafting/phrase-events.ts';
import { createPhraseModel, type PhraseModel } from '../../../engine/drafting/phrase-model.ts';
import { classOf, wordsOf } from '../../../engine/drafting/pieces.ts';
import { starterSentences } from '../../data/vocabulary/starter-files.ts';

function countSentences(): PhraseModel {
  const counts = new Map<string, { total: number; of: Map<string, number> }>();
  const countsOf = (context: string) => counts.get(context) ?? { total: 0, of: new Map<string, number>() };
  for (const { en } of starterSentences())
    countEnglish(wordsOf(en).map(classOf), (context, word) => {
      const { total, of } = countsOf(context);
      counts.set(context, { total: total + 1, of: of.set(word, (of.get(word) ?? 0) + 1) });
    });
  return createPhraseModel(countsOf);
}

let model: PhraseModel | undefined;

/** The word sequences of the starter sentences: how patent English runs, before any memory shows it. */
export const starterEnglish = () => (model ??= countSentences());
