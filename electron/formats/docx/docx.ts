import { type Message, msg } from '../../../shared/message.ts';
import type {
  DocumentContent,
  FileSegment,
  FilledFile,
  Speller,
  Translations,
} from '../documents/content.ts';
import { isTranslated, joinSegments } from '../documents/join-segments.ts';
import type { Edit, PlacedXml } from '../documents/placed-xml.ts';
import { UNSPACED } from '../documents/plain-text.ts';
import { spellOutSegment } from '../documents/tag-meanings.ts';
import { attributeOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { zip } from '../zip/zip.ts';
import { englishNumber, levelEdits, type NumberForm, takeNumber, usualForm } from './english-numbers.ts';
import { setAsEnglish, setParagraphAsEnglish, withoutCharacterGrid } from './english-setting.ts';
import { type AutomaticNumber, writeNumber } from './numbering.ts';
import { NUMBERING_PART, openDocx, plainTextOf, STYLES_PART } from './open-docx.ts';
import { readParagraph } from './paragraph.ts';
import type { WordStory } from './pieces.ts';

const UNREAD_PARTS = /^word\/(?:comments\.xml|(?:charts|diagrams)\/[^/]+\.xml)$/;

const said = (notes: readonly (Message | false)[]) => notes.filter((note) => note !== false);

/** The paragraphs of the body with its tables and text boxes, then the notes, headers and footers. */
export function readDocx(name: string, bytes: Uint8Array): DocumentContent {
  const { parts, texts, all, shown } = openDocx(name, bytes);
  const hasDeletions = texts.some(({ part }) => descendantsOf(part.xml.root, 'del', 'moveFrom').some(textOf));
  const hasNumberFields = texts.some(({ part }) =>
    descendantsOf(part.xml.root, 'instrText', 'fldSimple').some((field) =>
      /^\s*(?:AUTONUM|LISTNUM)/i.test(attributeOf(field, 'instr') ?? textOf(field)),
    ),
  );
  const hasUnreadText = Object.keys(parts).some(
    (path) =>
      UNREAD_PARTS.test(path) && UNSPACED.test(new TextDecoder().decode(parts[path]).replace(/<[^>]*>/g, '')),
  );
  const count = [...all.values()].filter(({ hasHiddenText }) => hasHiddenText).length;
  return {
    paragraphs: shown.map((each, index) => ({ index, source: each.source, plain: plainTextOf(each) })),
    notes: said([
      count > 0 &&
        msg(
          'Hidden text in {count, plural, one {# paragraph} other {# paragraphs}} was left out. It stays in the Word file, hidden and untranslated.',
          { count },
        ),
      shown.some(({ meanings }) => [...meanings.values()].some(({ isStruck }) => isStruck)) &&
        msg('Struck-out text stands between tags, and stays struck out in the Word export.'),
      hasNumberFields &&
        msg('Numbers made by AUTONUM and LISTNUM fields stay in the file, but are not shown.'),
      hasDeletions && msg('Text deleted with tracked changes stays in the file, untranslated.'),
      hasUnreadText && msg('Comments, charts and SmartArt stay in the file, untranslated.'),
    ]),
  };
}

/** Symbols and equations become characters, and English that lacks its automatic number gets it. */
export function docxSpeller(name: string, bytes: Uint8Array, isFirstEdition = false) {
  const { texts, all, shown } = openDocx(name, bytes, isFirstEdition);
  const spell: Speller = (index, segments) => {
    const { meanings, number } = shown[index];
    const [first, ...others] = segments.map((segment) => spellOutSegment(segment, meanings));
    if (!number) return [first, ...others];
    const english = first.target.trim();
    const isOnlyNumber = first.source.trim() === writeNumber(number);
    const lacksNumber = english && !isOnlyNumber && takeNumber(number, english).rest === english;
    const source = isFirstEdition ? `${writeNumber(number)} ${first.source}` : first.source;
    return [
      { ...first, source, target: lacksNumber ? `${englishNumber(number)} ${english}` : english },
      ...others,
    ];
  };
  const isShown = new Set(shown);
  const leavesOut =
    [...all.values()].some((each) => !isShown.has(each) && /[\p{L}\p{N}]/u.test(plainTextOf(each))) ||
    texts.some(
      ({ part }) => descendantsOf(part.xml.root, 'drawing', 'pict', 'object', 'oMathPara').length > 0,
    );
  const notes = said([
    leavesOut &&
      msg('Pictures, and paragraphs or cells of only numbers or formulas, are in the Word export alone.'),
  ]);
  return { spell, notes };
}

/** Saves a part with its edits, and then with a change to all of its text. */
function rewritten(xml: PlacedXml, edits: readonly Edit[], change: (text: string) => string): Uint8Array {
  const span = xml.spanOf(xml.root);
  return xml.save([{ ...span, text: change(xml.written(span, edits)) }]);
}

/** The same file with the English in place, and set as English. A paragraph with none is not touched. */
export function fillDocx(
  name: string,
  bytes: Uint8Array,
  translations: Translations,
  isFirstEdition = false,
): FilledFile {
  const { parts, texts, all, shown, stylesXml, numberingXml } = openDocx(name, bytes, isFirstEdition);
  const mended = new Set<FileSegment>();
  const levels = new Map<XmlElement, { number: AutomaticNumber; form?: NumberForm }>();

  /** Word prints the number, in the first form that was typed for its level. */
  function withoutNumber(english: string, number?: AutomaticNumber): string {
    if (!number) return english;
    const { rest, form } = isFirstEdition ? { rest: english, form: undefined } : takeNumber(number, english);
    if (!levels.get(number.level)?.form) levels.set(number.level, { number, form });
    return rest;
  }

  let hasEnglish = false;
  for (const { path, part, indexes } of texts) {
    const { xml } = part;
    const filling: WordStory = {
      ...part,
      copy: (element) => xml.written(xml.spanOf(element), editsIn(element)),
    };
    const editsIn = (parent: XmlElement): Edit[] =>
      childrenOf(parent).flatMap((element) => {
        const index = indexes.get(element) ?? -1;
        const segments = translations.get(index);
        if (!segments?.some(isTranslated)) return editsIn(element);
        const joined = joinSegments(segments);
        const english = withoutNumber(joined.english, shown[index].number);
        const filled = readParagraph(filling, element).withEnglish(english);
        if (joined.isMended || filled.isMended) mended.add(segments[0]);
        return [{ ...xml.spanOf(element), text: setParagraphAsEnglish(filled.xml) }];
      });
    const edits = editsIn(xml.root);
    if (edits.length > 0) parts[path] = rewritten(xml, edits, withoutCharacterGrid);
    hasEnglish ||= edits.length > 0;
  }

  const forms = [...levels.values()].map(({ number, form }) => ({ number, form: form ?? usualForm(number) }));
  if (hasEnglish && stylesXml) parts[STYLES_PART] = rewritten(stylesXml, [], setAsEnglish);
  if (hasEnglish && numberingXml) {
    const edits = forms.flatMap(({ number, form }) => levelEdits(numberingXml, number, form));
    parts[NUMBERING_PART] = rewritten(numberingXml, edits, setAsEnglish);
  }
  const foreign = forms.find(({ form }) => UNSPACED.test(form.pattern));
  const notes = said([
    !!foreign &&
      msg('Automatic numbers such as {number} keep their words. Change them in Word.', {
        number: writeNumber(foreign.number),
      }),
    [...all.values()].some(({ hasHiddenText }) => hasHiddenText) &&
      msg(
        'The file still holds the hidden text of the original. Remove it in Word if it is not for the client.',
      ),
  ]);
  return { bytes: zip(parts), mended: [...mended], notes };
}
