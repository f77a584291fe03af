import { ArrowLeft, Check, Copy, Merge, Split } from 'lucide-react';
import { useState } from 'react';
import { englishText } from '../../shared/english-text.ts';
import { api } from '../app/api.ts';
import { type Command, useCommands } from '../app/commands.ts';
import { undoLatest } from '../app/history.ts';
import { t } from '../app/i18n.ts';
import { notify } from '../app/notices.ts';
import { exportChoices } from '../document-files/export-choices.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Menu } from '../ui/Menu.tsx';
import { DocumentDialog } from './documents/DocumentDialog.tsx';
import { segmentEditor } from './editor/segment-editor.ts';
import { SplitDialog } from './SplitDialog.tsx';
import { changeDocumentUndoably, closeDocument } from './state/document.ts';
import { confirmActiveSegment } from './state/editing.ts';
import { saves } from './state/saving.ts';
import { moveBy, useActiveSegment, useDocument, useTranslate } from './state/store.ts';

export async function copyEnglish(): Promise<void> {
  await navigator.clipboard.writeText(englishText(useTranslate.getState().segments));
  notify(t('The English is on the clipboard.'));
}

const asButton = ({ title, keys, run }: Command) => ({ label: title, keys, onClick: () => run() });

export function DocumentToolbar() {
  const document = useDocument();
  const segment = useActiveSegment();
  const total = useTranslate(({ segments }) => segments.length);
  const confirmed = useTranslate(({ segments }) => segments.filter((each) => each.confirmed).length);
  const [dialog, setDialog] = useState<'split' | 'details'>();
  const close = () => setDialog(undefined);

  const splitAt = (offset: number) =>
    changeDocumentUndoably(() => api.documents.split({ segmentId: segment.id, offset }));
  function startSplit() {
    const offset = useTranslate.getState().sourceSelection?.start;
    return offset ? splitAt(offset) : setDialog('split');
  }

  const back = { title: t('All documents'), keys: 'Alt+Home', run: closeDocument };
  const confirm = { title: t('Confirm and go on'), keys: 'Ctrl+Enter', run: confirmActiveSegment };
  const split = { title: t('Split the segment'), keys: 'Alt+Shift+T', run: startSplit };
  const merge = {
    title: t('Merge with the next segment'),
    keys: 'Ctrl+J',
    run: () => changeDocumentUndoably(() => api.documents.mergeWithNext({ segmentId: segment.id })),
  };
  const copySource = {
    title: t('Copy the source to the English'),
    keys: 'Ctrl+Shift+S',
    run: () => segmentEditor().replace(segment.source.trim()),
  };
  const exports: Command[] = [
    { title: t('Copy the English'), run: copyEnglish },
    ...exportChoices(document).map((choice) => ({
      ...choice,
      run: () => saves.flush().then(() => choice.run()),
    })),
  ];

  useCommands([
    confirm,
    split,
    merge,
    copySource,
    { title: t('Next segment'), keys: 'Alt+ArrowDown', run: () => moveBy(1) },
    { title: t('Previous segment'), keys: 'Alt+ArrowUp', run: () => moveBy(-1) },
    { title: t('Go to the English'), keys: 'F6', run: () => segmentEditor().editor.focus() },
    {
      title: t('Undo the last decision, split or merge'),
      keys: 'Ctrl+Alt+Z',
      run: () => undoLatest(['terms', 'documents']),
    },
    { title: t('Rename or set the domain'), run: () => setDialog('details') },
    ...exports,
    back,
  ]);

  return (
    <header className="toolbar">
      <IconButton icon={ArrowLeft} {...asButton(back)} />
      <h1 className="document-name">
        <button
          className="truncate"
          lang={document.displayLang}
          title={t('Rename or set the domain')}
          onClick={() => setDialog('details')}
        >
          {document.name}
        </button>
      </h1>
      {document.domain && <span className="badge">{document.domain}</span>}
      <span className="spacer" />
      <span className="muted nowrap">{t('{confirmed}/{total} confirmed', { confirmed, total })}</span>
      <IconButton icon={Split} {...asButton(split)} />
      <IconButton icon={Merge} {...asButton(merge)} />
      <IconButton icon={Copy} {...asButton(copySource)} />
      <Button icon={Check} keys={confirm.keys} onClick={confirm.run}>
        {t('Confirm')}
      </Button>
      <Menu label={t('Export')} items={exports} />
      {dialog === 'split' && <SplitDialog segment={segment} split={splitAt} onClose={close} />}
      {dialog === 'details' && <DocumentDialog document={document} onClose={close} />}
    </header>
  );
}
