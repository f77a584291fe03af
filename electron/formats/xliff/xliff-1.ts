import { type Edit, type PlacedXml, withAttributes } from '../documents/placed-xml.ts';
import { childrenOf, descendantsOf, localName, textOf, type XmlElement } from '../xml/element.ts';
import { startTag } from '../xml/write.ts';
import { type Change, insertion, namedLike, type Progress, type Slot, type TransUnit } from './trans-unit.ts';

// XLIFF 1.2, with the states and locks that Trados (sdl:seg) and memoQ (mq:status) keep in their own attributes.

const STATES: Record<Progress, { xliff: string; trados?: string; memoq: string }> = {
  empty: { xliff: 'needs-translation', memoq: 'NotStarted' },
  draft: { xliff: 'needs-review-translation', trados: 'Draft', memoq: 'PartiallyEdited' },
  confirmed: { xliff: 'translated', trados: 'Translated', memoq: 'ManuallyConfirmed' },
};
const CONFIRMED =
  /^(?:translated|final|signed-off|Translated|Approved\w+|ManuallyConfirmed|Reviewer\dConfirmed|Proofread)$/;
/** A segment that was typed over is no longer the match that it began as. */
const TYPED = {
  origin: 'interactive',
  'origin-system': undefined,
  percent: undefined,
  'text-match': undefined,
};

const segmentMarks = (parent: XmlElement): XmlElement[] =>
  childrenOf(parent).flatMap((child) => (child.attributes.mtype === 'seg' ? [child] : segmentMarks(child)));

/** The full name of an attribute of a tool's own namespace. */
const toolAttribute = ({ attributes }: XmlElement, name: string) =>
  Object.keys(attributes).find((key) => key.endsWith(`:${name}`));

function readUnit(xml: PlacedXml, unit: XmlElement, isLocked: boolean): Pick<TransUnit, 'slots' | 'edits'> {
  const [[source], [segmented], [target]] = ['source', 'seg-source', 'target'].map((name) =>
    childrenOf(unit, name),
  );
  const marks = segmented ? segmentMarks(segmented) : [];
  const targetMarks = target ? segmentMarks(target) : [];
  const memoqStatus = toolAttribute(unit, 'status');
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
    const lock = trados?.locked ?? unit.attributes[toolAttribute(unit, 'locked') ?? ''];
    return {
      source: slotSource,
      target: slotTarget,
      confirmed: CONFIRMED.test(state ?? '') || unit.attributes.approved === 'yes',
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
      (slot) => changes.get(slot)?.progress ?? (slot.confirmed || slot.locked ? 'confirmed' : 'draft'),
    );
    const states = STATES[progresses.every((each) => each === progresses[0]) ? progresses[0] : 'draft'];
    const keepsOwnStates = memoqStatus !== undefined || tradosSegments.length > 0;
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
    const text = `${withAttributes(opening, state)}${content}</${name}>`;
    return [
      xml.setAttributes(unit, {
        ...(memoqStatus && { [memoqStatus]: states.memoq }),
        ...(unit.attributes.approved === 'yes' && { approved: 'no' }),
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

export function unitsOfXliff1(xml: PlacedXml): TransUnit[] {
  return descendantsOf(xml.root, 'file').flatMap((file) => {
    const { 'source-language': sourceLang = '', 'target-language': targetLang = '' } = file.attributes;
    const unitsIn = (parent: XmlElement, inLockedGroup: boolean): TransUnit[] =>
      childrenOf(parent, 'body', 'group', 'trans-unit').flatMap((element) => {
        const isLocked = element.attributes.translate ? element.attributes.translate === 'no' : inLockedGroup;
        if (localName(element.name) !== 'trans-unit') return unitsIn(element, isLocked);
        return [{ line: element.line, sourceLang, targetLang, ...readUnit(xml, element, isLocked) }];
      });
    return unitsIn(file, false);
  });
}
