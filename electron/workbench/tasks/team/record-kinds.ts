import type { RecordKind } from '../../../../shared/team.ts';
import { enterAcceptedPair, withdrawPair } from '../../data/lexicon/decided-pairs.ts';
import { sharedEntries } from '../../data/lexicon/shared-entries.ts';
import { sharedUnits } from '../../data/memory/shared-units.ts';
import { ensurePairRow } from '../../data/pairs/decisions.ts';
import { pairKeys } from '../../data/pairs/keys.ts';
import { sharedDecisions } from '../../data/team/decided-rows.ts';
import type { SharedRows } from '../../data/team/shared-rows.ts';
import { withKeys } from '../../models/templates/starters.ts';
import { ensureTemplate } from '../../models/templates/template-rows.ts';
import { markChanged } from '../../store/revisions.ts';

const bothKeys = ({ sourceKey, targetKey }: { sourceKey: string; targetKey: string }) => [
  sourceKey,
  targetKey,
];

/** All that a team shares. */
export const RECORD_KINDS: Record<RecordKind, SharedRows> = {
  unit: sharedUnits,
  entry: sharedEntries,
  pair: sharedDecisions({
    table: 'pairs',
    hasReason: true,
    keysOf: (pair) => bothKeys(pairKeys(pair)),
    ensureRow: (db, pair) => ensurePairRow(db, { ...pair, ...pairKeys(pair) }),
    afterChange(db, pair, status) {
      (status === 'approved' ? enterAcceptedPair : withdrawPair)(db, pair);
      markChanged(db, 'lexicon');
    },
  }),
  template: sharedDecisions({
    table: 'templates',
    keysOf: (template) => bothKeys(withKeys(template.lang, template)),
    ensureRow: (db, template) => ensureTemplate(db, template.lang, template),
    afterChange: (db) => markChanged(db, 'steps'),
  }),
};
