import type { Finding } from '../../../shared/checks.ts';
import { applyFixes } from '../../../shared/fixes.ts';
import { t } from '../../services/i18n.ts';
import { notify } from '../../services/notices.ts';
import { goToSegment } from '../editor/go-to.ts';
import { segmentEditor } from '../editor/segment-editor.ts';
import { checkNow } from '../state/findings.ts';
import { getActiveSegment, useTranslate } from '../state/store.ts';
import { overlaps } from '../../../shared/text.ts';

const LONGEST_SHOWN = 40;

export const fixLabel = ({ rule, fix }: Finding) =>
  rule !== 'spaces' && /\p{L}/u.test(fix!.text) && fix!.text.length <= LONGEST_SHOWN
    ? t('Change to “{text}”', { text: fix!.text })
    : t('Fix');

/** The findings of the text as it is now: a fix names a place, which any edit may have moved. */
async function fixableIn(segmentId: number): Promise<Finding[]> {
  const textNow = () => useTranslate.getState().segments.find(({ id }) => id === segmentId)?.target;
  const checked = textNow();
  const findings = await checkNow(useTranslate.getState().document!.id);
  return textNow() === checked ? findings.filter((each) => each.segmentId === segmentId && each.fix) : [];
}

/** In the editor, so that Ctrl+Z takes it back. */
function make(finding?: Finding): void {
  if (!finding?.fix) return notify(t('No finding here has a fix.'));
  goToSegment(finding.segmentId);
  const editor = segmentEditor();
  const fixed = applyFixes(editor.text, [finding.fix]);
  const caret = finding.fix.end + fixed.length - editor.text.length;
  editor.replace(fixed);
  editor.select({ start: caret, end: caret });
}

export async function fixFinding({ segmentId, key, fix }: Finding): Promise<void> {
  const same = (await fixableIn(segmentId)).filter((each) => each.key === key);
  make(same.find((each) => each.fix!.start === fix!.start) ?? same.at(0));
}

/** The finding at the caret, or else the first of the active segment that has a fix. */
export async function fixHere(findings: readonly Finding[]): Promise<void> {
  const { id } = getActiveSegment()!;
  const { start, end } = segmentEditor().selection;
  const isAtCaret = ({ target }: Finding) => target && overlaps(target, { start: start - 1, end: end + 1 });
  const pointed = findings.filter((each) => each.segmentId === id && isAtCaret(each));
  if (start < end && pointed.length > 0 && !pointed.some(({ fix }) => fix))
    return notify(t('No finding here has a fix.'));
  const fixable = await fixableIn(id);
  make(fixable.find(isAtCaret) ?? fixable.at(0));
}
