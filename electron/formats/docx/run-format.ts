import { attributeOf, childrenOf, localName, type XmlElement } from '../xml/element.ts';
import { serialize } from '../xml/write.ts';

/** The properties of a run of text. */
export interface RunFormat {
  /** The same for runs that differ only in font or proofing marks. */
  key: string;
  /** Its `rPr` element, or nothing. */
  xml: string;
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

export function formatOf(run: XmlElement): RunFormat {
  const [properties] = childrenOf(run, 'rPr');
  if (!properties) return { key: '', xml: '' };
  return { key: childrenOf(properties).flatMap(describe).sort().join(' '), xml: serialize(properties) };
}

/** Never what a paragraph's English takes by default, however much of the source has it. */
export const isSpecial = ({ key }: RunFormat) => /vertAlign=|symbols=|vanish=(?!0)/.test(key);

export const scriptOf = ({ key }: RunFormat) => /vertAlign=(\w+)/.exec(key)?.[1];

export const showsOnSpaces = ({ key }: RunFormat) => /\b(?:u|d?strike|highlight|shd)=/.test(key);

/** With the hint to use the East Asian font, Word draws English quotation marks at full width. */
export const forEnglish = ({ xml }: RunFormat) => xml.replace(/ [\w.-]+:hint="eastAsia"/g, '');
