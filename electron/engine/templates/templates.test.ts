import { describe, expect, test } from 'vitest';
import { english } from '../languages/en/index.ts';
import { languages } from '../languages/index.ts';
import { findFillers } from './fillers.ts';
import { fill, fitsFrom } from './fit.ts';
import { mineTemplates } from './mine.ts';
import { sourceKeyOf, targetKeyOf } from './pattern.ts';

// All text here is invented.

const { zh, ja } = languages;

describe('mining as Takahashi et al. do', () => {
  function mine(language, source, target) {
    const clauses = [
      { source: language.tokenize(source), target: english.tokenize(target), links: [], confidence: 1 },
    ];
    return mineTemplates(language, { id: 1, source, target, isTitle: false, clauses })
      .filter(({ kind }) => kind !== 'clause')
      .map((template) => [template.kind, template.source, template.target]);
  }

  test('a term with its sign and article is a slot, numbered in the English order', () => {
    expect(mine(zh, '底座（1）上设有灯罩（2）。', 'A shade (2) is disposed on the base (1).')).toEqual([
      ['sentence', '<$2>上设有<$1>', '<$1> is disposed on <$2>'],
    ]);
  });

  test('the phrase before the first comma is a template too', () => {
    expect(
      mine(ja, '図1を参照すると、基板10は平らである。', 'Referring to FIG. 1, the substrate 10 is flat.'),
    ).toContainEqual(['opening', '<$1>を参照すると', 'referring to <$1>']);
  });

  test('text that looks like a slot gives none', () => {
    expect(mine(zh, '底座（1）显示<$1>。', 'The base (1) shows <$1>.')).toEqual([]);
  });
});

test('script, slot numbers and articles make no two templates differ', () => {
  expect(sourceKeyOf(zh, '<$2>設於<$1>，')).toBe(sourceKeyOf(zh, '<$1>设于<$2>'));
  const key = targetKeyOf({ source: '<$1>设于<$2>', target: '<$1> is on <$2>' });
  expect(targetKeyOf({ source: '<$2>设于<$1>', target: 'The <$2> is on a <$1>' })).toBe(key);
  expect(targetKeyOf({ source: '<$2>设于<$1>', target: '<$1> is on <$2>' })).not.toBe(key);
});

describe('fitting and filling', () => {
  const NAMES = { 底座: 'base', 灯罩: 'shade', 电极: 'electrode' };
  const template = {
    source: '<$1>设置于<$2>',
    target: '<$1> is disposed on <$2>',
    uses: 3,
    trusted: true,
    definiteness: [-1, 1],
  };
  const key = sourceKeyOf(zh, template.source);
  const store = {
    continues: (prefix) => key.startsWith(prefix),
    withKey: (wanted) => (wanted === key ? [template] : []),
  };

  test.each([
    ['电极（3）设置于底座（1）', 'an electrode (3) is disposed on the base (1)'],
    ['所述灯罩设置于一底座', 'the shade is disposed on a base'],
    ['多个电极设置于底座', 'a plurality of electrodes are disposed on the base'],
    ['弹簧设置于底座', 'a «弹簧» is disposed on the base'],
    ['电极远离底座', undefined],
  ])('%s', (source, expected) => {
    const tokens = zh.tokenize(source);
    const [fit] = fitsFrom(
      { tokens, fillers: findFillers(zh, tokens), store, endsAt: (at) => at === tokens.length },
      0,
    );
    const wording = { translate: (name) => NAMES[name], isKnown: () => false };
    expect(fit && fill(fit, wording).target).toBe(expected);
  });
});
