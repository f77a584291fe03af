import { useQuery } from '@tanstack/react-query';
import {
  Boxes,
  Building2,
  ClipboardPaste,
  FolderOpen,
  Import,
  ListChecks,
  ScanText,
  Sparkles,
} from 'lucide-react';
import { useEffect, useState } from 'react';
import { api } from '../../services/api.ts';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { ReviseDialog } from '../checks/ReviseDialog.tsx';
import { pickDocuments } from '../document-files/open-files.ts';
import { readAScan } from '../document-files/read-a-scan.tsx';
import { pickPastTranslations } from '../../exchange/import-files.ts';
import { openDocument } from '../state/document.ts';
import { DeletedDocuments } from './DeletedDocuments.tsx';
import { Button } from '../../ui/Button.tsx';
import { ClientsDialog } from './ClientsDialog.tsx';
import { DocumentList } from './DocumentList.tsx';
import { PasteDialog } from './PasteDialog.tsx';
import { useWorkspaces, WorkspacesDialog } from './WorkspacesDialog.tsx';
import './documents.css';

const openSample = async () => openDocument((await api.upkeep.openSample()).documentId);

/** The first screen: the ways to start, and the documents so far. */
export function DocumentsHome() {
  const { data: documents = [] } = useQuery(queries.documents.list.queryOptions({ staleTime: 0 }));
  const [pasted, setPasted] = useState<string>();
  const [dialog, setDialog] = useState<'revise' | 'clients' | 'workspaces'>();
  const workspace = useWorkspaces().find(({ isOpen }) => isOpen);

  useEffect(() => {
    const takePaste = ({ clipboardData, target }: ClipboardEvent) => {
      const text = clipboardData?.getData('text/plain');
      if (text && !(target as Element).closest('[role=dialog], input')) setTimeout(() => setPasted(text));
    };
    addEventListener('paste', takePaste);
    return () => removeEventListener('paste', takePaste);
  }, []);

  const starts = [
    {
      icon: ClipboardPaste,
      title: t('Paste a patent'),
      text: t('An abstract, claims or a whole description.'),
      run: () => setPasted(''),
    },
    {
      icon: FolderOpen,
      title: t('Open a file'),
      text: t('Text, Word, XLIFF, PDF, HTML or patent XML.'),
      keys: 'Ctrl+O',
      run: pickDocuments,
    },
    {
      icon: ScanText,
      title: t('Read a scan'),
      text: t('A scanned PDF, or pictures of pages.'),
      run: readAScan,
    },
    {
      icon: ListChecks,
      title: t('Check a translation'),
      text: t('A source and its finished English, with every finding.'),
      run: () => setDialog('revise'),
    },
    {
      icon: Import,
      title: t('Import past translations'),
      text: t('They fill the memory, and terms are mined from them.'),
      run: pickPastTranslations,
    },
    {
      icon: Sparkles,
      title: t('Open the sample'),
      text: t('A few invented patents with past translations.'),
      run: openSample,
    },
  ];
  const clients = { title: t('Clients'), run: () => setDialog('clients') };
  const workspaces = { title: t('Workspaces'), run: () => setDialog('workspaces') };
  useCommands([...starts, clients, workspaces]);

  return (
    <div className="home">
      <div className="home-column">
        <header>
          <div className="row">
            <h1 className="spacer">
              Duiyi <span lang="zh-Hant">對譯</span>
            </h1>
            <Button tone="quiet" icon={Building2} onClick={clients.run}>
              {clients.title}
            </Button>
            <Button tone="quiet" icon={Boxes} onClick={workspaces.run}>
              {t('Workspace: {name}', { name: workspace?.name ?? '' })}
            </Button>
          </div>
          <p className="muted">
            {t(
              'Paste a Chinese or Japanese patent, or drop a file anywhere in this window. Nothing leaves this computer unless you set that up.',
            )}
          </p>
        </header>
        <div className="starts">
          {starts.map(({ icon: Icon, title, text, run }) => (
            <button key={title} className="start" onClick={() => void run()}>
              <Icon aria-hidden />
              <strong>{title}</strong>
              <span className="muted">{text}</span>
            </button>
          ))}
        </div>
        {documents.length > 0 && <DocumentList documents={documents} />}
        <DeletedDocuments />
      </div>
      {dialog === 'clients' && <ClientsDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'workspaces' && <WorkspacesDialog onClose={() => setDialog(undefined)} />}
      {dialog === 'revise' && <ReviseDialog onClose={() => setDialog(undefined)} />}
      {pasted !== undefined && <PasteDialog initial={pasted} onClose={() => setPasted(undefined)} />}
    </div>
  );
}
