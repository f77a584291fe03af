import { readFileSync } from 'node:fs';
import { diffArrays } from 'diff';
import { type Page, readPages } from '../../electron/formats/pdf/fragments.ts';
import { withoutFurniture } from '../../electron/formats/pdf/furniture.ts';
import { rowsOf } from '../../electron/formats/pdf/rows.ts';
import type { Picture } from '../../electron/formats/pictures/images.ts';
import { withPictures } from '../../electron/formats/pictures/pictures.ts';
import { readDocument } from '../../electron/formats/read-document.ts';
import { recognisePages } from '../../electron/formats/scans/read-scan.ts';
import { printedPage } from '../../electron/formats/scans/testing.ts';
import { findScanData } from '../../electron/workbench/tasks/language-data/scan-data.ts';
import type { Evaluation } from '../eval.ts';
import { report } from '../harness.ts';

/** Two pages of each description. */
const PAGES = [5, 6];
const scanData = findScanData();

/** Width and spaces do not count. */
const charactersOf = (text: string) => [...text.normalize('NFKC').replace(/\s/g, '')];
const bareRows = (pages: Page[]) => withoutFurniture(pages).flatMap(({ fragments }) => rowsOf(fragments));

async function measure(title: string, pictures: Picture[], numbers: number[], truth: string) {
  const started = performance.now();
  const { lang, pages } = (await recognisePages(pictures, numbers, { scanData }))!;
  const read = bareRows(pages)
    .flatMap(({ fragments }) => fragments)
    .flatMap(({ seen }) =>
      seen!.text
        .split('')
        .flatMap((unit, at) =>
          charactersOf(unit).map((text) => ({ text, isUnsure: seen!.unsure.includes(at) })),
        ),
    );
  const right = charactersOf(truth);
  const changes = diffArrays(
    right,
    read.map(({ text }) => text),
  );
  let [at, errors, wrong, wrongAndMarked] = [0, 0, 0, 0];
  changes.forEach(({ added, removed, count }, i) => {
    // A character read as another is one error.
    if (removed) errors += Math.max(0, count - (changes[i + 1]?.added ? changes[i + 1].count : 0));
    if (added) {
      errors += count;
      wrong += count;
      wrongAndMarked += read.slice(at, at + count).filter(({ isUnsure }) => isUnsure).length;
    }
    if (!removed) at += count;
  });
  const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}% of ${whole}`;
  report(`${title}: taken for`, lang);
  report(`${title}: characters right`, percent(right.length - errors, right.length));
  report(
    `${title}: characters marked as unsure`,
    percent(read.filter(({ isUnsure }) => isUnsure).length, read.length),
  );
  report(`${title}: wrong characters marked`, percent(wrongAndMarked, wrong));
  report(`${title}: seconds`, ((performance.now() - started) / 1000).toFixed(0));
}

export async function evaluate(evaluation: Evaluation): Promise<void> {
  for (const name of ['CN109313269A.pdf', 'JP2019503206A.pdf']) {
    const bytes = readFileSync(evaluation.data(`families/${name}`));
    const rows = bareRows((await readPages(name, bytes)).filter(({ number }) => PAGES.includes(number)));
    const truth = rows.map(({ text }) => text).join('');
    await withPictures(name, bytes, (pictures) => measure(name, pictures, PAGES, truth));
  }

  // There is no reference PDF in Traditional Chinese, so a Taiwanese description is set in type.
  const name = 'specification.xml';
  const { paragraphs } = await readDocument(name, readFileSync(evaluation.data(`formats/tipo/${name}`)));
  const lines = paragraphs.flatMap(({ source }) => source.match(/.{1,42}/gu) ?? []).slice(0, 80);
  const pictures = [lines.slice(0, 40), lines.slice(40)].map((own) => ({
    draw: () => Promise.resolve(printedPage(own, 'zh-Hant')),
  }));
  await measure(name, pictures, [1, 2], lines.join(''));

  // Its text layer holds only scattered lines of one page.
  const us = await readDocument('US', readFileSync(evaluation.data('families/US20180364366A1.pdf')), { scanData });
  const numbered = us.paragraphs.filter(({ source }) => /^\[\d{4}\]/.test(source));
  report(`US20180364366A1.pdf, ${scanData.en ? 'with' : 'without'} English data: numbered paragraphs`, numbered.length);

  const scan = readFileSync(evaluation.data('formats/scans/CN104321947A.pdf'));
  const front = await withPictures('scan', scan, async ([first]) =>
    (await first.draw(3508)).toBuffer('image/png'),
  );
  for (const { source } of (await readDocument('front.png', front, { scanData })).paragraphs)
    report('CN104321947A, front page', source);
}
