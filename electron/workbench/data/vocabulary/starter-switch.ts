import * as z from 'zod';
import type { SourceLang } from '../../../../shared/text.ts';
import { NO_VOCABULARY } from '../../../engine/vocabulary/vocabulary.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged, markChanged } from '../../store/revisions.ts';
import { readSetting, writeSetting } from '../../store/settings.ts';
import { write } from '../../store/write.ts';
import { starterVocabulary } from './starter-files.ts';

const SETTING = 'starter vocabulary';

export const isStarterOn = cachedUntilChanged(
  ['lexicon'],
  (db) => readSetting(db, SETTING, z.boolean()) ?? true,
);

/** Empty while it is switched off. */
export const vocabularyOf = (db: Db, lang: SourceLang) =>
  isStarterOn(db) ? starterVocabulary(lang) : NO_VOCABULARY;

/** For the whole workspace. Off, neither its words nor its sentences are used. */
export function switchStarter(db: Db, isOn: boolean): void {
  write(db, () => {
    writeSetting(db, SETTING, isOn);
    markChanged(db, 'lexicon');
  });
}
