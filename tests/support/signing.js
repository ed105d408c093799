import { mkdirSync } from 'node:fs';
import { makePdf, web } from './make-pdf.js';
import { run } from './readers.js';

/**
 * A PDF with one link, signed by poppler with a throw-away certificate. With `certification`, it
 * also has a signature dictionary that certifies at that level.
 */
export function signedPdf(folder, { certification } = {}) {
  const store = folder.path('nss');
  mkdirSync(store, { recursive: true });
  run('certutil', ['-N', '-d', store, '--empty-password']);
  const noise = folder.write('noise', 'a test needs no better entropy than this sentence');
  run('certutil', [
    '-S',
    '-d',
    store,
    '-n',
    'test',
    '-s',
    'CN=Test',
    '-x',
    '-t',
    'CT,C,C',
    '-z',
    noise,
  ]);
  const reference = `/Reference [<< /TransformMethod /DocMDP /TransformParams << /P ${certification} >> >>]`;
  const unsigned = makePdf({
    pages: [{ annots: [web('https://example.org/')] }],
    ...(certification && {
      catalog: '/Perms << /DocMDP 4 0 R >>',
      objects: { 4: `<< /Type /Sig /ByteRange [0 1 2 3] /Contents <00> ${reference} >>` },
    }),
  });
  const path = folder.path('signed.pdf');
  const { status, stderr } = run('pdfsig', [
    '-nssdir',
    store,
    '-add-signature',
    '-nick',
    'test',
    folder.write('unsigned.pdf', unsigned),
    path,
  ]);
  if (status !== 0) throw new Error(stderr);
  return path;
}

/** What pdfsig says of each signature's own bytes. Revocation is not looked up. */
export function signatureVerdicts(path) {
  return Array.from(
    run('pdfsig', ['-nocert', path]).stdout.matchAll(/Signature Validation: (.*)/g),
    ([, verdict]) => verdict,
  );
}
