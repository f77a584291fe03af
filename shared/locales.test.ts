import { expect, it } from 'vitest';
import { localeFor, translate } from './locales.ts';
import { inputError, msg } from './message.ts';

it('follows the first system language that Duiyi speaks', () => {
  const systems = [
    ['zh-TW'],
    ['zh-HK'],
    ['zh-CN'],
    ['zh'],
    ['fr', 'ja-JP'],
    ['fr'],
    ['zh_TW.UTF-8'],
    ['en-US@posix'],
  ];
  expect(systems.map(localeFor)).toEqual([
    'zh-Hant',
    'zh-Hant',
    'zh-Hans',
    'zh-Hans',
    'ja',
    'en',
    'zh-Hant',
    'en',
  ]);
});

it('translates a message with the messages inside it', () => {
  const catalogue = { '{file}: {cause}': ['{file}：{cause}'], empty: ['空的'] };
  const { reason } = inputError('<a>{b}.txt', undefined, msg('empty'));
  expect(['zh-Hant', 'en'].map((locale) => translate(catalogue, locale, reason))).toEqual([
    '<a>{b}.txt：空的',
    '<a>{b}.txt: empty',
  ]);
});
