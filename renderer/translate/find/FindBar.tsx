import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type KeyboardEvent, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import type { Renaming } from '../../../shared/drafting.ts';
import { api } from '../../services/api.ts';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { asButton, keyed } from '../../services/keyed-commands.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { selectedWords } from '../editor/go-to.ts';
import { segmentEditor } from '../editor/segment-editor.ts';
import { changeInBulk } from '../state/bulk.ts';
import { activate, useTranslate } from '../state/store.ts';
import { ChangesDialog } from './ChangesDialog.tsx';
import { cutsWord, type Search } from '../../ui/find-text.ts';
import { runPattern, useFinder } from './patterns.ts';
import { findInDocument, type Hit, replaceFound } from './search.ts';
import { SearchField } from './SearchField.tsx';
import { useSearch } from './use-search.ts';

const isSame = (a: Hit, b?: Hit) => a.index === b?.index && a.side === b.side && a.start === b.start;

export function openFindBar(): void {
  const { source, target } = selectedWords();
  const query = target || source;
  useSearch.setState(({ opened, search }) => ({
    opened: opened + 1,
    search: query ? { ...search, query, isPattern: false } : search,
  }));
}

function close(): void {
  const { current } = useSearch.getState();
  useSearch.setState({ opened: 0, current: undefined });
  if (current?.side === 'target' && current.index === useTranslate.getState().activeIndex)
    segmentEditor().select(current);
  else segmentEditor().editor.focus();
}

function goToHit(hit?: Hit): void {
  useSearch.setState({ current: hit });
  if (hit) activate(hit.index);
}

const searchSegments = (search: Search, segments: readonly Segment[]) =>
  runPattern(search, segments, () => useSearch.getState().search === search);

const replace = (changes: Renaming[]) => changeInBulk(() => api.editing.replace(changes));

function OpenFindBar() {
  const { opened, search, current } = useSearch();
  const segments = useDeferredValue(useTranslate((state) => state.segments));
  const hidden = useTranslate((state) => state.hidden);
  const { find } = useFinder();
  const hits = useMemo(
    () => findInDocument(segments, search, find, hidden),
    [segments, search, find, hidden],
  );
  useEffect(() => void searchSegments(search, segments), [search, segments]);
  const [replacement, setReplacement] = useState('');
  const [previewed, setPreviewed] = useState<Renaming[]>();
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current!.select(), [opened]);
  const at = hits.findIndex((hit) => isSame(hit, current));
  const replaceable = hits.filter(({ side, index }) => side === 'target' && !segments[index].locked);

  function step(by: 1 | -1): void {
    const { activeIndex } = useTranslate.getState();
    const ordered = by > 0 ? hits : hits.toReversed();
    const next =
      at >= 0 && current?.index === activeIndex
        ? hits.at((at + by) % hits.length)
        : ordered.find(({ index }) => (index - activeIndex) * by >= 0);
    goToHit(next ?? ordered.at(0));
  }

  const changesFor = (chosen: readonly Hit[]): Renaming[] =>
    Array.from(
      Map.groupBy(chosen, ({ index }) => segments[index]),
      ([{ id, target }, found]) => ({
        segmentId: id,
        before: target,
        after: replaceFound(target, search, found, replacement),
      }),
    );

  async function replaceAndGoOn(hit: Hit): Promise<void> {
    const [change] = changesFor([hit]);
    await replace([change]);
    const end = hit.end + change.after.length - change.before.length;
    await searchSegments(search, useTranslate.getState().segments);
    const left = findInDocument(useTranslate.getState().segments, search, find, hidden).filter(
      ({ side }) => side === 'target',
    );
    goToHit(left.find(({ index, start }) => index > hit.index || (index === hit.index && start >= end)));
  }

  const preview = () => setPreviewed(changesFor(replaceable));
  const cutsWords = replaceable.some((hit) => cutsWord(segments[hit.index].target, hit));

  function onKeyDown({ key, shiftKey, target }: KeyboardEvent): void {
    if (key === 'Escape') close();
    else if (key === 'Enter' && target === field.current) step(shiftKey ? -1 : 1);
  }

  const next = keyed('findNext', () => step(1));
  const previous = keyed('findPrevious', () => step(-1));
  useCommands([next, previous]);
  return (
    <>
      <div className="find-bar wrapping" role="search" onKeyDown={onKeyDown}>
        <span className="bar-line">
          <SearchField
            ref={field}
            label={hidden ? t('Find in the segments shown') : t('Find in the document')}
            search={search}
            onChange={(changed) => useSearch.setState({ search: changed, current: undefined })}
          />
          <output className="muted nowrap">
            {search.query &&
              (at >= 0 ? `${at + 1}/${hits.length}` : t('{count} found', { count: hits.length }))}
          </output>
          <IconButton icon={ChevronUp} {...asButton(previous)} />
          <IconButton icon={ChevronDown} {...asButton(next)} />
        </span>
        <span className="bar-line">
          <input
            lang="en"
            aria-label={t('Replace in the English with')}
            placeholder={t('Replace in the English with')}
            value={replacement}
            onChange={({ target }) => setReplacement(target.value)}
          />
          <Button disabled={!replaceable.includes(hits[at])} onClick={() => replaceAndGoOn(hits[at])}>
            {t('Replace')}
          </Button>
          <Button
            disabled={replaceable.length === 0}
            onClick={() => (cutsWords ? preview() : replace(changesFor(replaceable)))}
          >
            {t('Replace all')}
          </Button>
          <Button disabled={replaceable.length === 0} onClick={preview}>
            {t('Preview')}
          </Button>
          <IconButton icon={X} label={t('Close')} keys="Escape" onClick={close} />
        </span>
      </div>
      {previewed && (
        <ChangesDialog
          title={t('Replace “{query}” with “{replacement}”?', { query: search.query, replacement })}
          warning={
            cutsWords
              ? t('Some of these are inside longer words. “Whole words” leaves those alone.')
              : undefined
          }
          changes={previewed}
          apply={replace}
          onClose={() => setPreviewed(undefined)}
        />
      )}
    </>
  );
}

export const FindBar = () => useSearch(({ opened }) => opened > 0) && <OpenFindBar />;
