import { isPoorDraft, type Match } from '../../../shared/memory.ts';
import { textAt } from '../../../shared/text.ts';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { keysFor } from '../../services/keyed-commands.ts';
import { queryClient } from '../../services/queries.ts';
import { Keys } from '../../ui/Button.tsx';
import { marked, MarkedText } from '../../ui/MarkedText.tsx';
import { segmentEditor } from '../editor/segment-editor.ts';
import { matchQuery, useMatches } from '../state/assistance.ts';
import { confirmOnlyAfter } from '../state/editing.ts';
import { saves } from '../state/saving.ts';
import { getActiveSegment, useActiveSegment, useDocument, useTranslate } from '../state/store.ts';
import { matchLabel } from './match-label.ts';
import { Waiting } from './Waiting.tsx';

const insertMatch = ({ target, kind, score }: Match) => segmentEditor().replace(target, { kind, score });

/** The key may be pressed before the matches have come. What is typed meanwhile stays. */
async function insertWhenFound(index: number): Promise<void> {
  const before = getActiveSegment();
  // The segment that was just confirmed may be the best match.
  if (saves.waiting().some(({ confirm }) => confirm)) await saves.flush();
  const match = (await queryClient.fetchQuery(matchQuery(useTranslate.getState()))).at(index);
  const now = getActiveSegment();
  if (match && now?.id === before?.id && now?.target === before?.target) insertMatch(match);
}

function MatchCard({ match, index }: { match: Match; index: number }) {
  const { displayLang } = useDocument();
  const { source } = useActiveSegment();
  const { long, tone } = matchLabel(match);
  const assembled = match.kind === 'assembled';
  const percent = { percent: Math.round(100 * (match.confidence ?? 0)) };
  const guesses = marked(match.guesses ?? [], 'guessed').map((mark) => ({ ...mark, title: t('A guess') }));
  const differences = match.queryChanges.map((span) => textAt(source, span)).filter((text) => text.trim());
  return (
    <button className="match" onClick={() => insertMatch(match)}>
      <span className="row">
        {!assembled && <span className={`badge ${tone}`}>{match.score}%</span>}
        <span className={assembled ? `badge ${tone}` : 'nowrap'}>{long}</span>
        {match.penalty && (
          <span className="badge nowrap" title={t('Penalty for the memory {name}', { name: match.memory! })}>
            −{match.penalty}
          </span>
        )}
        {match.confidence !== undefined && (
          <span
            className={isPoorDraft(match) ? 'badge danger' : 'nowrap'}
            title={t('The chance that at least half of its words can stay')}
          >
            {isPoorDraft(match) ? t('Unsure: {percent}%', percent) : t('Confidence {percent}%', percent)}
          </span>
        )}
        {match.doubtful && <span className="badge danger">{t('Doubtful alignment')}</span>}
        <span className="muted truncate spacer">
          {(match.uses ?? 0) > 1 ? t('{count} uses', { count: match.uses! }) : match.origin}
        </span>
        <Keys keys={keysFor('insertMatch', index + 1)} />
      </span>
      {!assembled && (
        <span className="match-source" lang={displayLang}>
          <MarkedText text={match.source} marks={marked(match.sourceChanges, 'changed')} />
        </span>
      )}
      {match.storedTarget && (
        <span className="match-source" lang="en" title={t('The English in the memory')}>
          {match.storedTarget}
        </span>
      )}
      {!assembled && differences.length > 0 && (
        <span className="match-differences">
          {t('Here:')}
          {differences.map((text, i) => (
            <ins key={i} lang={displayLang}>
              {text}
            </ins>
          ))}
        </span>
      )}
      <span className="match-target" lang="en">
        <MarkedText text={match.target} marks={[...marked(match.filledSlots, 'filled-slot'), ...guesses]} />
      </span>
    </button>
  );
}

export function MatchesPanel() {
  const matches = useMatches();
  useCommands(
    Array.from({ length: 9 }, (_, i) => ({
      title: t('Insert match {number}', { number: i + 1 }),
      keys: keysFor('insertMatch', i + 1),
      isChangeable: true,
      hidden: i > 0,
      run: () => confirmOnlyAfter(insertWhenFound(i)),
    })),
  );
  return (
    <section className="side-section" aria-label={t('Matches')}>
      <h2 className="panel-title">{t('Matches')}</h2>
      <div className="side-scroll">
        {!matches && <Waiting />}
        {matches?.length === 0 && (
          <p className="side-note">{t('Nothing like this segment is in the memory yet.')}</p>
        )}
        {matches?.map((match, i) => (
          <MatchCard key={i} match={match} index={i} />
        ))}
      </div>
    </section>
  );
}
