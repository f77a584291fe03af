import type { Edit } from '../documents/placed-xml.ts';
import type { XmlElement } from '../xml/element.ts';

// What the two versions of XLIFF have in common.

/** A segment as the file has it. */
export interface Slot {
  source: XmlElement;
  target?: XmlElement;
  confirmed: boolean;
  /** A reviser has approved it. */
  revised: boolean;
  locked: boolean;
  /** Its English is a machine's, or a near match, that nobody has confirmed. */
  isUnvetted?: boolean;
  /** A reviser has refused its English. */
  isRejected?: boolean;
  /** The file forbids joining it to its neighbours. */
  standsAlone?: boolean;
}

export type Progress = 'empty' | 'draft' | 'confirmed' | 'revised';

export interface Change {
  progress: Progress;
  /** The target's new content as XML. Absent where only the state changes. */
  content?: string;
}

export interface TransUnit {
  element: XmlElement;
  file: XmlElement;
  sourceLang: string;
  targetLang: string;
  slots: Slot[];
  edits(changes: ReadonlyMap<Slot, Change>): Edit[];
}

/** A name with the prefix that `like` has, if any. */
export const namedLike = (like: XmlElement, name: string) =>
  like.name.slice(0, like.name.indexOf(':') + 1) + name;

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });
