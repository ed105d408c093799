import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { deleteLinks } from '../../main/links/delete.ts';
import { importLinks } from '../../main/links/import.ts';
import { patchLinks } from '../../main/links/modify.ts';
import { readLinks } from '../../main/links/read.ts';
import { restyleLinks } from '../../main/links/restyle.ts';
import {
  actionsOf,
  apply,
  documentOf,
  edited,
  openBytes,
  records,
  refusalOf,
} from '../support/documents.js';
import { link, makePdf, stream, utf16, web } from '../support/make-pdf.js';
import { complaints, popplerUrls, qpdfView } from '../support/readers.js';

const record = (page, [left, bottom, right, top], action = 'https://example.org/new') =>
  `${page},I,S,1,0,0,${left},${right},${top},${bottom},${action}\n`;
const BOX = [100, 100, 200, 200];
const importing = (folder, document, text, options) =>
  apply(document, importLinks, { path: folder.write('links.txt', text), ...options });

describe('export', () => {
  test.each([
    ['', 'I,S,1,0,0'],
    ['/H /T /Border [0 0 0.3] /C [0.5] /F 36', 'P,S,1,36,8421504'],
    ['/H /Z /Border [0 0 2.5 [3]] /C [0 1 1 0]', 'I,D,3,0,255'],
    ['/Border [0 0 5] /BS << /S /U >> /C [0 0 1]', 'I,U,1,0,16711680'],
    ['/Border [0 0]', 'I,S,0,0,0'],
    ['/C []', 'I,S,0,0,0'],
  ])('the appearance %s', (entries, fields) => {
    const document = documentOf({ pages: [{ annots: [link(entries, [200, 50, 100, 60])] }] });
    expect(records(document)).toBe(`1,${fields},100.000000,200.000000,60.000000,50.000000\r\n`);
  });

  const UNSET = '-32768.000000';
  test.each([
    ['/Dest [@2 /FitR 1 2 3 4]', '2,{FitR;1.000000;3.000000;4.000000;2.000000;0.000000}'],
    ['/Dest [1 /FitBH]', `2,{FitBH;${UNSET};${UNSET};${UNSET};${UNSET};0.000000}`],
    ['/Dest [3 0 R /Fit]', ''],
    ['/Dest /Old#20one /A << /S /GoTo /D (a, b) >>', '"@a, b"'],
    [`/A << /S /GoToR /D (n) /F << /F (x) /UF ${utf16('第.pdf')} >> >>`, '@n,file://第.pdf'],
    ['/A << /S /Launch /Win << /F (a.doc) >> >>', 'file://a.doc'],
    ['/A << /S /URI /URI (C:/a) >>', 'uri:C:/a'],
    ['/A << /S /Named /N /NextPage >>', 'menu:NextPage'],
  ])('the action %s', (entries, fields) => {
    expect(actionsOf(documentOf({ pages: [{ annots: [link(entries)] }, {}] }))).toEqual([fields]);
  });

  test('CSV guards what a spreadsheet would take for a formula', () => {
    expect(records(documentOf({ pages: [{ annots: [link('/Dest (SUM)')] }] }), 'csv')).toMatch(
      /^\ufeffpage,.*\r\n.*,'@SUM\r\n$/,
    );
  });
});

describe('import', () => {
  const TWO = record(1, BOX, '2') + record(2, BOX, '1');
  const placed = (document) =>
    Array.from(readLinks(document), ({ page, action }) => [page, action.destination.page]);

  test.for([
    [
      { pages: '10-' },
      [
        [10, 2],
        [11, 1],
      ],
      0,
    ],
    [
      { pages: '10-', shiftDestinations: true },
      [
        [10, 11],
        [11, 10],
      ],
      0,
    ],
    [{ pages: '12' }, [[12, 2]], 1],
    [{ pages: '2-', keepPageNumbers: true }, [[2, 1]], 1],
  ])('places records by %j', ([options, expected, outsideRange], { folder }) => {
    const document = documentOf({ pages: 12 });
    expect(importing(folder, document, TWO, options)).toMatchObject({ outsideRange });
    expect(placed(document)).toEqual(expected);
  });

  test('skips only what one earlier link covers by 90%', ({ folder }) => {
    const document = documentOf({ pages: [{ annots: [web('https://example.org/', BOX)] }] });
    const rects = [
      [110, 100, 210, 200],
      [111, 100, 211, 200],
      [200.4, 150, 200.4, 150],
      [300, 300, 310, 310],
      [300, 300, 310, 310],
    ];
    const report = importing(folder, document, rects.map((rect) => record(1, rect)).join(''));
    expect(report).toMatchObject({ created: 3, sameArea: 2, overlapping: 1 });
  });

  test('lists every error, and then changes nothing', ({ folder }) => {
    const document = documentOf();
    const { message } = refusalOf(() =>
      importing(folder, document, record(1, BOX, '5') + record(1, BOX) + '1,?\n'),
    );
    expect(message).toMatch(/2 errors.*\nLine 1: the target page is 5.*\nLine 3: highlight/);
    expect(document.changes.size).toBe(0);
  });

  test("reuses a name's exact bytes, and warns of an undefined one", ({ folder }) => {
    const catalog = `/Dests << /Old [@1 /Fit] >> /Names << /Dests << /Names [${utf16('Größe')} [@1 /Fit]] >> >>`;
    const document = documentOf({ catalog });
    const { warnings } = importing(
      folder,
      document,
      ['@Größe', '@Old', '@None'].map((name) => record(1, BOX, name)).join(''),
    );
    expect(warnings).toEqual([{ place: 'Line 3', message: expect.stringContaining('@None') }]);
    expect(records(document, 'json')).toMatch(/\/D <FEFF0047007200F600DF0065>.*\/D \/Old /s);
  });

  test('brackets and backslashes in an address reach other readers whole', ({ folder }) => {
    const url = 'https://example.org/a_(b))\\c';
    const saved = edited(folder, makePdf(), [
      importLinks,
      { path: folder.write('a.txt', record(1, BOX, url)) },
    ]);
    expect(popplerUrls(saved)).toEqual([[1, url]]);
  });
});

