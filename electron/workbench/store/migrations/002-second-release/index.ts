import { clients } from './clients.ts';
import { decisionReasons } from './decision-reasons.ts';
import { editions } from './editions.ts';
import { fuzzySymbols } from './fuzzy-symbols.ts';
import { nothingLost } from './nothing-lost.ts';
import { generalDictionaries } from './general-dictionaries.ts';
import { outsideDrafts } from './outside-drafts.ts';
import { pictures } from './pictures.ts';
import { revisions } from './revisions.ts';
import { revising } from './revising.ts';
import { team } from './team.ts';
import { termBank } from './term-bank.ts';

export const secondRelease = [
  // In the order that they run.
  editions,
  fuzzySymbols,
  generalDictionaries,
  revisions,
  nothingLost,
  clients,
  outsideDrafts,
  pictures,
  termBank,
  decisionReasons,
  team,
  revising,
].join('');
