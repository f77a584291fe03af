import { FileText, FolderOpen, X } from 'lucide-react';
import { useId } from 'react';
import { pickFiles } from '../services/files.ts';
import { t } from '../services/i18n.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { filesOfFolder } from './documents.ts';

/** What one side has been given: files, or else pasted text. */
export interface Given {
  files: File[];
  text: string;
}

interface DocumentPaneProps {
  title: string;
  given: Given;
  onChange: (change: Partial<Given>) => void;
}

export function DocumentPane({ title, given: { files, text }, onChange }: DocumentPaneProps) {
  const titleId = useId();
  const take = (picked: File[]) => picked.length > 0 && onChange({ files: picked });
  return (
    <div className="align-pane" role="group" aria-labelledby={titleId}>
      <div className="row">
        <h2 id={titleId} className="spacer">
          {title}
        </h2>
        <Button icon={FileText} onClick={async () => take(await pickFiles({ multiple: true }))}>
          {t('Files…')}
        </Button>
        <Button
          icon={FolderOpen}
          onClick={async () => take(filesOfFolder(await pickFiles({ folder: true })))}
        >
          {t('Folder…')}
        </Button>
      </div>
      {files.length === 0 ? (
        <textarea
          aria-labelledby={titleId}
          placeholder={t('Drop a file or a folder here, or paste the text.')}
          spellCheck={false}
          value={text}
          onChange={(event) => onChange({ text: event.target.value })}
        />
      ) : (
        <div className="align-files row">
          <FileText aria-hidden />
          <span className="truncate">{files[0].name}</span>
          {files.length > 1 && (
            <span className="muted nowrap">{t('and {count, number} more', { count: files.length - 1 })}</span>
          )}
          <IconButton icon={X} label={t('Remove the files')} onClick={() => onChange({ files: [] })} />
        </div>
      )}
    </div>
  );
}
