import { readFileSync } from 'node:fs';
import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

// All text here is invented.
const SOURCE = `【請求項１】
第１の電極と、前記第１の電極の上面に設けられた絶縁層と、を備え、前記絶縁層の厚さは５μｍ以上である、センサ。
【請求項２】
モータは歯車を回転させ、温度センサは冷却水の温度を検出して警報信号を送信し、ファンは筐体に固定される、請求項１に記載のセンサ。`;
const ENGLISH = `1. A sensor comprising a first electrode and an insulating layer provided on a lower surface of the first electrode, wherein the insulating layer has a thickness of more than 5 mm.
2. The sensor according to claim 1, wherein a motor rotates a gear, and a fan is is fixed to a housing.`;

test('a reviser checks a finished translation, fixes a finding by a key and saves a report', async ({
  page,
  duiyi,
}) => {
  await duiyi.start();
  await page.getByRole('button', { name: /Check a translation/ }).click();
  await page.getByRole('textbox', { name: 'Chinese or Japanese' }).fill(SOURCE);
  await page.getByRole('textbox', { name: 'English' }).fill(ENGLISH);
  await page.getByRole('button', { name: 'Align and check' }).click();

  const findings = page.getByRole('list', { name: 'Findings' });
  await expect(findings).toContainText('may be missing from the English');
  await expectAccessible(page);
  await findings.getByRole('button', { name: /has become “lower”/ }).click();
  await page.keyboard.press('F7');
  await expect.poll(() => translateScreen(page).english(1)).toContain('on an upper surface');

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save a report' }).click();
  const report = readFileSync(await (await download).path(), 'utf8');
  expect(report).toContain('<mark>5 mm</mark>');
  expect(report).not.toContain('“lower”');
});
