import type { Inflection, Link, PredicateChunk, PredicateWord } from './chunk.ts';
import { HAVING } from './grammar-words.ts';
import { CLAUSE_JOINERS, LINKS, PARTICLES } from './particles.ts';
import type { Reader } from './reader.ts';

/** "linking" is the form that goes on to another predicate. */
export type EndForm = 'plain' | 'linking' | 'manner';
const FLAGS = ['passive', 'causative', 'past', 'ongoing', 'makes'] as const;
type Effect = (typeof FLAGS)[number] | 'not' | `${'modal' | 'adverb' | 'governor'} ${string}`;

/** Endings in the order in which they are tried, each with the form that it leaves. */
const ENDINGS: [RegExp, EndForm, ...Effect[]][] = [
  [/(?:なければ|なくては)(?:ならない|いけない)/y, 'plain', 'modal must'],
  [/る?必要が(?=あ[るりっ])/y, 'plain', 'governor need'],
  [/る?傾向[がに](?=あ[るりっ])/y, 'plain', 'governor tend'],
  [/る?(?:おそれ|恐れ|虞れ?|可能性|こと|場合|とき)[がも](?=あ[るりっ])/y, 'plain', 'modal may'],
  [/ことを、?(?:その|主な|主たる)?(?:目的|課題)と(?:する|し)/y, 'plain', 'governor aim'],
  [/ようと(?:する|し)/y, 'plain', 'governor attempt'],
  [/始め/y, 'linking', 'governor start'],
  [/続け/y, 'linking', 'governor continue'],
  [/る?必要[がは](?:ない|無い)/y, 'plain', 'modal need', 'not'],
  [/る?必要[がは](?:なく|無く)/y, 'linking', 'modal need', 'not'],
  [/る?べき(?:である|だ)?/y, 'plain', 'modal should'],
  [
    /(?:[てで]も?|(?:もの|こと|構成)としても|ようにしても)(?:よい|良い|構わない|かまわない)/y,
    'plain',
    'modal may',
  ],
  [/(?:[てで]|ようにして)も(?:よく|良く)/y, 'linking', 'modal may'],
  [/ば(?:よい|良い)/y, 'plain', 'modal may'],
  [/ば(?:よく|良く)/y, 'linking', 'modal may'],
  [/と(?:よい|良い|好ましい)/y, 'plain', 'adverb preferably'],
  [/(?:こと|事)[がもはの](?:でき|出来)/y, 'linking', 'modal can'],
  [/(?:こと|事)[がも]、?可能(?:と|に)な[りっる]/y, 'plain', 'modal can'],
  [/(?:こと|事)[がも]可能(?=[でだな])/y, 'plain', 'modal can'],
  [/(?:こと|の)[がも](?:好ましい|望ましい|好適である)/y, 'plain', 'adverb preferably'],
  [/(?:こと|の)が(?:好ましく|望ましく)/y, 'linking', 'adverb preferably'],
  [/(?:こと|の)がより(?:好ましい|望ましい)/y, 'plain', 'adverb more preferably'],
  [/(?:こと|の)がより(?:好ましく|望ましく)/y, 'linking', 'adverb more preferably'],
  [/(?:こと|の)が(?:さらに|更に|一層)(?:好ましい|望ましい)/y, 'plain', 'adverb still more preferably'],
  [/(?:こと|の)が(?:さらに|更に|一層)(?:好ましく|望ましく)/y, 'linking', 'adverb still more preferably'],
  [/(?:こと|の)が(?:特に|最も)(?:好ましい|望ましい)/y, 'plain', 'adverb most preferably'],
  [/こと[がは](?:ない|無い)/y, 'plain', 'not'],
  [/こと[がは](?:なく|無く)/y, 'linking', 'not'],
  [/(?:得|う)る/y, 'plain', 'modal can'],
  [/(?:す|過)ぎ/y, 'linking', 'adverb excessively'],
  [/(?:やす|易)い/y, 'plain', 'adverb easily'],
  [/(?:やす|易)く(?:な[るりっ])?/y, 'plain', 'adverb easily'],
  [/(?:にく|難)い/y, 'plain', 'not', 'adverb easily'],
  [/(?:にく|難)く(?:な[るりっ])?/y, 'plain', 'not', 'adverb easily'],
  [/ようにする|[てで]ゆく/y, 'plain'],
  [/ようにし|もので(?=、)/y, 'linking'],
  [/(?:もの|わけ|の)では(?:ない|無い)/y, 'plain', 'not'],
  [/(?:もの|わけ)ではなく/y, 'linking', 'not'],
  [/ら?れ(?!ば)/y, 'linking', 'passive'],
  [/させ|(?<=[さかがたなばまらわ])せ|せ(?!ず)|しめ/y, 'linking', 'causative'],
  [/[てで](?:い(?![くっ])|お[りら])|てあり/y, 'linking', 'ongoing'],
  [/[てで](?:なり|成り)/y, 'linking', 'makes'],
  [/[てで](?:なる|成る)/y, 'plain', 'makes'],
  [/[てで](?:あり|き(?=[たて])|しまい|しまっ|いき|いっ|おき)/y, 'linking'],
  [/[てで](?:おる|ある|いく|くる|おく|しまう)|つつある/y, 'plain'],
  [/(?:よう|こと)(?:に|と)(?:なっ|なり|し(?=[たて]))/y, 'linking'],
  [/(?:よう|こと|もの)(?:に|と)(?:なる|する)|(?:もの|の)で(?=あ(?!って))/y, 'plain'],
  [/(?:もの|の)であって/y, 'linking'],
  [/(?:で|では)?(?:ない|無い)|ません|ぬ/y, 'plain', 'not'],
  [/(?:で|では)?(?:なかっ|なけれ|なく(?:な[るりっ])?)|ずに?/y, 'linking', 'not'],
  [/で?(?:ある|あろう)|です|ます|る/y, 'plain'],
  [/で?(?:あり|あっ|あれ)|だっ|まし|れ(?=ば)/y, 'linking'],
  [/た(?![めび])|(?<=[んい])だ/y, 'plain', 'past'],
  [/だ(?!け)|な(?![どらがくしお])/y, 'plain'],
  [/て|で/y, 'linking'],
];
const CHARACTERISES = /、?(?:こと|事|点)?、?を、?(?:その)?特徴と(?:する(?:ものである)?|した|している)/y;

