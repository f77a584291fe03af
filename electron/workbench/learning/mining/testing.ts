import type { QueueFilter, QueueOrder } from '../../../../shared/review.ts';
import { readQueue } from '../../tasks/review/queue.ts';
import type { Db } from '../../store/db.ts';

// Invented patents, for the tests of mining and review.

export const BACKLIGHT = {
  ipc: ['F21V 8/00'],
  source: '背光模組(1)包括金屬背板(10)和導光板(20)。所述導光板(20)設置於所述金屬背板(10)上。',
  target:
    'A backlight module (1) comprises a metal back plate (10) and light guide plates (20). The Light Guide Plate (20) is disposed on the metal back plate (10).',
};

export const LAMP = {
  ipc: ['G02B 6/00', 'G02B 5/02'],
  source: '灯具(1)包括导光板(2)和散热鳍片(3)。',
  target: 'A lamp (1) comprises a light guide plate (2) and heat dissipation fins (3).',
};

export const LIGHT_GUIDE = { lang: 'zh', source: '導光板', target: 'light guide plate' } as const;

export const listPairs = (db: Db, filter: QueueFilter = {}, by: QueueOrder = 'combined') => [
  ...readQueue(db, { filter, by }),
];
