import type { Edit, PlacedXml } from '../documents/placed-xml.ts';
import { childrenOf, localName, type XmlElement } from '../xml/element.ts';
import { escapeXml, startTag, xmlSafe } from '../xml/write.ts';
import { type Change, insertion, namedLike, type Slot, type TransUnit } from './trans-unit.ts';

const STATES: Partial<Record<Change['progress'], string>> = { confirmed: 'translated', revised: 'reviewed' };

/** What a file, a group and a unit hand down. */
interface Permissions {
  translate?: string;
  canResegment?: string;
}

/** XLIFF 2 has an element for the characters that XML cannot hold. */
export const escapeForXliff2 = (root: XmlElement, text: string) =>
  [...text]
    .map((character) => {
      if (xmlSafe(character) === character) return escapeXml(character);
      const hex = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      return `<${namedLike(root, 'cp')} hex="${hex}"/>`;
    })
    .join('');

function readUnit(
  xml: PlacedXml,
  unit: XmlElement,
  permissions: Permissions,
): Pick<TransUnit, 'slots' | 'edits'> {
  const parts = childrenOf(unit, 'segment', 'ignorable').filter(
    (part) => childrenOf(part, 'source').length > 0,
  );
  const isSegment = (part?: XmlElement) => part !== undefined && localName(part.name) === 'segment';
  // Text cannot pass from one segment to another across a code, or where the targets have an order of their own.
  const isRigid = parts.some((part) => {
    const [[source], [target]] = [childrenOf(part, 'source'), childrenOf(part, 'target')];
    return target?.attributes.order !== undefined || (!isSegment(part) && childrenOf(source).length > 0);
  });
  const segments = new Map(
    parts.filter(isSegment).map((segment): [Slot, XmlElement] => [
      {
        source: childrenOf(segment, 'source')[0],
        target: childrenOf(segment, 'target')[0],
        confirmed: (segment.attributes.state ?? 'initial') !== 'initial',
        revised: ['reviewed', 'final'].includes(segment.attributes.state ?? ''),
        isUnvetted:
          (segment.attributes.state ?? 'initial') === 'initial' &&
          /\bmt\b/i.test(segment.attributes.subState ?? ''),
        locked: permissions.translate === 'no',
        standsAlone: isRigid || (segment.attributes.canResegment ?? permissions.canResegment) === 'no',
      },
      segment,
    ]),
  );

  function editsOf([slot, { progress, content }]: [Slot, Change]): Edit[] {
    const { source, target } = slot;
    const segment = segments.get(slot)!;
    const state = STATES[progress] ?? (segment.attributes.state && 'initial');
    const stateEdit = xml.setAttributes(segment, { state, subState: undefined });
    if (content === undefined) return [stateEdit];
    // Chinese and Japanese have no space between sentences.
    const isSpaced = !/\S$/.test(content) || !isSegment(parts[parts.indexOf(segment) + 1]);
    const name = namedLike(source, 'target');
    const opening = target
      ? xml.opening(target)
      : startTag(name, { 'xml:space': source.attributes['xml:space'] });
    const text = `${opening}${content}${isSpaced ? '' : ' '}</${name}>`;
    return [stateEdit, target ? { ...xml.spanOf(target), text } : insertion(xml.spanOf(source).end, text)];
  }
  return { slots: [...segments.keys()], edits: (changes) => [...changes].flatMap(editsOf) };
}

export function unitsOfXliff2(xml: PlacedXml): TransUnit[] {
  const { srcLang: sourceLang = '', trgLang: targetLang = '' } = xml.root.attributes;
  const unitsIn = (parent: XmlElement, inherited: Permissions, file = parent): TransUnit[] =>
    childrenOf(parent, 'file', 'group', 'unit').flatMap((element) => {
      const { translate = inherited.translate, canResegment = inherited.canResegment } = element.attributes;
      if (localName(element.name) !== 'unit')
        return unitsIn(
          element,
          { translate, canResegment },
          localName(element.name) === 'file' ? element : file,
        );
      return [
        {
          element,
          file,
          sourceLang,
          targetLang,
          ...readUnit(xml, element, { translate, canResegment }),
        },
      ];
    });
  return unitsIn(xml.root, {});
}
