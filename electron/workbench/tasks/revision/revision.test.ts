import { afterEach, expect, test, vi } from 'vitest';
import { inventedDocx, wordParagraph, wordRun } from '../../../formats/documents/testing.ts';
import { unzip, zip } from '../../../formats/zip/zip.ts';
import { listComments } from '../../data/documents/comments.ts';
import { pasteDocument } from '../../data/documents/documents.ts';
import { mergeWithNext, splitSegment } from '../../data/documents/resegment.ts';
import { listSegments, setLocked } from '../../data/documents/segments.ts';
import { listVersions } from '../../data/documents/versions.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { testFile, testWorkspace } from '../../testing.ts';
import { exportDocument } from '../document-files/export-document.ts';
import { importDocument } from '../document-files/import-document.ts';
import { confirmSegment, saveDraft } from '../drafts/drafts.ts';
import { addComment, changeComment } from './comments.ts';
import { decideEdits, listReturnedEdits } from './returned-edits.ts';
import { correctSource } from './source-notes.ts';
import { markRevised, restoreVersion } from './status.ts';
import { takeBackTable } from './take-back-table.ts';

// All text here is invented.
const SOURCE = '蓋體覆蓋箱體。彈簧固定蓋體，並抵住側壁。\n水為H₂O。';
const ENGLISH = ['The lid covers the box.', 'A spring holds the lid, and abuts a wall.', 'Water is H₂O.'];

function translated(db = testWorkspace()) {
  const id = pasteDocument(db, { text: SOURCE, name: 'Box' });
  const segments = () => listSegments(db, id);
  const type = (i, target) => saveDraft(db, { segmentId: segments()[i].id, target, origin: null });
  segments().forEach((each, i) =>
    confirmSegment(db, { segmentId: each.id, target: ENGLISH[i], origin: null }),
  );
  const acceptAll = () =>
    decideEdits(
      db,
      id,
      listReturnedEdits(db, id).map((edit) => edit.id),
      'accepted',
    );
  return { db, id, segments, type, acceptAll, targets: () => segments().map(({ target }) => target) };
}

const textOfPart = (bytes, path = 'word/document.xml') =>
  Buffer.from(unzip('a.docx', bytes)[path]).toString();
/** Markup that goes in the middle of a run's text. */
const between = (markup) => `</w:t></w:r>${markup}<w:r><w:t xml:space="preserve">`;
const tracked = (from, to) =>
  between(
    `<w:del w:author="Reviser"><w:r><w:delText>${from}</w:delText></w:r></w:del><w:ins w:author="Reviser">${wordRun(to)}</w:ins>`,
  );

function returned({ db, id }, change) {
  const { content } = exportDocument(db, id, 'bilingual');
  const comments = `<w:comments xmlns:w="w"><w:comment w:id="7" w:author="Reviser">${wordParagraph(wordRun('Which wall?'))}</w:comment></w:comments>`;
  const xml = change(textOfPart(content));
  const parts = { ...unzip('a.docx', content), 'word/document.xml': Buffer.from(xml) };
  if (xml.includes('commentRange')) parts['word/comments.xml'] = Buffer.from(comments);
  return testFile('back.docx', zip(parts));
}

const revise = (xml) =>
  xml
    .replace('covers', tracked('covers', 'closes'))
    .replace('abuts', 'presses')
    .replace(
      'a wall',
      between(`<w:commentRangeStart w:id="7"/>${wordRun('a wall')}<w:commentRangeEnd w:id="7"/>`),
    );

afterEach(() => vi.useRealTimers());

