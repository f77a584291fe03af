import { type Edit, type PlacedXml, withAttributes } from '../documents/placed-xml.ts';
import { childrenOf, descendantsOf, localName, textOf, type XmlElement } from '../xml/element.ts';
import { startTag } from '../xml/write.ts';
import { isLockUnit, type TradosLocks } from './trados-locks.ts';
import { type Change, insertion, namedLike, type Progress, type Slot, type TransUnit } from './trans-unit.ts';

// XLIFF 1.2, with the states and locks that Trados (sdl:seg), memoQ (mq:status) and Phrase (m:confirmed) keep in
// their own attributes.

const STATES: Record<Progress, { xliff: string; trados?: string; memoq: string }> = {
  empty: { xliff: 'needs-translation', memoq: 'NotStarted' },
  draft: { xliff: 'needs-review-translation', trados: 'Draft', memoq: 'PartiallyEdited' },
  confirmed: { xliff: 'translated', trados: 'Translated', memoq: 'ManuallyConfirmed' },
  revised: { xliff: 'signed-off', trados: 'ApprovedTranslation', memoq: 'Reviewer1Confirmed' },
};
const REVISED = /^(?:final|signed-off|Approved\w+|Reviewer\dConfirmed|Proofread)$/;
const CONFIRMED =
  /^(?:translated|final|signed-off|Translated|Approved\w+|ManuallyConfirmed|Reviewer\dConfirmed|Proofread)$/;
const REJECTED = /^(?:x-)?rejected/i;
/** A segment that was typed over is no longer the match that it began as. */
const TYPED = {
  origin: 'interactive',
  'origin-system': undefined,
  percent: undefined,
  'text-match': undefined,
};

const BY_MACHINE =
  /^(?:n?mt|adaptive-mt|MachineTranslated|AssembledFromFragments|mt-suggestion|leveraged-mt|fuzzy-match)$/i;

const segmentMarks = (parent: XmlElement): XmlElement[] =>
  childrenOf(parent).flatMap((child) => (child.attributes.mtype === 'seg' ? [child] : segmentMarks(child)));

/** The full name of an attribute of a tool's own namespace. */
const toolAttribute = ({ attributes }: XmlElement, name: string) =>
  Object.keys(attributes).find((key) => key.endsWith(`:${name}`));

/** The step of Phrase's workflow that the file is for, if it is Phrase's. A segment is confirmed step by step. */
export function phraseLevel({ root }: PlacedXml): number | undefined {
  if (!Object.values(root.attributes).some((value) => value?.includes('memsource.com/mxlf')))
    return undefined;
  return Number(root.attributes[toolAttribute(root, 'level') ?? '']) || 1;
}

