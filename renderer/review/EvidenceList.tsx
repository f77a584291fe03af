import { type Evidence, excerptAround } from '../../shared/mining.ts';
import type { Span } from '../../shared/text.ts';
import { MarkedText } from '../ui/MarkedText.tsx';

function Excerpt({ text, term, reach, lang }: { text: string; term: Span; reach: number; lang: string }) {
  const { start, end } = excerptAround(text, term, reach);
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
