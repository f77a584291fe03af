import { existsSync, readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { testFolder } from '../workbench/testing.ts';
import { LaneThread } from './lanes/lane.ts';
import { startServer } from './server.ts';

async function testServer(workspace = join(testFolder(), 'test.duiyi')) {
  const server = await startServer({ workspace });
  onTestFinished(() => server.close());
  const { port, origin, searchParams } = new URL(server.url);
  const cookie = `duiyi-${port}=${searchParams.get('secret')}`;
  const send = (path, { headers = { cookie }, body = '{}', method = 'POST' } = {}) =>
    new Promise((resolve, reject) => {
      const options = {
        host: '127.0.0.1',
        port,
        path,
        method,
        headers: { 'content-type': 'application/json', ...headers },
      };
      request(options, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
      )
        .on('error', reject)
        .end(method === 'POST' ? body : undefined);
    });
  const call = (path, json) => send(`/api/${path}`, { body: JSON.stringify({ json }) });
  return { url: server.url, workspace, origin, port, cookie, send, call };
}

describe('the guards', () => {
  it('let in the page that holds the secret, under a strict policy', async () => {
    const { url, send, origin, cookie } = await testServer();
    expect(new URL(url).hostname).toBe('127.0.0.1');
    const opened = await send(`/${new URL(url).search}`, { method: 'GET', headers: {} });
    expect(opened.headers['set-cookie'][0]).toMatch(new RegExp(`^${cookie};.*HttpOnly; SameSite=Strict`));
    const listed = await send('/api/documents/list', { headers: { cookie, origin } });
    expect([listed.status, listed.body]).toEqual([200, '{"json":[]}']);
    expect(listed.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  });

  it('refuse a missing or wrong secret everywhere', async () => {
    const { send, port } = await testServer();
    for (const [method, path] of [
      ['GET', '/'],
      ['GET', '/?secret=guess'],
      ['POST', '/api/documents/list'],
      ['POST', '/uploads?name=a'],
      ['GET', '/job-answers/1'],
    ]) {
      expect((await send(path, { method, headers: {} })).status).toBe(401);
      expect((await send(path, { method, headers: { cookie: `duiyi-${port}=guess` } })).status).toBe(401);
    }
  });

  it('refuse a wrong Host or Origin, even with the secret', async () => {
    const { send, port, cookie } = await testServer();
    for (const wrong of [
      { host: `rebound.example:${port}` },
      { origin: 'https://other.example' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
    ]) {
      expect((await send('/api/documents/list', { headers: { cookie, ...wrong } })).status).toBe(403);
    }
  });
});

describe('calls', () => {
  it('are validated, and fail in one shape', async () => {
    const { call } = await testServer();
    const invalid = await call('documents/open', { documentId: 'one' });
    expect([invalid.status, JSON.parse(invalid.body).json.message]).toEqual([
      400,
      expect.stringContaining('documentId'),
    ]);
    const missing = await call('documents/open', { documentId: 7 });
    expect([missing.status, JSON.parse(missing.body).json.message]).toEqual([422, 'There is no document 7.']);
    expect((await call('documents/nothing')).status).toBe(404);
  });

  it('say what is wrong with a malformed or overlong one', async () => {
    const { send, call } = await testServer();
    const outcome = ({ status, body }) => [status, JSON.parse(body).json.message];
    for (const path of ['/api/documents/open', '/api/jobs/cancel']) {
      expect(outcome(await send(path, { body: '{"json":' }))).toEqual([
        400,
        expect.stringContaining('not valid JSON'),
      ]);
      for (const body of ['null', '7', '{"json":{},"meta":1}'])
        expect((await send(path, { body })).status).toBe(400);
    }
    const draft = { segmentId: 1, target: 'x'.repeat(50_001), origin: null };
    expect(outcome(await call('documents/saveDraft', draft))).toEqual([
      400,
      'This text is too long: the limit is 50,000 characters. Shorten or split it.',
    ]);
  });

  it('about a segment of many pages go to a thread of their own', async () => {
    const { call } = await testServer();
    const ask = vi.spyOn(LaneThread.prototype, 'ask').mockResolvedValue({ status: 200, body: '{}' });
    onTestFinished(() => ask.mockRestore());
    for (const clauses of [1, 2000, 20])
      await call('drafting/terms', { lang: 'zh', source: '殼體具有開口，'.repeat(clauses) });
    const [first] = ask.mock.contexts;
    expect(ask.mock.contexts.map((thread) => thread === first)).toEqual([true, false, true]);
  });

  it('name files by id only, never by path', async () => {
    const { send, workspace } = await testServer();
    const uploaded = JSON.parse(
      (await send(`/uploads?name=${encodeURIComponent('../../out.txt')}`, { body: '殼體' })).body,
    );
    expect(readdirSync(`${workspace}-files/transfers`)).toEqual([uploaded.id]);
    expect(existsSync(join(workspace, '../out.txt'))).toBe(false);
    expect(
      (await send(`/downloads/${encodeURIComponent('../../test.duiyi')}?name=a`, { method: 'GET' })).status,
    ).toBe(400);
    expect((await send(`/downloads/${uploaded.id}?name=a.txt`, { method: 'GET' })).body).toBe('殼體');
  });
});

it('refuses a workspace that another copy has open', async () => {
  const { workspace } = await testServer();
  await expect(startServer({ workspace })).rejects.toThrow('already open in another copy of Duiyi');
});
