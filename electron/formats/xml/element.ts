/** An element with all that it holds. Names are as written, with their prefixes. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlNode[];
  line: number;
}
export type XmlNode = XmlElement | string;

export const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** The child elements, or those with one of these local names. */
export const childrenOf = (element: XmlElement, ...names: string[]) =>
  element.children.filter(
    (child): child is XmlElement =>
      typeof child !== 'string' && (names.length === 0 || names.includes(localName(child.name))),
  );

/** The outermost elements inside `element` that have one of these local names. */
export const descendantsOf = (element: XmlElement, ...names: string[]): XmlElement[] =>
  childrenOf(element).flatMap((child) =>
    names.includes(localName(child.name)) ? [child] : descendantsOf(child, ...names),
  );

/** By local name, whatever the prefix. */
export function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  return attributes[name] ?? Object.entries(attributes).find(([key]) => localName(key) === name)?.[1];
}

export const textOf = (node: XmlNode): string =>
  typeof node === 'string' ? node : node.children.map(textOf).join('');
