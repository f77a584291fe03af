import { describe, expect, test } from 'vitest';
import { textAt } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { pasteDocument, updateDocument } from '../../data/documents/documents.ts';
import { addDictionary, listDictionaries, markGeneral } from '../../data/lexicon/dictionaries.ts';
import { addEntry } from '../../data/lexicon/entries.ts';
import { aboutText } from '../../data/lexicon/term-context.ts';
import { starterSentences } from '../../data/vocabulary/starter-files.ts';
import { switchStarter } from '../../data/vocabulary/starter-switch.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { exportRecords } from '../../tasks/exports/exports.ts';
import { write } from '../../store/write.ts';
import { listStarter, rejectStarterEnglish } from '../../tasks/starter/starter-entries.ts';
import { importPatents, testWorkspace } from '../../testing.ts';
import { complete } from '../completion/complete.ts';
import { findMatches } from '../matches/matches.ts';
import { findTerms, storedTermsIn } from './find-terms.ts';
import { openSuggester, suggestTerm } from './suggest.ts';
import { decide } from './testing.ts';

const ZH = { lang: 'zh' };
const first = (db, source, context = ZH) => suggestTerm(db, context, source).at(0);
const targets = (db, source, context = ZH) => suggestTerm(db, context, source).map(({ target }) => target);
const termsIn = (db, source) =>
  findTerms(db, aboutText(ZH, source), source).map((term) => `${term.source}=${term.options[0]?.target}`);
const inDocument = (db, text) => ({ lang: 'zh', documentId: pasteDocument(db, { text }) });

function addGlossary(db, name, pairs, domains = []) {
  return write(db, () => {
    const id = addDictionary(db, name);
    for (const [source, target] of pairs) {
      const terms = [
        { lang: 'zh', text: source, usage: 'preferred' },
        { lang: 'en', text: target, usage: 'preferred' },
      ];
      addEntry(db, { terms, domains }, id);
    }
    return id;
  });
}

/** Invented patents that all give a part one name. */
const teach = (db, source, target) =>
  importPatents(
    db,
    [2, 3, 4, 5, 6, 7].map((n) => ({
      source: `${source}(${n})设置于底座(1)上。所述底座(1)与${source}(${n})固定连接。`,
      target: `The ${target} (${n}) is disposed on the base (1). The base (1) is fixedly connected to the ${target} (${n}).`,
    })),
  );

describe('an empty workspace', () => {
  test.each([
    ['zh', '資料', 'data'],
    ['zh', '儲存', 'storage'],
    ['zh', '控制器', 'controller'],
    ['zh', '连杆', 'connecting rod'],
    ['zh', '記憶體控制器', 'memory controller'],
    ['zh', '定子组件和转子组件', 'stator assembly and rotor assembly'],
    ['zh', '螺栓或铆钉', 'bolt or rivet'],
    ['zh', '定位凸块', 'positioning protrusion'],
    ['zh', '弹簧连接', 'spring connection'],
    ['zh', '扫描器', 'scanner'],
    ['zh', '二苯基醚', 'diphenyl ether'],
    ['zh', '炎症性疾病', 'inflammatory disease'],
    ['zh', '抓瓶机构', 'bottle grabbing mechanism'],
    ['ja', '請求項', 'claim'],
    ['ja', '装置', 'device'],
    ['ja', '通信', 'communication'],
  ])('gives the patent meaning of %s %s', (lang, source, target) => {
    expect(first(testWorkspace(), source, { lang }).target).toBe(target);
  });

  test('chooses a sense by the script and the field of the document', () => {
    const db = testWorkspace();
    expect(first(db, '程序', inDocument(db, '该处理器执行该程序。')).target).toBe('program');
    expect(first(db, '程序', inDocument(db, '該處理器執行該程序。')).target).toBe('procedure');
    const medical = inDocument(db, '所述导管将药物送入患者的血管，以治疗肿瘤。');
    expect(first(db, '导管', medical).target).toBe('catheter');
    updateDocument(db, { documentId: medical.documentId, domain: 'F16L' });
    expect(first(db, '导管', medical).target).toBe('conduit');
  });

  test('completes from it, and never matches its sentences', () => {
    const db = testWorkspace();
    const request = { ...ZH, source: '所述弹簧固定在壳体上。', typed: 'The spring is f' };
    expect(complete(db, request)).toMatch(/^ixed/);
    const matches = findMatches(db, { ...ZH, source: starterSentences()[0]['zh-Hans'] });
    expect(matches.filter(({ kind }) => kind !== 'assembled' && kind !== 'template')).toEqual([]);
  });
});

