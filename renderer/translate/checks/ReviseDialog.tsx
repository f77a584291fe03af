import { FileText, X } from 'lucide-react';
import { useId, useState } from 'react';
import { type SideName, SIDES } from '../../../shared/alignment.ts';
import { fileOfText, uploadDocuments } from '../../align/documents.ts';
import { api } from '../../services/api.ts';
import { pickFiles } from '../../services/files.ts';
import { t } from '../../services/i18n.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { useFileDrop } from '../../ui/useFileDrop.ts';
import { showNotes } from '../state/file-notes.ts';
import { showDock } from '../state/dock.ts';
import { openDocument } from '../state/document.ts';
import './checks.css';

/** A file, or pasted text. */
type Given = File | string;

async function openForRevision(given: readonly Given[]): Promise<void> {
  const files = await uploadDocuments(
    given.map((each) => (typeof each === 'string' ? fileOfText(each) : each)),
  );
  if (!files) return;
  const { documentId, notes } = await api.checks.openTranslation({ files: [files[0], files[1]] });
  await openDocument(documentId);
  showDock('checks');
  showNotes(files[0].name, notes);
}

interface PaneProps {
  title: string;
  given: Given;
  onChange: (given: Given) => void;
  onFiles: (files: File[]) => void;
}

function Pane({ title, given, onChange, onFiles }: PaneProps) {
  const titleId = useId();
  const { dragging, dropProps } = useFileDrop(onFiles);
  return (
    <div
      className={dragging ? 'revise-pane dragged-over' : 'revise-pane'}
      role="group"
      aria-labelledby={titleId}
      {...dropProps}
    >
      <div className="row">
        <strong id={titleId} className="spacer">
          {title}
        </strong>
        <Button icon={FileText} onClick={async () => onFiles(await pickFiles({ multiple: true }))}>
          {t('Choose a file…')}
        </Button>
      </div>
      {typeof given === 'string' ? (
        <textarea
          aria-labelledby={titleId}
          placeholder={t('Drop a file here, or paste the text.')}
          spellCheck={false}
          value={given}
          onChange={({ target }) => onChange(target.value)}
        />
      ) : (
        <div className="revise-file row">
          <FileText aria-hidden />
          <span className="truncate">{given.name}</span>
          <IconButton icon={X} label={t('Remove the files')} onClick={() => onChange('')} />
        </div>
      )}
    </div>
  );
}

/** The way in for someone who only revises. Which file is the English is told from its text. */
export function ReviseDialog({ onClose }: { onClose: () => void }) {
  const [given, setGiven] = useState<Record<SideName, Given>>({ source: '', target: '' });
  const take = (side: SideName) => (files: File[]) => {
    if (files.length > 1) setGiven({ source: files[0], target: files[1] });
    else if (files.length === 1) setGiven({ ...given, [side]: files[0] });
  };
  const { dropProps } = useFileDrop(take(given.source ? 'target' : 'source'));
  const titles = { source: t('Chinese or Japanese'), target: t('English') };
  const both = SIDES.map((side) => given[side]);
  const disabled = both.some((each) => typeof each === 'string' && !each.trim());
  return (
    <div className="revise-drop" {...dropProps}>
      <Dialog
        title={t('Check a translation')}
        size="wide"
        onClose={onClose}
        submit={{ label: t('Align and check'), run: () => openForRevision(both), disabled }}
      >
        <p className="muted">
          {t('The two open side by side with every finding. Nothing enters the memory until you confirm it.')}
        </p>
        <div className="revise-panes">
          {SIDES.map((side) => (
            <Pane
              key={side}
              title={titles[side]}
              given={given[side]}
              onChange={(changed) => setGiven({ ...given, [side]: changed })}
              onFiles={take(side)}
            />
          ))}
        </div>
      </Dialog>
    </div>
  );
}
