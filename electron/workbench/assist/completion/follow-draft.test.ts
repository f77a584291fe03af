import { expect, test } from 'vitest';
import { createDocument } from '../../data/documents/documents.ts';
import { testWorkspace } from '../../testing.ts';
import { decide, learnedWorkspace } from '../terms/testing.ts';
import { complete } from './complete.ts';

// Invented, like all the sentences here.
const SOURCE = '得られた試料を真空中で乾燥させた後、表面の粗さを干渉計で測定した。';
const DRAFT =
  'After the obtained specimen was dried in vacuum, the surface roughness was measured with a Mirau interferometer.';
const following = (db, typed, more = {}) =>
  complete(db, { lang: 'ja', source: SOURCE, draft: DRAFT, typed, ...more });

/** Takes every offer, as one who holds Tab down does. */
function takeAll(db, request) {
  let { typed } = request;
  for (let offers = 0; offers < 60; offers++) {
    const offer = complete(db, { ...request, typed });
    if (!offer) return typed;
    typed += offer;
  }
  throw new Error(`The offers never end: ${typed}`);
}

test('an outside draft is followed, and rejoined after words are changed, added or moved', () => {
  const db = testWorkspace();
  expect(following(db, 'After the obtained sp')).toMatch(/^ecimen/);
  expect(following(db, 'After the resulting test piece was d')).toMatch(/^ried/);
  expect(following(db, 'The surface r')).toMatch(/^oughness/);
  expect(following(db, 'The surface roughness was determined by means of a M')).toMatch(/^irau/);
  expect(following(db, 'The surface roughness was measured after the o')).toMatch(/^btained/);
});

test('a rejected term is not taken from the draft', () => {
  const db = testWorkspace();
  decide(db, '試料', 'specimen', 'rejected', 'ja');
  expect(following(db, 'After the obtained sp')).not.toMatch(/^ecimen/);
});

test('the draft that a file brought is followed after the translator has cleared it', () => {
  const db = testWorkspace();
  const segments = [{ source: SOURCE, target: DRAFT }];
  const paragraphs = [{ index: 0, source: SOURCE, segments }];
  const documentId = createDocument(db, { name: 'a.xlf', format: 'xliff', paragraphs });
  expect(following(db, 'It was measured with a Mi', { draft: undefined, documentId })).toMatch(/^rau/);
  expect(following(db, 'It was measured with a Mi', { draft: undefined })).not.toMatch(/^rau/);
});

test('nothing is offered once the source is covered', async () => {
  for (const db of [testWorkspace(), await learnedWorkspace()]) {
    for (const typed of [
      'A fan heater, comprising a housing (1).',
      'A warm air blower includes a casing (1). ',
    ])
      expect(complete(db, { lang: 'zh', source: '一种暖风机，包括壳体（1）。', typed })).toBe('');
    expect(following(db, DRAFT)).toBe('');
  }
});

test('a free translation is finished when it has as many sentences as the source', () => {
  const after = (source) => complete(testWorkspace(), { lang: 'zh', source, typed: 'Things get hot in it.' });
  expect(after('所述加热器加热所述腔体内的液体。')).toBe('');
  expect(after('所述加热器加热液体。所述泵输送液体。')).not.toBe('');
});

test('a second English sentence is completed while source is left', () => {
  const draft =
    'The specimen was dried. Afterwards the surface roughness was measured with an interferometer.';
  expect(following(testWorkspace(), 'The specimen was dried.', { draft })).toMatch(/^ Afterwards/);
});

test('taking every offer ends, and says nothing twice over', async () => {
  const source = '电机组件包括定子组件和转子组件，所述定子组件包括底座(1)。';
  for (const db of [testWorkspace(), await learnedWorkspace()])
    for (const typed of ['The ', 'The motor assembly comprises a stator assembly ', 'A base (1) of '])
      expect(takeAll(db, { lang: 'zh', source, typed })).not.toMatch(/(\b\w.{3,}? )\1/);
});

test('in the middle of a sentence, the offer fills the gap and meets what follows', () => {
  const db = testWorkspace();
  const typed = 'After the obtained specimen was dried in vacuum, the surface r';
  const rest = 'was measured with a Mirau interferometer.';
  expect(following(db, typed, { following: ` ${rest}` })).toBe('oughness');
  expect(following(db, typed, { following: rest })).toBe('oughness ');
  expect(following(db, typed, { following: `oughness ${rest}` })).toBe('');
  expect(following(db, `${typed}oughness `, { following: rest })).toBe('');
});
