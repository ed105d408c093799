import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { filler, prosePdf } from '../support/prose.js';
import { structureOfPdf } from '../support/structure.js';

const DOTS = '.'.repeat(30);
const NAMES = ['Wells', 'Pumps', 'Filters', 'Storage'];
/** Pages 2 to 9: each chapter begins down an even page, and fills the next. */
const chapters = (names = NAMES.map((name, index) => `${index + 1} ${name}`)) =>
  names.flatMap((name, index) => [
    `${filler(index)}\n# ${name}\n${filler(index + 1)}`,
    filler(index + 5),
  ]);
const listing = (row, names = NAMES) =>
  names.map((name, index) => row(name, 2 * index + 2, index + 1)).join('\n');

/** "1 Wells > 2" is sure and "1 Wells > 2?" doubtful. "~" marks an entry that lands on no heading. */
async function entries(pages, options) {
  const { contents } = await structureOfPdf(prosePdf(pages, options));
  return contents.map(({ title, target, doubtful, heading }) =>
    target ? `${title} > ${target}${heading ? '' : '~'}${doubtful ? '?' : ''}` : `${title} lost`,
  );
}
const NUMBERED = ['1 Wells > 2', '2 Pumps > 4', '3 Filters > 6', '4 Storage > 8'];
const PLAIN = NUMBERED.map((each) => each.slice(2));

describe('layouts', () => {
  test.for([
    ['leaders', (name, page, n) => `${n} ${name} ${DOTS} ${page}`],
    ['numbers that run into their titles', (name, page, n) => `${n}${name} ${DOTS} ${page}`],
    ['a full stop after each', (name, page, n) => `${n} ${name} . . . . . . ${page}.`],
    ['a tab', (name, page, n) => `${n}\t${name}\t${page}`],
    ['dashes', (name, page, n) => `${n} ${name} ${'-'.repeat(20)} ${page}`],
    ['brackets', (name, page, n) => `${n} ${name}${DOTS}(${page})`],
    ['full-width numbers', (name, page, n) => `${n} ${name}⋯⋯⋯⋯（${'０２４６８'[page / 2]}）`],
    [
      'a complaint for each number',
      (name, _, n) => `${n} ${name} ${DOTS} Error! Bookmark not defined.`,
    ],
    ['no page numbers', (name, _, n) => `${n} ${name}`],
  ])('with %s', async ([, row]) => {
    expect(await entries([`# Contents\n${listing(row)}`, ...chapters()])).toEqual(NUMBERED);
  });

  test.for([
    ['the numbers on the left', listing((name, page) => `${page}\t${name}`)],
    ['two columns, drawn row by row', 'Wells\t2\tFilters\t6\nPumps\t4\tStorage\t8'],
  ])('with %s', async ([, text]) => {
    expect(await entries([`# Contents\n${text}`, ...chapters(NAMES)])).toEqual(PLAIN);
  });

  const LONG = 'Wells that were sunk and sampled during the first';

  test.for([
    ['before a number', `1\t${LONG}\n\t24 Weeks ..... 2`],
    ['below its page number', `1\t${LONG}\t2\n\t24 weeks`],
  ])('with a title that wraps %s', async ([, row]) => {
    const text = `# Contents\n${row.replace('\n\t', '\n       ')}\n2\tPumps\t4\n3\tFilters\t6`;
    const [first] = await entries([
      text,
      ...chapters([`1 ${LONG} 24 weeks`, '2 Pumps', '3 Filters']),
    ]);
    expect(first.toLowerCase()).toBe(`1 ${LONG} 24 weeks > 2`.toLowerCase());
  });

  test('with a chapter that has no page number above its sections', async () => {
    const text = `# Contents\n1 Water\n${listing((name, page) => `\t${name} ${DOTS} ${page}`)}`;
    const found = await entries([text, ...chapters(NAMES.with(0, '1 Water\n## Wells'))]);
    expect(found).toEqual(['1 Water > 2', ...PLAIN]);
  });

  test('without a title', async () => {
    const text = listing((name, page) => `${name} ${DOTS} ${page}`);
    expect(await entries([text, ...chapters(NAMES)])).toEqual(PLAIN);
  });

  test('at the back, in Russian', async () => {
    const names = ['Скважины', 'Насосы', 'Фильтры'];
    const text = listing((name, page, n) => `Глава ${n}. ${name} ${DOTS} ${page}`, names);
    const body = chapters(names.map((name, index) => `Глава ${index + 1}. ${name}`));
    expect(await entries([filler(9), ...body, `# Оглавление\n${text}`])).toEqual([
      'Глава 1. Скважины > 2',
      'Глава 2. Насосы > 4',
      'Глава 3. Фильтры > 6',
    ]);
  });

  test('with the first chapter below it on the page', async () => {
    const text = `* Contents\n* 1 Wells ${DOTS} 1\n* 2 Pumps ${DOTS} 2\n* 1 Wells\n${filler(1)}`;
    expect(await entries([text, `* 2 Pumps\n${filler(2)}`])).toEqual([
      '1 Wells > 1',
      '2 Pumps > 2',
    ]);
  });
});

