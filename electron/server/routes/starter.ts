import { starter as contract } from '../../../shared/api/starter.ts';
import { switchStarter } from '../../workbench/data/vocabulary/starter-switch.ts';
import { listStarter, rejectStarterEnglish } from '../../workbench/tasks/starter/starter-entries.ts';
import { implementing } from './context.ts';

const route = implementing(contract);

export const starter = route.router({
  list: route.list.handler(({ context, input }) => listStarter(context.db, input)),
  reject: route.reject.handler(({ context, input }) =>
    rejectStarterEnglish(context.db, input.id, input.english),
  ),
  setEnabled: route.setEnabled.handler(({ context, input }) => switchStarter(context.db, input.enabled)),
});
