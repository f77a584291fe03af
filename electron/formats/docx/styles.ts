import { attributeOf, childrenOf, type XmlElement } from '../xml/element.ts';

/** The first element down a path of names. */
export const childAt = (parent: XmlElement | undefined, ...path: string[]) =>
  path.reduce((element, name) => element && childrenOf(element, name)[0], parent);

/** The `val` of the element down a path of names. */
export function valueAt(parent: XmlElement | undefined, ...path: string[]): string | undefined {
  const element = childAt(parent, ...path);
  return element && attributeOf(element, 'val');
}

export const isOn = (property?: XmlElement) =>
  property !== undefined && !/^(?:0|false|off)$/.test(valueAt(property) ?? '');

/** Gives a style, and then those that it is based on. */
export type Styles = (id: string | undefined) => XmlElement[];

export function readStyles(root?: XmlElement): Styles {
  const byId = new Map(
    (root ? childrenOf(root, 'style') : []).map((style) => [attributeOf(style, 'styleId') ?? '', style]),
  );
  return (id) => {
    const chain: XmlElement[] = [];
    let style = id ? byId.get(id) : undefined;
    for (; style && !chain.includes(style); style = byId.get(valueAt(style, 'basedOn') ?? ''))
      chain.push(style);
    return chain;
  };
}

/** The size of type that nothing else sets, in half points. */
export function defaultSize(root?: XmlElement): number {
  const usual = (root ? childrenOf(root, 'style') : []).find(
    (style) => attributeOf(style, 'type') === 'paragraph' && attributeOf(style, 'default') === '1',
  );
  return Number(valueAt(usual, 'rPr', 'sz') ?? valueAt(root, 'docDefaults', 'rPrDefault', 'rPr', 'sz') ?? 20);
}

/** A property as the first of these runs, paragraphs or styles to have it sets it. */
export const inherited = (holders: readonly XmlElement[], ...path: string[]) =>
  holders.map((holder) => childAt(holder, ...path)).find(Boolean);
