import { decodeHTMLStrict, decodeXML } from 'entities';
import { SaxesParser } from 'saxes';
import { inputError, type Message, msg } from '../../../shared/message.ts';
import { MAX_RECORD_LENGTH, recordTooLong } from '../text/lines.ts';
import { localName, type XmlElement } from './element.ts';
import { CHARACTER_INSTRUCTION, standIn } from './write.ts';

export const MAX_DEPTH = 200;
/** Only short, plain entities are expanded: none that names a file or another entity. */
const PLAIN_ENTITY = /<!ENTITY\s+([\w.-]+)\s+(["'])((?:(?!\2)[^&<]|&#\w{1,7};){0,200})\2\s*>/g;
const CONTROL_REFERENCE = /&#(?:x0*([01]?[\da-f]|fff[ef])|0*([12]?\d|3[01]));/gi;

export const nestedTooDeep = (name: string, line: number | undefined) =>
  inputError(name, line, msg('elements are nested more than {limit} deep', { limit: MAX_DEPTH }));

/** XML that is not well formed. */
export class Malformed extends Error {
  readonly line: number;
  readonly reason: Message;

  constructor(line: number, reason: Message) {
    super(reason.template);
    this.line = line;
    this.reason = reason;
  }
}

function explain(detail: string): Message {
  if (/^(?:unclosed tag|unexpected end)/.test(detail))
    return msg('the file ends too early: it was cut short ({detail})', { detail });
  if (detail.startsWith('undefined entity'))
    return msg('an entity is undefined, or is of a kind that is never fetched or expanded');
  return msg('the XML is not well formed ({detail})', { detail });
}

/** Builds the elements that are `wanted` by local name, and keeps nothing else but their ancestors. */
export class ElementParser {
  readonly #name: string;
  readonly #wanted: (localName: string) => boolean;
  readonly #maxLength: number;
  readonly #entities = new Map<string, string>();
  readonly #open: XmlElement[] = [];
  #finished: { element: XmlElement; ancestors: XmlElement[] }[] = [];
  #sax = this.#createSax();
  /** Where in `#open` the wanted element is, or -1 outside one. */
  #recordDepth = -1;
  #heldLength = 0;
  #hasControlReference = false;

  constructor(name: string, wanted: (localName: string) => boolean, maxLength = MAX_RECORD_LENGTH) {
    this.#name = name;
    this.#maxLength = maxLength;
    this.#wanted = wanted;
  }

  /** The wanted element that has begun and not ended. */
  get unfinished(): XmlElement | undefined {
    return this.#open[this.#recordDepth];
  }

  /** Gives the wanted elements that this text completes; `null` ends the document. */
  write(text: string | null) {
    this.#sax.write(text);
    this.#hold(text?.length ?? 0);
    return this.#finished.splice(0);
  }

  /** Drops the unfinished element, and goes on at `line` as if it had ended there. */
  abandonRecord(line: number): void {
    const ancestors = this.#open.splice(0).slice(0, this.#recordDepth);
    this.#recordDepth = -1;
    this.#sax = this.#createSax();
    this.#sax.write(ancestors.map(({ name }) => `<${name}>`).join(''));
    this.#sax.line = line;
    this.#open.splice(0, Infinity, ...ancestors);
  }

  #hold(length: number): void {
    this.#heldLength += length;
    if (this.#heldLength > this.#maxLength) throw recordTooLong(this.#name, this.#sax.line, this.#maxLength);
  }

  #addText(text: string): void {
    if (this.#recordDepth < 0) return;
    const { children } = this.#open.at(-1)!;
    const last = children.at(-1);
    if (typeof last === 'string') children[children.length - 1] = last + text;
    else children.push(text);
  }

  #openElement(name: string, attributes: Record<string, string>): void {
    const element = { name, attributes, children: [], line: this.#sax.line };
    if (this.#recordDepth >= 0) this.#open.at(-1)!.children.push(element);
    else {
      this.#heldLength = 0;
      if (this.#wanted(localName(name))) this.#recordDepth = this.#open.length;
    }
    if (this.#open.push(element) > MAX_DEPTH) throw nestedTooDeep(this.#name, element.line);
  }

  #restoreCharacter(code: number): void {
    if (this.#recordDepth < 0) return;
    const character = String.fromCharCode(code);
    const { children } = this.#open.at(-1)!;
    const last = children.at(-1);
    if (standIn(character) && typeof last === 'string')
      children[children.length - 1] = last.replace(/ $/, '');
    this.#addText(character);
  }

  /** Scraped text has HTML's entities, such as &nbsp;, without declaring them. */
  #expand(entity: string): string | undefined {
    const reference = `&${entity};`;
    const text =
      this.#entities.get(entity) ?? (/^\w+$/.test(entity) ? decodeHTMLStrict(reference) : reference);
    if (text === reference) return undefined;
    if (text.length > reference.length) this.#hold(text.length);
    return text;
  }

  #createSax(): SaxesParser {
    const sax = new SaxesParser();
    let closed: XmlElement | undefined;
    sax.ENTITIES = new Proxy({}, { get: (_, entity) => this.#expand(String(entity)) });
    sax.on('doctype', (doctype) => {
      for (const [, name, , text] of doctype.matchAll(PLAIN_ENTITY))
        this.#entities.set(name, decodeXML(text));
    });
    sax.on('opentag', ({ name, attributes }) => this.#openElement(name, attributes));
    sax.on('closetag', () => {
      closed = this.#open.pop()!;
      if (this.#open.length !== this.#recordDepth) return;
      this.#finished.push({ element: closed, ancestors: [...this.#open] });
      this.#recordDepth = -1;
    });
    sax.on('cdata', (text) => this.#addText(text));
    sax.on('text', (text) => {
      this.#addText(this.#hasControlReference ? text.replace(CONTROL_REFERENCE, controlCharacter) : text);
      this.#hasControlReference = false;
    });
    sax.on('processinginstruction', ({ target, body }) => {
      if (target === CHARACTER_INSTRUCTION) this.#restoreCharacter(Number(body));
    });
    sax.on('error', ({ message }) => {
      const detail = message.replace(/^\d+:\d+: |\.$/g, '');
      // Translation tools write Word's control characters into XML, raw or by number, and editors add a first line.
      if (detail === 'malformed character entity') this.#hasControlReference = true;
      else if (!/^disallowed character$|XML declaration must be at the start/.test(detail)) {
        // The parser closes an element before it finds that the tag was another's.
        if (detail === 'unexpected close tag' && closed && this.#finished.at(-1)?.element === closed) {
          this.#finished.pop();
          this.#recordDepth = this.#open.push(closed) - 1;
        }
        throw new Malformed(sax.line, explain(detail));
      }
    });
    return sax;
  }
}

const controlCharacter = (_: string, hex?: string, decimal?: string) =>
  String.fromCharCode(hex ? parseInt(hex, 16) : Number(decimal));
