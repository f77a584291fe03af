import { posix } from 'node:path';
import { captionedFigure } from '../../engine/notation/figures.ts';
import { decodeXml } from '../xml/decode.ts';
import { attributeOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { unzip } from '../zip/zip.ts';

const BODY = 'word/document.xml';
const LINKS = 'word/_rels/document.xml.rels';

export interface WordPicture {
  path: string;
  bytes: Uint8Array;
  caption?: string;
}

const wordsOf = (paragraph: XmlElement) => descendantsOf(paragraph, 't').map(textOf).join('').trim();

/** The pictures that stand apart from the text, in order. One within a sentence is a formula or a rare character. */
export function wordPictures(name: string, bytes: Uint8Array): WordPicture[] {
  const parts = unzip(name, bytes, (path) => [BODY, LINKS].includes(path) || path.includes('media/'));
  if (!parts[BODY] || !parts[LINKS] || Object.keys(parts).length === 2) return [];
  const parse = (path: string) => parseXml(name, decodeXml(name, parts[path]));
  const paths = new Map(
    childrenOf(parse(LINKS)).map(({ attributes: { Id, Target = '' } }) => [
      Id,
      posix.resolve('/word', Target).slice(1),
    ]),
  );
  const paragraphs = descendantsOf(parse(BODY), 'p')
    .map((paragraph) => {
      const words = wordsOf(paragraph);
      const ids = descendantsOf(paragraph, 'blip', 'imagedata').map(
        (image) => attributeOf(image, 'embed') ?? attributeOf(image, 'id') ?? '',
      );
      const pictures = [...new Set(ids.map((id) => paths.get(id) ?? ''))].filter((path) => path in parts);
      return { words, pictures, caption: captionedFigure(words) && words };
    })
    .filter(({ words, pictures }) => words || pictures.length > 0);
  const captionAt = (i: number) => (paragraphs[i]?.pictures.length ? undefined : paragraphs[i]?.caption);
  // A file has its captions all above or all below, and only the ends of a run of figures tell which.
  const count = (step: number) => paragraphs.filter(({ words }, i) => !words && captionAt(i + step)).length;
  const side = count(-1) > count(1) ? -1 : 1;
  return paragraphs.flatMap(({ words, pictures, caption }, i) =>
    words && !caption
      ? []
      : pictures.map((path) => ({ path, bytes: parts[path], caption: caption || captionAt(i + side) })),
  );
}
