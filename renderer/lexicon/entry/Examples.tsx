import { useQuery } from '@tanstack/react-query';
import { t } from '../../services/i18n.ts';
import { showScreen } from '../../services/navigation.ts';
import { queries } from '../../services/queries.ts';
import { Button } from '../../ui/Button.tsx';
import { marked, MarkedText } from '../../ui/MarkedText.tsx';
import type { PairProps } from './pair.ts';

export function Examples({ pair, displayLang }: PairProps) {
  const { data: examples } = useQuery(queries.lexicon.examples.queryOptions({ input: pair }));
  return (
    <>
      {examples?.length === 0 && (
        <p className="muted">{t('No sentence in the memory was found with this pair.')}</p>
      )}
      <ul className="plain-list entry-items">
        {examples?.map((example, i) => (
          <li key={i}>
            <p lang={displayLang}>
              <MarkedText text={example.source} marks={marked([example.sourceSpan], 'found')} />
            </p>
            <p lang="en">
              <MarkedText text={example.target} marks={marked([example.targetSpan], 'found')} />
            </p>
            <p className="muted">{example.origin}</p>
          </li>
        ))}
      </ul>
      <Button onClick={() => showScreen('memory', pair.source)}>{t('Search the memory')}</Button>
    </>
  );
}
