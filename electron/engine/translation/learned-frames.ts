// What the memory shows of a verb's frame: whether its translators write "connected to" or "connected with".
import type { PhraseModel } from '../drafting/phrase-model.ts';
import type { Frame } from '../languages/common/parsing.ts';
import { inflect } from '../languages/en/inflect.ts';
import { PREPOSITIONS_FOR } from '../languages/en/verbs.ts';

/** What the vocabulary's preposition counts for, in uses. Another must be twice as common to replace it. */
const IN_VOCABULARY = 2;
const CLEAR_LEAD = 2;
/** A preposition is a verb's own if it follows so often, and in this share of its uses. */
const OWN = { uses: 3, share: 0.4 };

/**
 * `frame` with the prepositions that the memory prefers after `verb`. A verb that only a dictionary or the memory has
 * (`isGuessed`) also gets those that it lacks.
 */
export function learnedFrame(memory: PhraseModel, verb: string, frame: Frame, isGuessed = false): Frame {
  // Only a verb's last word would be counted, and the preposition after "be" says nothing.
  if (!/^(?:\S+ly )?[a-z]+$/.test(verb) || verb === 'be') return frame;
  const after = (form: Parameters<typeof inflect>[1]) =>
    memory.afterOne(inflect(verb.split(' ').at(-1)!, form));
  const [passive, active] = [after('past participle'), after('singular')];
  if (passive.total + active.total === 0) return frame;

  function choose(slot: keyof typeof PREPOSITIONS_FOR, forms: (typeof passive)[]): string | undefined {
    const [own, rivals] = [frame[slot], PREPOSITIONS_FOR[slot]];
    const uses = (word: string) => forms.reduce((sum, { of }) => sum + (of.get(word) ?? 0), 0);
    const best = rivals.reduce((a, b) => (uses(b) > uses(a) ? b : a));
    if (own !== undefined)
      return rivals.includes(own) && uses(best) > CLEAR_LEAD * (uses(own) + IN_VOCABULARY) ? best : own;
    const total = forms.reduce((sum, form) => sum + form.total, 0);
    return isGuessed && uses(best) >= Math.max(OWN.uses, OWN.share * total) ? best : undefined;
  }

  const at = choose('at', [passive]);
  return {
    ...frame,
    with: choose('with', [passive, active]),
    at,
    obj: choose('obj', [active]),
    state: frame.state || (isGuessed && at !== undefined && passive.total > CLEAR_LEAD * active.total),
  };
}
