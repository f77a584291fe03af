import type { XmlElement, XmlNode } from '../xml/element.ts';

// Other tools' units are put in the shape of TMX, so that one reader pairs their languages and keeps their codes.

export const element = (
  name: string,
  attributes: XmlElement['attributes'],
  children: XmlNode[] = [],
): XmlElement => ({
  name,
  attributes: Object.fromEntries(Object.entries(attributes).filter(([, value]) => value)),
  children,
  line: 0,
});

export const variant = (language: string, content: XmlNode[]) =>
  element('tuv', { 'xml:lang': language }, [element('seg', {}, content)]);

export const property = (type: string, value: string) => element('prop', { type }, [value]);

/** From any date that is written from the year down to the second. */
export const tmxDate = (date?: string | null) =>
  date?.replace(/\D/g, '').replace(/^(\d{8})(\d{6}).*/, '$1T$2Z');
