import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { inventedDocx, inventedPdf, wordParagraph, wordRun } from '../electron/formats/documents/testing.ts';
import { readDocx } from '../electron/formats/docx/docx.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

// All files here are invented.

const grid = (page) => page.getByRole('table', { name: 'Segments' });
const editor = (page) => page.getByRole('textbox', { name: 'English of the active segment' });

async function confirm(page, english) {
  await expect(editor(page)).toBeFocused();
  await page.keyboard.insertText(english);
  await page.keyboard.press('Control+Enter');
  await expect(page.getByText(/1\/\d confirmed/)).toBeVisible();
}

async function exported(page, choice) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: choice }).click();
  // Findings of the checks, such as an empty segment, hold an export until they are seen.
  const anyway = page.getByRole('button', { name: 'Export anyway' });
  await Promise.race([download, anyway.click().catch(() => undefined)]);
  const file = await download;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test('a short legacy text file asks for its encoding, and goes out as English', async ({ page, duiyi }) => {
  await duiyi.start();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a file' }).click();
  await (
    await chooser
  ).setFiles({ name: '閥.txt', mimeType: 'text/plain', buffer: iconv.encode('閥', 'big5') });
  await page.getByRole('radio', { name: /Big5.*閥/ }).check();
  await page.getByRole('button', { name: 'Use this encoding' }).click();
  await expect(grid(page)).toContainText('閥');
  await confirm(page, 'Valve');
  expect((await exported(page, 'English as a text file')).bytes.toString()).toBe('Valve\n');
});

test('a Word file comes back with the English in place', async ({ page, duiyi }) => {
  await duiyi.start();
  const bold = wordRun('2', '<w:b/>');
  await duiyi.drop({
    'lamp.docx': inventedDocx(wordParagraph(wordRun('塗層含SiO'), bold, wordRun('。背板為金屬。'))),
  });
  await expect(editor(page)).toBeFocused();
  for (const text of ['The coating contains SiO', '2']) {
    await page.keyboard.insertText(text);
    await page.keyboard.press('F9');
  }
  await confirm(page, '.');
  const { name, bytes } = await exported(page, 'The Word file with the English in place');
  expect(name).toBe('lamp.en.docx');
  expect(readDocx(name, bytes).paragraphs[0].source).toBe('The coating contains SiO⟦1⟩2⟨1⟧. 背板為金屬。');
});

test('an XLIFF file goes back under its own name, with its state set', async ({ page, duiyi }) => {
  const file = (segment) =>
    `<xliff version="2.0" srcLang="ja" trgLang="en"><file id="f"><unit id="1">${segment}</unit></file></xliff>`;
  await duiyi.start();
  await duiyi.drop({ 'job.xlf': file('<segment><source>筐体</source></segment>') });
  await confirm(page, 'Housing');
  const { name, bytes } = await exported(page, 'The XLIFF file with the English');
  expect([name, bytes.toString()]).toEqual([
    'job.xlf',
    file('<segment state="translated"><source>筐体</source><target>Housing</target></segment>'),
  ]);
});

test('a blank PDF is refused, and the text PDF dropped with it still opens', async ({ page, duiyi }) => {
  await duiyi.start();
  await duiyi.drop({
    'scan.pdf': inventedPdf([[]]),
    'text.pdf': inventedPdf([[[60, 200, '本发明涉及一种具有背板的灯具。']], []]),
  });
  await expect(page.getByRole('dialog', { name: 'text.pdf' })).toContainText('were left out: 2.', {
    timeout: 60_000,
  });
  await expectAccessible(page);
  await page.getByRole('button', { name: 'OK' }).click();
  await expect(page.getByText('scan.pdf: there is no text').first()).toBeVisible();
  await expect(grid(page)).toContainText('本发明涉及一种具有背板的灯具。');
});
