import { InvalidArgumentError, Option } from 'commander';
import { msg, UserError } from '../../../shared/message.ts';
import {
  CONTEXT_TOKENS,
  type ModelServer,
  modelServerSchema,
  PROMPT_FORMS,
} from '../../../shared/model-server.ts';
import { type Connection, withKeptKey } from '../../workbench/assist/model-server/setup.ts';

export interface ModelOptions {
  modelUrl?: string;
  model?: string;
  modelPrompt: ModelServer['promptForm'];
  modelContext: number;
  allowHost?: string[];
}

function readContext(value: string): number {
  const { data } = modelServerSchema.shape.contextTokens.safeParse(Number(value));
  if (data) return data;
  throw new InvalidArgumentError(
    `Give a whole number from ${CONTEXT_TOKENS.least} to ${CONTEXT_TOKENS.most}.`,
  );
}

export const MODEL_OPTIONS = [
  new Option(
    '--model-url <url>',
    'an OpenAI-compatible server, ending in /v1; a key is read from DUIYI_MODEL_KEY',
  ),
  new Option('--model <name>', 'the model that drafts'),
  new Option('--model-prompt <form>', 'the form of the prompt').choices(PROMPT_FORMS).default('auto'),
  new Option('--model-context <tokens>', 'the context that the server runs the model with')
    .argParser(readContext)
    .default(CONTEXT_TOKENS.usual),
  new Option('--allow-host <host>', 'lets text leave this computer for that host; may be repeated').argParser(
    (host, earlier: string[] = []) => [...earlier, host],
  ),
];

/** Only the flags choose a model: the one of Settings is never used unasked. */
export function connectionOf({
  modelUrl,
  model,
  modelPrompt,
  modelContext,
  allowHost = [],
}: ModelOptions): Connection | undefined {
  if (modelUrl === undefined && model === undefined) return undefined;
  if (!modelUrl || !model) throw new UserError(msg('Give both --model-url and --model.'));
  return withKeptKey({
    url: modelUrl,
    model,
    promptForm: modelPrompt,
    contextTokens: modelContext,
    allowedHosts: allowHost,
    key: process.env.DUIYI_MODEL_KEY,
  });
}
