import { stripTags } from '../../../shared/markup.ts';
import { inputError, msg } from '../../../shared/message.ts';
import {
  asParagraphs,
  type DocumentContent,
  type FileSegment,
  type FilledFile,
  type Translations,
} from '../documents/content.ts';
import { isTranslated, joinSegments } from '../documents/join-segments.ts';
import { type Edit, PlacedXml } from '../documents/placed-xml.ts';
import { UNSPACED } from '../documents/plain-text.ts';
import { decodeXml } from '../xml/decode.ts';
import {
  attributeOf,
  childrenOf,
  descendantsOf,
  localName,
  textOf,
  type XmlElement,
} from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { unzip, zip, type ZipEntries } from '../zip/zip.ts';
import { readParagraph, type Scripts } from './paragraph.ts';
import type { WordStory } from './pieces.ts';

/** The parts that have text, by their content types, in the order they are shown. */
const TEXT_PARTS = [
  /(?:wordprocessingml\.\w+|ms-word\.[\w.]+)\.main\+xml$/,
  /\.footnotes\+xml$/,
  /\.endnotes\+xml$/,
  /\.header\+xml$/,
  /\.footer\+xml$/,
];
const UNREAD_PARTS = /^word\/(?:comments\.xml|(?:charts|diagrams)\/[^/]+\.xml)$/;
const OWN_BOOKMARK = /^(?:_GoBack|_Hl[kt]|_Toc|OLE_LINK)/;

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

/** Gives an index to each paragraph that has words. A text box is stored twice, and its two copies share theirs. */
function indexParagraphs(part: WordStory, sources: string[]): Map<XmlElement, number> {
  const indexes = new Map<XmlElement, number>();
  function visit(element: XmlElement, twins: number[]): void {
    const source = element.name === `${part.w}p` ? readParagraph(part, element).source : '';
    if (/[A-Za-z]|[^\s\0-\x7f]/.test(stripTags(source))) {
      const twin = twins.findIndex((index) => sources[index] === source);
      indexes.set(element, twin < 0 ? sources.push(source) - 1 : twins.splice(twin, 1)[0]);
    }
    const first = sources.length;
    for (const child of childrenOf(element)) {
      const isCopy = localName(child.name) === 'Fallback' && sources.length > first;
      visit(child, isCopy ? sources.slice(first).map((_, i) => first + i) : twins);
    }
  }
  visit(part.xml.root, []);
  return indexes;
}

function openDocx(name: string, bytes: Uint8Array) {
  const parts = unzip(name, bytes);
  const sources: string[] = [];
  const texts = textPartPaths(name, parts).map((path) => {
    const part = openPart(name, path, parts[path]);
    return { path, part, indexes: indexParagraphs(part, sources) };
  });
  return { parts, sources, texts };
}

/** The paragraphs of the body with its tables and text boxes, then the notes, headers and footers. */
export function readDocx(name: string, bytes: Uint8Array): DocumentContent {
  const { parts, sources, texts } = openDocx(name, bytes);
  const hasDeletions = texts.some(({ part }) => descendantsOf(part.xml.root, 'del', 'moveFrom').some(textOf));
  const hasUnreadText = Object.keys(parts).some(
    (path) =>
      UNREAD_PARTS.test(path) && UNSPACED.test(new TextDecoder().decode(parts[path]).replace(/<[^>]*>/g, '')),
  );
  const numbering = new TextDecoder().decode(parts['word/numbering.xml']).match(/:lvlText [^>]*/g) ?? [];
  const notes = [
    UNSPACED.test(numbering.join('')) &&
      msg('Automatic numbers, such as 【0001】, keep their form. Change it in Word.'),
    hasDeletions && msg('Text deleted with tracked changes stays in the file, untranslated.'),
    hasUnreadText && msg('Comments, charts and SmartArt stay in the file, untranslated.'),
  ];
  return { paragraphs: asParagraphs(sources), notes: notes.filter((note) => note !== false) };
}

/** By the index of the paragraph. */
export function findScripts(name: string, bytes: Uint8Array): Scripts[] {
  const scripts: Scripts[] = [];
  for (const { part, indexes } of openDocx(name, bytes).texts)
    for (const [paragraph, index] of indexes) scripts[index] = readParagraph(part, paragraph).scripts();
  return scripts;
}

/** The same file with the English in place. A paragraph with none is not touched. */
export function fillDocx(name: string, bytes: Uint8Array, translations: Translations): FilledFile {
  const { parts, texts } = openDocx(name, bytes);
  const mended = new Set<FileSegment>();
  for (const { path, part, indexes } of texts) {
    const { xml } = part;
    const filling: WordStory = {
      ...part,
      copy: (element) => xml.written(xml.spanOf(element), editsIn(element)),
    };
    const editsIn = (parent: XmlElement): Edit[] =>
      childrenOf(parent).flatMap((element) => {
        const segments = translations.get(indexes.get(element) ?? -1);
        if (!segments?.some(isTranslated)) return editsIn(element);
        const joined = joinSegments(segments);
        const filled = readParagraph(filling, element).withEnglish(joined.english);
        if (joined.isMended || filled.isMended) mended.add(segments[0]);
        return [{ ...xml.spanOf(element), text: filled.xml }];
      });
    const edits = editsIn(xml.root);
    if (edits.length > 0) parts[path] = xml.save(edits);
  }
  return { bytes: zip(parts), mended: [...mended] };
}
