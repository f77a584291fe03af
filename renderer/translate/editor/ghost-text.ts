import { findOpenSlots, stripTags } from '../../../shared/markup.ts';
import { api } from '../../services/api.ts';
import { reportFailure } from '../../services/notices.ts';
import { getActiveSegment, useTranslate } from '../state/store.ts';
import { monaco } from './monaco.ts';

type Editor = monaco.editor.IStandaloneCodeEditor;

const SLOW_MS = 100;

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

/** Offers the next words in grey at the caret. Tab takes them, and Ctrl+→ takes one word. */
export function addGhostText(editor: Editor): void {
  // Left to itself, Monaco starts this part only when the page is idle, and the first words would go without.
  editor.getContribution('editor.contrib.inlineCompletionsController');
  let late: { version: string; insertText: string } | undefined;

  /** Monaco drops an answer that was slow to come, so that one is kept and Monaco is told to ask again. */
  async function completionFor(
    model: monaco.editor.ITextModel,
    typed: string,
    following: string,
  ): Promise<string> {
    const version = `${model.id} ${model.getVersionId()}`;
    const ready = late?.version === version ? late.insertText : undefined;
    late = undefined;
    if (ready !== undefined) return ready;
    const overtaken = new AbortController();
    const typing = model.onDidChangeContent(() => overtaken.abort());
    const leaving = editor.onDidChangeModel(() => overtaken.abort());
    const askedAt = performance.now();
    const insertText = await fetchCompletion(typed, following, overtaken.signal);
    typing.dispose();
    leaving.dispose();
    if (performance.now() - askedAt > SLOW_MS && !overtaken.signal.aborted && editor.hasTextFocus()) {
      late = { version, insertText };
      setTimeout(() => editor.trigger('duiyi', 'editor.action.inlineSuggest.trigger', null));
    }
    return insertText;
  }

  monaco.languages.registerInlineCompletionsProvider('plaintext', {
    debounceDelayMs: 0,
    async provideInlineCompletions(model, position) {
      const [text, caret] = [model.getValue(), model.getOffsetAt(position)];
      // While a slot is open, Tab is for going to it.
      const isWanted = caret > 0 && findOpenSlots(text).length === 0;
      const insertText = isWanted
        ? await completionFor(model, text.slice(0, caret), stripTags(text.slice(caret)))
        : '';
      return {
        items: insertText.trim() ? [{ insertText, range: monaco.Range.fromPositions(position) }] : [],
      };
    },
    disposeInlineCompletions() {},
  });
  // Monaco's own key rests while Tab is set to move the focus, as Shift+Tab does here.
  editor.addAction({
    id: 'take-completion',
    label: 'Take the completion',
    keybindings: [monaco.KeyCode.Tab],
    precondition: 'inlineSuggestionVisible',
    run: () => editor.trigger('duiyi', 'editor.action.inlineSuggest.commit', null),
  });
  yieldTrailingSpace(editor);
}
