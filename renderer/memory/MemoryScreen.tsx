import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useCommands } from '../services/commands.ts';
import { HistoryList } from '../ui/HistoryList.tsx';
import { undoLatest } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';
import { ExportMenu, ImportButton, PastImportsButton } from '../exchange/exchange-buttons.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { MemoryList } from './MemoryList.tsx';
import { TemplateList } from './TemplateList.tsx';
import { UnitList } from './UnitList.tsx';
import './memory.css';

export function MemoryScreen() {
  const [tab, setTab] = useState<'units' | 'memories' | 'templates' | 'history'>('units');
  const { data: count } = useQuery(queries.memory.count.queryOptions());
  useCommands([
    { title: t('Show the units'), run: () => setTab('units') },
    { title: t('Show the memories'), run: () => setTab('memories') },
    { title: t('Show the templates'), run: () => setTab('templates') },
    { title: t('Undo the last change to the memory'), keys: 'Ctrl+Z', run: () => undoLatest(['memory']) },
  ]);
  return (
    <>
      <header className="toolbar">
        <h1>{t('Memory')}</h1>
        <span className="muted spacer">
          {count !== undefined && t('{count, plural, one {# unit} other {# units}}', { count })}
        </span>
        <PastImportsButton />
        <ImportButton kind="memory" />
        <ExportMenu kind="memory" />
      </header>
      <Tabs
        label={t('Memory')}
        value={tab}
        onChange={setTab}
        tabs={[
          { id: 'units', title: t('Concordance'), content: <UnitList /> },
          { id: 'templates', title: t('Templates'), content: <TemplateList /> },
          { id: 'memories', title: t('Memories'), content: <MemoryList /> },
          { id: 'history', title: t('History'), content: <HistoryList scopes={['memory']} /> },
        ]}
      />
    </>
  );
}
