import manifest from '../../../package.json' with { type: 'json' };
import type { Annotations, SideDetails, UnitRecord } from '../../../shared/corpus.ts';
import { createLanguageTagger } from '../base/language-tags.ts';
import { escapeXmlExactly, tag, textTag, XML_DECLARATION } from '../xml/write.ts';
import { isTextOf, parseMarkup } from './segment.ts';
import { PROPERTIES, toTmxDate } from './vocabulary.ts';

const annotations = ({ notes = [], properties = [] }: Annotations) =>
  [
    ...notes.map((note) => textTag('note', {}, note)),
    ...properties.map(([type, value]) => textTag('prop', { type }, value)),
  ].join('');

function variant(text: string, lang: string, side: SideDetails = {}): string {
  const { markup } = side;
  // Inline codes belong to the text as it was imported: once it has been edited they no longer fit.
  const fits = markup !== undefined && isTextOf(parseMarkup(markup), text);
  const segment = tag('seg', {}, fits ? markup : escapeXmlExactly(text));
  return `\n  ${tag('tuv', { 'xml:lang': lang, ...side.attributes }, annotations(side) + segment)}`;
}

function ownProperties({ details, previousSource, confidence = 1 }: UnitRecord) {
  const properties = (details?.domains ?? []).map((domain): [string, string] => [PROPERTIES.domain, domain]);
  if (previousSource !== undefined) properties.push([PROPERTIES.previous, previousSource]);
  if (confidence < 1) properties.push([PROPERTIES.confidence, String(confidence)]);
  return properties;
}

function opening(srclang: string): string {
  const about = { creationtool: 'Duiyi', creationtoolversion: manifest.version, 'o-tmf': 'Duiyi' };
  const header = { ...about, segtype: 'sentence', adminlang: 'en-US', srclang, datatype: 'plaintext' };
  return `${XML_DECLARATION}<tmx version="1.4">\n${tag('header', header, '')}\n<body>\n`;
}

/** TMX 1.4b. The header names the first unit's language, and a unit in another names its own. */
export function* writeTmx(units: Iterable<UnitRecord>): Generator<string> {
  const tagOf = createLanguageTagger();
  let headerLang: string | undefined;
  for (const unit of units) {
    const { lang, source, target, author, updatedAt, details = {} } = unit;
    const sourceLang = details.source?.tag ?? tagOf(lang, source);
    if (!headerLang) yield opening((headerLang = sourceLang));
    const attributes = {
      ...details.attributes,
      changeid: author || undefined,
      changedate: updatedAt && toTmxDate(updatedAt),
      srclang: sourceLang === headerLang ? undefined : sourceLang,
    };
    const content = [
      annotations(details),
      annotations({ properties: ownProperties(unit) }),
      variant(source, sourceLang, details.source),
      variant(target, details.target?.tag ?? tagOf('en', target), details.target),
    ];
    yield `${tag('tu', attributes, `${content.join('')}\n`)}\n`;
  }
  if (!headerLang) yield opening('*all*');
  yield '</body>\n</tmx>\n';
}
