import fc from 'fast-check';
import { expect, test } from 'vitest';
import { carryEdit } from './carry-edit.ts';

const SENT = ['The lid covers the box.', 'A spring holds the lid.'];

test.each([
  ['untouched', SENT, ['The lid closes the box.', SENT[1]]],
  ['edited elsewhere', ['The lid covers the case 10.', SENT[1]], ['The lid closes the case 10.', SENT[1]]],
  ['merged', [SENT.join(' ')], ['The lid closes the box. A spring holds the lid.']],
  ['split', ['The lid', 'covers the box.', SENT[1]], ['The lid', 'closes the box.', SENT[1]]],
  [
    'split, with its English in the first part',
    [SENT[0], '', SENT[1]],
    ['The lid closes the box.', '', SENT[1]],
  ],
  [
    'tagged',
    ['The ⟦1⟩lid⟨1⟧ ⟦2⟩covers⟨2⟧ the box⟦3⟧.', SENT[1]],
    ['The ⟦1⟩lid⟨1⟧ ⟦2⟩closes⟨2⟧ the box⟦3⟧.', SENT[1]],
  ],
  ['changed in the same way', ['The lid closes the box.', SENT[1]], ['The lid closes the box.', SENT[1]]],
])('an edit lands in English that is %s', (_, current, targets) => {
  expect(carryEdit({ sent: SENT, row: 0, returned: 'The lid closes the box.', current })).toEqual({
    targets,
    conflicts: false,
  });
});

test('in a conflict the row becomes the reviser’s, and its merged neighbour stays ours', () => {
  const current = ['The lid seals the case. A coil holds the lid.'];
  expect(carryEdit({ sent: SENT, row: 0, returned: 'The lid closes the box.', current })).toEqual({
    targets: ['The lid closes the box. A coil holds the lid.'],
    conflicts: true,
  });
});

const sentence = fc
  .array(fc.constantFrom('a', 'lid', 'box', 'the', '1.5', 'of,'), { maxLength: 7 })
  .map((words) => words.join(' '));

test('one segment becomes exactly what came back, if it is untouched or in conflict', () => {
  fc.assert(
    fc.property(sentence, sentence, sentence, (sent, returned, ours) => {
      const carry = (current) => carryEdit({ sent: [sent], row: 0, returned, current: [current] });
      expect(carry(sent)).toEqual({ targets: [returned], conflicts: false });
      if (carry(ours).conflicts) expect(carry(ours).targets).toEqual([returned]);
    }),
    { numRuns: 500 },
  );
});
