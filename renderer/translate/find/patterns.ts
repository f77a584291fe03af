import { create } from 'zustand';
import type { Segment } from '../../../shared/documents.ts';
import { findIn, type Found, type Search } from '../../ui/find-text.ts';

// A pattern such as (\w+ ?)*! can run for years, and only a worker can be stopped. So the page never runs one.

const PATIENCE_MS = 2000;

export type Finder = (text: string, search: Search) => Found[];

const results = new WeakMap<Search, Map<string, Found[]>>();
const givenUp = new WeakSet<Search>();

const anew = () => ({
  /** For a pattern, nothing until `runPattern` has had that text. */
  find: ((text, search) =>
    search.isPattern ? (results.get(search)?.get(text) ?? []) : findIn(text, search)) as Finder,
  isTooSlow: (search: Search) => givenUp.has(search),
});

/** Its functions are replaced whenever their answers may have changed. */
export const useFinder = create(anew);

let worker: Worker | undefined;

/** Undefined if it takes too long. */
function askWorker(search: Search, texts: string[]): Promise<Found[][] | undefined> {
  const asked = (worker ??= new Worker(new URL('./pattern.worker.ts', import.meta.url), { type: 'module' }));
  return new Promise((resolve) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function giveUp(): void {
      asked.terminate();
      worker = undefined;
      resolve(undefined);
    }
    asked.onerror = giveUp;
    asked.onmessage = ({ data }: MessageEvent<'begun' | Found[][]>) => {
      clearTimeout(timer);
      if (data === 'begun') timer = setTimeout(giveUp, PATIENCE_MS);
      else resolve(data);
    };
    asked.postMessage({ search, texts });
  });
}

async function run(search: Search, segments: readonly Segment[]): Promise<void> {
  const known = results.get(search) ?? new Map<string, Found[]>();
  const texts = segments.flatMap(({ source, target }) => [source, target]).filter((text) => !known.has(text));
  if (texts.length === 0 || givenUp.has(search)) return;
  const found = await askWorker(search, texts);
  if (found) for (const [i, text] of texts.entries()) known.set(text, found[i]);
  else {
    known.clear();
    givenUp.add(search);
  }
  results.set(search, known);
  useFinder.setState(anew());
}

let running = Promise.resolve();

/** `isWanted` is asked when its turn comes, so that the patterns on the way to a typed one are not waited for. */
export async function runPattern(
  search: Search,
  segments: readonly Segment[],
  isWanted: () => boolean,
): Promise<void> {
  if (search.isPattern && search.query)
    await (running = running.then(() => (isWanted() ? run(search, segments) : undefined)));
}
