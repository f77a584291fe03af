import { expect, test, vi } from 'vitest';
import { testFile } from '../../workbench/testing.ts';
import { readDocument } from '../read-document.ts';
import { readOfficePatents } from './read-patent.ts';

// Invented patents in the office's two layouts.

const SPECIFICATION = `<?xml version="1.0"?><!DOCTYPE invention-specification SYSTEM "dc.dtd">
<invention-specification application-num="199000001">
  <abstract lang="tw"><p>一種燈具，具有背板。</p></abstract>
  <abstract lang="en"><p>A lamp has a
    back plate.</p></abstract>
  <description>
    <invention-title lang="tw">燈具</invention-title><invention-title lang="en">LAMP</invention-title>
    <technical-field><p general="0001">面積為10<sup>3</sup>，厚度為d<sub>max</sub>。</p></technical-field>
    <description-of-element><p general="0002">10:背板<br/>11:凹槽</p></description-of-element>
    <bio-deposit/>
  </description>
  <claims><claim><claim-text>一種燈具，包含背
板。</claim-text></claim></claims>
</invention-specification>`;

const gazette = (englishTitle) => `<tw-patent-grant><tw-bibliographic-data-grant>
  <application-reference><document-id><doc-number>199000002</doc-number></document-id></application-reference>
  <classification-ipc><main-classification>F21V8/00</main-classification><further-classification>G02B6/00</further-classification></classification-ipc>
  <invention-title><chinese-title>導光板</chinese-title><english-title>${englishTitle}</english-title></invention-title>
</tw-bibliographic-data-grant><claims><claim num="1"><p>一種導光板。</p></claim></claims></tw-patent-grant>`;

const patentsOf = async (xml, skip = vi.fn()) =>
  (await Array.fromAsync(readOfficePatents(testFile('a.xml', xml), { skip, languages: new Set() }))).map(
    ({ record }) => record,
  );

test('a specification becomes its Chinese title, abstract, description and claims', async () => {
  const { paragraphs, format } = await readDocument('a.xml', Buffer.from(SPECIFICATION));
  expect(format).toBe('tipo');
  expect(paragraphs.map(({ source }) => source)).toEqual([
    '燈具',
    '【摘要】',
    '一種燈具，具有背板。',
    '【技術領域】',
    '【0001】面積為10³，厚度為d_{max}。',
    '【符號說明】',
    '【0002】10:背板',
    '11:凹槽',
    '【申請專利範圍】',
    '1. 一種燈具，包含背板。',
  ]);
});

test('what is in both languages becomes a record for the corpus', async () => {
  expect(await patentsOf(SPECIFICATION)).toEqual([
    {
      id: 'TW199000001',
      source: '一種燈具，具有背板。',
      target: 'A lamp has a back plate.',
      sourceTitle: '燈具',
      targetTitle: 'LAMP',
      ipc: [],
    },
  ]);
  expect(await patentsOf(gazette('LIGHT GUIDE'))).toEqual([
    { id: 'TW199000002', source: '導光板', target: 'LIGHT GUIDE', ipc: ['F21V 8/00', 'G02B 6/00'] },
  ]);
});

test('a patent without English is skipped with that reason', async () => {
  const skip = vi.fn();
  expect(await patentsOf(gazette(''), skip)).toEqual([]);
  expect(skip.mock.calls[0][1].template).toBe('it has no English');
});
