import type { Flag } from '../../../shared/checks.ts';
import { closingTag, findOpenSlots, findTags } from '../../../shared/markup.ts';
import { type Message, msg } from '../../../shared/message.ts';
import { overlaps, type Span, textAt } from '../../../shared/text.ts';
import { hasCjk } from '../text/scripts.ts';
import { type Pair, spanOfMatch } from './pair.ts';

const LEFT_IN =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\u3000-\u303F・ー\uFE30-\uFE6F\uFF01-\uFF9F]+/gu;

/** Chinese or Japanese characters and full-width punctuation in the English. Its open slots make one flag. */
export function checkCharacters({ target }: Pair): Flag[] {
  const flag = { rule: 'source-characters', severity: 'error' } as const;
  const slots = findOpenSlots(target).filter((slot) => hasCjk(textAt(target, slot)));
  const leftIn = [...target.matchAll(LEFT_IN)]
    .filter((found) => !slots.some((slot) => overlaps(slot, spanOfMatch(found))))
    .map((found): Flag => {
      const [text] = found;
      const message = /\p{Lo}/u.test(text)
        ? msg('“{text}” is still untranslated.', { text })
        : msg('“{text}” is a full-width character or mark.', { text });
      return { ...flag, subject: text, target: spanOfMatch(found), message };
    });
  if (slots.length === 0) return leftIn;
  const message = msg('{count, plural, one {A slot is} other {# slots are}} still open.', {
    count: slots.length,
  });
  return [{ ...flag, subject: 'slots', target: slots[0], message }, ...leftIn];
}

/** The English must have the source's inline tags, each once, and its pairs must nest. */
export function checkTags({ source, target }: Pair): Flag[] {
  const tagsIn = (text: string) => findTags(text).map((span) => ({ span, tag: textAt(text, span) }));
  const [wanted, present] = [tagsIn(source), tagsIn(target)];
  const [wantedTags, firsts] = [
    new Set(wanted.map(({ tag }) => tag)),
    new Map(present.toReversed().map((each) => [each.tag, each])),
  ];
  const flag = (subject: string, message: Message, places: { source?: Span; target?: Span }): Flag => ({
    rule: 'tags',
    severity: 'error',
    subject,
    message,
    ...places,
  });
  const flags = [
    ...wanted
      .filter(({ tag }) => !firsts.has(tag))
      .map(({ tag, span }) =>
        flag(tag, msg('Tag {tag} is missing from the English.', { tag }), { source: span }),
      ),
    ...present
      .filter((each) => !wantedTags.has(each.tag) || firsts.get(each.tag) !== each)
      .map(({ tag, span }) => flag(tag, msg('Tag {tag} is one too many.', { tag }), { target: span })),
  ];
  if (flags.length > 0) return flags;

  // A pair may open in one segment and close in another: only whole pairs have an order.
  const partnerOf = (tag: string) => (tag.endsWith('⟩') ? closingTag(Number(tag.slice(1, -1))) : undefined);
  const closers = new Set(
    present.map(({ tag }) => partnerOf(tag)).filter((closer) => closer && firsts.has(closer)),
  );
  const due: string[] = [];
  for (const { tag, span } of present) {
    if (closers.has(partnerOf(tag))) due.push(partnerOf(tag)!);
    else if (closers.has(tag) && due.pop() !== tag)
      return [flag(tag, msg('Tag {tag} is out of order.', { tag }), { target: span })];
  }
  return [];
}
