import type { Part } from '../../../../shared/drafting.ts';
import type { Action } from '../../../../shared/history.ts';
import { msg } from '../../../../shared/message.ts';
import { englishParts, sourceParts } from '../../../engine/checks/part-mentions.ts';
import { renamePart } from '../../../engine/checks/rename-part.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { getDocument } from '../../data/documents/documents.ts';
import { listSegments, setTarget } from '../../data/documents/segments.ts';
import { settledName, storeSettledName } from '../../data/lexicon/settled-names.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { openSuggester } from './suggest.ts';

const commonestFirst = <Item extends { key: string }>(items: readonly Item[]) =>
  [...Map.groupBy(items, ({ key }) => key).values()]
    .sort((a, b) => b.length - a.length)
    .map(([first]) => first);

/** The parts that a document names with a sign, in the order of their signs. */
export function listParts(db: Db, documentId: number): Part[] {
  const { lang } = getDocument(db, documentId);
  const suggester = openSuggester(db, { lang, documentId });
  const segments = listSegments(db, documentId);
  const mentions = segments.flatMap((segment) =>
    sourceParts(languages[lang], segment.source).map((mention) => ({ ...mention, segment })),
  );
  return [...Map.groupBy(mentions, ({ sign }) => sign)]
    .map(([sign, all]): Part => {
      const alone = all.filter(({ shared }) => !shared);
      const [{ name, key }] = commonestFirst(alone.length > 0 ? alone : all);
      const places = [...new Set(all.map(({ segment }) => segment))];
      const used = places.flatMap(({ target }) => englishParts(target).filter((part) => part.sign === sign));
      return {
        sign,
        source: name,
        options: suggester.suggest(name),
        settled: settledName(db, documentId, key) !== undefined,
        used: commonestFirst(used).map((part) => part.name),
        segmentIds: places.map(({ id }) => id),
      };
    })
    .sort((a, b) => a.sign.localeCompare(b.sign, 'en', { numeric: true }));
}

export interface PartName {
  documentId: number;
  source: string;
  target: string;
}

/** Makes `target` the document's English for a part. No segment changes. An empty one unsettles it. */
export function settlePart(db: Db, { documentId, source, target }: PartName): Action {
  const key = languages[getDocument(db, documentId).lang].key(source);
  const label = target
    ? msg('Settled {source} → {target}', { source, target })
    : msg('Unsettled {source}', { source });
  return undoable(db, { scope: 'documents', label, tables: ['settled_names'] }, () =>
    storeSettledName(db, documentId, key, target),
  );
}

/** The segments that call a part by another name than `target`, each with its English as it would become. */
export function partRenamings(db: Db, { documentId, source, target }: PartName) {
  const language = languages[getDocument(db, documentId).lang];
  const key = language.key(source);
  const segments = listSegments(db, documentId).filter((segment) =>
    language.key(segment.source).includes(key),
  );
  const signs = new Set(
    segments.flatMap((segment) =>
      sourceParts(language, segment.source)
        .filter((part) => part.key === key)
        .map(({ sign }) => sign),
    ),
  );
  const names = segments
    .flatMap((segment) => englishParts(segment.target))
    .filter(({ sign, shared }) => signs.has(sign) && !shared)
    .map((part) => part.key)
    .filter((name) => name !== english.key(target));
  return segments
    .filter(({ locked }) => !locked)
    .map(({ id, target: before }) => ({
      segmentId: id,
      before,
      after: renamePart(before, signs, new Set(names), target),
    }))
    .filter(({ before, after }) => before !== after);
}

/** Changed segments are left unconfirmed, to be read again. */
export function updatePartSegments(db: Db, part: PartName, segmentIds: readonly number[]): Action {
  const changes = partRenamings(db, part).filter(({ segmentId }) => segmentIds.includes(segmentId));
  const label = msg('Put “{target}” into {count, plural, one {# segment} other {# segments}}', {
    target: part.target,
    count: changes.length,
  });
  return undoable(db, { scope: 'documents', label, tables: ['segments'], keepLaterEdits: true }, () => {
    for (const { segmentId, after } of changes) setTarget(db, segmentId, after, null);
  });
}
