import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Tokenize } from 'rtf-stream-parser';
import { inputError, msg } from '../../../shared/message.ts';
import { textOfField } from '../documents/field-text.ts';
import type { Look } from '../../../shared/typography/look.ts';
import { CollectedText, HIDDEN_LEFT_OUT, MARGINS_LEFT_OUT } from './collected-text.ts';

const [GROUP_START, GROUP_END] = [0, 1];
interface Token {
  type: number;
  word?: string;
  param?: number;
  data?: Buffer;
}

/** By the character set of a font. Symbol's bytes are kept as they are. */
const CODE_PAGES: Record<number, string | undefined> = {
  0: 'cp1252',
  2: 'latin1',
  128: 'cp932',
  129: 'cp949',
  134: 'cp936',
  136: 'cp950',
  161: 'cp1253',
  204: 'cp1251',
  238: 'cp1250',
};
const CHARACTERS = new Map(
  Object.entries({
    '~': '\u00a0',
    _: '-',
    tab: '\t',
    line: '\n',
    page: '\n',
    emdash: '—',
    endash: '–',
    emspace: ' ',
    enspace: ' ',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
  }),
);
const UNREAD = /^(?:colortbl|stylesheet|info|listtable|nonshppict|nonesttables|shprslt|xe|tc|pntxt[ab])$/;
const MARGINS = /^(?:(?:header|footer)[lrf]?|annotation)$/;
const PICTURES = /^(?:pict|shppict|object|mmath)$/;
/** Read although they are marked as safe to pass over. */
const ASIDES = /^(?:footnote|shpinst)$/;

/** What a group inherits, and gives back at its end. */
interface State extends Omit<Look, 'font'> {
  into: CollectedText | 'fonts' | undefined;
  font: number;
  /** Word names a font for each kind of character, and then says which kind follows. */
  fonts: Record<string, number | undefined>;
  kind?: string;
  /** How many characters follow a Unicode one, for programs that cannot read it. */
  standIns: number;
  hidden?: boolean;
  isInCell?: boolean;
  /** The field that it is in, and whether in its instruction. */
  field?: { code: string };
  isCode?: boolean;
}

/** Turns tokens into text. The libraries that do so take no notice of a font's code page or of automatic numbers. */
class RtfReader {
  readonly body = new CollectedText();
  readonly #asides = new CollectedText();
  readonly #fonts = new Map<number, { name: string; encoding?: string }>();
  readonly #around: State[] = [];
  #state: State = { into: this.body, font: 0, fonts: {}, standIns: 1 };
  #encoding = 'cp1252';
  #defaultFont = 0;
  #bytes: Buffer[] = [];
  #toSkip = 0;
  #isOptional = false;
  /** For each cell of the row, whether it continues the one above. */
  #merged: boolean[] = [];
  isWhole = false;

  read({ type, word, param, data }: Token): void {
    if (this.isWhole) return;
    if (data && word !== 'bin') {
      this.#bytes.push(data.subarray(this.#toSkip));
      this.#toSkip = Math.max(0, this.#toSkip - data.length);
      return;
    }
    // The second byte of a double-byte character may be a backslash or a brace.
    if (word && '\\{}'.includes(word)) return this.read({ type, data: Buffer.from(word) });
    this.#flush();
    this.#toSkip = 0;
    if (type === GROUP_START) this.#around.push({ ...this.#state });
    else if (type === GROUP_END) this.#endGroup();
    else if (word) this.#control(word, param);
  }

