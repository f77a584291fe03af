import type { AlignedSpans, SourceLang } from '../../../shared/text.ts';
import { type Grain, splitEnglish, splitSource } from '../../engine/sentences/split.ts';
import { languages } from '../../engine/text/language.ts';
import type { Db } from '../store/db.ts';

function align(lang: SourceLang, source: string, target: string, grain: Grain): AlignedSpans[] {
  const [from, to] = [splitSource(languages[lang], source, grain), splitEnglish(target, grain)];
  if (from.length === to.length)
    return from.map((span, i) => ({ source: span, target: to[i], confidence: 1 }));
  return [
    { source: { start: 0, end: source.length }, target: { start: 0, end: target.length }, confidence: 1 },
  ];
}

/** The units that a text gives the memory: whole source sentences with their English. Omissions give none. */
export const alignSentences = (_db: Db, lang: SourceLang, source: string, target: string) =>
  align(lang, source, target, 'sentence');

/** The clauses of one unit, for the learners. */
export const alignClauses = (_db: Db, lang: SourceLang, source: string, target: string) =>
  align(lang, source, target, 'clause');
