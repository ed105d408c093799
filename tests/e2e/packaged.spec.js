// The packaged app has no inspector, so it is driven through its page, with its toolbar.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { sandboxFlags } from '../../scripts/lib/electron.js';
import { root } from '../../scripts/lib/shell.js';
import { readText } from '../support/files.js';
import { expect, test } from './driver.js';

test.skip(process.platform !== 'linux', 'Only the Linux package is laid out this way.');

const PACKAGE = join(root, 'release', 'linux-unpacked');

test('the packaged app, copied elsewhere, draws pages, exports links and reads text', async ({
  folder,
}) => {
  cpSync(PACKAGE, folder.path('app'), { recursive: true });
  const flags = [
    ...sandboxFlags,
    '--remote-debugging-port=0',
    `--user-data-dir=${folder.path('profile')}`,
  ];
  const child = spawn(folder.path('app/linkwright'), [...flags, folder.sample()], {
    cwd: folder.root,
  });
  try {
    let log = '';
    child.stderr.on('data', (data) => (log += data));
    await expect.poll(() => log).toMatch(/ws:\S+\s/);
    const [context] = (await chromium.connectOverCDP(/ws:\S+/.exec(log)[0])).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await expect(page.locator('canvas').first()).toBeVisible();
    await page.getByRole('button', { name: 'Export To Text' }).click();
    await page.getByLabel('Output file').fill(folder.path('out.txt'));
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toContainText('Exported 24 links');
    expect(readText(folder.path('out.txt'))).toBe(readText(folder.path('sample.links.txt')));
    await page.keyboard.press('Escape');
    await page.getByRole('tab', { name: 'Find' }).click();
    await page.getByLabel('Find text').fill('glossary');
    await page.keyboard.press('Enter');
    await expect(page.locator('lw-find')).toContainText('3 matches');
  } finally {
    child.kill();
    await once(child, 'close');
  }
});

test('its fuses are hardened', async () => {
  const wire = await getCurrentFuseWire(join(PACKAGE, 'linkwright'));
  const states = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'OnlyLoadAppFromAsar',
  ];
  expect(states.map((name) => String.fromCharCode(wire[FuseV1Options[name]]))).toEqual([
    '0',
    '0',
    '0',
    '1',
  ]);
});
