import { asScript } from '../../../shared/typography/scripts.ts';

const POWER_OF_TEN = /[×✕x*] ?10$/;
const TAKES_NEGATIVE = /(?<![\d.])10$|(?<![A-Za-z])[cμ]?[msKg]$/;

/** Text copied from a PDF often has an exponent on a line of its own. Where it can be nothing else, it is raised again. */
export function withLooseScripts(lines: readonly string[]): string[] {
  const done: string[] = [];
  for (const line of lines) {
    const [isNumber, minus] = /^([-−‑–])?\d{1,2}$/.exec(line.normalize('NFKC')) ?? [];
    const last = done.at(-1)?.slice(-8).normalize('NFKC') ?? '';
    if (isNumber && (minus ? TAKES_NEGATIVE : POWER_OF_TEN).test(last))
      done[done.length - 1] += asScript('sup', line);
    else done.push(line);
  }
  return done;
}
