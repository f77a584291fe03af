import { findOpenSlots, stripTags } from '../../../shared/markup.ts';
import { api } from '../../services/api.ts';
import { reportFailure } from '../../services/notices.ts';
import { getActiveSegment, useTranslate } from '../state/store.ts';
import { monaco } from './monaco.ts';

type Editor = monaco.editor.IStandaloneCodeEditor;

/** Asking about an empty draft has the server read the source before the first key is typed. */
export async function fetchCompletion(typed: string, following = '', signal?: AbortSignal): Promise<string> {
  const [{ document }, segment] = [useTranslate.getState(), getActiveSegment()];
  if (!document || !segment || segment.locked) return '';
  const input = { lang: document.lang, documentId: document.id, source: segment.source, typed, following };
  return api.drafting.complete(input, { signal, context: { background: !typed } }).catch((error: unknown) => {
    reportFailure(error);
    return '';
  });
}

/** A completion often ends in a space, which gives way to a mark or to the space that is typed out of habit. */
function yieldTrailingSpace(editor: Editor): void {
  let spaceAt: number | undefined;
  editor.onDidChangeModel(() => (spaceAt = undefined));
  editor.onDidChangeModelContent(({ changes: [{ text, rangeOffset }], isUndoing, isFlush }) => {
    const at = spaceAt;
    spaceAt =
      text.length > 1 && text.endsWith(' ') && !isUndoing && !isFlush
        ? rangeOffset + text.length - 1
        : undefined;
    if (at === undefined || rangeOffset !== at + 1 || !/^[ ,.;:)-]$/.test(text)) return;
    const model = editor.getModel()!;
    const range = monaco.Range.fromPositions(model.getPositionAt(at), model.getPositionAt(at + 1));
    queueMicrotask(() => editor.executeEdits('duiyi', [{ range, text: '' }]));
  });
}

/** The rest of the word at the caret, or else the next word. */
const NEXT_WORD = /^\s*(?:[\p{L}\d]+|\S+)/u;

/**
 * Offers the next words in grey at the caret. Tab takes them, Ctrl+→ takes one word, and Escape hides them.
 * Monaco's inline completions would bring a sixth more code to every launch, and drop any answer that is slow.
 */
export class GhostText {
  readonly #editor: Editor;
  readonly #decorations: monaco.editor.IEditorDecorationsCollection;
  readonly #isShown: monaco.editor.IContextKey<boolean>;
  /** For screen readers, which do not see a decoration. */
  readonly #spoken = Object.assign(document.createElement('div'), {
    className: 'visually-hidden',
    ariaLive: 'polite',
  });
  #offer: { typed: string; words: string } | undefined;
  #asking: AbortController | undefined;
  /** From a change of the text until the caret has followed it. */
  #isEditing = false;

  /** `isLoading` says that the text is being changed by something else than the user. */
  constructor(editor: Editor, isLoading: () => boolean) {
    this.#editor = editor;
    this.#decorations = editor.createDecorationsCollection();
    this.#isShown = editor.createContextKey<boolean>('hasGhostText', false);
    document.body.append(this.#spoken);
    editor.onWillChangeModel(() => this.hide());
    editor.onDidBlurEditorText(() => this.hide());
    editor.onDidCompositionStart(() => this.hide());
    editor.onDidCompositionEnd(() => this.#afterEdit());
    editor.onDidChangeCursorSelection(() => this.#isEditing || this.hide());
    editor.onDidChangeModelContent(({ isUndoing, isRedoing }) =>
      isUndoing || isRedoing || isLoading() ? this.hide() : this.#afterEdit(),
    );
    const { KeyCode, KeyMod } = monaco;
    editor.addCommand(KeyCode.Tab, () => this.#take(/^.*/s), 'hasGhostText');
    editor.addCommand(KeyMod.CtrlCmd | KeyCode.RightArrow, () => this.#take(NEXT_WORD), 'hasGhostText');
    editor.addCommand(KeyCode.Escape, () => this.hide(), 'hasGhostText');
    yieldTrailingSpace(editor);
  }

  hide(): void {
    this.#asking?.abort();
    this.#show('', '');
  }

  #afterEdit(): void {
    this.#asking?.abort();
    const { signal } = (this.#asking = new AbortController());
    this.#isEditing = true;
    queueMicrotask(() => {
      this.#isEditing = false;
      if (!signal.aborted) void this.#ask(signal);
    });
  }

  async #ask(signal: AbortSignal): Promise<void> {
    const editor = this.#editor;
    const [model, selection] = [editor.getModel()!, editor.getSelection()!];
    const [text, caret] = [model.getValue(), model.getOffsetAt(selection.getPosition())];
    const isTyping = caret > 0 && selection.isEmpty() && editor.hasTextFocus() && !editor.inComposition;
    // While a slot is open, Tab is for going to it.
    if (!isTyping || findOpenSlots(text).length > 0) return this.hide();
    const typed = text.slice(0, caret);
    // What is left of the offer stays while the user types along it.
    const offered =
      this.#offer && typed.startsWith(this.#offer.typed) ? this.#offer.typed + this.#offer.words : '';
    this.#show(typed, offered.startsWith(typed) ? offered.slice(caret) : '');
    const words = await fetchCompletion(typed, stripTags(text.slice(caret)), signal);
    if (signal.aborted) return;
    this.#show(typed, words);
    this.#spoken.textContent = words;
  }

  #show(typed: string, words: string): void {
    this.#offer = words.trim() ? { typed, words } : undefined;
    this.#isShown.set(this.#offer !== undefined);
    if (!this.#offer) return this.#decorations.clear();
    const range = monaco.Range.fromPositions(this.#editor.getModel()!.getPositionAt(typed.length));
    const cursorStops = monaco.editor.InjectedTextCursorStops.Left;
    const after = { content: words, inlineClassName: 'ghost-text-decoration', cursorStops };
    this.#decorations.set([{ range, options: { after, showIfCollapsed: true } }]);
  }

  #take(part: RegExp): void {
    const editor = this.#editor;
    const text = part.exec(this.#offer!.words)![0];
    editor.pushUndoStop();
    editor.executeEdits('duiyi', [{ range: editor.getSelection()!, text, forceMoveMarkers: true }]);
    editor.pushUndoStop();
  }
}
