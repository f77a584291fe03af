import { pictures as contract } from '../../../shared/api/pictures.ts';
import { getScan, removeAttachedFile } from '../../workbench/data/documents/picture-files.ts';
import { addScanData, scanDataState } from '../../workbench/tasks/language-data/scan-data.ts';
import {
  attachDrawings,
  drawingsOf,
  drawPage,
  nameFigures,
} from '../../workbench/tasks/pictures/drawings.ts';
import { implementing } from './context.ts';
import { withChoice } from './language-data.ts';

const route = implementing(contract);

export const pictures = route.router({
  drawings: route.drawings.handler(({ context, input }) => drawingsOf(context.db, input.documentId)),
  attach: route.attach.handler(({ context: { db, job, transfers }, input: { documentId, file } }) =>
    attachDrawings(db, job, documentId, transfers.uploaded(file)).finally(() => transfers.discard(file.id)),
  ),
  detach: route.detach.handler(({ context, input }) => removeAttachedFile(context.db, input.fileId)),
  nameFigures: route.nameFigures.handler(({ context, input }) =>
    nameFigures(context.db, input.fileId, input.page, input.names),
  ),
  page: route.page.handler(({ context, input }) => drawPage(context.db, input.fileId, input.page)),
  scan: route.scan.handler(({ context, input }) => getScan(context.db, input.documentId)),
  scanData: route.scanData.handler(scanDataState),
  addScanData: route.addScanData.handler(({ context: { db, job, transfers }, input }) =>
    withChoice(transfers, input.origin, (choice) => addScanData(db, job, input.lang, choice)),
  ),
});
