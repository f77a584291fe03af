// Templates inside templates. Words have the kinds of base/grammar-words.ts, or VERB, ADJECTIVE, NAME and the like from
// lattice.ts. The rules make:
//   N a name with its sign; NB a noun phrase without an owner; NP any one noun phrase; X an NP or a LIST
//   PLACE a noun phrase with its place word; PP a phrase with a preposition
//   VB a verb with its suffixes; VP one verb with all that it governs; VPS one or several of those
//   S a whole clause; SUB one that depends on another; OUTCOME one that follows from another
// The cheapest reading wins. A word costs about 1, and the rules' costs are set by judgement.
import { compileGrammar } from '../../../common/chart.ts';
import { ADJECTIVE_RULES } from './adjective-rules.ts';
import { AUXILIARY_RULES } from './auxiliary-rules.ts';
import { CHAIN_RULES } from './chain-rules.ts';
import { CLAUSE_RULES } from './clause-rules.ts';
import { COMPLEMENT_RULES } from './complement-rules.ts';
import { COVERB_RULES } from './coverb-rules.ts';
import { LIST_RULES } from './list-rules.ts';
import { MODIFIER_RULES } from './modifier-rules.ts';
import { NAME_RULES } from './name-rules.ts';
import { PLACE_RULES } from './place-rules.ts';
import { QUANTITY_RULES } from './quantity-rules.ts';
import { RELATIVE_RULES } from './relative-rules.ts';

export const GRAMMAR = compileGrammar([
  ...NAME_RULES,
  ...QUANTITY_RULES,
  ...RELATIVE_RULES,
  ...MODIFIER_RULES,
  ...LIST_RULES,
  ...COMPLEMENT_RULES,
  ...ADJECTIVE_RULES,
  ...AUXILIARY_RULES,
  ...COVERB_RULES,
  ...CHAIN_RULES,
  ...PLACE_RULES,
  ...CLAUSE_RULES,
]);