describe('the starter vocabulary', () => {
  test('lies beneath glossaries and the memory, and above a general dictionary', async () => {
    const db = testWorkspace();
    expect(first(db, '壳体')).toMatchObject({ target: 'housing', origin: 'starter' });
    const id = addGlossary(db, 'Words', [['壳体', 'husk']]);
    expect(first(db, '壳体')).toMatchObject({ target: 'husk', origin: 'glossary' });
    markGeneral(db, id, true);
    expect(listDictionaries(db).dictionaries.at(-1).general).toBe(true);
    expect(first(db, '壳体').target).toBe('housing');
    expect(suggestTerm(db, ZH, '壳体')).toContainEqual({
      target: 'husk',
      origin: 'dictionary',
      dictionary: 'Words',
      frequency: 0,
    });
    await teach(db, '壳体', 'enclosure');
    expect(first(db, '壳体')).toMatchObject({ target: 'enclosure', origin: 'learned' });
  });

  test('is browsed in any language, and rejected in all as one step', () => {
    const db = testWorkspace();
    const browse = (search) => listStarter(db, { search, offset: 0, limit: 1 }).entries[0];
    const { id, forms } = browse('連桿');
    expect(forms['zh-Hant']).toContain('連桿');
    const step = rejectStarterEnglish(db, id, 'connecting rod');
    expect(browse('连杆').rejected).toEqual(['connecting rod']);
    expect(targets(db, '第一连杆')).not.toContain('first connecting rod');
    expect(targets(db, forms.ja[0], { lang: 'ja' })).not.toContain('connecting rod');
    undoAction(db, step.id);
    expect(first(db, '第一连杆').target).toBe('first connecting rod');
    expect(() => rejectStarterEnglish(db, id, 'teapot')).toThrow('no such word');
  });

  test('can be switched off', () => {
    const db = testWorkspace();
    switchStarter(db, false);
    expect(first(db, '資料')).toMatchObject({ target: 'material', origin: 'dictionary' });
    expect(openSuggester(db, ZH).model.frequency('the')).toBe(0);
    switchStarter(db, true);
    expect(first(db, '資料').origin).toBe('starter');
  });
});

test('a glossary of another field gives way to a well-attested memory, and one of the same field does not', async () => {
  const db = testWorkspace();
  await teach(db, '导向板', 'guide plate');
  addGlossary(db, 'Drugs', [['导向板', 'targeting slab']], ['A61K']);
  const context = inDocument(db, '所述导向板固定在底座上。');
  updateDocument(db, { documentId: context.documentId, domain: 'B65G' });
  expect(targets(db, '导向板', context).slice(0, 2)).toEqual(['guide plate', 'targeting slab']);
  expect(first(db, '第一导向板', context).target).toBe('first guide plate');
  updateDocument(db, { documentId: context.documentId, domain: 'A61K' });
  expect(first(db, '导向板', context).target).toBe('targeting slab');
});

describe('Taiwanese text', () => {
  test('is helped by a Simplified memory, and not misled by it', async () => {
    const db = testWorkspace();
    await teach(db, '存储器', 'storage medium');
    await teach(db, '程序', 'applet');
    const taiwan = inDocument(db, '該記憶體儲存該程式。');
    expect(first(db, '記憶體', taiwan)).toMatchObject({ target: 'storage medium', origin: 'learned' });
    expect(first(db, '第一程式', taiwan).target).toBe('first applet');
    expect(first(db, '程序', taiwan).target).toBe('procedure');
  });

  test('has its own grammar words, which no term holds', () => {
    expect(termsIn(testWorkspace(), '該本體係設置於一基板之表面，俾使該記憶體儲存複數個訊號。')).toEqual([
      '本體=body',
      '基板=substrate',
      '表面=surface',
      '記憶體=memory',
      '訊號=signal',
    ]);
    expect(languages.zh.tokenize('關係與係數').map(({ text }) => text)).toEqual(['關係', '與', '係數']);
  });
});

describe('whole terms', () => {
  test.each([
    ['每一出风组件包括一定位件。', ['出风组件', '定位件']],
    ['另一直通測試由該控制器執行。', ['直通測試', '控制器']],
    ['所述壳体由非磁性材料制成。', ['壳体', '非磁性材料']],
    ['包括定子组件和转子组件。', ['定子组件', '转子组件']],
  ])('%s', (source, names) => {
    expect(termsIn(testWorkspace(), source).map((term) => term.split('=')[0])).toEqual(names);
  });

  test('not even an approved term starts after a negating prefix, but one with marks is found', () => {
    const db = testWorkspace();
    decide(db, '磁性材料', 'magnetic stuff', 'approved');
    decide(db, '聚(乙二醇)', 'poly(ethylene glycol)', 'approved');
    decide(db, 'C++编译器', 'C++ compiler', 'approved');
    const stored = (source) =>
      storedTermsIn(openSuggester(db, ZH), source).map((span) => textAt(source, span));
    expect(stored('非磁性材料')).not.toContain('磁性材料');
    expect(stored('除非磁性材料')).toContain('磁性材料');
    expect(termsIn(db, '所述非磁性材料')).toEqual(['非磁性材料=non-magnetic stuff']);
    expect(termsIn(db, '树脂包含（甲基）丙烯酸酯、聚(乙二醇)和Ｃ＋＋编译器。')).toEqual([
      '树脂=resin',
      '（甲基）丙烯酸酯=(meth)acrylate',
      '聚(乙二醇)=poly(ethylene glycol)',
      'Ｃ＋＋编译器=C++ compiler',
    ]);
  });
});

test('says no word twice, and never offers a mined opposite', async () => {
  const db = testWorkspace();
  expect(first(db, '射频频率').target).toBe('radio frequency');
  await importPatents(
    db,
    [1, 2, 3].map((sign) => ({ source: `可见(${sign})。`, target: `The invisible (${sign}).` })),
  );
  expect(targets(db, '可见')).not.toContain('invisible');
});

test('stays out of the exports', () => {
  const db = testWorkspace();
  expect(first(db, '连杆').origin).toBe('starter');
  for (const kind of ['lexicon', 'memory'])
    expect([...exportRecords(db, unwatched, kind, 'jsonl').content].join('')).toBe('');
});

test.each([
  ['排气泵', 'exhaust pump'],
  ['电动阀门', 'electric valve'],
  ['外齿轮', 'outer gear'],
  ['生物圈', 'biosphere'],
  ['下叉臂', 'lower fork arm'],
  ['加长杆', 'lengthening rod'],
])('%s comes apart between its words, and not into characters', (source, target) => {
  expect(first(testWorkspace(), source).target).toBe(target);
});
