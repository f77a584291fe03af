import type { SegmentFlag } from '../../../shared/checks.ts';
import { stripTags } from '../../../shared/markup.ts';
import { msg } from '../../../shared/message.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { type CheckedSegment, firstOfEach } from './pair.ts';
import { englishParts, sourceParts } from './part-mentions.ts';

/** A name that ends another is its short form, or the same name read from another start. */
const agree = (a: string, b: string) => a.endsWith(b) || b.endsWith(a);

/** One sign with two English names. The commonest name is taken to be the right one. */
export function checkSignNames(language: SourceLanguage, segments: readonly CheckedSegment[]): SegmentFlag[] {
  const mentions = segments.flatMap((segment) =>
    englishParts(segment.target)
      .filter(({ shared }) => !shared)
      .map((mention) => ({ ...mention, segment })),
  );
  return [...Map.groupBy(mentions, ({ sign }) => sign)].flatMap(([sign, all]) => {
    const [[usual]] = [...Map.groupBy(all, ({ key }) => key).values()].sort((a, b) => b.length - a.length);
    const others = all.filter(({ key }) => !agree(` ${key}`, ` ${usual.key}`));
    const namesIn = ({ source }: CheckedSegment) =>
      sourceParts(language, source).filter((part) => part.sign === sign);
    return firstOfEach(others, ({ segment, key }) => `${segment.id} ${key}`).map(
      ({ segment, key, name, start, end }) => {
        const expected = namesIn(usual.segment).at(0);
        const differing = expected && namesIn(segment).find((part) => !agree(part.key, expected.key));
        const values = { sign, name, usual: usual.name };
        const message = differing
          ? msg(
              'Already in the source: sign {sign} is both {first} and {second}, so “{usual}” and “{name}”.',
              {
                ...values,
                first: expected.name,
                second: differing.name,
              },
            )
          : msg('Sign {sign} is “{name}” here and “{usual}” elsewhere.', values);
        const subject = `${sign} ${key}`;
        return {
          segmentId: segment.id,
          rule: 'sign-names',
          severity: 'warning',
          subject,
          target: { start, end },
          message,
        } as const;
      },
    );
  });
}

/** One source with two translations. */
export function checkRepeats(
  segments: readonly CheckedSegment[],
  keyOf: (source: string) => string,
): SegmentFlag[] {
  const plain = (target: string) => stripTags(target).replace(/\s+/g, ' ').trim();
  const firsts = new Map<string, number>();
  return segments.flatMap(({ id, source, target }, index): SegmentFlag[] => {
    if (!target.trim()) return [];
    const first = firsts.get(keyOf(source));
    if (first === undefined) firsts.set(keyOf(source), index);
    if (first === undefined || plain(segments[first].target) === plain(target)) return [];
    const message = msg('Segment {number} has the same source and another translation.', {
      number: first + 1,
    });
    return [{ segmentId: id, rule: 'inconsistent', severity: 'warning', subject: plain(target), message }];
  });
}

/** One flag for each run of empty segments, so that a document just begun is no list of thousands. */
export function checkEmpty(all: readonly CheckedSegment[]): SegmentFlag[] {
  // Numbers and headings that filled themselves end no run.
  const segments = all.filter(({ origin }) => origin?.kind !== 'label');
  const isEmpty = (segment?: CheckedSegment) =>
    segment && !segment.locked && !stripTags(segment.target).trim() && stripTags(segment.source).trim();
  return segments.flatMap(({ id }, index): SegmentFlag[] => {
    if (!isEmpty(segments[index]) || isEmpty(segments[index - 1])) return [];
    let count = 1;
    while (isEmpty(segments[index + count])) count++;
    const message = msg(
      '{count, plural, one {This segment has} other {# segments from here on have}} no English.',
      { count },
    );
    return [{ segmentId: id, rule: 'empty', severity: 'error', subject: '', message }];
  });
}

export const checkUneditedMatches = (segments: readonly CheckedSegment[]) =>
  segments.flatMap(({ id, confirmed, origin, target }): SegmentFlag[] => {
    if (!confirmed || origin?.text !== target || !['fuzzy', 'assembled'].includes(origin.kind)) return [];
    const message =
      origin.kind === 'fuzzy'
        ? msg('A {score}% fuzzy match was confirmed unedited.', { score: origin.score })
        : msg('An assembled draft was confirmed unedited.');
    return [{ segmentId: id, rule: 'unedited-match', severity: 'warning', subject: target, message }];
  });
