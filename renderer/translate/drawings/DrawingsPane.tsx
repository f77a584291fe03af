import { useQuery } from '@tanstack/react-query';
import { ChevronDown, ChevronUp, Maximize2, Minimize2, Paperclip } from 'lucide-react';
import { useMemo, useState } from 'react';
import { PICTURE_EXTENSIONS } from '../../../shared/pictures.ts';
import { api } from '../../services/api.ts';
import { useCommands } from '../../services/commands.ts';
import { pickFiles, upload } from '../../services/files.ts';
import { t } from '../../services/i18n.ts';
import { freshAttempt } from '../../services/notices.ts';
import { queries, refresh } from '../../services/queries.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useFileDrop } from '../../ui/useFileDrop.ts';
import { showNotes } from '../state/file-notes.ts';
import { withPagesBound } from '../document-files/page-images.ts';
import { useDocument, useTranslate } from '../state/store.ts';
import { Figures } from './Figures.tsx';
import { drawingsCommand, useOpenPanes } from './pane.ts';
import { figuresAt, viewsOf } from './views.ts';
import './drawings.css';

const ACCEPTED = ['.pdf', '.docx', '.zip', ...PICTURE_EXTENSIONS].join();

async function attachFiles(documentId: number, files: readonly File[]): Promise<void> {
  const report = freshAttempt('drawings');
  for (const file of await withPagesBound(files)) {
    try {
      showNotes(file.name, (await api.pictures.attach({ documentId, file: await upload(file) })).notes);
      useOpenPanes.setState({ [documentId]: true });
    } catch (error) {
      report(error);
    }
  }
  await refresh();
}

/** One line while it is closed, and nothing for a document without drawings. */
export function DrawingsPane() {
  const { id: documentId } = useDocument();
  const isOpen = useOpenPanes((open) => open[documentId] ?? false);
  const [isLarge, setLarge] = useState(false);
  const { data } = useQuery(
    queries.pictures.drawings.queryOptions({ input: { documentId }, context: { background: true } }),
  );
  const views = useMemo(() => viewsOf(data?.files ?? []), [data]);
  const named = useTranslate(({ segments, activeIndex }) =>
    isOpen && data ? figuresAt(data.mentions, segments, activeIndex) : undefined,
  );
  const { dragging, dropProps } = useFileDrop((files) => attachFiles(documentId, files));

  const toggle = drawingsCommand();
  const attach = {
    title: t('Attach drawings…'),
    run: async () => attachFiles(documentId, await pickFiles({ accept: ACCEPTED, multiple: true })),
  };
  const resize = {
    title: isLarge ? t('Make the drawings smaller') : t('Make the drawings larger'),
    disabled: !isOpen || views.length === 0,
    run: () => setLarge(!isLarge),
  };
  useCommands([attach, resize]);

  if (!isOpen && views.length === 0) return null;
  const size = resize.disabled ? 'small' : isLarge ? 'large' : 'medium';
  return (
    <section
      className="drawings"
      data-size={size}
      data-dragging={dragging}
      aria-label={toggle.title}
      {...dropProps}
    >
      <div className="panel-title">
        <h2>{toggle.title}</h2>
        {views.length > 0 && <span className="badge">{views.length}</span>}
        <span className="spacer" />
        {!resize.disabled && (
          <IconButton icon={isLarge ? Minimize2 : Maximize2} label={resize.title} onClick={resize.run} />
        )}
        <IconButton
          icon={isOpen ? ChevronUp : ChevronDown}
          label={isOpen ? t('Hide the drawings') : t('Show the drawings')}
          keys={toggle.keys}
          onClick={toggle.run}
        />
      </div>
      {isOpen && views.length > 0 && <Figures views={views} named={named ?? []} attach={attach} />}
      {isOpen && views.length === 0 && (
        <div className="side-note row">
          <span className="spacer">
            {t('Drop a PDF, Word or image file here to see its figures beside the text.')}
          </span>
          <Button icon={Paperclip} onClick={attach.run}>
            {attach.title}
          </Button>
        </div>
      )}
    </section>
  );
}
