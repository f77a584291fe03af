import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileParagraph, FileSegment } from '../../electron/formats/documents/content.ts';
import { fillOriginal, readDocument, READER_EDITION } from '../../electron/formats/read-document.ts';
import type { Evaluation } from '../eval.ts';
import { report } from '../harness.ts';

/** A publication numbers its paragraphs without a gap, so a number that opens none shows a misreading. */
async function countParagraphs(folder: string): Promise<void> {
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.pdf'))) {
    const { paragraphs } = await readDocument(name, readFileSync(join(folder, name)));
    const numbers = paragraphs.flatMap(
      ({ source }) => /^[[【](\d{4})/.exec(source.normalize('NFKC'))?.slice(1).map(Number) ?? [],
    );
    const inOrder = numbers.filter((number, i) => i === 0 || number > numbers[i - 1]);
    report(`${name}: numbered paragraphs found in order`, `${inOrder.length} of ${Math.max(...numbers)}`);
  }
}

const translated = (segment: FileSegment): FileSegment =>
  segment.locked ? segment : { ...segment, target: `<&> ${segment.source.trim()}`, confirmed: true };

const stateOf = (paragraphs: readonly FileParagraph[]) =>
  JSON.stringify(
    paragraphs.map(({ segments }) =>
      segments?.map(({ source, target, confirmed, locked }) => [source, target, confirmed, locked]),
    ),
  );

async function countRoundTrips(folder: string): Promise<void> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?:xlf|xliff)$/.test(file),
  );
  let [identical, readBack] = [0, 0];
  for (const name of names) {
    const bytes = readFileSync(join(folder, name));
    const fill = (paragraphs: readonly FileParagraph[]) =>
      Buffer.from(
        fillOriginal(
          'xliff',
          { name, bytes, edition: READER_EDITION },
          new Map(paragraphs.map(({ index, segments = [] }) => [index, segments])),
        ).bytes,
      );
    const { paragraphs } = await readDocument(name, bytes);
    const english = paragraphs.map((paragraph) => ({
      ...paragraph,
      segments: paragraph.segments?.map(translated),
    }));
    identical += Number(fill(paragraphs).equals(bytes));
    readBack += Number(stateOf((await readDocument(name, fill(english))).paragraphs) === stateOf(english));
  }
  report('XLIFF files exported byte for byte when nothing is changed', `${identical} of ${names.length}`);
  report('XLIFF files whose English, tags, states and locks read back', `${readBack} of ${names.length}`);
}

export async function evaluate(evaluation: Evaluation): Promise<void> {
  await countParagraphs(evaluation.data('families'));
  await countRoundTrips(evaluation.data('formats/xliff'));
}
