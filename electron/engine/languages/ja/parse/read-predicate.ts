import type { Span } from '../../../../../shared/text.ts';
import type { Sense } from '../../common/parsing.ts';
import { wordForms } from '../word-forms.ts';
import type { Nominal, PredicateWord } from './chunk.ts';
import type { Stem } from './endings.ts';
import { LIKENESSES, SWITCH_STATES } from './grammar-words.ts';
import type { Reader } from './reader.ts';

const SURU = /する|すれ(?=ば)|す(?=べ)|さ(?=[れせ])|せ(?=ず|しめ)|し(?!か)/y;
const ABLE = /(?:でき|出来)|(?:が|も)?(不)?(?:可能|自在|(?<=不)[能可])(?![性化])/y;
const COPULA =
  /(?=で(?:あ[るりっれろ]|す|は?な[いくか]|も?(?:よ|良)[いく])|だ(?:[。がっと]|$)|な(?![どらがくしおいるりっ]))/y;
function senseOf(reader: Reader, key: string, pos: 'verb' | 'adjective') {
  const keys = [
    key,
    ...wordForms.spellings(key),
    key.replace(/す$/, 'する'),
    key.replace(/(?<=..)する?$/, ''),
    key.replace(/じる$/, 'ずる'),
  ];
  return keys.map((each) => reader.sense(each, pos)).find(Boolean) ?? reader.input.lexis.guess(key, pos);
}

const POTENTIAL: Record<string, string | undefined> = {
  え: 'う',
  け: 'く',
  げ: 'ぐ',
  せ: 'す',
  て: 'つ',
  べ: 'ぶ',
  め: 'む',
  れ: 'る',
};
/** Second verbs of a compound that only shade the first. */
const SHADING =
  /^(?:出す|込む|上げる|上がる|付ける|付く|合わせる|合う|取る|切る|立てる|入れる|続ける|始める|直す)$/;

/** A verb that no list has: the potential form of one, or a compound of two. */
function derivedVerb(reader: Reader, key: string, span: Span): Pick<Stem, 'sense' | 'modal'> | undefined {
  const ending = key.endsWith('る') && POTENTIAL[key.at(-2) ?? ''];
  const able = ending && reader.sense(key.slice(0, -2) + ending, 'verb');
  if (able) return { sense: able, modal: reader.say('can', span) };
  const [, first = '', second = ''] = /^(\p{sc=Han}[ぁ-ゖ]+)(\p{sc=Han}[ぁ-ゖ]+)$/u.exec(key) ?? [];
  const sense = (SHADING.test(second) ? wordForms.dictionaryForms(first) : [second])
    .map((each) => reader.sense(each, 'verb'))
    .find(Boolean);
  return sense && { sense: { ...sense, guessed: true } };
}

/** The verb that a noun is, or ends with: 供給 in 電力供給. */
export function verbInName(reader: Reader, { span, key }: Nominal): PredicateWord & { rest?: Span } {
  const known = (word: string) =>
    [word, `${word}する`, ...wordForms.spellings(word), ...wordForms.dictionaryForms(word)]
      .map((each) => reader.sense(each, 'verb'))
      .find(Boolean);
  const firm = reader.input.lexis.standing(key) === 'firm' && reader.input.lexis.guess(key, 'verb');
  const whole = known(key) ?? firm;
  if (whole) return { span, key, sense: whole };
  for (let cut = span.start + 1; cut <= span.end - 2; cut++) {
    const verb = { start: cut, end: span.end };
    const sense = known(reader.keyOf(verb));
    if (sense) return { span: verb, key: reader.keyOf(verb), sense, rest: { start: span.start, end: cut } };
  }
  return { span, key, sense: reader.input.lexis.guess(key, 'verb') };
}

/** What stands before the verb in one word is a prefix, a manner or its object. */
function withRest(reader: Reader, stem: Stem, rest: Span | undefined): Stem {
  if (!rest || !stem.sense) return stem;
  const key = reader.keyOf(rest);
  const prefix = reader.sense(key, 'prefix')?.english;
  if (prefix?.endsWith('-'))
    return {
      ...stem,
      span: { ...stem.span, start: rest.start },
      sense: { ...stem.sense, english: prefix + stem.sense.english },
    };
  const adverb = [key, `${key}に`, `${key}的に`].map((each) => reader.sense(each, 'adverb')).find(Boolean);
  if (adverb) return { ...stem, adverbs: [reader.say(adverb.english, rest)] };
  reader.doubt('literal');
  return { ...stem, nominal: { type: 'name', span: rest, key } };
}

