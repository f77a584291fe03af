import { describe, expect, test } from 'vitest';
import { SENSE_RULES, type WordNet } from '../../../shared/senses.ts';
import { hypernymChain, isUnder, sensesOf } from './hierarchy.ts';
import { linkSenses } from './link-senses.ts';

const [ARTIFACT, ANIMAL, PERSON] = [6, 5, 18];

/** An invented WordNet: each synset's words, topic and hypernym. A word's senses are numbered in this order. */
const SYNSETS: Record<string, [words: string, topic: number, hypernym?: string]> = {
  armour: ['tank', ARTIFACT],
  vessel: ['tank', ARTIFACT],
  cistern: ['water tank', ARTIFACT, 'vessel'],
  message: ['signal', ARTIFACT],
  incitement: ['signal', PERSON],
  flag: ['signal flag,code flag', ARTIFACT, 'message'],
  burrower: ['mole', ANIMAL],
  barrier: ['breakwater,mole,groin', ARTIFACT],
  crotch: ['groin', ANIMAL],
  pillar: ['pier', ARTIFACT],
  spring: ['coil', ARTIFACT],
  hook: ['catch', ARTIFACT],
  darling: ['coil,catch', PERSON],
  top: ['gear', ARTIFACT],
  kit: ['gear', ARTIFACT],
  third: ['c', ARTIFACT, 'top'],
  second: ['b', ARTIFACT, 'third'],
  first: ['a', ARTIFACT, 'second'],
  worm: ['worm gear', ARTIFACT, 'first'],
};

const wordNet: WordNet = {
  version: 'invented',
  senses: (lemma) =>
    Object.entries(SYNSETS)
      .filter(([, [words]]) => words.split(',').includes(lemma))
      .map(([synset, [, topic]], i) => ({ synset, topic, uses: 0, number: i + 1 })),
  synset(id) {
    const [words, , hypernym] = SYNSETS[id];
    return { id, words: words.split(','), gloss: '', hypernyms: hypernym ? [hypernym] : [] };
  },
};

const link = (rules, ...translations) =>
  linkSenses(
    wordNet,
    translations.map((each) => (typeof each === 'string' ? { target: each } : each)),
    [],
    rules,
  ).map((found) => found && `${found.synset} by ${found.method}`);

test('a term is found whatever its case, hyphens and number', () => {
  expect(sensesOf(wordNet, 'Water-tanks').map(({ synset }) => synset)).toEqual(['cistern']);
});

test('hypernyms count for three steps, upwards only', () => {
  expect(['third', 'top', 'worm'].map((above) => isUnder(wordNet, 'worm', above))).toEqual([
    true,
    false,
    false,
  ]);
  expect(hypernymChain(wordNet, 'worm', 2)).toEqual(['a', 'b']);
});

describe.each(SENSE_RULES)("the paper's examples, by the %s rules", (rules) => {
  test('water tank gives tank its second sense', () => {
    expect(link(rules, 'tank')).toEqual([undefined]);
    expect(link(rules, { target: 'tank', compounds: () => ['water tank'] })).toEqual(['vessel by hypernym']);
  });

  test('signal flag and code flag fall under one sense of signal', () => {
    expect(link(rules, 'signal', 'signal flag', 'code flag')[0]).toBe('message by intersection');
  });

  test('the one synset of 防波堤 settles mole', () => {
    expect(link(rules, 'breakwater', 'mole', 'tank')).toEqual([
      'barrier by single-sense',
      'barrier by unambiguous-source',
      undefined,
    ]);
  });

  test('a rejected sense is never linked', () => {
    expect(link(rules, 'breakwater', { target: 'mole', rejected: ['barrier'] })[1]).toBeUndefined();
  });
});

test('only our rules veto a shared sense that is implausible', () => {
  expect(link('paper', 'coil', 'catch')).toEqual(['darling by intersection', 'darling by intersection']);
  expect(link('checked', 'coil', 'catch')).toEqual([undefined, undefined]);
});

test('only the paper follows hypernyms to any height', () => {
  const gear = { target: 'gear', compounds: () => ['worm gear'] };
  expect([link('paper', gear), link('checked', gear)]).toEqual([['top by hypernym'], [undefined]]);
});

test('a sense that only some translations share is a majority, which the paper lacks', () => {
  expect(link('checked', 'mole', 'groin', 'pier')[0]).toBe('barrier by majority');
  expect(link('paper', 'mole', 'groin', 'pier')[0]).toBeUndefined();
});
