import { CLAIM_HEADING, OPENING_PARAGRAPH_NUMBER } from '../../engine/languages/labels.ts';
import { joinLines } from '../documents/plain-text.ts';
import { PICTURE } from '../documents/runs.ts';
import { asScript } from '../../../shared/typography/scripts.ts';
import { attributeOf, childrenOf, textOf, type XmlElement, type XmlNode } from '../xml/element.ts';
import type { Form } from './forms.ts';

const BREAK = '\u2028';
const LINE_ELEMENTS = /^(?:p|br|claim-text|heading|li|row|tr|dt|title|\w+-title)$/;
const CELLS = /^(?:entry|td|th|dd)$/;
const UNREAD = /^(?:figure|claim-number|document-id)$/;
const NUMBERED_CLAIM = new RegExp(`^(?:${CLAIM_HEADING.source}|[\\d０-９]+\\s*[.．、](?![\\d０-９]))`);
const LONGEST_HEADING = 20;

const numberOf = (element: XmlElement) =>
  ['general', 'num', 'pNumber', 'number'].map((name) => attributeOf(element, name)).find(Boolean) ??
  childrenOf(element, 'claim-number').map(textOf).join('').trim();

function inlineText(node: XmlNode, form: Form): string {
  if (typeof node === 'string') return node;
  const { name } = node;
  if (UNREAD.test(name)) return '';
  const label = numberOf(node) && form.labels?.get(name)?.(numberOf(node).replace(/^0+/, ''));
  // MathML read as text would give other values.
  const isPicture =
    name === 'img' || name === 'math' || (name === 'maths' && childrenOf(node, 'img', 'math').length > 0);
  const text = isPicture ? PICTURE : node.children.map((child) => inlineText(child, form)).join('');
  if (label) return BREAK + (text.trimStart().startsWith(label) ? '' : label) + text + BREAK;
  if (name === 'sub' || name === 'sup') return asScript(name, text.trim());
  if (CELLS.test(name)) return `${text} `;
  return LINE_ELEMENTS.test(name) ? BREAK + text + BREAK : text;
}

/** A line end in the XML is no part of the text. */
const unwrapped = (text: string) =>
  text
    .split(/\s*\n\s*/)
    .reduce((first, second) => (/^[),.]/.test(second) ? first + second : joinLines(first, second)))
    .trim();

export const linesOf = (element: XmlElement, form: Form) =>
  inlineText(element, form).split(BREAK).map(unwrapped).filter(Boolean);

const labelled = (lines: readonly string[], label: string, labelledAlready: RegExp) =>
  lines.map((line, i) => (i > 0 || labelledAlready.test(line) ? line : label + line));

function paragraphLines(paragraph: XmlElement, form: Form): string[] {
  const number = Number(/^[n[]?(\d{1,5})\]?$/.exec(numberOf(paragraph))?.[1]);
  const label = number && paragraph.name === 'p' ? form.paragraph(String(number).padStart(4, '0')) : '';
  return labelled(linesOf(paragraph, form), label, OPENING_PARAGRAPH_NUMBER);
}

const isText = (element: XmlElement) =>
  LINE_ELEMENTS.test(element.name) ||
  element.children.some((child) => typeof child === 'string' && child.trim());

/** Whether the file prints a heading of its own at the start of a section. */
function opensWithHeading(section: XmlElement, form: Form): boolean {
  const first = childrenOf(section).at(0);
  const text =
    first && isText(first)
      ? linesOf(first, form)
          .join('')
          .replace(/[【】\s]/g, '')
      : '';
  const names = (heading: string) => heading.replace(/[【】\s]/g, '') === text;
  return (
    first?.name === 'heading' || (text.length < LONGEST_HEADING && [...form.headings.values()].some(names))
  );
}

/** A section with its heading and with the numbers of its paragraphs or claims. */
export function sectionLines(section: XmlElement, form: Form, followsHeading = false): string[] {
  if (UNREAD.test(section.name) || section.name === 'invention-title') return [];
  if (
    !form.headings.has(section.name) &&
    (isText(section) || /^(?:img|maths?|chemistry|tables?)$/.test(section.name))
  )
    return paragraphLines(section, form);
  const children = childrenOf(section);
  let claims = 0;
  const lines = isText(section)
    ? linesOf(section, form)
    : children.flatMap((child, i) => {
        if (child.name === 'abstract') return [];
        if (child.name !== 'claim') return sectionLines(child, form, children[i - 1]?.name === 'heading');
        claims = Number(numberOf(child)) || claims + 1;
        return labelled(linesOf(child, form), form.claim(String(claims)), NUMBERED_CLAIM);
      });
  const heading = form.headings.get(section.name);
  const needsHeading =
    heading &&
    lines.length > 0 &&
    lines[0] !== heading &&
    !followsHeading &&
    !opensWithHeading(section, form);
  return needsHeading ? [heading, ...lines] : lines;
}
