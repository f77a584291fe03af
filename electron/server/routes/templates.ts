import { api } from './context.ts';

export const templates = api.templates.router({});
