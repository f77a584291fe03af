import type { Name } from '../languages/common/tree.ts';
import type { Discourse } from '../languages/en/realise.ts';
import type { SourceLanguage } from '../languages/index.ts';

const MOST_WORDS = 12;

/** Cuts a name that has no English into the longest stretches that have, and what is left between them. */
export function knownParts(language: SourceLanguage, term: Discourse['term'], name: Name): Name[] {
  const tokens = language.tokenize(name.source);
  if (tokens.length > MOST_WORDS || tokens.length < 2) return [name];
  const part = (start: number, end: number): Name => ({ ...name, source: name.source.slice(start, end) });
  const parts: Name[] = [];
  let done = 0;
  for (const { start } of tokens) {
    // One character beside an unknown one is more likely half of a word.
    const last = start >= done && tokens.findLast(({ end }) => end - start > 1 && term(part(start, end)));
    if (!last) continue;
    if (start > done) parts.push(part(done, start));
    parts.push(part(start, last.end));
    done = last.end;
  }
  return done < name.source.length ? [...parts, part(done, name.source.length)] : parts;
}
