import type { FiledEntry } from '../../../shared/imports.ts';
import { ipcName } from '../../../shared/ipc-names.ts';
import type { RelationKind, TermLang, TermRecord } from '../../../shared/lexicon.ts';
import type { Evidence } from '../../../shared/mining.ts';
import type { SourceLang, Span } from '../../../shared/text.ts';
import { languages } from '../../engine/languages/index.ts';
import { escapeXml, startTag, tag } from '../xml/write.ts';
import { SCRIPT, STYLE } from './page-parts.ts';

export interface PublishedEntry extends FiledEntry {
  examples: (Evidence & { lang: SourceLang })[];
}

const RELATIONS: Record<RelationKind, string> = {
  broader: 'Broader',
  narrower: 'Narrower',
  related: 'Related',
  distinct: 'Not the same as',
};
const REGIONS: Record<string, string | undefined> = { TW: 'Taiwan', CN: 'mainland' };

const text = (name: string, attributes: Record<string, string>, content?: string) =>
  content ? tag(name, attributes, escapeXml(content)) : '';

const langOf = (lang: TermLang, words: string) => (lang === 'en' ? lang : languages[lang].displayLang(words));

function termHtml({ lang, text: words, usage, abbreviation, region = '', status }: TermRecord): string {
  const labels = [
    usage === 'forbidden' && 'do not use',
    abbreviation && 'abbr.',
    REGIONS[region] ?? region,
    status !== 'final' && status,
  ];
  const name = { preferred: 'b', admitted: 'span', forbidden: 's' }[usage];
  const label = text('small', {}, labels.filter(Boolean).join(', '));
  return `${text(name, { lang: langOf(lang, words) }, words)} ${label}`.trim();
}

const marked = (lang: string, sentence: string, { start, end }: Span) =>
  tag(
    'p',
    { lang },
    escapeXml(sentence.slice(0, start)) +
      text('mark', {}, sentence.slice(start, end)) +
      escapeXml(sentence.slice(end)),
  );

const exampleHtml = ({
  lang,
  source,
  sourceSpan,
  target,
  targetSpan,
  origin,
}: PublishedEntry['examples'][number]) =>
  tag(
    'blockquote',
    {},
    marked(langOf(lang, source), source, sourceSpan) +
      marked('en', target, targetSpan) +
      text('small', {}, origin),
  );

function entryHtml({
  terms,
  partOfSpeech,
  definition,
  note,
  relations = [],
  examples,
}: PublishedEntry): string {
  const side = (isEnglish: boolean) =>
    tag(
      'span',
      {},
      terms
        .filter(({ lang }) => (lang === 'en') === isEnglish)
        .map(termHtml)
        .join('; '),
    );
  const links = [...Map.groupBy(relations, ({ kind }) => kind)].map(([kind, related]) => {
    const names = related.map(({ ref, name }) => text('a', { href: `#${ref}` }, name));
    return tag('p', { class: 'about' }, `${RELATIONS[kind]}: ${names.join('; ')}`);
  });
  const references = [...new Set(terms.flatMap(({ reference }) => reference ?? []))].join('; ');
  return [
    tag('h3', {}, side(false) + side(true)),
    text('p', {}, definition),
    text(
      'p',
      { class: 'about' },
      [partOfSpeech, note, references && `Source: ${references}`].filter(Boolean).join(' · '),
    ),
    ...links,
    ...examples.map(exampleHtml),
  ].join('');
}

/** So that a search in one script finds the other: every Han character that folds to one of the terms'. */
function foldsOf(entries: readonly FiledEntry[]): Record<string, string> {
  const fold = (character: string) => languages.zh.key(character);
  const used = new Set<string>();
  for (const { terms } of entries)
    for (const term of terms) for (const character of term.text) used.add(character);
  const folded = new Set(Array.from(used, fold));
  const han = Array.from({ length: 0xa000 - 0x4e00 }, (_, i) => String.fromCharCode(0x4e00 + i));
  return Object.fromEntries(
    han.flatMap((each) => (fold(each) !== each && folded.has(fold(each)) ? [[each, fold(each)]] : [])),
  );
}

/** By domain, and within each by English. An entry stands under each of its domains. */
export function* writeDictionaryPage(title: string, entries: readonly PublishedEntry[]): Generator<string> {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const filed = entries
    .map((entry, number) => ({
      entry,
      number,
      english: entry.terms.find(({ lang }) => lang === 'en')?.text ?? '',
    }))
    .sort((a, b) => compare(a.english, b.english))
    .flatMap((item) =>
      (item.entry.domains?.length ? item.entry.domains : ['']).map((domain, i) => ({
        ...item,
        domain,
        isFirst: i === 0,
      })),
    );
  const sections = [...Map.groupBy(filed, ({ domain }) => domain)]
    .sort(([a], [b]) => Number(!a) - Number(!b) || compare(a, b))
    .map(([domain, items], i) => ({
      id: `domain-${i}`,
      name: domain ? `${domain} ${ipcName(domain)?.template ?? ''}`.trim() : 'General',
      items,
    }));
  const options = sections.map(({ id, name, items }) =>
    text('option', { value: id }, `${name} (${items.length})`),
  );
  yield `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
${text('title', {}, title)}<style>${STYLE}</style></head><body>
<header>${text('h1', {}, title)}<input type="search" aria-label="Search" placeholder="Search in any language or script" autofocus>
<select aria-label="Domain"><option value="">All domains</option>${options.join('')}</select><output></output></header><main>\n`;
  for (const { id, name, items } of sections) {
    const articles = items.map(({ entry, number, isFirst }) => {
      const terms = entry.terms.map((term) => term.text).join('|');
      const attributes = {
        id: isFirst ? entry.ref : undefined,
        'data-entry': String(number),
        'data-terms': terms,
      };
      return `${tag('article', attributes, entryHtml(entry))}\n`;
    });
    yield `${startTag('section', { id })}${text('h2', {}, name)}\n${articles.join('')}</section>\n`;
  }
  yield `</main><script>const FOLDS = ${JSON.stringify(foldsOf(entries))};${SCRIPT}</script></body></html>\n`;
}
