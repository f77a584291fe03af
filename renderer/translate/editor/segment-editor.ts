import { indefiniteArticle, INDEFINITE_ARTICLE_AT_END } from '../../../shared/articles.ts';
import type { DraftOrigin } from '../../../shared/documents.ts';
import { findOpenSlots } from '../../../shared/markup.ts';
import { type Span, textAt } from '../../../shared/text.ts';
import { type Mark, markupMarks } from '../../ui/MarkedText.tsx';
import { editTarget } from '../state/editing.ts';
import { getActiveSegment, moveBy, useTranslate } from '../state/store.ts';
import { useCaret } from '../state/use-place.ts';
import { nextCase, wordsAt } from './change-case.ts';
import { fetchCompletion, GhostText } from './ghost-text.ts';
import { monaco, proseOptions } from './monaco.ts';
import { modelOf, newModel } from './segment-models.ts';
import { brokenTags, nextTags, outsideTags } from './tags.ts';

/** The one Monaco instance. It moves to the active row, and holds the text itself while the user types. */
class SegmentEditor {
  readonly element = Object.assign(document.createElement('div'), { className: 'segment-editor' });
  readonly editor = monaco.editor.create(this.element, {
    ...proseOptions(),
    // Monaco builds a view for each model, and the active segment's is given it at once.
    model: getActiveSegment() ? null : newModel(''),
  });
  readonly #markup = this.editor.createDecorationsCollection();
  readonly #hasOpenSlot = this.editor.createContextKey<boolean>('hasOpenSlot', false);
  readonly #ghostText: GhostText;
  #isLocked = false;
  #loading = false;
  #textBefore = '';
  /** Where the open slot that is being typed over starts. */
  #slotStart: number | undefined;

