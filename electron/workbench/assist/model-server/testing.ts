import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ChatMessage } from '../../../engine/prompting/prompts.ts';

export interface ChatRequest extends Record<string, unknown> {
  model: string;
  messages: ChatMessage[];
}

/** How the server answers one request. */
export interface Reply {
  /** Sent word by word. */
  content?: string;
  /** Deltas to send before it. */
  deltas?: Record<string, string | null>[];
  /** An error in place of a stream. */
  status?: number;
  error?: Record<string, unknown>;
  headers?: Record<string, string>;
  /** What follows the content, if not a proper end. */
  then?: 'pings' | 'repeat' | 'break' | 'length';
  /** Awaited before the end. */
  until?: Promise<unknown>;
}

export interface Acting {
  reply(request: ChatRequest): Reply | string;
  /** With `remote_host`, as Ollama's own list marks a forwarded model. */
  models?: { name: string; remote_host?: string }[];
  isOllama?: boolean;
}

const sendJson = (response: ServerResponse, status: number, body: unknown, headers = {}) =>
  void response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify(body));

async function sendStream(response: ServerResponse, { content = '', deltas = [], then, until }: Reply) {
  const send = (delta: object, finish_reason: string | null = null) =>
    response.write(`data: ${JSON.stringify({ choices: [{ index: 0, delta, finish_reason }] })}\n\n`);
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': ping\n\n');
  for (const delta of [{ role: 'assistant', content: null }, ...deltas]) send(delta);
  for (const word of content.match(/\s*\S+/g) ?? []) send({ content: word });
  await Promise.all([until, sleep(5)]);
  if (then === 'break') return void response.destroy();
  while ((then === 'pings' || then === 'repeat') && !response.destroyed) {
    if (then === 'pings') response.write(': ping\n\n');
    else send({ content });
    await sleep(2);
  }
  send({}, then === 'length' ? 'length' : 'stop');
  response.end(`data: ${JSON.stringify({ choices: [], usage: {} })}\n\ndata: [DONE]\n\n`);
}

/** A stand-in for a model server, on a free port of this computer. It translates nothing: a test says what it answers. */
export async function startActingServer(acting: Acting) {
  const chats: ChatRequest[] = [];
  const headers: IncomingHttpHeaders[] = [];
  const models = acting.models ?? [{ name: 'stand-in' }];
  let open = 0;
  const server = createServer((request, response) => {
    headers.push(request.headers);
    if (request.url === '/v1/models')
      return sendJson(response, 200, { data: models.map(({ name }) => ({ id: name })) });
    if (request.url === '/api/tags' && acting.isOllama) return sendJson(response, 200, { models });
    if (request.url !== '/v1/chat/completions') return void response.writeHead(404).end('Not found');
    open++;
    response.on('close', () => open--);
    void text(request).then((body) => {
      chats.push(JSON.parse(body) as ChatRequest);
      const answer = acting.reply(chats.at(-1)!);
      const reply = typeof answer === 'string' ? { content: answer } : answer;
      return reply.status
        ? sendJson(response, reply.status, { error: reply.error }, reply.headers)
        : sendStream(response, reply);
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    chats,
    headers,
    /** The answers that are still being written. */
    open: () => open,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
