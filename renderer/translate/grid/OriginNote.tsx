import { useQuery } from '@tanstack/react-query';
import type { DraftOrigin } from '../../../shared/documents.ts';
import { textAt } from '../../../shared/text.ts';
import { t } from '../../services/i18n.ts';
import { matchLabel } from '../panels/match-label.ts';
import { matchQuery } from '../state/assistance.ts';
import { useActiveSegment, useDocument, useTranslate } from '../state/store.ts';

/** Under the English that began as a match: which one it was, and which words of the source it did not have. */
export function OriginNote({ origin }: { origin: DraftOrigin }) {
  const { displayLang } = useDocument();
  const { source, target } = useActiveSegment();
  const match = useQuery(matchQuery(useTranslate())).data?.find((each) => each.target === origin.text);
  const { short, long, tone } = matchLabel(origin);
  const changes = origin.kind === 'fuzzy' ? (match?.queryChanges ?? []) : [];
  const differences = changes.map((span) => textAt(source, span).trim()).filter(Boolean);
  return (
    <div role="cell" className="origin-note row muted">
      {origin.kind !== 'assembled' && <span className={`badge ${tone}`}>{short}</span>}
      <span className="nowrap">
        {origin.text === target
          ? t('{match}, not yet edited', { match: long })
          : t('{match}, edited', { match: long })}
      </span>
      {differences.length > 0 && (
        <span className="truncate">
          {t('Check the English for:')} <span lang={displayLang}>{differences.join(' · ')}</span>
        </span>
      )}
    </div>
  );
}
