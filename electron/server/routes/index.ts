import { lazy, type Router, unlazy } from '@orpc/server';
import type { laneContract } from '../../../shared/api/contract.ts';
import type { Lane } from '../../../shared/api/lanes.ts';
import type { LaneContext } from './context.ts';

const later = <Routes>(load: () => Promise<Routes>) => lazy(async () => ({ default: await load() }));

/** A thread loads a feature's code at its first call. */
export const laneRouter = {
  alignment: later(async () => (await import('./alignment.ts')).alignment),
  checks: later(async () => (await import('./checks.ts')).checks),
  clients: later(async () => (await import('./clients.ts')).clients),
  memories: later(async () => (await import('./clients.ts')).memories),
  documentFiles: later(async () => (await import('./document-files.ts')).documentFiles),
  documents: later(async () => (await import('./documents.ts')).documents),
  drafting: later(async () => (await import('./drafting.ts')).drafting),
  editing: later(async () => (await import('./editing.ts')).editing),
  imports: later(async () => (await import('./imports.ts')).imports),
  languageData: later(async () => (await import('./language-data.ts')).languageData),
  lexicon: later(async () => (await import('./lexicon.ts')).lexicon),
  termBank: later(async () => (await import('./term-bank.ts')).termBank),
  memory: later(async () => (await import('./memory.ts')).memory),
  model: later(async () => (await import('./model.ts')).model),
  pictures: later(async () => (await import('./pictures.ts')).pictures),
  review: later(async () => (await import('./review.ts')).review),
  revision: later(async () => (await import('./revision.ts')).revision),
  starter: later(async () => (await import('./starter.ts')).starter),
  team: later(async () => (await import('./team.ts')).team),
  templates: later(async () => (await import('./templates.ts')).templates),
  words: later(async () => (await import('./words.ts')).words),
  history: later(async () => (await import('./workspace.ts')).history),
  settings: later(async () => (await import('./workspace.ts')).settings),
  upkeep: later(async () => (await import('./upkeep.ts')).upkeep),
} satisfies Router<typeof laneContract, LaneContext>;

const FIRST_FEATURES: Partial<Record<Lane, (keyof typeof laneRouter)[]>> = {
  save: ['settings', 'documents'],
  assist: ['drafting', 'memory'],
};

/** Loads what the page will call first, without waiting for it to. A failure comes again with that call. */
export function loadFirstRoutes(lane: Lane): void {
  void Promise.allSettled((FIRST_FEATURES[lane] ?? []).map((feature) => unlazy(laneRouter[feature])));
}
