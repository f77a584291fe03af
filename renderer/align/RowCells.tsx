import { useQuery } from '@tanstack/react-query';
import { Pencil, Pin, TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import {
  type AlignmentRow,
  type AlignmentSummary,
  isDoubtful,
  isPaired,
  rowTexts,
  SENTENCE_GAPS,
  type SideName,
} from '../../shared/alignment.ts';
import { MAX_SEGMENT_LENGTH } from '../../shared/text.ts';
import { t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';
import { findIn } from '../ui/find-text.ts';
import { type Mark, marked, MarkedText } from '../ui/MarkedText.tsx';
import { useLinkMarks } from '../ui/useLinkMarks.ts';
import { CellEditor } from './CellEditor.tsx';
import { startTyping } from './row-commands.ts';
import { useRowSearch } from './row-search.ts';
import { goTo, useAlign } from './store.ts';

export const ACTIVE_CELL_ID = 'active-align-cell';

function Confidence({ row }: { row: AlignmentRow }) {
  if (row.pinned)
    return (
      <span className="badge accent">
        <Pin aria-hidden /> {t('Pinned')}
      </span>
    );
  if (row.confidence === null)
    return (
      <span className="badge warning" title={t('Doubtful until it is pinned or realigned')}>
        <Pencil aria-hidden /> {t('Edited')}
      </span>
    );
  return (
    <span
      className={isDoubtful(row) ? 'badge warning' : 'muted'}
      title={t('The chance that this row is right')}
    >
      {isDoubtful(row) && <TriangleAlert role="img" aria-label={t('Doubtful')} />}{' '}
      {Math.round(row.confidence * 100)}%
    </span>
  );
}

/** A sentence a paragraph. The marks are offsets into the joined text. */
function Sentences({ sentences, side, marks }: { sentences: string[]; side: SideName; marks: Mark[] }) {
  const search = { query: useRowSearch(({ query }) => query) };
  return sentences.map((text, n) => {
    const offset = [...sentences.slice(0, n), ''].join(SENTENCE_GAPS[side]).length;
    const own = marks
      .map((mark) => ({ ...mark, start: mark.start - offset, end: mark.end - offset }))
      .filter(({ start }) => start >= 0);
    return (
      <p key={n}>
        <MarkedText text={text} marks={[...own, ...marked(findIn(text, search), 'found')]} />
      </p>
    );
  });
}

interface RowCellsProps {
  summary: AlignmentSummary;
  row: AlignmentRow;
  index: number;
  activeSide: SideName | undefined;
  typing: boolean;
  /** Rows that only scroll past ask for no terms. */
  settled: boolean;
}

export const RowCells = memo(function RowCells({
  summary,
  row,
  index,
  activeSide,
  typing,
  settled,
}: RowCellsProps) {
  const texts = rowTexts(row);
  const enabled =
    settled && isPaired(row) && Math.max(texts.source.length, texts.target.length) <= MAX_SEGMENT_LENGTH;
  const { data: links } = useQuery(
    queries.words.linkTerms.queryOptions({ input: { lang: summary.lang, ...texts }, enabled }),
  );
  const marks = useLinkMarks(texts.source, links);
  const isBrowsing = () => useAlign.getState().mode === 'browsing';

  const cell = (side: SideName, lang: string, absence: string) => (
    <div
      role="gridcell"
      id={side === activeSide ? ACTIVE_CELL_ID : undefined}
      className="align-cell prose"
      lang={row[side].length > 0 ? lang : undefined}
      onClick={() => isBrowsing() && goTo({ index, side })}
      onDoubleClick={() => isBrowsing() && startTyping()}
    >
      {typing && side === activeSide ? (
        <CellEditor sentences={row[side]} />
      ) : row[side].length > 0 ? (
        <Sentences sentences={row[side]} side={side} marks={marks[side]} />
      ) : (
        <span className="align-absence">{absence}</span>
      )}
    </div>
  );

  return (
    <>
      <div role="rowheader" className="align-number muted">
        {index + 1}
      </div>
      {cell('source', summary.displayLang, t('Not in the source'))}
      <div role="gridcell" className="align-confidence">
        <Confidence row={row} />
      </div>
      {cell('target', 'en', t('Not in the English'))}
    </>
  );
});
