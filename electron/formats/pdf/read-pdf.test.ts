import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UserError } from '../../../shared/message.ts';
import { inventedPdf } from '../documents/testing.ts';
import { readPdf } from './read-pdf.ts';

// All the text is invented.

const column = (left, top, lines) => lines.map((text, i) => [left, top + 12 * i, text]);
const read = (pages, trailer?) => readPdf('a.pdf', inventedPdf(pages, trailer));
const linesOf = async (pages) => (await read(pages)).paragraphs.map(({ source }) => source);

const LEFT = [
  '[0001] The lamp has a light guide',
  'plate and a snap-fit frame hold-',
  'ing it in place against the snap-',
  'fit cover.',
  '[0002] The frame is made of sheet',
  'steel, and it is bent at all four',
];
const RIGHT = [
  'corners so that the plate is held',
  'without any screw or glue between',
  'the frame and the plate, and this',
];

test('reads two columns in order, without running heads, page numbers or line numbers', async () => {
  const furniture = (page) => [
    [250, 50, 'EP 9 999 999 A1'],
    [295, 810, String(page)],
  ];
  const lineNumbers = [
    [292, 168, '5'],
    [290, 228, '10'],
  ];
  expect(
    await linesOf([
      [...furniture(1), ...lineNumbers, ...column(315, 120, RIGHT), ...column(80, 120, LEFT)],
      [...furniture(2), ...column(80, 120, ['saves weight.'])],
    ]),
  ).toEqual([
    '[0001] The lamp has a light guide plate and a snap-fit frame holding it in place against the snap-fit cover.',
    '[0002] The frame is made of sheet steel, and it is bent at all four corners so that the plate is held without any screw or glue between the frame and the plate, and this saves weight.',
  ]);
});

test('rejoins Chinese across pages, names the parts from the running head and leaves out the drawings', async () => {
  const full = '所述背板具有凹槽并且所述导光板设置于所述凹槽内从而使得光线均匀射出';
  const head = (part) => [
    [60, 50, 'CN 999999999 A'],
    [260, 50, part],
  ];
  const { paragraphs, notes } = await read([
    [...head('权利要求书'), ...column(60, 120, [full, full, full])],
    [...head('权利要求书'), ...column(60, 120, ['的灯具。'])],
    [...head('说明书'), ...column(60, 120, ['技术领域', '本发明涉及灯具。'])],
    [...head('说明书附图'), [280, 400, '图一']],
  ]);
  expect(paragraphs.map(({ source }) => source)).toEqual([
    '权利要求书',
    `${full.repeat(3)}的灯具。`,
    '说明书',
    '技术领域',
    '本发明涉及灯具。',
  ]);
  expect(notes.map(({ values }) => values)).toEqual([{ pages: '4' }]);
});

test('keeps only the title, the abstract and the IPC codes of a front page', async () => {
  const { title, ipc, paragraphs } = await read([
    [
      ...column(70, 120, [
        '(19) Invented Office',
        '(54) LAMP WITH A',
        'BENT FRAME',
        '(71) Applicant: Nobody',
      ]),
      ...column(320, 120, ['(51) Int. Cl.', 'F21V 8/00 (2006.01)', '(57) ABSTRACT', 'A lamp has a frame.']),
      [320, 400, 'LABEL IN A DRAWING'],
    ],
  ]);
  expect({ title, ipc }).toEqual({ title: 'LAMP WITH A BENT FRAME', ipc: ['F21V 8/00'] });
  expect(paragraphs.map(({ source }) => source)).toEqual([title, 'ABSTRACT', 'A lamp has a frame.']);
});

test('keeps the numbers of a list of reference signs', async () => {
  const signs = ['frame', 'plate', 'cover'].flatMap((name, i) => [
    [60, 200 + 12 * i, `${i + 1}0`],
    [100, 200 + 12 * i, name],
  ]);
  expect(await linesOf([signs])).toEqual(['10 frame', '20 plate', '30 cover']);
});

test('reads a list in the columns that the other pages have', async () => {
  const prose = [...column(80, 120, LEFT), ...column(315, 120, RIGHT)];
  const list = [
    ...column(80, 120, ['[0003] Signs', '11 frame']),
    ...column(315, 120, ['12 plate', '13 cover']),
  ];
  expect((await linesOf([prose, prose, list])).slice(-3)).toEqual(['11 frame', '12 plate', '13 cover']);
});

test('mends the slips of character recognition', async () => {
  const lines = [
    '10003] A plate , a cap , a lid , a',
    'rod , a nut , a pin , and the magne',
    'tometer , the cap and the pin hold',
    'thecap on the ground - based cap .',
  ];
  expect(await linesOf([column(80, 120, lines)])).toEqual([
    '[0003] A plate, a cap, a lid, a rod, a nut, a pin, and the magnetometer, the cap and the pin hold the cap on the ground-based cap.',
  ]);
});

test('refuses a password and a damaged file as such', async () => {
  const key = `<${'ab'.repeat(32)}>`;
  const locked = `/ID[<01><01>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`;
  await expect(read([column(80, 120, LEFT)], locked)).rejects.toThrow('a.pdf: this PDF has a password');
  await expect(readPdf('a.pdf', inventedPdf([column(80, 120, LEFT)]).subarray(0, 60))).rejects.toThrow(
    'damaged',
  );
});

test('any layout is read, or refused with a reason', async () => {
  const text = fc.constantFrom(...LEFT, '10', '(57)', '(19) x', '(54)', '.', ' ', 'US 2099/9999999 A1');
  const page = fc.array(fc.tuple(fc.nat(500), fc.nat(842), text), { maxLength: 25 });
  await fc.assert(
    fc.asyncProperty(fc.array(page, { minLength: 1, maxLength: 3 }), async (pages) => {
      const outcome = await read(pages).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(UserError);
      else expect(outcome.paragraphs.filter(({ source }) => !source.trim())).toEqual([]);
    }),
    { seed: 7, numRuns: 40 },
  );
});
