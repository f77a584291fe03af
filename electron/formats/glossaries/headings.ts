import type { ColumnRole } from '../../../shared/imports.ts';
import { languageOfTag } from '../base/language-tags.ts';
import { FORBIDDEN } from './usage.ts';

/** `text` is a side of the pair whose language only its cells can tell; `other` is a third language. */
export type Heading = ColumnRole | 'text' | 'other';

const SUFFIX =
  '(?:名[稱称詞词]?|[術术][語语]|[詞词][彙汇]?|[譯译][名文]|用[語语]|訳|表記|摘要| (?:term|text|name|translation|segment))?';
const naming = (names: string) => new RegExp(`^(?:${names})${SUFFIX}$`);

const HEADINGS: [Heading, RegExp][] = [
  [
    'zh',
    naming(
      '(?:[繁簡简正][體体]字?)?中[文國国][語语]?|[漢汉華华][語语]|大[陸陆]|[臺台][灣湾]|[繁簡简][體体中]|(?:simplified|traditional) chinese|chinese(?: (?:prc|taiwan|simplified|traditional|hong kong|singapore|macao)\\b.*)?|mandarin',
    ),
  ],
  ['ja', naming('日本?[文語语]|和文?|japanese')],
  ['en', naming('英[文語语訳譯译]|english(?: (?:united|us|uk)\\b.*)?')],
  [
    'text',
    naming(
      'preferred (?:term|translation)|use instead|正|正しい訳|正[確确][譯译][法名文]|推[薦荐奨](?:[譯译][法名文]|訳語?)|英訳語|source|target|src|tgt|term|translation|original|原[文語语]|[譯译訳][文語名]|[來来]源|源[語语][言]?|目[標标](?:[語语]言)?|[術术][語语]|用語|名[詞词]|[詞词][彙汇]|翻[譯译訳]',
    ),
  ],
  [
    'other',
    naming(
      'french|german|spanish|korean|russian|italian|portuguese|dutch|deutsch|français|[法德韓韩俄][文語语]|韓国語|(?:ドイツ|フランス)語',
    ),
  ],
  ['lang', /^(?:(?:source )?lang(?:uage)?|[語语]言|言語)$/],
  ['entry', /^(?:entry (?:number|id)|concept ?id|cid)$/],
  ['sourceUsage', /^(?:source|src) (?:term )?(?:usage|status)$/],
  [
    'targetUsage',
    /^(?:(?:english|target|tgt|term|usage|administrative|approval) )*(?:usage|status)$|^(?:term (?:info|type)|preferred|(?:[術术][語语]|使用|用語)?(?:狀態|状[态態])|ステータス|(?:使用)?可否)$/,
  ],
  ['partOfSpeech', /^(?:part ?of ?speech|(?:src |tgt )?pos|[詞词][性類类]|品詞)$/],
  ['definition', /^(?:(?:concept )?definition|description|定[義义]|[釋释][義义]|[說说説]明)$/],
  [
    'note',
    /^(?:notes?|comments?|remarks?|context|[備备][註注考]|[註注][釋释解記]?|メモ|コメント|(?:entry|concept|usage) note|(?:term )?example|読み方?|よみ|ふりがな|フリガナ|拼音)$/,
  ],
  [
    'domains',
    /^(?:(?:entry |concept )?(?:domains?|subject(?: field)?)|field|category|ipc|[領领]域|[學学]科|分[類类野]|[類类][別别])$/,
  ],
  ['dictionary', /^dictionary$/],
  ['raw', /^as written$/],
  ['author', /^(?:author|translator|(?:changed|created) by|作者|[譯译]者|作成者)$/],
  ['updatedAt', /^(?:changed|modified|updated|date|更新(?:日[期時]?|[時时][間间])|日[期付])$/],
  ['ignore', /^(?:id|no|#|number|index|(?:系[統统])?[編编序][號号]|番号)$/],
];
const THIRD_LANGUAGE_CODE = /^(?:de|fr|es|ko|ru|it|pt|nl|sv|pl|vi|th|ar|tr)(?:[ -][a-z]{2,4})?$/;
/** As memoQ writes it: German_Germany. */
const THIRD_LANGUAGE_WITH_REGION = /^(french|german|spanish|portuguese|dutch|italian)_(?!def$)\w+(?<!_def)$/;
const LONGEST_HEADING = 30;
const LANGUAGE_CODE = /^[a-z]{2,3}(?:[ -][a-z]{2,4}){0,2}$/;

/** What a cell would say of its column, if it were a heading. */
export function readHeading(cell: string): Heading | undefined {
  const name = cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(THIRD_LANGUAGE_WITH_REGION, '$1')
    .replace(/^#?(?:src|tgt|term):(?!pos)|:(?:zh|ja|en)[\w-]*$(?<!^#?(?:src|tgt|term):.*)/g, '')
    .replace(/:(?=.)/g, ' ')
    .replace(/\(.*\)|^#+(?=.)|[.:*]|(?<=\D)\d$/g, '')
    .replace(/[\s_]+/g, ' ')
    .trim();
  // memoQ has a definition for each language.
  if (name.endsWith(' def')) return languageOfTag(name) ? 'definition' : 'ignore';
  if (cell.length <= LONGEST_HEADING && FORBIDDEN.test(cell.replaceAll('_', ' '))) return 'forbidden';
  if (/^[誤误]$/.test(name)) return 'forbidden';
  if (THIRD_LANGUAGE_CODE.test(name)) return 'other';
  const known = HEADINGS.find(([, pattern]) => pattern.test(name))?.[0];
  if (!known && STATUS_WORD.test(name) && sideNamedIn(name)) return 'targetUsage';
  return known ?? (LANGUAGE_CODE.test(name) ? languageOfTag(name) : undefined);
}

const STATUS_WORD = /status|usage|forbidden|狀態|状[态態]|ステータス|(?:使用)?可否|(?:是否)?禁用|使用禁止/i;

/** The language in a heading such as 中文狀態 or "Status (Japanese)". A third language is `ignore`. */
export function sideNamedIn(heading: string): 'zh' | 'ja' | 'en' | 'ignore' | undefined {
  const rest = heading
    .normalize('NFKC')
    .replace(STATUS_WORD, '')
    .replace(/[()_:]|の|\bof\b/g, ' ');
  if (!STATUS_WORD.test(heading) || STATUS_WORD.test(rest)) return undefined;
  if (/^\s*(?:source|src|原[文語语])\s*$/i.test(rest)) return 'zh';
  const side = readHeading(rest);
  return side === 'other' ? 'ignore' : side === 'zh' || side === 'ja' || side === 'en' ? side : undefined;
}
