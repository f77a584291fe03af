import { type Message, msg } from './message.ts';

// The commands whose keys the user can change. Ctrl is ⌘ on a Mac, and # stands for each of the digits 1 to 9.

export const KEY_SETS = ['duiyi', 'trados', 'memoq'] as const;
export type KeySet = (typeof KEY_SETS)[number];

interface KeyedCommand {
  title: Message;
  duiyi: string[];
  /** In place of `duiyi`, on a Mac. */
  mac?: string[];
  /** Before Duiyi's own keys, which go on working where the set has no other use for them. */
  trados?: string[];
  memoq?: string[];
}

const COMMANDS = {
  confirm: {
    title: msg('Confirm and go on'),
    duiyi: ['Ctrl+Enter'],
    trados: ['Ctrl+Enter', 'Ctrl+Alt+Enter'],
  },
  nextUnconfirmed: { title: msg('Next unconfirmed segment'), duiyi: ['Alt+Enter'], memoq: ['Ctrl+G'] },
  next: { title: msg('Next segment'), duiyi: ['Alt+ArrowDown'] },
  previous: { title: msg('Previous segment'), duiyi: ['Alt+ArrowUp'] },
  goTo: { title: msg('Go to a segment'), duiyi: ['Ctrl+G'], memoq: ['Alt+G'] },
  insertMatch: { title: msg('Insert match {number}', { number: '1…9' }), duiyi: ['Ctrl+#'] },
  insertTerm: {
    title: msg('Insert term {number} with its sign', { number: '1…9' }),
    duiyi: ['Ctrl+Shift+#'],
    mac: ['Ctrl+Alt+#'],
  },
  addTerm: { title: msg('Add a term'), duiyi: ['Ctrl+E'], trados: ['Ctrl+F2'] },
  insertTag: { title: msg('Insert the next tag'), duiyi: ['F9'], trados: ['Ctrl+Alt+ArrowDown'] },
  copySource: {
    title: msg('Copy the source to the English'),
    duiyi: ['Ctrl+Shift+S'],
    trados: ['Ctrl+Insert'],
  },
  clear: { title: msg('Clear the English'), duiyi: [], trados: ['Alt+Delete'] },
  changeCase: { title: msg('Change the case'), duiyi: ['Alt+C'], trados: ['Shift+F3'], memoq: ['Shift+F3'] },
  lock: { title: msg('Lock or unlock'), duiyi: ['Alt+L'], trados: ['Ctrl+L'], memoq: ['Ctrl+Shift+L'] },
  updateRepeats: { title: msg('Give this English to its repeats'), duiyi: ['Alt+R'] },
  split: { title: msg('Split the segment'), duiyi: ['Alt+S'], trados: ['Alt+Shift+T'], memoq: ['Ctrl+T'] },
  splitIntoClauses: { title: msg('Split into clauses'), duiyi: ['Alt+K'] },
  merge: { title: msg('Merge with the next segment'), duiyi: ['Ctrl+J'], trados: ['Ctrl+Alt+S'] },
  select: { title: msg('Select the segment and go on'), duiyi: ['Alt+X'] },
  selectAll: { title: msg('Select all the segments shown'), duiyi: ['Alt+A'], memoq: ['Ctrl+Shift+A'] },
  filter: {
    title: msg('Filter the segments'),
    duiyi: ['Ctrl+L'],
    trados: ['Ctrl+F6'],
    memoq: ['Ctrl+Shift+F'],
  },
  find: { title: msg('Find and replace'), duiyi: ['Ctrl+F', 'Ctrl+H'] },
  findNext: { title: msg('Find next'), duiyi: ['F3'], trados: ['F4'] },
  findPrevious: {
    title: msg('Find previous'),
    duiyi: ['Shift+F3'],
    trados: ['Shift+F4'],
    memoq: ['Ctrl+F3'],
  },
  concordance: { title: msg('Concordance'), duiyi: ['Ctrl+K'], trados: ['F3'] },
  checks: { title: msg('Checks'), duiyi: ['Ctrl+Shift+M'] },
  nextFinding: { title: msg('Next finding'), duiyi: ['F8'] },
  previousFinding: { title: msg('Previous finding'), duiyi: ['Shift+F8'] },
  fix: { title: msg('Fix the finding'), duiyi: ['F7'] },
  parts: { title: msg('Parts list'), duiyi: ['Ctrl+Shift+L'], memoq: ['Alt+P'] },
  revision: { title: msg('Revision'), duiyi: ['Alt+V'] },
  markRevised: { title: msg('Mark as revised and go on'), duiyi: ['Ctrl+Alt+Enter'], trados: ['Ctrl+Alt+R'] },
  addComment: { title: msg('Add a comment'), duiyi: ['Ctrl+M'], mac: ['Ctrl+Alt+C'] },
  versions: { title: msg('Earlier versions'), duiyi: ['Alt+Y'] },
  correctSource: { title: msg('Correct the source'), duiyi: ['F2'], trados: ['Alt+F2'] },
  readEnglish: { title: msg('Read the whole English'), duiyi: ['Alt+W'] },
  rewriteRest: { title: msg('Rewrite the rest'), duiyi: ['Ctrl+Shift+Enter'] },
  insertModel: { title: msg('Insert the model’s draft'), duiyi: ['Alt+M'] },
  drawings: { title: msg('Drawings'), duiyi: ['Ctrl+Shift+G'] },
  previousFigure: { title: msg('Previous figure'), duiyi: ['Alt+PageUp'] },
  nextFigure: { title: msg('Next figure'), duiyi: ['Alt+PageDown'] },
  zoomOut: { title: msg('Zoom out of the figure'), duiyi: ['Alt+O'] },
  zoomIn: { title: msg('Zoom in on the figure'), duiyi: ['Alt+Z'] },
  rotate: { title: msg('Rotate the figure'), duiyi: ['Alt+T'] },
  nextUnsure: { title: msg('Next segment with unsure characters'), duiyi: ['F4'], trados: ['Alt+Q'] },
  correctMisreading: { title: msg('Correct a misreading'), duiyi: ['Shift+F4'], trados: ['Alt+Shift+Q'] },
  undoStep: { title: msg('Undo the last decision, split or merge'), duiyi: ['Ctrl+Alt+Z'] },
  toEnglish: { title: msg('Go to the English'), duiyi: ['F6'] },
  toPanels: { title: msg('Go to the matches and terms'), duiyi: ['Shift+F6'] },
  allDocuments: { title: msg('All documents'), duiyi: ['Alt+Home'] },
  largerText: { title: msg('Larger text'), duiyi: ['Ctrl+Alt+PageUp'] },
  smallerText: { title: msg('Smaller text'), duiyi: ['Ctrl+Alt+PageDown'] },
  palette: { title: msg('Commands and shortcuts'), duiyi: ['Ctrl+Shift+P', 'F1'] },
  settings: { title: msg('Settings'), duiyi: ['Alt+0'], mac: ['Ctrl+,'] },
} satisfies Record<string, KeyedCommand>;

