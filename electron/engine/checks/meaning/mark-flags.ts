import type { Flag, Rule } from '../../../../shared/checks.ts';
import { type Message, msg } from '../../../../shared/message.ts';
import { type Span, textAt } from '../../../../shared/text.ts';
import { capitalise } from '../../matching/rewrite.ts';
import { type LinkedWords, type Side, touching } from './linked-words.ts';
import type { Mark } from './marks.ts';
import type { MarkPair } from './pair-marks.ts';

/** A mark as a finding shows it: the whole of the words that it is in. */
export function shown({ text, words }: Side, mark: Span): { span: Span; text: string } {
  const holders = touching(words, mark);
  const span = {
    start: Math.min(mark.start, holders.at(0)?.start ?? mark.start),
    end: Math.max(mark.end, holders.at(-1)?.end ?? mark.end),
  };
  return { span, text: textAt(text, span) };
}

/** The next word tells two findings of one segment apart, and lasts through edits elsewhere. */
const subjectOf = (text: string, { after }: Mark) => `${text.toLowerCase()} ${after.at(0)?.key ?? ''}`;

export function changedFlag(rule: Rule, words: LinkedWords, pair: MarkPair, right?: string): Flag {
  const [from, to] = [shown(words.source, pair.source), shown(words.target, pair.target)];
  return {
    rule,
    severity: 'warning',
    subject: `${from.text} ${subjectOf(to.text, pair.target)}`,
    message: msg('{source} has become “{target}”.', { source: from.text, target: to.text }),
    source: from.span,
    target: to.span,
    fix: right ? { ...to.span, text: /^[A-Z]/.test(to.text) ? capitalise(right) : right } : undefined,
  };
}

/** A mark that the other side lacks. */
export function loneFlag(
  rule: Rule,
  words: LinkedWords,
  side: 'source' | 'target',
  mark: Mark,
  say: (text: string) => Message = (text) =>
    side === 'source'
      ? msg('The English has nothing for {source}.', { source: text })
      : msg('The source has nothing for “{target}”.', { target: text }),
): Flag {
  const { span, text } = shown(words[side], mark);
  return { rule, severity: 'warning', subject: subjectOf(text, mark), message: say(text), [side]: span };
}