test('tracked and typed edits and comments come back once, and accepting reaches the memory and can be undone', async () => {
  const job = translated();
  const { db, id } = job;
  addComment(db, job.segments()[2].id, { text: 'Our own question' });
  const file = returned(job, revise);
  expect(await takeBackTable(db, file)).toEqual({ documentId: id, edits: 2, comments: 1, notes: [] });
  expect(await takeBackTable(db, file)).toMatchObject({ edits: 0, comments: 0 });
  expect(job.targets()).toEqual(ENGLISH);
  expect(listComments(db, id)[0]).toMatchObject({
    segmentId: job.segments()[1].id,
    author: 'Reviser',
    quote: { side: 'target', text: 'a wall' },
  });
  const action = job.acceptAll();
  const wanted = ['The lid closes the box.', 'A spring holds the lid, and presses a wall.', ENGLISH[2]];
  const inMemory = () => db.prepare('SELECT target FROM units ORDER BY segment_id').pluck().all();
  expect([job.targets(), inMemory()]).toEqual([wanted, wanted]);
  expect(job.segments().map(({ revised }) => revised)).toEqual([true, true, undefined]);
  undoAction(db, action.id);
  expect([job.targets(), inMemory()]).toEqual([ENGLISH, ENGLISH]);
  decideEdits(db, id, [listReturnedEdits(db, id)[0].id], 'refused');
  expect(listReturnedEdits(db, id)).toHaveLength(1);
});

test.each([
  ['with its mark', revise],
  ['without its mark', (xml) => revise(xml).replace('duiyi_', 'other_')],
])('a table %s lands in a document that was split, merged and edited meanwhile', async (_, change) => {
  const job = translated();
  const { db, id, segments, type } = job;
  const file = returned(job, change);
  splitSegment(db, segments()[1].id, 7);
  type(1, 'A coil holds the lid,');
  type(2, 'and abuts a wall.');
  type(3, 'The water is H₂O.');
  mergeWithNext(db, segments()[0].id);
  await takeBackTable(db, file, id);
  job.acceptAll();
  expect(job.targets()).toEqual([
    'The lid closes the box. A coil holds the lid,',
    'and presses a wall.',
    'The water is H₂O.',
  ]);
  expect(segments().map(({ comments }) => comments)).toEqual([undefined, 1, undefined]);
});

test('rows are found when they are sorted, and one that was added is not lost', async () => {
  const job = translated();
  const file = returned(job, (xml) =>
    revise(xml).replace(/(<\/w:tr>)(<w:tr>.*)(<\/w:tbl>)/s, (_, head, body, end) => {
      const rows = body.match(/<w:tr>.*?<\/w:tr>/gs).reverse();
      return head + rows.join('') + rows[2].replace('蓋體覆蓋箱體', '另外一句新的話') + end;
    }),
  );
  expect(await takeBackTable(job.db, file)).toMatchObject({
    edits: 2,
    comments: 2,
    notes: [{ values: { listed: '4' } }],
  });
});

test('an edit of a locked segment is marked, and cannot be accepted', async () => {
  const job = translated();
  await takeBackTable(job.db, returned(job, revise));
  setLocked(job.db, job.segments()[1].id, true);
  expect(listReturnedEdits(job.db, job.id).map(({ locked }) => locked)).toEqual([false, true]);
  expect(job.acceptAll).toThrow(/locked/);
  expect(job.targets()).toEqual(ENGLISH);
});

test('a table of another document, or another file, is refused', async () => {
  const job = translated();
  const file = returned(job, revise);
  const other = pasteDocument(job.db, { text: '馬達轉動齒輪。', name: 'Motor' });
  await expect(takeBackTable(job.db, file, other)).rejects.toThrow(
    /back.docx.*another document, Box, and not from Motor/,
  );
  await expect(takeBackTable(testWorkspace(), file)).rejects.toThrow(/not that of any document/);
  await expect(takeBackTable(job.db, testFile('a.docx', 'text'))).rejects.toThrow(/not a Word file/);
  expect(listComments(job.db, other)).toEqual([]);
});

test('typing makes one version until a pause or a large cut, and there is a way back', () => {
  vi.useFakeTimers();
  const { db, segments, type } = translated();
  for (const text of ['The lid covers the', 'The lid covers the c', 'The lid covers the case.'])
    type(0, text);
  vi.advanceTimersByTime(10 * 60_000);
  for (const text of ['The lid covers the case 1.', '', 'A', 'A cap']) type(0, text);
  const versions = listVersions(db, segments()[0].id);
  expect(versions.map(({ target }) => target)).toEqual([
    'A cap',
    'The lid covers the case 1.',
    'The lid covers the case.',
    ENGLISH[0],
  ]);
  restoreVersion(db, segments()[0].id, versions[3].id);
  expect(segments()[0].target).toBe(ENGLISH[0]);
  expect(listVersions(db, segments()[0].id)[1].target).toBe('A cap');
});

