import type { UnitRecord } from '../../../shared/corpus.ts';
import { stripTags } from '../../../shared/markup.ts';
import { msg } from '../../../shared/message.ts';
import type { DocumentContent, FileSegment, FilledFile, Translations } from '../documents/content.ts';
import { CodeTable } from '../documents/inline-codes.ts';
import { isTranslated, joinSegments } from '../documents/join-segments.ts';
import type { PlacedXml } from '../documents/placed-xml.ts';
import { languageOfTag } from '../base/language-tags.ts';
import {
  NO_ENGLISH,
  NO_SOURCE,
  type Located,
  type ReadContext,
  wantedLanguage,
} from '../base/read-context.ts';
import { escapeXml } from '../xml/write.ts';
import { inlinesOf, inlinesXml, type XliffCode } from './inlines.ts';
import type { Change, Slot, TransUnit } from './trans-unit.ts';
import { unitsOfXliff1 } from './xliff-1.ts';
import { escapeForXliff2, unitsOfXliff2 } from './xliff-2.ts';

type FiledSegment = FileSegment & { slot: Slot };

/** Neighbouring segments of a unit that may be merged. They are one paragraph, and share the numbers of their tags. */
interface Stretch {
  unit: TransUnit;
  codes: CodeTable<XliffCode>;
  segments: FiledSegment[];
}

const isVersion2 = ({ root }: PlacedXml) => root.attributes.version?.startsWith('2') ?? false;
const sourceOf = (segments: readonly FileSegment[]) => segments.map(({ source }) => source).join('');
const hasText = (text: string) => stripTags(text).trim() !== '';

function stretchesOfUnit(xml: PlacedXml, unit: TransUnit): Stretch[] {
  const isBlank = (slot: Slot) => !hasText(new CodeTable().tagSource(inlinesOf(xml, slot.source)));
  const isApart = (slot: Slot) => slot.locked || slot.standsAlone || isBlank(slot);
  const starts = unit.slots.flatMap((slot, i) =>
    i === 0 || isApart(slot) || isApart(unit.slots[i - 1]) ? [i] : [],
  );
  return starts
    .map((start, i) => unit.slots.slice(start, starts[i + 1]))
    .filter(([first]) => !isBlank(first))
    .map((slots) => {
      const codes = new CodeTable<XliffCode>();
      const sources = slots.map(({ source }) => codes.tagSource(inlinesOf(xml, source)));
      const segments = slots.map((slot, i) => {
        const target = slot.target ? codes.tagTarget(inlinesOf(xml, slot.target)).trim() : '';
        return {
          slot,
          source: sources[i],
          target,
          confirmed: slot.confirmed && target !== '',
          locked: slot.locked,
        };
      });
      return { unit, codes, segments };
    });
}

const stretchesOf = (xml: PlacedXml) =>
  (isVersion2(xml) ? unitsOfXliff2(xml) : unitsOfXliff1(xml)).flatMap((unit) => stretchesOfUnit(xml, unit));

export function readXliff(xml: PlacedXml): DocumentContent {
  const stretches = stretchesOf(xml);
  const { sourceLang = '', targetLang = '' } = stretches[0]?.unit ?? {};
  const named = languageOfTag(sourceLang);
  const lang = named === 'en' ? undefined : named;
  const isExpected = lang && (!targetLang || languageOfTag(targetLang) === 'en');
  const languages = { source: sourceLang || '?', target: targetLang || '?' };
  return {
    paragraphs: stretches.map(({ segments }, index) => ({ index, source: sourceOf(segments), segments })),
    lang,
    notes: isExpected
      ? []
      : [
          msg(
            'This file is from {source} into {target}, not from Chinese or Japanese into English.',
            languages,
          ),
        ],
  };
}

