import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { companionFolder } from '../../store/companion-folder.ts';
import { Cancelled, unwatched } from '../../store/job.ts';
import { testFile, testWorkspace } from '../../testing.ts';
import { download } from './download.ts';
import { addJapaneseDictionary, EDICT, japaneseDictionaryState } from './japanese-dictionary.ts';

// Invented entries.
const TEXT = '蜜柑 [みかん] /(n) mandarin/\n海苔 [のり] /(n) laver/\n';
const PACKED = gzipSync(TEXT);

async function serve(answer) {
  const server = createServer((_, response) => answer(response));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return {
    ...EDICT,
    systemPaths: [],
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/edict2.gz`,
  };
}

const leftOver = (db) => readdirSync(companionFolder(db.name, 'transfers'));

describe('a Japanese dictionary', () => {
  it.each(['system', 'file', 'publisher'])('comes from the %s', async (from) => {
    const db = testWorkspace();
    let requests = 0;
    const served = await serve((response) => response.end(++requests && PACKED));
    const data = { ...served, systemPaths: [testFile('edict', TEXT).path] };
    const choice = from === 'system' || from === 'publisher' ? from : testFile('words.gz', PACKED);
    expect(japaneseDictionaryState(db).isPresent).toBe(false);
    expect(await addJapaneseDictionary(db, unwatched, choice, data)).toMatchObject({ added: 2 });
    expect(lookUpTerm(db, { lang: 'ja' }, '海苔').options[0]).toMatchObject({
      target: 'laver',
      dictionary: 'EDICT',
    });
    expect(japaneseDictionaryState(db).isPresent).toBe(true);
    expect([requests, leftOver(db)]).toEqual([from === 'publisher' ? 1 : 0, []]);
  });

  it.each([
    ['it answered with status 404', (response) => response.writeHead(404).end()],
    ['it sent a web page', (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<p>')],
    [
      'the connection broke',
      (response) =>
        response
          .writeHead(200, { 'content-length': 999 })
          .write(PACKED, () => setTimeout(() => response.destroy(), 200)),
    ],
    ['edict2.gz: the archive is damaged', (response) => response.end(PACKED.subarray(0, 30))],
    ['this is not EDICT', (response) => response.end('蜜柑,mandarin\n')],
  ])('leaves nothing behind when %s', async (cause, answer) => {
    const db = testWorkspace();
    await expect(addJapaneseDictionary(db, unwatched, 'publisher', await serve(answer))).rejects.toThrow(
      cause,
    );
    expect([japaneseDictionaryState(db).isPresent, leftOver(db)]).toEqual([false, []]);
  });

  it('shows progress, and can be cancelled while the server is silent', async () => {
    const db = testWorkspace();
    const data = await serve((response) =>
      response.writeHead(200, { 'content-length': 40 }).write('0123456789'),
    );
    const job = {
      progress(_, fraction) {
        if (fraction === 0.25) throw new Cancelled();
      },
    };
    await expect(addJapaneseDictionary(db, job, 'publisher', data)).rejects.toThrow(Cancelled);
    expect(leftOver(db)).toEqual([]);
  });

  it('gives up on a server that is silent, or sends too much', async () => {
    const { path } = testFile('download', '');
    const [silent, lavish] = [await serve(() => {}), await serve((response) => response.end(TEXT))];
    await expect(download(unwatched, new URL(silent.url), path, 99, 1)).rejects.toThrow('stopped answering');
    await expect(download(unwatched, new URL(lavish.url), path, 9)).rejects.toThrow('far more');
  });
});
