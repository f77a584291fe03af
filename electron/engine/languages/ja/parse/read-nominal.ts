import type { Span } from '../../../../../shared/text.ts';
import type { Token } from '../../../text/token.ts';
import type { Words } from '../../common/tree.ts';
import { determiners } from '../determiners.ts';
import type { Nominal } from './chunk.ts';
import { BOUNDS, DETERMINERS, PRONOUNS, QUALITIES } from './grammar-words.ts';
import { AFTER_PLACE, CLAUSE_JOINERS, PARTICLES, PLACES, TRAILERS } from './particles.ts';
import { readLabel, readQuantity } from './quantities.ts';
import type { Reader } from './reader.ts';

const BARE_SIGNS =
  /(?:\d+[a-z]{0,2}|[a-z]\d*)'*(?:-\d+)?(?:(?:[、,~]|及び|および|又は|または)\d+[a-z]?'*(?![\d.]*[\p{sc=Katakana}%a-z°]|\d*[つ個本枚]))*(?![a-z\d.])/uy;
const NUMBERED_WORD =
  /(?:\d+|[一二三四])(?:次元?|相|値|軸|輪|極|級|価|元|重)(?=[\p{sc=Han}ァ-ー])|\d[層段](?=[ァ-ー]|構造)|\d+(?:、\d+)*-(?=[ァ-ー])|[2-6][dg](?=[\p{sc=Han}ァ-ー])/uy;
/** They end a name, whatever the tagger takes them for. */
const AFTER_NAME =
  /可能(?![性化])|不可?能|不可(?=[でなとのに])|自在|場合|同士|以[上下内外]|未満|それぞれ|各々|夫々|ごと|毎|当たり|あたり|記載の|由来の|(?<!時計)[回周]りに|少なくとも/y;
const QUALITY = /(\p{sc=Han}{1,4}的)な?/uy;
/** A number after them is their value, and no sign. */
const MEASURE = /(?:ph|炭素(?:原子)?数|(?:数|重量)平均分子量|分子量|屈折率|比重|アスペクト比)\d/y;
const DERIVED =
  /(?:混合物|組み?合わ?せ|塩|誘導体|合金|共重合体|水和物|溶媒和物|断片|フラグメント|.方法|使用|用途|応用)$/;
const STARTS_NOUN = /[\p{sc=Han}ァ-ーa-z]/uy;
const CLOSERS: Record<string, string> = { '(': ')', '「': '」', '『': '』', '"': '"' };

/** The inside of the brackets or quotation marks that open at `start`. */
export function bracketed({ text }: Reader, start: number): Span | undefined {
  const [opener, closer] = [text[start], CLOSERS[text[start]]];
  for (let at = start + 1, depth = 1; closer && at < text.length; at++) {
    depth += text[at] === closer ? -1 : Number(text[at] === opener);
    if (depth === 0) return { start: start + 1, end: at };
  }
}

export function readDeterminer(
  reader: Reader,
  start: number,
): (Span & { word: Words; plural: boolean }) | undefined {
  const listed = reader.lookUp(DETERMINERS, start);
  // 同 and 両 also start words, and これら is also a pronoun.
  const isInWord =
    listed &&
    reader.longest(
      start,
      (key, end) =>
        end > listed.end &&
        (listed.key.endsWith('の') && reader.lookUp(PARTICLES, end)
          ? /^noun$/
          : /^(?:noun|phrase|adverb)$/
        ).test(reader.mainSense(key)?.pos ?? ''),
    );
  const isPronoun =
    listed &&
    !listed.key.endsWith('の') &&
    (reader.lookUp(PARTICLES, listed.end) ?? reader.match(/[だ、]/y, listed.end));
  const count = !listed && !readLabel(reader, start) && readQuantity(reader, start);
  const linker =
    count &&
    reader.match(
      count.isCount ? /の?(?=[^ぁ-ゖ、。)])|の/y : /(?<=\d)(?=\p{sc=Han}{2}|[ァ-ー])/uy,
      count.end,
    );
  const isCount =
    linker &&
    !reader.match(NUMBERED_WORD, start) &&
    !endsName(reader, count.end) &&
    (linker.end > count.end || !reader.match(/[すしさ]/y, endOfName(reader, count.end)));
  const first =
    listed && !isInWord && !isPronoun
      ? { end: listed.end, ...listed.value }
      : isCount && { end: linker.end, english: count.english, plural: !count.isOne };
  if (
    !first ||
    /^の/.test(reader.text.slice(first.end)) ||
    (listed &&
      reader.match(
        listed.key.endsWith('以上の') ? /整数|自然数|実数|数(?!値)|値/y : /うち|旨/y,
        first.end,
      )) ||
    (listed?.key === '同じ' && reader.text[start - 1] === 'と')
  )
    return undefined;
  const next = readDeterminer(reader, first.end);
  const english = !next
    ? first.english
    : next.word.text === 'the'
      ? `${first.english} of the`.replace(/^the of the$/, 'the').replace(/of of/, 'of')
      : next.word.text === 'each' && first.english === 'the'
        ? 'each'
        : next.word.text === 'each' && first.english === 'the above'
          ? 'each above-described'
          : first.english === 'the' && next.word.text === 'another'
            ? 'the other'
            : `${first.english} ${next.word.text.replace(/^(?:a|the) |^an(?=other)/, '')}`;
  const span = { start, end: (next ?? first).end };
  return { ...span, word: reader.say(english, span), plural: first.plural || (next?.plural ?? false) };
}

