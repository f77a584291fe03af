import { asScript } from '../../../shared/typography/scripts.ts';
import { symbolAt } from '../../../shared/typography/symbol-font.ts';

// Word's SYMBOL and EQ fields store no result: what they draw is in their instruction. Before .docx, ruby was an EQ too.

const DEEPEST = 20;
const ENCLOSURE = /^[○◯□△◇]$/;

/** For one side of a fraction, or what is under a root. */
export const bracketed = (text: string) => (/^(?:[\d.]+|\p{L}|\(.*\))$/u.test(text) ? text : `(${text})`);

function drawn(switches: string, parts: string[], isRuby: boolean): string {
  const [first = '', second = ''] = parts;
  const kind = switches[1].toLowerCase();
  if (kind === 'o' && isRuby) return parts.at(-1)!;
  if (kind === 'o' && ENCLOSURE.test(first)) return `(${second})`;
  if (kind === 'f') return `${bracketed(first)}/${bracketed(second)}`;
  if (kind === 'r') return `${asScript('sup', parts.length > 1 ? first : '')}√${bracketed(parts.at(-1)!)}`;
  if (kind === 'b') return `(${first})`;
  if (kind === 'a' || kind === 'l') return parts.join(' ');
  if (kind === 'i') {
    const sign = /\\su/i.test(switches) ? '∑' : /\\pr/i.test(switches) ? '∏' : '∫';
    return sign + asScript('sub', first) + asScript('sup', second) + parts.slice(2).join('');
  }
  if (kind !== 's') return parts.join('');
  if (parts.length > 1) return asScript('sub', second) + asScript('sup', first);
  return /\\up/i.test(switches)
    ? asScript('sup', first)
    : /\\do/i.test(switches)
      ? asScript('sub', first)
      : first;
}

function equation(code: string, isRuby: boolean): string {
  const tokens = code.match(/(?:\\[a-z]+ ?-?\d* ?(?:\\[^a-z\s])?)+\(|\\?./gi) ?? [];
  let at = 0;
  function parts(depth: number): string[] {
    const found = [''];
    while (at < tokens.length) {
      const token = tokens[at++];
      if (depth > 0 && token === ')') break;
      const opens = depth < DEEPEST && token.endsWith('(') && token !== '\\(';
      if (depth > 0 && token === ',') found.push('');
      else if (!opens) found[found.length - 1] += token.replace(/^\\/, '');
      else {
        const inner = parts(depth + 1);
        const text =
          token === '('
            ? `(${inner.join()})`
            : drawn(
                token,
                inner.map((part) => part.trim()),
                isRuby,
              );
        found[found.length - 1] += text;
      }
    }
    return found;
  }
  return parts(0)[0].trim();
}

export const isRubyField = (code: string) => /^\s*EQ\b.*\\\* ?(?:jc\d|hps\d)/i.test(code);

/** What a field draws, on one line. Undefined for a field that stores its result. */
export function textOfField(code: string): string | undefined {
  const [, kind = '', rest = ''] = /^\s*(EQ|SYMBOL)\b(.*)/is.exec(code) ?? [];
  if (kind.toUpperCase() === 'EQ')
    return equation(rest.replace(/\\\* ?(?:"[^"]*"|[^\s\\]+)/g, ''), isRubyField(code));
  const number = Number(/^\s*(0x[\da-f]+|\d+)/i.exec(rest)?.[1]);
  if (!(number >= 0x20 && number <= 0xffff)) return undefined;
  const font = /\\f\s*"([^"]*)"/i.exec(rest)?.[1];
  if (/\\u\b/i.test(rest) || !font) return String.fromCharCode(number);
  return symbolAt(font, number.toString(16));
}
