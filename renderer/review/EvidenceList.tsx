import type { Evidence } from '../../shared/mining.ts';
import type { Span } from '../../shared/text.ts';
import { MarkedText } from '../ui/MarkedText.tsx';

/** Patent sentences run to hundreds of words, and only those near the term tell where it ends. */
function Excerpt({ text, term, reach, lang }: { text: string; term: Span; reach: number; lang: string }) {
  const isInWord = (at: number) => /^\w\w$|^[\ud800-\udbff]/.test(text.slice(at - 1, at + 1));
  let [start, end] = [Math.max(0, term.start - reach), Math.min(text.length, term.end + reach)];
  while (start > 0 && isInWord(start)) start--;
  while (end < text.length && isInWord(end)) end++;
  return (
    <p lang={lang}>
      {start > 0 && '…'}
      <MarkedText
        text={text.slice(start, end)}
        marks={[{ start: term.start - start, end: term.end - start, className: 'found review-lit' }]}
      />
      {end < text.length && '…'}
    </p>
  );
}

export function EvidenceList({
  evidence,
  displayLang,
}: {
  evidence: readonly Evidence[];
  displayLang: string;
}) {
  return (
    <ul className="plain-list review-evidence">
      {evidence.map(({ origin, source, target, sourceSpan, targetSpan }, i) => (
        <li key={i}>
          {origin && <span className="badge">{origin}</span>}
          <Excerpt text={source} term={sourceSpan} reach={22} lang={displayLang} />
          <Excerpt text={target} term={targetSpan} reach={60} lang="en" />
        </li>
      ))}
    </ul>
  );
}