function endsName(reader: Reader, at: number): boolean {
  const place = reader.lookUp(PLACES, at);
  const particle = place && reader.lookUp(PARTICLES, place.end);
  return (
    reader.match(AFTER_NAME, at) !== undefined ||
    determiners.backReferences.has(reader.tokenAt(at)?.key ?? '') ||
    reader.lookUp(CLAUSE_JOINERS, at) !== undefined ||
    reader.lookUp(TRAILERS, at) !== undefined ||
    reader.text.startsWith('用の', at) ||
    (place !== undefined && (particle ? AFTER_PLACE.test(particle.key) : reader.text[place.end] === '、'))
  );
}

function isInName(reader: Reader, { key, lemma, pos, start, end }: Token, nameStart: number): boolean {
  const next = reader.tokenAt(end);
  if (pos === 'punctuation')
    return (
      /^[-・/]$/.test(key) &&
      start > nameStart &&
      (!!reader.match(STARTS_NOUN, end) || /[a-z]-\d/.test(reader.text.slice(start - 1, end + 1))) &&
      !endsName(reader, end)
    );
  if (/^\d/.test(key)) return /[-第]/.test(reader.text[start - 1] ?? '') && start > nameStart;
  if (/^[\p{sc=Han}ァ-ー々]+$/u.test(key))
    return pos !== 'verb' || next?.pos !== 'function' || /^[のをがはにと]$/.test(next.key);
  // At the start of a run, the tagger takes a particle for a noun.
  if (pos === 'noun' || pos === 'affix') return !/^[とやのをがはにでもへ]$/.test(key);
  if (pos === 'adjective') return next?.key === 'さ';
  // A verb's stem is a noun in a compound, and before a particle that no verb takes.
  const isCompound =
    next && /^(?:noun|affix)$/.test(next.pos) && !endsName(reader, end) && !readDeterminer(reader, end);
  const isAfterObject = start === nameStart && /[をにて]/.test(reader.text[start - 1] ?? '');
  return (
    pos === 'verb' &&
    key !== lemma &&
    lemma !== 'する' &&
    lemma !== 'できる' &&
    !/^[ぁ-ゖ]$/.test(key) &&
    ((!!isCompound && !isAfterObject) ||
      /^[のをがは]$/.test(next?.key ?? '') ||
      /^可能|^自在/.test(reader.text.slice(end, end + 2)))
  );
}

