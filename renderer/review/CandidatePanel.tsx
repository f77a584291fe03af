import { useQuery } from '@tanstack/react-query';
import { TriangleAlert } from 'lucide-react';
import type { Candidate, CandidateDetail, QueueOrder } from '../../shared/review.ts';
import { formatTime, say, t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';
import { EvidenceList } from './EvidenceList.tsx';
import { PairEditor } from './PairEditor.tsx';
import { StatusMark } from './StatusMark.tsx';
import { useCorrection } from './useCorrection.ts';
import { formatConfidence, formatScore, METHODS, NOVELTY, ORDERS } from './wording.ts';

const MOST_DOMAINS = 6;

function Facts({ pair }: { pair: Candidate }) {
  const { status, decidedBy, decidedAt, frequency, patents } = pair;
  const decided = decidedAt && { who: decidedBy ?? '', when: formatTime(decidedAt) };
  return (
    <div className="review-facts">
      {decided && (
        <span className={`badge ${status === 'approved' ? 'good' : 'danger'}`}>
          {status === 'approved'
            ? t('Accepted by {who}, {when}', decided)
            : t('Rejected by {who}, {when}', decided)}
        </span>
      )}
      {[NOVELTY[pair.novelty], ...pair.methods.map((method) => METHODS[method])].map(
        ({ name, meaning }, i) => (
          <span key={i} className={i === 0 ? 'badge accent' : 'badge'} title={say(meaning)}>
            {say(name)}
          </span>
        ),
      )}
      <span className="muted">
        {[
          t(
            '{frequency, plural, one {# sentence} other {# sentences}} in {patents, plural, one {# patent} other {# patents}}',
            { frequency, patents },
          ),
          ...pair.domains.slice(0, MOST_DOMAINS),
        ].join(' · ')}
      </span>
    </div>
  );
}

function Warnings({ conflicts, isForbidden }: CandidateDetail) {
  const warnings = [
    ...(isForbidden ? [t('A dictionary forbids this English.')] : []),
    ...conflicts
      .slice(0, 3)
      .map(({ target, dictionary }) =>
        dictionary
          ? t('{dictionary} has “{target}” for this term.', { dictionary, target })
          : t('“{target}” is already approved for this term.', { target }),
      ),
  ];
  return warnings.map((warning) => (
    <p key={warning} className="row review-conflict">
      <TriangleAlert aria-hidden />
      {warning}
    </p>
  ));
}

const Rivals = ({ rivals }: CandidateDetail) =>
  rivals.length > 0 && (
    <section>
      <h2 className="panel-title">{t('Rival translations')}</h2>
      <ul className="plain-list review-rivals">
        {rivals.map(({ id, target, status, frequency, confidence }) => (
          <li key={id} className={status}>
            <StatusMark status={status} />
            <span lang="en" className="review-term">
              {target}
            </span>
            {frequency > 0 && (
              <span className="muted">{`×${frequency} · ${formatConfidence(confidence)}`}</span>
            )}
          </li>
        ))}
      </ul>
    </section>
  );

const ScoreList = ({ pair }: { pair: Candidate }) => (
  <section>
    <h2 className="panel-title">{t('Scores')}</h2>
    <dl className="review-scores">
      {(Object.keys(ORDERS) as QueueOrder[]).map((order) => (
        <div key={order}>
          <dt>{say(ORDERS[order].name)}</dt>
          <dd className="review-number">{formatScore(pair, order)}</dd>
          <dd className="muted">{say(ORDERS[order].meaning)}</dd>
        </div>
      ))}
    </dl>
  </section>
);

/** The active pair, with all that speaks for it and against it. Give it the pair's id as its key. */
export function CandidatePanel({
  pair,
  total,
  onSkip,
}: {
  pair: Candidate;
  total: number;
  onSkip: () => void;
}) {
  const { data: detail } = useQuery(queries.review.detail.queryOptions({ input: { pairId: pair.id } }));
  const correction = useCorrection(pair, detail?.evidence[0]);
  const evidence = detail?.evidence.map((sentence, i) =>
    i === 0 ? { ...sentence, ...correction.spans } : sentence,
  );
  return (
    <>
      <PairEditor
        pair={pair}
        correction={correction}
        canMove={detail !== undefined}
        total={total}
        onSkip={onSkip}
      />
      <div className="review-detail" tabIndex={0} role="region" aria-label={t('Evidence')}>
        <Facts pair={pair} />
        {detail && (
          <>
            <Warnings {...detail} />
            <Rivals {...detail} />
            <section>
              <h2 className="panel-title">{t('Evidence')}</h2>
              <EvidenceList evidence={evidence ?? []} displayLang={pair.displayLang} />
              <ul className="plain-list review-evidence" lang={pair.displayLang}>
                {detail.examples.map((example) => (
                  <li key={example}>{example}</li>
                ))}
              </ul>
            </section>
            <ScoreList pair={pair} />
          </>
        )}
      </div>
    </>
  );
}
