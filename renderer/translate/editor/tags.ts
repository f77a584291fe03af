import { closingTag, findTags } from '../../../shared/markup.ts';
import { overlaps, type Span, textAt } from '../../../shared/text.ts';

/** The nearest selection that cuts no tag. A caret leaves a tag on the side that it was heading for. */
export function outsideTags(text: string, { start, end }: Span, isForward: boolean): Span {
  const around = (offset: number) => findTags(text).find((tag) => tag.start < offset && offset < tag.end);
  if (start < end) return { start: around(start)?.start ?? start, end: around(end)?.end ?? end };
  const caret = around(start)?.[isForward ? 'end' : 'start'] ?? start;
  return { start: caret, end: caret };
}

/** What is left of the tags that an edit cut into, as places in the text after the edit, last first. */
export function brokenTags(before: string, replaced: Span, insertedLength: number): Span[] {
  const after = replaced.start + insertedLength;
  return findTags(before)
    .filter((tag) => overlaps(tag, replaced))
    .flatMap((tag) => [
      { start: tag.start, end: replaced.start },
      { start: after, end: after + tag.end - replaced.end },
    ])
    .filter(({ start, end }) => start < end)
    .reverse();
}

/** The first tag of the source that the English lacks; for an opening tag, with its partner if that is lacking too. */
export function nextTags(source: string, target: string): [tag: string, closing: string] | undefined {
  const lacking = findTags(source)
    .map((span) => textAt(source, span))
    .filter((tag) => !target.includes(tag));
  const tag = lacking.at(0);
  if (!tag) return undefined;
  const closing = closingTag(Number(tag.slice(1, -1)));
  return [tag, tag.endsWith('⟩') && lacking.includes(closing) ? closing : ''];
}
