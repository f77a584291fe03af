import { ArrowLeft, ArrowRight, Check, Pencil, SkipForward, X } from 'lucide-react';
import { type KeyboardEvent, useRef } from 'react';
import type { Side } from '../../shared/memory.ts';
import { msg } from '../../shared/message.ts';
import type { Candidate } from '../../shared/review.ts';
import { useCommands } from '../services/commands.ts';
import { say, t } from '../services/i18n.ts';
import { Button, IconButton, Keys } from '../ui/Button.tsx';
import { decideAndAdvance } from './decide.ts';
import { focusQueue } from './QueueList.tsx';
import type { Correction } from './useCorrection.ts';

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

interface PairEditorProps {
  pair: Candidate;
  correction: Correction;
  /** The sentence in which the ends move has come. */
  canMove: boolean;
  total: number;
  onSkip: () => void;
}

export function PairEditor({ pair, correction, canMove, total, onSkip }: PairEditorProps) {
  const { terms, isChanged, rejectsOriginal } = correction;
  const english = useRef<HTMLInputElement>(null);
  const original = { source: pair.source, target: pair.target };
  const isComplete = Boolean(terms.source.trim() && terms.target.trim());

  function decide(decision: Omit<Parameters<typeof decideAndAdvance>[0], 'lang'>): void {
    focusQueue();
    decideAndAdvance({ lang: pair.lang, ...decision }, total);
  }
  const accept = () =>
    decide({ ...terms, status: 'approved', corrects: isChanged && rejectsOriginal ? original : undefined });
  const reject = () => decide({ ...original, status: 'rejected' });
  const edit = () => english.current?.select();
  const moves = MOVES.map(([side, edge, step, title], i) => ({
    side,
    edge,
    step,
    title: say(title),
    keys: String(i + 1),
    disabled: !canMove,
    run: () => correction.move(side, edge, step),
  }));

  useCommands([
    { title: t('Accept the pair'), keys: 'A', run: accept, disabled: !isComplete },
    { title: t('Reject the pair'), keys: 'R', run: reject },
    { title: t('Skip the pair'), keys: 'S', run: onSkip },
    { title: t('Edit the pair'), keys: 'E', run: edit },
    { title: t('Discard the correction'), keys: 'Escape', run: correction.discard, disabled: !isChanged },
    ...moves,
  ]);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter' && isComplete) accept();
    if (key !== 'Escape') return;
    correction.discard();
    focusQueue();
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
      {(['source', 'target'] as const).map((side) => (
        <div key={side} className="review-side">
          {moveButtons(side, 'start')}
          <input
            ref={side === 'target' ? english : undefined}
            lang={side === 'target' ? 'en' : pair.displayLang}
            aria-label={side === 'target' ? t('English') : t('Source term')}
            maxLength={500}
            value={terms[side]}
            onChange={({ target }) => correction.type(side, target.value)}
            onKeyDown={onKeyDown}
          />
          {moveButtons(side, 'end')}
        </div>
      ))}
      {isChanged && (
        <label className="row">
          <input
            type="checkbox"
            checked={rejectsOriginal}
            onChange={({ target }) => correction.setRejectsOriginal(target.checked)}
          />
          <span lang={pair.displayLang}>{t('Also reject {source} → {target}', original)}</span>
        </label>
      )}
      <div className="row review-actions">
        <Button tone="primary" icon={Check} disabled={!isComplete} onClick={accept}>
          {t('Accept')} <Keys keys="A" />
        </Button>
        <Button icon={X} onClick={reject}>
          {t('Reject')} <Keys keys="R" />
        </Button>
        <Button icon={SkipForward} onClick={onSkip}>
          {t('Skip')} <Keys keys="S" />
        </Button>
        <Button icon={Pencil} onClick={edit}>
          {t('Edit')} <Keys keys="E" />
        </Button>
      </div>
    </div>
  );
}
