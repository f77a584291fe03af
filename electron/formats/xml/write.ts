import type { XmlElement, XmlNode } from './element.ts';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
/** The processing instruction that stands for a character which XML 1.0 cannot hold. */
export const CHARACTER_INSTRUCTION = 'duiyi-character';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\n': '&#10;',
  '\t': '&#9;',
};
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** What other programs see in place of a control character. Word's line and page breaks part words. */
export const standIn = (character: string) => (/[\v\f]/.test(character) ? ' ' : '');

/** The text without the characters that XML cannot hold, for a library that does its own escaping. */
export const xmlSafe = (text: string) => text.replace(FORBIDDEN, standIn);

const escapeMarkup = (text: string) => text.replace(/[&<>\r]/g, (character) => ESCAPES[character]);

export const escapeXml = (text: string) => escapeMarkup(xmlSafe(text));

export const escapeAttribute = (text: string) =>
  xmlSafe(text).replace(/[&<>"\r\n\t]/g, (character) => ESCAPES[character]);

/** Valid for every program, and our reader gets the control characters back too. */
export const escapeXmlExactly = (text: string) =>
  escapeMarkup(text).replace(
    FORBIDDEN,
    (character) => `${standIn(character)}<?${CHARACTER_INSTRUCTION} ${character.charCodeAt(0)}?>`,
  );

/** Attributes that are undefined are left out. */
export function startTag(name: string, attributes: XmlElement['attributes'] = {}): string {
  let written = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) written += ` ${key}="${escapeAttribute(value)}"`;
  }
  return `${written}>`;
}

/** `content` is XML already. */
export const tag = (name: string, attributes: XmlElement['attributes'], content: string) =>
  `${startTag(name, attributes)}${content}</${name}>`;

export const textTag = (name: string, attributes: XmlElement['attributes'], text: string) =>
  tag(name, attributes, escapeXmlExactly(text));

export function serialize(node: XmlNode): string {
  if (typeof node === 'string') return escapeXmlExactly(node);
  if (node.children.length === 0) return `${startTag(node.name, node.attributes).slice(0, -1)}/>`;
  return tag(node.name, node.attributes, node.children.map(serialize).join(''));
}
