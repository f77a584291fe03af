import type { ListedTerm } from '../../../shared/lexicon.ts';
import { t } from '../../services/i18n.ts';
import { domainName } from '../../domains/ipc-names.ts';
import { usageLabels } from '../../ui/lexicon-labels.ts';

/** A term whose look, and for a barred one a word too, says how it may be used. */
export function TermText({ term: { text, usage, displayLang, rejectedFor } }: { term: ListedTerm }) {
  const barred = usage === 'forbidden' ? usageLabels().forbidden : rejectedFor.length > 0 && t('rejected');
  return (
    <>
      <span
        lang={displayLang}
        className={`term-text ${barred ? 'barred' : usage}`}
        title={`${text} · ${barred || usageLabels()[usage]}`}
      >
        {text}
      </span>
      {barred && <span className="badge danger">{barred}</span>}
    </>
  );
}

export const DomainBadges = ({ domains }: { domains: readonly string[] }) =>
  domains.map((domain) => (
    <span key={domain} className="badge" title={domainName(domain) || domain}>
      {domain}
    </span>
  ));
