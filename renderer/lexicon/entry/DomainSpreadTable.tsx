import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { DomainSpread } from '../../../shared/lexicon.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Select } from '../../ui/Field.tsx';
import { describeDomain } from '../../domains/ipc-names.ts';
import type { PairProps } from './pair.ts';

const uses = ({ entries, sentences }: DomainSpread[number]['translations'][number]) => entries + sentences;

/** For each domain, how the source term, or the English one, is translated there. */
export function DomainSpreadTable({ pair, displayLang }: PairProps) {
  const [side, setSide] = useState<'source' | 'english'>('source');
  const { data: spread } = useQuery(
    queries.lexicon.spread.queryOptions({
      input: side === 'source' ? { lang: pair.lang, text: pair.source } : { lang: 'en', text: pair.target },
    }),
  );
  return (
    <>
      <Select
        aria-label={t('Term')}
        lang={displayLang}
        value={side}
        options={{
          source: t('Translations of {term}', { term: pair.source }),
          english: t('Translations of {term}', { term: pair.target }),
        }}
        onChange={setSide}
      />
      <ul className="plain-list entry-items">
        {spread?.map(({ domain, translations }) => (
          <li key={domain}>
            <b>{describeDomain(domain) || t('No domain')}</b>
            {translations.map((translation) => (
              <div key={translation.text} className="entry-share">
                <span lang={side === 'source' ? 'en' : displayLang}>{translation.text}</span>
                <progress
                  aria-hidden
                  value={uses(translation)}
                  max={translations.reduce((sum, other) => sum + uses(other), 0)}
                />
                <span className="muted">
                  {[
                    translation.entries &&
                      t('{count, plural, one {# entry} other {# entries}}', { count: translation.entries }),
                    translation.sentences &&
                      t('{count, plural, one {# sentence} other {# sentences}}', {
                        count: translation.sentences,
                      }),
                  ]
                    .filter(Boolean)
                    .join(', ')}
                </span>
              </div>
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}
