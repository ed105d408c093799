// What is set like a heading, and must not become a bookmark in silence.
import { describe, expect, test } from 'vitest';
import { wordingKind } from '../../main/structure/title-wording.ts';
import { makePdf, show } from '../support/make-pdf.js';
import { filler } from '../support/prose.js';
import { outline, outlineOf, pagesOf } from '../support/sections.js';

test.for([
  ['Wells and Pumps', 'title'],
  ['Shallow wells (n = 12)', 'title'],
  ['Wells of ≥ 40 m', 'title'],
  ['Sample \x1cltering', 'title'],
  ['pH', 'title'],
  ['水质分析', 'title'],
  ['c = m / V', 'signs'],
  ['∑ rain', 'signs'],
  ['\x01 Open the valve', 'signs'],
  ['$ pump --start', 'signs'],
  ['--depth METRES', 'signs'],
  ['– keeps the bottles cold', 'signs'],
  ['*** 12 ***', 'signs'],
  ['until the water runs clear', 'prose'],
  ['Rinse each bottle twice,', 'prose'],
  ['Never drink the samples. They are not safe', 'prose'],
])('the words of %j are %s', ([title, kind]) => {
  expect(wordingKind(title)).toBe(kind);
});

describe('in the type of the headings', () => {
  const around = (...lines) =>
    pagesOf(['## Wells', ...lines, '## Pumps'], ['## Tanks', '## Pipes']);
  const SURE = ['Wells', 'Pumps', 'Tanks', 'Pipes'];

  test.for([['## c = m / V'], ['## • Cold and dark'], ['## $ pump --start']])(
    '%j is not proposed',
    async ([line]) => expect(await outline(around(line))).toEqual(SURE),
  );

  test.for([
    ['## Keep it cold. Never let it freeze', 'Keep it cold. Never let it freeze?'],
    ['## Well\tDepth', 'Well Depth?'],
  ])('%j is doubtful', async ([line, title]) => {
    expect(await outline(around(line))).toEqual(SURE.toSpliced(1, 0, title));
  });

  test('a word among formulas is doubtful', async () => {
    const pages = around('### area = side × side', '### Volume', '### mass = 2 × volume');
    expect(await outline(pages)).toEqual(SURE.toSpliced(1, 0, '-Volume?'));
  });
});

test('the rows of a table of codes are no outline', async () => {
  const rows = ['1\tSCREENING', '1.1\tRETEST', '2\tWEEK 2', '2.1\tRETEST', '3\tWEEK 4', '4\tEXIT'];
  const pages = [...pagesOf(['# Visits', '# Doses']), rows.join('\n'), ...pagesOf(['# Units'])];
  expect(await outline(pages)).toEqual(['Visits', 'Doses', 'Units']);
});

test('the author of a paper is no section, though set like its subsections', async () => {
  const pages = pagesOf(['## Nora Okafor', '# 1 Wells', '## 1.1 Depth'], ['# 2 Pumps', '## Seals']);
  expect(await outline(pages)).toEqual([
    'Nora Okafor?',
    '1 Wells',
    '-1.1 Depth',
    '2 Pumps',
    '-Seals',
  ]);
});

describe('the type of the body', () => {
  const sentences = (count) =>
    Array.from({ length: count }, (_, index) => filler(index).split('\n')[0]);
  const block = (lines, top, size, x = 72) =>
    lines.map((line, at) => show(line, x, top - 1.2 * size * at, { size })).join('');
  /** Paragraphs of one line in 12 points, over footnotes in 10. */
  const page = (title, index, notes, beside = () => '') => ({
    content: [
      show(title, 72, 740, { font: 2, size: 14 }),
      ...sentences(12).map((line, at) => {
        const y = 700 - 28 * at - index * 9;
        return beside(at + 1, y) + show(line.slice(0, -1), 72, y, { size: 12 });
      }),
      block(sentences(notes), 300 - index * 7, 10),
    ].join(''),
  });
  const TITLES = ['Wells', 'Pumps', 'Tanks'];

  test('is not that of the footnotes, where they are longer', async () => {
    const pages = TITLES.map((title, index) => page(title, index, 16));
    expect(await outlineOf(makePdf({ pages }))).toEqual(TITLES);
  });

  test('is told without the numbers of its lines', async () => {
    const numbered = (number, y) => show(String(number), 30, y, { size: 12 });
    const pages = TITLES.map((title, index) => page(title, index, 5, numbered));
    expect(await outlineOf(makePdf({ pages }))).toEqual(TITLES);
  });

  test('may be larger than that of a journal’s headings', async () => {
    const titles = ['I. WELLS', 'A. Depth', 'B. Flow', 'II. PUMPS'];
    const content = titles.map(
      (title, at) =>
        show(title, 72, 720 - 120 * at, { font: 2, size: 9 }) +
        block(sentences(5), 700 - 120 * at, 10),
    );
    expect(await outlineOf(makePdf({ pages: [{ content: content.join('') }] }))).toEqual([
      'I. WELLS',
      '-A. Depth',
      '-B. Flow',
      'II. PUMPS',
    ]);
  });
});
