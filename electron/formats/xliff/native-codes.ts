import type { PlacedXml } from '../documents/placed-xml.ts';
import { namesSymbolFont, textOfNative } from '../../../shared/typography/symbol-font.ts';
import type { TagMeaning } from '../documents/tag-meanings.ts';
import { childrenOf, descendantsOf, localName, textOf, type XmlElement } from '../xml/element.ts';

// What the inline codes of an XLIFF file stand for in the document that it was made from.

const SWITCHED_OFF = /\b(?:sub|super)script\W+(?:false|off|0)\b/gi;
const SCRIPT = /(sub|sup)(?:er)?script|<(sub|sup)[\s>]|\bx-(?:html-)?(sub|sup)\b|[:=](sub|sup)(?:\s|$)/i;

/** Tools describe a code in their own ways, but with Word's or HTML's words. */
export function meaningOfNative(native: string): TagMeaning {
  const script = SCRIPT.exec(native.replace(SWITCHED_OFF, ''))?.slice(1).find(Boolean)?.toLowerCase();
  const isSymbolFont = namesSymbolFont(native);
  return {
    script: script as TagMeaning['script'],
    isSymbolFont,
    text: textOfNative(native),
  };
}

const settingsOf = ({ attributes }: XmlElement) =>
  Object.entries(attributes).map(([name, value]) => `${name}=${value}`);

const byId = (elements: readonly XmlElement[]) =>
  new Map(elements.map((element) => [element.attributes.id, element]));

/** Trados defines its tags and their formats in the header of each file. */
function tradosTags(file: XmlElement): Map<string | undefined, string> {
  const headers = childrenOf(file, 'header');
  const formats = byId(headers.flatMap((header) => descendantsOf(header, 'fmt-def')));
  return new Map(
    headers
      .flatMap((header) => descendantsOf(header, 'tag'))
      .map((tag) => {
        const values = childrenOf(tag, 'fmt')
          .flatMap(({ attributes }) => formats.get(attributes.id) ?? [])
          .flatMap((format) => childrenOf(format, 'value'))
          .map((value) => `${value.attributes.key}=${textOf(value)}`);
        return [tag.attributes.id, [...childrenOf(tag, 'bpt', 'ph', 'st').map(textOf), ...values].join(' ')];
      }),
  );
}

/** Gives, for each unit, a function that says all that the file says of one of its codes. */
export function nativeCodes({ root }: PlacedXml) {
  const headers = new Map(descendantsOf(root, 'file').map((file) => [file, tradosTags(file)]));
  return (file: XmlElement, unit: XmlElement) => {
    // XLIFF 2's original data, and Phrase's marks.
    const data = byId(childrenOf(unit, 'originalData', 'tunit-metadata').flatMap((list) => childrenOf(list)));
    return (code: XmlElement | string): string => {
      if (typeof code === 'string') return textOf(data.get(code) ?? '');
      const { id, dataRef, dataRefStart } = code.attributes;
      const reference = dataRefStart ?? dataRef;
      return [
        ...settingsOf(code),
        /^(?:bpt|ph|it)$/.test(localName(code.name)) ? textOf(code) : '',
        reference ? textOf(data.get(reference) ?? '') : '',
        headers.get(file)?.get(id) ?? '',
      ].join(' ');
    };
  };
}
