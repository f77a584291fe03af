/** A patent text with its published English. */
export interface PatentRecord {
  id: string;
  source: string;
  target: string;
  sourceTitle?: string;
  targetTitle?: string;
  ipc?: string[];
}
