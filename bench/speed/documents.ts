import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inventedDocx, wordParagraph, wordRun } from '../../electron/formats/documents/testing.ts';
import { exportDocument } from '../../electron/workbench/tasks/document-files/export-document.ts';
import { importDocument } from '../../electron/workbench/tasks/document-files/import-document.ts';
import { unwatched } from '../../electron/workbench/store/job.ts';
import { sql } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { report, scratchFolder } from '../harness.ts';
import { createInventor } from '../invented-patents.ts';
import type { Benchmark } from '../speed.ts';

const FONT = '<w:rFonts w:hint="eastAsia"/>';

/** Word starts a new run wherever the script changes. */
const wordFile = (sentences: readonly string[]) =>
  inventedDocx(
    sentences
      .map((text) =>
        wordParagraph(
          ...text.split(/(\d+)/).map((part, i) => wordRun(part, i % 2 ? '' : FONT)),
          wordRun('x', '<w:b/>'),
        ),
      )
      .join(''),
  );

function xliffFile(sentences: readonly string[]): string {
  const units = sentences.map(
    (text, i) => `<trans-unit id="${i}"><source><g id="1">${text}</g></source></trans-unit>`,
  );
  return `<xliff version="1.2"><file source-language="zh-TW"><body>${units.join('\n')}</body></file></xliff>`;
}

async function timed<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  const started = performance.now();
  const result = await work();
  report(`${name}, seconds`, ((performance.now() - started) / 1000).toFixed(2));
  return result;
}

export const benchmark: Benchmark = {
  fullSize: 20_000,
  async measure(size) {
    const folder = scratchFolder();
    const db = openWorkspace(join(folder, 'bench.duiyi'));
    const inventor = createInventor(7);
    const sentences = Array.from({ length: size }, () => inventor.sentence().source);
    for (const [format, content] of [
      ['docx', wordFile(sentences)],
      ['xliff', xliffFile(sentences)],
    ] as const) {
      const file = { name: `patent.${format}`, path: join(folder, format) };
      writeFileSync(file.path, content);
      const { documentId } = await timed(`open ${format}`, () => importDocument(db, unwatched, file));
      sql(db, `UPDATE segments SET target = 'English of ' || source`).run();
      await timed(`export ${format}, all translated`, () => exportDocument(db, documentId, format));
    }
    db.close();
  },
};
