import { useQuery } from '@tanstack/react-query';
import { CheckCheck, TriangleAlert } from 'lucide-react';
import type { Candidate, CandidateDetail, QueueOrder } from '../../shared/review.ts';
import { formatTime, say, t } from '../services/i18n.ts';
import { Button, Keys } from '../ui/Button.tsx';
import { decide } from './decide.ts';
import { EvidenceList } from './EvidenceList.tsx';
import { useQueueState } from './queue-state.ts';
import { StatusMark } from './StatusMark.tsx';
import { detailQuery } from './useQueueRows.ts';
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
      {pair.reason && <q className="review-reason">{pair.reason}</q>}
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
          ...(pair.uses
            ? [t('{uses, plural, one {# use} other {# uses}} in your open documents', { uses: pair.uses })]
            : []),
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
        {rivals.map(({ id, target, status, frequency, confidence, reason }) => (
          <li key={id} className={status}>
            <StatusMark status={status} />
            <span lang="en" className="review-term">
              {target}
            </span>
            {reason && <q>{reason}</q>}
            {frequency > 0 && (
              <span className="muted">{`×${frequency} · ${formatConfidence(confidence)}`}</span>
            )}
          </li>
        ))}
      </ul>
    </section>
  );

function Family({ family, displayLang }: Pick<CandidateDetail, 'family'> & Pick<Candidate, 'displayLang'>) {
  const count = family.length + 1;
  return (
    <section>
      <h2 className="panel-title">{t('Its family')}</h2>
      <ul className="plain-list review-rivals">
        {family.map(({ id, source, target }) => (
          <li key={id}>
            <span lang={displayLang}>{source}</span>
            <span lang="en">{target}</span>
          </li>
        ))}
      </ul>
      <div className="row review-family">
        <Button icon={CheckCheck} onClick={() => decide('approved', { family: true })}>
          {t('Accept all {count, number}', { count })} <Keys keys="Shift+A" />
        </Button>
        <Button onClick={() => decide('rejected', { family: true })}>
          {t('Reject all {count, number}', { count })} <Keys keys="Shift+R" />
        </Button>
      </div>
    </section>
  );
}

const ScoreList = ({ pair }: { pair: Candidate }) => (
  <section>
    <h2 className="panel-title">{t('Scores')}</h2>
    <dl className="review-scores">
      {(Object.keys(ORDERS) as QueueOrder[])
        .filter((order) => order !== 'worth' || pair.worth)
        .map((order) => (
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
export function CandidatePanel({ pair }: { pair: Candidate }) {
  const { data: detail } = useQuery(detailQuery(pair.id));
  const { draft, selected } = useQueueState();
  const { source, target } = draft.changes;
  const evidence = detail?.evidence.map((sentence, i) =>
    i === 0
      ? {
          ...sentence,
          sourceSpan: source?.span ?? sentence.sourceSpan,
          targetSpan: target?.span ?? sentence.targetSpan,
        }
      : sentence,
  );
  const isAsMined = selected.size === 0 && !source && !target;
  return (
    <div className="review-detail" tabIndex={0} role="region" aria-label={t('Evidence')}>
      <Facts pair={pair} />
      {detail && (
        <>
          <Warnings {...detail} />
          {isAsMined && detail.family.length > 0 && (
            <Family family={detail.family} displayLang={pair.displayLang} />
          )}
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
  );
}
