import { SLOT } from '../../../shared/templates.ts';
import type { Span } from '../../../shared/text.ts';
import type { SlotFillers, TemplateReading } from '../languages/common/parsing.ts';
import { clause, type Phrase, sequence, withArticle, words } from '../languages/common/tree.ts';
import { ARTICLE_BEFORE, MODIFIER_BEFORE } from '../languages/en/determiners.ts';
import { pluralVerb } from '../languages/en/verbs.ts';
import type { TemplateStore, UsableTemplate } from '../templates/fit.ts';
import { countFixedLetters, NUMBER_SLOT, slotsOf, TERM_SLOT } from '../templates/pattern.ts';
import { narrow } from '../text/narrow.ts';
import type { FoldedText } from '../text/fold.ts';

const NUMBER = /[a-z]{0,2}\d[\da-z]*(?:\.\d+)*/y;
const MOST_STEPS = 1500;
/** The verb that follows a subject. */
const AGREEING_VERB = /^ ((?:further |also |[a-z]+ly )?)([a-z]+s)\b(?<! as| thus)/;

/** The template's English around its filled slots. `from` is the whole stretch of source that it covers. */
function fillTemplate(
  { source, target, definiteness }: UsableTemplate,
  fillers: readonly Phrase[],
  from: Span,
): Phrase {
  const order = slotsOf(source);
  const parts: Phrase[] = [];
  let done = 0;
  for (const { 0: slot, index } of target.matchAll(SLOT)) {
    const place = order.indexOf(slot);
    const before = target.slice(done, index);
    const written = slot[1] === '$' ? ARTICLE_BEFORE.exec(before) : null;
    const isDefinite = written ? written[1].toLowerCase() === 'the' : definiteness[place] > 0;
    const article = !written && MODIFIER_BEFORE.test(before) ? 'none' : isDefinite ? 'the' : undefined;
    const filler = withArticle(fillers[place], article);
    parts.push(words(before.slice(0, written?.index).trim(), from));
    done = index + slot.length;
    const verb =
      (written?.index ?? index) === 0 && parts.length === 1 && AGREEING_VERB.exec(target.slice(done));
    if (verb) {
      const head = words(verb[2] === 'is' ? 'be' : pluralVerb(verb[2]), from);
      parts.push(clause('finite', { kind: 'verb', head, adverbs: [words(verb[1].trim())] }, filler));
      done += verb[0].length;
    } else parts.push(filler);
  }
  return sequence(...parts, words(target.slice(done).trim(), from));
}

/** The templates that cover a stretch of folded text, with the parser's own phrases in their slots. */
export function readTemplates(
  store: TemplateStore,
  source: string,
  folded: FoldedText,
  span: Span,
  fillersAt: SlotFillers,
): { readings: TemplateReading[]; rejected: string[] } {
  const found: TemplateReading[] = [];
  const rejected: string[] = [];
  const { text } = folded;
  let steps = 0;

  function walk(at: number, key: string, fillers: Phrase[], cost: number): void {
    if (at > span.end || steps++ > MOST_STEPS || !store.continues(key)) return;
    if (at === span.end) {
      rejected.push(...(store.rejected?.(key) ?? []));
      for (const template of store.withKey(key))
        found.push({
          fillers,
          phrase: fillTemplate(template, fillers, folded.original(span.start, span.end)),
          accepted: template.accepted === true,
          uses: template.uses,
          fixedLetters: countFixedLetters(template.source),
          cost,
        });
      return;
    }
    walk(at + 1, key + text[at].trim(), fillers, cost);
    NUMBER.lastIndex = at;
    if (NUMBER.test(text)) {
      const [end, from] = [NUMBER.lastIndex, folded.original(at, NUMBER.lastIndex)];
      walk(
        end,
        key + NUMBER_SLOT,
        [...fillers, words(narrow(source.slice(from.start, from.end)), from)],
        cost,
      );
    }
    if (store.continues(key + TERM_SLOT))
      for (const filler of fillersAt(at))
        walk(filler.end, key + TERM_SLOT, [...fillers, filler.phrase], cost + filler.cost);
  }

  walk(span.start, '', [], 0);
  found.sort((a, b) => Number(b.accepted) - Number(a.accepted) || a.cost - b.cost);
  return { readings: found, rejected };
}
