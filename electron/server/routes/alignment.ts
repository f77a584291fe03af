import { api } from './context.ts';

export const alignment = api.alignment.router({});
