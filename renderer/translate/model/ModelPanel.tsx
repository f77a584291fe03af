import { RefreshCw, TextCursorInput } from 'lucide-react';
import { useEffect } from 'react';
import type { ModelDraft, ModelProgress } from '../../../shared/model-server.ts';
import { useModelSetup } from '../../model/setup.ts';
import { useCommands } from '../../services/commands.ts';
import { say, t } from '../../services/i18n.ts';
import { keyed, keysFor } from '../../services/keyed-commands.ts';
import { notify } from '../../services/notices.ts';
import { IconButton, Keys } from '../../ui/Button.tsx';
import { marked, MarkedText } from '../../ui/MarkedText.tsx';
import { segmentEditor } from '../editor/segment-editor.ts';
import { useActiveSegment } from '../state/store.ts';
import { adopt, useModelDraft, useRewrite, wantsDraft } from './model-draft.ts';

const insert = ({ target }: ModelDraft) => segmentEditor().replace(target, { kind: 'model', score: 0 });

function DraftCard({ draft }: { draft: ModelDraft }) {
  const spans = draft.flags.flatMap(({ target }) => target ?? []);
  return (
    <button className="match" onClick={() => insert(draft)}>
      <span className="match-target" lang="en">
        <MarkedText text={draft.target} marks={marked(spans, 'model-flagged')} />
      </span>
      {draft.flags.map(({ message, severity }, i) => (
        <span key={i} className={`model-note ${severity}`}>
          ⚠ {say(message)}
        </span>
      ))}
      {draft.mends.some(({ from, to }) => from.trim() !== to.trim()) && (
        <span className="model-note">
          {t('Mended: {changes}', {
            changes: draft.mends
              .filter(({ from, to }) => from.trim() !== to.trim())
              .map(({ from, to }) => `${from} → ${to}`)
              .join(' · '),
          })}
        </span>
      )}
    </button>
  );
}

function Progress({ progress, isWanted }: { progress?: ModelProgress; isWanted: boolean }) {
  if (progress?.state === 'done') return <DraftCard draft={progress.draft} />;
  if (progress?.state === 'failed')
    return (
      <p role="status" className="side-note model-outcome failed">
        {say(progress.failure)}
      </p>
    );
  if (!isWanted) return <p className="side-note">{t('This segment needs no draft.')}</p>;
  if (!progress?.text)
    return (
      <p className="side-note">
        {progress?.isThinking ? t('The model is reasoning…') : t('Waiting for the server…')}
      </p>
    );
  return (
    <div className="match muted" aria-busy>
      <span className="match-target" lang="en">
        {progress.text}
      </span>
      <span className="model-note">{t('Being written, and not yet checked…')}</span>
    </div>
  );
}

function Panel({ model }: { model: string }) {
  const segment = useActiveSegment();
  const progress = useModelDraft(segment);
  const rewrite = useRewrite((state) => state.rewrite);

  useEffect(() => {
    if (!rewrite) return;
    if (rewrite.segmentId !== segment.id) return useRewrite.setState({ rewrite: undefined });
    if (progress?.state !== 'done') return;
    adopt(segment, progress);
    if (rewrite.over === segment.target) insert(progress.draft);
  }, [rewrite, segment, progress]);

  const askAnew = (typed: string, over?: string) =>
    useRewrite.setState({ rewrite: { segmentId: segment.id, id: crypto.randomUUID(), typed, over } });
  const rewriteRest = {
    ...keyed('rewriteRest', () => {
      const { text, selection, editor } = segmentEditor();
      askAnew(text.slice(0, selection.start), text);
      editor.focus();
    }),
    disabled: segment.locked,
  };
  const askAgain = { title: t('Ask the model again'), disabled: segment.locked, run: () => askAnew('') };
  useCommands([
    keyed('insertModel', () =>
      progress?.state === 'done' ? insert(progress.draft) : notify(t('The model’s draft is not ready.')),
    ),
    rewriteRest,
    askAgain,
  ]);

  return (
    <section className="model-panel" aria-label={t('The model’s draft')}>
      <div className="panel-title row">
        <h2 className="nowrap">{t('Model')}</h2>
        <span className="model-name truncate spacer" title={model}>
          {model}
        </span>
        <Keys keys={keysFor('insertModel')} />
        <IconButton
          icon={TextCursorInput}
          label={rewriteRest.title}
          keys={rewriteRest.keys}
          disabled={segment.locked}
          onClick={() => rewriteRest.run()}
        />
        <IconButton
          icon={RefreshCw}
          label={askAgain.title}
          disabled={segment.locked}
          onClick={askAgain.run}
        />
      </div>
      <div className="side-scroll" tabIndex={0}>
        <Progress progress={progress} isWanted={wantsDraft(segment) || rewrite !== undefined} />
      </div>
    </section>
  );
}

/** There only while a model is switched on. */
export function ModelPanel() {
  const setup = useModelSetup();
  return setup?.enabled ? <Panel model={setup.model} /> : null;
}