/** Where the run of nouns that starts at `start` ends. */
export function endOfName(reader: Reader, start: number): number {
  const { lexis } = reader.input;
  for (let at = start; ;) {
    if (at > start && /[a-z\d] [a-z]/.test(reader.text.slice(at - 1, at + 2))) at++;
    const token = reader.tokenAt(at);
    const known = reader.longest(
      at,
      (key, end) =>
        key.length > 1 &&
        end > (token?.end ?? at) &&
        (lexis.standing(key) === 'firm' || reader.mainSense(key)?.pos === 'noun') &&
        (at === start || /^[^ぁ-ゖ]/.test(key)),
    );
    const ordinal = reader.input.ordinalAt(at);
    const numbered =
      at === start || /[-性型式的]/.test(reader.text[at - 1]) ? reader.match(NUMBERED_WORD, at) : undefined;
    const isSign =
      at > start &&
      /[^a-z\d /・-]/.test(reader.text[at - 1]) &&
      /^[a-z]\d*$/.test(token?.key ?? '') &&
      !reader.match(/[\p{sc=Han}ァ-ー-]/uy, token!.end);
    if (ordinal) at += ordinal.length;
    else if (known ?? numbered) at = (known ?? numbered)!.end;
    else if (!token || isSign || (at > start && endsName(reader, at))) return at;
    else if (isInName(reader, token, start)) {
      const isQuality =
        at > start &&
        token.key.length === 1 &&
        QUALITIES.test(token.key) &&
        token.key !== '製' &&
        reader.text[token.end] === 'の';
      const goesOn =
        isQuality && reader.match(STARTS_NOUN, token.end + 1) && !readDeterminer(reader, token.end + 1);
      at = token.end + (goesOn ? 1 : 0);
    } else return at;
  }
}

/** Reads the signs, brackets and quantity after a head. Gives where they end. */
function readAfterHead(reader: Reader, nominal: Nominal): number {
  let at = nominal.span.end;
  const sign = reader.input.signs.find(({ start }) => start === at + Number(reader.text[at] === ' '));
  const bare =
    nominal.type === 'name' &&
    !readQuantity(reader, at)?.isMeasured &&
    !reader.match(MEASURE, nominal.span.start) &&
    reader.match(BARE_SIGNS, at);
  const last =
    sign && reader.text[sign.end] === '~' && reader.input.signs.find(({ start }) => start === sign.end + 1);
  if (last) nominal.signs = reader.say(`${sign.english} to ${last.english}`, { ...sign, end: last.end });
  else if (sign) nominal.signs = reader.say(sign.english, sign);
  else if (bare)
    nominal.signs = reader.say(
      reader
        .copy(bare)
        .text.replace(/[、,]/g, ', ')
        .replace('~', ' to ')
        .replace(/及び|および/g, ' and ')
        .replace(/又は|または/g, ' or '),
      bare,
    );
  if (last || (sign?.count ?? 0) > 1 || (bare && /[、,~び]/.test(bare.groups[0]))) nominal.plural = true;
  at = (last || sign)?.end ?? (bare ? bare.end : at);
  nominal.aside = reader.text[at] === '(' ? bracketed(reader, at) : undefined;
  at = nominal.aside ? nominal.aside.end + 1 : at;
  const amount = nominal.type === 'name' && readQuantity(reader, at + Number(reader.text[at] === ':'));
  if (amount) [nominal.amount, at] = [reader.say(amount.english, amount), amount.end];
  const bound = nominal.type === 'name' && reader.lookUp(BOUNDS, at);
  if (bound) [nominal.bound, at] = [reader.say(bound.value[1], bound), bound.end];
  if (reader.text.startsWith('同士', at)) {
    nominal.plural = true;
    reader.hush({ start: at, end: (at += 2) });
  }
  const trailer = reader.longest(
    at,
    (key) => TRAILERS.get(key) ?? (/^(?:それぞれ|各々)$/.test(key) && 'each'),
  );
  if (!trailer || reader.lookUp(PARTICLES, at)) return at;
  nominal.trailer = reader.say(trailer.value, trailer);
  return trailer.end;
}

