import { useState } from 'react';
import { api } from '../services/api.ts';
import { t } from '../services/i18n.ts';
import { refresh } from '../services/queries.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';

interface JoinDialogProps {
  initial?: string;
  onClose: (hasJoined: boolean) => void;
}

export function JoinDialog({ initial = '', onClose }: JoinDialogProps) {
  const [team, setTeam] = useState({ address: initial, password: '', certificate: '' });
  const [outcome] = useState({ hasJoined: false });
  async function join() {
    await api.team.join(team);
    outcome.hasJoined = true;
    await refresh();
  }
  return (
    <Dialog
      title={t('Join a team')}
      onClose={() => onClose(outcome.hasJoined)}
      submit={{ label: t('Join'), disabled: !team.address.trim(), run: join }}
    >
      <p className="muted">
        {t(
          'A team shares through a PostgreSQL server that your firm runs. Only what you then choose is sent, and never a document.',
        )}
      </p>
      <Field label={t('Team address')}>
        <input
          placeholder="postgres://login@server/database"
          spellCheck={false}
          value={team.address}
          onChange={({ target }) => setTeam({ ...team, address: target.value })}
        />
      </Field>
      <Field label={t('Password')} hint={t('Kept on this computer, outside the workspace.')}>
        <input
          type="password"
          autoComplete="off"
          value={team.password}
          onChange={({ target }) => setTeam({ ...team, password: target.value })}
        />
      </Field>
      <Field
        label={t('Certificate of the firm’s authority')}
        hint={t('Only if no public authority has signed the server’s certificate. Paste it as PEM text.')}
      >
        <textarea
          rows={2}
          spellCheck={false}
          value={team.certificate}
          onChange={({ target }) => setTeam({ ...team, certificate: target.value })}
        />
      </Field>
    </Dialog>
  );
}
