import { useState } from 'react';
import {
  PAPER_SCORES,
  type PaperScores,
  PRINTED_ROWS,
  type PrintedMethod,
  type PrintedTerms,
  rankPairs,
} from '../../shared/printed-terms.ts';
import { api } from '../services/api.ts';
import { pickFiles, upload } from '../services/files.ts';
import { say, t } from '../services/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Select } from '../ui/Field.tsx';
import { namesOf, ORDERS } from './wording.ts';

function PairTable({ pairs, patents, unique }: PrintedTerms) {
  const [by, setBy] = useState<keyof PaperScores>('em');
  const isScored = pairs.some(({ scores }) => scores);
  const names = namesOf(ORDERS);
  const shown = rankPairs(pairs, by).slice(0, PRINTED_ROWS);
  return (
    <>
      <div className="row">
        <span className="muted spacer" role="status">
          {t('Patents: {patents, number}. Pairs: {unique, number}. Shown: {shown, number}.', {
            patents,
            unique,
            shown: shown.length,
          })}
        </span>
        {isScored && (
          <Select
            aria-label={t('Sort by')}
            title={say(ORDERS[by].meaning)}
            value={by}
            options={
              Object.fromEntries(PAPER_SCORES.map((score) => [score, names[score]])) as Record<
                keyof PaperScores,
                string
              >
            }
            onChange={setBy}
          />
        )}
      </div>
      <table className="table">
        <thead>
          <tr>
            <th>{t('Source')}</th>
            <th>{t('English')}</th>
            <th>{names.frequency}</th>
            {isScored && <th>{names[by]}</th>}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ source, target, lang, frequency, scores }, i) => (
            <tr key={i}>
              <td lang={lang}>{source}</td>
              <td lang="en">{target}</td>
              <td>{frequency}</td>
              {scores && <td>{scores[by].toFixed(2)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function PrintedMethodsDialog({ onClose }: { onClose: () => void }) {
  const [method, setMethod] = useState<PrintedMethod>('repeats');
  const [results, setResults] = useState<Partial<Record<PrintedMethod, PrintedTerms>>>({});
  const result = results[method];

  async function run(): Promise<void> {
    for (const file of await pickFiles({ accept: '.jsonl' })) {
      const found = await api.review.runAsPrinted({ method, file: await upload(file) });
      setResults((earlier) => ({ ...earlier, [method]: found }));
    }
  }

  return (
    <Dialog title={t('Run a paper’s method as printed')} size="wide" onClose={onClose}>
      <p className="muted">
        {t('For comparison with the queue. It reads a corpus in JSON lines, and stores nothing.')}
      </p>
      <div className="row">
        <Select
          aria-label={t('Run a paper’s method as printed')}
          value={method}
          options={{
            repeats: t('Repeated strings, paired blindly (Tseng et al.)'),
            signs: t('Nouns before numerals (Takahashi et al.)'),
          }}
          onChange={setMethod}
        />
        <Button onClick={run}>{t('Choose a corpus…')}</Button>
      </div>
      {result && <PairTable {...result} />}
    </Dialog>
  );
}
