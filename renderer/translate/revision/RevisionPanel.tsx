import { isRevised } from '../../../shared/documents.ts';
import { t } from '../../services/i18n.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { useTranslate } from '../state/store.ts';
import { revisionCommands } from './commands.ts';
import { CommentList } from './CommentList.tsx';
import { EditList } from './EditList.tsx';
import { type RevisionList, showList, useEdits, useRevision } from './state.ts';
import { VersionList } from './VersionList.tsx';

function useWaiting() {
  const comments = useTranslate(({ segments }) =>
    segments.reduce((sum, each) => sum + (each.comments ?? 0), 0),
  );
  return { comments, edits: useEdits().data?.length ?? 0, versions: 0 };
}

const Count = ({ count }: { count: number }) => count > 0 && <span className="badge">{count}</span>;

/** The open comments and undecided edits, for the folded panel. */
export function RevisionCount() {
  const { comments, edits } = useWaiting();
  return <Count count={comments + edits} />;
}

export function RevisionPanel() {
  const list = useRevision((state) => state.list);
  const waiting = useWaiting();
  const revised = useTranslate(({ segments }) => segments.filter(isRevised).length);
  const total = useTranslate(({ segments }) => segments.length);
  const titles = { comments: t('Comments'), edits: t('Returned edits'), versions: t('Versions') };
  return (
    <div className="revision-panel">
      <div className="revision-lists">
        {(Object.keys(titles) as RevisionList[]).map((id) => (
          <Button key={id} tone="quiet" aria-pressed={list === id} onClick={() => showList(id)}>
            {titles[id]}
            <Count count={waiting[id]} />
          </Button>
        ))}
        <span className="spacer" />
        <Menu label={t('{revised}/{total} revised', { revised, total })} items={revisionCommands()} />
      </div>
      <div className="dock-fill">
        {list === 'comments' && <CommentList />}
        {list === 'edits' && <EditList />}
        {list === 'versions' && <VersionList />}
      </div>
    </div>
  );
}
