import { useQuery } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import type { VersionKind } from '../../../shared/revision.ts';
import { api } from '../../services/api.ts';
import { formatTime, t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Differences } from '../../ui/Differences.tsx';
import { changeDocumentUndoably } from '../state/document.ts';
import { useActiveSegment } from '../state/store.ts';
import { useRefetchOn } from './state.ts';

const kindNames = (): Record<VersionKind, string> => ({
  found: t('Earlier text'),
  draft: t('Draft'),
  offer: t('Inserted match'),
  returned: t('From the table'),
  restored: t('Earlier version brought back'),
  confirmed: t('Confirmed'),
  revised: t('Revised'),
});

/** Each version is shown against the one before it. */
export function VersionList() {
  const segment = useActiveSegment();
  const { id: segmentId, target: current, locked } = segment;
  const { data: versions, refetch } = useQuery(
    queries.revision.versions.queryOptions({ input: { segmentId } }),
  );
  useRefetchOn(segment, refetch);
  return (
    <div className="dock-scroll">
      {versions?.length === 0 && <p className="side-note">{t('This segment has no earlier versions.')}</p>}
      <ul aria-label={t('Versions')}>
        {versions?.map(({ id: versionId, target, kind, author, at }, i) => (
          <li key={versionId} className="revision-item">
            <span className="spacer version-text">
              <Differences from={versions.at(i + 1)?.target ?? target} to={target} lang="en" />
            </span>
            <span className="badge nowrap">{kindNames()[kind]}</span>
            <span className="revision-by">{[author, at && formatTime(at)].filter(Boolean).join(' · ')}</span>
            <IconButton
              icon={Undo2}
              label={t('Go back to this version')}
              disabled={locked || target === current}
              onClick={() =>
                changeDocumentUndoably(() => api.revision.restoreVersion({ segmentId, versionId }))
              }
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
