// In the Symbol font an "m" is a μ. Word stores its characters as they are typed, or moved up to U+F020 and on.

const LOW = ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼';
const HIGH =
  '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪\uf0f0〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭';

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
