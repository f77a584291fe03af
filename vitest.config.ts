import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{electron,renderer,shared,scripts,bench}/**/*.test.ts'],
    // Files share a process, so that the Chinese segmenter's two-second load is paid once.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
