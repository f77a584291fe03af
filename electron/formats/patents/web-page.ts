import { Parser } from 'htmlparser2';
import { msg } from '../../../shared/message.ts';
import { asParagraphs, type DocumentContent } from '../documents/content.ts';
import { ClassStyles } from '../documents/html-classes.ts';
import { htmlLook, type Look } from '../../../shared/typography/look.ts';
import { PICTURE, PICTURES_LEFT_OUT, STRUCK_MARKED, textWithStruck } from '../documents/runs.ts';
import { formatCount } from '../docx/number-formats.ts';
import { childrenOf, descendantsOf, textOf, type XmlElement, type XmlNode } from '../xml/element.ts';
import { MAX_DEPTH } from '../xml/element-parser.ts';
import { FORMS } from './forms.ts';
import { linesOf } from './lines.ts';
import { readStandardPatent } from './read-patent.ts';

/** The first element of a page, or of a piece of one. */
export const HTML_ROOT = /^(?:html|head|meta|title|style|body|table|div|section|p|pre|h\d)$/i;

const UNREAD = /^(?:title|script|style|noscript|template|nav|button|select|svg|iframe|rt|rp|xml)$/;
const BLOCKS =
  /^(?:div|section|article|header|footer|main|aside|blockquote|pre|center|figure|figcaption|caption|address|hr)$/;
const SECTIONS = ['abstract', 'description', 'claims'];
const LIST_TYPES: Record<string, string | undefined> = {
  a: 'lowerLetter',
  A: 'upperLetter',
  i: 'lowerRoman',
  I: 'upperRoman',
};
const HIDDEN_LEFT_OUT = msg('Text that the page hides was left out.');
const TRANSLATION_LEFT_OUT = msg('The page’s machine translation was left out.');

const hasClass = ({ attributes }: XmlElement, name: string) => attributes.class?.split(/\s+/).includes(name);

/** Older pages never close their tags, so what lies too deep joins the element around it. */
function parseHtml(html: string): XmlElement {
  const root: XmlElement = { name: 'html', attributes: {}, children: [], line: 1 };
  const open = [root];
  const classes = new ClassStyles();
  new Parser({
    onopentag(name, attributes) {
      const element = { name, attributes: classes.styled(attributes), children: [], line: 1 };
      open.at(-1)!.children.push(element);
      open.push(open.length < MAX_DEPTH ? element : open.at(-1)!);
    },
    ontext: (text) =>
      open.at(-1)!.name === 'style' ? classes.add(text) : void open.at(-1)!.children.push(text),
    onclosetag: () => void open.pop(),
  }).end(html);
  return root;
}

/** ST.36's name for an element. Patent sites keep the sections and numbers of the offices' XML in attributes. */
function standardName(element: XmlElement): string {
  const { name, attributes } = element;
  if (name === 'section' && SECTIONS.includes(attributes.itemprop ?? '')) return attributes.itemprop!;
  if (attributes.itemprop === 'title') return 'invention-title';
  if (attributes.num) return hasClass(element, 'claim') || name === 'claim' ? 'claim' : 'p';
  if (/^h\d$/.test(name)) return 'heading';
  if (SECTIONS.includes(name)) return 'p';
  return htmlLook(name, attributes).script ?? (BLOCKS.test(name) ? 'p' : name);
}

const hasNumber = (element: XmlElement): boolean =>
  'num' in element.attributes || childrenOf(element).some(hasNumber);

/** The items of a list with the numbers that a browser would draw, unless the site has its own. */
function numbered(list: XmlElement, children: XmlNode[]): XmlNode[] {
  if (hasNumber(list)) return children;
  let count = Number(list.attributes.start ?? 1) - 1;
  return children.map((item) => {
    if (typeof item === 'string' || item.name !== 'li') return item;
    count = Number(item.attributes.value ?? count + 1);
    const text = linesOf(item, FORMS.en).join('\u2028');
    return {
      ...item,
      children: [
        /^\d+\./.test(text)
          ? text
          : `${formatCount(LIST_TYPES[list.attributes.type ?? ''] ?? 'decimal', count)}. ${text}`,
      ],
    };
  });
}

