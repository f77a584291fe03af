import { join } from 'node:path';
import { openWorkspace } from '../electron/workbench/store/workspace.ts';
import { decidePair } from '../electron/workbench/tasks/review/decisions.ts';
import { joinTeam, setShared } from '../electron/workbench/tasks/team/sharing.ts';
import { syncOf } from '../electron/workbench/tasks/team/sync.ts';
import { PASSWORD, startPostgres } from '../electron/workbench/tasks/team/testing.ts';
import { translateScreen } from './support/translate.ts';
import { expect, expectAccessible, test } from './support/workbench.ts';

test("a reviewer's rejection stops a translator's suggestion", async ({ duiyi, page }) => {
  process.env.DUIYI_CONFIG_DIR = duiyi.folder;
  const postgres = await startPostgres({ fsync: 'off' });
  const reviewer = openWorkspace(join(duiyi.folder, 'reviewer.duiyi'));
  try {
    const team = await postgres.newTeam();
    await joinTeam(reviewer, postgres.addressOf('reviewer', team));
    setShared(reviewer, { kind: 'decisions', name: '', isShared: true });
    const pair = { lang: 'zh', source: '閥芯', target: 'poppet' };
    decidePair(reviewer, { ...pair, status: 'approved' });
    await syncOf(reviewer).finish();

    await duiyi.start();
    await duiyi.paste('閥芯(2)轉動。');
    await page.getByRole('navigation').getByRole('button', { name: 'Settings' }).click();
    await page.getByRole('button', { name: 'Team…' }).click();
    await page.getByLabel('Team address').fill(postgres.addressOf('translator', team).address);
    await page.getByLabel('Password').fill(PASSWORD);
    await page.getByRole('button', { name: 'Join', exact: true }).click();
    await page.getByLabel('Decisions on terms and templates').click();
    await expect(page.getByLabel('Decisions on terms and templates')).toBeChecked();
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    const { terms } = translateScreen(page);
    await expect(terms).toContainText('poppet');
    decidePair(reviewer, { ...pair, status: 'rejected' });
    await syncOf(reviewer).finish();
    await expect(terms).not.toContainText('poppet');
    await expect(terms).toContainText('閥芯');

    await postgres.crash();
    duiyi.cli(['terms', 'accept', '閥芯', 'spool']);
    const bar = page.getByRole('contentinfo');
    await expect(bar).toContainText(/Synced .* 1 to send .* cannot be reached/);
    await postgres.start();
    await expect(bar).toContainText('1 to settle');
    await duiyi.show('Lexicon');
    await page.getByRole('tab', { name: 'Conflicts' }).click();
    await expect(page.getByRole('region', { name: 'From the team' })).toContainText('Proposed for approval');
  } finally {
    syncOf(reviewer).close();
    reviewer.close();
    await postgres.remove();
  }
});
