import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { EntryDetail } from '../../../shared/lexicon.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Tabs } from '../../ui/Tabs.tsx';
import { useLexicon } from '../common/store.ts';
import { DomainSpreadTable } from './DomainSpreadTable.tsx';
import { EntryFields } from './EntryFields.tsx';
import { EntryHistory } from './EntryHistory.tsx';
import { Examples } from './Examples.tsx';
import { Constituents } from './Constituents.tsx';
import { Readings } from './Readings.tsx';
import { SenseList } from './SenseList.tsx';
import { TermEditor } from './TermEditor.tsx';
import './entry.css';

type Aspect = 'details' | 'parts' | 'senses' | 'domains' | 'examples' | 'history';

function pairsOf({ terms }: EntryDetail) {
  const targets = terms.filter(({ lang }) => lang === 'en');
  return terms.flatMap(({ lang, text: source, displayLang }) =>
    lang === 'en' ? [] : targets.map(({ text: target }) => ({ displayLang, pair: { lang, source, target } })),
  );
}

function Aspects({
  entry,
  aspect,
  onChange,
}: {
  entry: EntryDetail;
  aspect: Aspect;
  onChange: (id: Aspect) => void;
}) {
  const [chosen, setChosen] = useState(0);
  const pairs = pairsOf(entry);
  const shown = pairs.at(chosen) ?? pairs.at(0);
  const ofPair = (View: typeof Constituents) =>
    shown && (
      <>
        {pairs.length > 1 && (
          <select
            aria-label={t('Pair')}
            lang={shown.displayLang}
            value={chosen}
            onChange={({ target }) => setChosen(Number(target.value))}
          >
            {pairs.map(({ pair }, i) => (
              <option key={i} value={i}>{`${pair.source} → ${pair.target}`}</option>
            ))}
          </select>
        )}
        <View {...shown} />
      </>
    );
  return (
    <Tabs
      label={t('About the entry')}
      value={aspect}
      onChange={onChange}
      tabs={[
        { id: 'details', title: t('Details'), content: <EntryFields entry={entry} /> },
        { id: 'parts', title: t('Parts'), content: ofPair(Constituents) },
        { id: 'senses', title: t('Senses'), content: ofPair(SenseList) },
        { id: 'domains', title: t('By domain'), content: ofPair(DomainSpreadTable) },
        { id: 'examples', title: t('Examples'), content: ofPair(Examples) },
        { id: 'history', title: t('History'), content: <EntryHistory entryId={entry.id} /> },
      ]}
    />
  );
}

export function EntryPanel({ entryId }: { entryId: number | undefined }) {
  const [aspect, setAspect] = useState<Aspect>('details');
  const { data: entry } = useQuery(
    queries.lexicon.entry.queryOptions({
      input: { entryId: entryId ?? 0 },
      enabled: entryId !== undefined,
      placeholderData: keepPreviousData,
    }),
  );
  // An undo can take away the entry on show.
  useEffect(() => {
    if (entry === null) useLexicon.setState({ activeId: undefined });
  }, [entry]);
  return (
    <aside className="lexicon-detail" aria-label={t('Entry')}>
      {entry && (
        <div key={entry.id} className="entry-panel">
          {entry.unsettled && <Readings entry={entry} />}
          <TermEditor entry={entry} />
          <Aspects entry={entry} aspect={aspect} onChange={setAspect} />
        </div>
      )}
    </aside>
  );
}
