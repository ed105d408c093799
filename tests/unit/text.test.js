import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../main/base/errors.ts';
import { findAddresses } from '../../main/text/addresses.ts';
import { findText } from '../../main/text/find.ts';
import { inXyOrder } from '../../main/text/order.ts';
import { PageReader } from '../../main/text/page-reader.ts';
import { findMatches } from '../../main/text/search.ts';
import { selectCharacters, selectRect, selectWords } from '../../main/text/selection.ts';
import { Splitter, splitWords } from '../../main/text/split.ts';
import { textBytes } from '../../main/text/text-source.ts';
import { documentOf } from '../support/documents.js';
import { lines, show, stream } from '../support/make-pdf.js';

async function read(page, options, spec) {
  const document = documentOf({
    pages: [typeof page === 'string' ? { content: page } : page],
    ...spec,
  });
  const reader = await PageReader.open(textBytes(document));
  const text = reader.read(document.page(1), options);
  reader.close();
  return text;
}
const texts = (words) => words.map(({ text }) => text);

test('a glyph that is mapped to a radical and to its ideograph is one character', async () => {
  const map = '3 beginbfchar <41> <2F6C76EE> <42> <F9E47406> <43> <4EBA> endbfchar';
  const objects = {
    3: '<< /F1 << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode 4 0 R >> >>',
    4: stream(`1 begincodespacerange <00> <FF> endcodespacerange ${map}`),
  };
  const { text } = await read('BT /F1 12 Tf 72 700 Td (ABCC) Tj ET', {}, { objects });
  expect(text.trim()).toBe('目理人人');
});

test('an accent that is drawn over its letter makes one character with it', async () => {
  // In the standard encoding: an acute, a cedilla, a dotless i and a grave.
  const objects = { 3: '<< /F1 << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>' };
  const words = String.raw`(la \302) 444 (etude, gar) (c) 416 (\313) -83 (on, ) (\302) 305 (\365) ( it\302s \301a)`;
  const page = await read(`BT /F1 12 Tf 72 700 Td [${words}] TJ ET`, {}, { objects });
  expect(page.text).toBe('la étude, garçon, í it´s `a');
});

test('a Type 3 font with a scale of its own has the size that it is drawn in', async () => {
  const objects = {
    3: `<< /F1 << /Type /Font /Subtype /Type3 /FontMatrix [1 0 0 1 0 0] /FontBBox [0 -20 50 80]
      /CharProcs << /A 4 0 R >> /Encoding << /Differences [65 /A] >>
      /FirstChar 65 /LastChar 65 /Widths [50] >> >>`,
    4: stream('50 0 0 -20 50 80 d1 0 -20 50 100 re f'),
  };
  const page = await read('BT /F1 0.12 Tf 72 700 Td (AAA) Tj ET', {}, { objects });
  expect(page.words()[0].styles[0].size).toBeCloseTo(12, 0);
});

describe('splitting a string', () => {
  test.each([
    ['oﬃce exam-\nple Anglo-\nSaxon', {}, ['office', 'example', 'Anglo-', 'Saxon']],
    ['oﬃce exam-\nple', { keepLigatures: true, keepHyphens: true }, ['oﬃce', 'exam-', 'ple']],
    ['state-of-the-\nart soft\xadly', {}, ['state-of-the-art', 'softly']],
    ['a  b\nc', { keepSpaces: true }, ['a  ', 'b', 'c']],
    ['10\xa0mg', {}, ['10', 'mg']],
    ['10\xa0mg', { trustNoBreakSpaces: true }, ['10\xa0mg']],
    ['a/b]Maß', { breakAt: '/]', expansions: { ß: 'ss' } }, ['a', '/', 'b', ']', 'Mass']],
  ])('%j with %j', (text, options, words) =>
    expect(texts(splitWords(text, options))).toEqual(words),
  );

  test('every character of a word is traced to its source', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(...'ab- \n\xadﬁß/😀') }),
        fc.boolean(),
        (source, keepSpaces) => {
          const splitter = new Splitter({ keepSpaces, expansions: { ß: 'ss' } });
          for (const token of splitter.split(source)) {
            const origins = splitter.origins(source, token);
            expect(origins.filter((at) => at >= token.from && at < token.to)).toHaveLength(
              token.text.length,
            );
          }
        },
      ),
    );
  });
});

