import { implement } from '@orpc/server';
import express, { type Response, Router } from 'express';
import { procedureMeta, serverContract } from '../../shared/api/contract.ts';
import { type Answer, createAnswerer } from './calls.ts';
import type { Lanes } from './lanes/lanes.ts';

interface ServerContext {
  lanes: Lanes;
}

const own = implement(serverContract).$context<ServerContext>();

const answerHere = createAnswerer<ServerContext>(
  own.router({
    jobs: {
      list: own.jobs.list.handler(({ context }) => context.lanes.jobs.list()),
      cancel: own.jobs.cancel.handler(({ context, input }) => context.lanes.jobs.cancel(input.jobId)),
    },
  }),
);

export const sendAnswer = (response: Response, { status, body }: Answer) =>
  void response.status(status).type('json').send(body);

/** Hands each call to the lane that its contract names. */
export function apiRoutes(lanes: Lanes): Router {
  return Router()
    .post(
      '/api/:feature/:name',
      express.text({ type: 'application/json', limit: '32mb' }),
      async (request, response) => {
        const call = {
          path: `${request.params.feature}/${request.params.name}`,
          body: (request.body as string | undefined) ?? '',
        };
        const { lane = 'server', jobTitle } = procedureMeta(call.path);
        // A job is answered with its id at once: a browser has only six connections, and saves need them.
        if (jobTitle) response.status(202).json({ jobId: lanes.jobs.add(jobTitle, call) });
        else
          sendAnswer(
            response,
            await (lane === 'server' ? answerHere(call, { lanes }) : lanes.threads[lane].ask(call)),
          );
      },
    )
    .get('/job-answers/:id', (request, response, next) => {
      const answer = lanes.jobs.answer(Number(request.params.id));
      if (answer) sendAnswer(response, answer);
      else next();
    });
}
