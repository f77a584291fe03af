import { create } from 'zustand';
import type { Message } from '../../../shared/message.ts';
import { say, t } from '../../services/i18n.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';

const useNotes = create<{ waiting: { file: string; notes: Message[] }[] }>(() => ({ waiting: [] }));

/** Tells what was left out of a file, or put right in it. It stays until it is read: a notice would fade. */
export function showNotes(file: string, notes: Message[]): void {
  if (notes.length > 0) useNotes.setState(({ waiting }) => ({ waiting: [...waiting, { file, notes }] }));
}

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
