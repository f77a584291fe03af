import { useQuery } from '@tanstack/react-query';
import { redo, undo } from '../../services/history.ts';
import { formatTime, say, t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Button } from '../../ui/Button.tsx';

export function EntryHistory({ entryId }: { entryId: number }) {
  const { data: steps } = useQuery(queries.lexicon.entryHistory.queryOptions({ input: { entryId } }));
  if (steps?.length === 0)
    return <p className="muted">{t('This entry has not been changed since it was imported.')}</p>;
  return (
    <ol className="plain-list entry-items">
      {steps?.map((step) => (
        <li key={step.id} className="row">
          <div className="spacer">
            <b>{step.undone ? <s>{say(step.label)}</s> : say(step.label)}</b>
            {step.changes.map((change, i) => (
              <p key={i}>{say(change)}</p>
            ))}
            <p className="muted">{`${step.author} · ${formatTime(step.at)}`}</p>
          </div>
          <Button onClick={() => (step.undone ? redo : undo)(step)}>
            {step.undone ? t('Redo') : t('Undo')}
          </Button>
        </li>
      ))}
    </ol>
  );
}
