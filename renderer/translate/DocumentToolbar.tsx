import { ArrowLeft, Check, Copy, Merge, Split, Tag } from 'lucide-react';
import { englishText } from '../../shared/english-text.ts';
import { findTags } from '../../shared/markup.ts';
import { api } from '../services/api.ts';
import { type Command, useCommands } from '../services/commands.ts';
import { undoLatest } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { exportChoices } from './document-files/export-choices.ts';
import { AnalysisDialog } from '../memory/AnalysisDialog.tsx';
import { PretranslateDialog } from '../memory/PretranslateDialog.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { Menu } from '../ui/Menu.tsx';
import { CheckSettingsDialog } from './checks/CheckSettingsDialog.tsx';
import { ExportCheck, exportAfterChecks } from './checks/ExportCheck.tsx';
import { WordCount } from './checks/WordCount.tsx';
import { DocumentDialog } from './documents/DocumentDialog.tsx';
import { drawingsCommand } from './drawings/pane.ts';
import { segmentEditor } from './editor/segment-editor.ts';
import { openFindBar } from './find/FindBar.tsx';
import { GoToDialog } from './find/GoToDialog.tsx';
import { SplitDialog } from './SplitDialog.tsx';
import { closeDialog, showDialog, useDialog } from './editor/dialogs.ts';
import { changeDocument, changeDocumentUndoably, closeDocument } from './state/document.ts';
import { confirmActiveSegment, goToNextUnconfirmed } from './state/editing.ts';
import { moveBy, useActiveSegment, useDocument, useTranslate } from './state/store.ts';

export async function copyEnglish(): Promise<void> {
  await navigator.clipboard.writeText(englishText(useTranslate.getState().segments));
  notify(t('The English is on the clipboard.'));
}

const asButton = (command: Command) => ({
  label: command.title,
  keys: command.keys,
  onClick: () => command.run(),
});

export function DocumentToolbar() {
  const document = useDocument();
  const segment = useActiveSegment();
  const total = useTranslate(({ segments }) => segments.length);
  const confirmed = useTranslate(({ segments }) => segments.filter((each) => each.confirmed).length);
  const dialog = useDialog(({ name }) => name);

  const splitAt = (offset: number) =>
    changeDocumentUndoably(() => api.documents.split({ segmentId: segment.id, offset }));
  function startSplit() {
    const offset = useTranslate.getState().sourceSelection?.start;
    return offset ? splitAt(offset) : showDialog('split');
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
  const hasTags = findTags(segment.source).length > 0;
  const insertTag = {
    title: t('Insert the next tag'),
    keys: 'F9',
    disabled: !hasTags,
    run: () => segmentEditor().insertTag(segment.source) || notify(t('The English has all the tags.')),
  };
  const tools: Command[] = [
    { title: t('Find and replace'), keys: ['Ctrl+F', 'Ctrl+H'], run: openFindBar },
    { title: t('Go to a segment'), keys: 'Ctrl+G', run: () => showDialog('go-to') },
    drawingsCommand(),
    { title: t('Pre-translate'), run: () => showDialog('pretranslate') },
    { title: t('Analysis for quoting'), run: () => showDialog('analysis') },
    { title: t('Check settings'), run: () => showDialog('check-settings') },
    { title: t('Name, client, due date and domain'), run: () => showDialog('details') },
  ];
  const exports = [{ title: t('Copy the English'), run: copyEnglish }, ...exportChoices(document)].map(
    (choice): Command => ({ ...choice, run: () => exportAfterChecks(document.id, () => choice.run()) }),
  );

  useCommands([
    confirm,
    split,
    merge,
    copySource,
    insertTag,
    { title: t('Next unconfirmed segment'), keys: 'Alt+Shift+ArrowDown', run: goToNextUnconfirmed },
    { title: t('Next segment'), keys: 'Alt+ArrowDown', run: () => moveBy(1) },
    { title: t('Previous segment'), keys: 'Alt+ArrowUp', run: () => moveBy(-1) },
    { title: t('Go to the English'), keys: 'F6', run: () => segmentEditor().editor.focus() },
    {
      title: t('Undo the last decision, split or merge'),
      keys: 'Ctrl+Alt+Z',
      run: () => undoLatest(['terms', 'documents']),
    },
    ...tools,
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
          title={t('Name, client, due date and domain')}
          onClick={() => showDialog('details')}
        >
          {document.name}
        </button>
      </h1>
      {document.client && <span className="badge truncate">{document.client}</span>}
      {document.domain && <span className="badge">{document.domain}</span>}
      <span className="spacer" />
      <span className="muted nowrap">{t('{confirmed}/{total} confirmed', { confirmed, total })}</span>
      <WordCount />
      {hasTags && <IconButton icon={Tag} {...asButton(insertTag)} />}
      <IconButton icon={Split} {...asButton(split)} />
      <IconButton icon={Merge} {...asButton(merge)} />
      <IconButton icon={Copy} {...asButton(copySource)} />
      <Button icon={Check} keys={confirm.keys} onClick={confirm.run}>
        {t('Confirm')}
      </Button>
      <Menu label={t('Tools')} items={tools} />
      <Menu label={t('Export')} items={exports} />
      <ExportCheck />
      {dialog === 'go-to' && <GoToDialog onClose={closeDialog} />}
      {dialog === 'check-settings' && (
        <CheckSettingsDialog clientId={document.clientId} onClose={closeDialog} />
      )}
      {dialog === 'analysis' && <AnalysisDialog documentId={document.id} onClose={closeDialog} />}
      {dialog === 'pretranslate' && (
        <PretranslateDialog documentId={document.id} around={changeDocument} onClose={closeDialog} />
      )}
      {dialog === 'split' && <SplitDialog segment={segment} split={splitAt} onClose={closeDialog} />}
      {dialog === 'details' && <DocumentDialog document={document} onClose={closeDialog} />}
    </header>
  );
}
