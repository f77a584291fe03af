import { indefiniteArticle } from '../../../../shared/articles.ts';
import { wordSet } from '../common/word-lists.ts';

export type VerbForm = 'bare' | 'singular' | 'plural' | 'ing' | 'past participle' | 'past' | 'past plural';

const IRREGULAR_PARTICIPLES = new Map(
  [
    ...wordSet(
      'be:been bear:borne beat:beaten become:become begin:begun bend:bent bind:bound bite:bitten bleed:bled blow:blown',
      'break:broken breed:bred bring:brought build:built buy:bought catch:caught choose:chosen come:come deal:dealt dig:dug',
      'do:done draw:drawn drink:drunk drive:driven eat:eaten fall:fallen feed:fed feel:felt fight:fought find:found fly:flown',
      'forbid:forbidden freeze:frozen get:gotten give:given go:gone grind:ground grow:grown hang:hung have:had hear:heard',
      'hide:hidden hold:held keep:kept know:known lay:laid lead:led leave:left lend:lent lie:lain light:lit lose:lost make:made',
      'mean:meant meet:met pay:paid ride:ridden rise:risen run:run say:said see:seen seek:sought sell:sold send:sent sew:sewn',
      'shake:shaken shine:shone shoot:shot show:shown shrink:shrunk sink:sunk sit:sat sleep:slept slide:slid speak:spoken',
      'spend:spent spin:spun stand:stood stick:stuck strike:struck sweep:swept swell:swollen swing:swung take:taken teach:taught',
      'tear:torn tell:told think:thought throw:thrown wake:woken wear:worn weave:woven win:won wind:wound write:written',
    ),
    ...[...wordSet('cast cost cut hit let put read set shut split spread input output')].map(
      (verb) => `${verb}:${verb}`,
    ),
  ].map((pair) => pair.split(':') as [string, string]),
);
const PREFIX = /^(?:re|un|over|under|with|off|broad|fore|mis|pre|up)(?=.{2})(?!lay$)/;
/** Longer verbs that are stressed on their last syllable. */
const DOUBLES_LAST =
  /(?:(?<!li|vo)mit|(?<!of|dif|suf|cham|buf)fer|cur|pel|excel|trol|bed|quip|lap|wrap|abut|gram|mat|set|put|begin|plug|bug|lot|pin|map|tap|zip|run|cut|fit(?<!benefit|profit))$/;
const ONE_SHORT_SYLLABLE = /^(?:[^aeiou]*|s?qu)[aeiou][^aeiouwxy]$/;
const LEADING_ADVERB = /^(?:[a-z]+ly(?<!apply|supply|ply|rely|fly) )+/;

/** "move up and down" has one verb. */
const PARTICLE = /^(?:away|down|forth|off|out|backward)$/;

const stemOf = (verb: string) =>
  ONE_SHORT_SYLLABLE.test(verb) || DOUBLES_LAST.test(verb) ? verb + verb.at(-1) : verb;

/** Those whose past is not their participle. */
const IRREGULAR_PASTS = new Map(
  Array.from(
    wordSet(
      'be:was bear:bore beat:beat become:became begin:began blow:blew break:broke choose:chose come:came do:did draw:drew',
      'drive:drove eat:ate fall:fell fly:flew freeze:froze give:gave go:went grow:grew hide:hid know:knew lie:lay ride:rode',
      'rise:rose run:ran see:saw shake:shook show:showed shrink:shrank speak:spoke take:took tear:tore throw:threw',
      'undergo:underwent wear:wore write:wrote',
    ),
    (pair) => pair.split(':') as [string, string],
  ),
);

function pastParticiple(verb: string): string {
  const prefix = IRREGULAR_PARTICIPLES.has(verb) ? '' : (PREFIX.exec(verb)?.[0] ?? '');
  const irregular = IRREGULAR_PARTICIPLES.get(verb.slice(prefix.length));
  if (irregular) return prefix + irregular;
  return verb.endsWith('e') ? `${verb}d` : `${stemOf(verb).replace(/(?<![aeiou])y$/, 'i')}ed`;
}

function inflectWord(verb: string, form: VerbForm): string {
  if (form === 'past participle') return pastParticiple(verb);
  if (form === 'past plural' && verb === 'be') return 'were';
  if (form.startsWith('past')) return IRREGULAR_PASTS.get(verb) ?? pastParticiple(verb);
  if (form === 'ing')
    return `${stemOf(verb)
      .replace(/ie$/, 'y')
      .replace(/(?<=.[^eoy])e$/, '')}ing`;
  if (form === 'plural' && verb === 'be') return 'are';
  if (form !== 'singular') return verb;
  if (verb === 'be') return 'is';
  if (verb === 'have') return 'has';
  return /(?:s|sh|ch|x|z|o)$/.test(verb) ? `${verb}es` : `${verb.replace(/(?<![aeiou])y$/, 'ie')}s`;
}

/** Inflects "fold back", "fixedly connect", "snap-fit" and "open and close" as well as a single word. */
export function inflect(verb: string, form: VerbForm): string {
  const adverbs = LEADING_ADVERB.exec(verb)?.[0] ?? '';
  const rest = verb.slice(adverbs.length).split(' ');
  const isVerb = (i: number) =>
    i === 0 || (/^(?:and|or|and\/or)$/.test(rest[i - 1]) && !PARTICLE.test(rest[i]));
  const inflected = rest.map((word, i) =>
    isVerb(i) ? word.replace(/[a-z]+$/, (last) => inflectWord(last, form)) : word,
  );
  return adverbs + inflected.join(' ');
}

export const verbForms = (verb: string) =>
  (['bare', 'singular', 'ing', 'past participle'] as const).map((form) => inflect(verb, form));

const COMPARATIVES: Record<string, string | undefined> = { good: 'better', poor: 'poorer', far: 'farther' };

export function comparative(adjective: string): string {
  if (/^(?:more |better$)|(?:high|low|larg|small)er$/.test(adjective)) return adjective;
  const isShort = /^[^aeiou]*[aeiou]+[^aeiou]*e?$|^(?:easy|heavy|simple|narrow)$/.test(adjective);
  const regular = isShort
    ? `${stemOf(adjective).replace(/e$/, '').replace(/y$/, 'i')}er`
    : `more ${adjective}`;
  return COMPARATIVES[adjective] ?? regular;
}

const ADVERBS: Record<string, string | undefined> = {
  good: 'well',
  small: 'slightly',
  large: 'greatly',
  fast: 'quickly',
  parallel: 'in parallel',
  full: 'fully',
};

export const toAdverb = (adjective: string) =>
  ADVERBS[adjective] ??
  (/[ -]|ly$/.test(adjective)
    ? `in ${indefiniteArticle(adjective)} ${adjective} manner`
    : `${adjective
        .replace(/ic$/, 'ical')
        .replace(/(?<![aeiou])y$/, 'i')
        .replace(/(?<=[bp])le$/, '')}ly`);
