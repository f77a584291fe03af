import type { Token } from '../../text/token.ts';
import type { WordForms } from '../common/word-forms.ts';

const AUXILIARIES =
  '(?:ら?れ|さ?せ|な(?:い|く|かっ|けれ)|[るたてでだずば]|い|お[りら]|ま[すし]|つつ|ながら)*';
/** What follows the part that never changes, and what the dictionary form may have there. */
const INFLECTIONS = Object.entries({
  'する|すれ|でき|さ(?=[れせ])|せ(?=ず)|し': ['する', ''],
  '[わい]': ['う'],
  '[かき]|い(?=[たて])|け(?=ば)': ['く'],
  '[がぎ]|い(?=[だで])|げ(?=ば)': ['ぐ'],
  '[さし]|せ(?=ば)': ['す', 'する'],
  'た(?=[なれせず])|ち|て(?=ば)': ['つ'],
  '[ばび]|べ(?=ば)': ['ぶ'],
  '[まみ]|め(?=ば)': ['む'],
  '[らり]|れ(?=ば)': ['る'],
  'え(?=ば)': ['う'],
  'っ(?=[たて])': ['る', 'う', 'つ'],
  'ん(?=[だで])': ['む', 'ぶ'],
  'く|かっ(?=た)|けれ(?=ば)': ['い'],
  '(?<=[えけげせぜてでねべめれいきじちびみり])': ['る'],
}).map(([ending, forms]) => ({ pattern: new RegExp(`(?:${ending})${AUXILIARIES}$`, 'y'), forms }));

function dictionaryForms(key: string): string[] {
  const stem = /^.*[\p{sc=Han}ァ-ー](?=[ぁ-ゖ]+$)/u.exec(key)?.[0];
  const forms: string[] = [];
  for (let at = stem?.length ?? Infinity; at <= key.length; at++)
    for (const { pattern, forms: endings } of INFLECTIONS) {
      pattern.lastIndex = at;
      if (pattern.test(key)) forms.push(...endings.map((ending) => key.slice(0, at) + ending));
    }
  // One kanji alone is another word: 対 is not 対する.
  return forms.filter((form) => form !== key && form.length > 1);
}

/** The kana that the first verb of a compound may leave out: 取付ける, 切欠き. */
const INNER_KANA = /(?<=\p{sc=Han})[いきぎしちびみりえけげめれ](?=\p{sc=Han})/gu;
const FIRST_VERBS = new Map(
  '取り 切り 引き 押し 組み 差し 巻き 打ち 書き 読み 突き 折り 割り 繰り 送り 吸い 吹き 貼り 張り 受け 立ち 持ち 絞り 埋め 締め 嵌め 呼び 払い 振り 掛け 抜き 吊り 盛り 焼き 入れ 繋ぎ 噛み 問い 積み 落ち'
    .split(' ')
    .map((stem) => [stem[0], stem]),
);

function spellings(key: string): string[] {
  const others = /[ァ-ー]$/.test(key)
    ? [
        key.length > 2
          ? key.replace(/(?<=[アカガサザタダナバパマヤラワャィリ])ー?$/, (mark) => (mark ? '' : 'ー'))
          : key,
        key.replace(/ヴァ/g, 'バ').replace(/ヴィ/g, 'ビ').replace(/ヴェ/g, 'ベ'),
        key.replace(/(?<=[ェエケセテネヘメレデベペ])イ/g, 'ー'),
        key.replace(/ウ([イエオ])/g, (_, vowel: string) => `ウ${'ィェォ'['イエオ'.indexOf(vowel)]}`),
        key.replaceAll('・', ''),
      ]
    : [
        key.replace(INNER_KANA, ''),
        key.replace(/^\p{sc=Han}(?=\p{sc=Han}[ぁ-ゖ]+$)/u, (kanji) => FIRST_VERBS.get(kanji) ?? kanji),
      ];
  return others.filter((other) => other !== key);
}

const ENDING = /^(?:ら?れる|さ?せる|ない|ぬ|た|だ|て|で|いる|おる|ます|ば)$/;
/** They are grammar, and no terms. */
const LIGHT_VERB = /^[ぁ-ゖ]{2,3}$/;

function verbsIn(tokens: readonly Token[]) {
  return tokens.flatMap(({ pos, lemma, start }, i) => {
    const noun =
      /^(?:する|できる)$/.test(lemma) && /^(?:noun|verb)$/.test(tokens[i - 1]?.pos) && tokens[i - 1];
    if (!noun && (pos !== 'verb' || LIGHT_VERB.test(lemma) || /^(?:noun|affix)$/.test(tokens[i + 1]?.pos)))
      return [];
    if (!noun && tokens[i + 1]?.lemma === 'する') return [];
    let last = i;
    while (tokens[last + 1]?.pos === 'function' && ENDING.test(tokens[last + 1].lemma)) last++;
    // The tagger cuts a word that it lacks into its kanji: 摺|動.
    const first =
      noun && noun.key.length === 1 && /^\p{sc=Han}$/u.test(tokens[i - 2]?.key ?? '') && tokens[i - 2];
    const key = noun ? `${first ? first.key : ''}${noun.key}する` : lemma;
    return [{ start: first ? first.start : noun ? noun.start : start, end: tokens[last].end, key }];
  });
}

export const wordForms: WordForms = { spellings, dictionaryForms, verbsIn };
