import { closingTag, openingTag, stripTags } from '../../../shared/markup.ts';
import { narrow } from '../../engine/text/narrow.ts';
import { tagsIn } from '../documents/inline-codes.ts';
import { readScript, SCRIPT_RUN } from '../../../shared/typography/scripts.ts';
import { changeFirstStretch, spellOut, TAGGED, type TagMeanings } from '../documents/tag-meanings.ts';

// Tags that only raise, lower or draw characters are shown as those characters, and put back around them on export.

/** Neighbouring such tags with their text. */
export interface ValueTags {
  filed: string;
  shown: string;
}

const isScript = (text: string) => text.replace(SCRIPT_RUN, '') === '';
const scriptOf = (text: string) => (isScript(text) ? readScript(text).script : undefined);

export function valueTagsIn(tagged: string, meanings: TagMeanings): ValueTags[] {
  const found: ValueTags[] = [];
  let end = -1;
  for (const { 0: filed, 1: number, 2: inside = '', index } of tagged.matchAll(TAGGED)) {
    const shown = spellOut(filed, meanings);
    if (shown.startsWith(openingTag(Number(number)))) found.push(...valueTagsIn(inside, meanings));
    else if (stripTags(shown) !== stripTags(filed)) {
      const last = end === index ? found.at(-1) : undefined;
      if (last && scriptOf(last.shown) === scriptOf(shown))
        Object.assign(last, { filed: last.filed + filed, shown: last.shown + shown });
      else found.push({ filed, shown });
      end = index + filed.length;
    }
  }
  return found;
}

export const asShown = (tagged: string, meanings: TagMeanings) =>
  valueTagsIn(tagged, meanings).reduce((text, { filed, shown }) => text.replace(filed, () => shown), tagged);

/** Changes the first lowered or raised run that `change` has an answer for. */
function changeRun(text: string, change: (run: string) => string | undefined): string {
  for (const { 0: run, index } of text.matchAll(SCRIPT_RUN)) {
    const changed = change(run);
    if (changed) return text.slice(0, index) + changed + text.slice(index + run.length);
  }
  return text;
}

/** Each goes to the same characters in the English, or else to others that are raised or lowered as they were. */
export function withValueTags(english: string, values: readonly ValueTags[]): string {
  const same = (text: string, { filed, shown }: ValueTags) => {
    const core = shown.trim();
    if (core.match(SCRIPT_RUN)?.[0] === core)
      return changeRun(text, (run) => (run === core ? filed.replace(/[！-～]+/g, narrow) : undefined));
    // Keyboards have the micro sign for μ.
    const at = text.replaceAll('\u00b5', 'μ').indexOf(shown);
    return at < 0 ? text : text.slice(0, at) + filed + text.slice(at + shown.length);
  };
  const alike = (text: string, { filed, shown }: ValueTags) =>
    changeRun(text, (run) => {
      const { script, text: inside } = readScript(run);
      const [, number] = /^⟦(\d+)⟩/.exec(filed) ?? [];
      if (!number || script !== scriptOf(shown.trim())) return undefined;
      return openingTag(Number(number)) + inside + closingTag(Number(number));
    });
  for (const place of [same, alike])
    for (const value of values)
      if (!english.includes(tagsIn(value.filed)[0]))
        english = changeFirstStretch(english, (text) => place(text, value));
  return english;
}
