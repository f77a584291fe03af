import type { Segment } from '../../../shared/documents.ts';
import { monaco } from './monaco.ts';

const MOST_KEPT = 100;

/** Least recently used first. */
const models = new Map<string, monaco.editor.ITextModel>();

export function newModel(text: string): monaco.editor.ITextModel {
  const model = monaco.editor.createModel(text, 'plaintext');
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  return model;
}

/** A text model for each segment, since that is where Monaco keeps what Ctrl+Z takes back. A split or merge starts afresh. */
export function modelOf({ id, source, target }: Segment): monaco.editor.ITextModel {
  const key = `${id} ${source}`;
  const model = models.get(key) ?? newModel(target);
  models.delete(key);
  models.set(key, model);
  if (models.size > MOST_KEPT) {
    const [[oldest, unused]] = models;
    models.delete(oldest);
    unused.dispose();
  }
  return model;
}
