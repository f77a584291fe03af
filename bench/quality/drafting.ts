import { writeFileSync } from 'node:fs';
import type { Evaluation } from '../eval.ts';
import { duiyi, formatRows, parseRows, readRows, report, runNode } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';

interface Abstract {
  id: string;
  source: string;
  target: string;
}

const SIGN = /\((\d+)\)/g;
const share = (part: number, whole: number) => `${((100 * part) / whole).toFixed(2)}% (${part} of ${whole})`;

/** The ways in which one sign of the English is changed, given all of its signs. */
const CHANGES: Record<string, (sign: number, all: number[], random: () => number) => number | undefined> = {
  'a number that it lacks': (_, all) => Math.max(...all) + 701,
  'the next number': (sign) => sign + 1,
  'another of its signs'(sign, all, random) {
    const others = all.filter((other) => other !== sign);
    return others.at(Math.floor(random() * others.length));
  },
};

function evaluateSigns(evaluation: Evaluation): void {
  function firing(abstracts: readonly Abstract[]): boolean[] {
    writeFileSync(evaluation.scratch('check.jsonl'), formatRows(abstracts));
    const { output } = duiyi(evaluation.workspace(), [
      'check',
      evaluation.scratch('check.jsonl'),
      '--profile',
      'none',
    ]);
    return parseRows<{ findings: { rule: string }[] }>(output).map(({ findings }) =>
      findings.some(({ rule }) => rule === 'reference-signs'),
    );
  }
  const published = readRows<Abstract>(evaluation.data('abstracts.jsonl'));
  const fired = firing(published);
  report(
    'reference-signs fires on the published abstracts',
    share(fired.filter(Boolean).length, fired.length),
  );

  // Only abstracts that passed are changed, so that no earlier finding counts as a catch.
  const clean = published.filter(({ target }, i) => !fired[i] && target.match(SIGN));
  const random = seededRandom(1);
  for (const [name, change] of Object.entries(CHANGES)) {
    const changed = clean.flatMap(({ target, ...rest }) => {
      const signs = [...target.matchAll(SIGN)];
      const { index, 0: written, 1: sign } = signs[Math.floor(random() * signs.length)];
      const other = change(
        Number(sign),
        signs.map((found) => Number(found[1])),
        random,
      );
      return other === undefined
        ? []
        : { ...rest, target: `${target.slice(0, index)}(${other})${target.slice(index + written.length)}` };
    });
    report(
      `…once a sign is changed to ${name}`,
      share(firing(changed).filter(Boolean).length, changed.length),
    );
  }
}

export function evaluate(evaluation: Evaluation): void {
  const sentences = evaluation.data('sentences-patent.jsonl');
  const requests = runNode([evaluation.scorer, 'prefixes', sentences]).output;
  const { output, seconds } = duiyi(evaluation.workspace(), ['complete'], requests);
  report('complete, sentences-patent', evaluation.score('keys', sentences, output));
  report('complete, seconds for all requests', seconds.toFixed(1));

  evaluateSigns(evaluation);
}
