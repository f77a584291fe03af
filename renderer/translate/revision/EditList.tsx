import { Check, X } from 'lucide-react';
import { type KeyboardEvent, useRef } from 'react';
import { isStraightforward, type ReturnedEdit } from '../../../shared/revision.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Differences } from '../../ui/Differences.tsx';
import { changeDocumentUndoably } from '../state/document.ts';
import { activate, useActiveSegment, useDocument, useTranslate } from '../state/store.ts';
import { useEdits, useRefetchOn, useSegmentNumber } from './state.ts';
import { pickTable } from './take-back.ts';

type Decision = 'accepted' | 'refused';
const DECISION_KEYS: Record<string, Decision | undefined> = { a: 'accepted', r: 'refused' };

function EditRow({ edit, decide }: { edit: ReturnedEdit; decide: (decision: Decision) => Promise<void> }) {
  const { changes, author, conflicts, locked } = edit;
  const number = useSegmentNumber(changes[0].segmentId);
  const activeId = useActiveSegment().id;
  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { nextElementSibling: next, previousElementSibling: previous } = event.currentTarget;
    const decision = DECISION_KEYS[event.key.toLowerCase()];
    if (!decision && !['ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    const neighbour = event.key === 'ArrowUp' ? previous : decision ? (next ?? previous) : next;
    neighbour?.querySelector('button')?.click();
    neighbour?.querySelector('button')?.focus();
    if (decision) void decide(decision);
  }
  const button = useRef<HTMLButtonElement>(null);
  function show() {
    activate(number - 1);
    // The grid takes the focus when its active row changes.
    requestAnimationFrame(() => button.current?.focus());
  }
  return (
    <li
      className="revision-item"
      aria-current={changes.some(({ segmentId }) => segmentId === activeId)}
      onKeyDown={onKeyDown}
    >
      <button ref={button} className="finding spacer" onClick={show}>
        <span className="finding-segment">{number}</span>
        <span className="revision-changes">
          {changes.map(({ segmentId, from, to }) => (
            <Differences key={segmentId} from={from} to={to} lang="en" />
          ))}
        </span>
      </button>
      {conflicts && (
        <span
          className="badge danger nowrap"
          title={t('You have changed the same words since. Accepting gives the row the reviser’s wording.')}
        >
          {t('Changed here too')}
        </span>
      )}
      {locked && <span className="badge nowrap">{t('Locked')}</span>}
      <span className="revision-by">{author}</span>
      <IconButton icon={Check} label={t('Accept the edit')} keys="A" onClick={() => decide('accepted')} />
      <IconButton icon={X} label={t('Refuse the edit')} keys="R" onClick={() => decide('refused')} />
    </li>
  );
}

export function EditList() {
  const { id: documentId } = useDocument();
  const { data: edits = [], refetch } = useEdits();
  useRefetchOn(
    useTranslate(({ segments }) => segments),
    refetch,
  );
  const plain = edits.filter(isStraightforward);
  async function decide(chosen: readonly ReturnedEdit[], decision: Decision) {
    await changeDocumentUndoably(() =>
      api.revision.decide({ documentId, editIds: chosen.map(({ id }) => id), decision }),
    );
    if (decision === 'refused') return;
    const changes = chosen.flatMap((edit) => edit.changes);
    // Many are learned as a job, which shows its progress.
    if (changes.length === 1) await api.documents.learnLong({ segmentId: changes[0].segmentId });
    else if (await api.upkeep.hasLeftovers()) void api.upkeep.finishLeftovers();
  }
  return (
    <>
      <div className="dock-scroll">
        {edits.length === 0 && (
          <p className="side-note">
            {t(
              'No edits are waiting. Export the bilingual Word table for a reviser, and drop it on this window when it comes back.',
            )}
          </p>
        )}
        <ul aria-label={t('Returned edits')}>
          {edits.map((edit) => (
            <EditRow key={edit.id} edit={edit} decide={(decision) => decide([edit], decision)} />
          ))}
        </ul>
      </div>
      <div className="dock-foot row">
        <Button tone="quiet" onClick={pickTable}>
          {t('Bring back a bilingual table')}
        </Button>
        <span className="spacer" />
        <Button tone="quiet" disabled={plain.length === 0} onClick={() => decide(plain, 'accepted')}>
          {plain.length === edits.length ? t('Accept all edits') : t('Accept the unmarked edits')}
        </Button>
        <Button tone="quiet" disabled={edits.length === 0} onClick={() => decide(edits, 'refused')}>
          {t('Refuse all edits')}
        </Button>
      </div>
    </>
  );
}
