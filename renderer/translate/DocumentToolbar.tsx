import { ArrowLeft, Check, Copy, ListFilter, Merge, Split, Tag } from 'lucide-react';
import { findTags } from '../../shared/markup.ts';
import { api } from '../services/api.ts';
import { type Command, useCommands } from '../services/commands.ts';
import { undoLatest } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { asButton, keyed } from '../services/keyed-commands.ts';
import { notify } from '../services/notices.ts';
import { stepTextSize } from '../services/settings.ts';
import { copyEnglish } from './document-files/copy-english.ts';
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
import { closeFilterBar, openFilterBar, useFilter } from './filter/use-filter.ts';
import { openFindBar } from './find/FindBar.tsx';
import { GoToDialog } from './find/GoToDialog.tsx';
import { changeSelected, mergeSelected } from './grid/SelectionBar.tsx';
import { revisionTools } from './revision/commands.ts';
import { SplitDialog } from './SplitDialog.tsx';
import { closeDialog, showDialog, useDialog } from './editor/dialogs.ts';
import { changeMany, updateRepeats } from './state/bulk.ts';
import { changeDocument, changeDocumentUndoably, closeDocument } from './state/document.ts';
import { confirmActiveSegment, goToNextUnconfirmed } from './state/editing.ts';
import { selectedSegments, useSelection } from './state/selection.ts';
import { getActiveSegment, moveBy, useActiveSegment, useDocument, useTranslate } from './state/store.ts';

/** With rows selected, a command is for them. */
const orSelected = (forSelected: () => unknown, forActive: () => unknown) => () =>
  useSelection.getState().ids.size > 0 ? forSelected() : forActive();

function toggleLock(): Promise<void> {
  const selected = selectedSegments();
  if (selected.length > 0) return changeSelected(selected.every(({ locked }) => locked) ? 'unlock' : 'lock');
  const { id, locked } = getActiveSegment()!;
  return changeMany([id], locked ? 'unlock' : 'lock');
}

const goToPanels = () => document.querySelector<HTMLElement>('.side-panel button')?.focus();

export function DocumentToolbar() {
  const document = useDocument();
  const segment = useActiveSegment();
  const total = useTranslate(({ segments }) => segments.length);
  const confirmed = useTranslate(({ segments }) => segments.filter((each) => each.confirmed).length);
  const isFiltering = useFilter(({ opened }) => opened > 0);
  const dialog = useDialog(({ name }) => name);

  const splitAt = (offset: number) =>
    changeDocumentUndoably(() => api.documents.split({ segmentId: segment.id, offset }));
  function startSplit() {
    const offset = useTranslate.getState().sourceSelection?.start;
    return offset ? splitAt(offset) : showDialog('split');
  }

  const segmentId = segment.id;
  const back = keyed('allDocuments', closeDocument);
  const confirm = keyed(
    'confirm',
    orSelected(() => changeSelected('confirm'), confirmActiveSegment),
  );
  const split = keyed('split', startSplit);
  const merge = keyed(
    'merge',
    orSelected(mergeSelected, () => changeDocumentUndoably(() => api.documents.mergeWithNext({ segmentId }))),
  );
  const copySource = keyed(
    'copySource',
    orSelected(
      () => changeSelected('copy-source'),
      () => segmentEditor().replace(segment.source.trim()),
    ),
  );
  const hasTags = findTags(segment.source).length > 0;
  const insertTag = {
    ...keyed(
      'insertTag',
      () => segmentEditor().insertTag(segment.source) || notify(t('The English has all the tags.')),
    ),
    disabled: !hasTags,
  };
  const filter = keyed('filter', openFilterBar);
  const tools: Command[] = [
    keyed('find', openFindBar),
    keyed('goTo', () => showDialog('go-to')),
    drawingsCommand(),
    keyed('splitIntoClauses', () =>
      changeDocumentUndoably(() => api.editing.splitIntoClauses({ segmentId })),
    ),
    keyed('lock', toggleLock),
    keyed('changeCase', () => segmentEditor().changeCase()),
    ...revisionTools(),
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
    filter,
    keyed(
      'clear',
      orSelected(
        () => changeSelected('clear'),
        () => segmentEditor().replace(''),
      ),
    ),
    keyed('updateRepeats', () => updateRepeats(segmentId)),
    keyed('nextUnconfirmed', goToNextUnconfirmed),
    keyed('next', () => moveBy(1)),
    keyed('previous', () => moveBy(-1)),
    keyed('toEnglish', () => segmentEditor().editor.focus()),
    keyed('toPanels', goToPanels),
    keyed('undoStep', () => undoLatest(['terms', 'documents'])),
    keyed('largerText', () => stepTextSize(1)),
    keyed('smallerText', () => stepTextSize(-1)),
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
      <IconButton
        icon={ListFilter}
        {...asButton(filter)}
        aria-pressed={isFiltering}
        onClick={isFiltering ? closeFilterBar : openFilterBar}
      />
      {hasTags && <IconButton icon={Tag} {...asButton(insertTag)} />}
      <IconButton icon={Split} {...asButton(split)} />
      <IconButton icon={Merge} {...asButton(merge)} />
      <IconButton icon={Copy} {...asButton(copySource)} />
      <Button icon={Check} keys={confirm.keys} onClick={() => confirm.run()}>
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
