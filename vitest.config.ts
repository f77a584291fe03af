import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{electron,renderer,shared,scripts,bench}/**/*.test.ts'],
    // Files share a process, so that the language data is loaded once.
    isolate: false,
    // Each process and thread that a test starts would otherwise strip the types of every source file again.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules/.cache/node') },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
