import { useEffect } from 'react';
import { useCommands } from '../../services/commands.ts';
import { closeDialog } from '../editor/dialogs.ts';
import { useDocument } from '../state/store.ts';
import { revisionCommands } from './commands.ts';
import { ReadingView } from './ReadingView.tsx';
import { SourceDialog } from './SourceDialog.tsx';
import { useRevision } from './state.ts';
import './revision.css';

function close(): void {
  useRevision.setState({ dialog: undefined });
  closeDialog();
}

/** Also holds the keys of revising, which work while its panel is folded. */
export function RevisionDialogs() {
  const dialog = useRevision((state) => state.dialog);
  const { id } = useDocument();
  useCommands(revisionCommands());
  useEffect(() => () => useRevision.setState({ dialog: undefined, writing: undefined }), [id]);
  if (dialog === 'source') return <SourceDialog onClose={close} />;
  return dialog === 'reading' && <ReadingView onClose={close} />;
}