const isHidden = (element: XmlElement) =>
  ('hidden' in element.attributes || /display:\s*none/i.test(element.attributes.style ?? '')) &&
  !hasClass(element, 'google-src-text');

const hasTextThat = (element: XmlElement, test: (element: XmlElement) => boolean | undefined): boolean =>
  !UNREAD.test(element.name) &&
  (test(element)
    ? textOf(element).trim() !== ''
    : childrenOf(element).some((child) => hasTextThat(child, test)));

function standardised(node: XmlNode, around: Look & { keepsLines?: boolean }): XmlNode[] {
  if (typeof node === 'string') {
    const text = textWithStruck([{ text: node, font: around.font, struck: around.struck }]);
    return [
      around.keepsLines
        ? text.replace(/\r\n?|\n/g, '\u2028')
        : text.replace(/\r\n?/g, '\n').replace(/[ \t\u00a0]+/g, ' '),
    ];
  }
  const { name, attributes } = node;
  if (UNREAD.test(name) || isHidden(node)) return [];
  const original = childrenOf(node).filter((child) => hasClass(child, 'google-src-text'));
  const inner = {
    ...around,
    ...htmlLook(name, attributes),
    keepsLines: around.keepsLines || name === 'pre',
  };
  const children = (original.length > 0 ? original : node.children).flatMap((child) =>
    standardised(child, inner),
  );
  return [
    { ...node, name: standardName(node), children: name === 'ol' ? numbered(node, children) : children },
  ];
}

/** The paragraphs or claims of a section, out of the boxes that a site puts around them. */
function unboxed(element: XmlElement): XmlElement[] {
  const isLeaf =
    element.attributes.num ||
    element.children.some((child) =>
      typeof child === 'string' ? child.trim() : /^(?:img|sub|sup|tr|td)$/.test(child.name),
    );
  return isLeaf ? [element] : childrenOf(element).flatMap(unboxed);
}

/** A saved page: the patent alone where the site marks it, and otherwise all the text, as in the JPO's filing HTML. */
export function readWebPage(html: string): DocumentContent {
  const written = parseHtml(html);
  const page = standardised(written, {})[0] as XmlElement;
  const notes = [
    /class=["']google-src-text/.test(html) && TRANSLATION_LEFT_OUT,
    hasTextThat(written, ({ name, attributes }) => htmlLook(name, attributes).struck) && STRUCK_MARKED,
  ].filter((note) => note !== false);
  const sections = descendantsOf(page, ...SECTIONS).filter((section) => textOf(section).trim());
  if (sections.length === 0) {
    const lines = linesOf(page, FORMS.en);
    const hasPictures = lines.some((line) => line.includes(PICTURE));
    return {
      paragraphs: asParagraphs(lines),
      notes: [
        ...notes,
        ...(hasTextThat(written, isHidden) ? [HIDDEN_LEFT_OUT] : []),
        ...(hasPictures ? [PICTURES_LEFT_OUT] : []),
      ],
    };
  }
  // A section's own heading is the site's, in the site's language.
  const isSites = (child: XmlNode) => typeof child !== 'string' && child.name === 'heading';
  const parts = sections.map((section) => {
    const children = section.children.filter(
      (child, i) => !isSites(child) || i !== section.children.findIndex(isSites),
    );
    return { ...section, children: unboxed({ ...section, name: 'p', children }) };
  });
  const content = readStandardPatent({
    ...page,
    children: [...descendantsOf(page, 'invention-title').slice(0, 1), ...parts],
  });
  const rest = msg('Only the patent’s own text was taken from the page.');
  return { ...content, notes: [rest, ...notes, ...(content.notes ?? [])] };
}
