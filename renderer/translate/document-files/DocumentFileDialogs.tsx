import { say, t } from '../../services/i18n.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { useNotes } from '../state/file-notes.ts';

export function DocumentFileDialogs() {
  const shown = useNotes(({ waiting }) => waiting.at(0));
  if (!shown) return null;
  const close = () => useNotes.setState(({ waiting }) => ({ waiting: waiting.slice(1) }));
  return (
    <Dialog
      title={shown.file}
      onClose={close}
      footer={
        <Button tone="primary" onClick={close}>
          {t('OK')}
        </Button>
      }
    >
      {shown.notes.map((note) => (
        <p key={note.template}>{say(note)}</p>
      ))}
    </Dialog>
  );
}
