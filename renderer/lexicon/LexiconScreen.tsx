import { useQuery } from '@tanstack/react-query';
import { Plus, Split } from 'lucide-react';
import { useEffect, useState } from 'react';
import { api } from '../services/api.ts';
import { useCommands } from '../services/commands.ts';
import { HistoryList } from '../ui/HistoryList.tsx';
import { undoLatest } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { useNavigation } from '../services/navigation.ts';
import { notify } from '../services/notices.ts';
import { queries } from '../services/queries.ts';
import { ImportButton, PastImportsButton } from '../exchange/exchange-buttons.tsx';
import { TeamConflicts } from '../team/TeamConflicts.tsx';
import { Button } from '../ui/Button.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { DictionariesTab } from './DictionariesTab.tsx';
import { useDictionaries } from './common/DictionaryRanking.tsx';
import { EntriesTab } from './entries/EntriesTab.tsx';
import { NewEntryDialog } from './entries/NewEntryDialog.tsx';
import { ExportSensesDialog } from './ExportSensesDialog.tsx';
import { ExportEntries } from './common/ExportEntries.tsx';
import { ProblemsTab } from './queues/ProblemsTab.tsx';
import { SensesTab } from './queues/SensesTab.tsx';
import { showEntries, useLexicon } from './common/store.ts';
import { StarterTab } from './starter/StarterTab.tsx';
import { WordsTab } from './WordsTab.tsx';
import './lexicon.css';

const NEW_ENTRY_KEYS = 'Ctrl+E';

async function analyse(): Promise<void> {
  const { split, proposed, links } = await api.lexicon.analyse();
  notify(
    t(
      'Compounds split: {split, number}. Pairs put to review: {proposed, number}. Senses linked: {links, number}.',
      {
        split,
        proposed,
        links: Object.values(links).reduce((a, b) => a + b, 0),
      },
    ),
  );
}

export function LexiconScreen() {
  const tab = useLexicon((state) => state.tab);
  const { search } = useNavigation();
  const [dialog, setDialog] = useState<'entry' | 'senses'>();
  const count = useDictionaries()?.dictionaries.reduce((sum, { entries }) => sum + entries, 0);
  const { data: isAnalysed } = useQuery(queries.lexicon.isAnalysed.queryOptions());
  const close = () => setDialog(undefined);
  const addEntry = () => setDialog('entry');
  const exportSenses = {
    title: t('Senses, for the Open Multilingual Wordnet…'),
    run: () => setDialog('senses'),
  };

  useEffect(() => {
    if (search !== undefined) showEntries({ search });
  }, [search]);

  const tabs = [
    { id: 'entries', title: t('Entries'), content: <EntriesTab onAdd={addEntry} /> },
    { id: 'words', title: t('Words'), content: <WordsTab onAnalyse={isAnalysed ? undefined : analyse} /> },
    { id: 'duplicates', title: t('Duplicates'), content: <ProblemsTab kind="duplicates" /> },
    {
      id: 'conflicts',
      title: t('Conflicts'),
      content: (
        <>
          <TeamConflicts />
          <ProblemsTab kind="conflicts" />
        </>
      ),
    },
    {
      id: 'senses',
      title: t('Sense review'),
      content: <SensesTab onAnalyse={isAnalysed ? undefined : analyse} />,
    },
    { id: 'dictionaries', title: t('Dictionaries'), content: <DictionariesTab /> },
    { id: 'starter', title: t('Starter vocabulary'), content: <StarterTab /> },
    { id: 'history', title: t('History'), content: <HistoryList scopes={['lexicon', 'terms']} /> },
  ] as const;

  useCommands([
    { title: t('New entry'), keys: NEW_ENTRY_KEYS, run: addEntry },
    { title: t('Undo the last change to the lexicon'), keys: 'Ctrl+Z', run: () => undoLatest(['lexicon']) },
    { title: t('Split compounds and link senses'), run: analyse },
    { ...exportSenses, title: t('Export the senses') },
    ...tabs.map(({ id, title }) => ({
      title: t('Lexicon: {tab}', { tab: title }),
      run: () => useLexicon.setState({ tab: id }),
    })),
  ]);

  return (
    <>
      <header className="toolbar">
        <h1>{t('Lexicon')}</h1>
        <span className="muted spacer">
          {count !== undefined && t('{count, plural, one {# entry} other {# entries}}', { count })}
        </span>
        <Button icon={Plus} keys={NEW_ENTRY_KEYS} onClick={addEntry}>
          {t('New entry')}
        </Button>
        <Button icon={Split} title={t('Split compounds and link senses')} onClick={analyse}>
          {t('Split and link')}
          {isAnalysed === false && count !== 0 && <span className="badge accent">{t('due')}</span>}
        </Button>
        <ImportButton kind="lexicon" />
        <ExportEntries label={t('Export')} selection={{}} more={[exportSenses]} />
        <PastImportsButton />
      </header>
      <Tabs
        label={t('Lexicon')}
        value={tab}
        onChange={(id) => useLexicon.setState({ tab: id })}
        tabs={tabs}
      />
      {dialog === 'entry' && <NewEntryDialog onClose={close} />}
      {dialog === 'senses' && <ExportSensesDialog onClose={close} />}
    </>
  );
}
