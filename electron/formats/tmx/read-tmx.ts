import type { Annotations, SideDetails, UnitDetails, UnitRecord } from '../../../shared/corpus.ts';
import { msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import { standardTag } from '../base/language-tags.ts';
import {
  NO_ENGLISH,
  NO_SOURCE,
  type ReadContext,
  type Records,
  wantedLanguage,
} from '../base/read-context.ts';
import { childrenOf, textOf, type XmlElement } from '../xml/element.ts';
import { readElements } from '../xml/read.ts';
import { markupOf, mayHidePower, plainText } from './segment.ts';
import {
  fromTmxDate,
  isKeptAttribute,
  PROPERTIES,
  UNIT_ATTRIBUTES,
  VARIANT_ATTRIBUTES,
} from './vocabulary.ts';

const OWN_PROPERTIES = Object.values(PROPERTIES);
const unlessEmpty = <T>(list: T[]) => (list.length > 0 ? list : undefined);

const propertiesOf = (element: XmlElement) =>
  childrenOf(element, 'prop').map((prop): [string, string] => [
    prop.attributes.type ?? prop.attributes.name ?? '',
    textOf(prop),
  ]);

function annotationsOf(element: XmlElement, kept: ReadonlySet<string>): Annotations {
  const attributes = Object.entries(element.attributes as Record<string, string>).filter(([name, value]) =>
    isKeptAttribute(kept, name, value),
  );
  return {
    attributes: attributes.length > 0 ? Object.fromEntries(attributes) : undefined,
    notes: unlessEmpty(childrenOf(element, 'note').map(textOf)),
    properties: unlessEmpty(propertiesOf(element).filter(([type]) => !OWN_PROPERTIES.includes(type))),
  };
}

function variantsOf(unit: XmlElement, reading: ReadContext) {
  return childrenOf(unit, 'tuv').flatMap((variant) => {
    // TMX 1.1 has `lang`.
    const code = variant.attributes['xml:lang'] ?? variant.attributes.lang ?? '';
    const lang = wantedLanguage(reading, code);
    const [segment] = childrenOf(variant, 'seg');
    const text = segment ? plainText(segment).trim() : '';
    if (!lang || !text) return [];
    const details: SideDetails = annotationsOf(variant, VARIANT_ATTRIBUTES);
    details.tag = standardTag(code);
    details.markup = markupOf(segment);
    return { lang, text, details, isInDoubt: mayHidePower(segment) };
  });
}

export function unitsOf(unit: XmlElement, reading: ReadContext): UnitRecord[] {
  const variants = variantsOf(unit, reading);
  if (variants.some(({ isInDoubt }) => isInDoubt)) {
    reading.skip(
      unit.line,
      msg('a tag follows 10 inside a number, and the file does not say whether it makes a power'),
    );
    return [];
  }
  const targets = variants.filter(({ lang }) => lang === 'en');
  if (targets.length === variants.length) reading.skip(unit.line, NO_SOURCE);
  else if (targets.length === 0) reading.skip(unit.line, NO_ENGLISH);

  const properties = propertiesOf(unit);
  const own = (wanted: string) => properties.filter(([type]) => type === wanted).map(([, value]) => value);
  const confidence = Number(own(PROPERTIES.confidence)[0]);
  const details: UnitDetails = annotationsOf(unit, UNIT_ATTRIBUTES);
  details.domains = unlessEmpty(own(PROPERTIES.domain));
  return variants.flatMap(({ lang, text, details: source }) => {
    if (lang === 'en') return [];
    return targets.map((target) => {
      // Some tools sign the translation and not the unit.
      const signed = (name: string) => unit.attributes[name] ?? target.details.attributes?.[name];
      return {
        lang,
        source: text,
        target: target.text,
        author: signed('changeid') ?? signed('creationid'),
        updatedAt: fromTmxDate(signed('changedate') ?? signed('creationdate')),
        previousSource: own(PROPERTIES.previous).at(0),
        confidence: confidence >= 0 && confidence <= 1 ? confidence : undefined,
        details: { ...details, source, target: target.details },
      };
    });
  });
}

/** Streams TMX 1.1 to 1.4b. Whatever the file calls its source, each Chinese or Japanese text pairs with the English. */
export async function* readTmx(file: InputFile, reading: ReadContext): Records<UnitRecord> {
  const options = { encoding: reading.encoding, onBroken: reading.skip };
  for await (const { element, fraction } of readElements(file, ['tu'], options)) {
    for (const record of unitsOf(element, reading)) yield { record, line: element.line, fraction };
  }
}
