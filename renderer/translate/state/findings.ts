import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { beforeGap, type CheckReport, type Finding } from '../../../shared/checks.ts';
import type { Segment } from '../../../shared/documents.ts';
import { stripTags } from '../../../shared/markup.ts';
import { textAt } from '../../../shared/text.ts';
import { queries, queryClient, readAgain } from '../../services/queries.ts';
import { saves, useSaveState } from './saving.ts';
import { useDocument } from './store.ts';

const PAUSE_MS = 400;
const NONE: Finding[] = [];

const reportQuery = (documentId: number) =>
  queries.checks.document.queryOptions({ input: { documentId }, context: { background: true } });

export const useCheckReport = () => useQuery(reportQuery(useDocument().id)).data;

export const openFindings = (report?: CheckReport) =>
  report?.findings.filter(({ dismissed }) => !dismissed) ?? NONE;

/** Whether the English still lacks its closing mark. */
export const isUnderWay = ({ confirmed, target }: Segment) =>
  !confirmed && !/[.;:!?]\s*$/.test(stripTags(target));

/** While a sentence is being typed, it is too early to flag what it lacks, or its last word. */
export const isPremature = ({ segmentId, target }: Finding, active: Segment) =>
  segmentId === active.id && isUnderWay(active) && (!target || target.end >= active.target.length);

/** The findings that a segment's row shows. That it is empty is plain to see. */
export function useFindingsOf(segment: Segment, isActive: boolean): Finding[] {
  const select = (report: CheckReport) =>
    openFindings(report).filter(({ segmentId, rule }) => segmentId === segment.id && rule !== 'empty');
  const findings = useQuery({ ...reportQuery(useDocument().id), select, refetchOnMount: false }).data ?? NONE;
  return isActive ? findings.filter((finding) => !isPremature(finding, segment)) : findings;
}

/** A finding's place in the English, unless that has been edited since it was checked. */
export const placeIn = (target: string, finding: Finding) =>
  finding.target && textAt(target, finding.target) === finding.words ? finding.target : undefined;

/** Where a finding's missing words belong, on the same terms. */
export const gapIn = (target: string, { gap, words }: Finding) =>
  gap !== undefined && beforeGap(target, gap) === words ? { start: gap, end: gap } : undefined;

/** With every draft saved first. */
export async function checkNow(documentId: number): Promise<Finding[]> {
  await saves.flush();
  await queryClient.cancelQueries({ queryKey: queries.checks.document.key() });
  return openFindings(await queryClient.fetchQuery({ ...reportQuery(documentId), staleTime: 0 }));
}

/** Checks again, and reads the parts list again, whenever the typing pauses and all of it is saved. */
export function useLiveChecks(): void {
  useEffect(() => {
    let timer: number | undefined;
    const checkAgain = () => {
      for (const query of [queries.checks.document, queries.drafting.parts]) void readAgain(query.key());
    };
    const stop = useSaveState.subscribe(({ pending }) => {
      clearTimeout(timer);
      if (!pending) timer = window.setTimeout(checkAgain, PAUSE_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, []);
}
