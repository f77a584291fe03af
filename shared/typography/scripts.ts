// Subscripts and superscripts as characters, so that 10³ never becomes 103 where formatting is lost.

export type Script = 'sub' | 'sup';

const PLAIN = '0123456789+-=()';
const CHARACTERS = { sub: '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎', sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾' };
const SIGNS = { sub: '_', sup: '^' };
/** These mean the same on the line. */
const RAISED_ANYWAY = /^(?:[®™©°′″'’*†‡]+|st|nd|rd|th)$/;
const ON_THE_LINE = /^[,.;:，。、；：]+$/;

/** A stretch of text that `asScript` wrote, or that was typed like it. */
export const SCRIPT_RUN = new RegExp(`[${CHARACTERS.sub}]+|[${CHARACTERS.sup}]+|[_^]\\{[^{}⟦⟧\\n]+\\}`, 'g');

/** In Unicode's own small characters. Undefined where it lacks one of them. */
export function inScript(script: Script, text: string): string | undefined {
  const characters = [...text.normalize('NFKC').replace(/[‐‑‒–−]/g, '-')].map(
    (character) => CHARACTERS[script][PLAIN.indexOf(character)],
  );
  return characters.every(Boolean) ? characters.join('') : undefined;
}

/** Lowered or raised text as plain text: H₂O, 10⁻³ or, where Unicode has no such characters, d_{max}. */
export const asScript = (script: Script, text: string) =>
  text.replace(/\S(?:.*\S)?/g, (core) =>
    ON_THE_LINE.test(core) || (script === 'sup' && RAISED_ANYWAY.test(core))
      ? core
      : (inScript(script, core) ?? `${SIGNS[script]}{${core}}`),
  );

/** What a match of `SCRIPT_RUN` is in a format that can lower and raise text. */
export function readScript(run: string): { script: Script; text: string } {
  const script = run[0] === SIGNS.sub || CHARACTERS.sub.includes(run[0]) ? 'sub' : 'sup';
  const plain = (character: string) => PLAIN[CHARACTERS[script].indexOf(character)];
  return { script, text: run.endsWith('}') ? run.slice(2, -1) : [...run].map(plain).join('') };
}

/** The reverse of `asScript`, for a whole text. */
export const splitScripts = (text: string): { script?: Script; text: string }[] =>
  text
    .split(new RegExp(`(${SCRIPT_RUN.source})`))
    .map((part, i) => (i % 2 ? readScript(part) : { text: part }))
    .filter((part) => part.text);
