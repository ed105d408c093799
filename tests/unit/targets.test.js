import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listBookmarks } from '../../main/bookmarks/list.ts';
import { convertTargets } from '../../main/targets/convert.ts';
import {
  addDestination,
  deleteDestinations,
  listDestinations,
  renameDestination,
} from '../../main/targets/destinations.ts';
import { replaceInTargets } from '../../main/targets/replace.ts';
import {
  actionsOf,
  apply,
  documentOf,
  edited,
  openBytes,
  refusalOf,
} from '../support/documents.js';
import { link, makePdf, web } from '../support/make-pdf.js';
import { complaints, qpdfOutline, qpdfView, run } from '../support/readers.js';

const NAMED = makePdf({
  catalog:
    '/Dests << /old [@1 /Fit] >> /Names << /Dests 4 0 R >> /OpenAction << /S /GoTo /D (new) >>',
  objects: {
    4: '<< /Kids [4 0 R << /Limits [(a) (a)] /Names [(unused) [@1 /Fit] (new) << /D [@2 /FitH 9] >>] >>] >>',
  },
  outline: ['/Title (A) /Dest (new)', '/Title (B) /Dest /old'],
  pages: [
    {
      annots: [
        link('/A << /S /GoTo /D (new) /Next << /S /GoTo /D (new) >> >>'),
        link('/A << /S /GoToR /F (a.pdf) /D (new) >>', 1),
        link('/Dest (gone)', 2),
      ],
    },
    {},
  ],
});
const summaryOf = (document) =>
  listDestinations(document).map(({ name, page, uses, source }) => [name, page, uses, source]);

test('lists both stores with their uses, through a loop and wrong limits', () => {
  expect(summaryOf(openBytes(NAMED))).toEqual([
    ['unused', 1, 0, 'tree'],
    ['new', 2, 4, 'tree'],
    ['old', 1, 1, 'dictionary'],
  ]);
});

test('every use in this document follows a rename', ({ folder }) => {
  const saved = edited(
    folder,
    NAMED,
    [renameDestination, { name: 'new', to: 'Größe' }],
    [renameDestination, { name: 'old', to: 'old one' }],
  );
  const document = openBytes(readFileSync(saved));
  expect(summaryOf(document)).toEqual([
    ['Größe', 2, 4, 'tree'],
    ['unused', 1, 0, 'tree'],
    ['old one', 1, 1, 'dictionary'],
  ]);
  expect(actionsOf(document)).toEqual(['@Größe', '@new,file://a.pdf', '@gone']);
  expect(qpdfOutline(saved).map(([, , page]) => page)).toEqual([2, 1]);
});

test('a name that is taken, empty or unknown is refused', () => {
  const document = openBytes(NAMED);
  expect(
    refusalOf(() => apply(document, renameDestination, { name: 'new', to: 'old' })).message,
  ).toContain('already');
  expect(
    refusalOf(() => apply(document, addDestination, { name: ' ', destination: { page: 1 } }))
      .message,
  ).toContain('needs a name');
  expect(refusalOf(() => apply(document, deleteDestinations, { names: ['x'] })).message).toContain(
    'no destination "x"',
  );
});

test.each([
  [true, 2, 0],
  [false, null, 4],
])('deleting with keepTargets %s', (keepTargets, page, broken) => {
  const document = openBytes(NAMED);
  expect(apply(document, deleteDestinations, { names: ['new'], keepTargets })).toMatchObject({
    broken,
  });
  expect(listBookmarks(document)[0].page).toBe(page);
});

test('converts to direct targets and back to the same names', () => {
  const document = openBytes(NAMED);
  expect(apply(document, convertTargets, { to: 'direct' })).toMatchObject({
    links: 1,
    bookmarks: 2,
  });
  expect(actionsOf(document)[0]).toMatch(/^2,\{FitH;.*;9\.0/);
  apply(document, convertTargets, { to: 'named' });
  expect(actionsOf(document)[0]).toBe('@new');
});

test('a large name tree is written sorted, with the right limits', ({ folder }) => {
  const annots = Array.from({ length: 5000 }, (_, index) => link(`/Dest [@1 /FitH ${index}]`));
  const saved = edited(folder, makePdf({ pages: [{ annots }] }), [convertTargets, { to: 'named' }]);
  const view = qpdfView(saved);
  const keysOf = (node, isRoot) => {
    const keys =
      node['/Kids']?.flatMap((kid) => keysOf(view.get(kid))) ??
      node['/Names'].filter((_, index) => index % 2 === 0);
    expect(node['/Limits']).toEqual(isRoot ? undefined : [keys[0], keys.at(-1)]);
    return keys;
  };
  const keys = keysOf(view.get(view.catalog, '/Names', '/Dests'), true);
  expect([keys, complaints(saved)]).toEqual([[...new Set(keys)].sort(), []]);
  expect(run('pdfinfo', ['-dests', saved]).stdout.match(/"page-1/g)).toHaveLength(5000);
});

test('replaces in addresses, paths and names, of links and of bookmarks', () => {
  const document = documentOf({
    outline: ['/Title (v1) /A << /S /Launch /F (v1.doc) >>'],
    pages: [
      { annots: [web('https://example.org/v1'), link('/A << /S /GoToR /F (v1/a.pdf) /D (V1) >>')] },
    ],
  });
  apply(document, replaceInTargets, { find: 'v1', with: '$&', fields: ['addresses'] });
  apply(document, replaceInTargets, {
    find: 'v(\\d)',
    with: 'r\\1$1',
    regex: true,
    ignoreCase: true,
  });
  expect(actionsOf(document)).toEqual(['https://example.org/$&', '@r11,file://r11/a.pdf']);
  expect(listBookmarks(document)[0]).toMatchObject({ title: 'v1', action: { file: 'r11.doc' } });
});

test('a runaway replacement times out', () => {
  const document = documentOf({ pages: [{ annots: [web(`https://${'a'.repeat(60)}!`)] }] });
  expect(
    refusalOf(() =>
      apply(document, replaceInTargets, { find: '(a+)+$', with: '', regex: true, timeout: 0.2 }),
    ).message,
  ).toContain('timed out');
});