const RICH = makePdf({
  catalog: '/OCProperties << /OCGs [6 0 R] /D << >> >>',
  objects: {
    4: stream('app.alert(1)'),
    5: '<< /S /Named /N /NextPage /Next 5 0 R >>',
    6: '<< /Type /OCG /Name (Layer) >>',
  },
  pages: [
    {
      annots: [
        link('/A << /S /JavaScript /JS 4 0 R >>', 0),
        link(
          '/A << /S /GoToR /F (a.pdf) /D [0 /Fit] /NewWindow true /Next 5 0 R >> /Border [2 2 0.4 [1 2]] /Own (kept)',
          0,
        ),
        link(
          '/Dest [@2 /XYZ 0.1234567 2 0] /QuadPoints [72 680 200 680 72 692 200 692] /Contents (Why) /C [0 0.5 0.5 0]',
          1,
        ),
        link('/A << /S /SetOCGState /State [/OFF 6 0 R] >>', 2),
        link('/Dest [9 0 R /Fit] /C []', 3),
      ],
    },
    {},
  ],
});

describe('update', () => {
  test.for(['text', 'csv', 'json'])(
    'an unedited %s export changes nothing',
    (format, { folder }) => {
      const document = openBytes(RICH);
      expect(
        importing(folder, document, records(document, format), { existing: 'update' }),
      ).toMatchObject({ created: 0, updated: 0 });
      expect(document.changes.size).toBe(0);
    },
  );

  test('only the fields that differ change', ({ folder }) => {
    const path = folder.write(
      'a.txt',
      records(openBytes(RICH)).replace('a.pdf', 'b.pdf').replace('1,I,S', '1,O,S'),
    );
    const before = qpdfView(folder.write('rich.pdf', RICH)).links(1);
    const after = qpdfView(edited(folder, RICH, [importLinks, { path, existing: 'update' }])).links(
      1,
    );
    before[1]['/A']['/F'] = 'u:b.pdf';
    before[2]['/H'] = '/O';
    expect(after).toEqual(before);
  });
});

test('by JSON every link comes back whole, also after a clean-out', ({ folder }) => {
  const path = folder.write('a.json', records(openBytes(RICH), 'json'));
  const saved = edited(folder, readFileSync(edited(folder, RICH, [deleteLinks])), [
    importLinks,
    { path },
  ]);
  const [before, after] = [folder.write('rich.pdf', RICH), saved].map((each) => qpdfView(each));
  const [script, remote, quads, layer] = after
    .links(1)
    .map(({ '/P': page, ...rest }) => (expect(page).toBe(after.pages[0]), rest));
  expect([quads, layer]).toEqual(before.links(1).slice(2, 4));
  expect(remote).toMatchObject({
    '/Own': 'u:kept',
    '/Border': [2, 2, 0.4, [1, 2]],
    '/A': { '/NewWindow': true },
  });
  expect(after.get(remote, '/A', '/Next', '/Next', '/N')).toBe('/NextPage');
  expect(after.get(script, '/A', '/JS', '/Length')).toBe(12);
  expect([...readLinks(openBytes(readFileSync(saved)))]).toEqual([...readLinks(openBytes(RICH))]);
  expect(complaints(saved)).toEqual([]);
});

