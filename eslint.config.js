import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportLoops } from './scripts/lint/no-import-loops.js';

const TESTS = ['**/*.test.ts', 'e2e/**', '*.config.ts'];

const folders = (...names) => ({
  regex: `^\\..*/(${names.join('|')})/`,
  message: 'Imports point one way: see docs/architecture.md.',
});
const modules = (pattern, message) => ({ regex: `^(${pattern})$`, message });
const noElectron = modules('electron', 'Only electron/desktop may import Electron.');
const noStore = modules('better-sqlite3', 'SQL belongs in electron/workbench.');
const noIo = modules('node:(fs|fs/promises|net|http|child_process)', 'The engine does no I/O.');
const noNode = modules('node:.*', 'This code also runs in the browser.');

const layer = (folder, ...patterns) => ({
  files: [`${folder}/**`],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** Lowest first. */
const WORKBENCH_LAYERS = ['store', 'data', 'models', 'learning', 'assist', 'tasks'];
const ABOVE_WORKBENCH = ['server', 'cli', 'desktop', 'renderer'];
const workbenchLayers = WORKBENCH_LAYERS.map((name, i) => ({
  ...layer(
    `electron/workbench/${name}`,
    folders(...WORKBENCH_LAYERS.slice(i + 1), ...ABOVE_WORKBENCH),
    noElectron,
  ),
  ignores: [...TESTS, '**/testing.ts'],
}));

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { duiyi: { rules: { 'no-import-loops': noImportLoops } } },
    rules: {
      'duiyi/no-import-loops': 'error',
      eqeqeq: 'error',
      // The ideographic space is ordinary text in Chinese and Japanese.
      'no-irregular-whitespace': ['error', { skipRegExps: true, skipTemplates: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layer('shared', folders('electron', 'renderer'), noElectron, noNode),
  layer('renderer', folders('electron'), noElectron, noNode),
  layer(
    'electron/engine',
    folders('formats', 'workbench', 'server', 'cli', 'desktop', 'renderer'),
    noElectron,
    noStore,
    noIo,
  ),
  // The segmenter's libraries are handed their dictionary.
  { files: ['electron/engine/languages/zh/jieba.ts'], rules: { 'no-restricted-imports': 'off' } },
  layer(
    'electron/formats',
    folders('workbench', 'server', 'cli', 'desktop', 'renderer'),
    noElectron,
    noStore,
  ),
  layer('electron/workbench', folders(...ABOVE_WORKBENCH), noElectron),
  ...workbenchLayers,
  layer('electron/server', folders('cli', 'desktop', 'renderer'), noElectron, noStore),
  layer('electron/cli', folders('desktop', 'renderer'), noElectron, noStore),
  layer('electron/desktop', folders('cli', 'renderer'), noStore),
);