function readUnit(
  xml: PlacedXml,
  locks: TradosLocks,
  unit: XmlElement,
  isLocked: boolean,
): Pick<TransUnit, 'slots' | 'edits'> {
  const [[source], [segmented], [target]] = ['source', 'seg-source', 'target'].map((name) =>
    childrenOf(unit, name),
  );
  const marks = segmented ? segmentMarks(segmented) : [];
  const targetMarks = target ? segmentMarks(target) : [];
  const memoqStatus = toolAttribute(unit, 'status');
  const own = (name: string) => unit.attributes[toolAttribute(unit, name) ?? ''];
  const phraseStep = toolAttribute(unit, 'confirmed');
  const level = (phraseStep && phraseLevel(xml)) || 1;
  const confirmedStep = own('confirmed') === 'true' ? level : Number(own('confirmed')) || 0;
  const tradosSegments = childrenOf(unit, 'seg-defs').flatMap((list) => childrenOf(list, 'seg'));
  // Trados names the halves of a split segment "3 a" here, and "3_x0020_a" in the text.
  const tradosSegment = (mark: XmlElement) =>
    tradosSegments.find(
      ({ attributes }) => attributes.id === mark.attributes.mid?.replaceAll('_x0020_', ' '),
    );

  function slotOf(slotSource: XmlElement, slotTarget?: XmlElement): Slot {
    const trados = tradosSegment(slotSource)?.attributes;
    const state = trados
      ? trados.conf
      : memoqStatus
        ? unit.attributes[memoqStatus]
        : target?.attributes.state;
    const lock = trados?.locked ?? own('locked');
    const confirmed = phraseStep
      ? confirmedStep >= level
      : CONFIRMED.test(state ?? '') || unit.attributes.approved === 'yes';
    const origins = [trados?.origin, own('trans-origin'), state, target?.attributes['state-qualifier']];
    const percent = Number(trados?.percent ?? own('percent') ?? Number(own('score')) * 100);
    const isProposed =
      origins.some((origin) => BY_MACHINE.test(origin ?? '')) || (percent > 0 && percent < 100);
    return {
      source: slotSource,
      target: slotTarget,
      confirmed,
      revised: REVISED.test(state ?? ''),
      isUnvetted: isProposed && !confirmed && confirmedStep === 0,
      isRejected: REJECTED.test(state ?? '') || REJECTED.test(target?.attributes['state-qualifier'] ?? ''),
      locked: isLocked || lock === 'true' || lock === 'locked',
      // Marks with codes around or between them cannot pass text to one another.
      standsAlone: segmented && childrenOf(segmented).some((child) => !marks.includes(child)),
    };
  }

  // A target that is not cut like its source can only be taken whole.
  const isSegmented = marks.length > 0 && (targetMarks.length > 0 || !target || !textOf(target).trim());
  const slots = isSegmented
    ? marks.map((mark) =>
        slotOf(
          mark,
          targetMarks.find(({ attributes }) => attributes.mid === mark.attributes.mid),
        ),
      )
    : [source].filter(Boolean).map(() => slotOf(source, target));

  /** The segments' marks, in the frame that the target has, or else in that of the source. */
  function markedContent(changes: ReadonlyMap<Slot, Change>): string {
    const isFramed = slots.every((slot) => slot.target);
    const frame = isFramed ? target : segmented;
    const edits = slots.flatMap((slot, i): Edit[] => {
      const [mark, next] = [slot, slots[i + 1]].map((each) => (isFramed ? each?.target : each?.source));
      const content = changes.get(slot)?.content;
      if (isFramed && content === undefined) return [];
      const span = xml.spanOf(mark!);
      // Chinese and Japanese have no space between sentences.
      const space = content && next && xml.spanOf(next).start === span.end ? ' ' : '';
      const text = `${xml.opening(mark!)}${content ?? (slot.target ? xml.written(xml.contentSpan(slot.target)) : '')}</${mark!.name}>${space}`;
      return [{ ...span, text }];
    });
    return xml.written(xml.contentSpan(frame), edits);
  }

  function edits(changes: ReadonlyMap<Slot, Change>): Edit[] {
    const progresses = slots.map(
      (slot) =>
        changes.get(slot)?.progress ??
        (slot.revised ? 'revised' : slot.confirmed || slot.locked ? 'confirmed' : 'draft'),
    );
    const isDone = progresses.every((each) => each === 'confirmed' || each === 'revised');
    const mixed = isDone ? 'confirmed' : 'draft';
    const states = STATES[progresses.every((each) => each === progresses[0]) ? progresses[0] : mixed];
    const keepsOwnStates = (memoqStatus ?? phraseStep) !== undefined || tradosSegments.length > 0;
    const state =
      keepsOwnStates && !target?.attributes.state
        ? {}
        : { state: states.xliff, 'state-qualifier': undefined };
    const name = namedLike(source, 'target');
    const opening = target
      ? xml.opening(target)
      : startTag(name, { 'xml:space': source.attributes['xml:space'] });
    const content = isSegmented
      ? markedContent(changes)
      : (changes.get(slots[0])?.content ?? xml.written(xml.contentSpan(target)));
    const { target: text, edits: lockEdits } = locks.forTarget(
      unit,
      `${withAttributes(opening, state)}${content}</${name}>`,
    );
    return [
      ...lockEdits,
      xml.setAttributes(unit, {
        ...(memoqStatus && { [memoqStatus]: states.memoq }),
        ...(phraseStep && { [phraseStep]: String(isDone ? level : 0) }),
        ...(unit.attributes.approved === 'yes' && states !== STATES.revised && { approved: 'no' }),
      }),
      target ? { ...xml.spanOf(target), text } : insertion(xml.spanOf(segmented ?? source).end, text),
      ...[...changes].flatMap(([slot, change]) => {
        const segment = tradosSegment(slot.source);
        const attributes = {
          conf: STATES[change.progress].trados,
          ...(change.content !== undefined && TYPED),
        };
        return segment ? [xml.setAttributes(segment, attributes)] : [];
      }),
    ];
  }
  return { slots, edits };
}

export function unitsOfXliff1(xml: PlacedXml, locks: TradosLocks, withLockUnits: boolean): TransUnit[] {
  return descendantsOf(xml.root, 'file').flatMap((file) => {
    const { 'source-language': sourceLang = '', 'target-language': targetLang = '' } = file.attributes;
    const unitsIn = (parent: XmlElement, inLockedGroup: boolean): TransUnit[] =>
      childrenOf(parent, 'body', 'group', 'trans-unit').flatMap((element) => {
        const isLocked = element.attributes.translate ? element.attributes.translate === 'no' : inLockedGroup;
        if (localName(element.name) !== 'trans-unit') return unitsIn(element, isLocked);
        if (isLockUnit(element) && !withLockUnits) return [];
        return [{ element, file, sourceLang, targetLang, ...readUnit(xml, locks, element, isLocked) }];
      });
    return unitsIn(file, false);
  });
}
