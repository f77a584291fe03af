import { createFolder } from '../../text/fold.ts';
import { kanjiToChinese } from '../../text/scripts.ts';
import { tokenizeWith } from '../../text/source-tokens.ts';
import type { SourceLanguage } from '../common/source-language.ts';
import { claims } from './claims.ts';
import { determiners } from './determiners.ts';
import { drafting } from './drafting.ts';
import { headings } from './headings.ts';
import { matching } from './matching.ts';
import { meaning } from './meaning.ts';
import { mendTags } from './mend-tags.ts';
import { particles } from './particles.ts';
import { segmentJapanese } from './segment.ts';
import { sentences } from './sentences.ts';
import { STOP_WORDS } from './stop-words.ts';
import { terms } from './terms.ts';
import { wordForms } from './word-forms.ts';
import { words } from './words.ts';

const folder = createFolder();

export const japanese: SourceLanguage = {
  code: 'ja',
  ...folder,
  tokenize: (text) => tokenizeWith(folder, (run) => mendTags(segmentJapanese(run)), text),
  isStopWord: (key) => STOP_WORDS.has(key),
  chineseKey: kanjiToChinese,
  displayLang: () => 'ja',
  determiners,
  particles,
  headings,
  claims,
  sentences,
  words,
  wordForms,
  terms,
  matching,
  meaning,
  drafting,
};
