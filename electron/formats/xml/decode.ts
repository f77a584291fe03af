import { type InputFile, readStart } from '../base/files.ts';
import { decodeText, encodingSample, sampleOf, trustedDeclaration } from '../text/decode.ts';

const HEAD_BYTES = 2048;
const DECLARATION = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)|<meta\b[^>]*?charset\s*=\s*["']?([\w.-]+)/i;

function declaration(head: Uint8Array): string | undefined {
  const found = DECLARATION.exec(Buffer.from(head.subarray(0, HEAD_BYTES)).toString('latin1'));
  return found?.[1] ?? found?.[2];
}

/** The legacy encoding that an XML or HTML file declares, if its bytes do not say otherwise. */
export async function declaredEncoding(file: InputFile): Promise<string | undefined> {
  const declared = declaration(await readStart(file, HEAD_BYTES));
  return declared && trustedDeclaration(declared, await encodingSample(file));
}

/** By its mark, else by `encoding`, else by its declaration, else by detection. */
export const decodeXml = (name: string, bytes: Uint8Array, encoding?: string) =>
  decodeText(name, bytes, encoding ?? trustedDeclaration(declaration(bytes), sampleOf(bytes)));
