import { appendFileSync, chmodSync, readFileSync } from 'node:fs';
import { readText, SAMPLE, startsWith } from '../support/files.js';
import { hugePdf } from '../support/huge-pdf.js';
import { makePdf, web } from '../support/make-pdf.js';
import { complaints, encrypt, qpdfUrls, run } from '../support/readers.js';
import { signedPdf } from '../support/signing.js';
import { expect, test } from './driver.js';

const DELETE = 'Plug-ins > Links > Delete Links';
const deleteAll = async (app) => app.confirm(await app.openDialog(DELETE), 'Deleted');

test('a missing, empty or foreign file gets a message', async ({ launch, folder }) => {
  const app = await launch();
  const cases = [
    [folder.path('gone.pdf'), 'no such file'],
    [folder.write('empty.pdf', ''), 'The file is empty'],
    [folder.write('text.pdf', 'Dear reader'), 'not a PDF'],
  ];
  for (const [path, message] of cases) {
    await app.willChoose(path);
    await app.menu('File > Open');
    await expect(app.notice).toContainText(message);
  }
  await app.expectAccessible();
});

test('closing with unsaved edits asks: cancel, then save', async ({ app }) => {
  await deleteAll(app);
  await app.menu('File > Close');
  await expect.poll(() => app.messages()).toContain('Save the changes to sample.pdf?');
  await expect(app.status).toContainText('Unsaved changes');
  await app.willPress('Save');
  await Promise.all([
    app.page.waitForEvent('close'),
    app
      .button('Save')
      .waitFor()
      .then(() => app.menu('File > Close')),
  ]);
  expect(qpdfUrls(app.file)).toEqual([]);
});

test('quitting without saving leaves the file as it was', async ({ app }) => {
  await deleteAll(app);
  await app.willPress("Don't Save");
  await Promise.all([app.electron.waitForEvent('close'), app.menu('File > Quit')]);
  expect(readFileSync(app.file).equals(readFileSync(SAMPLE))).toBe(true);
});

test('edits survive a failed save, and Save As takes them elsewhere', async ({ app, folder }) => {
  await deleteAll(app);
  chmodSync(app.file, 0o444);
  await app.menu('File > Save');
  await expect(app.notice).toContainText('read-only');
  chmodSync(app.file, 0o644);
  appendFileSync(app.file, '% another program\n');
  await app.menu('File > Save');
  await expect(app.notice).toContainText('Another program has changed');

  await app.willChoose(folder.path('mine.pdf'));
  await app.menu('File > Save As');
  await expect(app.page).toHaveTitle('mine.pdf - Linkwright');
  expect(qpdfUrls(folder.path('mine.pdf'))).toEqual([]);
  expect(qpdfUrls(app.file)).toHaveLength(2);
});

test('a revision can be saved, and a clean copy drops deleted addresses', async ({
  launch,
  folder,
}) => {
  const original = makePdf({ pages: [{ annots: [web('https://example.org/secret')] }] });
  const app = await launch(folder.write('a.pdf', original));
  await deleteAll(app);
  await app.save();
  const dialog = await app.openDialog('File > Revisions');
  await expect(dialog.getByRole('radio')).toHaveCount(2);
  await app.expectAccessible();
  await app.willChoose(folder.path('first.pdf'));
  await app.button('Save Revision As...').click();
  await expect(dialog).toContainText('Saved revision 1');
  expect(readFileSync(folder.path('first.pdf')).equals(original)).toBe(true);

  await app.willChoose(folder.path('clean.pdf'));
  await app.menu('File > Save Clean Copy');
  await expect(app.notice).toContainText('Saved clean.pdf');
  expect(readText(folder.path('a.pdf'))).toContain('secret');
  expect(readText(folder.path('clean.pdf'))).not.toContain('secret');
});

test('asks for the password, and for the owner password before a forbidden edit', async ({
  launch,
  folder,
}) => {
  const file = encrypt(
    SAMPLE,
    folder.path('locked.pdf'),
    'pässword',
    'owner',
    '256',
    '--modify=none',
  );
  const app = await launch(file);
  const opening = app.dialog('Password');
  await opening.getByLabel('Password').fill('wrong');
  await app.keys('Enter');
  await expect(opening.getByRole('alert')).toContainText('The password is wrong');
  await app.expectAccessible();
  await app.page.keyboard.type('pässword\n');
  await expect(app.sheet(1).locator('canvas')).toBeVisible();
  await expect(app.status).toContainText('AES 256-bit');

  const dialog = await app.openDialog(DELETE);
  await app.button('OK', dialog).click();
  await expect(app.dialog('Owner Password')).toContainText('forbid changes to links');
  await app.page.keyboard.type('owner\n');
  await expect(dialog).toContainText('Deleted 26 links');
  await app.save();
  expect(run('qpdf', ['--requires-password', file]).status).toBe(0);
  expect(complaints(file, 'pässword')).toEqual([]);
});

test('a certified document is edited only after a confirmation', async ({ launch, folder }) => {
  const app = await launch(signedPdf(folder, { certification: 1 }));
  const dialog = await app.openDialog(DELETE);
  await app.button('OK', dialog).click();
  await expect.poll(() => app.messages()).toContain('the certification forbids this change');
  await expect(app.status).toContainText('No unsaved changes');
  await app.willPress('Continue');
  await app.confirm(dialog, 'Deleted 1 link');
});

test('a damaged file is drawn, says what was repaired, and is saved sound', async ({
  launch,
  folder,
}) => {
  const whole = makePdf({ pages: [{ annots: [web('https://example.org/')] }] });
  const cut = whole.subarray(0, whole.indexOf('xref'));
  const app = await launch(folder.write('cut.pdf', cut));
  await expect(app.notice).toContainText('The cross-reference was rebuilt');
  await expect(app.sheet(1).locator('canvas')).toBeVisible();
  await deleteAll(app);
  await app.save();
  expect(complaints(folder.path('cut.pdf'))).toEqual([]);
  expect(startsWith(folder.path('cut.pdf'), cut)).toBe(true);
});

test('a large file is drawn from its parts', async ({ launch, folder }) => {
  const app = await launch(hugePdf(folder.path('large.pdf'), 100e6));
  await expect(app.sheet(1).locator('canvas')).toBeVisible();
});

test('a 3 GB file cannot be drawn, says so, and the dialogs still work', async ({
  launch,
  folder,
}) => {
  const app = await launch(hugePdf(folder.path('huge.pdf'), 3e9));
  await expect(app.notice).toContainText('The pages cannot be drawn');
  await app.confirm(await app.openDialog('Plug-ins > Links > Export To Text'), 'Exported 1 link');
});
