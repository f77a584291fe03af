import { describe, expect, it } from 'vitest';
import { languages } from '../languages/index.ts';
import { compileVocabulary } from './compile.ts';
import { readSentences } from './read.ts';
import { openVocabulary } from './vocabulary.ts';

const rows = (...lines) => lines.map((line) => line.replaceAll('→', '\t')).join('\n');

const compiled = compileVocabulary({
  verbs: rows(
    '# Verbs',
    'v→连接→連接|連結→接続→connect→connection→connecting|connection→t state with=to at=on_to',
  ),
  mechanics: rows('n→基板→=→基板→base plate', 'n→~资料→-→資料→document'),
  electronics: rows('n→基板→=→基板→substrate'),
  computing: rows(
    'm→数据→資料|數據→データ→data',
    'n→程序→程式→プログラム→program',
    'n→过程→程序→-→procedure',
  ),
});
const [zh, ja] = [openVocabulary(compiled, 'zh'), openVocabulary(compiled, 'ja')];
const first = (word, setting) => zh.senses(languages.zh.key(word), setting)[0].english[0];

describe('the vocabulary', () => {
  it('gives a concept by any of its forms', () => {
    const verb = {
      pos: 'verb',
      field: 'verbs',
      english: ['connect'],
      noun: ['connection'],
      modifier: ['connecting', 'connection'],
      frame: { transitive: true, intransitive: false, state: true, with: 'to', at: 'on to' },
    };
    expect(zh.senses('连结')).toMatchObject([verb]);
    expect(ja.senses('接続')).toMatchObject([verb]);
    expect(ja.senses('连接')).toEqual([]);
    expect(['数', '数据', '据', '数据库'].map(zh.startsKey)).toEqual([true, true, false, false]);
  });

  it('chooses between senses by script, field and rarity', () => {
    expect(first('程序', { script: 'zh-Hans' })).toBe('program');
    expect(first('程序', { script: 'zh-Hant' })).toBe('procedure');
    expect(first('基板', { fields: ['electronics'] })).toBe('substrate');
    expect(first('基板', { fields: ['mechanics'] })).toBe('base plate');
    expect(first('資料', {})).toBe('data');
  });

  it.each([
    ['n→板→=→板', 'The line has 4 columns, where 5–8 are expected.'],
    ['v→连接→=→接続→connect', 'The line has 5 columns, where 8 are expected.'],
    ['n→板|→=→板→plate', 'Column 2 has an empty word or a stray space.'],
    ['q→板→=→板→plate', 'Column 1 cannot be “q”.'],
    ['n→-→=→板→plate', 'Column 3 cannot be “=”.'],
    ['n→板→=→板→板', 'Column 5 cannot be “板”.'],
    ['v→转→=→回る→turn→-→-→i on=to', 'Column 8 cannot be “i on=to”.'],
  ])('refuses %s by file and line', (line, cause) => {
    expect(() => compileVocabulary({ optics: rows('# Optics', '', line) })).toThrow(
      `optics.tsv, line 3: ${cause}`,
    );
  });

  it('refuses a sentence that lacks a language', () => {
    expect(() => readSentences('sentences.tsv', rows('板。→板。→A plate.'))).toThrow('sentences.tsv, line 1');
  });
});
