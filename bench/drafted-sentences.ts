import { distance } from 'fastest-levenshtein';
import { detectLanguage, languages } from '../electron/engine/languages/index.ts';
import { splitSource } from '../electron/engine/sentences/split.ts';
import type { Draft } from '../electron/engine/translation/draft.ts';
import { openMatcher } from '../electron/workbench/assist/matches/matcher.ts';
import { draftWhole } from '../electron/workbench/assist/matches/whole-draft.ts';
import { aboutText } from '../electron/workbench/data/lexicon/term-context.ts';
import { alignSentences } from '../electron/workbench/models/sentences/align-text.ts';
import type { Db } from '../electron/workbench/store/db.ts';
import { overlaps, textAt } from '../shared/text.ts';

export interface DraftedSentence extends Draft {
  source: string;
  /** Of the processor. */
  milliseconds: number;
  /** Whether the published English differs in at most half of its words; undefined where it has no sentence for this one. */
  isClose?: boolean;
}

/** Articles, signs and punctuation are left out: translators differ in them freely. */
export const wordsOf = (text: string) =>
  text
    .toLowerCase()
    .replace(/\([^()]*\)|\b(?:an?|the|said)\b/g, '')
    .match(/\p{L}+|\d+/gu) ?? [];

function isClose(draft: string, published: string): boolean {
  const known = new Map<string, string>();
  const asLetter = (word: string) =>
    known.get(word) ?? known.set(word, String.fromCharCode(known.size + 33)).get(word)!;
  const [ours, theirs] = [draft, published].map((text) => wordsOf(text).map(asLetter).join(''));
  return distance(ours, theirs) <= theirs.length / 2;
}

/** The parser's draft of each sentence of a text, judged against the text's published English. */
export function draftSentences(
  db: Db,
  { source: text, target = '' }: { source: string; target?: string },
): DraftedSentence[] {
  const lang = detectLanguage(text);
  const spans = splitSource(languages[lang], text, 'sentence');
  const sources = spans.map((span) => textAt(text, span));
  const matcher = openMatcher(db, aboutText({ lang }, text), { sources });
  const drafts = sources.map((source, i) => {
    const started = process.cpuUsage();
    // In one read transaction, as `findMatches` is.
    const draft = db.transaction(() => draftWhole(matcher, { source, previousSource: sources[i - 1] }))();
    const { user, system } = process.cpuUsage(started);
    return draft && { ...draft, source, milliseconds: (user + system) / 1000 };
  });
  const pairs = target ? alignSentences(db, lang, text, target) : [];
  return drafts.flatMap((draft, i) => {
    const pair = pairs.find(({ source }) => overlaps(source, spans[i]));
    const isAlone = pair && spans.filter((span) => overlaps(pair.source, span)).length === 1;
    return draft
      ? { ...draft, isClose: isAlone ? isClose(draft.target, textAt(target, pair.target)) : undefined }
      : [];
  });
}
