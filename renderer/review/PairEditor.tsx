import { ArrowLeft, ArrowRight, Check, Pencil, SkipForward, X } from 'lucide-react';
import { type KeyboardEvent, useId, useRef } from 'react';
import type { Side } from '../../shared/memory.ts';
import { msg } from '../../shared/message.ts';
import { type Candidate, LONGEST_REASON } from '../../shared/review.ts';
import { useCommands } from '../services/commands.ts';
import { say, t } from '../services/i18n.ts';
import { Button, IconButton, Keys } from '../ui/Button.tsx';
import { correctionOf, moveEnd, typeTerm } from './correction.ts';
import { decide, skip } from './decide.ts';
import { inOrder } from './in-order.ts';
import { focusQueue } from './QueueList.tsx';
import { changeDraft, clearSelection, useQueueState } from './queue-state.ts';

/** In the order of the keys 1 to 8, which is that of the buttons. */
const MOVES = [
  ['source', 'start', -1, msg('Start the source term a word earlier')],
  ['source', 'start', 1, msg('Start the source term a word later')],
  ['source', 'end', -1, msg('End the source term a word earlier')],
  ['source', 'end', 1, msg('End the source term a word later')],
  ['target', 'start', -1, msg('Start the English a word earlier')],
  ['target', 'start', 1, msg('Start the English a word later')],
  ['target', 'end', -1, msg('End the English a word earlier')],
  ['target', 'end', 1, msg('End the English a word later')],
] as const;

const USUAL_REASONS = [
  msg('Not a term'),
  msg('Cut in the wrong place'),
  msg('Wrong meaning'),
  msg('House style'),
];
const NO_PAIR = { source: '', target: '' };

const discardCorrection = () => changeDraft({ changes: {} });

function decideFromQueue(...decision: Parameters<typeof decide>): void {
  focusQueue();
  decide(...decision);
}

/** It stays while the next pair loads, so that its keys are never missed. */
export function PairEditor({ pair }: { pair: Candidate | undefined }) {
  const { draft, selected } = useQueueState();
  const { source, target } = pair ?? NO_PAIR;
  const { terms, isChanged, isComplete, rejectsOriginal } = correctionOf({ source, target }, draft);
  const [english, reason] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const reasons = useId();
  const isSelecting = selected.size > 0;

  const accept = () => decideFromQueue('approved');
  const reject = () => decideFromQueue('rejected');
  function edit(): void {
    // At once, so that the letters typed next are not taken for commands.
    english.current?.focus();
    inOrder(() => english.current?.select());
  }
  const moves = MOVES.map(([side, edge, step, title], i) => ({
    side,
    edge,
    step,
    title: say(title),
    keys: String(i + 1),
    disabled: isSelecting,
    run: () => moveEnd(side, edge, step),
  }));

  useCommands([
    { title: t('Accept the pair'), keys: 'A', run: accept },
    { title: t('Reject the pair'), keys: 'R', run: reject },
    {
      title: t('Accept the pair and its family'),
      keys: 'Shift+A',
      run: () => decideFromQueue('approved', { family: true }),
    },
    {
      title: t('Reject the pair and its family'),
      keys: 'Shift+R',
      run: () => decideFromQueue('rejected', { family: true }),
    },
    { title: t('Skip the pair'), keys: 'S', run: skip },
    { title: t('Edit the pair'), keys: 'E', run: edit, disabled: isSelecting },
    { title: t('Give a reason'), keys: 'W', run: () => reason.current?.select() },
    isSelecting
      ? { title: t('Clear the selection'), keys: 'Escape', run: () => inOrder(clearSelection) }
      : { title: t('Discard the correction'), keys: 'Escape', run: () => inOrder(discardCorrection) },
    ...moves,
  ]);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter' && isComplete) accept();
    if (key !== 'Escape') return;
    discardCorrection();
    focusQueue();
  }

  function onReasonKey({ key }: KeyboardEvent): void {
    if (key === 'Escape') changeDraft({ reason: '' });
    if (key === 'Escape' || key === 'Enter') focusQueue();
  }

  const moveButtons = (side: Side, edge: 'start' | 'end') =>
    moves
      .filter((move) => move.side === side && move.edge === edge)
      .map(({ title, keys, step, run, disabled }) => (
        <IconButton
          key={keys}
          className="review-move"
          icon={step < 0 ? ArrowLeft : ArrowRight}
          label={title}
          keys={keys}
          disabled={disabled}
          onClick={run}
        >
          {keys}
        </IconButton>
      ));

  return (
    <div className="review-editor">
      {isSelecting && (
        <div className="row" role="status">
          <strong className="spacer">
            {t('{count, plural, one {# pair} other {# pairs}} selected', { count: selected.size })}
          </strong>
          <Button tone="quiet" onClick={clearSelection}>
            {t('Clear the selection')} <Keys keys="Escape" />
          </Button>
        </div>
      )}
      {(isSelecting ? [] : (['source', 'target'] as const)).map((side) => (
        <div key={side} className="review-side">
          {moveButtons(side, 'start')}
          <input
            ref={side === 'target' ? english : undefined}
            lang={side === 'target' ? 'en' : pair?.displayLang}
            aria-label={side === 'target' ? t('English') : t('Source term')}
            maxLength={500}
            readOnly={!pair}
            value={terms[side]}
            onChange={({ target }) => typeTerm(side, target.value)}
            onKeyDown={onKeyDown}
          />
          {moveButtons(side, 'end')}
        </div>
      ))}
      {isChanged && !isSelecting && (
        <label className="row">
          <input
            type="checkbox"
            checked={rejectsOriginal}
            onChange={({ target }) => changeDraft({ rejectsOriginal: target.checked })}
          />
          <span lang={pair?.displayLang}>{t('Also reject {source} → {target}', { source, target })}</span>
        </label>
      )}
      <div className="row">
        <input
          ref={reason}
          className="spacer"
          list={reasons}
          aria-label={t('Reason')}
          placeholder={t('Reason, if you want to leave one')}
          maxLength={LONGEST_REASON}
          value={draft.reason}
          onChange={({ target }) => changeDraft({ reason: target.value })}
          onKeyDown={onReasonKey}
        />
        <Keys keys="W" />
        <datalist id={reasons}>
          {USUAL_REASONS.map(say).map((usual) => (
            <option key={usual} value={usual} />
          ))}
        </datalist>
      </div>
      <div className="row review-actions">
        <Button tone="primary" icon={Check} disabled={isChanged && !isComplete} onClick={accept}>
          {t('Accept')} <Keys keys="A" />
        </Button>
        <Button icon={X} onClick={reject}>
          {t('Reject')} <Keys keys="R" />
        </Button>
        <Button icon={SkipForward} onClick={skip}>
          {t('Skip')} <Keys keys="S" />
        </Button>
        <Button icon={Pencil} disabled={isSelecting} onClick={edit}>
          {t('Edit')} <Keys keys="E" />
        </Button>
      </div>
    </div>
  );
}
