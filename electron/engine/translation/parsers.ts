import type { SourceLang } from '../../../shared/text.ts';
import type { Parser } from '../languages/common/parsing.ts';
import { parseJapanese } from '../languages/ja/parse/parser.ts';
import { parseChinese } from '../languages/zh/parse/parser.ts';

/** A language without one is drafted from its templates and terms alone. */
export const parsers: Partial<Record<SourceLang, Parser>> = { zh: parseChinese, ja: parseJapanese };
