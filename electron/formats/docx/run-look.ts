import type { Script } from '../documents/scripts.ts';
import { isSymbolFont } from '../documents/symbol-font.ts';
import { attributeOf, type XmlElement } from '../xml/element.ts';
import { inherited, isOn, type Styles, valueAt } from './styles.ts';

/** Those properties of a run, its own or its styles', that change what its text says. */
export interface RunLook {
  isHidden: boolean;
  script?: Script;
  /** Whether the Symbol font draws all its Latin letters, or only the characters that are kept for symbols. */
  symbols?: 'all' | 'private';
  /** The properties that made it so, which its text no longer needs. */
  spent: string[];
}

/** In half points. Some writers raise small type by hand. */
const LEAST_SHIFT = 3;
const LARGEST_SHIFTED = 16;

export function lookOf(run: XmlElement, styles: Styles, paragraphStyle?: string): RunLook {
  const ofRun = styles(valueAt(run, 'rPr', 'rStyle'));
  const holders = [run, ...ofRun, ...styles(paragraphStyle)];
  const property = (name: string) => inherited(holders, 'rPr', name);
  const shift = Number(valueAt(property('position')));
  const isShifted = Math.abs(shift) >= LEAST_SHIFT && Number(valueAt(property('sz'))) <= LARGEST_SHIFTED;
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
