import type { Flag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { type Span, textAt } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { findPowers, findQuantities, type Quantity } from '../notation/quantities.ts';
import { firstOfEach, type Pair, spanOfMatch } from './pair.ts';

/** The English may say more than the source: 度 is ° or °C, and a sentence may say "by weight" once for all. */
const KINDRED = [/^°C?$/, /^(?:wt)?%$/, /^(?:vol)?%$/, /^(?:mol)?%$/];
const agree = (a: string, b: string) => a === b || KINDRED.some((kind) => kind.test(a) && kind.test(b));

const spanOf = ({ start, end }: Span) => ({ start, end });

/** Those of `own` whose unit `other` never has. */
function unanswered(own: readonly Quantity[], other: readonly Quantity[]): Quantity[] {
  const units = [...new Set(other.map(({ unit }) => unit))];
  return own.filter(({ unit }) => !units.some((each) => agree(unit, each)));
}

/** The 103 that 10³ becomes when its exponent is no longer raised. */
function flattened(power: string, target: string): Span | undefined {
  const digits = power.normalize('NFKC').replace(/\D/g, '');
  const found = [...target.matchAll(/\d+/g)].find(([number]) => number === digits);
  return found && spanOfMatch(found);
}

function changedPowers({ source, target }: Pair): Flag[] {
  const [before, after] = [findPowers(source), findPowers(target)];
  const [had, has] = [before, after].map((powers) => new Set(powers.map(({ value }) => value)));
  const missing = firstOfEach(before, ({ value }) => value).filter(({ value }) => !has.has(value));
  const added = after.filter(({ value }) => !had.has(value));
  return missing.map((power) => {
    const from = textAt(source, power);
    const other = missing.length === 1 && added.length === 1 ? spanOf(added[0]) : flattened(from, target);
    const message = other
      ? msg('{source} has become “{target}”.', { source: from, target: textAt(target, other) })
      : msg('The English has nothing for {source}.', { source: from });
    return {
      rule: 'units',
      severity: 'warning',
      subject: from,
      message,
      source: spanOf(power),
      target: other,
    };
  });
}

/** A number whose unit or exponent has changed, and a unit that the English has lost. */
export function checkUnits(language: SourceLanguage, pair: Pair): Flag[] {
  const source = findQuantities(pair.source, language.fold(pair.source));
  const target = findQuantities(pair.target, english.fold(pair.target));
  const [before, after] = [source, target].map((all) => Map.groupBy(all, ({ number }) => number));
  const lost = new Set(unanswered(source, target).filter(({ mayBeSign }) => !mayBeSign));
  const flags = [...before].flatMap(([number, own]): Flag[] => {
    const other = after.get(number) ?? [];
    const [missing, added] = [
      unanswered(own, other).at(0),
      unanswered(other, own).find(({ isShared }) => !isShared),
    ];
    // The unit that is meant may be there too, for another mention of the number.
    const meant = missing ?? own[0];
    if (!added && (!lost.has(meant) || meant.isShared)) return [];
    const from = textAt(pair.source, meant.whole);
    const flag = { rule: 'units', severity: 'warning', source: meant.whole } as const;
    if (!added)
      return [
        {
          ...flag,
          subject: from,
          message: msg('The unit of {source} is missing from the English.', { source: from }),
        },
      ];
    if ((!missing && other.length > own.length) || (meant.isShared && !missing)) return [];
    const to = textAt(pair.target, added.whole);
    const message = msg('{source} has become “{target}”.', { source: from, target: to });
    const isPlain = missing && !/[a-z]%/.test(missing.unit) && missing.unit !== 'd';
    const fix = isPlain
      ? {
          ...spanOf(added),
          text: missing.unit,
          safe: [missing, added].every(({ isSymbol, isShared }) => isSymbol && !isShared),
        }
      : undefined;
    return [{ ...flag, subject: `${from} ${to}`, message, target: added.whole, fix }];
  });
  // One lost unit is one finding, however many numbers have it.
  return [
    ...firstOfEach(flags, (flag) => (flag.target ? flag.subject : flag.subject.replace(/[\d.,]/g, ''))),
    ...changedPowers(pair),
  ];
}
