import type { ScanLang } from './pictures.ts';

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

export interface ScanDataState {
  lang: ScanLang;
  offer: DataOffer;
  isPresent: boolean;
}
