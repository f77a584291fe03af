import { memory as contract } from '../../../shared/api/memory.ts';
import { implementing } from './context.ts';
import { searchUnits } from '../../workbench/assist/concordance/concordance.ts';
import { findCounterparts } from '../../workbench/assist/concordance/counterparts.ts';
import { findMatches } from '../../workbench/assist/matches/matches.ts';
import { countUnits } from '../../workbench/data/memory/read-units.ts';
import { analyseDocument } from '../../workbench/tasks/drafts/analysis.ts';
import { pretranslate } from '../../workbench/tasks/drafts/pretranslate.ts';
import { editUnit, removeUnit } from '../../workbench/tasks/memory/edit-units.ts';

const route = implementing(contract);

export const memory = route.router({
  matches: route.matches.handler(({ context, input }) => findMatches(context.db, input)),
  count: route.count.handler(({ context }) => countUnits(context.db)),
  search: route.search.handler(({ context, input }) => searchUnits(context.db, input)),
  counterparts: route.counterparts.handler(({ context, input }) =>
    findCounterparts(context.db, input.query, input.unitIds),
  ),
  editUnit: route.editUnit.handler(({ context, input }) => editUnit(context.db, input)),
  removeUnit: route.removeUnit.handler(({ context, input }) => removeUnit(context.db, input.unitId)),
  pretranslate: route.pretranslate.handler(({ context: { db, job }, input }) => pretranslate(db, job, input)),
  analyse: route.analyse.handler(({ context: { db, job }, input }) =>
    analyseDocument(db, job, input.documentId),
  ),
});
