// The package has no types. These are the parts of it that doc.ts builds on.

declare module 'word-extractor/lib/buffer-reader.js' {
  export default class BufferReader {
    constructor(bytes: Buffer);
    open(): Promise<void>;
  }
}

declare module 'word-extractor/lib/word-ole-extractor.js' {
  import type BufferReader from 'word-extractor/lib/buffer-reader.js';

  export default class WordOleExtractor {
    /** The stretches of text in reading order, with their place in the file and their bytes a character. */
    _pieces: { text: string; startFilePos: number; bpc: number }[];
    /** The lengths of the body, the footnotes, the headers and the comments, which follow each other. */
    _boundaries: Record<'ccpText' | 'ccpFtn' | 'ccpHdd' | 'ccpAtn' | 'ccpEdn' | 'ccpTxbx', number>;
    extract(reader: BufferReader): Promise<unknown>;
    extractWordDocument(container: unknown, main: Buffer): Promise<unknown>;
    writeCharacterProperties(main: Buffer, table: Buffer): void;
    writeParagraphProperties(main: Buffer, table: Buffer): void;
  }
}
