import { decidePair } from '../../workbench/review/decisions.ts';
import { api } from './context.ts';

const route = api.review;

export const review = route.router({
  decide: route.decide.handler(({ context, input }) => decidePair(context.db, input)),
});
