import type { Span } from '../../../../../shared/text.ts';
import { byWord } from '../../common/word-lists.ts';
import { MONTHS, SMALL_NUMBERS } from '../../en/numerals.ts';
import { BOUNDS, COUNTERS, LABELS, UNITS } from './grammar-words.ts';
import { CLAUSE_JOINERS } from './particles.ts';
import type { Reader } from './reader.ts';

const NUMBER =
  /[-+±]?\d+(?:[.,/]\d+)*(?:[×x]10)?[万億]?|[一二三四五六七八九十](?=つ|個|本|枚|種|回|倍|箇所)|[kmn](?=個|本|枚|回)/y;
const KANJI_NUMBERS = [...'一二三四五六七八九十'];
const SCALES: Record<string, number | undefined> = { 万: 1e4, 億: 1e8 };
const SYMBOL = / ?(?:%|°[cf]?|[a-zμµω][a-zμµω°%\d]*(?:[/・·][a-zμµω]+\d*)*)/y;
/** A letter after a number more often ends a reference sign. */
const SYMBOLS_OF_ONE_LETTER = /^ ?[gmsvwkhlnjtω%°]$/;
const RANGE = / ?(?:~|-|から|乃至|ないし) ?/y;
const EXPRESSION = /[-+±]?[\da-zα-ω](?:[\da-zα-ω°%{}]|[-+±^_×*/:.・·<>=≦≧≤≥]+(?=[\da-zα-ω{])|,(?=\d{3}))*/y;
const COMPARISON = /[<>=≦≧≤≥]/;
/** A power, a tolerance or a ratio, as written: folding makes 10-3 of 10⁻³. */
const INTRICATE = /[⁻^]|\d[⁰¹²³⁴-⁹]|.±|\d:\d|\dE[-+]?\d|[cm]m-[123]$/;
const PER = byWord(['/秒', '/s'], ['/分', '/min'], ['/時 /時間', '/h'], ['/日', '/day']);
const ABOUT = /約|およそ|少なくとも|最大|最低|(?:より|さらに|更に|特に|最も)?好ましくは/y;
const HEDGES: Record<string, string> = {
  少なくとも: 'at least',
  最大: 'up to',
  最低: 'at least',
  好ましくは: 'preferably',
  より好ましくは: 'more preferably',
  さらに好ましくは: 'still more preferably',
  更に好ましくは: 'still more preferably',
  特に好ましくは: 'particularly preferably',
  最も好ましくは: 'most preferably',
};
const LABEL_NUMBER = / ?(?:\([a-z\d-]{1,6}\)|[a-z]?\d+[a-z]?(?:\([a-z]\))?)/y;
const DATE = /(?:(\d{4})年)?(1[0-2]|[1-9])月(?:(\d{1,2})日)?/y;
const ANY_ONE = /(?:まで)?の?(?:うちの?)?(?:いずれか|何れか)の?[1一]?[項つ]?/y;

export interface Quantity extends Span {
  english: string;
  /** Whether it has a unit, a counter or a bound, as no reference sign has. */
  isMeasured: boolean;
  isCount: boolean;
  isOne: boolean;
}

/** Mathematics that English copies whole, since its parts would be taken for a range or a list. */
function readExpression(reader: Reader, start: number) {
  const fraction = reader.match(/(\d+)分の(\d+)/y, start);
  if (fraction) return { end: fraction.end, digits: `${fraction.groups[2]}/${fraction.groups[1]}` };
  const span = reader.match(EXPRESSION, start);
  if (!span) return undefined;
  const written = reader.copy(span).text.replaceAll('・', '·');
  if (COMPARISON.test(written)) return { end: span.end, digits: written };
  return /^\W?\d/.test(written) && INTRICATE.test(written)
    ? {
        end: span.end,
        digits: written.replace(/(?<=^[^a-zA-Z]*[\d⁰¹²³⁴-⁹}])(?![eEx][-+]?\d)(?=[a-zA-ZμΩ])/, ' '),
      }
    : undefined;
}

