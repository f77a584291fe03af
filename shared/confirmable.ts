import { findOpenSlots, stripTags } from './markup.ts';
import { type Message, msg } from './message.ts';
import { textAt } from './text.ts';

/** What keeps this English out of the memory, if anything. Guillemets around Latin text are only quotation marks. */
export function whyNotConfirmable(target: string): Message | undefined {
  if (!stripTags(target).trim()) return msg('Type the English before confirming.');
  if (findOpenSlots(target).some((slot) => /[^\p{sc=Latin}\P{L}]/u.test(textAt(target, slot)))) {
    return msg('Fill the open slots before confirming. Tab goes to the next one.');
  }
}