test('a JSON link needs only a page and a rectangle, and a wrong field is named', ({ folder }) => {
  const file = (entry) => JSON.stringify({ version: 1, links: [{ page: 1, rect: BOX, ...entry }] });
  expect(importing(folder, documentOf(), file({}))).toMatchObject({ created: 1 });
  expect(refusalOf(() => importing(folder, documentOf(), file({ color: 1 }))).message).toContain(
    'Link 1: color is not a known field',
  );
  expect(refusalOf(() => importing(folder, documentOf(), '{"version": 2}')).message).toContain(
    'its version is 2',
  );
});

describe('pages that share an /Annots array', () => {
  const SHARED = makePdf({
    objects: {
      4: '[5 0 R 6 0 R]',
      5: web('https://example.org/'),
      6: '<< /Type /Annot /Subtype /Widget /Rect [0 0 9 9] >>',
    },
    pages: [{ annots: '4 0 R' }, { annots: '4 0 R' }],
  });
  const kinds = (view) =>
    [1, 2].map((page) => view.annotations(page).map((each) => each['/Subtype']));

  test('deleting from one leaves the other, and all other annotations', ({ folder }) => {
    expect(kinds(qpdfView(edited(folder, SHARED, [deleteLinks, { pages: '1' }])))).toEqual([
      ['/Widget'],
      ['/Link', '/Widget'],
    ]);
  });

  test('changing one leaves the other', ({ folder }) => {
    const view = qpdfView(edited(folder, SHARED, [restyleLinks, { pages: '2', width: 4 }]));
    expect([1, 2].map((page) => view.links(page)[0]['/Border'])).toEqual([undefined, [0, 0, 4]]);
  });
});

test('quads move and stretch with their link', () => {
  const document = documentOf({
    pages: [{ annots: [link('/QuadPoints [0 10 10 10 0 5 10 5]', [0, 0, 10, 10])] }],
  });
  apply(document, patchLinks, [{ page: 1, index: 0, changes: { rect: [100, 0, 120, 10] } }]);
  expect([...readLinks(document)][0].quads).toEqual([100, 10, 120, 10, 100, 5, 120, 5]);
});

describe('a tagged PDF', () => {
  const TAGGED = makePdf({
    catalog: '/MarkInfo << /Marked true >> /StructTreeRoot 4 0 R',
    pages: [{ annots: '[10 0 R 11 0 R]', entries: '/StructParents 0' }],
    objects: {
      4: '<< /Type /StructTreeRoot /K 5 0 R /ParentTreeNextKey 3 /ParentTree << /Nums [0 [7 0 R] 1 7 0 R 2 8 0 R] >> >>',
      5: '<< /S /Document /P 4 0 R /K [6 0 R 9 0 R] >>',
      6: '<< /S /P /P 5 0 R /K [7 0 R 8 0 R] >>',
      7: '<< /S /Link /P 6 0 R /Pg @1 /K [0 << /Type /OBJR /Obj 10 0 R >>] >>',
      8: '<< /S /Link /P 6 0 R /Pg @1 /K << /Type /OBJR /Obj 11 0 R >> >>',
      9: '<< /S /P /P 5 0 R /K [] >>',
      10: link('/StructParent 1', 0),
      11: link('/StructParent 2', 1),
    },
  });

  test('keeps the text of a deleted link, and nothing that points at the link', ({ folder }) => {
    const view = qpdfView(edited(folder, TAGGED, [deleteLinks]));
    expect(view.get('6 0 R', '/K')).toEqual(['7 0 R']);
    expect(view.get('7 0 R')).toMatchObject({ '/S': '/Span', '/K': [0] });
    expect(view.get('4 0 R', '/ParentTree', '/Nums')).toEqual([0, ['7 0 R']]);
    expect(JSON.stringify(view.objects)).not.toContain('OBJR');
  });

  test("gives a new link its element, after the page's content, and its parent-tree entry", ({
    folder,
  }) => {
    const view = qpdfView(
      edited(folder, TAGGED, [importLinks, { path: folder.write('a.txt', record(1, BOX)) }]),
    );
    const [key, element] = view.get('4 0 R', '/ParentTree', '/Nums').slice(-2);
    const annotation = view.get(view.pages[0], '/Annots')[2];
    expect([
      key,
      view.get(annotation, '/StructParent'),
      view.get('4 0 R', '/ParentTreeNextKey'),
    ]).toEqual([3, 3, 4]);
    expect(view.get(element)).toMatchObject({
      '/S': '/Link',
      '/P': '5 0 R',
      '/K': [{ '/Obj': annotation, '/Pg': view.pages[0] }],
    });
    expect(view.get('5 0 R', '/K')).toEqual(['6 0 R', element, '9 0 R']);
  });
});