export type CommandId = keyof typeof COMMANDS;
export const KEYED_COMMANDS: Record<CommandId, KeyedCommand> = COMMANDS;
export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];

export const eachKey = (keys: string) =>
  keys.endsWith('#') ? Array.from({ length: 9 }, (_, i) => keys.replace('#', String(i + 1))) : [keys];

/** No key does two things: the user's own goes before the set's, and that before Duiyi's. '' is no key. */
export function keyMap(
  set: KeySet,
  own: Partial<Record<string, string>>,
  isMac: boolean,
): Record<CommandId, string[]> {
  const map = Object.fromEntries(COMMAND_IDS.map((id) => [id, [] as string[]]));
  const taken = new Set<string>();
  function give(id: CommandId, keys: string): void {
    if (!keys || eachKey(keys).some((key) => taken.has(key))) return;
    for (const key of eachKey(keys)) taken.add(key);
    map[id].push(keys);
  }
  for (const id of COMMAND_IDS) give(id, own[id] ?? '');
  const unchanged = COMMAND_IDS.filter((id) => own[id] === undefined);
  if (set !== 'duiyi')
    for (const id of unchanged) for (const keys of KEYED_COMMANDS[id][set] ?? []) give(id, keys);
  for (const id of unchanged) {
    const { duiyi, mac = duiyi } = KEYED_COMMANDS[id];
    for (const keys of isMac ? mac : duiyi) give(id, keys);
  }
  return map as Record<CommandId, string[]>;
}

/** What else on the computer may take these keys first. */
export function systemClash(keys: string, isMac: boolean): Message | undefined {
  if (isMac && /^Ctrl\+Shift\+[3-5#]$/.test(keys)) return msg('macOS takes screenshots with this key.');
  if (isMac) return /^Alt\+[EINU]$/.test(keys) ? msg('macOS starts an accent with this key.') : undefined;
  if (keys.includes('Alt+Shift+')) return msg('Windows switches the input language with Alt+Shift.');
  if (/^Ctrl\+(?:[,.;]|Space|Shift\+F)$/.test(keys)) return msg('Chinese input methods use this key.');
}
