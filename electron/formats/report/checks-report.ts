import type { Finding } from '../../../shared/checks.ts';
import type { DocumentSummary, Segment } from '../../../shared/documents.ts';
import { stripTags } from '../../../shared/markup.ts';
import { formatMessage } from '../../../shared/message.ts';
import type { Span } from '../../../shared/text.ts';
import { escapeXml, tag, textTag } from '../xml/write.ts';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.55 system-ui, sans-serif; }
body { max-width: 1200px; margin: 24px auto; padding: 0 20px; }
h1 { margin: 0; font-size: 20px; overflow-wrap: anywhere; }
table { width: 100%; margin-top: 12px; border-collapse: collapse; table-layout: fixed; }
tbody { border-top: 1px solid #8885; break-inside: avoid; }
th, td { padding: 6px 8px; text-align: left; vertical-align: top; white-space: pre-wrap; overflow-wrap: anywhere; }
th, small { color: light-dark(#555, #aaa); font-size: 13px; font-weight: 400; }
mark { background: #f5a62340; color: inherit; text-decoration: underline; text-underline-offset: 4px; }
ul { margin: 0; padding: 4px 10px; border-left: 3px solid #d98a00; background: #8881; list-style: none; }
.error { color: light-dark(#b3261e, #ff9c94); }
body:has(#only:checked) .clean { display: none; }
@media print { label { display: none; } }`;

/** An empty span is the place of something missing. */
function withMarks(text: string, spans: readonly Span[]): string {
  const plain = (start: number, end?: number) => escapeXml(stripTags(text.slice(start, end)));
  let [html, done] = ['', 0];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const from = Math.max(start, done);
    if (end < from || (end === from && start < end)) continue;
    html += plain(done, from) + tag('mark', {}, start === end ? '[…]' : plain(from, end));
    done = end;
  }
  return html + plain(done);
}

const LONGEST_FIX_SHOWN = 60;

function describe({ severity, message, fix, rule }: Finding): string {
  const level = textTag('b', { class: severity }, severity === 'error' ? 'Error' : 'Warning');
  const isTelling =
    fix && /\p{L}/u.test(fix.text) && fix.text.length <= LONGEST_FIX_SHOWN && rule !== 'spaces';
  const text = formatMessage(message) + (isTelling ? ` Suggested: “${fix.text}”.` : '');
  return tag('li', {}, `${level} ${escapeXml(text)} ${textTag('small', {}, rule)}`);
}

function rowsOf(
  { source, target }: Segment,
  number: number,
  findings: readonly Finding[],
  lang: string,
): string {
  const inSource = findings.flatMap((finding) => finding.source ?? []);
  const inTarget = findings.flatMap(
    ({ target, gap }) => target ?? (gap === undefined ? [] : { start: gap, end: gap }),
  );
  const texts = `<th>${number}</th><td lang="${lang}">${withMarks(source, inSource)}</td><td>${withMarks(target, inTarget)}</td>`;
  const list = `<tr><td></td><td colspan="2"><ul>${findings.map(describe).join('')}</ul></td></tr>`;
  return findings.length > 0
    ? `<tbody><tr>${texts}</tr>${list}</tbody>`
    : `<tbody class="clean"><tr>${texts}</tr></tbody>`;
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** One web page with no scripts and no links, so that it can be mailed and read anywhere. */
export function checksReport(
  { name, displayLang }: Pick<DocumentSummary, 'name' | 'displayLang'>,
  segments: readonly Segment[],
  findings: readonly Finding[],
): string {
  const bySegment = Map.groupBy(findings, ({ segmentId }) => segmentId);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const summary = `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')} in ${bySegment.size} of ${counted(segments.length, 'segment')}.`;
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `${textTag('title', {}, `Checks: ${name}`)}<style>${STYLE}</style>${textTag('h1', {}, name)}`,
    `<p>${summary} <small>Found by Duiyi’s automatic checks, which miss some errors and raise some false alarms.</small></p>`,
    `<label><input id="only" type="checkbox"${findings.length > 0 ? ' checked' : ''}> Only segments with findings</label>`,
    '<table><thead><tr><th style="width: 3em">No.</th><th style="width: 42%">Source</th><th>English</th></tr></thead>',
    ...segments.map((segment, i) => rowsOf(segment, i + 1, bySegment.get(segment.id) ?? [], displayLang)),
    '</table></html>\n',
  ].join('\n');
}
