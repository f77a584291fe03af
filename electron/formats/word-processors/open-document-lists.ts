import { formatCount } from '../docx/number-formats.ts';
import { attributeOf, childrenOf, localName, type XmlElement } from '../xml/element.ts';

/** A format is named by its first number. Word's name for each. */
const FORMATS: Record<string, string | undefined> = {
  I: 'upperRoman',
  i: 'lowerRoman',
  A: 'upperLetter',
  a: 'lowerLetter',
  '１': 'decimalFullWidth',
  一: 'chineseCounting',
  '①': 'decimalEnclosedCircle',
  甲: 'ideographTraditional',
  ア: 'aiueo',
  イ: 'iroha',
};

const formatNumber = (count: number, format = '1') => formatCount(FORMATS[format[0]] ?? format, count);

interface List {
  style?: XmlElement;
  /** The last number at each level. */
  counts: number[];
}

function nextLabel({ style, counts }: List, depth: number, restart?: string): string {
  const levelAt = (level: number) =>
    style && childrenOf(style).find((one) => attributeOf(one, 'level') === String(level));
  const setting = (level: number, name: string) => {
    const found = levelAt(level);
    return found && attributeOf(found, name);
  };
  const startAt = (level: number) => Number(setting(level, 'start-value') ?? 1);
  counts[depth] = restart ? Number(restart) : depth in counts ? counts[depth] + 1 : startAt(depth);
  counts.length = depth + 1;
  if (!setting(depth, 'num-format')) return '';
  const numberAt = (level: number) =>
    formatNumber(counts[level] ?? startAt(level), setting(level, 'num-format'));
  const pattern = setting(depth, 'num-list-format');
  if (pattern) return pattern.replace(/%(\d+)%/g, (_, level: string) => numberAt(Number(level)));
  const shown = Math.min(depth, Number(setting(depth, 'display-levels') ?? 1));
  const numbers = Array.from({ length: shown }, (_, i) => numberAt(depth - shown + 1 + i));
  return (setting(depth, 'num-prefix') ?? '') + numbers.join('.') + (setting(depth, 'num-suffix') ?? '');
}

/** Works out automatic numbers. Told of each element in reading order, `enter` gives a paragraph's number. */
export function createListCounter(
  styles: readonly XmlElement[],
  lineageOf: (style?: string) => XmlElement[],
) {
  const outline: List = { style: styles.find(({ name }) => localName(name) === 'outline-style'), counts: [] };
  const byId = new Map<string | undefined, List>();
  const lastOfStyle = new Map<string | undefined, List>();
  const open: List[] = [];
  let item: XmlElement | undefined;
  const styleNamed = (name?: string) => styles.find((style) => attributeOf(style, 'name') === name);

  function start(element: XmlElement): List {
    const [name, continued] = ['style-name', 'continue-list'].map((key) => attributeOf(element, key));
    const goesOn = attributeOf(element, 'continue-numbering') === 'true';
    const earlier = continued ? byId.get(continued) : goesOn ? lastOfStyle.get(name) : undefined;
    const list = { style: styleNamed(name), counts: earlier?.counts ?? [] };
    byId.set(attributeOf(element, 'id'), list);
    lastOfStyle.set(name, list);
    return list;
  }

  return {
    enter(element: XmlElement): string | undefined {
      const kind = localName(element.name);
      if (kind === 'list') open.push(open.at(-1) ?? start(element));
      if (kind === 'list-item') item = element;
      if (kind !== 'p' && kind !== 'h') return;
      const [list, numbered] = [open.at(-1), item];
      item = undefined;
      if (list && numbered) {
        list.style ??= styleNamed(
          lineageOf(attributeOf(element, 'style-name'))
            .map((style) => attributeOf(style, 'list-style-name'))
            .findLast(Boolean),
        );
        return nextLabel(list, open.length, attributeOf(numbered, 'start-value'));
      }
      if (kind === 'h' && !list && attributeOf(element, 'is-list-header') !== 'true')
        return nextLabel(outline, Math.min(10, Number(attributeOf(element, 'outline-level')) || 1));
    },
    leave(element: XmlElement): void {
      if (localName(element.name) === 'list') open.pop();
    },
  };
}
