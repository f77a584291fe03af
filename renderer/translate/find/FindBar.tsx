import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type KeyboardEvent, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { notify } from '../../services/notices.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { selectedWords } from '../editor/go-to.ts';
import { segmentEditor } from '../editor/segment-editor.ts';
import { editTargets } from '../state/editing.ts';
import { activate, useTranslate } from '../state/store.ts';
import { findIn, findInDocument, type Hit, replaceSpans, useSearch } from './search.ts';

const isSame = (a: Hit, b?: Hit) => a.index === b?.index && a.side === b.side && a.start === b.start;

export function openFindBar(): void {
  const { source, target } = selectedWords();
  useSearch.setState(({ opened, query }) => ({ opened: opened + 1, query: target || source || query }));
}

function close(): void {
  const { current } = useSearch.getState();
  useSearch.setState({ opened: 0, current: undefined });
  if (current?.side === 'target' && current.index === useTranslate.getState().activeIndex)
    segmentEditor().select(current);
  else segmentEditor().editor.focus();
}

/** Changes the English of some segments, and offers to take that back where it has not been edited since. */
function replaceIn(segments: readonly Segment[], replace: (target: string) => string): void {
  const changes = segments
    .filter(({ locked }) => !locked)
    .map(({ id, target }) => ({ id, from: target, to: replace(target) }))
    .filter(({ from, to }) => from !== to);
  editTargets(changes);
  notify(t('Replaced in {count, plural, one {# segment} other {# segments}}.', { count: changes.length }), {
    label: t('Undo'),
    run: () => editTargets(changes.map(({ id, from, to }) => ({ id, from: to, to: from }))),
  });
}

function OpenFindBar() {
  const { opened, query, current } = useSearch();
  const segments = useDeferredValue(useTranslate((state) => state.segments));
  const hits = useMemo(() => findInDocument(segments, query), [segments, query]);
  const [replacement, setReplacement] = useState('');
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current!.select(), [opened]);
  const at = hits.findIndex((hit) => isSame(hit, current));

  function step(by: 1 | -1): void {
    const { activeIndex } = useTranslate.getState();
    const ordered = by > 0 ? hits : hits.toReversed();
    const next =
      at >= 0 && current?.index === activeIndex
        ? hits.at((at + by) % hits.length)
        : ordered.find(({ index }) => (index - activeIndex) * by >= 0);
    const hit = next ?? ordered.at(0);
    useSearch.setState({ current: hit });
    if (hit) activate(hit.index);
  }

  function onKeyDown({ key, shiftKey, target }: KeyboardEvent): void {
    if (key === 'Escape') close();
    else if (key === 'Enter' && target === field.current) step(shiftKey ? -1 : 1);
  }

  const next = { title: t('Find next'), keys: 'F3', run: () => step(1) };
  const previous = { title: t('Find previous'), keys: 'Shift+F3', run: () => step(-1) };
  useCommands([next, previous]);
  const replaceable = hits[at]?.side === 'target' ? hits[at] : undefined;
  return (
    <div className="find-bar" role="search" onKeyDown={onKeyDown}>
      <input
        ref={field}
        aria-label={t('Find in the document')}
        placeholder={t('Find in the document')}
        value={query}
        onChange={({ target }) => useSearch.setState({ query: target.value, current: undefined })}
      />
      <output className="muted nowrap">
        {query && (at >= 0 ? `${at + 1}/${hits.length}` : t('{count} found', { count: hits.length }))}
      </output>
      <IconButton icon={ChevronUp} label={previous.title} keys={previous.keys} onClick={previous.run} />
      <IconButton icon={ChevronDown} label={next.title} keys={next.keys} onClick={next.run} />
      <input
        lang="en"
        aria-label={t('Replace in the English with')}
        placeholder={t('Replace in the English with')}
        value={replacement}
        onChange={({ target }) => setReplacement(target.value)}
      />
      <Button
        disabled={!replaceable}
        onClick={() =>
          replaceIn([segments[replaceable!.index]], (target) =>
            replaceSpans(target, [replaceable!], replacement),
          )
        }
      >
        {t('Replace')}
      </Button>
      <Button
        disabled={!hits.some(({ side }) => side === 'target')}
        onClick={() =>
          replaceIn(segments, (target) => replaceSpans(target, findIn(target, query), replacement))
        }
      >
        {t('Replace all')}
      </Button>
      <IconButton icon={X} label={t('Close')} keys="Escape" onClick={close} />
    </div>
  );
}

export const FindBar = () => useSearch(({ opened }) => opened > 0) && <OpenFindBar />;
