import { Router } from 'express';
import { uploadSchema } from '../../shared/api/procedure.ts';
import { inputError, msg } from '../../shared/message.ts';
import type { Transfers } from './base/transfers.ts';

const MAX_UPLOAD_GB = 8;

export function transferRoutes(transfers: Transfers): Router {
  return Router()
    .post('/uploads', async (request, response) => {
      const name = uploadSchema.shape.name.parse(request.query.name);
      if (!(Number(request.headers['content-length']) <= MAX_UPLOAD_GB * 2 ** 30)) {
        throw inputError(
          name,
          undefined,
          msg('the file is larger than {limit} GB', { limit: MAX_UPLOAD_GB }),
        );
      }
      response.json(await transfers.offer(name, request.iterator({ destroyOnReturn: false })));
    })
    .get('/downloads/:id', (request, response, next) => {
      const { id, name } = uploadSchema.parse({ id: request.params.id, name: request.query.name });
      response.download(id, name, { root: transfers.folder }, (error) => {
        transfers.discard(id);
        if (error && !response.headersSent) next(error);
      });
    });
}