  constructor() {
    this.editor.onDidChangeModelContent((event) => {
      if (this.#loading) return;
      editTarget(this.text);
      this.#tidyAfter(event);
      this.#markUp();
    });
    this.editor.onDidChangeCursorPosition(({ position }) =>
      useCaret.setState(this.model.getOffsetAt(position), true),
    );
    this.editor.onDidChangeCursorSelection((event) => this.#leaveTags(event));
    this.editor.onDidContentSizeChange(() => this.fit());
    this.editor.onKeyDown((event) => this.#onKey(event));
    this.editor.addAction({
      id: 'next-slot',
      label: 'Next open slot',
      keybindings: [monaco.KeyCode.Tab],
      precondition: 'hasOpenSlot && !hasGhostText',
      run: () => this.selectNextSlot(),
    });
    // A Tab pressed for a completion that is not there must not lead out of the English. Shift+Tab does.
    this.editor.addCommand(monaco.KeyCode.Tab, () => {}, '!hasOpenSlot && !hasGhostText');
    this.#ghostText = new GhostText(this.editor, () => this.#loading);
    // Outside React, so that a key typed right after Ctrl+Enter already lands in the next segment.
    useTranslate.subscribe(() => this.#follow());
    this.#follow();
  }

  get model(): monaco.editor.ITextModel {
    return this.editor.getModel()!;
  }

  /** True while the text is being changed by something else than the user's typing. */
  get isLoading(): boolean {
    return this.#loading;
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

  /** Puts in the next tag that the English lacks. A pair goes round the selection, if there is one. */
  insertTag(source: string): boolean {
    const tags = nextTags(source, this.text);
    const selected = textAt(this.text, this.selection);
    if (tags)
      this.#edit(this.selection, selected && tags[1] ? tags[0] + selected + tags[1] : selected + tags[0]);
    return tags !== undefined;
  }

  /** Replaces all the English, and goes to its first open slot. */
  replace(text: string, origin?: Omit<DraftOrigin, 'text'>): void {
    this.#edit({ start: 0, end: this.text.length }, text);
    editTarget(this.text, origin && { ...origin, text });
    this.#ghostText.hide();
    this.selectNextSlot(0);
  }

  changeCase(): void {
    const span = wordsAt(this.text, this.selection);
    if (span.start === span.end) return;
    const [words, { start, end }] = [nextCase(textAt(this.text, span)), this.selection];
    this.#edit(span, words);
    this.select(start < end ? { start, end: start + words.length } : { start, end });
  }

  /** Sizes the editor to its cell and its text. */
  fit(): void {
    const width = this.element.clientWidth;
    if (width > 0) this.editor.layout({ width, height: this.editor.getContentHeight() });
  }

  #markUp(): void {
    this.#markup.set(this.decorations(markupMarks(this.text)));
    this.#hasOpenSlot.set(findOpenSlots(this.text).length > 0);
  }

  #edit(span: Span, text: string): void {
    this.editor.pushUndoStop();
    if (!this.editor.executeEdits('duiyi', [{ range: this.rangeOf(span), text }])) return;
    this.editor.pushUndoStop();
    this.select({ start: span.start + text.length, end: span.start + text.length });
  }

  /** An edit takes a tag whole, and an article follows the words that are typed over an open slot. */
  #tidyAfter({ changes, isUndoing, isRedoing, isFlush }: monaco.editor.IModelContentChangedEvent): void {
    const [before, text] = [this.#textBefore, this.text];
    this.#textBefore = text;
    if (isUndoing || isRedoing || isFlush || changes.length > 1) return void (this.#slotStart = undefined);
    const [{ rangeOffset: start, rangeLength, text: typed }] = changes;
    // Text that arrives as one input is reported key by key, after all of it is in.
    this.#textBefore = before.slice(0, start) + typed + before.slice(start + rangeLength);
    if (findOpenSlots(before).some((slot) => slot.start === start && slot.end === start + rangeLength))
      this.#slotStart = start;
    if (this.#textBefore !== text) return;
    const edits = brokenTags(before, { start, end: start + rangeLength }, typed.length).map((span) => ({
      span,
      text: '',
    }));
    const fixes = edits.length > 0 ? edits : this.#articleFix();
    if (fixes.length === 0) return;
    // Monaco takes no edit from inside its own event.
    queueMicrotask(() => {
      if (this.text === text)
        this.editor.executeEdits(
          'duiyi',
          fixes.map(({ span, text }) => ({ range: this.rangeOf(span), text })),
        );
    });
  }

  #articleFix(): { span: Span; text: string }[] {
    const slotStart = this.#slotStart;
    if (slotStart === undefined || this.editor.inComposition) return [];
    const article = INDEFINITE_ARTICLE_AT_END.exec(this.text.slice(0, slotStart));
    // One letter does not tell "an LED" from "a lever".
    const words = /^[A-Za-z\d][A-Za-z\d-]+/.exec(this.text.slice(slotStart))?.[0];
    if (!article || !words) return [];
    const wanted = article[1][0] + indefiniteArticle(words).slice(1);
    if (wanted === article[1]) return [];
    this.#slotStart = article.index + wanted.length + 1;
    return [{ span: { start: article.index + 1, end: slotStart - 1 }, text: wanted.slice(1) }];
  }

  #leaveTags({ selection, oldSelections, reason }: monaco.editor.ICursorSelectionChangedEvent): void {
    if (reason !== monaco.editor.CursorChangeReason.Explicit) return;
    this.#slotStart = undefined;
    const isForward = oldSelections?.[0].getPosition().isBefore(selection.getPosition()) ?? true;
    const range = this.rangeOf(outsideTags(this.text, this.selection, isForward));
    if (!range.equalsRange(selection))
      this.editor.setSelection(monaco.Selection.fromRange(range, selection.getDirection()));
  }

  #follow(): void {
    const segment = getActiveSegment();
    if (!segment) return;
    if (segment.locked !== this.#isLocked)
      this.editor.updateOptions({ readOnly: (this.#isLocked = segment.locked) });
    const model = modelOf(segment);
    if (model === this.model && segment.target === this.text) return;
    this.#loading = true;
    this.editor.setModel(model);
    if (segment.target !== this.text) {
      model.pushStackElement();
      model.pushEditOperations(
        null,
        [{ range: model.getFullModelRange(), text: segment.target }],
        () => null,
      );
    }
    model.pushStackElement();
    this.editor.setPosition(model.getPositionAt(segment.target.length));
    useCaret.setState(segment.target.length, true);
    this.#loading = false;
    [this.#textBefore, this.#slotStart] = [this.text, undefined];
    this.#markUp();
    this.fit();
    // After the frame that asks for the terms and matches, which are wanted sooner.
    requestAnimationFrame(() => setTimeout(() => void fetchCompletion('')));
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
