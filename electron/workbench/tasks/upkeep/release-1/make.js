// node make.js CHECKOUT: has a built checkout of release 1 (commit 6e43e2f) write the workspace beside this file, and
// notes what that release says of it. All the text is invented.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';

const load = (path) => import(pathToFileURL(resolve(process.argv[2], 'electron', `${path}.ts`)));
const use = (path) => load(`workbench/${path}`);
const { inventedDocx, wordParagraph: p, wordRun: r } = await load('formats/documents/testing');
const { unzip } = await load('formats/zip/zip');
const { runDuiyi } = await load('cli/testing');
const { unwatched } = await use('jobs/job');
const { listSegments } = await use('documents/segments');
const { confirmSegment, learnSegment, saveDraft } = await use('documents/drafts');
const { importDocument } = await use('document-files/import-document');
const { exportDocument } = await use('document-files/export-document');
const { decidePair } = await use('review/decisions');

const folder = mkdtempSync(join(tmpdir(), 'duiyi-release-1-'));
const workspace = join(folder, 'made.duiyi');
const db = (await use('store/workspace')).openWorkspace(workspace);
(await use('settings/settings')).updateSettings(db, { userName: 'Translator' });
const { documentId: sampleId } = await (await use('upkeep/sample')).openSample(db, unwatched);

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return { name, path: join(folder, name) };
}

async function translate(name, content, english) {
  const { documentId } = await importDocument(db, unwatched, file(name, content));
  listSegments(db, documentId).forEach(({ id, source, locked }, i) => {
    const tags = source.match(/[⟦⟨][^⟧⟩]*[⟧⟩]/g) ?? [];
    if (locked || !english[i]) return;
    const draft = { segmentId: id, target: english[i].replaceAll('^', () => tags.shift()), origin: null };
    if (i === 1) return saveDraft(db, draft);
    confirmSegment(db, draft);
    learnSegment(db, id);
  });
  return documentId;
}

const superscript = '<w:vertAlign w:val="superscript"/>';
const docxId = await translate(
  '閥門.docx',
  inventedDocx(
    p(r('一種閥門，包括閥體(1)和閥芯(2)。')) +
      p(r('內部備註。', '<w:vanish/>')) +
      p(r('壓力為10'), r('3', superscript), r(' Pa。')) +
      p(r('間隙為5'), '<w:r><w:sym w:font="Symbol" w:char="F06D"/></w:r>', r('m。')) +
      p(r('閥芯(2)'), r('可轉動', '<w:b/>'), r('。')),
  ),
  [
    'A valve, comprising a valve body (1) and a valve core (2).',
    'Internal remark.',
    'The pressure is 10^3^ Pa.',
    'The gap is 5 ^m.',
    'The valve core (2) is ^rotatable^.',
  ],
);
const xliffId = await translate(
  'ポンプ.xlf',
  `<xliff version="1.2"><file original="a" datatype="plaintext" source-language="ja" target-language="en"><body>${[
    'ポンプ（１）は<g id="1">羽根車</g>（２）を備える。',
    '羽根車（２）は<x id="2"/>回転する。',
    'ケーシング（３）は吸込口を有する。',
  ]
    .map((source, i) => `<trans-unit id="${i}"><source>${source}</source></trans-unit>`)
    .join('')}</body></file></xliff>`,
  [
    'The pump (1) includes an ^impeller^ (2).',
    'The impeller (2) ^rotates.',
    'The casing (3) has a suction port.',
  ],
);

decidePair(db, { lang: 'zh', source: '閥芯', target: 'spool', status: 'approved' });
decidePair(db, { lang: 'zh', source: '閥芯', target: 'valve core', status: 'rejected' });
(await use('templates/decisions')).decideTemplate(db, {
  source: '<$1>緊鄰<$2>',
  target: 'the <$1> adjoins the <$2>',
  status: 'approved',
});
(await use('drafting/parts-list')).settlePart(db, {
  documentId: sampleId,
  source: '背板',
  target: 'rear plate',
});
const halves = [
  file('fan-zh.txt', '風扇(1)轉動。葉片(2)彎曲。'),
  file('fan-en.txt', 'The fan (1) rotates. The blade (2) is curved.'),
];
await (await use('alignment/align-documents')).alignDocuments(db, unwatched, halves, { method: 'combined' });

const text = (bytes) => new TextDecoder().decode(bytes);
const originals = {
  docx: { id: docxId, xml: text(unzip('', exportDocument(db, docxId, 'docx').content)['word/document.xml']) },
  xliff: { id: xliffId, xml: text(exportDocument(db, xliffId, 'xliff').content) },
};
db.exec('VACUUM');
db.close();

const printed = [
  'export memory',
  'export lexicon',
  'export documents',
  `export document ${docxId} --format jsonl`,
].map((command) => [command, runDuiyi(workspace, command.split(' ')).rows()]);
const beside = (name) => join(import.meta.dirname, name);
writeFileSync(beside('workspace.duiyi.gz'), gzipSync(readFileSync(workspace), { level: 9 }));
writeFileSync(
  beside('said.json'),
  `${JSON.stringify({ originals, printed: Object.fromEntries(printed) })}\n`,
);
rmSync(folder, { recursive: true });
