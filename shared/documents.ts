import type { SourceLang } from './text.ts';

export interface DocumentSummary {
  id: number;
  name: string;
  lang: SourceLang;
  /** The BCP 47 tag that picks its fonts: zh-Hant, zh-Hans or ja. */
  displayLang: string;
  /** An IPC code or a label of the user's; it decides between translations. */
  domain: string;
  /** The file format it came from, and goes back to. */
  format: string;
  clientId: number | null;
  client: string | null;
  /** YYYY-MM-DD. */
  due: string | null;
  segmentCount: number;
  confirmedCount: number;
  activeSegmentId: number | null;
  updatedAt: string;
}

/** The match that a segment's English began as. */
export interface DraftOrigin {
  kind: string;
  score: number;
  /** The English as it was inserted, to tell whether it has been edited since. */
  text: string;
}

export interface Segment {
  id: number;
  /** Segments of one paragraph can be merged, and are exported together. */
  paragraph: number;
  source: string;
  target: string;
  confirmed: boolean;
  locked: boolean;
  origin: DraftOrigin | null;
  /** The second status. It counts only while the segment is confirmed: ask `isRevised`. */
  revised?: boolean;
  /** How many unresolved comments it has, if any. */
  comments?: number;
  /** The source as the file has it, where it has been corrected. */
  originalSource?: string;
}

export const isRevised = ({ confirmed, revised }: Pick<Segment, 'confirmed' | 'revised'>) =>
  confirmed && revised === true;

export const filedSource = ({ source, originalSource }: Segment) => originalSource ?? source;

/** Empty, or still an offer that nobody has edited or confirmed. */
export const isUnworked = ({ confirmed, target, origin }: Segment) =>
  !confirmed && (!target.trim() || origin?.text === target);

/** English that was typed over an older version of its segment, and waits for the user's choice. */
export interface KeptDraft {
  id: number;
  /** Null, like `stored`, where no segment has this source any more. */
  segmentId: number | null;
  source: string;
  target: string;
  /** What the segment holds now. */
  stored: string | null;
}

export interface DocumentChanges {
  /** To ask with next time. */
  stamp: number;
  segments: Segment[];
  kept: KeptDraft[];
}

export interface DeletedDocument extends Pick<DocumentSummary, 'id' | 'name' | 'displayLang'> {
  deletedAt: string;
}
