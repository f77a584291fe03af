import type { ColumnRole } from '../../../shared/imports.ts';
import { type Message, msg } from '../../../shared/message.ts';
import { hasCjk } from '../../engine/text/scripts.ts';
import { languageOfTag } from '../base/language-tags.ts';
import type { ReadContext } from '../base/read-context.ts';
import type { Row } from '../tables/row.ts';
import type { Layout } from './columns.ts';
import type { FlatPair } from './flat-pairs.ts';
import { type ColumnRange, isTermColumn } from './lists.ts';
import { columnsAbout } from './statuses.ts';
import { isBan, isFlag, isKnownStatus, isRaisedFlag, statusUnder } from './usage.ts';

export interface Sheet extends Layout {
  /** The first rows, with the titles and the header. */
  sample: Row[];
  /** Whether the user, not a guess or a heading, said which language the columns are in. */
  chosen: boolean;
  /** Several where lists stand side by side. */
  lists: ColumnRange[];
  /** Its columns can be read as several lists, however they are read now. */
  hasLists: boolean;
  /** All its English is forbidden. */
  isForbidden: boolean;
  /** What the user must say before it can be read. */
  question?: Message;
}

const isSource = (role: ColumnRole) => role === 'zh' || role === 'ja';

/** What one list of a sheet has in a row. */
export function pairOf(row: Row, sheet: Sheet, { start, end }: ColumnRange, reading: ReadContext): FlatPair {
  const { verbatim, chosen, header } = sheet;
  const columns = sheet.columns.slice(start, end);
  const cells = columns.map((_, i) => row.cells[start + i]?.trim() ?? '');
  const pair: FlatPair = { cells: [], fields: {}, verbatim };
  pair.continues = row.continued?.some((at) => isTermColumn(columns[at - start]));
  const stated = languageOfTag(cells[columns.indexOf('lang')] ?? '');
  if (stated) reading.languages.add(stated);
  const sourceRoles = new Set(columns.filter(isSource));

  const isForbidden = sheet.isForbidden || columns.some((role, i) => role === 'note' && isBan(cells[i]));
  const statuses = columns.map((role) => (isForbidden && role === 'en' ? ['forbidden'] : []));
  columns.forEach((role, i) => {
    const isBarred = role === 'forbidden' && isRaisedFlag(cells[i]);
    if (!isBarred && role !== 'sourceUsage' && role !== 'targetUsage') return;
    const status = isBarred ? 'forbidden' : statusUnder(header?.cells[start + i] ?? '', cells[i]);
    if (!isKnownStatus(status))
      reading.note?.(
        msg('The status “{status}” is not known, so its terms were not marked.', {
          status: status.slice(0, 40),
        }),
      );
    for (const at of columnsAbout(i, columns, header?.cells.slice(start, end)) ?? [])
      statuses[at].push(status);
  });

  columns.forEach((role, i) => {
    const text = cells[i];
    const status = statuses[i].join(' ').trim() || undefined;
    if (!text || role === 'ignore' || role === 'sourceUsage' || role === 'targetUsage') return;
    if (role === 'forbidden') {
      const lang = hasCjk(text) ? [...sourceRoles].at(0) : 'en';
      if (lang && !isFlag(text)) pair.cells.push({ lang, text, status: 'forbidden', isList: true });
    } else if (role === 'en') pair.cells.push({ lang: role, text, status });
    else if (role !== 'zh' && role !== 'ja')
      pair.fields[role] = pair.fields[role] ? `${pair.fields[role]}; ${text}` : text;
    else if (sourceRoles.size > 1 && reading.lang && role !== reading.lang) return;
    else if (stated && stated !== 'en') pair.cells.push({ lang: stated, text, status });
    else pair.cells.push({ lang: role, text, status, guessed: !chosen && sourceRoles.size === 1 });
  });
  return pair;
}
