import { type Message, msg } from '../../../shared/message.ts';
import { DraftCursor } from '../drafting/completion/draft-cursor.ts';
import { splitPieces, wordsOf } from '../drafting/pieces.ts';
import { hasCjk } from '../text/scripts.ts';

const LEAD_IN =
  /^(?:(?:sure|certainly|okay|of course)[,.!]\s*)?(?:here(?: is|'s|’s) [^\n:]{0,60}translation[^\n:]{0,40}|\**(?:english )?translation\**|\**english\**)[:：]\**\s*/i;
const AFTERWORD =
  /\n\s*(?:-{3,}|[(*]*(?:(?:translator['’]s |translation )?notes?|explanation)\b\**[:：])[^]*$/i;
const WRAPPERS = [/^```\w*\n([^]*?)\n?```$/, /^"([^"]*)"$/, /^“([^“”]*)”$/, /^\*\*([^*]*)\*\*$/];

/** What stands after the reasoning, which some servers put in the answer, at times without its opening tag. */
export const withoutReasoning = (content: string) =>
  content.replace(/^[^]*<\/think>\s*/, '').replace(/<think>[^]*$|^\s*<[think]*$/, '');

/** The translation alone, on one line unless the source has several. */
export function cleanAnswer(content: string, source: string): string {
  let text = withoutReasoning(content).trim().replace(LEAD_IN, '').replace(AFTERWORD, '').trim();
  if (!/^["“「『]/.test(source.trim()))
    text = WRAPPERS.reduce((inner, wrapper) => inner.replace(wrapper, '$1'), text);
  // To Duiyi these would be an open slot.
  text = text.replace(/[«»]/g, '"');
  return (source.trim().includes('\n') ? text : text.replace(/\s*\n\s*/g, ' ')).trim();
}

const LOOP = /(.{4,200}?)\1{5}$/s;
const LOOP_WINDOW = 1200;

/** Whether an answer, finished or not, has run away: far too long, or saying one thing over and over. */
export function isBabble(text: string, source: string): boolean {
  if (text.length > 400 + 9 * source.length) return true;
  return (
    text.length > 100 + 3 * source.length &&
    LOOP.test(text.slice(-LOOP_WINDOW)) &&
    !/(.{2,40})\1{4}/s.test(source)
  );
}

const REFUSAL = /^(?:I(?:['’]m| am) (?:sorry|unable)|I (?:can(?:not|['’]t)|apologi[sz]e)|Sorry,|As an AI\b)/;

/** Why a finished answer is no translation at all. */
export function whyNoTranslation(text: string, source: string): Message | undefined {
  if (!text) return msg('The model gave an empty answer.');
  if (REFUSAL.test(text)) return msg('The model declined: {answer}', { answer: text.slice(0, 200) });
  const foreign = [...text].filter(hasCjk).length;
  const letters = text.match(/[a-z]/gi)?.length ?? 0;
  if (foreign > letters / 2 || (letters === 0 && hasCjk(source) && !/\d/.test(text)))
    return msg('The model did not answer in English.');
  return undefined;
}

/** The share of the typed words that an answer's opening must have, to count as starting over. */
const STARTS_OVER = 0.5;

/** Where the typed words end in an answer that translates from the start in words of its own. */
function endOfTyped(typed: string, answer: string): number | undefined {
  const [words, pieces] = [wordsOf(typed), splitPieces(answer)];
  const opening = new Set(pieces.slice(0, words.length + 3).map(({ word }) => word));
  const isAnew = /^[A-Z\d[(]/.test(answer) || pieces[0]?.word === words[0];
  if (!isAnew || words.filter((word) => opening.has(word)).length < STARTS_OVER * words.length)
    return undefined;
  const { next } = words.reduce((cursor, word) => cursor.after(word), DraftCursor.of(answer));
  return pieces[next.indexOf(Math.max(...next)) - 1]?.end ?? 0;
}

/** What was typed, word for word, and then the rest: whether the server went on from it, repeated it or ignored it. */
export function continued(typed: string, answer: string): string {
  const begun = typed.trimEnd();
  if (!begun) return answer;
  if (begun.startsWith(answer)) return begun;
  if (answer.startsWith(begun)) return answer;
  const rest = answer.slice(endOfTyped(begun, answer) ?? 0).trimStart();
  return begun + (/^[,.;:)]|^$/.test(rest) || /[-(/]$/.test(begun) ? '' : ' ') + rest;
}
