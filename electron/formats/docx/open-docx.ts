import { stripTags } from '../../../shared/markup.ts';
import { inputError, msg } from '../../../shared/message.ts';
import { isLabel } from '../../engine/languages/labels.ts';
import { PlacedXml } from '../documents/placed-xml.ts';
import { decodeXml } from '../xml/decode.ts';
import { attributeOf, childrenOf, descendantsOf, localName, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { unzip, type ZipEntries } from '../zip/zip.ts';
import { type AutomaticNumber, createCounter, writeNumber } from './numbering.ts';
import { readParagraph } from './paragraph.ts';
import type { WordStory } from './pieces.ts';
import { surroundingsOf } from './run-look.ts';
import { defaultSize, readStyles } from './styles.ts';
import { spellOut, type TagMeanings } from '../documents/tag-meanings.ts';

/** The parts that have text, by their content types, in the order they are shown. */
const TEXT_PARTS = [
  /(?:wordprocessingml\.\w+|ms-word\.[\w.]+)\.main\+xml$/,
  /\.footnotes\+xml$/,
  /\.endnotes\+xml$/,
  /\.header\+xml$/,
  /\.footer\+xml$/,
];
export const STYLES_PART = 'word/styles.xml';
export const NUMBERING_PART = 'word/numbering.xml';
const OWN_BOOKMARK = /^(?:_GoBack|_Hl[kt]|_Toc|OLE_LINK)/;

export interface WordParagraph {
  /** With its tags, and its automatic number. */
  source: string;
  /** Without the number. */
  text: string;
  number?: AutomaticNumber;
  meanings: TagMeanings;
  hasHiddenText: boolean;
}

export const plainTextOf = ({ source, meanings }: WordParagraph) => stripTags(spellOut(source, meanings));

function textPartPaths(name: string, parts: ZipEntries): string[] {
  const types = parts['[Content_Types].xml'];
  const overrides = types ? childrenOf(parseXml(name, decodeXml(name, types)), 'Override') : [];
  const paths = TEXT_PARTS.map((type) =>
    overrides
      .filter(({ attributes }) => type.test(attributes.ContentType ?? ''))
      .map(({ attributes }) => (attributes.PartName ?? '').replace(/^\//, ''))
      .filter((path) => path in parts)
      .sort(),
  );
  // Some programs give the main part its type by its extension.
  if (paths[0].length === 0 && 'word/document.xml' in parts) paths[0].push('word/document.xml');
  if (paths[0].length === 0) throw inputError(name, undefined, msg('this is not a Word document (.docx)'));
  return paths.flat();
}

function openPart(name: string, path: string, bytes: Uint8Array): WordStory {
  const xml = new PlacedXml(`${name} (${path})`, bytes);
  const incidental = new Set(
    descendantsOf(xml.root, 'bookmarkStart')
      .filter((start) => OWN_BOOKMARK.test(attributeOf(start, 'name') ?? ''))
      .map((start) => attributeOf(start, 'id')),
  );
  return {
    xml,
    w: xml.root.name.slice(0, xml.root.name.indexOf(':') + 1),
    copy: (element) => xml.written(xml.spanOf(element)),
    isIncidental: (element) =>
      localName(element.name).startsWith('bookmark') && incidental.has(attributeOf(element, 'id')),
  };
}

const hasWords = (text: string) => /[A-Za-z]|[^\s\0-\x7f]/.test(text);

/**
 * Reads every paragraph, and gives an index to each that is to be translated. The first edition of the reader had
 * tags for scripts and symbols, showed hidden text, and showed no automatic numbers.
 */
export function openDocx(name: string, bytes: Uint8Array, isFirstEdition = false) {
  const parts = unzip(name, bytes);
  const paths = textPartPaths(name, parts);
  const [stylesXml, numberingXml] = [STYLES_PART, NUMBERING_PART].map((path) =>
    parts[path]?.length ? new PlacedXml(`${name} (${path})`, parts[path]) : undefined,
  );
  const styles = readStyles(stylesXml?.root);
  const size = defaultSize(stylesXml?.root);
  const all = new Map<XmlElement, WordParagraph>();
  const shown: WordParagraph[] = [];

  function readPart(part: WordStory): Map<XmlElement, number> {
    const indexes = new Map<XmlElement, number>();
    const count = createCounter(numberingXml?.root, styles);

    // A text box is stored twice, and its two copies share their indexes.
    function read(element: XmlElement, twins?: number[]): void {
      const { source: text, meanings, hasHiddenText } = readParagraph(part, element);
      const twin = twins?.findIndex((index) => text !== '' && shown[index].text === text) ?? -1;
      if (twin >= 0) return void indexes.set(element, twins!.splice(twin, 1)[0]);
      const number = twins ? undefined : count(element);
      const label = number && !isFirstEdition && (text || !hasHiddenText) ? writeNumber(number) : '';
      const paragraph = {
        source: [label, text].filter(Boolean).join(' '),
        text,
        number,
        meanings,
        hasHiddenText,
      };
      all.set(element, paragraph);
      const plain = stripTags(paragraph.source);
      if (!hasWords(plain) && (isFirstEdition || !isLabel(plain))) return;
      indexes.set(element, shown.push(paragraph) - 1);
    }
    function visit(element: XmlElement, twins?: number[]): void {
      if (element.name === `${part.w}p`) read(element, twins);
      const first = shown.length;
      for (const child of childrenOf(element)) {
        const isCopy = localName(child.name) === 'Fallback' && shown.length > first;
        visit(child, isCopy ? shown.slice(first).map((_, i) => first + i) : twins);
      }
    }
    visit(part.xml.root);
    return indexes;
  }

  const texts = paths.map((path) => {
    const part = {
      ...openPart(name, path, parts[path]),
      surroundingsOf: isFirstEdition
        ? undefined
        : (paragraph: XmlElement) => surroundingsOf(paragraph, styles, size),
    };
    return { path, part, indexes: readPart(part) };
  });
  return { parts, texts, all, shown, stylesXml, numberingXml };
}
