import { hash } from 'node:crypto';
import { type RequestHandler, Router } from 'express';
import { WORKSPACE_HEADER } from '../../shared/api/lanes.ts';
import { msg } from '../../shared/message.ts';
import { languageOfOpenDocument } from '../workbench/data/documents/documents.ts';
import { getMembership } from '../workbench/data/team/membership.ts';
import type { Db } from '../workbench/store/db.ts';
import { listBackups } from '../workbench/store/backups.ts';
import { isDamage } from '../workbench/store/failures.ts';
import { lockWindow } from '../workbench/store/locks.ts';
import { openWorkspace } from '../workbench/store/workspace.ts';
import { apiRoutes, sendAnswer } from './api-routes.ts';
import { failedAnswer } from './base/calls.ts';
import { Transfers } from './base/transfers.ts';
import { Lanes, type Needs } from './lanes/lanes.ts';
import type { ServerContext } from './server-lane-routes.ts';
import { transferRoutes } from './transfer-routes.ts';

export interface ServedWorkspace {
  file: string;
  lanes: Lanes;
  routes: Router;
  /** Call once its lanes are closed. */
  release(): void;
}

/** A damaged workspace that has backups is let through, so that the page can offer to restore one. */
function checkWorkspace(file: string): Needs {
  let db: Db | undefined;
  try {
    db = openWorkspace(file);
    return { lang: languageOfOpenDocument(db), isInTeam: getMembership(db) !== undefined };
  } catch (error) {
    if (!isDamage(error) || listBackups(file).length === 0) throw error;
    return {};
  } finally {
    db?.close();
  }
}

/** A tab that still shows another workspace must not save into this one, where its ids mean other segments. */
function onlyOwnTabs(file: string): RequestHandler {
  const id = hash('sha256', file, 'base64url');
  const refusal = msg('Another workspace has been opened since this tab was. Reload the tab.');
  return (request, response, next) => {
    if ((request.get(WORKSPACE_HEADER) ?? id) !== id) return sendAnswer(response, failedAnswer(refusal, 409));
    response.set(WORKSPACE_HEADER, id);
    next();
  };
}

/** Takes the workspace for this process. */
export function serveWorkspace(file: string, workspaces: ServerContext['workspaces']): ServedWorkspace {
  const needs = checkWorkspace(file);
  const lock = lockWindow(file);
  const lanes = new Lanes(file);
  const transfers = new Transfers(file);
  transfers.clear();
  lanes.warmUp(needs);
  return {
    file,
    lanes,
    routes: Router().use(
      onlyOwnTabs(file),
      apiRoutes({ lanes, workspaceFile: file, workspaces }),
      transferRoutes(transfers),
    ),
    release() {
      transfers.clear();
      lock.release();
    },
  };
}
