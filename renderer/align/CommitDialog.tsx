import { useState } from 'react';
import type { AlignmentSummary } from '../../shared/alignment.ts';
import { MemoryField } from '../exchange/MemoryField.tsx';
import { api } from '../services/api.ts';
import { t } from '../services/i18n.ts';
import { showScreen } from '../services/navigation.ts';
import { notify } from '../services/notices.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { flushChanges } from './saving.ts';
import { noteCommitted } from './store.ts';

export const isCommitted = ({ revision, committedRevision }: AlignmentSummary) =>
  revision === committedRevision;

export function MemoryState({ summary }: { summary: AlignmentSummary }) {
  if (summary.committedRevision === null) return null;
  return isCommitted(summary) ? (
    <span className="badge good">{t('In the memory')}</span>
  ) : (
    <span className="badge warning">{t('Changed since the commit')}</span>
  );
}

async function commit(
  alignments: readonly AlignmentSummary[],
  withDoubtful: boolean,
  memory?: string,
): Promise<void> {
  await flushChanges();
  const { units } = await api.alignment.commit({
    alignmentIds: alignments.map(({ id }) => id),
    withDoubtful,
    memory,
  });
  if (units === 0) return notify(t('There was no pair to commit.'));
  alignments.forEach(noteCommitted);
  notify(t('{units, plural, one {# pair is} other {# pairs are}} in the memory.', { units }), {
    label: t('Review the terms'),
    run: () => showScreen('review'),
  });
}

export function CommitDialog({
  alignments,
  onClose,
}: {
  alignments: readonly AlignmentSummary[];
  onClose: () => void;
}) {
  const [withDoubtful, setWithDoubtful] = useState(true);
  const [memory, setMemory] = useState<string>();
  const pairs = alignments.reduce((sum, alignment) => sum + alignment.pairs, 0);
  return (
    <Dialog
      title={t('Commit to the memory')}
      onClose={onClose}
      submit={{
        label: t('Commit'),
        disabled: pairs === 0,
        run: () => void commit(alignments, withDoubtful, memory),
      }}
    >
      <p>
        {t(
          '{pairs, plural, one {# pair goes} other {# pairs go}} into the memory, to be mined for terms and templates. Omitted text stays out.',
          { pairs },
        )}
      </p>
      <MemoryField value={memory} onChange={setMemory} />
      {alignments.some(({ committedRevision }) => committedRevision !== null) && (
        <p>{t('They replace what was committed before.')}</p>
      )}
      {alignments.some(({ doubtful }) => doubtful > 0) && (
        <label className="row">
          <input
            type="checkbox"
            checked={withDoubtful}
            onChange={(event) => setWithDoubtful(event.target.checked)}
          />
          {t('Include the doubtful pairs, marked as doubtful')}
        </label>
      )}
    </Dialog>
  );
}
