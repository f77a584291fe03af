import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const CHUNKS = [
  // In a file of its own, Monaco is fetched and parsed beside the rest.
  { name: 'monaco', test: /monaco-editor/ },
  // One sheet keeps the order of import, with the common styles before those of any screen.
  { name: 'styles', test: /renderer[\\/].*\.css$/ },
];

export default defineConfig({
  root: `${import.meta.dirname}/renderer`,
  plugins: [react()],
  logLevel: 'warn',
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'es2024',
    // The page is served from this machine, where size costs little; fonts stay files because of the CSP.
    chunkSizeWarningLimit: 6000,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } },
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
  },
});
