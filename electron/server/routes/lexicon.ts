import { lexicon as contract } from '../../../shared/api/lexicon.ts';
import { correctConstituents, constituentsOf } from '../../workbench/tasks/compounds/entry-constituents.ts';
import { compoundsWith, wordTranslations } from '../../workbench/data/compounds/word-translations.ts';
import { getSenseRules, setSenseRules } from '../../workbench/data/senses/sense-rules.ts';
import { analyseLexicon, isAnalysed } from '../../workbench/tasks/lexicon-analysis/analyse.ts';
import {
  listDictionaries,
  markGeneral,
  nameDictionary,
  rankDictionaries,
  removeDictionary,
} from '../../workbench/data/lexicon/dictionaries.ts';
import { domainSpread, listDomains } from '../../workbench/data/lexicon/domains.ts';
import {
  changeEntries,
  createEntry,
  mergeEntries,
  removeEntries,
} from '../../workbench/data/lexicon/edit-entries.ts';
import {
  changeTerm,
  chooseReading,
  enterTerm,
  removeTerm,
  settleConflict,
} from '../../workbench/data/lexicon/edit-terms.ts';
import { entryHistory } from '../../workbench/data/lexicon/entry-history.ts';
import { listEntries, listEntryIds } from '../../workbench/data/lexicon/list-entries.ts';
import { findProblems } from '../../workbench/data/lexicon/problems.ts';
import { readEntry } from '../../workbench/data/lexicon/read-entries.ts';
import { pairExamples } from '../../workbench/data/pairs/evidence.ts';
import { exportSenses } from '../../workbench/tasks/senses/export-senses.ts';
import { decideSense, senseChoices } from '../../workbench/tasks/senses/sense-choices.ts';
import { implementing } from './context.ts';

const route = implementing(contract);
const MOST_EXAMPLES = 12;

export const lexicon = route.router({
  list: route.list.handler(({ context, input: { offset, ...query } }) =>
    listEntries(context.db, query, offset),
  ),
  listIds: route.listIds.handler(({ context, input: { offset, count, ...query } }) =>
    listEntryIds(context.db, query, offset, count),
  ),
  entry: route.entry.handler(({ context, input }) => readEntry(context.db, input.entryId)),
  entryHistory: route.entryHistory.handler(({ context, input }) => entryHistory(context.db, input.entryId)),
  examples: route.examples.handler(({ context, input }) => pairExamples(context.db, input, MOST_EXAMPLES)),
  spread: route.spread.handler(({ context, input }) => domainSpread(context.db, input.lang, input.text)),
  domains: route.domains.handler(({ context }) => listDomains(context.db)),

  create: route.create.handler(({ context, input }) => createEntry(context.db, input)),
  change: route.change.handler(({ context, input }) => changeEntries(context.db, input.entryIds, input)),
  remove: route.remove.handler(({ context, input }) => removeEntries(context.db, input.entryIds)),
  merge: route.merge.handler(({ context, input }) => mergeEntries(context.db, input.groups)),
  addTerm: route.addTerm.handler(({ context, input }) => enterTerm(context.db, input.entryId, input)),
  changeTerm: route.changeTerm.handler(({ context, input }) => changeTerm(context.db, input.termId, input)),
  removeTerm: route.removeTerm.handler(({ context, input }) => removeTerm(context.db, input.termId)),
  chooseReading: route.chooseReading.handler(({ context, input }) =>
    chooseReading(context.db, input.entryId, input.reading),
  ),

  problems: route.problems.handler(({ context, input }) => findProblems(context.db, input.kind, input.after)),
  settleConflict: route.settleConflict.handler(({ context, input }) => settleConflict(context.db, input)),

  dictionaries: route.dictionaries.handler(({ context, input }) =>
    listDictionaries(context.db, input.documentId, input.clientId),
  ),
  rankDictionaries: route.rankDictionaries.handler(({ context, input }) =>
    rankDictionaries(context.db, input.dictionaries, input.documentId),
  ),
  nameDictionary: route.nameDictionary.handler(({ context, input }) =>
    nameDictionary(context.db, input.name, input.dictionaryId),
  ),
  markGeneral: route.markGeneral.handler(({ context, input }) =>
    markGeneral(context.db, input.dictionaryId, input.general),
  ),
  removeDictionary: route.removeDictionary.handler(({ context, input }) =>
    removeDictionary(context.db, input.dictionaryId),
  ),

  parts: route.parts.handler(({ context, input }) => constituentsOf(context.db, input)),
  correctParts: route.correctParts.handler(({ context, input: { parts, ...pair } }) =>
    correctConstituents(context.db, pair, parts),
  ),
  wordTranslations: route.wordTranslations.handler(({ context, input }) =>
    wordTranslations(context.db, input.word),
  ),
  compoundsWith: route.compoundsWith.handler(({ context, input }) => compoundsWith(context.db, input)),

  senses: route.senses.handler(({ context, input }) => senseChoices(context.db, input)),
  decideSense: route.decideSense.handler(({ context, input: { synset, status, ...pair } }) =>
    decideSense(context.db, pair, synset, status),
  ),
  exportSenses: route.exportSenses.handler(({ context: { db, job, transfers }, input }) => {
    const { name, content } = exportSenses(db, job, input);
    return transfers.offer(name, content);
  }),

  analyse: route.analyse.handler(({ context }) => analyseLexicon(context.db, context.job)),
  senseRules: route.senseRules.handler(({ context }) => getSenseRules(context.db)),
  setSenseRules: route.setSenseRules.handler(({ context, input }) => setSenseRules(context.db, input.rules)),
  isAnalysed: route.isAnalysed.handler(({ context }) => isAnalysed(context.db)),
});
