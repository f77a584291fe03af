import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { PROCEDURE_META } from './shared/api/contract.ts';

const CHUNKS = [
  // In a file of its own, Monaco is fetched and parsed beside the rest.
  { name: 'monaco', test: /monaco-editor/ },
  // One sheet keeps the order of import, with the common styles before those of any screen.
  { name: 'styles', test: /renderer[\\/].*\.css$/ },
  // Each of these takes in what it imports: every further file costs the launch a request.
  { name: 'start', test: /app[\\/](?:no-eval|start)\.ts$|preload-helper/ },
  { name: 'app', test: /app[\\/]App\.tsx$/ },
];

/** The first screen's code is imported late, so that the start need not wait for it, but is fetched at once. */
const preloadFirstScreen: Plugin = {
  name: 'preload-first-screen',
  transformIndexHtml: (_html, { bundle = {} }) =>
    Object.keys(bundle)
      .filter((file) => /\/(?:monaco|app)-.*\.js$/.test(file))
      .map((file) => ({
        tag: 'link',
        attrs: { rel: 'modulepreload', crossorigin: true, href: `/${file}` },
        injectTo: 'head',
      })),
};

export default defineConfig({
  root: `${import.meta.dirname}/renderer`,
  plugins: [react(), preloadFirstScreen],
  logLevel: 'warn',
  define: {
    PROCEDURE_LANES: Object.fromEntries(Array.from(PROCEDURE_META, ([path, { lane }]) => [path, lane])),
  },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'es2024',
    // The page is served from this machine, where size costs little; fonts stay files because of the CSP.
    chunkSizeWarningLimit: 6000,
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    reportCompressedSize: false,
    rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } },
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
  },
});
