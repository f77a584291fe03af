import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/wordOperations/register';

// Monaco's core and the few features that prose needs, all bundled: nothing is fetched.

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

const TRANSPARENT = '#00000000';
for (const [name, base] of [
  ['light', 'vs'],
  ['dark', 'vs-dark'],
] as const) {
  monaco.editor.defineTheme(name, {
    base,
    inherit: true,
    rules: [{ token: '', foreground: name === 'light' ? '1c2330' : 'e3e7ed' }],
    colors: {
      'editor.background': TRANSPARENT,
      focusBorder: TRANSPARENT,
    },
  });
}

export function proseOptions(): monaco.editor.IStandaloneEditorConstructionOptions {
  const style = getComputedStyle(document.documentElement);
  return {
    language: 'plaintext',
    fontFamily: style.fontFamily,
    fontSize: parseFloat(style.getPropertyValue('--prose-size')),
    lineHeight: parseFloat(style.getPropertyValue('--prose-line')),
    wordWrap: 'on',
    wrappingStrategy: 'advanced',
    wrappingIndent: 'none',
    disableMonospaceOptimizations: true,
    // A plain textarea: input methods have worked with it for years.
    editContext: false,
    tabFocusMode: true,
    lineNumbers: 'off',
    lineDecorationsWidth: 0,
    glyphMargin: false,
    folding: false,
    minimap: { enabled: false },
    overviewRulerLanes: 0,
    scrollBeyondLastLine: false,
    scrollbar: {
      vertical: 'hidden',
      horizontal: 'hidden',
      verticalScrollbarSize: 0,
      handleMouseWheel: false,
      useShadows: false,
    },
    renderLineHighlight: 'none',
    renderWhitespace: 'none',
    guides: { indentation: false },
    unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false, nonBasicASCII: false },
    bracketPairColorization: { enabled: false },
    matchBrackets: 'never',
    autoClosingBrackets: 'never',
    autoClosingQuotes: 'never',
    autoSurround: 'never',
    autoIndent: 'none',
    emptySelectionClipboard: false,
    copyWithSyntaxHighlighting: false,
    unusualLineTerminators: 'off',
    contextmenu: false,
    fixedOverflowWidgets: true,
  };
}

export { monaco };
