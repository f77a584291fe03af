import { hasCjk } from '../../engine/text/scripts.ts';
import { splitOutsideBrackets } from './notation-readings.ts';
import type { TermCell } from './notation.ts';
import { isBan } from './usage.ts';

const REMARK = /\s*[(（[【{]([^()（）[\]【】{}]*)[)）\]】}]$/;
const NAMES_BANNED =
  /^(?:not:|(?:do not use|don['’]t use|never|avoid|forbidden|ng)\b:?|(?:禁用|勿用|使用禁止)[:：]?|[×✗])\s*["“「]?([^"“”「」]+)/i;
/** In "× 10 lens" and "X-ray" it is part of the name. */
const CROSS = /^[×✗]\s*(?=\p{L}{2})/u;

function apart(cell: TermCell): TermCell[] {
  const banned = (text: string) => ({ ...cell, text, status: 'forbidden', isList: true });
  if (CROSS.test(cell.text)) return [banned(cell.text.replace(CROSS, ''))];
  const remark = REMARK.exec(cell.text);
  const text = cell.text.slice(0, remark?.index);
  if (!remark || !text) return [cell];
  if (isBan(remark[1])) return [banned(text)];
  const other = NAMES_BANNED.exec(remark[1])?.[1];
  return other && hasCjk(other) === hasCjk(text) && !/^(?:in|for|as|with|when|if)\b/i.test(other)
    ? [{ ...cell, text }, banned(other)]
    : [cell];
}

/** A cell may forbid a term itself: `coil (forbidden)`, `gear (not: cog)`, `nut; ×cap`. */
export function withBansApart(cell: TermCell): TermCell[] {
  if (!/[×✗)）\]】}]/.test(cell.text)) return [cell];
  const parts = splitOutsideBrackets(cell.text, /[;；\n]/g).flatMap((text) =>
    apart({ ...cell, text: text.trim() }),
  );
  return parts.some(({ status }) => status !== cell.status) ? parts : [cell];
}