export type Stem = Pick<PredicateChunk, 'type' | 'nominal'> &
  PredicateWord &
  Partial<Inflection> & { end: number; form: EndForm };

function readEndings(reader: Reader, stem: Stem): Inflection & Pick<Stem, 'end' | 'form'> {
  const read = { ...stem, adverbs: stem.adverbs ?? [] };
  const manner =
    read.form !== 'manner' &&
    (stem.type === 'adjective' || stem.modal) &&
    !/[いきる]/.test(reader.text[read.end - 1]) &&
    reader.match(/[にと]|の/y, read.end);
  if (manner) {
    reader.hush(manner);
    return { ...read, end: manner.end, form: manner.groups[0] === 'の' ? 'plain' : 'manner' };
  }
  if (read.form === 'manner' && reader.match(/な[るりっら]/y, read.end)) return read;
  for (;;) {
    const link = reader.lookUp(LINKS, read.end);
    const [span, form, effects] =
      ENDINGS.map(
        ([pattern, ...rest]) => [reader.match(pattern, read.end), rest[0], rest.slice(1)] as const,
      ).find(([found]) => found) ?? [];
    if (
      !span ||
      !form ||
      !effects ||
      (link && link.end > span.end && link.key !== 'たら') ||
      (!reader.endsToken(span.end) && !reader.match(/る|れば|い|た|て|ら/y, span.end))
    )
      return read;
    for (const effect of effects as Effect[]) {
      const english = effect.replace(/^\w+ /, '');
      const flag = FLAGS.find((each) => each === effect);
      if (flag) read[flag] = true;
      else if (effect.startsWith('governor') && !read.governor) read.governor = reader.say(english, span);
      else if (effect.startsWith('governor')) read.adverbs.push(reader.leaveOpen(span));
      else if (effect.startsWith('adverb')) read.adverbs.push(reader.say(english, span));
      else if (effect === 'modal may' && read.negation && /よ|良/.test(span.groups[0]))
        read.modal = reader.say('need', span);
      else if (effect !== 'not')
        [read.modal] = [reader.say(english, span), read.modal && reader.drop(read.modal)];
      // A second negation is left open, and so is one that belongs to the governor.
      else if (read.negation ?? read.governor) read.adverbs.push(reader.leaveOpen(span));
      else read.negation = reader.say('not', span);
    }
    if (!effects.includes('not')) reader.hush(span);
    [read.end, read.form] = [span.end, /(?:なり|とし)$/.test(span.groups[0]) ? 'linking' : form];
  }
}