function readValue(reader: Reader, start: number) {
  const expression = readExpression(reader, start);
  if (expression) {
    const unit = reader.lookUp(UNITS, expression.end);
    const name = unit?.value.replace('(s)', 's').replace(/^\w/, ' $&') ?? '';
    return {
      ...expression,
      end: (unit ?? expression).end,
      unit: name,
      isMeasured: true,
      isCount: false,
      isOne: false,
    };
  }
  const number = reader.match(NUMBER, start);
  if (!number) return undefined;
  const key = reader.keyOf(number);
  const scale = SCALES[key.at(-1)!];
  const value = scale
    ? parseFloat(key.replaceAll(',', '')) * scale
    : KANJI_NUMBERS.indexOf(key) + 1 || undefined;
  const digits = value?.toLocaleString('en') ?? reader.copy(number).text;
  const isOne = digits === '1';
  const unit = reader.longest(number.end, (word) => (COUNTERS.has(word) ? '' : UNITS.get(word)));
  const symbol = unit ? undefined : reader.match(SYMBOL, number.end);
  const per = (unit ?? symbol) && reader.lookUp(PER, (unit ?? symbol)!.end);
  const name =
    (symbol
      ? reader.copy(symbol).text.trim().replaceAll('・', '·')
      : (unit?.value ?? '').replace('(s)', isOne ? '' : 's')) + (per?.value ?? '');
  const isCount = unit !== undefined && COUNTERS.has(unit.key);
  const spelled =
    (isCount || /^(?:type|location|set|pair|layer|stage)/.test(name)) &&
    +digits <= 10 &&
    SMALL_NUMBERS[+digits];
  const letters = symbol ? reader.text.slice(symbol.start, symbol.end) : '';
  return {
    end: (per ?? unit ?? symbol ?? number).end,
    digits: spelled || digits,
    unit: /^[%°]|^$/.test(name) ? name : ` ${name}`,
    isMeasured: unit !== undefined || letters.trim().length > 1 || SYMBOLS_OF_ONE_LETTER.test(letters),
    isCount,
    isOne,
  };
}

/** A number or a range, with its unit and bounds: 約5～10質量%, 1mm以上3mm以下. */
export function readQuantity(reader: Reader, start: number): Quantity | undefined {
  const about = reader.match(ABOUT, start);
  const first = readValue(reader, about?.end ?? start);
  if (!first) return undefined;
  const range = reader.match(RANGE, first.end);
  const second = range && readValue(reader, range.end);
  const last = second ?? first;
  let english = (second ? `${first.digits}${first.unit} to ` : '') + last.digits + last.unit;
  const bound = reader.lookUp(BOUNDS, last.end);
  let end = bound?.end ?? last.end;
  if (bound) english = bound.value[0].replace('#', english);
  const upper =
    /^(?:以上|超)$/.test(bound?.key ?? '') &&
    readQuantity(reader, reader.match(/、?(?:かつ|且つ)?、?/y, end)!.end);
  if (upper && / or less$|^less than /.test(upper.english))
    [english, end] = [`${english} and ${upper.english}`, upper.end];
  if (about) english = `${HEDGES[about.groups[0]] ?? 'about'} ${english}`;
  const isMeasured = last.isMeasured || bound !== undefined || about !== undefined;
  return { start, end, english, isMeasured, isCount: last.isCount, isOne: last.isOne && !second && !bound };
}

/** A date, 図1, ステップS10, 請求項1～3のいずれか一項. */
export function readLabel(reader: Reader, start: number): (Span & { english: string }) | undefined {
  const date = reader.match(DATE, start);
  if (date) {
    const [, year, month, day] = date.groups;
    return {
      ...date,
      english: [
        MONTHS[+month - 1].replace(/^./, (first) => first.toUpperCase()),
        day && (year ? `${day},` : day),
        year,
      ]
        .filter(Boolean)
        .join(' '),
    };
  }
  const label = reader.lookUp(LABELS, start);
  let number = label && reader.match(LABEL_NUMBER, label.end);
  if (!label || !number || readQuantity(reader, label.end)?.english.includes('%')) return undefined;
  let [numbers, end, isPlural] = [reader.copy(number).text.trim(), number.end, false];
  for (;;) {
    const joiner = reader.lookUp(CLAUSE_JOINERS, end);
    const gap: Span | undefined = joiner ?? reader.match(RANGE, end) ?? reader.match(/[、,]/y, end);
    number =
      gap &&
      reader.match(
        LABEL_NUMBER,
        gap.end + (reader.text.startsWith(label.key, gap.end) ? label.key.length : 0),
      );
    if (!gap || !number) break;
    const word = joiner?.value ?? (/^[、,]$/.test(reader.keyOf(gap)) ? ',' : 'to');
    numbers += `${word === ',' ? '' : ' '}${word} ${reader.copy(number).text.trim()}`;
    [end, isPlural] = [number.end, word !== 'or'];
  }
  const anyOne = reader.match(ANY_ONE, end);
  const name = isPlural
    ? label.value.replace(/(?=[.:]?$)/, label.value.endsWith('.') ? 'S' : 's')
    : label.value;
  return { start, end: anyOne?.end ?? end, english: `${anyOne ? 'any one of ' : ''}${name} ${numbers}` };
}
