import type { OpenAI } from 'openai';
import { msg } from '../../../../shared/message.ts';
import {
  cleanAnswer,
  continued,
  isBabble,
  whyNoTranslation,
  withoutReasoning,
} from '../../../engine/prompting/answers.ts';
import { bareBriefing, type Briefing } from '../../../engine/prompting/briefing.ts';
import { promptFormOf, writePrompt } from '../../../engine/prompting/prompts.ts';
import { Cancelled } from '../../store/job.ts';
import { BadAnswer, explained, openClientForText, PATIENCE_MS, statusOf, tooSlow } from './client.ts';
import type { Connection } from './setup.ts';

export interface Listener {
  signal?: AbortSignal;
  /** The translation so far. It is empty while the model reasons. */
  onText?(text: string): void;
}

/** What a request asks for that a server may refuse. */
interface Attempt {
  contextTokens: number;
  /** Whether the typed words are given as the beginning of the model's own answer. */
  begins: boolean;
  hasExtensions: boolean;
}

/** For a server that heeds no limit: more characters than any token has, on average. */
const CHARACTERS_A_TOKEN = 8;
const MOST_ANSWER_TOKENS = 8192;

const tooLong = () =>
  new BadAnswer(msg('This segment is too long for the model’s context. Split it, or set a larger context.'));
const ranAway = () => new BadAnswer(msg('The model ran on without end, and was stopped.'));

function requestFor(
  connection: Connection,
  briefing: Briefing,
  { contextTokens, begins, hasExtensions }: Attempt,
) {
  const form = promptFormOf(connection);
  const prompt = writePrompt(form, briefing, contextTokens);
  if (!prompt) throw tooLong();
  const begun = begins ? [{ role: 'assistant', content: briefing.typed.trimEnd() } as const] : [];
  return {
    model: connection.model,
    messages: [...prompt.messages, ...begun],
    stream: true as const,
    max_tokens: Math.min(prompt.room, MOST_ANSWER_TOKENS),
    ...form.sampling,
    ...(hasExtensions && form.extensions),
  };
}

async function stream(
  client: OpenAI,
  request: ReturnType<typeof requestFor>,
  { source, typed }: Briefing,
  listener: Listener,
): Promise<string> {
  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, ...(listener.signal ? [listener.signal] : [])]);
  // Only words count as life: a server may send pings for ever.
  const waitFor = (ms: number) => setTimeout(() => stop.abort(tooSlow(ms)), ms);
  let silence = waitFor(PATIENCE_MS.firstWords);
  let [content, heard] = ['', 0];
  try {
    for await (const chunk of await client.chat.completions.create(request, { signal })) {
      const choice = (chunk as Partial<typeof chunk>).choices?.at(0);
      const delta = (choice?.delta ?? {}) as Record<string, unknown>;
      const [words, ...thoughts] = ['content', 'reasoning', 'reasoning_content'].map((field) =>
        typeof delta[field] === 'string' ? delta[field] : '',
      );
      const news = words + thoughts.join('');
      content += words;
      heard += news.length;
      if (isBabble(withoutReasoning(content), source) || heard > CHARACTERS_A_TOKEN * request.max_tokens)
        throw ranAway();
      if (choice?.finish_reason === 'length')
        throw new BadAnswer(
          msg('The model’s answer was cut off. Switch its reasoning off, or set a larger context.'),
        );
      if (!news) continue;
      clearTimeout(silence);
      silence = waitFor(PATIENCE_MS.nextWords);
      const text = cleanAnswer(content, source);
      listener.onText?.(text && continued(typed, text));
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    clearTimeout(silence);
  }
  // The library ends an aborted stream as if it were whole.
  if (signal.aborted) throw stop.signal.aborted ? (stop.signal.reason as Error) : new Cancelled();
  const text = cleanAnswer(content, source);
  const fault = whyNoTranslation(text, source);
  if (fault) throw new BadAnswer(fault);
  return continued(typed, text);
}

const OVERFLOW = /exceed_context_size|context[ _](?:size|length|window)|maximum context/i;

/** What to try after a refusal: less context, no begun answer, and then only what the protocol has. */
function simpler(attempt: Attempt, error: unknown): Attempt | undefined {
  const { message = '', type = '' } = error as { message?: string; type?: string };
  if (OVERFLOW.test(`${type} ${message}`)) return { ...attempt, contextTokens: attempt.contextTokens >> 1 };
  if (![400, 422].includes(statusOf(error) ?? 0)) return undefined;
  if (attempt.begins) return { ...attempt, begins: false };
  return attempt.hasExtensions ? { ...attempt, hasExtensions: false } : undefined;
}

/** The model's translation, cleaned but not yet checked. */
export async function askModel(
  connection: Connection,
  briefing: Briefing,
  listener: Listener = {},
): Promise<string> {
  const client = await openClientForText(connection);
  const { contextTokens } = connection;
  let attempt: Attempt | undefined = {
    contextTokens,
    begins: briefing.typed.trim() !== '',
    hasExtensions: true,
  };
  for (;;) {
    const tried: Attempt = attempt;
    try {
      return await stream(client, requestFor(connection, briefing, tried), briefing, listener);
    } catch (error) {
      // Some models take a begun answer for a finished one, and add nothing.
      if (error instanceof BadAnswer) attempt = tried.begins ? { ...tried, begins: false } : undefined;
      else attempt = simpler(tried, error);
      if (!attempt) throw explained(connection, error);
    }
  }
}

/** Invented, so that a test sends nothing of the user's. */
const TEST_SENTENCE = '所述盖板(2)固定在壳体(1)上。';

export async function testModel(connection: Connection) {
  const started = performance.now();
  const target = await askModel(connection, bareBriefing('zh', TEST_SENTENCE));
  return { source: TEST_SENTENCE, target, seconds: (performance.now() - started) / 1000 };
}
