import type { DraftOrigin } from '../../../shared/documents.ts';
import { findOpenSlots } from '../../../shared/markup.ts';
import type { Span } from '../../../shared/text.ts';
import { type Mark, markupMarks } from '../../ui/MarkedText.tsx';
import { editTarget } from '../state/editing.ts';
import { getActiveSegment, moveBy, useTranslate } from '../state/store.ts';
import { monaco, proseOptions } from './monaco.ts';

/** The one Monaco instance. It moves to the active row, and holds the text itself while the user types. */
class SegmentEditor {
  readonly element = Object.assign(document.createElement('div'), { className: 'segment-editor' });
  readonly editor = monaco.editor.create(this.element, proseOptions());
  readonly model = this.editor.getModel()!;
  readonly #markup = this.editor.createDecorationsCollection();
  readonly #hasOpenSlot = this.editor.createContextKey<boolean>('hasOpenSlot', false);
  #segmentId: number | undefined;
  #loading = false;

  constructor() {
    this.editor.onDidChangeModelContent(() => {
      if (!this.#loading) editTarget(this.text);
      this.#markup.set(this.decorations(markupMarks(this.text)));
      this.#hasOpenSlot.set(findOpenSlots(this.text).length > 0);
    });
    this.editor.onDidContentSizeChange(() => this.fit());
    this.editor.onKeyDown((event) => this.#onKey(event));
    this.editor.addAction({
      id: 'next-slot',
      label: 'Next open slot',
      keybindings: [monaco.KeyCode.Tab],
      precondition: 'hasOpenSlot && !inlineSuggestionVisible',
      run: () => this.selectNextSlot(),
    });
    // Outside React, so that a key typed right after Ctrl+Enter already lands in the next segment.
    useTranslate.subscribe(() => this.#follow());
    this.#follow();
  }

  get text(): string {
    return this.model.getValue(monaco.editor.EndOfLinePreference.LF);
  }

  get selection(): Span {
    const selection = this.editor.getSelection()!;
    return {
      start: this.model.getOffsetAt(selection.getStartPosition()),
      end: this.model.getOffsetAt(selection.getEndPosition()),
    };
  }

  rangeOf({ start, end }: Span): monaco.Range {
    return monaco.Range.fromPositions(this.model.getPositionAt(start), this.model.getPositionAt(end));
  }

  decorations(marks: readonly Mark[]): monaco.editor.IModelDeltaDecoration[] {
    const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
    return marks.map((mark) => ({
      range: this.rangeOf(mark),
      options: { className: mark.className, stickiness },
    }));
  }

  select(span: Span): void {
    this.editor.setSelection(this.rangeOf(span));
    this.editor.focus();
  }

  selectNextSlot(from = this.selection.end): void {
    const slots = findOpenSlots(this.text);
    const slot = slots.find(({ end }) => end > from) ?? slots.at(0);
    if (slot) this.select(slot);
  }

  /** Puts words at the caret or over the selection, apart from the word before. Ctrl+Z takes them back. */
  insert(words: string): void {
    const { selection } = this;
    const gap = /[\p{L}\d,.;:)]$/u.test(this.text.slice(0, selection.start)) ? ' ' : '';
    this.#edit(selection, gap + words);
  }

  /** Replaces all the English, and goes to its first open slot. */
  replace(text: string, origin?: Omit<DraftOrigin, 'text'>): void {
    this.#edit({ start: 0, end: this.text.length }, text);
    editTarget(this.text, origin && { ...origin, text });
    this.selectNextSlot(0);
  }

  /** Sizes the editor to its cell and its text. */
  fit(): void {
    const width = this.element.clientWidth;
    if (width > 0) this.editor.layout({ width, height: this.editor.getContentHeight() });
  }

  #edit(span: Span, text: string): void {
    this.editor.pushUndoStop();
    if (!this.editor.executeEdits('duiyi', [{ range: this.rangeOf(span), text }])) return;
    this.editor.pushUndoStop();
    this.select({ start: span.start + text.length, end: span.start + text.length });
  }

  #follow(): void {
    const segment = getActiveSegment();
    if (!segment || (segment.id === this.#segmentId && segment.target === this.text)) return;
    this.#segmentId = segment.id;
    this.#loading = true;
    this.model.setValue(segment.target);
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    this.#loading = false;
    this.editor.updateOptions({ readOnly: segment.locked });
    this.editor.setPosition(this.model.getPositionAt(segment.target.length));
  }

  #onKey(event: monaco.IKeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    const topOf = (offset: number) => {
      const { lineNumber, column } = this.model.getPositionAt(offset);
      return this.editor.getTopForPosition(lineNumber, column);
    };
    const onLineOf = (offset: number) => topOf(this.selection.end) === topOf(offset);
    if (event.keyCode === monaco.KeyCode.UpArrow && onLineOf(0)) moveBy(-1);
    else if (event.keyCode === monaco.KeyCode.DownArrow && onLineOf(this.text.length)) moveBy(1);
    // A stray Enter would put a line break in the memory; Shift+Enter makes one on purpose.
    else if (event.keyCode !== monaco.KeyCode.Enter) return;
    event.preventDefault();
    event.stopPropagation();
  }
}

let instance: SegmentEditor | undefined;

export const segmentEditor = () => (instance ??= new SegmentEditor());
