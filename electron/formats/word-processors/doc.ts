import BufferReader from 'word-extractor/lib/buffer-reader.js';
import WordOleExtractor from 'word-extractor/lib/word-ole-extractor.js';
import { inputError, msg } from '../../../shared/message.ts';
import { textOfField } from '../documents/field-text.ts';
import type { Run } from '../documents/runs.ts';
import { CollectedText, HIDDEN_LEFT_OUT, MARGINS_LEFT_OUT } from './collected-text.ts';
import { createNumbering } from './doc-lists.ts';
import { fontNames, mergedCells, type Properties, propertyFinder } from './doc-properties.ts';

const CHARACTER = {
  deleted: 0x0800,
  hidden: 0x083c,
  struck: 0x0837,
  doubleStruck: 0x2a53,
  script: 0x2a48,
  symbol: 0x6a09,
  font: 0x4a4f,
  shift: 0x4845,
  size: 0x4a43,
};
const PARAGRAPH = { inTable: 0x2416, endsRow: 0x2417, list: 0x460b, level: 0x260a };
const [PICTURE, CELL_END, FIELD_START, FIELD_RESULT, FIELD_END] = '\x01\x07\x13\x14\x15';
const CONTROLS: Record<string, string | undefined> = { '\t': '\t', '\v': '\n', '\x1e': '-' };
const SCRIPTS = [undefined, 'sup', 'sub'] as const;
const ENCRYPTED = 0x100;

const numberIn = (properties: Properties, code: number) => {
  const operand = properties.get(code);
  return operand?.readUIntLE(0, Math.min(2, operand.length));
};
const isOn = (properties: Properties, code: number) => Boolean((numberIn(properties, code) ?? 0) & 1);

/** The library opens the container and finds the text. Its own pass over the formatting would make 103 of 10³. */
class Extractor extends WordOleExtractor {
  streams?: { main: Buffer; table: Buffer };
  isEncrypted = false;

  override extractWordDocument(container: unknown, main: Buffer) {
    this.isEncrypted = Boolean(main.readUInt16LE(0xa) & ENCRYPTED);
    return this.isEncrypted ? Promise.resolve() : super.extractWordDocument(container, main);
  }

  override writeCharacterProperties(main: Buffer, table: Buffer): void {
    this.streams = { main, table };
  }

  override writeParagraphProperties(): void {}
}

function runOf(character: string, properties: Properties, fonts: readonly string[]): Run {
  const symbol = properties.get(CHARACTER.symbol);
  return {
    text: symbol ? String.fromCharCode(symbol.readUInt16LE(2)) : character,
    font: fonts[numberIn(properties, symbol ? CHARACTER.symbol : CHARACTER.font) ?? -1],
    script: SCRIPTS[numberIn(properties, CHARACTER.script) ?? 0],
    shift: properties.get(CHARACTER.shift)?.readInt16LE(),
    size: numberIn(properties, CHARACTER.size),
    struck: isOn(properties, CHARACTER.struck) || isOn(properties, CHARACTER.doubleStruck),
  };
}

/** Each character with its place in the file, but for the headers, the comments and the codes of fields. */
function* charactersOf({ _pieces: pieces, _boundaries: lengths }: Extractor) {
  const marginsStart = lengths.ccpText + lengths.ccpFtn;
  const marginsEnd = marginsStart + lengths.ccpHdd + lengths.ccpAtn;
  const end = marginsEnd + lengths.ccpEdn + lengths.ccpTxbx;
  const fields: { code: string; hasResult: boolean }[] = [];
  let position = 0;
  for (const { text, startFilePos, bpc } of pieces) {
    for (let i = 0; i < text.length && position < end; i++, position++) {
      const character = text[i];
      const [field, place] = [fields.at(-1), startFilePos + i * bpc];
      const isInMargin = position >= marginsStart && position < marginsEnd;
      let shown = character;
      if (character === FIELD_START) fields.push({ code: '', hasResult: false });
      else if (field && character === FIELD_END) {
        fields.pop();
        shown = textOfField(field.code) ?? '';
      } else if (field && !field.hasResult) {
        // What is drawn from the instruction is not read twice.
        field.hasResult = character === FIELD_RESULT && textOfField(field.code) === undefined;
        if (!field.code.endsWith(FIELD_RESULT)) field.code += character;
      }
      if (fields.every(({ hasResult }) => hasResult))
        for (const each of shown.replace(FIELD_RESULT, '')) yield { character: each, place, isInMargin };
    }
  }
}

function collect(extractor: Extractor, main: Buffer, table: Buffer): CollectedText {
  const collected = new CollectedText();
  const [lookAt, paragraphAt] = [
    propertyFinder(main, table, 'character'),
    propertyFinder(main, table, 'paragraph'),
  ];
  const fonts = fontNames(main, table);
  const nextNumber = createNumbering(main, table);
  let isAtStart = true;
  for (const { character, place, isInMargin } of charactersOf(extractor)) {
    if (isInMargin) {
      if (character > ' ') collected.notes.add(MARGINS_LEFT_OUT);
      continue;
    }
    const paragraph = paragraphAt(place);
    const look = lookAt(place, paragraph);
    if (character !== CELL_END && (isOn(look, CHARACTER.deleted) || isOn(look, CHARACTER.hidden))) {
      collected.notes.add(HIDDEN_LEFT_OUT);
      continue;
    }
    const label =
      isAtStart &&
      nextNumber(numberIn(paragraph, PARAGRAPH.list) ?? 0, numberIn(paragraph, PARAGRAPH.level) ?? 0);
    if (label) collected.add({ text: `${label} ` });
    isAtStart = `\r\f${CELL_END}`.includes(character);
    if (character === CELL_END && isOn(paragraph, PARAGRAPH.endsRow))
      collected.endRow(mergedCells(paragraph));
    else if (character === CELL_END) collected.endCell();
    else if (isAtStart) collected.endParagraph(isOn(paragraph, PARAGRAPH.inTable));
    else if (character === PICTURE) collected.addPicture();
    else collected.add(runOf(character < ' ' ? (CONTROLS[character] ?? '') : character, look, fonts));
  }
  collected.endParagraph(false);
  return collected;
}

/** The text of a Word 97–2003 file. Footnotes and text boxes follow the body. */
export async function collectDoc(name: string, bytes: Buffer): Promise<CollectedText> {
  const extractor = new Extractor();
  try {
    await extractor.extract(new BufferReader(bytes));
    if (extractor.streams) return collect(extractor, extractor.streams.main, extractor.streams.table);
  } catch {
    throw inputError(name, undefined, msg('this Word file is damaged, cut short or older than Word 97'));
  }
  throw inputError(name, undefined, msg('this file has a password. Save it again without one.'));
}
