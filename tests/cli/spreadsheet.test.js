import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readText } from '../support/files.js';
import { link, makePdf, utf16, web } from '../support/make-pdf.js';
import { run, succeed } from '../support/readers.js';

const ANNOTATIONS = [
  link('/Dest [@1 /XYZ 72.5 700 1.25] /C [0 0 1]', [72.125, 10, 300.25, 20]),
  link(`/A << /S /GoToR /F (A, final.pdf) /D ${utf16('Größe')} >>`, 1),
  link('/A << /S /GoToR /F (b.pdf) /D [3 /FitR 1 2 3 4] >>', 2),
  web('https://example.org/map?at=1,2&q="x"', 3),
  web('=1+1', 4),
  link('', 5),
];

/** Opens a file in LibreOffice Calc and saves it as CSV, with the given separators' character codes. */
function throughCalc(folder, path, opening, saving, locale) {
  const output = folder.path('calc');
  const profile = `-env:UserInstallation=${pathToFileURL(folder.path('profile'))}`;
  const filter = (separators) => `Text - txt - csv (StarCalc):${separators},34,76,1`;
  const args = [
    profile,
    '--headless',
    `--infilter=${filter(opening)},,1033`,
    '--convert-to',
    `csv:${filter(saving)}`,
    '--outdir',
    output,
    path,
  ];
  run('soffice', args, { env: { ...process.env, LC_ALL: locale, LANG: locale } });
  return join(output, 'links.csv');
}

test.for([
  ['csv', '44', '44', 'en_US.UTF-8', ',72.125,'],
  ['csv', '44', '59', 'de_DE.UTF-8', ';72,125;'],
  ['text', '44/59/9', '44', 'en_US.UTF-8', '{XYZ,'],
  ['text', '59', '59', 'en_US.UTF-8', ';;;;;'],
])(
  'a %s export opened with separators %s and saved with %s in %s gives the same links',
  ([format, opening, saving, locale, sign], { folder }) => {
    const original = folder.write('a.pdf', makePdf({ pages: [{ annots: ANNOTATIONS }] }));
    const blank = folder.write('blank.pdf', makePdf());
    succeed('links', 'export', original, '--format', format, '-o', folder.path('links.csv'));
    const saved = throughCalc(folder, folder.path('links.csv'), opening, saving, locale);
    expect(readText(saved).replaceAll('"', '')).toContain(sign);
    succeed('links', 'import', blank, saved, '--in-place');
    expect(succeed('links', 'export', blank)).toBe(succeed('links', 'export', original));
  },
);
