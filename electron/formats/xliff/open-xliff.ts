import { inputError, msg } from '../../../shared/message.ts';
import { PlacedXml } from '../documents/placed-xml.ts';
import { isZip, unzip, zip } from '../zip/zip.ts';

/** An XLIFF file, or the one inside memoQ's .mqxlz. `pack` puts a changed one back as it came. */
export function openXliff(name: string, bytes: Uint8Array, encoding?: string) {
  if (!isZip(bytes))
    return { xml: new PlacedXml(name, bytes, encoding), pack: (changed: Uint8Array) => changed };
  const parts = unzip(name, bytes);
  const path = Object.keys(parts).find((each) => each.endsWith('.mqxliff'));
  if (!path)
    throw inputError(name, undefined, msg('this is an archive. Unpack it, and import the files in it.'));
  return {
    xml: new PlacedXml(`${name} (${path})`, parts[path]),
    pack: (changed: Uint8Array) => zip({ ...parts, [path]: changed }),
  };
}
