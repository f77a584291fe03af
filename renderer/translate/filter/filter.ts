import type { Finding } from '../../../shared/checks.ts';
import { isRevised, type Segment } from '../../../shared/documents.ts';
import type { Side } from '../../../shared/memory.ts';
import type { Search } from '../../ui/find-text.ts';
import { useFinder } from '../find/patterns.ts';

type Test = (segment: Segment) => boolean;

const isEmpty: Test = ({ target }) => !target.trim();
const beganAs =
  (...kinds: string[]): Test =>
  ({ origin }) =>
    kinds.includes(origin?.kind ?? '');

const STATUSES = {
  unconfirmed: ({ confirmed, locked }) => !confirmed && !locked,
  empty: isEmpty,
  draft: (segment) => !isEmpty(segment) && !segment.confirmed && !segment.locked,
  confirmed: ({ confirmed }) => confirmed,
  unrevised: (segment) => segment.confirmed && !isRevised(segment),
  revised: isRevised,
  locked: ({ locked }) => locked,
  unlocked: ({ locked }) => !locked,
} satisfies Record<string, Test>;

const ORIGINS = {
  typed: (segment) => !segment.origin && !isEmpty(segment),
  exact: beganAs('context', 'exact', 'repeat'),
  fuzzy: beganAs('fuzzy', 'repaired', 'template'),
  assembled: beganAs('assembled'),
  model: beganAs('model'),
  label: beganAs('label'),
  unedited: ({ origin, target }) => origin?.text === target && origin.kind !== 'label',
} satisfies Record<string, Test>;

/** A segment is shown if it passes all that is set. '' is not set. */
export interface Filter {
  status: '' | keyof typeof STATUSES;
  origin: '' | keyof typeof ORIGINS;
  marks: '' | 'finding' | 'error' | 'comment';
  repeats: '' | 'repeated' | 'first';
  side: '' | Side;
  search: Search;
}

export const NO_FILTER: Filter = {
  status: '',
  origin: '',
  marks: '',
  repeats: '',
  side: '',
  search: { query: '' },
};

export const isSet = ({ status, origin, marks, repeats, search }: Filter) =>
  Boolean(status || origin || marks || repeats || search.query);

/** What the segments themselves do not tell. */
export interface Facts {
  findings: readonly Pick<Finding, 'segmentId' | 'severity' | 'rule'>[];
  repeats: readonly number[][];
}

export function hiddenBy(filter: Filter, segments: readonly Segment[], facts: Facts): Set<number> {
  const { status, origin, marks, repeats, side, search } = filter;
  const findings = facts.findings.filter(
    ({ rule, severity }) => rule !== 'empty' && (marks !== 'error' || severity === 'error'),
  );
  const marked = new Set(findings.map(({ segmentId }) => segmentId));
  const repeated = new Set(facts.repeats.flatMap((ids) => (repeats === 'first' ? ids.slice(1) : ids)));
  const sides: Side[] = side ? [side] : ['source', 'target'];
  const { find } = useFinder.getState();
  const passes: Test = (segment) =>
    (!status || STATUSES[status](segment)) &&
    (!origin || ORIGINS[origin](segment)) &&
    (!marks || (marks === 'comment' ? Boolean(segment.comments) : marked.has(segment.id))) &&
    (!repeats || repeated.has(segment.id) === (repeats === 'repeated')) &&
    (!search.query || sides.some((each) => find(segment[each], search).length > 0));
  return new Set(segments.filter((segment) => !passes(segment)).map(({ id }) => id));
}
