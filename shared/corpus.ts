import type { SourceLang } from './text.ts';

/** A patent text with its published English. */
export interface PatentRecord {
  id: string;
  source: string;
  target: string;
  sourceTitle?: string;
  targetTitle?: string;
  ipc?: string[];
}

/** What TMX lets a unit, or one language of it, carry. */
export interface Annotations {
  attributes?: Record<string, string>;
  notes?: string[];
  properties?: [type: string, value: string][];
}

export interface SideDetails extends Annotations {
  /** The language code of the file, such as zh-TW. */
  tag?: string;
  /** The text with its inline codes, as TMX writes them. */
  markup?: string;
}

/** What an imported file held besides the text. */
export interface UnitDetails extends Annotations {
  domains?: string[];
  source?: SideDetails;
  target?: SideDetails;
}

/** A unit of the memory, as files exchange it. */
export interface UnitRecord {
  lang: SourceLang;
  source: string;
  target: string;
  author?: string;
  updatedAt?: string;
  previousSource?: string;
  confidence?: number;
  details?: UnitDetails;
}
