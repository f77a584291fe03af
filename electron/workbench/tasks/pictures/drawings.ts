import { basename } from 'node:path';
import { stripTags } from '../../../../shared/markup.ts';
import { inputError, msg, UserError } from '../../../../shared/message.ts';
import { type DocumentDrawings, type PagePicture, WHOLE_PAGE } from '../../../../shared/pictures.ts';
import { figuresNamedIn } from '../../../engine/notation/figures.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import { readDrawings } from '../../../formats/pictures/drawings.ts';
import { inkedPart } from '../../../formats/pictures/ink.ts';
import { withPictures } from '../../../formats/pictures/pictures.ts';
import { readBytes } from '../../../formats/read-document.ts';
import { getDocument } from '../../data/documents/documents.ts';
import { addPictureFile, getPictureFile, listDrawingFiles, setSheets } from '../../data/documents/picture-files.ts';
import { listSegments } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';

/** In pixels: A4 at 200 dots an inch, where the smallest reference signs are still clear. */
const TO_SHOW = 2339;
const TO_CHECK = 100;

export async function attachDrawings(db: Db, job: Job, documentId: number, file: InputFile) {
  getDocument(db, documentId);
  const onProgress = (fraction?: number) => job.progress(msg('Reading {file}', { file: file.name }), fraction);
  const bytes = await readBytes(file);
  const { sheets, notes } = await readDrawings(file.name, bytes, onProgress);
  if (sheets.length === 0) throw inputError(file.name, undefined, notes[0] ?? msg('no drawings were found in it'));
  // A damaged picture is refused now, and not when it is first wanted.
  await withPictures(file.name, bytes, (pictures) => pictures[sheets[0].page - 1].draw(TO_CHECK));
  onProgress();
  const fileId = addPictureFile(db, { documentId, name: basename(file.name), isAttached: true, sheets, bytes });
  return { fileId, sheets, notes };
}

export function drawingsOf(db: Db, documentId: number): DocumentDrawings {
  const files = listDrawingFiles(db, documentId);
  const mentions = (files.length > 0 ? listSegments(db, documentId) : [])
    .map(({ id, source }) => [id, figuresNamedIn(stripTags(source))] as const)
    .filter(([, names]) => names.length > 0);
  return { files, mentions: Object.fromEntries(mentions) };
}

/** Says which figures are on a sheet, as in "3, 4A". */
export function nameFigures(db: Db, fileId: number, page: number, list: string): void {
  const parts = list.split(/[,;，、；\s]+/);
  const names = new Set(parts.flatMap((part) => figuresNamedIn(`${part} fig.${part}`)));
  const sheets = getPictureFile(db, fileId).sheets.map((sheet) => {
    const figureNamed = (name: string) => sheet.figures.find((figure) => figure.name === name) ?? { name, box: WHOLE_PAGE };
    return sheet.page === page ? { page, figures: [...names].map(figureNamed) } : sheet;
  });
  setSheets(db, fileId, sheets);
}

export function drawPage(db: Db, fileId: number, page: number): Promise<PagePicture> {
  const { name, bytes, sheets } = getPictureFile(db, fileId);
  return withPictures(name, bytes, async (pictures) => {
    if (page > pictures.length) throw new UserError(msg('{file} has no page {page}.', { file: name, page }));
    const canvas = await pictures[page - 1].draw(TO_SHOW);
    const figures = sheets.find((sheet) => sheet.page === page)?.figures ?? [];
    const views = [{ name: '', box: WHOLE_PAGE }, ...figures];
    return {
      url: await canvas.toDataURLAsync('image/png'),
      width: canvas.width,
      height: canvas.height,
      inked: Object.fromEntries(views.map((view) => [view.name, inkedPart(canvas, view.box)])),
    };
  });
}
