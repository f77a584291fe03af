import { type Axis, type Cue, ignored, type MeaningWords, sure, unsure } from '../common/meaning.ts';

const MORE = '(?:more|greater|larger|higher|bigger|longer|wider|thicker|deeper|faster|stronger)';
const LESS = '(?:less|fewer|smaller|lower|shorter|narrower|thinner|shallower|slower|weaker)';
const NOT = '(?:no|not|cannot|never|without)_(?:to_)?(?:be_|being_)?';
const THAN = `(?:_(?!is_|are_|${MORE}|${LESS})[a-z]+){0,3}?_than`;
const BEFORE_NUMBER = String.raw`(?=_(?:about_|approximately_)?[-+]?\d)`;
const AFTER_NEGATION = String.raw`(?<=\b(?:not?|cannot|never|without)\b[^;.]{1,70})`;
const NOT_BEFORE_OBJECT = '(?!_than|_(?:a|an|the)_)';

/** Words that are each other's opposites, so that either can mend the other. */
const OPPOSITE_PAIRS: Record<Axis, string> = {
  height:
    'upper/lower top/bottom tops/bottoms upward/downward upwards/downwards upwardly/downwardly above/below up/down uplink/downlink upstream/downstream uppermost/lowermost',
  depth:
    'inner/outer internal/external inside/outside interior/exterior inward/outward inwards/outwards inwardly/outwardly internally/externally indoor/outdoor innermost/outermost',
  side: 'left/right leftward/rightward',
  front: 'front/rear forward/backward forwards/backwards anterior/posterior',
  time: 'before/after',
  approach: 'toward/away_from towards/away_from',
  flow: 'input/output inputs/outputs inputting/outputting inputted/outputted inlet/outlet inlets/outlets inflow/outflow',
  traffic:
    'transmitting/receiving transmit/receive transmits/receives transmitted/received transmitter/receiver transmission/reception',
  amount:
    'increase/decrease increases/decreases increased/decreased increasing/decreasing high/low higher/lower large/small larger/smaller',
  extreme: 'maximum/minimum maximal/minimal highest/lowest largest/smallest maximize/minimize',
  pole: 'positive/negative positively/negatively',
  electrode: 'anode/cathode anodes/cathodes cation/anion cationic/anionic',
  terminal: 'source/drain',
  lie: 'horizontal/vertical horizontally/vertically parallel/perpendicular',
  state:
    'open/closed opens/closes opening/closing turn_on/turn_off turns_on/turns_off turned_on/turned_off turning_on/turning_off',
  reach: 'proximal/distal',
  turn: 'clockwise/counterclockwise',
  curve: 'convex/concave',
  heat: 'heating/cooling heated/cooled heater/cooler hot/cold',
  coding:
    'encoding/decoding encoder/decoder encode/decode encoded/decoded encryption/decryption encrypted/decrypted',
  water: 'hydrophilic/hydrophobic',
};

/** Other words for each end, which have no one opposite. */
const ALSO: Partial<Record<Axis, [string, string]>> = {
  height: ['topside', 'beneath underside under bases? soles?'],
  time: ['prior previous(?:ly)? until', 'then once subsequent(?:ly)? following upon later'],
  approach: ['near close_to closer adjacent facing approach[a-z]*', 'away far(?:ther)? distant opposite'],
  lie: ['transverse(?:ly)? lateral(?:ly)?', 'longitudinal(?:ly)? upright orthogonal perpendicularly'],
  depth: ['within', 'outsides'],
  front: ['preceding nose', 'back rearward'],
  flow: ['intake entrance (?<!out-)feed incoming', 'out-?feed exit exhaust discharg(?:e|ed|es|ing)'],
  traffic: ['send sends sending sent', 'receivers'],
  amount: ['improv(?:e|es|ed|ing) enhanc(?:e|es|ed|ing)', 'reduc(?:e|es|ed|ing) lowers lowered lowering'],
  state: ['opened', 'close(?!_to)'],
  turn: ['clock-wise', 'anticlockwise (?:anti|counter)-clockwise'],
};

const axes = Object.entries(OPPOSITE_PAIRS).map(([axis, list]) => ({
  axis: axis as Axis,
  pairs: list.split(' ').map((pair) => pair.split('/')),
}));

/** The word at the other end of the axis that `value` names. */
export const oppositeOf = (word: string, value: string) =>
  axes
    .find(({ axis }) => value.startsWith(axis))
    ?.pairs.map((pair) => pair.map((each) => each.replaceAll('_', ' ')))
    .find((pair) => pair.includes(word))
    ?.find((other) => other !== word);

const wordsOf = (name: string) => name.toLowerCase().split(/[ -]/);

/** Whether one name has a word whose opposite is in the other. */
export function areOpposed(name: string, other: string): boolean {
  const [own, others] = [wordsOf(name), wordsOf(other)];
  const tells = (a: string, b: string) => own.includes(a) && others.includes(b) && !others.includes(a);
  return axes.some(({ pairs }) => pairs.some(([a, b]) => tells(a, b) || tells(b, a)));
}

const opposites = axes.flatMap(({ axis, pairs }) =>
  ['+', '-'].flatMap((end, i): Cue[] => [
    ...(ALSO[axis] ? [unsure(axis + end, ALSO[axis][i])] : []),
    sure(axis + end, pairs.map((pair) => pair[i]).join(' ')),
  ]),
);

