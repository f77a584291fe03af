import { describe, expect, it } from 'vitest';
import { testWorkspace } from '../../testing.ts';
import { findTerms } from './find-terms.ts';
import { suggestTerm } from './suggest.ts';
import { decide } from './testing.ts';

// All text is invented.

const first = (db, term) => suggestTerm(db, { lang: 'ja' }, term).at(0)?.target;
const namesIn = (db, text) => findTerms(db, { lang: 'ja' }, text).map(({ source }) => source);

describe('Japanese terms in an empty workspace', () => {
  it.each([
    ['トロンボーン', 'trombone'],
    ['ペリカンシャフト', 'pelican shaft'],
    ['キャラメルクッキー', 'caramel cookie'],
    ['ブロモベンゼン', 'bromobenzene'],
    ['ハーモニカ保持部材', 'harmonica holding member'],
  ])('reads %s by sound', (term, english) => {
    expect(first(testWorkspace(), term)).toBe(english);
  });

  it('forces no English on a Japanese word in katakana', () => {
    expect(first(testWorkspace(), 'ツクツクボウシ')).toBeUndefined();
  });

  it.each(['噛み込まれた', '噛み込んで', '噛み込まない', '噛込む', '噛み込ませる', '噛み込めば'])(
    'finds the user’s verb in %s',
    (form) => {
      const db = testWorkspace();
      decide(db, '噛み込む', 'jam', 'approved', 'ja');
      expect(first(db, form)).toBe('jam');
    },
  );

  it('names the verbs of a sentence in their dictionary form', () => {
    const db = testWorkspace();
    decide(db, '研磨する', 'lap', 'approved', 'ja');
    const text = '基板に設けられた電極は研磨されない。';
    const terms = findTerms(db, { lang: 'ja' }, text);
    expect(terms.map(({ source }) => source)).toEqual(['基板', '設ける', '電極', '研磨する']);
    expect(terms.map(({ start, end }) => text.slice(start, end))).toContain('設けられた');
    expect(terms[3].options[0].target).toBe('lap');
  });

  it('finds the user’s term with or without a last long vowel', () => {
    const db = testWorkspace();
    decide(db, 'センサー', 'pickup', 'approved', 'ja');
    expect(first(db, '温度センサ')).toBe('temperature pickup');
  });

  it.each([
    ['遠隔のサーバと板状の部材', ['遠隔のサーバ', '板状の部材']],
    ['回転軸の端部', ['回転軸', '端部']],
    ['3本ボルトと複数枚基板', ['ボルト', '基板']],
    ['可撓性カバーを', ['可撓性カバー']],
    ['第1の可撓性アーム部', ['第1の可撓性アーム部']],
    ['撥水性コーティング層', ['撥水性コーティング層']],
    ['巻き取りローラが', ['巻き取りローラ']],
    ['貼付け面に', ['貼付け面']],
    ['4箇所の穴', ['穴']],
    ['樹脂100質量部', ['樹脂']],
    ['4次元配列', ['4次元配列']],
    ['非磁性材料及び各電極又は基板', ['非磁性材料', '電極', '基板']],
  ])('finds whole names in %s', (text, names) => {
    expect(namesIn(testWorkspace(), text)).toEqual(names);
  });

  it.each([
    ['手紙', 'letter'],
    ['請求項', 'claim'],
    ['装置', 'device'],
    ['遠隔のサーバ', 'remote server'],
    ['樹脂製のホルダ', 'resin-made holder'],
    ['鍔付きブッシュ', 'flange-equipped bushing'],
    ['入力部', 'input unit'],
    ['入力部材', 'input member'],
  ])('gives %s its Japanese meaning', (term, english) => {
    expect(first(testWorkspace(), term)).toBe(english);
  });
});
