import { asStruck, htmlLook, type Look } from '../../shared/typography/look.ts';
import { asScript } from '../../shared/typography/scripts.ts';
import { fromSymbolFont, isSymbolFont } from '../../shared/typography/symbol-font.ts';

// The plain text that Word or a browser puts on the clipboard has 103 for 10³, and 5 mm for 5 μm in the Symbol font.

const UNREAD = /^(?:style|script|title|xml|rt|rp)$/;
const BLOCKS = /^(?:p|div|li|tr|h\d|section|blockquote|pre|dd|dt)$/;
const HIDDEN = /display:\s*none|mso-hide:\s*all/i;

function textOf(node: Node, around: Look, keepsValues: boolean): string {
  if (node instanceof Text) {
    const text = node.parentElement?.closest('pre') ? node.data : node.data.replace(/[ \t\r\n\u00a0]+/g, ' ');
    return keepsValues && isSymbolFont(around.font) ? fromSymbolFont(text) : text;
  }
  if (!(node instanceof Element)) return '';
  const [name, style] = [node.localName, node.getAttribute('style') ?? ''];
  if (UNREAD.test(name) || HIDDEN.test(style)) return '';
  if (name === 'br') return '\n';
  const own = keepsValues ? htmlLook(name, { style, face: node.getAttribute('face') ?? undefined }) : {};
  let text = Array.from(node.childNodes, (child) => textOf(child, { ...around, ...own }, keepsValues)).join(
    '',
  );
  if (own.script && !around.script) text = asScript(own.script, text);
  if (own.struck && !around.struck) text = asStruck(text);
  const list = node.parentElement;
  if (name === 'li' && list instanceof HTMLOListElement)
    text = `${list.start + [...list.children].indexOf(node)}. ${text.trim()}`;
  if (name === 'td' || name === 'th') return `${text.trim()}\t`;
  return BLOCKS.test(name) ? `\n${text.trim()}\n` : text;
}

/** Undefined where the formatting changes no value. */
function textWithValues(html: string): string | undefined {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  const [plain, text] = [false, true].map((keepsValues) => textOf(body, {}, keepsValues).trim());
  // A term that is struck out as a whole is copied for its words.
  return text === plain || text === asStruck(plain) ? undefined : text.replace(/ *\n\s*/g, '\n');
}

function pasteValues(event: ClipboardEvent): void {
  const html = event.clipboardData?.getData('text/html');
  const text = html && textWithValues(html);
  if (!text) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const field = event.target;
  const isLeft = field?.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
  const isField = field instanceof HTMLTextAreaElement || field instanceof HTMLInputElement;
  if (!isLeft || !isField || field.readOnly || field.selectionStart === null) return;
  field.setRangeText(text, field.selectionStart, field.selectionEnd!, 'end');
  field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertFromPaste' }));
}

/** Makes every paste keep its scripts, symbols and struck text. */
export const keepPastedValues = () => addEventListener('paste', pasteValues, true);
