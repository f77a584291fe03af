import { type Run, textOfRuns } from '../documents/runs.ts';
import type { Script } from '../../../shared/typography/scripts.ts';
import { namesSymbolFont, textOfNative } from '../../../shared/typography/symbol-font.ts';
import { localName, textOf, type XmlElement, type XmlNode } from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { serialize, tag } from '../xml/write.ts';

/** The inline elements of TMX 1.4b, with their attributes. */
const INLINE: Record<string, string[] | undefined> = {
  bpt: ['i', 'x', 'type'],
  ept: ['i'],
  it: ['pos', 'x', 'type'],
  ph: ['x', 'assoc', 'type'],
  ut: ['x'],
  hi: ['x', 'type'],
  sub: ['datatype', 'type'],
};
const REQUIRED: Record<string, object | undefined> = {
  bpt: { i: '1' },
  ept: { i: '1' },
  it: { pos: 'begin' },
};
const CODE = /^(?:bpt|ept|it|ph|ut)$/;
const BREAK = /^(?:lb|x-tab|<(?:w:)?(?:br|tab)\b|\\(?:line|par|tab)\b)/i;

/** How HTML, RTF, Word and translation tools name a script, but not where they switch it off. */
const SCRIPT =
  /(?:^(?:x-)?|<(?:\w+:)?|\\)(su[bp])(?:er)?\b|(su[bp])(?:er)?script(?!["']?\s*[=:]\s*["']?(?:off|false|no|0))/i;
const SCRIPT_END = /<\/(?:\w+:)?su[bp]|\\nosupersub|^\}$/i;
const UNKNOWN_CODE = '\uFFFC';

/** `isCode` where a code draws it. */
type CodedRun = Run & { isCode?: boolean };

function scriptOf(element: XmlElement, code = ''): Script | undefined {
  const found = SCRIPT.exec(element.attributes.type ?? '') ?? SCRIPT.exec(code);
  return found ? ((found[1] ?? found[2]).toLowerCase() as Script) : undefined;
}

const UNIT_BEFORE = /(?:^|[^A-Za-z])(?:[kdcmμµn]?m|s|ft|in)$/;
const POWER = /^[-−]?[123]$/;

/** Trados and Wordfast do not say what their codes are for, but a digit set apart right after a unit is its power. */
function withPowersOfUnits(runs: CodedRun[]): CodedRun[] {
  return runs.map((run, i) => {
    if (runs[i - 1]?.text !== UNKNOWN_CODE || runs[i + 1]?.text !== UNKNOWN_CODE || run.script) return run;
    const before = runs.findLast(({ text }, at) => at < i && text !== UNKNOWN_CODE)?.text ?? '';
    const isPower = POWER.test(run.text.normalize('NFKC')) && UNIT_BEFORE.test(before.normalize('NFKC'));
    return isPower ? { ...run, script: 'sup' } : run;
  });
}

/** With `keepsUnknown`, a mark stands for each code that says nothing of the text. */
function runsOf(segment: XmlNode, keepsUnknown = false): CodedRun[] {
  const runs: CodedRun[] = [];
  let open: { script?: Script; font?: string; id?: string } | undefined;
  function visit(node: XmlNode, around?: Script): void {
    if (typeof node === 'string')
      return void (node && runs.push({ text: node, script: open?.script ?? around, font: open?.font }));
    const name = localName(node.name);
    if (!CODE.test(name)) return node.children.forEach((child) => visit(child, scriptOf(node) ?? around));
    const { i, type = '', pos } = node.attributes;
    const code = textOf(node);
    const script = scriptOf(node, code);
    const drawn = name === 'ept' ? undefined : textOfNative(`${type} ${code}`);
    const font = name === 'bpt' && namesSymbolFont(code) ? 'Symbol' : undefined;
    if (open && (name === 'ept' ? i === open.id : pos === 'end' || SCRIPT_END.test(code))) open = undefined;
    else if (BREAK.test(code) || BREAK.test(type)) runs.push({ text: ' ' });
    else if (drawn) runs.push({ text: drawn, script: open?.script, isCode: true });
    else if (font) open = { script, font, id: i };
    // A lone code may hold a whole formatted stretch, and then opens nothing.
    else if (script && name !== 'ept' && pos !== 'end' && !/<\/su[bp]|\/>$/i.test(name === 'bpt' ? '' : code))
      open = { script, id: i };
    else runs.push({ text: UNKNOWN_CODE });
  }
  visit(segment);
  return withPowersOfUnits(runs).filter(({ text }) => keepsUnknown || text !== UNKNOWN_CODE);
}

/** The words alone, with their subscripts and superscripts. A code that stands for a line break or a tab still parts them. */
export const plainText = (node: XmlNode) => textOfRuns(runsOf(node));

/** Trados and Wordfast do not say what their codes are for, so 10³ cannot be told from 103. */
export const mayHidePower = (segment: XmlElement) =>
  segment.children.length > 3 &&
  /(?<![\d.])10\uFFFC+[-−]?\d\d?\uFFFC/.test(
    textOfRuns(runsOf(segment, true)).replace(/[０-９－]/g, (wide) => wide.normalize('NFKC')),
  );

/** Whether the text is that of this segment, also as it was stored before scripts were read. */
export function isTextOf(segment: XmlElement, text: string): boolean {
  const runs = runsOf(segment);
  return [textOfRuns(runs), runs.map((run) => (run.isCode ? '' : run.text)).join('')].some(
    (form) => form.trim() === text,
  );
}

/** Older versions and careless tools write what 1.4b does not allow. */
function conform(node: XmlNode): XmlNode[] {
  if (typeof node === 'string') return [node];
  const name = localName(node.name);
  const children = node.children.flatMap(conform);
  const allowed = Object.hasOwn(INLINE, name) && INLINE[name];
  if (!allowed) return children;
  const attributes = Object.fromEntries(
    Object.entries(node.attributes).filter(([key]) => allowed.includes(key)),
  );
  return [{ ...node, name, children, attributes: { ...REQUIRED[name], ...attributes } }];
}

/** Undefined for a segment without inline codes. */
export const markupOf = ({ children }: XmlElement) =>
  children.some((child) => typeof child !== 'string')
    ? children.flatMap(conform).map(serialize).join('')
    : undefined;

export const parseMarkup = (markup: string) => parseXml('TMX', tag('seg', {}, markup));

export function isWellFormed(markup: string): boolean {
  try {
    parseMarkup(markup);
    return true;
  } catch {
    return false;
  }
}
