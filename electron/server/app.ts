import { hash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import express, { type ErrorRequestHandler, type RequestHandler, Router } from 'express';
import { ZodError } from 'zod';
import { WORKSPACE_HEADER } from '../../shared/api/lanes.ts';
import { msg, UserError } from '../../shared/message.ts';
import { explainFailure } from '../workbench/store/failures.ts';
import { packageFile } from '../workbench/store/package-files.ts';
import { apiRoutes, sendAnswer } from './api-routes.ts';
import { failedAnswer } from './base/calls.ts';
import { refusal } from './base/refusals.ts';
import { guard } from './guards.ts';
import type { ServedWorkspace } from './served-workspace.ts';
import { transferRoutes } from './transfer-routes.ts';
import type { Workspaces } from './workspaces.ts';

/** These are named by their content and hold nothing of the user's. A browser that keeps them keeps their compiled code. */
const keepForGood = (response: ServerResponse) =>
  void response.setHeader('Cache-Control', 'private, max-age=31536000, immutable');

const reportFailure: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (response.headersSent) return next(error);
  const status =
    error instanceof ZodError || error instanceof UserError ? 400 : (error as { status?: number }).status;
  const failure = status === 413 ? refusal(msg('it is too large')) : explainFailure(error);
  sendAnswer(response, failedAnswer(failure, status));
};

/** A tab that still shows another workspace must not save into this one, where its ids mean other segments. */
function onlyOwnTabs(file: string): RequestHandler {
  const id = hash('sha256', file, 'base64url');
  const outdated = msg('Another workspace has been opened since this tab was. Reload the tab.');
  return (request, response, next) => {
    if ((request.get(WORKSPACE_HEADER) ?? id) !== id)
      return sendAnswer(response, failedAnswer(outdated, 409));
    response.set(WORKSPACE_HEADER, id);
    next();
  };
}

/** Hands each request to the routes of the workspace that is open. */
function workspaceRoutes(workspaces: Workspaces): RequestHandler {
  const routesOf = ({ file, lanes, transfers }: ServedWorkspace) =>
    Router().use(
      onlyOwnTabs(file),
      apiRoutes({ lanes, workspaceFile: file, workspaces }),
      transferRoutes(transfers),
    );
  let served = workspaces.current;
  let routes = routesOf(served);
  return (request, response, next) => {
    if (served !== workspaces.current) routes = routesOf((served = workspaces.current));
    void routes(request, response, next);
  };
}

export const createApp = (workspaces: Workspaces, secret: string) =>
  express()
    .disable('x-powered-by')
    .disable('etag')
    .use(guard(secret), workspaceRoutes(workspaces))
    .use('/assets', express.static(packageFile('dist', 'renderer', 'assets'), { setHeaders: keepForGood }))
    .use(express.static(packageFile('dist', 'renderer')), reportFailure);
