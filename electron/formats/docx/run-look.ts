import { isShiftedNumber } from '../documents/runs.ts';
import type { Script } from '../../../shared/typography/scripts.ts';
import { isSymbolFont } from '../../../shared/typography/symbol-font.ts';
import { attributeOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { childAt, inherited, isOn, type Styles, valueAt } from './styles.ts';

/** Those properties of a run, its own or its styles', that change what its text says. */
export interface RunLook {
  isHidden: boolean;
  script?: Script;
  /** Whether the Symbol font draws all its Latin letters, or only the characters that are kept for symbols. */
  symbols?: 'all' | 'private';
  /** The properties that made it so, which its text no longer needs. */
  spent: string[];
}

/** What the runs of one paragraph are read against. */
export interface Surroundings {
  styles: Styles;
  paragraphStyles: XmlElement[];
  /** Of the paragraph's largest text, in half points. */
  size: number;
}

/** Some people and converters make a script of smaller type that is shifted by some half points. */
const LEAST_SHIFT = 2;
const SMALLER = 0.9;

export function surroundingsOf(paragraph: XmlElement, styles: Styles, usualSize: number): Surroundings {
  const paragraphStyles = styles(valueAt(paragraph, 'pPr', 'pStyle'));
  const size = descendantsOf(paragraph, 'r')
    .filter((run) => childAt(run, 't'))
    .map((run) => Number(valueAt(inherited([run, ...paragraphStyles], 'rPr', 'sz')) ?? usualSize))
    .reduce((a, b) => Math.max(a, b), 0);
  return { styles, paragraphStyles, size };
}

export function lookOf(run: XmlElement, { styles, paragraphStyles, size }: Surroundings): RunLook {
  const ofRun = styles(valueAt(run, 'rPr', 'rStyle'));
  const holders = [run, ...ofRun, ...paragraphStyles];
  const property = (name: string) => inherited(holders, 'rPr', name);
  const shift = Number(valueAt(property('position')));
  const isShifted =
    (Math.abs(shift) >= LEAST_SHIFT && Number(valueAt(property('sz'))) < size * SMALLER) ||
    isShiftedNumber(textOf(run), shift);
  const aligned = /^(sub|sup)/.exec(valueAt(property('vertAlign')) ?? '')?.[1] as Script | undefined;
  const script = aligned ?? (isShifted ? (shift > 0 ? 'sup' : 'sub') : undefined);
  const fonts = property('rFonts');
  const symbols =
    fonts && Object.values(fonts.attributes).some((font) => isSymbolFont(font))
      ? isSymbolFont(attributeOf(fonts, 'ascii'))
        ? 'all'
        : 'private'
      : undefined;
  const spent = [...(script ? ['vertAlign', 'position', 'sz', 'szCs'] : []), ...(symbols ? ['rFonts'] : [])];
  if (spent.some((name) => inherited(ofRun, 'rPr', name))) spent.push('rStyle');
  return { isHidden: isOn(property('vanish')), script, symbols, spent };
}
