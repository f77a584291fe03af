import type { Renaming } from '../../../shared/drafting.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { ChangesDialog } from '../find/ChangesDialog.tsx';
import { changeDocumentUndoably } from '../state/document.ts';

export interface Rename {
  name: { documentId: number; source: string; target: string };
  renamings: Renaming[];
}

/** Offers to put a part's new name into the segments that have an old one. */
export function RenameDialog({ name, renamings, onClose }: Rename & { onClose: () => void }) {
  const apply = (chosen: Renaming[]) =>
    changeDocumentUndoably(() =>
      api.drafting.updateSegments({ ...name, segmentIds: chosen.map(({ segmentId }) => segmentId) }),
    );
  return (
    <ChangesDialog
      title={t('Use “{target}” for {source} throughout?', name)}
      changes={renamings}
      apply={apply}
      onClose={onClose}
    />
  );
}