const adjectiveStem = ({ start, end }: Span, key: string, sense: Sense): Stem => ({
  type: 'adjective',
  span: { start, end },
  key,
  sense,
  end,
  form: 'plain',
});

/** であって names what is claimed, unless the sentence has a topic and never names the thing again. */
const isPreamble = ({ text }: Reader, { span, key }: Nominal, at: number) =>
  /^であって(?!も)/.test(text.slice(at)) &&
  (!/(?<!又|また|しく|るい)は/.test(text.slice(0, span.start)) ||
    text.includes(key.slice(-2), at) ||
    !/[ぁ-ゖ]。/.test(text));

/** The predicate that a noun starts, with する, 可能 or a copula after it at `at`. */
export function stemAfterNoun(reader: Reader, nominal: Nominal, at: number): Stem | undefined {
  const { span, key } = nominal;
  const isPlain = nominal.type === 'name' && at === span.end;
  const [suru, able] = isPlain ? [reader.match(SURU, at), reader.match(ABLE, at)] : [];
  const isAble = able && !/^[がも]/.test(able.groups[0]);
  if (suru ?? isAble) {
    const { rest, ...word } = verbInName(reader, nominal);
    const ending = suru ?? able!;
    const quality = suru && !word.sense && reader.sense(key, 'adjective');
    if (quality)
      word.sense = {
        ...quality,
        english: `be ${quality.english}`,
        frame: { with: 'to', at: 'to', ...quality.frame, transitive: false, intransitive: true },
      };
    const whole =
      able &&
      !/でき|出来/.test(able.groups[0]) &&
      reader.sense(reader.keyOf({ ...span, end: able.end }), 'adjective');
    if (whole && !/[をに]/.test(reader.text[span.start - 1] ?? ''))
      return adjectiveStem({ ...span, end: able.end }, key, whole);
    if (suru) reader.hush(suru);
    const modal = suru ? undefined : reader.say('can', ending);
    const negation = !suru && able?.groups[1] ? reader.say('not', able) : undefined;
    const form = ending.groups[0] === 'する' ? 'plain' : 'linking';
    return withRest(reader, { type: 'verb', ...word, modal, negation, end: ending.end, form }, rest);
  }
  if (nominal.type === 'clause') reader.hush(span);
  const inAim = nominal.type === 'clause' && reader.match(/に(?=あ[るり])/y, at);
  if (inAim) reader.hush(inAim);
  if (inAim) return { type: 'copula', span: inAim, key: '', nominal, end: inAim.end, form: 'plain' };
  // In 値が閾値以上の場合, の is the copula.
  const ofCase =
    (nominal.bound ?? nominal.type === 'quantity') &&
    /が、?[^、はを]*$/.test(reader.text.slice(0, span.start)) &&
    reader.match(/の(?=場合|とき|時に)/y, at);
  if (ofCase) reader.hush(ofCase);
  if (ofCase) return { type: 'copula', span: ofCase, key: '', nominal, end: ofCase.end, form: 'plain' };
  const isCopula = reader.match(COPULA, at) && !isPreamble(reader, nominal, at);
  const state = isPlain && reader.match(/[にと](?=[すしさな])|(?=であ)/y, at) && SWITCH_STATES.get(key);
  if (state) return adjectiveStem(span, key, { pos: 'adjective', english: state, frame: {} });
  // In Xと反対側の, the noun compares as an adjective does.
  const isCompared =
    isPlain &&
    reader.match(/の|に(?![おつよ対])|であ/y, at) &&
    /と(?:は)?$/.test(reader.text.slice(Math.max(0, span.start - 2), span.start));
  const likeness =
    isCompared &&
    (LIKENESSES.get(key) ?? (reader.mainSense(key)?.frame.with && reader.sense(key, 'adjective')?.english));
  if (likeness)
    return adjectiveStem(span, key, {
      pos: 'adjective',
      english: likeness,
      frame: { with: likeness === 'the same' ? 'as' : 'to' },
    });
  const main = isPlain ? reader.mainSense(key) : undefined;
  const isQuality =
    (main?.pos === 'adjective' && !(reader.text[span.start - 1] === 'の' && reader.text[at] === 'に')) ||
    (isPlain && key.endsWith('的'));
  const isAdjective =
    isPlain &&
    (isCopula
      ? isQuality || reader.text[at] === 'な' || reader.sense(key, 'adjective')
      : (isQuality &&
          reader.match(
            /に(?![おつよ対])|で(?=、|かつ|且つ|[^、。]{1,12}(?:[なきさいくし]い|な|に優れ)[^、。])|と(?=[すしさな])/y,
            at,
          )) ||
        (isQuality && reader.text[at] === 'で' && reader.text[span.start - 1] === 'が'));
  const sense = isAdjective
    ? (senseOf(reader, key, 'adjective') ?? senseOf(reader, key.replace(/的$/, ''), 'adjective'))
    : undefined;
  if (sense && nominal.leader) {
    reader.drop(nominal.leader);
    return adjectiveStem(span, key, { ...sense, english: `${nominal.leader.text} ${sense.english}` });
  }
  if (sense) return adjectiveStem(span, key, sense);
  return isCopula
    ? { type: 'copula', span: { start: at, end: at }, key: '', nominal, end: at, form: 'plain' }
    : undefined;
}

