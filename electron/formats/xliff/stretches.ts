import { closingTag, openingTag, stripTags } from '../../../shared/markup.ts';
import type { FileSegment } from '../documents/content.ts';
import { CodeTable, numberOf, tagsIn } from '../documents/inline-codes.ts';
import type { PlacedXml } from '../documents/placed-xml.ts';
import type { TagMeanings } from '../documents/tag-meanings.ts';
import type { XmlElement } from '../xml/element.ts';
import { type CodeReader, inlinesOf, type XliffCode } from './inlines.ts';
import { nativeCodes } from './native-codes.ts';
import { tradosLocks } from './trados-locks.ts';
import type { Slot, TransUnit } from './trans-unit.ts';
import { asShown, type ValueTags, valueTagsIn } from './value-tags.ts';
import { phraseLevel, unitsOfXliff1 } from './xliff-1.ts';
import { unitsOfXliff2 } from './xliff-2.ts';

export interface FiledSegment extends FileSegment {
  slot: Slot;
  /** With the tags that are shown as characters. */
  tagged: { source: string; target: string };
  /** What to put tags around, where the English has it without them. */
  values: ValueTags[];
}

/** Neighbouring segments of a unit that may be merged. They are one paragraph, and share the numbers of their tags. */
export interface Stretch {
  unit: TransUnit;
  codes: CodeTable<XliffCode>;
  meanings: TagMeanings;
  segments: FiledSegment[];
}

export const isVersion2 = ({ root }: PlacedXml) => root.attributes.version?.startsWith('2') ?? false;

function stretchOf(reader: CodeReader, unit: TransUnit, slots: readonly Slot[]): Stretch {
  const codes = new CodeTable<XliffCode>();
  const sources = slots.map(({ source }) => codes.tagSource(inlinesOf(reader, source)));
  const targets = slots.map(({ target }) =>
    target ? codes.tagTarget(inlinesOf(reader, target)).trim() : '',
  );
  const meanings = new Map(
    tagsIn([...sources, ...targets].join('')).map((tag) => [numberOf(tag), codes.codeOf(tag).meaning ?? {}]),
  );
  const shownAs: TagMeanings = reader.isFirstEdition ? new Map() : meanings;
  const locksIn = (source: string) =>
    tagsIn(source).flatMap((tag) => {
      const [number, { locked }] = [numberOf(tag), codes.codeOf(tag)];
      return locked && tag === openingTag(number)
        ? [{ filed: tag + locked + closingTag(number), shown: locked }]
        : [];
    });
  const segments = slots.map((slot, i) => ({
    slot,
    source: asShown(sources[i], shownAs),
    target: asShown(targets[i], shownAs),
    confirmed: slot.confirmed && targets[i] !== '',
    revised: slot.revised && slot.confirmed && targets[i] !== '',
    locked: slot.locked,
    tagged: { source: sources[i], target: targets[i] },
    values: [
      ...locksIn(sources[i]),
      ...[sources[i], targets[i]].flatMap((text) => valueTagsIn(text, shownAs)),
    ],
  }));
  return { unit, codes, meanings, segments };
}

function stretchesOfUnit(reader: CodeReader, unit: TransUnit): Stretch[] {
  const isBlank = ({ source }: { source: XmlElement }) =>
    !stripTags(new CodeTable().tagSource(inlinesOf(reader, source))).trim();
  const isApart = (slot: Slot) => slot.locked || slot.standsAlone || isBlank(slot);
  const starts = unit.slots.flatMap((slot, i) =>
    i === 0 || isApart(slot) || isApart(unit.slots[i - 1]) ? [i] : [],
  );
  return starts
    .map((start, i) => unit.slots.slice(start, starts[i + 1]))
    .filter(([first]) => !isBlank(first))
    .map((slots) => stretchOf(reader, unit, slots));
}

/** The first edition of the reader showed every code as a tag, Trados's locks as rows, and Phrase's tags as text. */
export function stretchesOf(xml: PlacedXml, isFirstEdition = false): Stretch[] {
  const locks = tradosLocks(xml);
  const describe = nativeCodes(xml);
  const isPhrase = phraseLevel(xml) !== undefined;
  const units = isVersion2(xml) ? unitsOfXliff2(xml) : unitsOfXliff1(xml, locks, isFirstEdition);
  return units.flatMap((unit) =>
    stretchesOfUnit(
      { xml, locks, describe: describe(unit.file, unit.element), isPhrase, isFirstEdition },
      unit,
    ),
  );
}
