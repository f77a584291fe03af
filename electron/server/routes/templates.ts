import { templates as contract } from '../../../shared/api/templates.ts';
import { decideTemplate } from '../../workbench/tasks/templates/decisions.ts';
import { listTemplates } from '../../workbench/models/templates/list-templates.ts';
import { getTemplateMethod, setTemplateMethod } from '../../workbench/models/templates/template-store.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const templates = route.router({
  list: route.list.handler(({ context, input }) => listTemplates(context.db, input)),
  decide: route.decide.handler(({ context, input }) => decideTemplate(context.db, input)),
  method: route.method.handler(({ context }) => getTemplateMethod(context.db)),
  setMethod: route.setMethod.handler(({ context, input }) => setTemplateMethod(context.db, input.method)),
});
