import { inputError, type Message, msg } from '../../../shared/message.ts';
import { PlacedXml } from '../documents/placed-xml.ts';
import { isZip, unzip, zip } from '../zip/zip.ts';
import { openPackage } from './trados-package.ts';

export interface XliffFiles {
  files: PlacedXml[];
  /** Puts the changed files, in the same order, back as they came. */
  pack: (changed: readonly Uint8Array[]) => Uint8Array;
  notes?: Message[];
}

/** An XLIFF file, the one inside memoQ's .mqxlz, or those of a Trados package. */
export function openXliff(name: string, bytes: Uint8Array, encoding?: string): XliffFiles {
  if (!isZip(bytes)) return { files: [new PlacedXml(name, bytes, encoding)], pack: ([changed]) => changed };
  const parts = unzip(name, bytes);
  const path = Object.keys(parts).find((each) => each.endsWith('.mqxliff'));
  if (path)
    return {
      files: [new PlacedXml(`${name} (${path})`, parts[path])],
      pack: ([changed]) => zip({ ...parts, [path]: changed }),
    };
  if (/\.sdl[pr]px$/i.test(name) || Object.keys(parts).some((each) => each.endsWith('.sdlproj')))
    return openPackage(name, parts);
  throw inputError(name, undefined, msg('this is an archive. Unpack it, and import the files in it.'));
}