describe('targets', () => {
  const contents = (folioOf, names) =>
    `# Contents\n${listing((name, page, n) => `${n} ${name} ${DOTS} ${folioOf(page)}`, names)}`;

  test('the heading is found whatever the printed numbers say', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 4, maxLength: 4 }),
        async (folios) => {
          expect(await entries([contents((page) => folios[page / 2 - 1]), ...chapters()])).toEqual(
            NUMBERED,
          );
        },
      ),
      { numRuns: 15, seed: 12 },
    );
  });

  test('a title that recurs is told by its number', async () => {
    const names = ['General', 'General', 'General', 'General'];
    const body = chapters(names.map((name, index) => `${index + 1} ${name}`));
    const found = await entries([contents((page) => page + 2, names), ...body]);
    expect(found.map((each) => each.at(-1)).join('')).toBe('2468');
  });

  test('a heading may be reworded, misread or renumbered', async () => {
    const body = chapters(['1 Wells and bores', '2 Purnps', '7 Filters', '4 Storage']);
    const names = ['Wells and bore holes', 'Pumps', 'Filters', 'Storage'];
    const found = await entries([contents(String, names), ...body]);
    expect(found).toEqual(['1 Wells and bore holes > 2', ...NUMBERED.slice(1)]);
  });

  test('an entry without a heading is sure only if those around it are in step', async () => {
    const body = chapters().with(2, filler(7));
    expect((await entries([contents(String), ...body]))[1]).toBe('2 Pumps > 4~');
    const shifted = body.toSpliced(3, 0, filler(8));
    expect((await entries([contents(String), ...shifted]))[1]).toBe('2 Pumps > 4~?');
  });

  test('an entry of another volume has no target', async () => {
    expect((await entries([contents(String), ...chapters().slice(0, 4)])).slice(2)).toEqual([
      '3 Filters lost',
      '4 Storage lost',
    ]);
  });

  test('the page number may stand in the third row of a running head', async () => {
    const head = (page) => `Water Board\nStudy 12\nProtocol\tPage ${page + 10} of 19\n\n`;
    const pages = [contents((page) => page + 10), ...chapters().with(2, filler(7))];
    const found = await entries(
      pages.map((text, index) => head(index + 1) + text),
      { foot: () => '' },
    );
    expect(found).toEqual(NUMBERED.with(1, '2 Pumps > 4~'));
  });
});

describe('what is no contents', () => {
  const proper = `# Contents\n${listing((name, page, n) => `${n} ${name} ${DOTS} ${page}`)}`;

  test('a list of changes below it', async () => {
    const changes = [
      'Reworded the note on seals',
      'Added a warning',
      'Corrected a limit',
      'Redrew the plan',
    ];
    const text = `${proper}\n# Revision History\n${listing((name, page) => `${name} ${DOTS} ${page}`, changes)}`;
    expect(await entries([text, ...chapters()])).toEqual(NUMBERED);
  });

  test('a table with a column of that name', async () => {
    const table = 'Contents\tCount\nBottles\t6\nSeals\t2\nLabels\t4\nCrates\t3';
    expect(await entries([table, ...chapters()])).toEqual([]);
  });

  test('an index', async () => {
    const index = ['Filters 6', 'Pumps 4', 'Storage 8', 'Wells 2']
      .join('\n')
      .replaceAll(' ', ` ${DOTS} `);
    expect(await entries([filler(9), ...chapters(NAMES), `# Index\n${index}`])).toEqual([]);
  });
});

test('a list of tables may give only their numbers', async () => {
  const list = `# List of Tables\n${listing((name, page, n) => `${n}-1. ${name} ${DOTS} ${page}`)}`;
  const tables = NAMES.map((name, index) => `Table ${index + 1}-1. ${name}`);
  expect(await entries([list, ...chapters(tables)])).toEqual(
    NUMBERED.map((each) => each.replace(' ', '-1. ')),
  );
});

test('output that is printed again on later pages is no contents', async () => {
  const output = listing((name, page) => `${name} failed\t${page}`);
  const again = NAMES.flatMap((name, index) => [
    `${filler(index)}\n\n\`${name} failed`,
    filler(index + 5),
  ]);
  expect(await entries([`${filler(0)}\n\n${output}`, ...again])).toEqual([]);
});