function readHead(reader: Reader, start: number): Nominal | undefined {
  const of = (type: Nominal['type'], { start, end }: Span, english?: string): Nominal => ({
    type,
    span: { start, end },
    key: reader.keyOf({ start, end }),
    fixed: english === undefined ? undefined : reader.say(english, { start, end }),
  });
  const label = readLabel(reader, start);
  if (label) return of('label', label, label.english);
  const inside = reader.match(/内部(?=[にで][^おの])/y, start);
  if (inside && !/[^そ]の$/.test(reader.text.slice(0, start))) return of('pronoun', inside, 'inside');
  const side = reader.match(/([上下])(?:方|側)?(?=から|より見)/y, start);
  if (side && reader.text[start - 1] !== 'の')
    return of('pronoun', side, side.groups[1] === '上' ? 'above' : 'below');
  const name = { start, end: endOfName(reader, start) };
  const pronoun = reader.longest(start, (key) => {
    const phrase = reader.sense(key, 'phrase')?.english ?? '';
    return PRONOUNS.get(key) ?? (/^(?:the present|a person|embodiments of) /.test(phrase) && phrase);
  });
  if (pronoun && pronoun.end >= name.end) return of('pronoun', pronoun, pronoun.value);
  const quantity = !reader.match(NUMBERED_WORD, start) && readQuantity(reader, start);
  if (quantity && quantity.end >= name.end) return of('quantity', quantity, quantity.english);
  const formal = reader.match(
    /こと|事(?=[がをはに])|の(?=[がをはもに])|(?<=[ぁ-ゖ])(?:ため|から)(?=であ|だ)/y,
    start,
  );
  if (formal && formal.end >= name.end) return of('clause', formal, '');
  if (reader.match(/ph\d/y, start)) return of('name', { start, end: start + 2 }, 'pH');
  // An acronym and its sign are one token.
  const acronym = name.end > start && /^([A-Z]{3,})(\d+[a-zA-Z]?)$/.exec(reader.copy(name).text);
  if (acronym) return of('name', name, `${acronym[1]} ${acronym[2]}`);
  return name.end > start ? of('name', name) : undefined;
}

/** The first of two ordinals or qualities that share a noun: 第1及び第2の電極, 機械的又は電気的接続. */
function readLeader(reader: Reader, start: number): (Span & { word: Words; plural: boolean }) | undefined {
  const quality = reader.match(QUALITY, start);
  const adjective = quality && reader.sense(quality.groups[1], 'adjective');
  const ordinal = reader.input.ordinalAt(start);
  if (!ordinal && !adjective) return undefined;
  const end = ordinal ? start + ordinal.length : quality!.end;
  const gap = reader.match(/、|~|から|乃至|ないし/y, end);
  const joiner = reader.lookUp(CLAUSE_JOINERS, gap?.groups[0] === '、' ? gap.end : end);
  const next = (joiner ?? gap)?.end;
  if (!next || !(ordinal ? reader.input.ordinalAt(next) : reader.match(QUALITY, next))) return undefined;
  const further = readLeader(reader, next);
  const word = joiner?.value ?? (gap!.groups[0] !== '、' ? 'to' : further ? '' : 'and');
  const english = `${(ordinal ?? adjective)!.english}${word ? ` ${word}` : ','} ${further?.word.text ?? ''}`;
  const span = { start, end: further?.end ?? next };
  return { ...span, word: reader.say(english.trim(), span), plural: !!ordinal && !/\bor\b/.test(english) };
}

/** A noun with its determiner and all that clings to it, up to its particle. */
export function readNominal(reader: Reader, start: number): { nominal: Nominal; end: number } | undefined {
  const determiner = readDeterminer(reader, start);
  const leader = readLeader(reader, determiner?.end ?? start);
  // A component may have its letter before it: (A)エポキシ樹脂.
  const letter = reader.match(/\([a-h]\d?\)(?=[\p{sc=Han}ァ-ー])/uy, (leader ?? determiner)?.end ?? start);
  const at = (letter ?? leader ?? determiner)?.end ?? start;
  const quoted = reader.text[at] === '(' ? undefined : bracketed(reader, at);
  const nominal: Nominal | undefined = quoted
    ? { type: 'quotation', span: { start: at, end: quoted.end + 1 }, key: reader.keyOf(quoted) }
    : readHead(reader, at);
  if (!nominal) return undefined;
  Object.assign(nominal, {
    determiner: determiner?.word,
    leader: leader?.word,
    plural: leader?.plural || determiner?.plural,
  });
  if (determiner && /^(?:その|[こそ]れらの)$/.test(reader.keyOf(determiner)) && DERIVED.test(nominal.key))
    Object.assign(nominal, {
      determiner: undefined,
      plural: false,
      trailer: { ...determiner.word, text: 'thereof' },
    });
  if (letter) nominal.signs = reader.copy(letter);
  return { nominal, end: readAfterHead(reader, nominal) };
}
