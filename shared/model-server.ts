import * as z from 'zod';
import type { Flag } from './checks.ts';
import type { Message } from './message.ts';

/** Each fills in the address at which that program usually serves. Duiyi never tries one unasked. */
export const PRESET_URLS = {
  ollama: 'http://127.0.0.1:11434/v1',
  'llama.cpp': 'http://127.0.0.1:9931/v1',
  'lm-studio': 'http://127.0.0.1:1234/v1',
};

export const PROMPT_FORMS = ['auto', 'hy-mt2', 'general'] as const;
export const CONTEXT_TOKENS = { least: 1024, usual: 4096, most: 1_000_000 };

export const modelServerSchema = z.object({
  url: z.string().trim().max(2000),
  model: z.string().trim().max(500),
  /** With `auto`, the model's name decides. */
  promptForm: z.enum(PROMPT_FORMS),
  contextTokens: z.int().min(CONTEXT_TOKENS.least).max(CONTEXT_TOKENS.most),
  /** The hosts off this computer that the user allows text to go to. */
  allowedHosts: z.array(z.string().max(300)).max(10),
});
export type ModelServer = z.infer<typeof modelServerSchema>;

export const modelSetupSchema = modelServerSchema.extend({ enabled: z.boolean() });
export type ModelSetup = z.infer<typeof modelSetupSchema>;

export const NO_MODEL: ModelSetup = {
  enabled: false,
  url: '',
  model: '',
  promptForm: 'auto',
  contextTokens: CONTEXT_TOKENS.usual,
  allowedHosts: [],
};

export interface ListedModel {
  name: string;
  /** The host to which the server passes this model's requests on. */
  forwardedTo?: string;
}

/** The host of an address, unless it is this computer or no address at all. */
export function hostOffThisComputer(url: string): string | undefined {
  const { hostname = '', host } = URL.parse(url.trim()) ?? {};
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\]|)$/.test(hostname) ? undefined : host;
}

/** A change that Duiyi made to a model's answer. */
export interface Mend {
  from: string;
  to: string;
}

/** A model's answer, after the checks. */
export interface ModelDraft {
  target: string;
  mends: Mend[];
  /** What the checks still find. */
  flags: Flag[];
}

export type ModelProgress =
  | { state: 'writing'; text: string; isThinking: boolean }
  | { state: 'done'; draft: ModelDraft }
  | { state: 'failed'; failure: Message };

export interface ModelRun {
  drafted: number;
  /** The segments whose answer could not be used, and why the last of them could not. */
  failed: number;
  failure?: Message;
}
