import { ArrowLeft, Database, RefreshCw, Search, TriangleAlert } from 'lucide-react';
import { type MouseEvent, useMemo, useState } from 'react';
import { type AlignmentSummary, countRows } from '../../shared/alignment.ts';
import { useCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Menu } from '../ui/Menu.tsx';
import { CommitDialog, MemoryState } from './CommitDialog.tsx';
import { useRowCommands } from './row-commands.ts';
import { useRowSearch } from './row-search.ts';
import { closeAlignment, goToDoubtful, realign, useAlign } from './store.ts';

/** After a click on a tool, the keys still work on the rows. */
const keepFocus = (event: MouseEvent) => event.preventDefault();

export function AlignToolbar({ summary }: { summary: AlignmentSummary }) {
  const rows = useAlign((state) => state.rows);
  const mode = useAlign((state) => state.mode);
  const counts = useMemo(() => countRows(rows), [rows]);
  const [committing, setCommitting] = useState(false);
  const commands = useRowCommands();
  const disabled = mode !== 'browsing';
  const back = { title: t('All alignments'), keys: 'Alt+Home', run: closeAlignment, disabled };
  const again = {
    title: t('Realign all but the pinned rows'),
    keys: 'R',
    run: () => realign(summary.id),
    disabled,
  };
  const commit = {
    title: t('Commit to the memory'),
    keys: 'Ctrl+Shift+Enter',
    run: () => setCommitting(true),
    disabled,
  };
  useCommands([...commands, again, commit, back]);

  return (
    <header className="toolbar">
      <IconButton
        icon={ArrowLeft}
        label={back.title}
        keys={back.keys}
        disabled={mode === 'realigning'}
        onClick={back.run}
      />
      <h1 className="truncate" lang={summary.displayLang}>
        {summary.name}
      </h1>
      <span className="muted nowrap">{t('{pairs, plural, one {# pair} other {# pairs}}', counts)}</span>
      <MemoryState summary={summary} />
      <span className="spacer" />
      <Button
        tone="quiet"
        icon={TriangleAlert}
        title={t('Next doubtful row')}
        keys="N"
        disabled={disabled || counts.doubtful === 0}
        onMouseDown={keepFocus}
        onClick={() => goToDoubtful(1)}
      >
        {t('{doubtful, number} doubtful', counts)}
      </Button>
      <IconButton
        icon={Search}
        label={t('Find in the rows')}
        keys="Ctrl+F"
        disabled={disabled}
        onClick={() => useRowSearch.setState({ isOpen: true })}
      />
      <span className="align-tools" onMouseDown={keepFocus}>
        {commands.map(
          (command, i) =>
            command.icon && (
              <IconButton
                key={i}
                icon={command.icon}
                label={command.title}
                keys={command.keys}
                disabled={command.disabled}
                onClick={() => command.run()}
              />
            ),
        )}
      </span>
      <Menu label={t('Row')} items={commands.filter(({ hidden }) => !hidden)} />
      <Button
        icon={RefreshCw}
        title={again.title}
        keys={again.keys}
        disabled={disabled}
        onMouseDown={keepFocus}
        onClick={again.run}
      >
        {mode === 'realigning' ? t('Realigning…') : t('Realign')}
      </Button>
      <Button
        tone="primary"
        icon={Database}
        title={commit.title}
        keys={commit.keys}
        disabled={mode === 'realigning'}
        onClick={commit.run}
      >
        {t('Commit')}
      </Button>
      {committing && (
        <CommitDialog alignments={[{ ...summary, ...counts }]} onClose={() => setCommitting(false)} />
      )}
    </header>
  );
}
