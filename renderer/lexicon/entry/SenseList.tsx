import { useQuery } from '@tanstack/react-query';
import { Check, X } from 'lucide-react';
import type { SenseChoice, SenseMethod } from '../../../shared/senses.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Button } from '../../ui/Button.tsx';
import type { PairProps } from './pair.ts';
import { SenseRulesSelect } from './SenseRulesSelect.tsx';
import { byLikelihood, SenseText } from './SenseText.tsx';

type Pair = Pick<PairProps, 'pair'>;

const TONES = { proposed: 'accent', accepted: 'good', rejected: 'danger' };

const methodLabels = (): Record<SenseMethod, string> => ({
  'single-sense': t('Its only sense'),
  hypernym: t('A part is the hypernym of its compound'),
  intersection: t('Shared by the term’s translations'),
  'unambiguous-source': t('The term’s one sense so far'),
  majority: t('Shared by some of the term’s translations'),
  picked: t('Picked from the list'),
});

function Sense({ pair, sense }: Pair & { sense: SenseChoice }) {
  const { synset, link } = sense;
  const decide = async (status: 'accepted' | 'rejected') =>
    announce(await api.lexicon.decideSense({ ...pair, synset, status }));
  const statuses = { proposed: t('proposed'), accepted: t('accepted'), rejected: t('rejected') };
  return (
    <li>
      <SenseText sense={sense}>
        {link?.status !== 'accepted' && (
          <Button icon={Check} onClick={() => decide('accepted')}>
            {link?.status === 'proposed' ? t('Accept') : t('Pick')}
          </Button>
        )}
        {link && link.status !== 'rejected' && (
          <Button icon={X} onClick={() => decide('rejected')}>
            {t('Reject')}
          </Button>
        )}
      </SenseText>
      {link && (
        <p className="row">
          <span className={`badge ${TONES[link.status]}`}>{statuses[link.status]}</span>
          <span className="muted">{methodLabels()[link.method]}</span>
        </p>
      )}
    </li>
  );
}

export function SenseList({ pair }: Pair) {
  const { data: senses } = useQuery(queries.lexicon.senses.queryOptions({ input: pair }));
  if (senses?.length === 0)
    return <p className="muted">{t('WordNet does not have {target}.', { target: pair.target })}</p>;
  return (
    <>
      <ul className="plain-list entry-items" aria-label={t('Senses')}>
        {senses?.toSorted(byLikelihood).map((sense) => (
          <Sense key={sense.synset} pair={pair} sense={sense} />
        ))}
      </ul>
      <SenseRulesSelect />
    </>
  );
}
