/** Segments of the source and of the English that translate each other. With one side empty, an omission. */
export interface Bead {
  source: number[];
  target: number[];
  /** The chance, from 0 to 1, that exactly these segments belong together. */
  confidence: number;
}

export const isPaired = ({ source, target }: Record<'source' | 'target', readonly unknown[]>) =>
  source.length > 0 && target.length > 0;

export const range = (start: number, end: number) => Array.from({ length: end - start }, (_, i) => start + i);
