import { api } from './context.ts';

export const checks = api.checks.router({});
