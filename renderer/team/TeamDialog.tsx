import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ShareChoice, TeamStatus } from '../../shared/team.ts';
import { api } from '../services/api.ts';
import { say, t } from '../services/i18n.ts';
import { queries, refresh } from '../services/queries.ts';
import { Button } from '../ui/Button.tsx';
import { confirmFirst } from '../ui/confirm.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { JoinDialog } from './JoinDialog.tsx';

function ShareRow({ choice }: { choice: ShareChoice }) {
  const { kind, name, isShared, inTeam, isHere } = choice;
  const label = {
    decisions: t('Decisions on terms and templates'),
    dictionary: t('Dictionary: {name}', { name }),
    memory: t('Memory: {name}', { name }),
  }[kind];
  const whereItIs = !inTeam ? t('Only here') : isHere ? t('Here and in the team') : t('Only in the team');
  return (
    <li className="row">
      <label className="row spacer truncate">
        <input
          type="checkbox"
          checked={isShared}
          onChange={({ target }) =>
            void api.team.share({ kind, name, isShared: target.checked }).then(refresh)
          }
        />
        <span className="truncate">{label}</span>
      </label>
      {!isShared && <span className="muted nowrap">{whereItIs}</span>}
    </li>
  );
}

export function TeamDialog({ status, onClose }: { status?: TeamStatus | null; onClose: () => void }) {
  const { data: choices = [] } = useQuery(queries.team.shares.queryOptions({ staleTime: 0 }));
  const [isJoining, setJoining] = useState(!status);
  if (isJoining)
    return (
      <JoinDialog
        initial={status?.address}
        onClose={(hasJoined) => (hasJoined || status ? setJoining(false) : onClose())}
      />
    );
  if (!status) return null;

  async function leave() {
    const text = t(
      'This workspace and the team both keep what they have. {count, plural, =0 {} one {One change has not been sent.} other {# changes have not been sent.}}',
      { count: status!.waiting },
    );
    if (
      !(await confirmFirst({ title: t('Leave the team'), text, label: t('Leave the team'), tone: 'danger' }))
    )
      return;
    await api.team.leave();
    onClose();
    await refresh();
  }

  const rights = {
    read: t('You may read. Your own changes stay on this computer.'),
    contribute: t('You may add and change. Your decisions reach the reviewers as proposals.'),
    approve: t('You may add, change and approve.'),
  };
  return (
    <Dialog
      title={t('Team')}
      onClose={onClose}
      footer={
        <>
          <Button onClick={() => setJoining(true)}>{t('Address and password…')}</Button>
          <Button onClick={leave}>{t('Leave the team')}</Button>
        </>
      }
    >
      <p>
        <b className="team-address">{status.address}</b>
        <br />
        {rights[status.right]}
      </p>
      {status.failure && <p className="failing">{say(status.failure)}</p>}
      {status.unsettled > 0 && <p>{t('Conflicts and proposals wait under Lexicon, in Conflicts.')}</p>}
      <div className="field">
        <b>{t('What to share')}</b>
        <ul className="plain-list team-shares">
          {choices.map((choice) => (
            <ShareRow key={`${choice.kind} ${choice.name}`} choice={choice} />
          ))}
        </ul>
        <span className="field-hint">
          {t('What you tick goes to this server, and is joined with what the team has by that name.')}
        </span>
      </div>
    </Dialog>
  );
}
