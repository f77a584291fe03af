import type { KeptDraft } from '../../shared/documents.ts';
import { api } from '../services/api.ts';
import { type Command, useCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { Button } from '../ui/Button.tsx';
import { changeDocumentUndoably } from './state/document.ts';
import { followDocument, useKeptDrafts } from './state/following.ts';
import { useDocument, useTranslate } from './state/store.ts';
import './two-texts.css';

async function choose({ id }: KeptDraft, choice: 'kept' | 'stored'): Promise<void> {
  await changeDocumentUndoably(() => api.documents.chooseText({ keptId: id, choice }));
  await followDocument();
}

async function copy({ target }: KeptDraft): Promise<void> {
  await navigator.clipboard.writeText(target);
  notify(t('The English is on the clipboard.'));
}

const button = ({ title, run }: Command) => <Button onClick={run}>{title}</Button>;

function Choice({ draft, others }: { draft: KeptDraft; others: number }) {
  const { displayLang } = useDocument();
  const row = useTranslate(({ segments }) => segments.findIndex(({ id }) => id === draft.segmentId) + 1);
  const isOrphan = draft.stored === null;
  const drop = {
    title: isOrphan ? t('Discard the typed text') : t('Keep the saved text'),
    run: () => choose(draft, 'stored'),
  };
  const take = isOrphan
    ? { title: t('Copy the typed text'), run: () => copy(draft) }
    : { title: t('Use the typed text'), run: () => choose(draft, 'kept') };
  useCommands([drop, take]);
  return (
    <section className="two-texts" aria-label={t('Two texts')}>
      <p role="alert">
        <strong>
          {isOrphan
            ? t('This was typed in a segment that has since been split, merged or removed.')
            : t('Segment {row} was changed elsewhere while this was typed. Both texts are kept.', { row })}
        </strong>{' '}
        {others > 0 && t('{count} more waiting', { count: others })}
      </p>
      <p className="muted truncate" lang={displayLang}>
        {draft.source}
      </p>
      <div className="two-texts-sides">
        <div>
          <blockquote lang="en" tabIndex={0}>
            {draft.target}
          </blockquote>
          {button(take)} {isOrphan && button(drop)}
        </div>
        {!isOrphan && (
          <div>
            <blockquote lang="en" tabIndex={0}>
              {draft.stored}
            </blockquote>
            {button(drop)}
          </div>
        )}
      </div>
    </section>
  );
}

/** Asks about the oldest stale save. It takes no focus, so that a key meant for the text makes no choice. */
export function TwoTexts() {
  const { kept } = useKeptDrafts();
  return kept.length > 0 && <Choice draft={kept[0]} others={kept.length - 1} />;
}
