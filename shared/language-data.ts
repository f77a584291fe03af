import { z } from 'zod';
import { uploadSchema } from './api/procedure.ts';

/** Where the user has chosen to take language data from. */
export const dataOriginSchema = z.discriminatedUnion('from', [
  z.object({ from: z.literal('system') }),
  z.object({ from: z.literal('publisher') }),
  z.object({ from: z.literal('file'), file: uploadSchema }),
]);
export type DataOrigin = z.infer<typeof dataOriginSchema>;

/** The ways to get data that Duiyi does not ship. */
export interface DataOffer {
  name: string;
  isOnSystem: boolean;
  /** The host that a download would come from. */
  host: string;
  megabytes: number;
  licence: string;
}

export interface JapaneseDictionaryState {
  offer: DataOffer;
  isPresent: boolean;
  /** The user wants no offer above a document. */
  isDeclined: boolean;
}
