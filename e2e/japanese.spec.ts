import { gzipSync } from 'node:zlib';
import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

test('a Japanese document offers a general dictionary, and takes a gzipped one', async ({ duiyi, page }) => {
  await duiyi.start();
  await duiyi.paste('前記蜜柑は、トロンボーンに固定されている。');
  const { terms } = translateScreen(page);
  await expect(terms).toContainText('trombone');
  const offer = page.getByRole('group', { name: 'EDICT' });
  await expect(offer).toBeVisible();
  await expectAccessible(page);

  const choosing = page.waitForEvent('filechooser');
  await offer.getByRole('button', { name: 'Choose or drop a file…' }).click();
  // An invented entry.
  const buffer = gzipSync('蜜柑 [みかん] /(n) satsuma/\n');
  await (await choosing).setFiles({ name: 'edict.gz', mimeType: 'application/gzip', buffer });
  await expect(offer).toBeHidden();
  await expect(terms).toContainText('satsuma');
});