const isDeed = ({ type, past, ongoing, passive, modal, negation, sense, key }: Stem) =>
  type === 'verb' &&
  !past &&
  !ongoing &&
  !passive &&
  !modal &&
  !negation &&
  sense?.frame.transitive &&
  !HAVING.test(key);

/** ため gives an aim after what someone may set out to do, and else a reason. */
function isAim(reader: Reader, start: number, stem: Stem): boolean {
  if (!isDeed(stem)) return false;
  reader.doubt('literal', 0.4);
  return !/[はが]/.test(reader.text.slice(0, start));
}

/** Reads the endings after a stem, and the word that links it to what follows. */
export function readPredicate(reader: Reader, start: number, stem: Stem): PredicateChunk {
  const { form, ...read } = readEndings(reader, stem);
  const characterises = reader.match(CHARACTERISES, read.end);
  const found = characterises
    ? undefined
    : reader.longest(read.end, (key, end) => {
        const link = LINKS.get(key);
        if (key === '場合に' && reader.match(/つい|比べ/y, end)) return false;
        const fits =
          form === 'plain'
            ? !/^(?:も|ながら|つつ)$/.test(key)
            : /^(?:ば|ながら|つつ|ても|も|てから|から)$/.test(key);
        // 場合 and 後 may be nouns, with a particle of their own or inside a name.
        const goesOn =
          /\p{sc=Han}$|とき$|ため$|ところ$|^から$/u.test(key) &&
          (/^(?:[のがを]|で)/.test(reader.lookUp(PARTICLES, end)?.key ?? '') ||
            (key.length === 1 && !reader.match(/[、は(]/y, end)) ||
            (key === '場合' && reader.match(/につい|に比|と/y, end)));
        return fits && !goesOn && !(key.endsWith('で') && reader.match(/あ[るりっ]|す/y, end)) && link;
      });
  let end = characterises?.end ?? found?.end ?? read.end;
  const isAfter = form === 'linking' && found?.key === 'から';
  let link: Link = isAfter
    ? 'adverbial'
    : (found?.value.kind ?? (characterises ? 'plain' : form === 'linking' ? 'and' : form));
  let word = reader.say(isAfter ? 'after' : (found?.value.english ?? 'and'), found ?? { start: end, end });
  reader.hush(characterises);
  if (found?.key === 'ため' && isAim(reader, start, { ...stem, ...read }))
    [link, word] = ['adverbial', { ...word, text: 'in order' }];
  if (
    found?.key === 'ために' &&
    !isDeed({ ...stem, ...read }) &&
    (read.past ?? read.ongoing ?? stem.type !== 'verb')
  )
    [link, word] = ['and', { ...word, text: 'so' }];
  const isWithout = !found && read.negation && !read.modal && reader.text.startsWith('ずに', end - 2);
  if (isWithout)
    [link, word, read.negation] = ['adverbial', { ...read.negation!, text: 'without' }, undefined];
  const echo =
    found &&
    reader.match(found.key === 'か、' ? /又は|または|あるいは|或いは|若しくは|もしくは/y : /は/y, end);
  reader.hush(echo);
  end = echo?.end ?? end;
  // 備えたものである tells of no past.
  if (HAVING.test(stem.key) && reader.text.slice(stem.end, end).includes('もの')) read.past = false;
  const comma = reader.match(/、/y, end);
  const joiner = !found && !characterises && !isWithout && reader.lookUp(CLAUSE_JOINERS, comma?.end ?? end);
  if (joiner) [link, word, end] = ['and', reader.say(joiner.value, joiner), joiner.end];
  else if (link === 'manner' && comma) link = 'and';
  const isPaused = found?.key.endsWith('、') || (!!joiner && !!comma);
  return {
    ...stem,
    ...read,
    kind: 'predicate',
    start,
    end,
    twins: [],
    link,
    word,
    characterises: !!characterises,
    comma: isPaused,
    dependents: [],
  };
}
