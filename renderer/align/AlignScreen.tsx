import { say, t } from '../services/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { NotSaved } from '../ui/NotSaved.tsx';
import { AlignHome } from './AlignHome.tsx';
import { AlignToolbar } from './AlignToolbar.tsx';
import { RowGrid } from './RowGrid.tsx';
import { RowSearch } from './RowSearch.tsx';
import { useSaveFailure } from './saving.ts';
import { openAlignment, useAlign } from './store.ts';
import './align.css';

function UnsavedEdits({ alignmentId }: { alignmentId: number }) {
  const { failure } = useSaveFailure();
  return (
    <NotSaved failure={failure} comfort={t('Your edits are kept here, and saving is tried again.')}>
      <Button onClick={() => openAlignment(alignmentId)}>{t('Go back to what was saved')}</Button>
    </NotSaved>
  );
}

export function AlignScreen() {
  const summary = useAlign((state) => state.summary);
  const notes = useAlign((state) => state.notes);
  if (!summary) return <AlignHome />;
  return (
    <>
      <AlignToolbar summary={summary} />
      <UnsavedEdits alignmentId={summary.id} />
      {notes.length > 0 && (
        <details className="align-notes">
          <summary>{t('What was left out of the files')}</summary>
          {notes.map((note, i) => (
            <p key={i}>{say(note)}</p>
          ))}
        </details>
      )}
      <RowSearch />
      <RowGrid key={summary.id} summary={summary} />
    </>
  );
}
