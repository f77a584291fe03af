import type { FiledEntry, ImportPreview } from '../../shared/imports.ts';
import type { TermRecord } from '../../shared/lexicon.ts';
import { say, t } from '../services/i18n.ts';
import { ImportNotes } from './ImportNotes.tsx';
import { SkippedList } from './SkippedList.tsx';

function Terms({ terms }: { terms: TermRecord[] }) {
  return terms.map(({ text, abbreviation, usage }, i) => (
    <span key={i} className="import-term">
      {text} {abbreviation && <span className="badge">{t('abbreviation')}</span>}
      {usage === 'forbidden' && <span className="badge danger">{t('forbidden')}</span>}
    </span>
  ));
}

/** Rows whose notation was read come first: they are the ones to check. */
const interest = ({ readings, raw }: FiledEntry) => (readings ? 2 : raw ? 1 : 0);

export function RecordsPreview({ preview }: { preview: ImportPreview }) {
  const { records, skipped, languages, failure, displayLang } = preview;
  if (failure)
    return (
      <p className="import-problem" role="alert">
        {say(failure)}
      </p>
    );
  return (
    <>
      <div className="row">
        <h3>{t('How the first rows are read')}</h3>
        <span className="spacer" />
        <span className="muted">
          {t('Languages found: {found}', { found: languages.join(', ') || t('none') })}
        </span>
      </div>
      {records.length === 0 ? (
        <p className="import-problem" role="alert">
          {t('None of them has Chinese or Japanese together with English.')}
        </p>
      ) : (
        <div
          className="import-records"
          tabIndex={0}
          role="group"
          aria-label={t('How the first rows are read')}
        >
          <table className="table">
            <tbody>
              {records
                .toSorted((a, b) => interest(b) - interest(a))
                .map(({ terms, note, readings }, i) => (
                  <tr key={i}>
                    <td lang={displayLang}>
                      <Terms terms={terms.filter(({ lang }) => lang !== 'en')} />
                    </td>
                    <td lang="en">
                      <Terms terms={terms.filter(({ lang }) => lang === 'en')} />
                    </td>
                    <td className="muted">
                      {readings && <span className="badge warning">{t('To review')}</span>}{' '}
                      <span lang={displayLang}>{note}</span>
                    </td>
                  </tr>
                ))}
            </tbody>
          </table>
        </div>
      )}
      <ImportNotes notes={preview.notes} />
      {skipped.length > 0 && (
        <details>
          <summary>
            {t('{count, number} of the first rows will be skipped', { count: skipped.length })}
          </summary>
          <SkippedList skipped={skipped} />
        </details>
      )}
    </>
  );
}
