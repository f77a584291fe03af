import { diffChars, diffWordsWithSpace } from 'diff';
import { useMemo } from 'react';

/** Beyond so many differences, the two texts are shown whole. */
const LIMIT = { maxEditLength: 1000 };

/** One text as it becomes another. Chinese and Japanese are compared by character. */
export function Differences({ from, to, lang }: { from: string; to: string; lang: string }) {
  const parts = useMemo(() => {
    const found = (lang === 'en' ? diffWordsWithSpace(from, to, LIMIT) : diffChars(from, to, LIMIT)) ?? [
      { value: from, removed: true, added: false },
      { value: to, removed: false, added: true },
    ];
    // A phrase that was rewritten reads better whole than word by word.
    const joined = [{ same: '', removed: '', added: '' }];
    found.forEach(({ value, added, removed }, i) => {
      const last = joined.at(-1)!;
      const isGap = !added && !removed && !value.trim() && i > 0 && i < found.length - 1;
      if (removed || isGap) last.removed += value;
      if (added || isGap) last.added += value;
      if (!added && !removed && !isGap) joined.push({ same: value, removed: '', added: '' });
    });
    return joined;
  }, [from, to, lang]);
  return (
    <span className="differences" lang={lang}>
      {parts.map(({ same, removed, added }, i) => (
        <span key={i}>
          {same}
          {removed && <del>{removed}</del>}
          {added && <ins>{added}</ins>}
        </span>
      ))}
    </span>
  );
}
