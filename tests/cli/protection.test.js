import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLI, readText, SAMPLE, startsWith } from '../support/files.js';
import { makePdf, web } from '../support/make-pdf.js';
import { complaints, encrypt, linkwright, qpdfUrls, run, succeed } from '../support/readers.js';
import { signatureVerdicts, signedPdf } from '../support/signing.js';

const RECORD = '1,I,S,0,0,0,1,9,9,1,https://example.org/(new)\n';
const TABLE = makePdf({ pages: [{ annots: [web('https://example.org/')] }] });

describe.for([
  [['40'], 'æøå'],
  [['128', '--use-aes=n'], ''],
  [['128', '--use-aes=n', '--force-V4'], 'user'],
  [['128', '--use-aes=y', '--cleartext-metadata'], 'pass€'],
  [['256', '--force-R5'], 'user'],
  [['256'], '密码é'],
])('encryption %j', ([settings, user]) => {
  test.for(['table', 'streams'])(
    'with %s opens by either password, and stays as it is',
    (form, { folder }) => {
      const plain = form === 'table' ? folder.write('plain.pdf', TABLE) : SAMPLE;
      const locked = encrypt(plain, folder.path('locked.pdf'), user, 'öwner', ...settings);
      const described = (path) =>
        run('qpdf', ['--show-encryption', `--password=${user}`, path]).stdout;
      expect(succeed('links', 'export', locked, '--password', 'öwner')).toBe(
        succeed('links', 'export', plain),
      );

      const text = succeed('text', 'words', plain);
      expect(succeed('text', 'words', locked, '--password', user || 'wrong, and not needed')).toBe(
        text,
      );

      for (const flags of [[], ['--rewrite']]) {
        const output = folder.path('out.pdf');
        succeed(
          'links',
          'import',
          locked,
          folder.write('a.txt', RECORD),
          '--password',
          user,
          '-o',
          output,
          ...flags,
        );
        expect([described(output), complaints(output, user)]).toEqual([described(locked), []]);
        expect(readText(output)).not.toContain('example.org');
        expect(qpdfUrls(output, user)).toContainEqual([1, 'https://example.org/(new)']);
      }
    },
  );
});

test('a missing or wrong password is refused, and the environment can give it', ({ folder }) => {
  const locked = encrypt(SAMPLE, folder.path('a.pdf'), 'user', 'owner', '256');
  expect(linkwright('links', 'export', locked)).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('needs a password'),
  });
  expect(linkwright('links', 'export', locked, '--password', 'x')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('is wrong'),
  });
  const { stdout } = run(process.execPath, [CLI, 'text', 'find', locked, 'turned'], {
    env: { ...process.env, LINKWRIGHT_PASSWORD: 'user' },
  });
  expect(stdout).toContain('A turned page');
});

test('permissions that forbid an edit need the owner password', ({ folder }) => {
  const locked = encrypt(SAMPLE, folder.path('a.pdf'), '', 'owner', '256', '--annotate=n');
  const output = folder.path('b.pdf');
  expect(linkwright('links', 'delete', locked, '-o', output, '--force')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('owner password'),
  });
  expect(existsSync(output)).toBe(false);
  succeed('bookmarks', 'delete', locked, '-o', output);
  succeed('links', 'delete', locked, '-o', output, '--password', 'owner');
});

test('a signature stays verifiable after an edit, which warns, and a rewrite needs --force', ({
  folder,
}) => {
  const [signed, output] = [signedPdf(folder), folder.path('out.pdf')];
  expect(linkwright('links', 'delete', signed, '-o', output)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('is signed'),
  });
  expect([signatureVerdicts(output), startsWith(output, readFileSync(signed))]).toEqual([
    ['Signature is Valid.'],
    true,
  ]);
  expect(linkwright('links', 'delete', signed, '-o', output, '--rewrite').status).toBe(3);
  succeed('links', 'delete', signed, '-o', output, '--rewrite', '--force');
  expect(signatureVerdicts(output)).not.toContain('Signature is Valid.');
});

test.for([
  [1, 3, 3],
  [2, 3, 3],
  [3, 0, 3],
])('certification level %i', ([certification, forLinks, forBookmarks], { folder }) => {
  const [signed, output] = [signedPdf(folder, { certification }), folder.path('out.pdf')];
  expect(linkwright('links', 'delete', signed, '-o', output).status).toBe(forLinks);
  expect(
    linkwright('bookmarks', 'import', signed, folder.write('a.txt', 'A,1'), '-o', output).status,
  ).toBe(forBookmarks);
  succeed('links', 'delete', signed, '-o', output, '--force');
  expect(signatureVerdicts(output)).toEqual(['Signature is Valid.']);
});
