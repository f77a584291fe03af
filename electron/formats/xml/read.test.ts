import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { testFile } from '../../workbench/testing.ts';
import { decodeXml } from './decode.ts';
import { textOf } from './element.ts';
import { parseXml, readElements } from './read.ts';
import { escapeXml, textTag } from './write.ts';

test('a declared encoding is used, unless the file was saved again as Unicode', () => {
  const xml = '<?xml version="1.0" encoding="Big5"?><a>板</a>';
  for (const bytes of [iconv.encode(xml, 'big5'), Buffer.from(xml), iconv.encode(xml, 'utf-16')])
    expect(decodeXml('a.xml', bytes)).toBe(xml);
});

test('control characters are left out for others, and come back for us', () => {
  const text = 'a\vb\x1fc\r\n<&>';
  expect(escapeXml(text)).toBe('a bc&#13;\n&lt;&amp;&gt;');
  expect(textOf(parseXml('a.xml', textTag('a', {}, text)))).toBe(text);
  expect(textOf(parseXml('a.xml', '<a>x&#x1E;y\x0b&nbsp;</a>'))).toBe('x\x1ey\x0b\u00a0');
});

test('only plain entities are expanded', () => {
  const withEntities = (entities, content) => () =>
    textOf(parseXml('a.xml', `<!DOCTYPE a [${entities}]><a>${content}</a>`));
  expect(withEntities('<!ENTITY n "noun">', '&n;')()).toBe('noun');
  expect(withEntities('<!ENTITY a1 "ha"><!ENTITY a2 "&a1;&a1;">', '&a2;')).toThrow(
    /never fetched or expanded/,
  );
  const outside = testFile('outside.txt', 'private');
  expect(withEntities(`<!ENTITY f SYSTEM "${outside.path}">`, '&f;')).toThrow(/never fetched or expanded/);
  expect(withEntities(`<!ENTITY w "${'w'.repeat(200)}">`, '&w;'.repeat(700_000))).toThrow(/longer than/);
});

test('deep nesting is refused', () => {
  expect(() => parseXml('a.xml', '<a>'.repeat(100_000))).toThrow(/nested more than 200 deep/);
});

async function readUnits(xml) {
  const broken = [];
  const records = await Array.fromAsync(
    readElements(testFile('a.xml', xml), ['u'], { onBroken: (line) => broken.push(line) }),
  );
  return { broken, found: records.map(({ element }) => [element.line, textOf(element)]) };
}

test.each(['R&D', 'a < b', '<b>bold', 'x</b>', '&unknown;'])(
  'a record with %s is passed over alone',
  async (bad) => {
    expect(await readUnits(`<r>\r\n<u>one</u>\r\n<u>${bad}</u>\r\n<u>three; four</u>\r\n</r>`)).toEqual({
      broken: [3],
      found: [
        [2, 'one'],
        [4, 'three; four'],
      ],
    });
  },
);

test.each(['<r>\n<u>one</u>\n<u>tw', '<r>\n<u>one</u>\n'])('a file that is cut short fails', async (xml) => {
  await expect(readUnits(xml)).rejects.toThrow(/a\.xml, line 3: the file ends too early/);
});

test('records and line numbers survive the cuts between pieces', async () => {
  const texts = Array.from({ length: 20_000 }, (_, i) => `𠮷${i}`);
  const { found } = await readUnits(`<r>\r\n${texts.map((text) => `<u>${text}</u>\r\n`).join('')}</r>`);
  expect(found).toEqual(texts.map((text, i) => [i + 2, text]));
});
