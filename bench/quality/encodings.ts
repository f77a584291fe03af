import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { detectEncoding } from '../../electron/formats/text/detect-encoding.ts';
import type { Evaluation } from '../eval.ts';
import { readRows, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';

const LENGTHS = [2, 4, 10, 30, 100];
const SAMPLES = 300;

/** Cuts stretches out of real text, saves them in each encoding, and counts how they are read back. */
export function evaluate(evaluation: Evaluation): void {
  const sources = (name: string) =>
    readRows<{ source: string }>(evaluation.data(name))
      .map(({ source }) => source)
      .join('');
  const japanese = readFileSync(evaluation.data('words-ja.txt'), 'utf8').replace(/\|\|\|.*\n| /g, '');
  const simplified = sources('abstracts.jsonl');
  const texts = {
    gbk: simplified,
    cp950: sources('abstracts-tw.jsonl'),
    shift_jis: japanese,
    'euc-jp': japanese,
    'utf-8': simplified,
  };
  const random = seededRandom(1);
  for (const length of LENGTHS) {
    const counts = { right: 0, asked: 0, refused: 0, garbled: 0 };
    for (const [encoding, text] of Object.entries(texts)) {
      for (let i = 0; i < SAMPLES; i++) {
        const start = Math.floor(random() * (text.length - length));
        const bytes = iconv.encode(`${text.slice(start, start + length)},term\n`, encoding);
        const guess = detectEncoding(bytes).encoding;
        const read = guess && iconv.decode(bytes, guess);
        if (!read) counts.asked++;
        else if (read === iconv.decode(bytes, encoding)) counts.right++;
        else counts[read.includes('\uFFFD') ? 'refused' : 'garbled']++;
      }
    }
    report(`encoding of a file with ${length} characters of CJK`, counts);
  }
}
