import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

// The code runs both from its sources and bundled, at different depths.
function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder
    ? folder
    : findRoot(dirname(folder));
}

const ROOT = findRoot(import.meta.dirname);

/** The path of a file that ships with Duiyi. */
export const packageFile = (...parts: string[]) => join(ROOT, ...parts);