/** Pairs the file's segments with today's, cutting wherever both have a cut: splits and merges fall inside a pair. */
function* matching(filed: readonly FiledSegment[], current: readonly FileSegment[]) {
  let [filedEnd, currentEnd] = [0, 0];
  while (filedEnd < filed.length) {
    const group = { filed: [filed[filedEnd++]], current: [current[currentEnd++]] };
    for (let ahead; (ahead = sourceOf(group.filed).length - sourceOf(group.current).length) !== 0;) {
      if (ahead < 0) group.filed.push(filed[filedEnd++]);
      else group.current.push(current[currentEnd++]);
    }
    yield group;
  }
}

/** The same file with the segments that have changed, and nothing else, written anew. */
export function fillXliff(xml: PlacedXml, translations: Translations): FilledFile {
  const escape = isVersion2(xml) ? (text: string) => escapeForXliff2(xml.root, text) : escapeXml;
  const changesByUnit = new Map<TransUnit, Map<Slot, Change>>();
  const mended: FileSegment[] = [];

  function contentOf(
    { codes }: Stretch,
    filed: readonly FileSegment[],
    current: readonly FileSegment[],
  ): string {
    if (!current.some(isTranslated)) return '';
    const source = sourceOf(filed);
    const joined = joinSegments(current);
    // The spaces at a segment's edges part it from its neighbours.
    const english =
      /^[ \t\r\n]*/.exec(source)![0] +
      joined.english +
      source.slice(source.trimEnd().length).replace(/[^ \t\r\n]/g, ' ');
    const { inlines, isMended } = codes.restore(english, source, filed.map(({ target }) => target).join(''));
    if (isMended || joined.isMended) mended.push(current[0]);
    return inlinesXml(inlines, escape);
  }

  stretchesOf(xml).forEach((stretch, index) => {
    const changes = changesByUnit.get(stretch.unit) ?? new Map<Slot, Change>();
    for (const { filed, current } of matching(
      stretch.segments,
      translations.get(index) ?? stretch.segments,
    )) {
      const confirmed = current.every((segment) => segment.confirmed);
      const english = current
        .map(({ target }) => target.trim())
        .join(' ')
        .trim();
      const isSameText =
        filed.every(({ target }, i) => target === (i === 0 ? english : '')) &&
        (filed.length === 1 || !english);
      if (isSameText && confirmed === filed[0].confirmed) continue;
      const progress = confirmed ? 'confirmed' : english ? 'draft' : 'empty';
      const content = isSameText ? undefined : contentOf(stretch, filed, current);
      // Merged segments go back as Trados leaves them: the English in the first, and the others empty.
      filed.forEach(({ slot }, i) => changes.set(slot, { progress, content: i === 0 ? content : '' }));
      changesByUnit.set(stretch.unit, changes);
    }
  });

  const edits = [...changesByUnit].flatMap(([unit, changes]) => unit.edits(changes));
  // Version 2 allows targets only once it names their language.
  if (isVersion2(xml) && edits.length > 0 && !xml.root.attributes.trgLang)
    edits.push(xml.setAttributes(xml.root, { trgLang: 'en' }));
  return { bytes: xml.save(edits), mended };
}

/** The translated segments, for the memory. English may be the file's source language. */
export function* xliffUnits(xml: PlacedXml, reading: ReadContext): Generator<Located<UnitRecord>> {
  const stretches = stretchesOf(xml);
  for (const [i, { unit, segments }] of stretches.entries()) {
    const langs = [unit.sourceLang, unit.targetLang || 'en'].map((code) => wantedLanguage(reading, code));
    const lang = langs.find((each) => each !== 'en');
    for (const segment of segments) {
      const sides = [segment.source, segment.target].map((text) => stripTags(text).trim());
      const [source, target] = langs[0] === 'en' ? sides.reverse() : sides;
      if (!lang || !source) reading.skip(unit.line, NO_SOURCE);
      else if (!langs.includes('en') || !target || target === source) reading.skip(unit.line, NO_ENGLISH);
      else yield { record: { lang, source, target }, line: unit.line, fraction: i / stretches.length };
    }
  }
}
