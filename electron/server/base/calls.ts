import { type AnyRouter, type Context, ORPCError, ValidationError } from '@orpc/server';
import { StandardRPCHandler } from '@orpc/server/standard';
import { formatMessage, type Message, UserError } from '../../../shared/message.ts';
import { explainFailure } from '../../workbench/store/failures.ts';
import { explainInvalidInput, refusal, whyMalformed } from './refusals.ts';

/** An API call and its answer as plain text, so that they cross between threads unparsed. */
export interface Call {
  path: string;
  body: string;
}

export interface Answer {
  status: number;
  body: string;
  failure?: Message;
}

/** The one shape in which any failure reaches the page. */
export function failedAnswer(failure: Message, status = 500): Answer {
  const error = new ORPCError('FAILED', { status, message: formatMessage(failure), data: failure });
  return { status, failure, body: JSON.stringify({ json: error.toJSON() }) };
}

function answerFor(error: unknown, body: string): Answer {
  const malformed = whyMalformed(body);
  if (malformed) return failedAnswer(malformed, 400);
  if (error instanceof ORPCError && error.cause instanceof ValidationError)
    return failedAnswer(explainInvalidInput(error.cause), 400);
  const status = error instanceof ORPCError ? error.status : error instanceof UserError ? 422 : 500;
  if (status === 500) console.error(error);
  return failedAnswer(explainFailure(error), status);
}

export function createAnswerer<C extends Context>(
  router: AnyRouter,
): (call: Call, context: C) => Promise<Answer> {
  const handler = new StandardRPCHandler<{ onError: (error: unknown) => void }>(router, {
    interceptors: [
      (call) =>
        call.next().catch((error: unknown) => {
          call.context.onError(error);
          throw error;
        }),
    ],
  });
  return async ({ path, body }, context) => {
    let failed: Answer | undefined;
    const request = {
      method: 'POST',
      url: new URL(`http://duiyi/${path}`),
      headers: {},
      body: () => Promise.resolve(body ? (JSON.parse(body) as unknown) : undefined),
      signal: undefined,
    };
    const { response } = await handler.handle(request, {
      context: { ...context, onError: (error) => void (failed = answerFor(error, body)) },
    });
    if (failed) return failed;
    if (!response) return failedAnswer(refusal(path), 404);
    return { status: response.status, body: JSON.stringify(response.body) };
  };
}
