import { attributeOf, childrenOf, descendantsOf, type XmlElement } from '../xml/element.ts';
import { formatCount } from './number-formats.ts';
import { childAt, inherited, isOn, type Styles, valueAt } from './styles.ts';

/** The number that Word prints before a paragraph. */
export interface AutomaticNumber {
  /** The `lvl` element that defines it. */
  level: XmlElement;
  depth: number;
  /** Such as "[%1]", where %1 stands for the counter of the first level. */
  pattern: string;
  counters: { format: string; count: number }[];
}

const DEPTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const LARGEST_START = 32_767;

export const writeNumber = ({ pattern, counters }: Pick<AutomaticNumber, 'pattern' | 'counters'>) =>
  pattern
    .replace(/%([1-9])/g, (_, place: string) => {
      const { format, count } = counters[Number(place) - 1];
      return formatCount(format, count);
    })
    .trim();

function formatOf(level?: XmlElement): string {
  const [format] = level ? descendantsOf(level, 'numFmt') : [];
  return (format && (attributeOf(format, 'format') ?? valueAt(format))) || 'decimal';
}

const childWith = (parent: XmlElement | undefined, name: string, attribute: string, value?: string) =>
  parent && childrenOf(parent, name).find((child) => attributeOf(child, attribute) === value);

function readList(root: XmlElement | undefined, styles: Styles, id: string) {
  const definitionOf = (numId?: string) =>
    childWith(
      root,
      'abstractNum',
      'abstractNumId',
      valueAt(childWith(root, 'num', 'numId', numId), 'abstractNumId'),
    );
  const own = definitionOf(id);
  const linked = inherited(styles(valueAt(own, 'numStyleLink')), 'pPr', 'numPr', 'numId');
  const definition = linked ? definitionOf(valueAt(linked)) : own;
  const list = childWith(root, 'num', 'numId', id);
  const overrides = DEPTHS.map((depth) => childWith(list, 'lvlOverride', 'ilvl', String(depth)));
  const levels = DEPTHS.map(
    (depth) => childAt(overrides[depth], 'lvl') ?? childWith(definition, 'lvl', 'ilvl', String(depth)),
  );
  const restarts = overrides.map((override) => valueAt(override, 'startOverride'));
  return {
    definition,
    levels,
    formats: levels.map(formatOf),
    starts: levels.map((level, depth) =>
      Math.min(LARGEST_START, Number(restarts[depth] ?? valueAt(level, 'start')) || 0),
    ),
    /** The depths at which this list begins anew when it is first used. */
    restarting: new Set(DEPTHS.filter((depth) => restarts[depth] !== undefined)),
  };
}

/** Gives a function that numbers paragraphs, to be called once for each in their order. */
export function createCounter(root: XmlElement | undefined, styles: Styles) {
  const lists = new Map<string, ReturnType<typeof readList>>();
  // Lists of one definition count on from one another.
  const countsByDefinition = new Map<XmlElement, (number | undefined)[]>();

  return (paragraph: XmlElement): AutomaticNumber | undefined => {
    const chain = styles(valueAt(paragraph, 'pPr', 'pStyle'));
    const setting = (name: string) => valueAt(inherited([paragraph, ...chain], 'pPr', 'numPr', name));
    const id = setting('numId');
    const isDeleted = ['del', 'moveFrom'].some((name) => childAt(paragraph, 'pPr', 'rPr', name));
    if (!id || id === '0' || isDeleted) return undefined;
    if (!lists.has(id)) lists.set(id, readList(root, styles, id));
    const { definition, levels, formats, starts, restarting } = lists.get(id)!;
    const ofStyle = levels.findIndex((level) =>
      chain.some((style) => attributeOf(style, 'styleId') === valueAt(level, 'pStyle')),
    );
    const depth = Number(setting('ilvl') ?? Math.max(0, ofStyle));
    const level = levels[depth];
    if (!definition || !level) return undefined;

    const counts = countsByDefinition.get(definition) ?? [];
    countsByDefinition.set(definition, counts);
    if (restarting.delete(depth)) counts[depth] = undefined;
    for (const each of DEPTHS) {
      if (each < depth) counts[each] ??= starts[each];
      else if (each === depth) counts[each] = (counts[each] ?? starts[each] - 1) + 1;
      else if (depth < Number(valueAt(levels[each], 'lvlRestart') ?? each)) counts[each] = undefined;
    }
    if (formats[depth] === 'bullet') return undefined;
    const isLegal = isOn(childAt(level, 'isLgl'));
    const counters = DEPTHS.map((each) => ({
      format: isLegal ? 'decimal' : formats[each],
      count: counts[each] ?? starts[each],
    }));
    const number = { level, depth, pattern: valueAt(level, 'lvlText') ?? '', counters };
    return writeNumber(number) ? number : undefined;
  };
}
