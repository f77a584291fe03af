import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CircleCheck, Split } from 'lucide-react';
import { useState } from 'react';
import type { SenseQuery } from '../../../shared/api/term-bank.ts';
import type { LikelySense } from '../../../shared/senses.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Select } from '../../ui/Field.tsx';
import { Examples } from '../entry/Examples.tsx';
import { byLikelihood, percentOf, SenseText } from '../entry/SenseText.tsx';
import { QUEUE_STRETCH, QueueView } from './QueueView.tsx';
import { useQueue } from './useQueue.ts';

const pairOf = ({ lang, source, target }: LikelySense) => ({ lang, source, target });
const keyOf = ({ lang, source, target }: LikelySense) => `${lang} ${source} ${target}`;

/** `onAnalyse` is given while the stored senses are out of date. */
export function SensesTab({ onAnalyse }: { onAnalyse?: () => unknown }) {
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState<SenseQuery['order']>('surest');
  const [count, setCount] = useState(QUEUE_STRETCH);
  const { data } = useQuery(
    queries.termBank.senses.queryOptions({
      input: { search, order, count },
      placeholderData: keepPreviousData,
    }),
  );
  const queue = useQueue(data, keyOf);
  const { active } = queue;
  const { data: choices = [] } = useQuery(
    queries.lexicon.senses.queryOptions({
      input: active ? pairOf(active) : { lang: 'zh', source: '', target: '' },
      enabled: active !== undefined,
    }),
  );
  // What A accepts stands first, though later decisions may have changed the ranking.
  const senses = choices
    .toSorted(byLikelihood)
    .sort((a, b) => Number(b.synset === active?.synset) - Number(a.synset === active?.synset));
  const decide = (synset: string, status: 'accepted' | 'rejected') =>
    queue.decide(() => api.lexicon.decideSense({ ...pairOf(active!), synset, status }));
  const decisions = active && [
    { title: t('Accept'), keys: 'A', run: () => decide(active.synset, 'accepted') },
    { title: t('Reject'), keys: 'R', run: () => decide(active.synset, 'rejected') },
    ...senses.slice(0, 9).map(({ synset }, i) => ({
      title: synset,
      keys: String(i + 1),
      hidden: true,
      run: () => decide(synset, 'accepted'),
    })),
  ];
  return (
    <QueueView
      label={t('Sense review')}
      queue={queue}
      search={search}
      onSearch={setSearch}
      onCount={setCount}
      filters={
        <Select
          aria-label={t('Order')}
          value={order}
          options={{ surest: t('Surest first'), doubtful: t('Most doubtful first') }}
          onChange={(chosen) => {
            setOrder(chosen);
            queue.restart();
          }}
        />
      }
      empty={
        <EmptyState
          icon={CircleCheck}
          title={t('No senses to review')}
          text={t('Pairs whose English has several senses are listed here, with the likeliest.')}
        >
          {onAnalyse && (
            <Button icon={Split} onClick={onAnalyse}>
              {t('Split compounds and link senses')}
            </Button>
          )}
        </EmptyState>
      }
      row={({ source, displayLang, target, confidence }) => (
        <>
          <span className="truncate" lang={displayLang}>
            {source}
          </span>
          <span className="truncate" lang="en">
            {target}
          </span>
          <span className="muted">{percentOf(confidence)}</span>
        </>
      )}
      decisions={decisions ?? []}
    >
      {active && (
        <div className="lexicon-case">
          <h2 lang={active.displayLang}>{`${active.source} → ${active.target}`}</h2>
          {senses.length === 0 && <p className="muted">{t('Searching…')}</p>}
          <ul className="plain-list entry-items" aria-label={t('Senses')}>
            {senses.map((sense, i) => (
              <li key={sense.synset}>
                <SenseText sense={sense}>
                  <Button onClick={() => decide(sense.synset, 'accepted')}>
                    {t('Pick')} {i < 9 && <kbd>{i + 1}</kbd>}
                  </Button>
                </SenseText>
              </li>
            ))}
          </ul>
          <h3>{t('Examples')}</h3>
          <Examples pair={pairOf(active)} displayLang={active.displayLang} />
        </div>
      )}
    </QueueView>
  );
}
