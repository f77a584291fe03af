import { expect, test } from 'vitest';
import { claim, clause, list, words } from '../common/tree.ts';
import { inflect } from './inflect.ts';
import { realise } from './realise.ts';

const noun = (source, more?) => ({
  kind: 'noun',
  head: { kind: 'name', source, from: { start: 0, end: 1 } },
  ...more,
});
const verb = (text, more?) => ({ kind: 'verb', head: words(text), ...more });

function say(phrase) {
  const met = new Set();
  const written = realise(phrase, {
    term: ({ source }) => ({ english: source, guessed: false, mass: source === 'water' }),
    mention: ({ source }) => met.size === met.add(source).size,
  });
  return written.flatMap(({ text }) => text || []).join(' ');
}

const [negation, modal] = [words('not'), words('can')];

test.each([
  ['finite', { passive: true, negation }, 'axles are not turned'],
  ['finite', { negation }, 'axles do not turn'],
  ['finite', { negation, modal, passive: true }, 'axles cannot be turned'],
  ['gerund', { negation, modal }, 'axles not being able to turn'],
  ['participle', { passive: true }, 'axles turned'],
  ['participle', { negation }, 'axles that do not turn'],
  ['infinitive', { passive: true }, 'axles to be turned'],
])('a %s verb with %o', (form, more, english) => {
  expect(say(clause(form, verb('turn', more), noun('axle', { plural: true })))).toBe(english);
});

test('articles follow the mention, the sound and the kind of noun, and a list is plural', () => {
  const holds = verb('hold', { after: [list([noun('water'), noun('axle')], words('or'))] });
  expect(say(clause('finite', holds, list([noun('axle'), noun('unit')])))).toBe(
    'an axle and a unit hold water or the axle',
  );
});

test('a claim lists its elements', () => {
  const wherein = clause('finite', verb('be red'), noun('shade'));
  expect(say(claim(noun('lamp'), [noun('base'), noun('shade')], [wherein]))).toBe(
    'a lamp , comprising : a base ; and a shade , wherein the shade is red',
  );
});

test.each([
  ['fixedly connect', 'fixedly connects', 'fixedly connecting', 'fixedly connected'],
  ['snap-fit', 'snap-fits', 'snap-fitting', 'snap-fitted'],
  ['open and close', 'opens and closes', 'opening and closing', 'opened and closed'],
  ['wind up', 'winds up', 'winding up', 'wound up'],
  ['apply', 'applies', 'applying', 'applied'],
  ['transmit', 'transmits', 'transmitting', 'transmitted'],
  ['limit', 'limits', 'limiting', 'limited'],
  ['rewrite', 'rewrites', 'rewriting', 'rewritten'],
])('%s is inflected', (bare, ...forms) => {
  expect(['singular', 'ing', 'past participle'].map((form) => inflect(bare, form))).toEqual(forms);
});
