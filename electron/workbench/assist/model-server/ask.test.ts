import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { NO_MODEL } from '../../../../shared/model-server.ts';
import { bareBriefing, estimateTokens } from '../../../engine/prompting/briefing.ts';
import { askModel } from './ask.ts';
import { listModels, PATIENCE_MS } from './client.ts';
import { startActingServer } from './testing.ts';

const SOURCE = '盖板(2)固定在壳体(1)上。';
const ENGLISH = 'The cover (2) is fixed on the housing (1).';
const BRIEFING = bareBriefing('zh', SOURCE);

async function serve(reply, more = {}, settings = {}) {
  const server = await startActingServer({
    reply: typeof reply === 'function' ? reply : () => reply,
    ...more,
  });
  onTestFinished(() => server.close());
  const connection = { ...NO_MODEL, url: server.url, model: 'stand-in', ...settings };
  const ask = (briefing = {}, listener?) => askModel(connection, { ...BRIEFING, ...briefing }, listener);
  return { ...server, connection, ask };
}

const USUAL_PATIENCE = { ...PATIENCE_MS };
afterEach(() => {
  Object.assign(PATIENCE_MS, USUAL_PATIENCE);
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

describe('only the translation is kept', () => {
  test.each([
    ['Ollama’s reasoning', { deltas: [{ reasoning: 'A cover, then.' }], content: ENGLISH }],
    ['llama.cpp’s reasoning', { deltas: [{ reasoning_content: 'A cover, then.' }], content: ENGLISH }],
    [
      'reasoning in the content',
      { deltas: [{ content: '<thi' }], content: `nk>A cover, then.</think>\n\n${ENGLISH}` },
    ],
    [
      'a lead-in, quotation marks and a note',
      `Here is the English translation:\n\n"${ENGLISH}"\n\nNote: 盖板 is a lid.`,
    ],
    ['a code block', `\`\`\`text\n${ENGLISH}\n\`\`\``],
  ])('of an answer with %s', async (name, reply) => {
    const shown = [];
    expect(await (await serve(reply)).ask({}, { onText: (text) => shown.push(text) })).toBe(ENGLISH);
    expect(shown.length).toBeGreaterThan(5);
    if (name.includes('reasoning')) expect(shown.join()).not.toMatch(/then|</);
  });
});

test('each prompt form carries all of the briefing, with its own sampling', async () => {
  const briefing = {
    terms: [{ source: '盖板', target: 'cover' }],
    forbidden: [{ source: '壳体', target: 'shell' }],
    parts: [{ sign: '3', source: '底座', target: 'base' }],
    matches: [{ source: '盖板固定在底座上。', target: 'The cover is fixed on the base.' }],
    before: [{ source: '一种盒子。', target: 'A box.' }],
  };
  const [general, hy] = [
    await serve(ENGLISH),
    await serve(ENGLISH, {}, { model: 'hf.co/tencent/Hy-MT2-7B-GGUF' }),
  ];
  for (const { ask, chats } of [general, hy]) {
    await ask(briefing);
    expect(chats[0].messages.map(({ role }) => role)).toEqual(['user']);
    const { content } = chats[0].messages[0];
    for (const words of ['cover', '"shell"', '底座', 'fixed on the base.', 'A box.'])
      expect(content).toContain(words);
    expect(content.endsWith(`\n${SOURCE}`)).toBe(true);
  }
  expect(hy.chats[0].messages[0].content).toContain(
    'Reference the following translations:\n盖板 translates to cover',
  );
  expect(hy.chats[0]).toMatchObject({ temperature: 0.7, top_p: 0.6, top_k: 20, repetition_penalty: 1.05 });
  expect(general.chats[0]).toMatchObject({
    temperature: 0.2,
    reasoning_effort: 'none',
    chat_template_kwargs: { enable_thinking: false },
  });
});

describe('the context', () => {
  const parts = Array.from({ length: 900 }, (_, n) => ({
    sign: `${n}`,
    source: `第${n}部件`,
    target: `member ${n}`,
  }));
  const briefing = { parts, terms: [{ source: '盖板', target: 'cover' }] };
  const sizeOf = ({ messages }) => estimateTokens(messages[0].content);

  test('is never overrun, since Ollama would drop the beginning in silence', async () => {
    const { ask, chats } = await serve(ENGLISH);
    await ask(briefing);
    expect(sizeOf(chats[0]) + chats[0].max_tokens).toBeLessThanOrEqual(4096);
    expect(chats[0].messages[0].content).toMatch(/盖板 = cover[^]*member 20/);
    await expect(ask({ source: SOURCE.repeat(200) })).rejects.toThrow('too long for the model’s context');
    expect(chats).toHaveLength(1);
  });

  test.each([
    { type: 'exceed_context_size_error', code: 400, message: 'the request is too large' },
    { message: 'The model is loaded with a context length of only 4096 tokens' },
  ])('shrinks when the server reports an overflow: $message', async (error) => {
    const { ask, chats } = await serve((chat) => (sizeOf(chat) > 1000 ? { status: 400, error } : ENGLISH));
    expect(await ask(briefing)).toBe(ENGLISH);
    expect(chats.at(-1).messages[0].content).toContain('盖板 = cover');
  });
});

test('a strict server is asked again without the extensions', async () => {
  const refusal = { status: 400, error: { message: 'Unknown parameter', type: 'invalid_request_error' } };
  expect(await (await serve((chat) => ('reasoning_effort' in chat ? refusal : ENGLISH))).ask()).toBe(ENGLISH);
});

describe('the typed words stay, with a server that', () => {
  const typed = 'A lid (2) is ';
  const isBegun = ({ messages }) => messages.at(-1).role === 'assistant';
  const whole = 'A lid (2) is fixed on the housing (1).';
  test.each([
    ['goes on from them', (chat) => (isBegun(chat) ? ' fixed on the housing (1).' : '')],
    ['repeats them', () => whole],
    ['ignores them', () => ENGLISH],
    [
      'refuses a begun answer',
      (chat) => (isBegun(chat) ? { status: 400, error: { message: 'No prefill' } } : whole),
    ],
    ['takes a begun answer for finished', (chat) => (isBegun(chat) ? '' : whole)],
  ])('%s', async (_, reply) => expect(await (await serve(reply)).ask({ typed })).toBe(whole));
});

describe('a clear message for', () => {
  test.each([
    ['babble', { content: ' the cover is fixed', then: 'repeat' }, 'ran on without end'],
    ['an answer that is cut off', { content: 'The cover', then: 'length' }, 'cut off'],
    ['a broken connection', { content: 'The cover', then: 'break' }, 'broke off'],
    ['no answer', '', 'empty answer'],
    ['the source back', SOURCE, 'not answer in English'],
    ['a refusal', 'I’m sorry, but I cannot help with that.', 'declined'],
    [
      'a missing model',
      { status: 404, error: { message: 'model "stand-in" not found' } },
      'no model named stand-in',
    ],
    ['a wrong key', { status: 401, error: { message: 'Invalid key' } }, 'another key'],
    ['a failure', { status: 500, error: { message: 'out of memory' } }, 'reports: 500 out of memory'],
  ])('%s', async (_, reply, message) => {
    const { ask, open } = await serve(reply);
    await expect(ask()).rejects.toThrow(message);
    await vi.waitFor(() => expect(open()).toBe(0));
  });

  test('a server that only pings, before or after its first words', async () => {
    Object.assign(PATIENCE_MS, { firstWords: 300, nextWords: 50 });
    for (const content of ['', 'The cover'])
      await expect((await serve({ content, then: 'pings' })).ask()).rejects.toThrow('said nothing');
  });

  test('a server that has gone, a wrong path and no address', async () => {
    const { ask, close, connection } = await serve(ENGLISH);
    await expect(listModels({ ...connection, model: '', url: `${connection.url}2` })).rejects.toThrow(
      'no OpenAI-compatible',
    );
    await expect(listModels({ ...connection, url: 'my server' })).rejects.toThrow('must start with http');
    await close();
    await expect(ask()).rejects.toThrow('No model server answers');
  });
});

describe('text stays on this computer', () => {
  test('until an address elsewhere is allowed', async () => {
    // A stand-in for the network: nothing is sent, whatever the code does.
    const network = vi.fn(() => Promise.resolve(Response.json({ data: [{ id: 'far' }] })));
    vi.stubGlobal('fetch', network);
    for (const host of ['models.invalid', '127.0.0.1.invalid', 'localhost.invalid:8']) {
      const connection = {
        ...NO_MODEL,
        url: `https://${host}/v1`,
        model: 'far',
        allowedHosts: ['other.invalid'],
      };
      await expect(askModel(connection, BRIEFING)).rejects.toThrow(`leave this computer for ${host}`);
      await expect(listModels(connection)).rejects.toThrow('leave this computer');
    }
    expect(network).not.toHaveBeenCalled();
    const allowed = { ...NO_MODEL, url: 'https://models.invalid/v1', allowedHosts: ['models.invalid'] };
    expect(await listModels(allowed)).toEqual([{ name: 'far' }]);
  });

  test('until a forwarded model is allowed', async () => {
    const models = [
      { name: 'near:latest' },
      { name: 'stand-in:latest', remote_host: 'https://cloud.invalid:443' },
    ];
    const { ask, chats, connection } = await serve(ENGLISH, { models, isOllama: true });
    expect((await listModels(connection)).map(({ forwardedTo }) => forwardedTo)).toEqual([
      undefined,
      'cloud.invalid',
    ]);
    await expect(ask()).rejects.toThrow('leave this computer for cloud.invalid');
    await expect(askModel({ ...connection, model: 'big:120b-cloud' }, BRIEFING)).rejects.toThrow(
      'leave this computer',
    );
    expect(chats).toEqual([]);
    expect(await askModel({ ...connection, allowedHosts: ['cloud.invalid'] }, BRIEFING)).toBe(ENGLISH);
  });

  test('when the server redirects', async () => {
    const other = await serve(ENGLISH);
    const { ask } = await serve({ status: 307, headers: { location: `${other.url}/chat/completions` } });
    await expect(ask()).rejects.toThrow('redirects');
    expect(other.headers).toEqual([]);
  });
});

test('only the user’s key is sent, and no message repeats it', async () => {
  vi.stubEnv('OPENAI_API_KEY', 'made-up-for-another-program');
  const keyless = await serve(ENGLISH);
  await keyless.ask();
  expect(JSON.stringify(keyless.headers)).not.toMatch(/authorization|made-up|stainless/);
  const keyed = await serve(
    { status: 500, error: { message: 'made-up-key is over its quota' } },
    {},
    { key: 'made-up-key' },
  );
  await expect(keyed.ask()).rejects.toThrow('reports: 500 … is over its quota');
  expect(keyed.headers.at(-1).authorization).toBe('Bearer made-up-key');
});
