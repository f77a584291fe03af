import { stripTags } from '../../../../shared/markup.ts';
import type { Message } from '../../../../shared/message.ts';
import { type DocumentReadOptions, readBytes, readDocument } from '../../../formats/read-document.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import { findScanData } from '../language-data/scan-data.ts';

export interface PatentText {
  /** A paragraph a line. */
  text: string;
  title?: string;
  ipc?: string[];
  /** What was left out, for the user to know. */
  notes?: Message[];
}

/** The text of any file that can be opened as a document, without its formatting. */
export async function readPatentText(file: InputFile, options?: DocumentReadOptions): Promise<PatentText> {
  const { paragraphs, title, ipc, notes } = await readDocument(file.name, await readBytes(file), { scanData: findScanData(), ...options });
  return {
    text: paragraphs.map(({ source, plain }) => plain ?? stripTags(source)).join('\n'),
    title,
    ipc,
    notes,
  };
}
