import { type } from '@orpc/contract';
import * as z from 'zod';
import type { CompoundExample, CompoundConstituents, WordTranslation } from '../compounds.ts';
import type { Action } from '../history.ts';
import {
  type AnalysisReport,
  type DictionarySummary,
  type DomainSpread,
  ENTRY_MARKS,
  ENTRY_ORDERS,
  type EntryDetail,
  type EntryPage,
  type EntryStep,
  MOST_ENTRIES_IN_A_STEP,
  type Problem,
  PROBLEM_KINDS,
  TERM_STATUSES,
  TERM_USAGES,
} from '../lexicon.ts';
import { msg } from '../message.ts';
import type { Evidence } from '../mining.ts';
import { SENSE_RULES, type SenseChoice, type SenseRules } from '../senses.ts';
import { SOURCE_LANGS, sourceLangSchema } from '../text.ts';
import { assistCall, browseCall, type Download, idSchema, jobCall, termSchema } from './procedure.ts';

const nameSchema = z.string().trim().min(1).max(200);
const proseSchema = z.string().trim().max(20_000);
const usageSchema = z.enum(TERM_USAGES);
const entryRef = z.object({ entryId: idSchema });
const entryIds = z.array(idSchema).min(1);
const pairSchema = z.object({ lang: sourceLangSchema, source: termSchema, target: termSchema });
const spanSchema = z.object({ start: z.int().nonnegative(), end: z.int().positive() });
const cursorSchema = z.object({ lang: sourceLangSchema, key: z.string() });
const termRecordSchema = z.object({
  lang: z.enum([...SOURCE_LANGS, 'en']),
  text: termSchema,
  usage: usageSchema,
  abbreviation: z.boolean().optional(),
  region: z.string().trim().max(100).optional(),
  reference: z.string().trim().max(2000).optional(),
  status: z.enum(['', ...TERM_STATUSES]).optional(),
});

export const querySchema = z.object({
  search: z.string().max(500).default(''),
  /** Only terms that begin with the search, which takes no scan of the lexicon. */
  beginningsOnly: z.boolean().optional(),
  order: z.enum(ENTRY_ORDERS).optional(),
  lang: sourceLangSchema.optional(),
  dictionaryId: idSchema.optional(),
  domain: nameSchema.optional(),
  mark: z.enum(ENTRY_MARKS).optional(),
});

const changeSchema = z.object({
  dictionaryId: idSchema.optional(),
  partOfSpeech: z.string().trim().max(100).optional(),
  definition: proseSchema.optional(),
  note: proseSchema.optional(),
  addDomains: z.array(nameSchema).max(50).optional(),
  removeDomains: z.array(nameSchema).max(50).optional(),
  /** Of every English term. */
  usage: usageSchema.optional(),
});

export type EntryQuery = z.infer<typeof querySchema>;
export type EntryChange = z.infer<typeof changeSchema>;
export type ProblemCursor = z.infer<typeof cursorSchema>;

const step = browseCall.output(type<Action>());

export const lexicon = {
  list: browseCall.input(querySchema.extend({ offset: z.int().nonnegative() })).output(type<EntryPage>()),
  /** The ids of a stretch of the list, for choosing rows that are not on screen. */
  listIds: browseCall
    .input(querySchema.extend({ offset: z.int().nonnegative(), count: z.int().positive() }))
    .output(type<number[]>()),
  entry: browseCall.input(entryRef).output(type<EntryDetail | null>()),
  entryHistory: browseCall.input(entryRef).output(type<EntryStep[]>()),
  examples: browseCall.input(pairSchema).output(type<Evidence[]>()),
  spread: browseCall.input(termRecordSchema.pick({ lang: true, text: true })).output(type<DomainSpread>()),
  domains: browseCall.output(type<string[]>()),

  create: browseCall
    .input(
      z.object({
        lang: sourceLangSchema.optional(),
        source: termSchema,
        target: termSchema,
        dictionaryId: idSchema,
        domains: z.array(nameSchema).max(50),
      }),
    )
    .output(type<{ entryId: number; action: Action }>()),
  change: step.input(changeSchema.extend({ entryIds })),
  remove: step.input(z.object({ entryIds })),
  merge: step.input(z.object({ groups: z.array(entryIds.min(2)).min(1).max(MOST_ENTRIES_IN_A_STEP) })),
  addTerm: step.input(entryRef.extend(termRecordSchema.shape)),
  changeTerm: step.input(termRecordSchema.partial().extend({ termId: idSchema })),
  removeTerm: step.input(z.object({ termId: idSchema })),
  /** With no reading, the terms stay as they are. */
  chooseReading: step.input(entryRef.extend({ reading: z.int().nonnegative().optional() })),

  problems: browseCall
    .input(z.object({ kind: z.enum(PROBLEM_KINDS), after: cursorSchema.optional() }))
    .output(type<{ problems: Problem[]; next?: ProblemCursor }>()),
  settleConflict: step.input(pairSchema.extend({ entryIds, usage: z.enum(['preferred', 'forbidden']) })),

  dictionaries: browseCall
    .input(z.object({ documentId: idSchema.optional(), clientId: idSchema.optional() }))
    .output(type<{ dictionaries: DictionarySummary[]; ownChoice: boolean }>()),
  /** Best first. For a document, an empty list returns it to the common choice. */
  rankDictionaries: step.input(
    z.object({
      documentId: idSchema.optional(),
      dictionaries: z.array(z.object({ id: idSchema, enabled: z.boolean() })).max(10_000),
    }),
  ),
  nameDictionary: step.input(z.object({ dictionaryId: idSchema.optional(), name: nameSchema })),
  markGeneral: step.input(z.object({ dictionaryId: idSchema, general: z.boolean() })),
  removeDictionary: step.input(z.object({ dictionaryId: idSchema })),

  /** On the lane that has the segmenter loaded, since a compound that no job has seen is split on the spot. */
  parts: assistCall.input(pairSchema).output(type<CompoundConstituents | null>()),
  correctParts: step.input(
    pairSchema.extend({ parts: z.array(z.object({ source: spanSchema, target: spanSchema })).max(50) }),
  ),
  wordTranslations: browseCall.input(z.object({ word: termSchema })).output(type<WordTranslation[]>()),
  compoundsWith: browseCall.input(pairSchema).output(type<CompoundExample[]>()),

  senses: browseCall.input(pairSchema).output(type<SenseChoice[]>()),
  decideSense: step.input(
    pairSchema.extend({
      synset: z.string().regex(/^\d{8}-[nvar]$/),
      status: z.enum(['accepted', 'rejected']),
    }),
  ),
  exportSenses: jobCall(msg('Exporting the senses'))
    .input(z.object({ lang: sourceLangSchema.optional(), acceptedOnly: z.boolean() }))
    .output(type<Download>()),

  analyse: jobCall(msg('Splitting compounds and linking senses')).output(type<AnalysisReport>()),
  senseRules: browseCall.output(type<SenseRules>()),
  setSenseRules: browseCall.input(z.object({ rules: z.enum(SENSE_RULES) })),
  isAnalysed: browseCall.output(type<boolean>()),
};
