import { useQuery } from '@tanstack/react-query';
import type { TeamConflict } from '../../shared/team.ts';
import { api } from '../services/api.ts';
import { formatTime, t } from '../services/i18n.ts';
import { queries, refresh } from '../services/queries.ts';
import { Button } from '../ui/Button.tsx';
import {
  partOfSpeechLabels,
  regionLabels,
  relationLabels,
  statusLabels,
  usageLabels,
} from '../ui/lexicon-labels.ts';
import { useTeamStatus } from './status.ts';
import './team.css';

const SHOWN = 100;

function fieldName({ field, related }: TeamConflict): string {
  const [column, code = '', ...term] = (field ?? '').split(' ');
  const names: Record<string, string> = {
    source: t('Source'),
    target: t('English'),
    status: t('Status'),
    reason: t('Reason'),
    note: t('Note'),
    definition: t('Definition'),
    part_of_speech: t('Part of speech'),
    domain: [code, ...term].join(' '),
    relation: related ?? t('Relations'),
    uid: t('Relations'),
  };
  return names[column] ?? (term.length > 0 ? term.join(' ') : column);
}

function valueOf({ kind, field }: TeamConflict, version: TeamConflict['standing']): string {
  const value = version?.value ?? null;
  if ((kind === 'pair' || kind === 'template') && field !== 'reason') {
    const decision = value === null ? t('Undecided') : value === 'approved' ? t('Accepted') : t('Rejected');
    return version?.reason ? `${decision} · ${version.reason}` : decision;
  }
  if (value === null) return field === null ? t('Deleted') : t('Nothing');
  const labels: Record<string, Record<string, string> | undefined> = {
    usage: usageLabels(),
    relation: relationLabels(),
    region: regionLabels(),
    process_status: statusLabels(),
    part_of_speech: partOfSpeechLabels(),
  };
  return labels[field?.split(' ')[0] ?? '']?.[value] ?? value;
}

function ConflictCard({ conflict, maySettle }: { conflict: TeamConflict; maySettle: boolean }) {
  const { id, reason, about, standing, offered } = conflict;
  const reasons = {
    changed: t('Two people changed this: {field}', { field: fieldName(conflict) }),
    deleted: t('One person changed this while another deleted it'),
    proposed: t('Proposed for approval'),
  };
  const sides = [
    { version: standing, take: false, label: t('Keep this') },
    { version: offered, take: true, label: t('Take this') },
  ];
  return (
    <li className="team-conflict">
      <div className="row">
        <h2 className="truncate">{about}</h2>
        <span className="muted nowrap">{reasons[reason]}</span>
      </div>
      {sides.map(({ version, take, label }) => (
        <div key={label} className="row">
          <Button
            disabled={!maySettle}
            onClick={() => api.team.settle({ conflictId: id, take }).finally(refresh)}
          >
            {label}
          </Button>
          <span className="spacer">{valueOf(conflict, version)}</span>
          <span className="muted nowrap">{version && `${version.by} · ${formatTime(version.at)}`}</span>
        </div>
      ))}
    </li>
  );
}

/** Heads the queue of conflicts, where there are any. */
export function TeamConflicts() {
  const right = useTeamStatus()?.right;
  const { data: conflicts = [] } = useQuery(queries.team.conflicts.queryOptions({ staleTime: 0 }));
  if (conflicts.length === 0) return null;
  const title = t('From the team: {count, number}', { count: conflicts.length });
  return (
    <section className="team-conflicts" aria-label={title}>
      <h2 className="panel-title">{title}</h2>
      <ul className="plain-list">
        {conflicts.slice(0, SHOWN).map((conflict) => (
          <ConflictCard
            key={conflict.id}
            conflict={conflict}
            maySettle={
              right === 'approve' || (right === 'contribute' && ['unit', 'entry'].includes(conflict.kind))
            }
          />
        ))}
      </ul>
    </section>
  );
}
