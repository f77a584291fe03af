import { isArticle } from '../../../shared/articles.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { WordLink } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import type { Run, TokenPair, WordKnowledge, WordStep } from './knowledge.ts';
import { findPhrase, wordsOf } from './phrases.ts';

interface SourceWord extends Run {
  keys: string[];
}

/** The source words, where 的 has joined the word before it if the two make a dictionary word (你的). */
function sourceWords(language: SourceLanguage, source: readonly Token[], isWord: (key: string) => boolean) {
  const words: SourceWord[] = [];
  source.forEach(({ key, lemma }, i) => {
    const joined = i > 0 && language.particles.linkers.includes(key) && source[i - 1].key + key;
    if (joined && isWord(joined)) words.splice(-1, 1, { start: i - 1, end: i + 1, keys: [joined] });
    else words.push({ start: i, end: i + 1, keys: [...new Set([key, lemma])] });
  });
  return words;
}

/** An article that is left over joins the first word of its noun phrase that has a partner. */
function articleLinks(target: readonly Token[], links: readonly WordLink[]): WordLink[] {
  const linksOf = (j: number) => links.filter((link) => link[1] === j);
  return target.flatMap(({ key }, j) => {
    if (!isArticle(key) || linksOf(j).length > 0) return [];
    let noun = j + 1;
    while (target.at(noun)?.pos === 'adjective' && target.at(noun + 1)?.pos === 'noun') noun++;
    return linksOf(noun).map(([i]): WordLink => [i, j]);
  });
}

/**
 * The dictionary aligner of Huang et al.: English as written, longest phrase first; then its lemmas; then the
 * English of the source word's synonyms. In each stage a word takes the leftmost free partner, and keeps it.
 */
export function alignInStages(
  language: SourceLanguage,
  knowledge: WordKnowledge,
  { source, target }: TokenPair,
  without: readonly WordStep[] = [],
): WordLink[] {
  function glosses(key: string): string[] {
    const { approved, listed } = knowledge.userTerms(key);
    const bundled = [...language.words.grammarGlosses(key), ...knowledge.bundled.glosses(key)];
    return [...approved, ...listed, ...bundled, ...(knowledge.leftoverGlosses?.(key) ?? [])];
  }
  const synonymGlosses = (key: string) => [
    ...knowledge.userSynonymGlosses(key),
    ...knowledge.bundled.synonyms(key).flatMap((synonym) => knowledge.bundled.glosses(synonym)),
  ];
  const written = target.map(({ key }) => key);
  const forms = without.includes('lemmas') ? [written] : [written, target.map(({ lemma }) => lemma)];
  const stages = [
    ...forms.map((form) => ({ translate: (key: string) => [key, ...glosses(key)], forms: [form] })),
    ...(without.includes('synonyms') ? [] : [{ translate: synonymGlosses, forms }]),
  ];
  const waiting = new Set(sourceWords(language, source, (key) => glosses(key).length > 0));
  const taken = new Array<boolean>(target.length).fill(false);
  const links: WordLink[] = [];
  for (const stage of stages) {
    const matches = [...waiting].flatMap((word) =>
      word.keys
        .flatMap(stage.translate)
        .flatMap((gloss) => stage.forms.flatMap((form) => findPhrase(form, wordsOf(gloss), '-')))
        .sort((a, b) => a.start - b.start)
        .map((run) => ({ word, ...run })),
    );
    for (const { word, start, end } of matches.sort((a, b) => b.end - b.start - (a.end - a.start))) {
      if (taken.slice(start, end).includes(true) || !waiting.delete(word)) continue;
      taken.fill(true, start, end);
      for (let i = word.start; i < word.end; i++) for (let j = start; j < end; j++) links.push([i, j]);
    }
  }
  return without.includes('articles') ? links : [...links, ...articleLinks(target, links)];
}
