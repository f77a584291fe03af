import { readFile } from 'node:fs/promises';
import type { PatentRecord } from '../../../shared/corpus.ts';
import { asParagraphs, type DocumentContent } from '../documents/content.ts';
import { inScript, ipcCodesIn, joinLines, UNSPACED } from '../documents/plain-text.ts';
import { type InputFile, refuseLargerThan } from '../base/files.ts';
import { NO_ENGLISH, NO_SOURCE, type ReadContext, type Records } from '../base/read-context.ts';
import { decodeXml } from '../xml/decode.ts';
import {
  attributeOf,
  childrenOf,
  descendantsOf,
  localName,
  textOf,
  type XmlElement,
  type XmlNode,
} from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';

// The XML of Taiwan's Intellectual Property Office: its gazettes, and the specifications that applicants file.

export const TIPO_ROOT = /^(?:tw-patent-[\w-]+|(?:invention|utility(?:-model)?|model|design)-specification)$/;

const MAX_FILE_MB = 64;
/** The headings of the office's own form, which the XML leaves to its style sheet. */
const HEADINGS: Record<string, string | undefined> = {
  'technical-field': '【技術領域】',
  'background-art': '【先前技術】',
  disclosure: '【發明內容】',
  'mode-for-invention': '【實施方式】',
  'description-of-drawings': '【圖式簡單說明】',
  'drawing-description': '【圖式簡單說明】',
  'description-of-element': '【符號說明】',
  'bio-deposit': '【生物材料寄存】',
  'sequence-list-text': '【序列表】',
  claims: '【申請專利範圍】',
};
const BREAK = '\u2028';
const LINE_ELEMENTS = new Set(['p', 'br', 'claim-text', 'heading', 'li', 'row', 'tr']);

function inlineText(node: XmlNode): string {
  if (typeof node === 'string') return node;
  const name = localName(node.name);
  const text = node.children.map(inlineText).join('');
  if (name === 'sub' || name === 'sup')
    return inScript(name, text.trim()) ?? `${name === 'sub' ? '_' : '^'}{${text.trim()}}`;
  if (name === 'img') return '[image]';
  if (name === 'entry' || name === 'td') return `${text} `;
  return LINE_ELEMENTS.has(name) ? BREAK + text + BREAK : text;
}

/** A line end in the XML is no part of the text. */
const unwrapped = (text: string) =>
  text
    .split(/\s*\n\s*/)
    .reduce((first, second) => (/^[),.]/.test(second) ? first + second : joinLines(first, second)))
    .trim();

function linesOf(element: XmlElement, label = ''): string[] {
  const lines = inlineText(element).split(BREAK).map(unwrapped).filter(Boolean);
  return lines.map((line, i) => (i > 0 || /^(?:【|\d+\.\D)/.test(line) ? line : label + line));
}

function sectionLines(element: XmlElement): string[] {
  const name = localName(element.name);
  if (['invention-title', 'abstract', 'figure'].includes(name)) return [];
  if (
    LINE_ELEMENTS.has(name) ||
    element.children.some((child) => typeof child === 'string' && child.trim())
  ) {
    const number = attributeOf(element, 'general') ?? attributeOf(element, 'num') ?? '';
    return linesOf(element, /^\d{4,5}$/.test(number) ? `【${number}】` : '');
  }
  const lines =
    name === 'claims'
      ? descendantsOf(element, 'claim').flatMap((claim, i) =>
          linesOf(claim, `${attributeOf(claim, 'num') || i + 1}. `),
        )
      : childrenOf(element).flatMap(sectionLines);
  const heading = HEADINGS[name];
  return heading && lines.length > 0 && lines[0] !== heading ? [heading, ...lines] : lines;
}

/** Parted by script, because gazettes put both languages in one element, and its `lang` is often empty. */
function byLanguage(lines: readonly string[]) {
  const isChinese = (line: string) =>
    [...line].filter((character) => UNSPACED.test(character)).length > line.length / 20;
  return { source: lines.filter(isChinese), target: lines.filter((line) => !isChinese(line)) };
}

function readParts(root: XmlElement) {
  const titles = descendantsOf(root, 'invention-title').flatMap((title) => {
    const inLanguages = childrenOf(title, 'chinese-title', 'english-title');
    return inLanguages.length > 0 ? inLanguages : [title];
  });
  return {
    titles: byLanguage(titles.flatMap((title) => linesOf(title))),
    abstracts: byLanguage(descendantsOf(root, 'abstract').flatMap((abstract) => linesOf(abstract))),
    ipc: ipcCodesIn(
      descendantsOf(root, 'classification-ipc', 'classification-ipcr')
        .flatMap((list) => list.children.map(textOf))
        .join('\n'),
    ),
  };
}

/** The Chinese of a patent: its title, abstract, description and claims. */
export function readTipo(root: XmlElement): DocumentContent {
  const { titles, abstracts, ipc } = readParts(root);
  const abstract = abstracts.source.length > 0 ? ['【摘要】', ...abstracts.source] : [];
  const body = descendantsOf(root, 'description', 'drawing-description', 'claims').flatMap(sectionLines);
  return {
    paragraphs: asParagraphs([...titles.source, ...abstract, ...body]),
    lang: 'zh',
    title: titles.source[0],
    ipc,
  };
}

/** What the file has in both languages: the abstract with its title, or else the title alone. */
export async function* readTipoPatents(file: InputFile, reading: ReadContext): Records<PatentRecord> {
  await refuseLargerThan(file, MAX_FILE_MB);
  const root = parseXml(file.name, decodeXml(file.name, await readFile(file.path), reading.encoding));
  const { titles, abstracts, ipc } = readParts(root);
  const [number] = descendantsOf(root, 'application-reference').flatMap((part) =>
    descendantsOf(part, 'doc-number'),
  );
  const id = `TW${number ? textOf(number).trim() : (attributeOf(root, 'application-num') ?? '')}`;
  const hasChinese = titles.source.length + abstracts.source.length > 0;
  if (hasChinese) reading.languages.add('zh-TW');
  if (titles.target.length + abstracts.target.length > 0) reading.languages.add('en');
  const [sourceTitle, targetTitle] = [titles.source[0], titles.target[0]];
  const [source, target] = [abstracts.source.join('\n'), abstracts.target.join('\n')];
  const place = { line: root.line, fraction: 1 };
  if (source && target) yield { record: { id, source, target, sourceTitle, targetTitle, ipc }, ...place };
  else if (sourceTitle && targetTitle)
    yield { record: { id, source: sourceTitle, target: targetTitle, ipc }, ...place };
  else reading.skip(root.line, hasChinese ? NO_ENGLISH : NO_SOURCE);
}
