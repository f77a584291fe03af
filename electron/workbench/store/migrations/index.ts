import { firstRelease } from './001-first-release/index.ts';
import { secondRelease } from './002-second-release/index.ts';

/** Format version N is the first N of these. A released migration never changes: add the next one. */
export const MIGRATIONS: readonly string[] = [firstRelease, secondRelease];
