import {
  type AnyRouter,
  call as callProcedure,
  type Context,
  getRouter,
  isProcedure,
  ORPCError,
  unlazy,
  ValidationError,
} from '@orpc/server';
import { readBody, writeBody } from '../../../shared/api/wire.ts';
import { UserError } from '../../../shared/message.ts';
import { explainFailure } from '../../workbench/store/failures.ts';
import { type Answer, type Call, failedAnswer } from './calls.ts';
import { explainInvalidInput, refusal, whyMalformed } from './refusals.ts';

function inputOf(body: string): unknown {
  try {
    return readBody(body);
  } catch (cause) {
    throw new ORPCError('BAD_REQUEST', { message: (cause as Error).message, cause });
  }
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

/** oRPC's own handler asks whether a body is a form, which makes every thread load all of `fetch`. */
export function createAnswerer<C extends Context>(
  router: AnyRouter,
): (call: Call, context: C) => Promise<Answer> {
  return async ({ path, body }, context) => {
    try {
      const { default: procedure } = await unlazy(getRouter(router, path.split('/')));
      if (!isProcedure(procedure)) return failedAnswer(refusal(path), 404);
      return { status: 200, body: writeBody(await callProcedure(procedure, inputOf(body), { context })) };
    } catch (error) {
      return answerFor(error, body);
    }
  };
}
