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
import { model } from './model.ts';
import { pictures } from './pictures.ts';
import { review } from './review.ts';
import { revision } from './revision.ts';
import { starter } from './starter.ts';
import { team } from './team.ts';
import { templates } from './templates.ts';
import { words } from './words.ts';
import { history, settings, upkeep } from './workspace.ts';
import { api } from './context.ts';

export const laneRouter = api.router({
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
});
