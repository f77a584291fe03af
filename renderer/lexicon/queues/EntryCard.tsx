import type { ReactNode } from 'react';
import type { EntryDetail, ListedEntry } from '../../../shared/lexicon.ts';
import { DomainBadges, TermText } from '../common/TermText.tsx';

export function EntryCard({
  entry,
  children,
}: {
  entry: ListedEntry & Partial<EntryDetail>;
  children?: ReactNode;
}) {
  const { terms, domains, dictionary, definition, note } = entry;
  return (
    <div className="lexicon-card">
      <div className="row">
        {terms
          .toSorted((a, b) => b.lang.localeCompare(a.lang))
          .map((term) => (
            <TermText key={term.id} term={term} />
          ))}
        <span className="spacer" />
        <DomainBadges domains={domains} />
        <span className="muted">{dictionary}</span>
        {children}
      </div>
      {definition && <p>{definition}</p>}
      {note && <p className="muted">{note}</p>}
    </div>
  );
}