describe('the words of a page', () => {
  test('have offsets, places and style runs', async () => {
    const page = await read('BT /F3 10 Tf 100 700 Td (ab cd) Tj 1 0 0 rg (ef) Tj ET');
    const [, word] = page.words();
    expect(word).toMatchObject({
      text: 'cdef',
      offset: 3,
      rect: [
        expect.closeTo(118, 0),
        expect.any(Number),
        expect.closeTo(142, 0),
        expect.any(Number),
      ],
    });
    expect(word.styles).toEqual([
      { text: 'cd', font: 'Courier', size: 10, colour: '#000000' },
      { text: 'ef', font: 'Courier', size: 10, colour: '#ff0000' },
    ]);
  });

  test('a hyphenated word has two quads', async () => {
    const words = (await read(lines(['an exam-', 'ple here']))).words();
    expect(words.map(({ text, quads }) => [text, quads.length])).toEqual([
      ['an', 1],
      ['example', 2],
      ['here', 1],
    ]);
  });

  test.each([30, 45, 90, 180, 270])(
    'a quad follows text that is turned by %i°',
    async (degrees) => {
      const [cos, sin] = [Math.cos, Math.sin].map((each) =>
        Number(each((degrees * Math.PI) / 180).toFixed(6)),
      );
      const [
        {
          quads: [q],
          text,
        },
      ] = (await read(`BT /F3 20 Tf ${cos} ${sin} ${-sin} ${cos} 300 400 Tm (nono) Tj ET`)).words();
      expect(text).toBe('nono');
      expect([q[6] - q[4], q[7] - q[5]]).toEqual([
        expect.closeTo(48 * cos, 0),
        expect.closeTo(48 * sin, 0),
      ]);
      expect((q[4] - 300) * cos + (q[5] - 400) * sin).toBeCloseTo(0, 0);
    },
  );

  test('come in content order or in x-y order, without those outside the crop box', async () => {
    const content = show('low', 100, 500) + show('out', 500, 600) + show('high', 100, 600);
    const words = (await read({ content, entries: '/CropBox [0 0 400 792]' })).words();
    expect([texts(words), texts(inXyOrder(words, 0))]).toEqual([
      ['low', 'high'],
      ['high', 'low'],
    ]);
  });

  test('overprinted text counts once, unless it is to be kept', async () => {
    const content = show('Bold', 100, 600) + show('Bold', 100.3, 600);
    expect((await read(content)).text).toBe('Bold');
    expect((await read(content, { keepOverprinted: true })).text.match(/Bold/g)).toHaveLength(2);
  });

  test('visible-only leaves out marked content, memberships and forms of layers that are off', async () => {
    const form = (text, entries) =>
      stream(
        show(text, 72, 500),
        `/Subtype /Form /BBox [0 0 612 792] /Resources << /Font 3 0 R >> ${entries}`,
      );
    const spec = {
      catalog: '/OCProperties << /OCGs [4 0 R 5 0 R] /D << /OFF [5 0 R] >> >>',
      objects: {
        4: '<< /Type /OCG /Name (L) >>',
        5: '<< /Type /OCG /Name (L) >>',
        6: form('form', '/OC 5 0 R'),
        7: form('inner', ''),
      },
    };
    const page = {
      resources:
        '/Properties << /On 4 0 R /Off 5 0 R /All << /Type /OCMD /P /AllOn /OCGs [4 0 R 5 0 R] >> >> /XObject << /X 6 0 R /Y 7 0 R >>',
      content: `${['On', 'Off', 'All'].map((name, index) => `/OC /${name} BDC ${show(name, 72, 700 - 30 * index)} EMC`).join(' ')} /X Do 1 0 0 1 0 -50 cm /OC /Off BDC /Y Do EMC`,
    };
    expect(texts((await read(page, {}, spec)).words())).toEqual([
      'On',
      'Off',
      'All',
      'form',
      'inner',
    ]);
    expect((await read(page, { visibleOnly: true }, spec)).text).toBe('On');
  });
});

test('selections are made from words, characters or a rectangle', async () => {
  const page = await read(lines(['one two', 'three four']));
  expect(selectWords(page, [{ start: 1, end: 3 }])).toMatchObject({
    page: 1,
    text: 'two\nthree',
    ranges: [{ start: 4, end: 13 }],
    quads: { length: 2 },
    runs: { length: 2 },
  });
  expect(
    selectCharacters(page, [
      { start: 1, end: 3 },
      { start: 2, end: 5 },
    ]).text,
  ).toBe('ne t');
  expect(selectRect(page, [60, 600, 91, 792]).text).toBe('one\nthree');
  expect(selectRect(page, [0, 0, 9, 9])).toBeUndefined();
});

test.each([
  [{ pattern: 'cat' }, ['Cat', 'cat', 'cat']],
  [{ pattern: 'cat', matchCase: true, wholeWord: true }, ['cat']],
  [{ pattern: 'black cat' }, ['black cat']],
  [{ pattern: 'black cat', withinLines: true }, []],
  [{ pattern: 'well-known' }, ['wellknown']],
  [{ pattern: 'cat-alog' }, []],
  [{ pattern: '^c\\w+ \\w+', regex: true }, ['Cat catalog', 'cat wellknown']],
  [{ pattern: 'x*', regex: true }, []],
])('finds %j', async (search, found) => {
  expect(
    texts(findMatches(await read(lines(['Cat catalog black', 'cat well-', 'known'])), search)),
  ).toEqual(found);
});

test('a search can be cancelled', async () => {
  const cancel = () => {
    throw new Refusal('cancelled', 'Cancelled.');
  };
  await expect(findText(documentOf({ pages: 50 }), { pattern: 'a' }, cancel)).rejects.toMatchObject(
    { code: 'cancelled' },
  );
});

test.each([
  [
    ['See https://example.org/a. Or (www.example.com/b_(c)), too.'],
    ['https://example.org/a', 'http://www.example.com/b_(c)'],
  ],
  [
    ['Write to <first.last@example.org>; or mailto:a@example.org.'],
    ['mailto:first.last@example.org', 'mailto:a@example.org'],
  ],
  [['at https://example.org/long-', 'path and on'], ['https://example.org/long-path']],
  [
    ['at https://www.example.', 'org/a/', 'b/c.html, and on'],
    ['https://www.example.org/a/b/c.html'],
  ],
  [['at https:', '//example.org/a'], ['https://example.org/a']],
  [['at https://example.org/', 'and more'], ['https://example.org/']],
  [['at https://example.org.', 'The next sentence'], ['https://example.org']],
  [
    ['https://example.org/', 'https://example.com/'],
    ['https://example.org/', 'https://example.com/'],
  ],
  [['to me@example.org.', 'Then wait'], ['mailto:me@example.org']],
  [['http:// and www. and a@b are none'], []],
])('the addresses in %j', async (text, urls) => {
  expect(
    findAddresses(await read(lines(text), { keepHyphens: true })).map(({ url }) => url),
  ).toEqual(urls);
});
