import type { MouseEvent } from 'react';
import type { ListedEntry, ListedTerm } from '../../../shared/lexicon.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { InPlaceInput } from '../common/InPlaceInput.tsx';
import { DomainBadges, TermText } from '../common/TermText.tsx';
import { toggleSelected } from '../common/selection.ts';

export const rowId = (index: number) => `lexicon-row-${index}`;

interface EntryRowProps {
  index: number;
  entry: ListedEntry;
  active: boolean;
  selected: boolean;
  editedTermId?: number;
  onEdit: (termId: number) => void;
  onEdited: (byKey: boolean) => void;
  onClick: (event: MouseEvent) => unknown;
}

export function EntryRow({
  index,
  entry,
  active,
  selected,
  editedTermId,
  onEdit,
  onEdited,
  onClick,
}: EntryRowProps) {
  function cell(terms: ListedTerm[]) {
    const edited = terms.find(({ id }) => id === editedTermId);
    return (
      <div role="gridcell" className="terms" onDoubleClick={() => !edited && terms[0] && onEdit(terms[0].id)}>
        {edited ? (
          <InPlaceInput
            autoFocus
            aria-label={t('Term')}
            lang={edited.displayLang}
            value={edited.text}
            save={async (text) => announce(await api.lexicon.changeTerm({ termId: edited.id, text }))}
            onDone={onEdited}
          />
        ) : (
          terms.map((term) => (
            <span
              key={term.id}

              onDoubleClick={(event) => {
                event.stopPropagation();
                onEdit(term.id);
              }}
            >
              <TermText term={term} />
            </span>
          ))
        )}
      </div>
    );
  }
  return (
    <div
      role="row"
      id={rowId(index)}
      className="lexicon-row"
      aria-rowindex={index + 2}
      aria-selected={selected}
      aria-current={active}
      onClick={onClick}
    >
      <div role="gridcell">
        <input
          type="checkbox"
          tabIndex={-1}
          aria-label={t('Select {term}', { term: entry.terms[0]?.text ?? '' })}
          checked={selected}
          onChange={() => toggleSelected(entry.id)}
        />
      </div>
      {cell(entry.terms.filter(({ lang }) => lang !== 'en'))}
      {cell(entry.terms.filter(({ lang }) => lang === 'en'))}
      <div role="gridcell">
        {entry.unsettled && <span className="badge warning">{t('two readings')}</span>}
        <DomainBadges domains={entry.domains} />
      </div>
      <div role="gridcell" className="muted" title={entry.dictionary}>
        <span className="truncate">{entry.dictionary}</span>
      </div>
    </div>
  );
}
