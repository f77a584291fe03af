// In the Symbol font an "m" is a μ. Word stores its characters as they are typed, or moved up to U+F020 and on.

const LOW = ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼';
const HIGH =
  '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪\uf0f0〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭';

const BULLETS = /[\uf06c\uf06e\uf075\uf076\uf0a7\uf0b2\uf0d8\uf0fc]/;

export const isSymbolFont = (font = '') => /^Symbol(?: ?MT)?$/i.test(font);

/** The characters that the Symbol font draws for this text. */
export const fromSymbolFont = (text: string) =>
  text.replace(/[ -~\u00a1-\u00fe\uf020-\uf0fe]/g, (character) => {
    const code = character.charCodeAt(0) & 0xff;
    return LOW[code - 0x20] ?? HIGH[code - 0xa0] ?? character;
  });

/** The character of Word's `sym` element, if its font is Symbol. */
export const symbolAt = (font: string | undefined, hex = '') =>
  isSymbolFont(font) && /^(?:f0|00)?[2-9a-f][\da-f]$/i.test(hex)
    ? fromSymbolFont(String.fromCharCode(0xf000 | parseInt(hex, 16)))
    : undefined;

/** PDFs and copied text keep Word's codes, but not their font. One that stands alone at a line's start is a bullet, mostly Wingdings'. */
export const withSymbolsDrawn = (text: string) =>
  text.replace(/^[ \t]*[\uf020-\uf0fe](?![\w\uf020-\uf0fe])|[\uf020-\uf0fe]/gm, (found, at: number) =>
    (found.length > 1 || at === 0 || text[at - 1] === '\n') && BULLETS.test(found)
      ? '•'
      : fromSymbolFont(found),
  );

/** Of a translation tool's code, which says what it stands for in Word's, RTF's or HTML's words. */
export const namesSymbolFont = (native: string) => /(?:font|face|ascii|name)[\w-]*\W+Symbol\b/i.test(native);

/** The character that such a code draws by itself. */
export function textOfNative(native: string): string | undefined {
  if (/(?:non?[-_ ]?break(?:ing)?|\bnb)[-_ ]?hyphen|(?:^| )\\_(?: |$)/i.test(native)) return '\u2011';
  return namesSymbolFont(native)
    ? symbolAt('Symbol', /char\w*\W+([\da-f]{4})\b/i.exec(native)?.[1])
    : undefined;
}
