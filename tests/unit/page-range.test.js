import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageLabels } from '../../main/pdf/page-labels.ts';
import { parsePageRange } from '../../main/pdf/page-range.ts';
import { documentOf, refusalOf } from '../support/documents.js';
import { mutations, unlessRefused } from '../support/mutate.js';

const LABELS = ['i', 'ii', 'iii', '1', '2', 'A-1', 'A-2', 'A-3'];
const parse = (range) => parsePageRange(range, 8, () => LABELS);

test.each([
  ['1-3, 7,8-', [1, 2, 3, 7, 8]],
  ['-2,2', [1, 2]],
  ['2', [2]],
  ['II–iii', [2, 3]],
  ['A-2', [7]],
  ['A-1-A-3', [6, 7, 8]],
  ['even', [2, 4, 6, 8]],
  ['3-6 odd', [3, 5]],
  ['7-end', [7, 8]],
])('%s', (range, pages) => expect(parse(range)).toEqual(pages));

test.each([
  ['', 'is empty'],
  ['0', 'count from 1'],
  ['9-', 'has 8 pages'],
  ['5-2', 'backwards'],
  ['1,,2', 'empty part'],
  ['1.5', 'no page number'],
  ['1-2-3', 'no page number'],
  ['-', 'no page number'],
  ['2 odd', 'holds no page'],
])('refuses %j', (range, why) =>
  expect(refusalOf(() => parse(range))).toMatchObject({
    code: 'usage',
    message: expect.stringContaining(why),
  }),
);

test('a list of spans is their union, in order', () => {
  const page = fc.integer({ min: 1, max: 50 });
  const spans = fc.array(
    fc.tuple(page, page).map((pair) => pair.sort((a, b) => a - b)),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(spans, (list) => {
      const all = Array.from({ length: 50 }, (_, index) => index + 1);
      const expected = all.filter((each) =>
        list.some(([first, last]) => each >= first && each <= last),
      );
      expect(parsePageRange(list.map((span) => span.join('-')).join(', '), 50)).toEqual(expected);
    }),
  );
});

test('a mutated range is refused, or gives pages that exist', () => {
  fc.assert(
    fc.property(mutations(Buffer.from('1-3, ii-A-2,7- odd'), ['-', ',', '9', ' even']), (bytes) => {
      const pages = unlessRefused(() => parse(bytes.toString('latin1'))) ?? [];
      expect(pages.filter((each) => !(each >= 1 && each <= 8))).toEqual([]);
    }),
  );
});

test('page labels have every style, prefix and start', () => {
  const catalog =
    '/PageLabels << /Nums [0 << /P (Cover) >> 1 << /S /r /St 4 >> 3 << /S /A /St 26 /P (App ) >> 5 << /S /D >>] >>';
  expect(pageLabels(documentOf({ pages: 6, catalog }))).toEqual([
    'Cover',
    'iv',
    'v',
    'App Z',
    'App AA',
    '1',
  ]);
});
