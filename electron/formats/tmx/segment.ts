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

/** The words alone. A code that stands for a line break or a tab still parts them. */
export function plainText(node: XmlNode): string {
  if (typeof node === 'string') return node;
  if (!CODE.test(localName(node.name))) return node.children.map(plainText).join('');
  return BREAK.test(textOf(node)) || BREAK.test(node.attributes.type ?? '') ? ' ' : '';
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
