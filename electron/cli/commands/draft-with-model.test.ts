import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { startActingServer } from '../../workbench/assist/model-server/testing.ts';
import { testFolder } from '../../workbench/testing.ts';

test('draft takes a model’s answers, falls back on its own, and sends a forwarded model nothing unasked', async () => {
  const server = await startActingServer({
    isOllama: true,
    models: [{ name: 'far', remote_host: 'https://cloud.invalid' }],
    reply: ({ messages }) =>
      messages[0].content.endsWith('上。') ? 'The cover (2) is fixed on the housing (7).' : '',
  });
  onTestFinished(() => server.close());
  const folder = testFolder();
  const file = join(folder, 'texts.jsonl');
  writeFileSync(file, JSON.stringify({ id: 'a', source: '盖板(2)固定在壳体(1)上。壳体(1)包括底座(3)。' }));
  // Not runDuiyi, which would block this process and the server in it.
  const draft = (...flags) =>
    promisify(execFile)(
      process.execPath,
      [
        join(import.meta.dirname, '../main.ts'),
        'draft',
        file,
        '--workspace',
        join(folder, 'w.duiyi'),
        '--model-url',
        server.url,
        '--model',
        'far',
        ...flags,
      ],
      { env: { ...process.env, DUIYI_CONFIG_DIR: folder } },
    );

  await expect(draft()).rejects.toThrow('leave this computer for cloud.invalid');
  expect(server.chats).toEqual([]);

  const { stdout, stderr } = await draft('--allow-host', 'cloud.invalid');
  const [first, second] = JSON.parse(stdout).segments;
  expect(first).toMatchObject({ origin: 'model', draft: expect.stringContaining('The cover (2) is fixed') });
  expect(first.findings.map(({ rule }) => rule)).toContain('reference-signs');
  expect(second).toMatchObject({
    modelFailure: 'The model gave an empty answer.',
    draft: expect.stringContaining('(3)'),
  });
  expect(stderr).toMatch(/Text goes to cloud.invalid[^]*empty answer/);
});
