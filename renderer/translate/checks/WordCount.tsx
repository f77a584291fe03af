import { TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { ABSTRACT_WORDS, countWords } from '../../../shared/checks.ts';
import { t } from '../../services/i18n.ts';
import { isUnderWay, useCheckReport } from '../state/findings.ts';
import { useTranslate } from '../state/store.ts';

/** The length of the abstract, key by key. */
export function WordCount() {
  const ids = useCheckReport()?.abstract;
  const segments = useTranslate((state) => state.segments);
  const wanted = useMemo(() => new Set(ids), [ids]);
  if (wanted.size === 0) return null;
  const abstract = segments.filter(({ id }) => wanted.has(id));
  const count = abstract.reduce((sum, { target }) => sum + countWords(target), 0);
  const isShort = count < ABSTRACT_WORDS.least && !abstract.some(isUnderWay);
  const isOutside = isShort || count > ABSTRACT_WORDS.most;
  return (
    <span
      className={`word-count row nowrap ${isOutside ? 'severity-warning' : 'muted'}`}
      title={t('Words in the abstract')}
    >
      {isOutside && <TriangleAlert role="img" aria-label={t('Warning')} />}
      {t('{count, plural, one {# word} other {# words}} ({least}–{most})', { count, ...ABSTRACT_WORDS })}
    </span>
  );
}