/** Cues match whole words. */
export const meaning: Omit<MeaningWords, 'ordinals'> = {
  comparisons: [
    sure(
      '≥',
      `${MORE}(?:_than)?,?_or_equal_to equal_to,?_or_(?:${MORE}_than|above|exceeds?) ${NOT}(?:${LESS}_than|below)`,
    ),
    sure(
      '≤',
      `${LESS}(?:_than)?,?_or_equal_to equal_to,?_or_(?:${LESS}_than|below) ${NOT}(?:${MORE}_than|above|exceed(?:s|ing)?)`,
    ),
    sure(
      '≥',
      `at_least(?:_more_than)? (?<=\\b(?:one|two|three)_)or_more_than (?:or|and)_(?:${MORE}|above|over)${NOT_BEFORE_OBJECT} [≥≧⩾] >=`,
    ),
    sure(
      '≤',
      `at_most (?<!(?:upper|higher|above)_)(?:or|and)_(?:${LESS}|below|under)${NOT_BEFORE_OBJECT} up_to${BEFORE_NUMBER} [≤≦⩽] <=`,
    ),
    sure('>', `${MORE}${THAN} in_excess_of exceed(?:s|ed|ing)? (?:above|over)${BEFORE_NUMBER}`),
    sure('<', `${LESS}${THAN} (?:below|under)${BEFORE_NUMBER}`),
    sure('>', `(?:>|&gt;)(?=_?\\d)`),
    sure('<', `(?:<|&lt;)(?=_?\\d)`),
    unsure('>', `${MORE} above over beyond > &gt;`),
    unsure('<', `${LESS} below under < &lt;`),
    unsure('≤', 'within up_to maximum'),
    unsure('≥', 'minimum'),
    unsure('range', String.raw`(?:between|from)${BEFORE_NUMBER} (?<=\d[^,;]{0,12})(?:to|[-~])(?=_?\d) range`),
  ],
  negations: [
    ignored(
      '(?:can)?not_only no_matter no(?=[.:]_?\\d) un(?:it|if|iv|iq|io|der(?![a-z]+ed)|til)[a-z]* or_not',
    ),
    sure('not', "not cannot [a-z]+n't no never neither none without non-?(?=[a-z])"),
    unsure(
      'not',
      'nor nothing (?:poly|mono)?un[a-z]{3,} steril[a-z]* infertil[a-z]* i[lmnr][a-z]{2,}b(?:le|ly|ility) under[a-z]+ed de(?:activ|energ|coupl)[a-z]* in(?!ter|tens|t[er]|vent|gred|stru|dicat|jec|flat|corp|duct|cid|her|novat|sulat)[a-z]{3,}(?:ive|ent|ant|ous) in(?:ac|toler|adeq|solub|compl|con[sv]|correct|depend|direct|eff|exp|finit|organ|suff|valid)[a-z]* i(?:mbal|mprop|mpur|rre|lleg)[a-z]* a(?:symm|synch|spher|morph|nhydr|naer|bnorm)[a-z]* [a-z]*less(?:ly|ness)? free',
      '(?:prevent|avoid|lack|fail|eliminat|omit|exclud|except|obviat|dispens|resist|protect|hardly|prohibit|stop|absen|devoid|dis(?:con|abl|sim|eng|all|com)|mis|anti|sav|differ|unlike)[a-z]*',
      'other_than rather_than instead aseptic passive scarcely barely rarely seldom replac(?:e|es|ing) less hard difficult unless until poor(?:ly)? little constant beyond regardless [a-z]*proof (?<!(?:range|ranging|selected|away)_)from(?=_[a-z]+ing)',
      // One "not" serves both verbs of "does not melt or clump".
      `${AFTER_NEGATION}or`,
    ),
  ],
  connectives: [
    sure('and/or', 'and_?/_?or or_?/_?and'),
    unsure(
      'or',
      'or(?=_(?:she|her|not|more|the_like|other|another|even)\\b) (?<=one_)or nor either any whether alternatively optionally otherwise /',
    ),
    sure('or', '(?<!\\()or'),
    sure('and', 'and as_well_as'),
  ],
  lists: [
    sure(
      'essentially',
      'consist(?:s|ed|ing)?_(?:essentially|substantially)_of (?:essentially|substantially)_consist(?:s|ing)?_of',
    ),
    unsure('closed', 'group_consisting_of'),
    sure('closed', 'consist(?:s|ed|ing)?(?:_[a-z]+ly)?_of'),
    sure('closed', '(?<=\\b(?:is|are|being)_)composed_(?:only_|solely_)?of'),
    unsure('closed', 'compos(?:e|es|ed|ing) constitut(?:e|es|ed|ing) form(?:s|ed|ing)? made prepared'),
    sure('open', 'compris(?:e|es|ing) includ(?:e|es|ing) contain(?:s|ing)?'),
    unsure('open', 'has have having provided'),
  ],
  formulas:
    /\b(?:according to )?the (?:present )?(?:invention|application|disclosure|utility model)\b|\bcharacteri[sz]ed in that\b/g,
  opposites: [
    ignored(
      'right(?=[_-](?:above|below|angle|after|before|under)) the_above towards?(?=[^,;.]{1,30}_away) forwards?(?=_(?:an?|the)_) (?<=(?:an|the)_)opening',
    ),
    ...opposites,
  ],
};

const LIST_VERBS = [
  ['comprise', 'consist of'],
  ['comprises', 'consists of'],
  ['comprising', 'consisting of'],
];

/** "comprising" for "consisting of", and the reverse. */
export const otherListVerb = (words: string) =>
  LIST_VERBS.find((pair) => pair.includes(words))?.find((other) => other !== words);

/** Where good English may write a word twice in a row. */
export const MAY_DOUBLE = /^(?:that that|had had|at at (?:lea|mo)st)\b/;

/** A limit that may be no more than the end of a list: "upper and lower". */
export const MAY_JOIN = /^and /i;
