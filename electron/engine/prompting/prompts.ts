import type { ModelServer } from '../../../shared/model-server.ts';
import { type Briefing, estimateTokens, type Rendered, trimBriefing } from './briefing.ts';

export interface ChatMessage {
  role: 'system' | 'user' | 'assistant';
  content: string;
}

interface PromptForm {
  messages(briefing: Briefing): ChatMessage[];
  /** Always given, since a server's own defaults may be far too random. */
  sampling: { temperature: number; top_p: number };
  /** Settings that the OpenAI protocol lacks, and that a strict server refuses. */
  extensions: Record<string, unknown>;
}

const LANGUAGE_NAMES = { zh: 'Chinese', ja: 'Japanese' };

const section = (title: string, lines: readonly string[]) =>
  lines.length > 0 ? [[title, ...lines].join('\n')] : [];
const inOrder = ({ before }: Briefing) => before.toReversed();
const bilingual = ({ source, target }: Rendered) => (target ? `${source}\n= ${target}` : source);
const forbiddance = ({ source, target }: Rendered) => `Never translate ${source} as "${target}".`;
const beginning = ({ typed }: Briefing) =>
  typed ? [`The translation must begin with exactly these words: ${typed}`] : [];

/** The forms for terms and for background in Hy-MT2's README, joined. It has no system prompt. */
const hyMt2: PromptForm = {
  messages(briefing) {
    const { source, terms, parts, matches, forbidden } = briefing;
    const given = new Set(
      [...terms, ...parts, ...matches].map((each) => `${each.source} translates to ${each.target}`),
    );
    const background = [
      ...inOrder(briefing).map(bilingual),
      ...forbidden.map(forbiddance),
      ...beginning(briefing),
    ];
    const only = 'Note that you must ONLY output the translated result without any additional explanation';
    const order =
      background.length > 0
        ? `Please translate the following text into English, taking the provided background information into consideration. ${only}.\n\n[Source Text]\n${source}`
        : `Translate the following text into English. ${only}:\n\n${source}`;
    const blocks = [
      ...section('[Background Information]', background),
      ...section('Reference the following translations:', [...given]),
      order,
    ];
    return [{ role: 'user', content: blocks.join('\n\n') }];
  },
  sampling: { temperature: 0.7, top_p: 0.6 },
  // vLLM and llama.cpp name the penalty differently.
  extensions: { top_k: 20, repetition_penalty: 1.05, repeat_penalty: 1.05 },
};

/** One user message, since some models' templates have no system role. */
const general: PromptForm = {
  messages(briefing) {
    const { lang, source, terms, parts, matches, forbidden } = briefing;
    const blocks = [
      `Translate a segment of a ${LANGUAGE_NAMES[lang]} patent into English. Be literal and complete: leave out nothing and add nothing. Keep every number, unit and reference sign as it is written. Answer with the translation alone, with no notes and no quotation marks.`,
      ...section(
        'Use exactly these terms:',
        terms.map((term) => `${term.source} = ${term.target}`),
      ),
      ...section('Forbidden terms:', forbidden.map(forbiddance)),
      ...section(
        'The parts of this patent:',
        parts.map((part) => `(${part.sign}) ${part.source} = ${part.target}`),
      ),
      ...section('Similar segments, as they were translated:', matches.map(bilingual)),
      ...section(
        'The text before the segment, which you must not translate:',
        inOrder(briefing).map(bilingual),
      ),
      ...beginning(briefing),
      `The segment to translate:\n${source}`,
    ];
    return [{ role: 'user', content: blocks.join('\n\n') }];
  },
  sampling: { temperature: 0.2, top_p: 0.9 },
  // How Ollama, and how llama.cpp, is told not to reason first.
  extensions: { reasoning_effort: 'none', chat_template_kwargs: { enable_thinking: false } },
};

export function promptFormOf({ promptForm, model }: Pick<ModelServer, 'promptForm' | 'model'>): PromptForm {
  const isHyMt = promptForm === 'auto' ? /(?:hy|hunyuan)[-_ ]?mt/i.test(model) : promptForm === 'hy-mt2';
  return isHyMt ? hyMt2 : general;
}

/** What a chat template adds, and the room kept for the answer beside its share for each token of the source. */
const [TEMPLATE_TOKENS, LEAST_ANSWER, ANSWER_PER_TOKEN] = [48, 64, 1.2];

/** The messages, with as much of the briefing as leaves room for the answer, and the tokens that are left for it. */
export function writePrompt(form: PromptForm, briefing: Briefing, contextTokens: number) {
  const roomAfter = (some: Briefing) =>
    form
      .messages(some)
      .reduce((room, { content }) => room - estimateTokens(content), contextTokens - TEMPLATE_TOKENS);
  const wanted = LEAST_ANSWER + ANSWER_PER_TOKEN * estimateTokens(briefing.source);
  const kept = trimBriefing(briefing, (some) => roomAfter(some) >= wanted);
  return kept && { messages: form.messages(kept), room: roomAfter(kept) - estimateTokens(briefing.typed) };
}
