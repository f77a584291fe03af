import { Plus } from 'lucide-react';
import { useState } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { Button, IconButton, Keys } from '../../ui/Button.tsx';
import { segmentEditor } from '../editor/segment-editor.ts';
import { useTermLinks, useTerms } from '../state/assistance.ts';
import { useActiveSegment, useDocument } from '../state/store.ts';
import { AddTermDialog } from './AddTermDialog.tsx';
import { addTermFromSelection, useNewTerm } from './term-decisions.ts';
import { type ShownTerm, termsToShow, withSigns } from './shown-terms.ts';
import { TermOptionRow } from './TermOptionRow.tsx';

const FIRST_OPTIONS = 2;

const TERM_KEYS = 9;
const keysFor = (rank: number) => `Ctrl+Shift+${rank + 1}`;

function Term({ term: { source, options, signs, words, rank } }: { term: ShownTerm }) {
  const { displayLang } = useDocument();
  const [all, setAll] = useState(false);
  const shown = all
    ? options
    : options.filter(({ origin }, i) => i === 0 || (i < FIRST_OPTIONS && origin !== 'composed'));
  return (
    <li className="term-entry">
      <div className="row">
        <strong lang={displayLang}>{source}</strong>
        <span className="muted spacer">{signs.join(', ')}</span>
        {shown.length < options.length && (
          <Button tone="quiet" className="muted" onClick={() => setAll(true)}>
            {t('{count} more', { count: options.length - shown.length })}
          </Button>
        )}
        {rank !== undefined && rank < TERM_KEYS && <Keys keys={keysFor(rank)} />}
      </div>
      {shown.map((option) => (
        <TermOptionRow key={option.target} source={source} option={option} />
      ))}
      {options.length === 0 && (
        <Button
          tone="quiet"
          icon={Plus}
          className="muted"
          onClick={() => useNewTerm.setState({ pair: { source, target: '' } })}
        >
          {t('Add its English')}
        </Button>
      )}
      {words.length > 0 && (
        <p className="term-words" lang={displayLang}>
          {words.map((word) => (
            <span key={word.start}>{`${word.source} ${word.options[0].target}`}</span>
          ))}
        </p>
      )}
    </li>
  );
}

function TermList({ segment }: { segment: Segment }) {
  const hits = useTerms(segment);
  const { links = [], current } = useTermLinks(segment);
  // Links are offsets into the English that they were found in.
  const [linked, setLinked] = useState({ segment, links });
  if (
    current &&
    (linked.segment !== segment || (linked.links !== links && links.length + linked.links.length > 0))
  )
    setLinked({ segment, links });
  const terms = termsToShow(linked.segment, hits ?? [], linked.links);
  useCommands(
    terms.flatMap((term) =>
      term.rank !== undefined && term.rank < TERM_KEYS
        ? {
            title: t('Insert term {number} with its sign', { number: term.rank + 1 }),
            keys: keysFor(term.rank),
            hidden: term.rank > 0,
            run: () => segmentEditor().insert(withSigns(segment, term)),
          }
        : [],
    ),
  );
  if (!hits) return null;
  if (terms.length === 0)
    return <p className="side-note">{t('No known terms here. Select words on both sides to add one.')}</p>;
  return (
    <ul className="plain-list">
      {terms.map((term) => (
        <Term key={term.source} term={term} />
      ))}
    </ul>
  );
}

export function TermsPanel() {
  const segment = useActiveSegment();
  const { pair } = useNewTerm();
  const add = { title: t('Add a term'), keys: 'Ctrl+E', run: addTermFromSelection };
  useCommands([add]);
  return (
    <section className="side-section" aria-label={t('Terms')}>
      <div className="panel-title">
        <h2 className="spacer">{t('Terms')}</h2>
        <IconButton icon={Plus} label={add.title} keys={add.keys} onClick={add.run} />
      </div>
      <div className="side-scroll">
        <TermList key={`${segment.id} ${segment.source}`} segment={segment} />
      </div>
      {pair && <AddTermDialog initial={pair} />}
    </section>
  );
}
