import { expect, expectAccessible, test } from './support/workbench.ts';

// The entries are invented.
const CILIN = 'Bo01A01= 壳体 外壳 机壳\nBo01A02# 齿轮 链轮\n';

test('a Cilin thesaurus is imported, kept when its replacement is faulty, and removed', async ({
  duiyi,
  page,
}) => {
  await duiyi.start('Lexicon');
  await page.getByRole('tab', { name: 'Dictionaries' }).click();
  const thesaurus = page.getByRole('region', { name: 'Thesaurus' });
  async function pick(name, text) {
    const chooser = page.waitForEvent('filechooser');
    await thesaurus.getByRole('button', { name: 'Import Cilin…' }).click();
    await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  }

  await pick('cilin.txt', CILIN);
  await expect(thesaurus).toContainText('cilin.txt: 3 words in 1 group');
  await expectAccessible(page);

  await pick('faulty.txt', `${CILIN}壳体 外壳\n`);
  await page.getByRole('button', { name: 'Replace' }).click();
  await expect(page.getByText(/faulty\.txt.*3.*class code/)).toBeVisible();
  await expect(thesaurus).toContainText('cilin.txt');

  await thesaurus.getByRole('button', { name: 'Remove the thesaurus' }).click();
  await expect(thesaurus).not.toContainText('cilin.txt');
});