  #endGroup(): void {
    const { into, field, isCode } = this.#state;
    this.#state = this.#around.pop() ?? this.#state;
    if (field && isCode && !this.#state.isCode) this.#write(textOfField(field.code) ?? '');
    this.isWhole = this.#around.length === 0;
    if (into === this.#asides && this.#state.into !== into) into.endParagraph(false);
    if (!this.isWhole) return;
    this.body.endParagraph(false);
    for (const paragraph of this.#asides.paragraphs) this.body.paragraphs.push(paragraph);
  }

  #font() {
    const { fonts, kind, font } = this.#state;
    return this.#fonts.get(fonts[kind ?? ''] ?? font);
  }

  #flush(): void {
    const bytes = Buffer.concat(this.#bytes.splice(0));
    if (bytes.length === 0 || !this.#state.into) return;
    // Some programs write UTF-8, whatever they declare.
    if (this.#encoding === 'cp1252' && (this.#font()?.encoding ?? 'cp1252') === 'cp1252' && isUtf8(bytes))
      return this.#write(bytes.toString());
    const own = this.#font()?.encoding;
    const isDoubleByte = this.#state.kind === 'dbch' && own === 'cp1252';
    this.#write(iconv.decode(bytes, isDoubleByte ? this.#encoding : (own ?? this.#encoding)));
  }

  #write(text: string): void {
    const { into, hidden, script, struck, shift, size, field, isCode } = this.#state;
    const font = this.#font();
    if (into === 'fonts') {
      if (font) font.name += text.replace(';', '');
    } else if (field && isCode) field.code += text;
    else if (into && hidden) this.body.notes.add(HIDDEN_LEFT_OUT);
    else into?.add({ text, script, struck, shift, size, font: font?.name.trim() });
  }

  #control(word: string, param?: number): void {
    const state = this.#state;
    const wasOptional = this.#isOptional;
    this.#isOptional = word === '*';
    // A shape's settings are passed over, but not its text box.
    if (word === 'shptxt' && this.#around.some(({ into }) => into === this.#asides))
      state.into = this.#asides;
    const { into } = state;
    if (!into) return;
    if (MARGINS.test(word)) this.body.notes.add(MARGINS_LEFT_OUT);
    if (PICTURES.test(word) && into === this.body) into.addPicture();
    if (word === 'field')
      Object.assign(state, { field: { code: '' }, into: state.isCode ? undefined : into });
    else if (word === 'fldinst') Object.assign(state, { isCode: true, field: state.field ?? { code: '' } });
    // What is drawn from the instruction is not read twice.
    else if (word === 'fldrslt' && textOfField(state.field?.code ?? '') !== undefined) state.into = undefined;
    else if (ASIDES.test(word)) Object.assign(state, { into: this.#asides, isInCell: false });
    else if (wasOptional || word === 'sp' || [UNREAD, MARGINS, PICTURES].some((names) => names.test(word)))
      state.into = undefined;
    else if (word === 'fonttbl') state.into = 'fonts';
    else if (word === 'u' && param !== undefined) {
      this.#write(String.fromCharCode(param));
      this.#toSkip = state.standIns;
    } else if (CHARACTERS.has(word)) this.#write(CHARACTERS.get(word)!);
    else if (into === 'fonts') this.#defineFont(word, param ?? 0);
    else {
      this.#format(word, param);
      this.#structure(into, word);
    }
  }

  #defineFont(word: string, param: number): void {
    if (word === 'f') this.#fonts.set((this.#state.font = param), { name: '' });
    const font = this.#font();
    if (font && word === 'fcharset') font.encoding = CODE_PAGES[param];
  }

  #format(word: string, param?: number): void {
    const state = this.#state;
    const isOn = param !== 0;
    if (word === 'ansicpg' && iconv.encodingExists(`cp${param}`)) this.#encoding = `cp${param}`;
    else if (word === 'deff') state.font = this.#defaultFont = param ?? 0;
    else if (word === 'uc') state.standIns = param ?? 1;
    else if (/^(?:lo|hi|db)ch$/.test(word)) state.kind = word;
    else if (word === 'rtlch' || word === 'ltrch') state.kind = undefined;
    else if (word === 'af' && state.kind) state.fonts = { ...state.fonts, [state.kind]: param };
    else if (word === 'f')
      Object.assign(state, { font: param, fonts: { ...state.fonts, [state.kind ?? 'loch']: param } });
    else if (word === 'super' || word === 'sub')
      state.script = !isOn ? undefined : word === 'sub' ? 'sub' : 'sup';
    else if (word === 'up' || word === 'dn') state.shift = (param ?? 6) * (word === 'up' ? 1 : -1);
    else if (word === 'fs') state.size = param;
    else if (word === 'nosupersub') state.script = undefined;
    else if (word === 'strike' || word === 'striked') state.struck = isOn;
    else if (word === 'v' || word === 'deleted') state.hidden = isOn;
    else if (word === 'plain') {
      const { into, standIns, isInCell, field, isCode } = state;
      this.#state = { into, standIns, isInCell, field, isCode, font: this.#defaultFont, fonts: {} };
    }
  }

  #structure(into: CollectedText, word: string): void {
    const state = this.#state;
    if (word === 'pard' || word === 'intbl') state.isInCell = word === 'intbl';
    else if (/^(?:par|sect|nestcell|\r|\n)$/.test(word)) into.endParagraph(Boolean(state.isInCell));
    else if (word === 'trowd') this.#merged = [false];
    else if (word === 'clvmrg') this.#merged[this.#merged.length - 1] = true;
    else if (word === 'cellx') this.#merged.push(false);
    else if (word === 'cell') into.endCell();
    else if (word === 'row') into.endRow(this.#merged);
  }
}

/** The text of an RTF file. Footnotes and text boxes follow the body. */
export async function collectRtf(name: string, bytes: Buffer): Promise<CollectedText> {
  const reader = new RtfReader();
  const tokens = new Tokenize();
  await new Promise((resolve) => {
    tokens
      .on('data', (token: Token) => reader.read(token))
      .on('close', resolve)
      .on('error', resolve)
      .end(bytes);
  });
  if (!reader.isWhole) throw inputError(name, undefined, msg('the file is damaged or cut short'));
  return reader.body;
}
