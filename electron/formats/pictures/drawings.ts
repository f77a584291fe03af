import { type Message, msg } from '../../../shared/message.ts';
import { type Sheet, WHOLE_PAGE } from '../../../shared/pictures.ts';
import { figuresNamedIn } from '../../engine/notation/figures.ts';
import { readPages } from '../pdf/fragments.ts';
import { withoutFurniture } from '../pdf/furniture.ts';
import { isPdf } from '../pdf/open-pdf.ts';
import { hasNoProse } from '../pdf/page-kinds.ts';
import { sheetOf } from '../pdf/sheets.ts';
import { isZip } from '../zip/zip.ts';
import { isImage } from './images.ts';
import { withPictures } from './pictures.ts';
import { wordPictures } from './word-pictures.ts';

/** More than any flowchart has. */
const PROSE_LENGTH = 700;

/** The sheets of a file that is given as drawings. Of a whole publication, the pages of text are left out. */
export async function readDrawings(
  name: string,
  bytes: Uint8Array,
  onProgress?: (fraction: number) => void,
): Promise<{ sheets: Sheet[]; notes: Message[] }> {
  if (isPdf(bytes) && !isZip(bytes)) {
    const placed = await readPages(name, bytes, onProgress);
    const pages = withoutFurniture(placed);
    const isShort = ({ fragments }: (typeof pages)[number]) =>
      fragments.reduce((sum, { text }) => sum + text.length, 0) < PROSE_LENGTH;
    const sheets = placed
      .map(sheetOf)
      .filter(({ figures }, i) => figures.length > 0 || hasNoProse(pages[i]) || isShort(pages[i]));
    return { sheets, notes: [] };
  }
  const sheets = await withPictures(name, bytes, (pictures) =>
    pictures.map(({ caption = '' }, i) => ({
      page: i + 1,
      figures: figuresNamedIn(caption.replace(/[-_]/g, ' ')).map((figure) => ({
        name: figure,
        box: WHOLE_PAGE,
      })),
    })),
  );
  const count = isZip(bytes) ? wordPictures(name, bytes).filter((each) => !isImage(each.bytes)).length : 0;
  const unshown = msg(
    '{count, plural, one {# picture is} other {# pictures are}} in a format that cannot be shown, such as EMF. To see the drawings, save the file as PDF and attach that.',
    { count },
  );
  return { sheets, notes: count > 0 ? [unshown] : [] };
}
