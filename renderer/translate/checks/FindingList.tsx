import { BookPlus, CircleAlert, EyeOff, TriangleAlert, Undo2 } from 'lucide-react';
import { useMemo } from 'react';
import type { Finding } from '../../../shared/checks.ts';
import { api } from '../../services/api.ts';
import { say, t } from '../../services/i18n.ts';
import { keysFor } from '../../services/keyed-commands.ts';
import { notify } from '../../services/notices.ts';
import { queries, readAgain } from '../../services/queries.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { goToSegment } from '../editor/go-to.ts';
import { gapIn, placeIn } from '../state/findings.ts';
import { useActiveSegment, useDocument, useTranslate } from '../state/store.ts';
import { fixFinding, fixLabel } from './fixes.ts';
import './checks.css';

const MOST_SHOWN = 300;

export function SeverityIcon({ severity }: Pick<Finding, 'severity'>) {
  const [Icon, label] = severity === 'error' ? [CircleAlert, t('Error')] : [TriangleAlert, t('Warning')];
  return <Icon className={`severity-${severity}`} role="img" aria-label={label} />;
}

export function FixButton({ finding }: { finding: Finding }) {
  if (!finding.fix || finding.dismissed) return null;
  return (
    <Button tone="quiet" className="finding-fix" keys={keysFor('fix')} onClick={() => fixFinding(finding)}>
      <span className="truncate">{fixLabel(finding)}</span>
    </Button>
  );
}

let lastVisited: string | undefined;

export function goToFinding(finding: Finding): void {
  const segment = useTranslate.getState().segments.find(({ id }) => id === finding.segmentId);
  if (!segment) return;
  lastVisited = finding.key;
  goToSegment(segment.id, {
    source: finding.source,
    target: placeIn(segment.target, finding) ?? gapIn(segment.target, finding),
  });
}

/** From the finding last visited in the active segment, or else from that segment; round the end of the document. */
export function goToNextFinding(findings: readonly Finding[], step: 1 | -1): void {
  if (findings.length === 0) return notify(t('The checks have found nothing.'));
  const { segments, activeIndex } = useTranslate.getState();
  const ordered = step > 0 ? findings : findings.toReversed();
  const visited = ordered.findLastIndex(
    ({ key, segmentId }) => key === lastVisited && segmentId === segments[activeIndex].id,
  );
  const ahead = new Set(segments.filter((_, index) => (index - activeIndex) * step >= 0).map(({ id }) => id));
  goToFinding(
    (visited >= 0 ? ordered.at(visited + 1) : ordered.find(({ segmentId }) => ahead.has(segmentId))) ??
      ordered[0],
  );
}

export const checkAgain = () => readAgain(queries.checks.key());

async function addToWordList(word: string): Promise<void> {
  const { knownWords } = await api.checks.settings();
  await api.checks.updateSettings({ knownWords: [...knownWords, word] });
  await checkAgain();
}

export function FindingList({ findings, onJump }: { findings: readonly Finding[]; onJump?: () => void }) {
  const { id: documentId } = useDocument();
  const segments = useTranslate((state) => state.segments);
  const { id: activeId } = useActiveSegment();
  const numbers = useMemo(() => new Map(segments.map(({ id }, index) => [id, index + 1])), [segments]);
  const toggle = ({ key, dismissed }: Finding) =>
    api.checks.dismiss({ documentId, key, dismissed: !dismissed }).then(checkAgain);
  return (
    <ul className="plain-list findings" aria-label={t('Findings')}>
      {findings.slice(0, MOST_SHOWN).map((finding, i) => (
        <li
          key={`${finding.key} ${i}`}
          className={finding.dismissed ? 'dismissed' : finding.segmentId === activeId ? 'current' : ''}
        >
          <button
            type="button"
            className="finding spacer"
            onClick={() => {
              onJump?.();
              goToFinding(finding);
            }}
          >
            <span className="finding-segment">{numbers.get(finding.segmentId)}</span>
            <SeverityIcon severity={finding.severity} />
            {say(finding.message)}
          </button>
          {!onJump && <FixButton finding={finding} />}
          {finding.rule === 'spelling' && (
            <IconButton
              icon={BookPlus}
              label={t('Add “{word}” to the word list', { word: finding.subject })}
              onClick={() => addToWordList(finding.subject)}
            />
          )}
          <IconButton
            icon={finding.dismissed ? Undo2 : EyeOff}
            label={finding.dismissed ? t('Flag it again') : t('Dismiss')}
            onClick={() => toggle(finding)}
          />
        </li>
      ))}
      {findings.length > MOST_SHOWN && (
        <li className="side-note">{t('{count} more', { count: findings.length - MOST_SHOWN })}</li>
      )}
    </ul>
  );
}
