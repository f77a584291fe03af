import { type } from '@orpc/contract';
import * as z from 'zod';
import type { ScanDataState } from '../language-data.ts';
import { type Message, msg } from '../message.ts';
import { type DocumentDrawings, type DocumentScan, type PagePicture, SCAN_LANGS } from '../pictures.ts';
import { dataOriginSchema } from './language-data.ts';
import { browseCall, idSchema, jobCall, saveCall, uploadSchema } from './procedure.ts';

const documentRef = z.object({ documentId: idSchema });
const pageRef = z.object({ fileId: idSchema, page: idSchema });

export const pictures = {
  drawings: browseCall.input(documentRef).output(type<DocumentDrawings>()),
  attach: jobCall(msg('Attaching drawings'))
    .input(documentRef.extend({ file: uploadSchema }))
    .output(type<{ fileId: number; notes: Message[] }>()),
  detach: saveCall.input(z.object({ fileId: idSchema })),
  nameFigures: saveCall.input(pageRef.extend({ names: z.string().max(200) })),
  page: browseCall.input(pageRef).output(type<PagePicture>()),
  /** Null unless some of the document was read by character recognition. */
  scan: browseCall.input(documentRef).output(type<DocumentScan | null>()),
  scanData: browseCall.output(type<ScanDataState[]>()),
  addScanData: jobCall(msg('Adding language data for scans')).input(
    z.object({ lang: z.enum(SCAN_LANGS), origin: dataOriginSchema }),
  ),
};
