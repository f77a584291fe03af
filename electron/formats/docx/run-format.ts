import type { Script } from '../../../shared/typography/scripts.ts';
import type { TagMeaning } from '../documents/tag-meanings.ts';
import { attributeOf, childrenOf, localName, type XmlElement } from '../xml/element.ts';
import { serialize } from '../xml/write.ts';

/** The properties of a run of text. */
export interface RunFormat {
  /** The same for runs that differ only in font or proofing marks. */
  key: string;
  /** Its `rPr` element, or nothing. */
  xml: string;
  /** Not set by the first edition of the reader. */
  isStruck?: boolean;
}

const FONT_AND_PROOFING = new Set(
  'rFonts lang noProof kern spacing w snapToGrid bCs iCs szCs cs webHidden ligatures rPrChange'.split(' '),
);
/** Values that say what a run has anyway. */
const DEFAULTS = new Set([
  'color=auto',
  'color=000000',
  'u=none',
  'vertAlign=baseline',
  'highlight=none',
  'position=0',
]);
/** In these the font decides the character: an "m" is a μ. */
const SYMBOL_FONT = /^(?:Symbol|Wingdings|Webdings|MT Extra)/;

function describe(property: XmlElement): string[] {
  const name = localName(property.name);
  const font = attributeOf(property, 'ascii') ?? '';
  if (name === 'rFonts' && SYMBOL_FONT.test(font)) return [`symbols=${font}`];
  const value = (attributeOf(property, 'val') ?? '')
    .replace(/^(?:1|true|on)$/, '')
    .replace(/^(?:false|off)$/, '0');
  const setting = `${name}=${value}`;
  if (FONT_AND_PROOFING.has(name) || DEFAULTS.has(setting)) return [];
  return [setting + (attributeOf(property, 'fill') ?? '')];
}

/** `without` names properties to leave out. */
export function formatOf(run: XmlElement, without: readonly string[] = []): RunFormat {
  const [properties] = childrenOf(run, 'rPr');
  const children =
    properties && childrenOf(properties).filter(({ name }) => !without.includes(localName(name)));
  if (!children?.length) return { key: '', xml: '' };
  return { key: children.flatMap(describe).sort().join(' '), xml: serialize({ ...properties, children }) };
}

/** Never what a paragraph's English takes by default, however much of the source has it. */
export const isSpecial = ({ key, isStruck }: RunFormat) =>
  isStruck || /vertAlign=|symbols=|vanish=(?!0)/.test(key);

export const meaningOf = ({ key }: RunFormat): TagMeaning => ({
  script: /vertAlign=(sub|sup)/.exec(key)?.[1] as Script | undefined,
  isSymbolFont: key.includes('symbols=Symbol'),
  isStruck: /strike=(?!0)/.test(key),
});

/** Where the schema wants `vertAlign`: before the first of these, or else last. */
const AFTER_ALIGNMENT =
  /<[\w.-]+:(?:rtl|cs|em|lang|eastAsianLayout|specVanish|oMath|rPrChange)[\s/>]|<w14:|<\/[\w.-]+:rPr>$/;

/** The `rPr` element with its text lowered or raised. */
export function withScript(w: string, properties: string, script: Script): string {
  const alignment = `<${w}vertAlign ${w}val="${script === 'sub' ? 'subscript' : 'superscript'}"/>`;
  return (properties || `<${w}rPr></${w}rPr>`)
    .replace(/<[\w.-]+:vertAlign\b[^>]*>/, '')
    .replace(AFTER_ALIGNMENT, (next) => alignment + next);
}

export const showsOnSpaces = ({ key }: RunFormat) => /\b(?:u|d?strike|highlight|shd)=/.test(key);

/** With the hint to use the East Asian font, Word draws English quotation marks at full width. */
export const forEnglish = ({ xml }: RunFormat) => xml.replace(/ [\w.-]+:hint="eastAsia"/g, '');
