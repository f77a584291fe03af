import type { UnitRecord } from '../../../shared/corpus.ts';
import { stripTags } from '../../../shared/markup.ts';
import { msg } from '../../../shared/message.ts';
import type {
  DocumentContent,
  FileSegment,
  FilledFile,
  Speller,
  Translations,
} from '../documents/content.ts';
import { tagsIn } from '../documents/inline-codes.ts';
import { isTranslated, joinSegments } from '../documents/join-segments.ts';
import type { PlacedXml } from '../documents/placed-xml.ts';
import { spellOutSegment } from '../documents/tag-meanings.ts';
import { languageOfTag } from '../base/language-tags.ts';
import {
  NO_ENGLISH,
  NO_SOURCE,
  type Located,
  type ReadContext,
  wantedLanguage,
} from '../base/read-context.ts';
import { escapeXml } from '../xml/write.ts';
import { inlinesXml } from './inlines.ts';
import { type FiledSegment, isVersion2, type Stretch, stretchesOf } from './stretches.ts';
import type { Change, Slot, TransUnit } from './trans-unit.ts';
import { withValueTags } from './value-tags.ts';
import { escapeForXliff2 } from './xliff-2.ts';

const UNVETTED = msg('its English is machine translation or a near match that nobody has confirmed');

const sourceOf = (segments: readonly { source: string }[]) => segments.map(({ source }) => source).join('');

/** Several files follow one another. */
export function readXliff(...files: PlacedXml[]): DocumentContent {
  const stretches = files.flatMap((xml) => stretchesOf(xml));
  const { sourceLang = '', targetLang = '' } = stretches[0]?.unit ?? {};
  const named = languageOfTag(sourceLang);
  const lang = named === 'en' ? undefined : named;
  const isExpected = lang && (!targetLang || languageOfTag(targetLang) === 'en');
  const languages = { source: sourceLang || '?', target: targetLang || '?' };
  return {
    paragraphs: stretches.map(({ segments }, index) => ({
      index,
      source: sourceOf(segments),
      segments: segments.map(({ source, target, confirmed, locked, revised }) => ({
        source,
        target,
        confirmed,
        locked,
        ...(revised && { revised }),
      })),
    })),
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

/** The first edition of the reader left scripts and symbols to tags. */
export function firstEditionSpeller(xml: PlacedXml): Speller {
  const stretches = stretchesOf(xml, true);
  return (index, segments) => segments.map((segment) => spellOutSegment(segment, stretches[index].meanings));
}

/**
 * The same file with the segments that have changed, and nothing else, written anew. `first` is the index of its first
 * paragraph, where other files come before it.
 */
export function fillXliff(
  xml: PlacedXml,
  translations: Translations,
  { isFirstEdition = false, first = 0 } = {},
): FilledFile & { paragraphs: number } {
  const escape = isVersion2(xml) ? (text: string) => escapeForXliff2(xml.root, text) : escapeXml;
  const changesByUnit = new Map<TransUnit, Map<Slot, Change>>();
  const mended: FileSegment[] = [];

  function contentOf(
    { codes }: Stretch,
    filed: readonly FiledSegment[],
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
    const values = filed.flatMap((segment) => segment.values);
    const tagged = withValueTags(english, values);
    // A symbol that the English does without must not come back with its tag.
    const required = values
      .filter((value) => !stripTags(value.filed) && !tagged.includes(value.filed))
      .reduce((text, value) => text.replace(value.filed, ''), sourceOf(filed.map((each) => each.tagged)));
    const former = filed.map((each) => each.tagged.target).join('');
    const { inlines, isMended } = codes.restore(tagged, required, former);
    const changesLock = tagsIn(source).some((tag) => {
      const { locked } = codes.codeOf(tag);
      return locked && !tagged.includes(locked);
    });
    if (isMended || joined.isMended || changesLock) mended.push(current[0]);
    return inlinesXml(inlines, escape);
  }

  const stretches = stretchesOf(xml, isFirstEdition);
  stretches.forEach((stretch, index) => {
    const changes = changesByUnit.get(stretch.unit) ?? new Map<Slot, Change>();
    for (const { filed, current } of matching(
      stretch.segments,
      translations.get(first + index) ?? stretch.segments,
    )) {
      const confirmed = current.every((segment) => segment.confirmed);
      const revised = confirmed && current.every((segment) => segment.revised);
      const english = current
        .map(({ target }) => target.trim())
        .join(' ')
        .trim();
      const isSameText =
        filed.every(({ target }, i) => target === (i === 0 ? english : '')) &&
        (filed.length === 1 || !english);
      if (isSameText && confirmed === filed[0].confirmed && revised === filed[0].revised) continue;
      const progress = revised ? 'revised' : confirmed ? 'confirmed' : english ? 'draft' : 'empty';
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
  return { bytes: xml.save(edits), mended, paragraphs: stretches.length };
}

/** The translated segments, for the memory. English may be the file's source language. */
export function* xliffUnits(xml: PlacedXml, reading: ReadContext): Generator<Located<UnitRecord>> {
  const stretches = stretchesOf(xml);
  for (const [i, { unit, segments }] of stretches.entries()) {
    const langs = [unit.sourceLang, unit.targetLang || 'en'].map((code) => wantedLanguage(reading, code));
    const { line } = unit.element;
    const lang = langs.find((each) => each !== 'en');
    for (const segment of segments) {
      const sides = [segment.source, segment.target].map((text) => stripTags(text).trim());
      const [source, target] = langs[0] === 'en' ? sides.reverse() : sides;
      if (!lang || !source) reading.skip(line, NO_SOURCE);
      else if (!langs.includes('en') || !target || target === source) reading.skip(line, NO_ENGLISH);
      else if (segment.slot.isRejected) reading.skip(line, msg('a reviser has rejected its English'));
      else if (segment.slot.isUnvetted) reading.skip(line, UNVETTED);
      else yield { record: { lang, source, target }, line, fraction: i / stretches.length };
    }
  }
}
