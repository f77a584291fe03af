import { expect, test } from 'vitest';
import { textAt } from '../../../shared/text.ts';
import { languages } from '../languages/index.ts';
import { splitSource } from '../sentences/split.ts';
import { Assembly } from './assemble.ts';

const noTemplates = { withKey: () => [], continues: () => false };
const assemble = (source) => new Assembly(languages.zh, source, noTemplates, () => undefined);

test.each(['转速为1,000，比例为1:2。', '材料（例如铜，或者铝）较软，底座较硬。'])(
  '%s is drafted in the clauses that templates are mined from',
  (source) => {
    const mined = splitSource(languages.zh, source, 'clause').map((span) =>
      textAt(source, span).slice(0, -1),
    );
    expect(assemble(source).clauses.map((span) => textAt(source, span))).toEqual(mined);
  },
);

test('a draft keeps a number whole', () => {
  expect(assemble('转速为1,000。').draft(true).target).toContain('1,000');
});
