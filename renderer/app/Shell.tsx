import {
  Archive,
  BookOpen,
  Columns2,
  Command,
  Database,
  History,
  Languages,
  ListChecks,
  type LucideIcon,
  Settings,
} from 'lucide-react';
import { type ComponentType, lazy, Suspense, useState } from 'react';
import { ACTION_SCOPES } from '../../shared/history.ts';
import { type Message, msg } from '../../shared/message.ts';
import { isDocumentFile, openDocumentFiles } from '../translate/document-files/open-files.ts';
import { DocumentFileDialogs } from '../translate/document-files/DocumentFileDialogs.tsx';
import { ExchangeDialogs } from '../exchange/ExchangeDialogs.tsx';
import { importFiles } from '../exchange/import-files.ts';
import { TranslateScreen } from '../translate/TranslateScreen.tsx';
import { IconButton } from '../ui/Button.tsx';
import { ConfirmationDialog } from '../ui/confirm.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { useFileDrop } from '../ui/useFileDrop.ts';
import { BackupsDialog } from './BackupsDialog.tsx';
import { CommandPalette } from './CommandPalette.tsx';
import { describeKeys, useCommands } from '../services/commands.ts';
import { HistoryList } from '../ui/HistoryList.tsx';
import { say, t } from '../services/i18n.ts';
import { type ScreenId, showScreen, useNavigation } from '../services/navigation.ts';
import { keyed, keysFor } from '../services/keyed-commands.ts';
import { KeysDialog } from './KeysDialog.tsx';
import { ScreenBoundary } from './ScreenBoundary.tsx';
import { useSettings } from '../services/settings.ts';
import { SettingsDialog } from './SettingsDialog.tsx';
import { StatusBar } from './StatusBar.tsx';
import './shell.css';

const SCREENS: { id: ScreenId; name: Message; icon: LucideIcon; View: ComponentType }[] = [
  { id: 'translate', name: msg('Translate'), icon: Languages, View: TranslateScreen },
  {
    id: 'align',
    name: msg('Align'),
    icon: Columns2,
    View: lazy(async () => ({ default: (await import('../align/AlignScreen.tsx')).AlignScreen })),
  },
  {
    id: 'review',
    name: msg('Review'),
    icon: ListChecks,
    View: lazy(async () => ({ default: (await import('../review/ReviewScreen.tsx')).ReviewScreen })),
  },
  {
    id: 'lexicon',
    name: msg('Lexicon'),
    icon: BookOpen,
    View: lazy(async () => ({ default: (await import('../lexicon/LexiconScreen.tsx')).LexiconScreen })),
  },
  {
    id: 'memory',
    name: msg('Memory'),
    icon: Database,
    View: lazy(async () => ({ default: (await import('../memory/MemoryScreen.tsx')).MemoryScreen })),
  },
];

const screenKeys = (index: number) => `Alt+${index + 1}`;

async function takeDroppedFiles(files: File[]): Promise<void> {
  const isDocument = await Promise.all(files.map(async (file) => isDocumentFile(file)));
  await Promise.all([
    openDocumentFiles(files.filter((_, i) => isDocument[i])),
    importFiles(files.filter((_, i) => !isDocument[i])),
  ]);
}

export function Shell() {
  const { screen } = useNavigation();
  const { locale } = useSettings();
  const [dialog, setDialog] = useState<'palette' | 'history' | 'backups' | 'settings' | 'keys'>();
  const { dragging, dropProps } = useFileDrop(takeDroppedFiles);
  const { name, View } = SCREENS.find(({ id }) => id === screen)!;
  const close = () => setDialog(undefined);

  useCommands([
    ...SCREENS.map(({ id, name }, i) => ({
      title: t('Go to {screen}', { screen: name }),
      keys: screenKeys(i),
      run: () => showScreen(id),
    })),
    keyed('palette', () => setDialog('palette')),
    { title: t('History'), run: () => setDialog('history') },
    { title: t('Backups'), run: () => setDialog('backups') },
    keyed('settings', () => setDialog('settings')),
    { title: t('Change the keys…'), run: () => setDialog('keys') },
  ]);

  return (
    <div className="shell" {...dropProps}>
      <nav className="rail" aria-label={t('Screens')}>
        {SCREENS.map(({ id, name, icon: Icon }, i) => (
          <button
            key={id}
            className="rail-screen"
            aria-current={id === screen ? 'page' : undefined}
            title={describeKeys(screenKeys(i))}
            onClick={() => showScreen(id)}
          >
            <Icon aria-hidden />
            {say(name)}
          </button>
        ))}
        <span className="spacer" />
        <IconButton
          icon={Command}
          label={t('Commands and shortcuts')}
          keys={keysFor('palette')}
          onClick={() => setDialog('palette')}
        />
        <IconButton icon={History} label={t('History')} onClick={() => setDialog('history')} />
        <IconButton icon={Archive} label={t('Backups')} onClick={() => setDialog('backups')} />
        <IconButton
          icon={Settings}
          label={t('Settings')}
          keys={keysFor('settings')}
          onClick={() => setDialog('settings')}
        />
      </nav>
      <main aria-label={say(name)}>
        <ScreenBoundary key={`${screen} ${locale}`}>
          <Suspense>
            <View />
          </Suspense>
        </ScreenBoundary>
      </main>
      <StatusBar />
      {dragging && (
        <div className="drop-hint">
          {t('Drop a patent to translate, or past translations or a glossary to import')}
        </div>
      )}
      {dialog === 'palette' && <CommandPalette onClose={close} />}
      {dialog === 'backups' && <BackupsDialog onClose={close} />}
      {dialog === 'settings' && <SettingsDialog onClose={close} onKeys={() => setDialog('keys')} />}
      {dialog === 'keys' && <KeysDialog onClose={close} />}
      {dialog === 'history' && (
        <Dialog title={t('History')} size="wide" onClose={close}>
          <HistoryList scopes={[...ACTION_SCOPES]} />
        </Dialog>
      )}
      <ExchangeDialogs />
      <DocumentFileDialogs />
      <ConfirmationDialog />
    </div>
  );
}
