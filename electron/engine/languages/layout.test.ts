import { expect, test } from 'vitest';
import { english } from './en/index.ts';
import { languages } from './index.ts';
import { isLabel, OPENING_PARAGRAPH_NUMBER, PARAGRAPH_NUMBER } from './labels.ts';

const { zh, ja } = languages;

test.each([
  ['zh', '【發明摘要】', 'abstract'],
  ['zh', '【中文】', 'abstract'],
  ['zh', '权 利 要 求 书', 'claims'],
  ['zh', '【符號說明】', 'signs'],
  ['zh', '实用新型内容', 'summary'],
  ['ja', '【書類名】要約書', 'abstract'],
  ['ja', '【実用新案登録請求の範囲】', 'claims'],
  ['ja', '【発明を実施するための形態】', 'embodiments'],
] as const)('the aligner and the checks both read the %s heading %s', (lang, text, section) => {
  const { headings } = languages[lang];
  const key = languages[lang].key(text);
  expect(headings.sectionOf(key)).toBe(section);
  expect(headings.opening(key)).toEqual({ section, length: key.length });
});

test('a heading may open a text, but a sentence that starts with its words has none', () => {
  expect(zh.headings.opening('摘要:一种灯具。')).toEqual({ section: 'abstract', length: 3 });
  expect(zh.headings.sectionOf('摘要:一种灯具。')).toBeUndefined();
  expect(zh.headings.opening('背景技术中的灯具较重。')).toBeUndefined();
  expect(ja.headings.opening('【選択図】図1')?.section).toBe('other');
  expect(english.headings.sectionOf('what is claimed is:')).toBe('claims');
});

test.each(['【0012】', '【００１２】', '[0012]', '[ 0012 ]', '〔0012〕'])(
  '%s numbers a paragraph',
  (text) => {
    expect(text).toMatch(PARAGRAPH_NUMBER);
    expect(text).toMatch(OPENING_PARAGRAPH_NUMBER);
  },
);

test.each(['【請求項１】', '【权利要求2】', '[Claim 3]'])('%s is a label', (text) => {
  expect(isLabel(text)).toBe(true);
});

test.each([
  ['zh', '如申請專利範圍第1項至第3項所述', '1项至第3'],
  ['zh', '根据权利要求1或者2所述', '1或者2'],
  ['ja', '請求項１から３又は請求項５に記載の', '1から3又は請求項5'],
] as const)('a claim in %s refers to others: %s', (lang, text, list) => {
  const language = languages[lang];
  expect(language.claims.reference.exec(language.key(text))?.[1]).toBe(list);
});
