import type { AnyContractProcedure } from '@orpc/contract';
import { alignment } from './alignment.ts';
import { checks } from './checks.ts';
import { clients, memories } from './clients.ts';
import { documentFiles } from './document-files.ts';
import { documents } from './documents.ts';
import { drafting } from './drafting.ts';
import { editing } from './editing.ts';
import { imports } from './imports.ts';
import { languageData } from './language-data.ts';
import { lexicon } from './lexicon.ts';
import { termBank } from './term-bank.ts';
import { memory } from './memory.ts';
import { model, modelSetup } from './model.ts';
import { pictures } from './pictures.ts';
import { review } from './review.ts';
import { revision } from './revision.ts';
import { starter } from './starter.ts';
import { team } from './team.ts';
import { templates } from './templates.ts';
import { words } from './words.ts';
import { history, settings, upkeep } from './workspace.ts';
import { backups, jobs, workspaces } from './server-lane.ts';
import type { ProcedureMeta } from './procedure.ts';

/** Answered in worker threads, which hold the workspace's connections. */
export const laneContract = {
  alignment,
  checks,
  clients,
  memories,
  documentFiles,
  documents,
  drafting,
  editing,
  imports,
  languageData,
  lexicon,
  termBank,
  memory,
  model,
  pictures,
  review,
  revision,
  starter,
  team,
  templates,
  words,
  history,
  settings,
  upkeep,
};

/** Answered by the server's own thread. */
export const serverContract = { backups, jobs, modelSetup, workspaces };

export const contract = { ...laneContract, ...serverContract };

export const PROCEDURE_META = new Map(
  Object.entries<Record<string, AnyContractProcedure>>(contract).flatMap(([feature, procedures]) =>
    Object.entries(procedures).map(([name, procedure]) => [
      `${feature}/${name}`,
      procedure['~orpc'].meta as ProcedureMeta,
    ]),
  ),
);

/** The lane of the procedure at "feature/name", and its title if it is a job. */
export const procedureMeta = (path: string): ProcedureMeta => PROCEDURE_META.get(path) ?? {};
