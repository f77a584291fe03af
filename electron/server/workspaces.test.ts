import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { WORKSPACE_HEADER } from '../../shared/api/lanes.ts';
import { testFolder } from '../workbench/testing.ts';
import { startServer } from './server.ts';

async function served(workspace) {
  const server = await startServer({ workspace });
  onTestFinished(() => server.close());
  const { origin, search } = new URL(server.url);
  return async (path, json, headers = {}) => {
    const response = await fetch(`${origin}/api/${path}${search}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ json }),
    });
    return {
      status: response.status,
      id: response.headers.get(WORKSPACE_HEADER),
      ...(await response.json()),
    };
  };
}

it('creates and switches workspaces, and refuses a tab that shows the other', async () => {
  const home = join(testFolder(), 'home.duiyi');
  const call = await served(home);
  const { id } = await call('documents/paste', { text: '風扇轉動。' });
  await call('workspaces/create', { name: '北方', settings: { theme: 'dark' } });

  expect((await call('documents/list')).json).toEqual([]);
  expect((await call('settings/get')).json.theme).toBe('dark');
  expect((await call('workspaces/list')).json).toMatchObject([
    { name: 'home', isOpen: false },
    { name: '北方', isOpen: true },
  ]);
  const oldTab = { [WORKSPACE_HEADER]: id };
  expect((await call('documents/paste', { text: '閥芯轉動。' }, oldTab)).status).toBe(409);

  await call('workspaces/open', { file: home });
  expect((await call('documents/list', undefined, oldTab)).json).toMatchObject([{ name: '風扇轉動' }]);
});

it('stays where it is when the other file is missing, foreign or in use', async () => {
  const folder = testFolder();
  const call = await served(join(folder, 'home.duiyi'));
  await served(join(folder, 'busy.duiyi'));
  writeFileSync(
    join(folder, 'notes.txt'),
    'These are notes, and long enough to be read as a header.'.repeat(9),
  );
  for (const name of ['missing.duiyi', 'notes.txt', 'busy.duiyi'])
    expect(JSON.stringify(await call('workspaces/open', { file: join(folder, name) }))).toContain(name);
  expect((await call('workspaces/create', { name: 'busy', settings: {} })).status).toBe(422);
  expect((await call('workspaces/list')).json.filter(({ isOpen }) => isOpen)).toMatchObject([
    { name: 'home' },
  ]);
});