/** The dictionary forms of a verb that has no ending yet: an ending may hold a negation. */
const formsOfStem = (stem: string) =>
  [stem, ...wordForms.dictionaryForms(stem)].filter(
    (form) =>
      /(?<!す)る$|[うくぐすつぶむ]$/.test(form) &&
      (form === stem ||
        form === `${stem}る` ||
        (form.length === stem.length && !/[ずぬたてだでば]$/.test(stem))),
  );

/** A verb or an adjective that inflects by itself. */
export function inflectedStem(reader: Reader, start: number): Stem | undefined {
  const token = reader.tokenAt(start);
  if (!token) return undefined;
  if (token.key === '同じ' && (reader.match(/[でだかにと、]/y, token.end) ?? reader.text[start - 1] === 'と'))
    return adjectiveStem(token, token.key, { pos: 'adjective', english: 'the same', frame: { with: 'as' } });
  const much =
    token.key === '多く' &&
    reader.match(/、|な[るりっ]|す[るれ]/y, token.end) &&
    reader.sense('多い', 'adjective');
  if (much) return { ...adjectiveStem(token, '多い', much), form: 'manner' };
  const excess = reader.match(/\p{sc=Han}[きさな]?(?=すぎ|過ぎ)/uy, start);
  const excessive = excess && reader.sense(`${excess.groups[0]}い`, 'adjective');
  if (excessive) return adjectiveStem(excess, `${excess.groups[0]}い`, excessive);
  const size =
    /^(?:大き|小さ)な$/.test(token.key) && reader.sense(token.key.replace('な', 'い'), 'adjective');
  if (size) return adjectiveStem(token, token.key.replace('な', 'い'), size);
  // The tagger cuts the compound verbs that it lacks, and some spellings.
  const known = reader.longest(
    start,
    (key, end) =>
      (end > token.end || token.pos === 'noun') &&
      formsOfStem(key)
        .flatMap((form) => [form, ...wordForms.spellings(form)])
        .find((form) => reader.sense(form, 'verb')),
  );
  const isLight = /^(?:ある|ない|なる|する|できる|いる)$/.test(token.lemma);
  if (!known && token.pos !== 'verb' && token.pos !== 'adjective' && !isLight) return undefined;
  const [span, key] = known ? [known, known.value] : [token, token.lemma];
  const surface = reader.keyOf(span);
  const type = !known && token.pos === 'adjective' && !/^(?:ない|無い)$/.test(key) ? 'adjective' : 'verb';
  const isLacking = /^(?:ない|無い)$/.test(key);
  const sense = senseOf(reader, key, type);
  const isPlain =
    type === 'adjective' || isLacking ? surface.endsWith('い') : /[うくぐすつぶむる]$/.test(surface);
  return {
    type,
    span: { start, end: span.end },
    key: isLacking || key === '有る' ? 'ある' : key,
    sense,
    ...(sense || type !== 'verb' ? undefined : derivedVerb(reader, key, span)),
    negation: isLacking ? reader.say('not', span) : undefined,
    end: span.end,
    form: isPlain ? 'plain' : type === 'adjective' && surface.endsWith('く') ? 'manner' : 'linking',
  };
}
