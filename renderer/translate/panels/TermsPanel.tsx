import { Plus } from 'lucide-react';
import { useState } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import type { TermHit, TermLink } from '../../../shared/terms.ts';
import { textAt } from '../../../shared/text.ts';
import { useCommands } from '../../app/commands.ts';
import { t } from '../../app/i18n.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useTermLinks, useTerms } from '../state/assistance.ts';
import { useActiveSegment, useDocument } from '../state/store.ts';
import { AddTermDialog } from './AddTermDialog.tsx';
import { addTermFromSelection, useNewTerm } from './term-decisions.ts';
import { type ShownOption, TermOptionRow } from './TermOptionRow.tsx';

const FIRST_OPTIONS = 2;

interface ShownTerm {
  source: string;
  start: number;
  options: ShownOption[];
}

const looksLike = (a: string, b: string) => {
  const [x, y] = [a, b].map((term) =>
    term
      .toLowerCase()
      .replaceAll('-', ' ')
      .replace(/(?:ies|y|es|e|s)$/, ''),
  );
  return x === y;
};

/** Each term once, in order, with the translator's own words among its options. */
function termsToShow(
  { source, target }: Segment,
  hits: readonly TermHit[],
  links: readonly TermLink[],
): ShownTerm[] {
  const terms = new Map<string, ShownTerm>();
  for (const hit of hits)
    if (!terms.has(hit.source)) terms.set(hit.source, { ...hit, options: [...hit.options] });
  for (const link of links) {
    const [name, typed] = [textAt(source, link.source), textAt(target, link.target)];
    const term = terms.get(name) ?? { source: name, start: link.source.start, options: [] };
    if (!term.options.some((option) => looksLike(option.target, typed)))
      term.options.splice(1, 0, { target: typed, origin: 'typed', frequency: 0 });
    terms.set(name, term);
  }
  return [...terms.values()].sort((a, b) => a.start - b.start);
}

function Term({ term: { source, options } }: { term: ShownTerm }) {
  const { displayLang } = useDocument();
  const [all, setAll] = useState(false);
  const shown = all ? options : options.slice(0, FIRST_OPTIONS);
  return (
    <li className="term-entry">
      <div className="row">
        <strong lang={displayLang} className="spacer">
          {source}
        </strong>
        {shown.length < options.length && (
          <Button tone="quiet" className="muted" onClick={() => setAll(true)}>
            {t('{count} more', { count: options.length - shown.length })}
          </Button>
        )}
      </div>
      {shown.map((option) => (
        <TermOptionRow key={option.target} source={source} option={option} />
      ))}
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
  if (!hits) return null;
  const terms = termsToShow(linked.segment, hits, linked.links);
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
