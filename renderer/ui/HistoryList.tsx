import { useQuery } from '@tanstack/react-query';
import type { ActionScope } from '../../shared/history.ts';
import { Button } from './Button.tsx';
import { redo, undo } from '../services/history.ts';
import { formatTime, say, t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';

/** Who did what and when, newest first, each step with its undo. */
export function HistoryList({ scopes }: { scopes: ActionScope[] }) {
  const { data: actions } = useQuery(
    queries.history.list.queryOptions({ input: { scopes, limit: 300 }, staleTime: 0 }),
  );
  if (actions?.length === 0)
    return <p className="empty-state muted">{t('Decisions and other changes will be listed here.')}</p>;
  return (
    <table className="table">
      <thead>
        <tr>
          <th>{t('Step')}</th>
          <th>{t('Who')}</th>
          <th>{t('When')}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {actions?.map((action) => (
          <tr key={action.id}>
            <td>{action.undone ? <s>{say(action.label)}</s> : say(action.label)}</td>
            <td>{action.author}</td>
            <td className="muted nowrap">{formatTime(action.at)}</td>
            <td className="actions">
              <Button onClick={() => (action.undone ? redo(action) : undo(action))}>
                {action.undone ? t('Redo') : t('Undo')}
              </Button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
