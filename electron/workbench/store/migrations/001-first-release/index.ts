import { alignments } from './alignments.ts';
import { documents } from './documents.ts';
import { drafting } from './drafting.ts';
import { imports } from './imports.ts';
import { learning } from './learning.ts';
import { lexicon } from './lexicon.ts';
import { memory } from './memory.ts';
import { pairs } from './pairs.ts';
import { store } from './store.ts';
import { templates } from './templates.ts';
import { words } from './words.ts';

export const firstRelease = [
  store,
  imports,
  documents,
  memory,
  learning,
  words,
  pairs,
  templates,
  lexicon,
  drafting,
  alignments,
].join('');
