import express, { type Response, Router } from 'express';
import { procedureMeta } from '../../shared/api/contract.ts';
import { laneForSize } from '../../shared/api/lanes.ts';
import { msg } from '../../shared/message.ts';
import { createAnswerer } from './base/answerer.ts';
import { type Answer, failedAnswer } from './base/calls.ts';
import { type ServerContext, serverRouter } from './server-lane-routes.ts';

const answerHere = createAnswerer<ServerContext>(serverRouter);

export const sendAnswer = (response: Response, { status, body }: Answer) =>
  void response.status(status).type('json').send(body);

/** Hands each call to the lane that its contract names. */
export function apiRoutes(context: ServerContext): Router {
  const { lanes } = context;
  return Router()
    .post(
      '/api/:feature/:name',
      express.text({ type: 'application/json', limit: '32mb' }),
      async (request, response) => {
        const call = {
          path: `${request.params.feature}/${request.params.name}`,
          body: (request.body as string | undefined) ?? '',
        };
        const { lane: declared = 'server', jobTitle } = procedureMeta(call.path);
        const lane = laneForSize(declared, Buffer.byteLength(call.body));
        if (lanes.closed && lane !== 'server')
          return sendAnswer(response, failedAnswer(msg('The workspace is being closed or restored.'), 503));
        // A job is answered with its id at once: a browser has only six connections, and saves need them.
        if (jobTitle) response.status(202).json({ jobId: lanes.jobs.add(jobTitle, call) });
        else
          sendAnswer(
            response,
            await (lane === 'server' ? answerHere(call, context) : lanes.threads[lane].ask(call)),
          );
      },
    )
    .get('/job-answers/:id', (request, response, next) => {
      const answer = lanes.jobs.answer(Number(request.params.id));
      if (answer) sendAnswer(response, answer);
      else next();
    });
}
