import { Columns2 } from 'lucide-react';
import { type DragEvent, useState } from 'react';
import { create } from 'zustand';
import { type AlignmentMethod, type SideName, SIDES } from '../../shared/alignment.ts';
import type { Message } from '../../shared/message.ts';
import { useCommands } from '../services/commands.ts';
import { say, t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { Button } from '../ui/Button.tsx';
import { Field, Select } from '../ui/Field.tsx';
import { SourceLangSelect } from '../ui/SourceLangSelect.tsx';
import { useFileDrop } from '../ui/useFileDrop.ts';
import { AlignmentList } from './AlignmentList.tsx';
import { DocumentPane, type Given } from './DocumentPane.tsx';
import { type AlignChoices, alignFiles, droppedFiles, fileOfText } from './documents.ts';
import { openAlignment, useAlign } from './store.ts';

const NOTHING: Given = { files: [], text: '' };

/** Kept while the user is on another screen. `skipped` is about the last job. */
const useStart = create<Record<SideName, Given> & { busy: boolean; skipped: Message[] }>(() => ({
  source: NOTHING,
  target: NOTHING,
  busy: false,
  skipped: [],
}));

const give = (side: SideName, change: Partial<Given>) =>
  useStart.setState((state) => ({ [side]: { ...state[side], ...change } }));

const filesOf = ({ files, text }: Given) => (files.length === 0 && text.trim() ? [fileOfText(text)] : files);

async function start(files: readonly File[], choices: AlignChoices): Promise<void> {
  useStart.setState({ busy: true, skipped: [] });
  const report = await alignFiles(files, choices).finally(() => useStart.setState({ busy: false }));
  if (!report) return;
  const { alignments, skipped } = report;
  useStart.setState({ skipped });
  if (alignments.length === 0) return;
  useStart.setState({ source: NOTHING, target: NOTHING });
  if (files.length === 2 && !useAlign.getState().summary) await openAlignment(alignments[0].id);
  else
    notify(
      t('{count, plural, one {# pair of documents was} other {# pairs of documents were}} aligned.', {
        count: alignments.length,
      }),
    );
}

export function AlignHome() {
  const state = useStart();
  const [choices, setChoices] = useState<AlignChoices>({ method: 'combined' });
  // It only shows the drag here: a drop is read below, where its folders can still be opened.
  const { dragging, dropProps } = useFileDrop(() => {});
  const files = SIDES.flatMap((side) => filesOf(state[side]));
  const align = {
    title: t('Align the documents'),
    keys: 'Ctrl+Enter',
    run: () => start(files, choices),
    disabled: files.length < 2 || state.busy,
  };
  useCommands([align]);

  async function takeDrop({ dataTransfer, target }: DragEvent): Promise<void> {
    const pane = (target as Element).closest<HTMLElement>('[data-side]')?.dataset.side as
      SideName | undefined;
    const cameTogether = dataTransfer.files.length === 2 && files.length === 0;
    const dropped = await droppedFiles(dataTransfer);
    if (cameTogether) await start(dropped, choices);
    else if (dropped.length > 0)
      give(pane ?? (filesOf(state.source).length > 0 ? 'target' : 'source'), { files: dropped });
  }

  const titles = { source: t('Chinese or Japanese'), target: t('English') };
  const methods: Record<AlignmentMethod, string> = {
    combined: t('Words, numbers and layout'),
    numerals: t('Numerals only: few pairs, but sure'),
    champollion: t('Champollion'),
    jiang: t('Champollion as Jiang et al. print it'),
  };

  return (
    <div
      className={dragging ? 'align-home dragging' : 'align-home'}
      {...dropProps}
      onDropCapture={(event) => void takeDrop(event)}
    >
      <div className="align-home-column">
        <header>
          <h1>{t('Align a patent with its translation')}</h1>
          <p className="muted">
            {t(
              'Drop two documents (text, Word, PDF, HTML or patent XML), or folders of them to be paired by file name. Check the doubtful rows, then commit the pairs to the memory.',
            )}
          </p>
        </header>
        <div className="align-panes">
          {SIDES.map((side) => (
            <div key={side} data-side={side}>
              <DocumentPane
                title={titles[side]}
                given={state[side]}
                onChange={(change) => give(side, change)}
              />
            </div>
          ))}
        </div>
        <div className="row align-choices">
          <Field label={t('Source language')}>
            <SourceLangSelect value={choices.lang} onChange={(lang) => setChoices({ ...choices, lang })} />
          </Field>
          <Field label={t('Pair sentences by')}>
            <Select
              value={choices.method}
              options={methods}
              onChange={(method) => setChoices({ ...choices, method })}
            />
          </Field>
          <span className="spacer" />
          <Button
            tone="primary"
            icon={Columns2}
            keys={align.keys}
            disabled={align.disabled}
            onClick={align.run}
          >
            {state.busy ? t('Aligning…') : align.title}
          </Button>
        </div>
        {state.skipped.length > 0 && (
          <div className="align-skipped" role="alert">
            <h2>
              {t('{count, plural, one {# file was} other {# files were}} not aligned', {
                count: state.skipped.length,
              })}
            </h2>
            <ul>
              {state.skipped.map((reason, i) => (
                <li key={i}>{say(reason)}</li>
              ))}
            </ul>
          </div>
        )}
        <AlignmentList />
      </div>
    </div>
  );
}
