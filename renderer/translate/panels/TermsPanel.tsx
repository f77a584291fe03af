import { Plus } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { asButton, keyed, keysFor } from '../../services/keyed-commands.ts';
import { Button, IconButton, Keys } from '../../ui/Button.tsx';
import { segmentEditor } from '../editor/segment-editor.ts';
import { useTermLinks, useTerms } from '../state/assistance.ts';
import { useActiveSegment, useDocument } from '../state/store.ts';
import { usePlace } from '../state/use-place.ts';
import { AddTermDialog } from './AddTermDialog.tsx';
import { addTermFromSelection, useNewTerm } from './term-decisions.ts';
import { type ShownTerm, termsToShow, withSigns } from './shown-terms.ts';
import { TermOptionRow } from './TermOptionRow.tsx';
import { Waiting } from './Waiting.tsx';

const FIRST_OPTIONS = 2;

const TERM_KEYS = 9;
const keysOfRank = (rank: number) => keysFor('insertTerm', rank + 1);

function Term({
  term: { source, options, signs, words, rank },
  isNext,
}: {
  term: ShownTerm;
  isNext: boolean;
}) {
  const { displayLang } = useDocument();
  const [all, setAll] = useState(false);
  const shown = all
    ? options
    : options.filter(({ origin }, i) => i === 0 || (i < FIRST_OPTIONS && origin !== 'composed'));
  return (
    <li className={isNext ? 'term-entry is-next' : 'term-entry'}>
      <div className="row">
        <strong lang={displayLang}>{source}</strong>
        <span className="muted spacer">{signs.join(', ')}</span>
        {shown.length < options.length && (
          <Button tone="quiet" className="muted" onClick={() => setAll(true)}>
            {t('{count} more', { count: options.length - shown.length })}
          </Button>
        )}
        {rank !== undefined && rank < TERM_KEYS && <Keys keys={keysOfRank(rank)} />}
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
  const place = usePlace(segment, true, hits, links);
  // Where the keys do not reach every term, the list and its keys start at the clause being translated.
  const from = place && new Set(hits?.map(({ source }) => source)).size > TERM_KEYS ? place.clause.start : 0;
  const terms = termsToShow(linked.segment, hits ?? [], linked.links, from);
  const next = place?.next && hits?.find(({ start }) => start === place.next!.start)?.source;
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    const entry = list.current?.querySelector('.is-next');
    const scroller = entry?.closest('.side-scroll');
    // The term before it stays in sight: its English may be only half typed.
    const first = entry?.previousElementSibling ?? entry;
    if (first && scroller)
      scroller.scrollTop += first.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
  }, [next, from]);
  useCommands(
    terms.flatMap((term) =>
      term.rank !== undefined && term.rank < TERM_KEYS
        ? {
            title: t('Insert term {number} with its sign', { number: term.rank + 1 }),
            keys: keysOfRank(term.rank),
            isChangeable: true,
            hidden: term.rank > 0,
            run: () => segmentEditor().insert(withSigns(segment, term)),
          }
        : [],
    ),
  );
  if (!hits) return <Waiting />;
  if (terms.length === 0)
    return <p className="side-note">{t('No known terms here. Select words on both sides to add one.')}</p>;
  return (
    <ul ref={list} className="plain-list">
      {terms.map((term) => (
        <Term key={term.source} term={term} isNext={term.source === next} />
      ))}
    </ul>
  );
}

export function TermsPanel() {
  const segment = useActiveSegment();
  const { pair } = useNewTerm();
  const add = keyed('addTerm', addTermFromSelection);
  useCommands([add]);
  return (
    <section className="side-section" aria-label={t('Terms')}>
      <div className="panel-title">
        <h2 className="spacer">{t('Terms')}</h2>
        <IconButton icon={Plus} {...asButton(add)} />
      </div>
      <div className="side-scroll">
        <TermList key={`${segment.id} ${segment.source}`} segment={segment} />
      </div>
      {pair && <AddTermDialog initial={pair} />}
    </section>
  );
}
