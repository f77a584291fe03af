import type { EntryDetail, TermRecord } from '../../../shared/lexicon.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { Button } from '../../ui/Button.tsx';

const side = (terms: TermRecord[], isEnglish: boolean) =>
  terms.flatMap(({ lang, text }) => ((lang === 'en') === isEnglish ? text : [])).join(' | ');

export function Readings({ entry }: { entry: EntryDetail }) {
  const choose = async (reading?: number) =>
    announce(await api.lexicon.chooseReading({ entryId: entry.id, reading }));
  const lang = entry.terms.find((term) => term.lang !== 'en')?.displayLang;
  return (
    <section className="entry-readings" aria-label={t('Readings')}>
      <p>
        {t('This row can be read in more than one way:')} <b lang={lang}>{entry.raw}</b>
      </p>
      {entry.readings.map((terms, i) => (
        <div key={i} className="row">
          <span className="spacer" lang={lang}>{`${side(terms, false)} → ${side(terms, true)}`}</span>
          <Button onClick={() => choose(i)}>{t('Use this reading')}</Button>
        </div>
      ))}
      <Button onClick={() => choose()}>{t('Keep the terms below')}</Button>
    </section>
  );
}