test('an edit takes the revised status away, and confirming does not bring it back', () => {
  const { db, segments } = translated();
  markRevised(
    db,
    segments().map(({ id }) => id),
    true,
  );
  confirmSegment(db, { segmentId: segments()[0].id, target: 'A lid.', origin: null });
  confirmSegment(db, { segmentId: segments()[1].id, target: ENGLISH[1], origin: null });
  expect(segments().map(({ revised }) => revised)).toEqual([undefined, true, true]);
});

test('a comment on source words follows them through a split and a merge', () => {
  const { db, segments } = translated();
  const counts = () => segments().map(({ comments }) => comments ?? 0);
  const id = addComment(db, segments()[1].id, {
    text: 'Side?',
    quote: { side: 'source', text: '側壁', start: 10 },
  });
  splitSegment(db, segments()[1].id, 7);
  expect(counts()).toEqual([0, 0, 1, 0]);
  mergeWithNext(db, segments()[1].id);
  expect(counts()).toEqual([0, 1, 0]);
  changeComment(db, id, { resolved: true });
  expect(counts()).toEqual([0, 0, 0]);
});

const xliff1 = (units) =>
  `<xliff version="1.2" xmlns:sdl="s" xmlns:mq="m"><file source-language="zh-TW" target-language="en"><body>${units}</body></file></xliff>`;
const FILED = '蓋體復蓋箱體，並抵住側壁。';
const segmented = `<seg-source><mrk mtype="seg" mid="1">${FILED}</mrk></seg-source><sdl:seg-defs><sdl:seg id="1"/></sdl:seg-defs>`;

test.each([
  ['a.xlf', xliff1(`<trans-unit id="1"><source>${FILED}</source></trans-unit>`), 'state="signed-off"'],
  [
    'a.sdlxliff',
    xliff1(`<trans-unit id="1"><source>${FILED}</source>${segmented}</trans-unit>`),
    'conf="ApprovedTranslation"',
  ],
  [
    'a.mqxliff',
    xliff1(`<trans-unit id="1" mq:status="NotStarted"><source>${FILED}</source></trans-unit>`),
    '"Reviewer1Confirmed"',
  ],
  [
    'b.xlf',
    `<xliff version="2.0" srcLang="zh-TW"><file id="f"><unit id="1"><segment><source>${FILED}</source></segment></unit></file></xliff>`,
    'state="reviewed"',
  ],
  ['a.docx', inventedDocx(wordParagraph(wordRun(FILED))), undefined],
])(
  '%s is filled after its source was corrected and split, and carries the revised status',
  async (name, content, state) => {
    const db = testWorkspace();
    const { documentId } = await importDocument(db, unwatched, testFile(name, content));
    const segments = (id = documentId) => listSegments(db, id);
    correctSource(db, {
      segmentId: segments()[0].id,
      source: '蓋體完全覆蓋箱體，並抵住側壁。',
      note: 'A slip.',
    });
    splitSegment(db, segments()[0].id, 9);
    expect(segments().map(({ originalSource }) => originalSource)).toEqual(['蓋體復蓋箱體，', undefined]);
    segments().forEach(({ id }, i) =>
      confirmSegment(db, { segmentId: id, target: ['It covers,', 'and abuts.'][i], origin: null }),
    );
    markRevised(
      db,
      segments().map(({ id }) => id),
      true,
    );
    const [, ...notes] = textOfPart(exportDocument(db, documentId, 'notes').content).match(
      /<w:tr>.*?<\/w:tr>/gs,
    );
    const cellsOf = (row) => row.match(/<w:tc>.*?<\/w:tc>/gs).map((cell) => cell.replace(/<.*?>/g, ''));
    expect(notes.map(cellsOf)).toEqual([['1', '', '蓋體復蓋箱體，', '蓋體完全覆蓋箱體，', 'A slip.']]);

    const filled = exportDocument(db, documentId, state ? 'xliff' : 'docx').content;
    if (!state) return expect(textOfPart(filled)).toContain('It covers, and abuts.');
    expect(Buffer.from(filled).toString()).toContain(state);
    const again = await importDocument(db, unwatched, testFile(name, filled));
    expect(segments(again.documentId)).toMatchObject([
      { source: FILED, target: 'It covers, and abuts.', revised: true },
    ]);
  },
);
