import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Split } from 'lucide-react';
import { useState } from 'react';
import type { WordTranslation } from '../../shared/compounds.ts';
import { formatNumber, t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { marked, MarkedText } from '../ui/MarkedText.tsx';
import { useDebounced } from '../ui/useDebounced.ts';
import { SenseList } from './entry/SenseList.tsx';
import { showEntries, showWord, useLexicon } from './common/store.ts';

const keyOf = ({ lang, source, target }: WordTranslation) => `${lang} ${source} ${target}`;

function TranslationDetail({
  translation: { lang, source, target, displayLang },
}: {
  translation: WordTranslation;
}) {
  const pair = { lang, source, target };
  const { data: compounds } = useQuery(queries.lexicon.compoundsWith.queryOptions({ input: pair }));
  return (
    <aside className="lexicon-detail" aria-label={t('Compounds and senses')}>
      <section>
        <h2 className="panel-title">{t('Compounds')}</h2>
        <ul className="plain-list lexicon-compounds">
          {compounds?.map(({ part, ...compound }) => (
            <li key={`${compound.source} ${compound.target}`}>
              <button onClick={() => showEntries({ search: compound.source })}>
                <span lang={displayLang}>
                  <MarkedText text={compound.source} marks={marked([part.source], 'found')} />
                </span>
                <span lang="en">
                  <MarkedText text={compound.target} marks={marked([part.target], 'found')} />
                </span>
              </button>
            </li>
          ))}
        </ul>
      </section>
      <section>
        <h2 className="panel-title">{t('Senses')}</h2>
        <SenseList pair={pair} />
      </section>
    </aside>
  );
}

function Translations({ translations }: { translations: WordTranslation[] }) {
  const [chosenKey, setChosenKey] = useState<string>();
  const chosen = translations.find((translation) => keyOf(translation) === chosenKey) ?? translations[0];
  return (
    <div className="lexicon-split">
      <div className="lexicon-words">
        <table className="table" aria-label={t('Translations')}>
          <thead>
            <tr>
              <th>{t('Source')}</th>
              <th>{t('English')}</th>
              <th>{t('Probability')}</th>
              <th className="number">{t('Compounds')}</th>
            </tr>
          </thead>
          <tbody>
            {translations.map((row) => (
              <tr key={keyOf(row)} aria-current={row === chosen} onClick={() => setChosenKey(keyOf(row))}>
                <td className="prose" lang={row.displayLang}>
                  <button onFocus={() => setChosenKey(keyOf(row))}>{row.source}</button>
                </td>
                <td className="prose" lang="en">
                  {row.target}
                </td>
                <td className="nowrap">
                  <progress aria-hidden value={row.probability} /> {row.probability.toFixed(3)}
                </td>
                <td className="number">{formatNumber(row.count)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <TranslationDetail key={keyOf(chosen)} translation={chosen} />
    </div>
  );
}

/** `onAnalyse` is given while the compounds have changed since they were split. */
export function WordsTab({ onAnalyse }: { onAnalyse?: () => unknown }) {
  const typed = useLexicon((state) => state.word);
  const word = useDebounced(typed.trim(), 100);
  const { data: translations = [] } = useQuery(
    queries.lexicon.wordTranslations.queryOptions({
      input: { word },
      enabled: word !== '',
      placeholderData: keepPreviousData,
    }),
  );
  return (
    <>
      <div className="lexicon-filters">
        <input
          type="search"
          maxLength={500}
          aria-label={t('A word, in either language')}
          placeholder={t('A word, in either language')}
          value={typed}
          onChange={({ target }) => showWord(target.value)}
        />
      </div>
      {word && translations.length > 0 ? (
        <Translations translations={translations} />
      ) : (
        <EmptyState
          icon={Split}
          title={word ? t('No split compound has this word') : t('How is a word translated in compounds?')}
          text={t(
            'Type a word such as tank or 槽 to see each of its translations, how likely it is, and the compounds behind it.',
          )}
        >
          {onAnalyse && (
            <Button tone="primary" onClick={onAnalyse}>
              {t('Split compounds and link senses')}
            </Button>
          )}
        </EmptyState>
      )}
    </>
  );
}
