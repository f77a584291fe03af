import { type KeyboardEvent, memo, useEffect, useMemo, useRef, useState } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import { stripTags } from '../../../shared/markup.ts';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { MarkedText } from '../../ui/MarkedText.tsx';
import { activate, useDocument, useTranslate } from '../state/store.ts';

const STEPS: Record<string, number | undefined> = { ArrowRight: 1, ArrowLeft: -1 };

interface ParagraphProps {
  segments: (Segment & { index: number })[];
  /** The index of the marked segment, if it is in this paragraph. */
  current?: number;
}

const Paragraph = memo(function Paragraph({ segments, current }: ParagraphProps) {
  const { displayLang } = useDocument();
  return (
    <p>
      {segments.map(({ index, source, target }) => (
        <span
          key={index}
          data-segment={index}
          aria-current={index === current}
          className={target.trim() ? '' : 'muted'}
          lang={target.trim() ? 'en' : displayLang}
        >
          <MarkedText text={`${stripTags(target.trim() || source).trim()} `} />
        </span>
      ))}
    </p>
  );
});

/** The English as running text. An untranslated segment shows its source, so that no gap hides. */
export function ReadingView({ onClose }: { onClose: () => void }) {
  const segments = useTranslate((state) => state.segments);
  const [current, setCurrent] = useState(() => useTranslate.getState().activeIndex);
  const paragraphs = useMemo(
    () => [
      ...Map.groupBy(
        segments.map((segment, index) => ({ ...segment, index })),
        ({ paragraph }) => paragraph,
      ),
    ],
    [segments],
  );
  // The dialog mounts its content a moment after itself.
  const [page, setPage] = useState<HTMLElement | null>(null);
  const hasOpened = useRef(false);
  useEffect(() => {
    if (!page) return;
    page.focus({ preventScroll: true });
    page
      .querySelector('[aria-current=true]')
      ?.scrollIntoView({ block: hasOpened.current ? 'nearest' : 'center' });
    hasOpened.current = true;
  }, [page, current]);

  function goTo(index: number) {
    activate(index);
    onClose();
  }
  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (step) setCurrent(Math.min(Math.max(current + step, 0), segments.length - 1));
    else if (event.key === 'Enter') goTo(current);
    else return;
    event.preventDefault();
  }
  return (
    <Dialog title={t('The whole English')} size="wide" onClose={onClose}>
      <article
        ref={setPage}
        className="reading prose"
        tabIndex={0}
        aria-label={t('The whole English')}
        onKeyDown={onKeyDown}
        onClick={({ target }) => {
          const index = (target as HTMLElement).closest<HTMLElement>('[data-segment]')?.dataset.segment;
          // Selecting words to copy them is no click.
          if (index && getSelection()?.isCollapsed) goTo(Number(index));
        }}
      >
        {paragraphs.map(([paragraph, own]) => (
          <Paragraph
            key={paragraph}
            segments={own}
            current={segments.at(current)?.paragraph === paragraph ? current : undefined}
          />
        ))}
      </article>
      <p className="muted">
        {t('Click a sentence to go to its segment, or choose one with ← and → and press Enter.')}
      </p>
    </Dialog>
  );
}
