// How a patent is printed in each language: the headings and numbers that the XML leaves to a style sheet.

export interface Form {
  /** By ST.36's name for the section. */
  headings: ReadonlyMap<string, string>;
  paragraph: (number: string) => string;
  claim: (number: string) => string;
  /** What numbered figures, formulas, tables and citations are called, where the form labels them. */
  labels?: ReadonlyMap<string, (number: string) => string>;
}

export type FormName = 'zh-Hant' | 'zh-Hans' | 'ja' | 'en';

/** Each of a section's names, with its heading in Traditional and Simplified Chinese, Japanese and English. */
const HEADINGS: [string, ...(string | undefined)[]][] = [
  ['abstract', '摘要', '摘要', '要約', 'Abstract'],
  ['technical-field', '技術領域', '技术领域', '技術分野', 'Technical Field'],
  ['background-art', '先前技術', '背景技术', '背景技術', 'Background Art'],
  ['citation-list', undefined, undefined, '先行技術文献', 'Citation List'],
  ['patent-literature', undefined, undefined, '特許文献', 'Patent Literature'],
  ['non-patent-literature', undefined, undefined, '非特許文献', 'Non Patent Literature'],
  ['summary-of-invention', '發明內容', '发明内容', '発明の概要', 'Summary of Invention'],
  ['disclosure', '發明內容', '发明内容', '発明の開示', 'Disclosure of Invention'],
  ['tech-problem', undefined, '技术问题', '発明が解決しようとする課題', 'Technical Problem'],
  ['tech-solution', undefined, '技术方案', '課題を解決するための手段', 'Solution to Problem'],
  ['advantageous-effects', undefined, '有益效果', '発明の効果', 'Advantageous Effects of Invention'],
  [
    'description-of-drawings',
    '圖式簡單說明',
    '附图说明',
    '図面の簡単な説明',
    'Brief Description of Drawings',
  ],
  [
    'description-of-embodiments',
    '實施方式',
    '具体实施方式',
    '発明を実施するための形態',
    'Description of Embodiments',
  ],
  [
    'best-mode',
    '實施方式',
    '具体实施方式',
    '発明を実施するための最良の形態',
    'Best Mode for Carrying out the Invention',
  ],
  ['mode-for-invention', '實施方式', '具体实施方式', '実施例', 'Mode for the Invention'],
  ['embodiments-example embodiment-example', '實施例', '实施例', '実施例', 'Examples'],
  ['industrial-applicability', '產業利用性', '工业实用性', '産業上の利用可能性', 'Industrial Applicability'],
  ['reference-signs-list', '符號說明', '附图标记说明', '符号の説明', 'Reference Signs List'],
  [
    'reference-to-deposited-biological-material',
    '生物材料寄存',
    '生物材料保藏',
    '受託番号',
    'Reference to Deposited Biological Material',
  ],
  ['sequence-list-text', '序列表', '序列表', '配列表フリーテキスト', 'Sequence Listing Free Text'],
  ['claims', '申請專利範圍', '权利要求书', '特許請求の範囲', 'Claims'],
];

const headingsAt = (column: number, write = (heading: string) => heading) =>
  new Map(
    HEADINGS.flatMap(([names, ...headings]) => {
      const heading = headings[column];
      return heading ? names.split(' ').map((name) => [name, write(heading)] as const) : [];
    }),
  );

const bracketed = (text: string) => `【${text}】`;
const wide = (text: string) =>
  text.replace(/[!-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0));
const japaneseLabel = (word: string) => (number: string) => bracketed(word + wide(number));
const WESTERN = { paragraph: (number: string) => `[${number}] `, claim: (number: string) => `${number}. ` };
const JAPANESE_LABELS = {
  figref: '図',
  chemistry: '化',
  maths: '数',
  math: '数',
  tables: '表',
  table: '表',
  patcit: '特許文献',
  nplcit: '非特許文献',
};

export const FORMS: Record<FormName, Form> = {
  'zh-Hant': { ...WESTERN, headings: headingsAt(0, bracketed), paragraph: bracketed },
  'zh-Hans': { ...WESTERN, headings: headingsAt(1) },
  ja: {
    headings: headingsAt(2, bracketed),
    paragraph: japaneseLabel(''),
    claim: japaneseLabel('請求項'),
    labels: new Map(Object.entries(JAPANESE_LABELS).map(([name, word]) => [name, japaneseLabel(word)])),
  },
  en: { ...WESTERN, headings: headingsAt(3) },
};
