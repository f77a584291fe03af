import { type Message, msg } from './message.ts';

/** A part of a page, in shares of its width and height. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const WHOLE_PAGE: Box = { left: 0, top: 0, right: 1, bottom: 1 };

export const PICTURE_EXTENSIONS = ['.png', '.jpg', '.jpeg', '.tif', '.tiff', '.gif', '.bmp', '.webp'];

export const SCAN_LANGS = ['zh-Hans', 'zh-Hant', 'ja', 'en'] as const;
export type ScanLang = (typeof SCAN_LANGS)[number];

export const SCAN_LANG_NAMES: Record<ScanLang, Message> = {
  'zh-Hans': msg('Simplified Chinese'),
  'zh-Hant': msg('Traditional Chinese'),
  ja: msg('Japanese'),
  en: msg('English'),
};

/** The page answers this failure by offering the data. */
export const NEEDS_SCAN_DATA = msg(
  'it is a scan, and reading it takes language data that this computer lacks. Add it with “Read a scan”, or with duiyi import scan-data.',
);

/** A line as character recognition read it. */
export interface ScanLine {
  page: number;
  /** The degrees by which the page was turned clockwise to be read. The box is on the turned page. */
  turn?: number;
  box: Box;
  text: string;
  /** The offsets of the characters that it was unsure of. */
  unsure: number[];
}

export interface ScannedParagraph {
  paragraph: number;
  lines: ScanLine[];
}

export interface DocumentScan {
  fileId: number;
  paragraphs: ScannedParagraph[];
}

export interface Figure {
  /** Such as 3 or 3A. */
  name: string;
  /** Where to look first. The rest of the sheet is a drag away. */
  box: Box;
}

/** A page or picture with drawings. */
export interface Sheet {
  page: number;
  figures: Figure[];
}

export interface DrawingFile {
  id: number;
  name: string;
  /** Added by the user, and not the document's own file. */
  isAttached: boolean;
  sheets: Sheet[];
}

export interface DocumentDrawings {
  files: DrawingFile[];
  /** The figures that each segment names, by its id. */
  mentions: Record<number, string[]>;
}

export interface PagePicture {
  /** A data URL. */
  url: string;
  width: number;
  height: number;
  /** The boxes of the sheet's figures without their white margins, by name. The whole page has the empty name. */
  inked: Record<string, Box>;
}
