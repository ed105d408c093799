// The less usual ways to write a reference or a citation.
import { describe, expect, test } from 'vitest';
import { filler, REPORT, reportWith } from '../support/prose.js';
import { found, inReport } from '../support/references.js';

test.for([
  ['See Table-2 and Figure-1.', 'Table-2 > 3', 'Figure-1 > 3'],
  ['The class table-2 styles it.'],
  ['See Table (2).', 'Table (2) > 3'],
  ['The table (2 m long) is steel.'],
  ['It is attached as Appendix “A” hereto.', 'Appendix “A” > 5'],
  ['See Sections 2.1/2.2.', 'Sections 2.1 > 2', '2.2 > 3'],
  ['See Sect 2.1 and Chap 3.', 'Sect 2.1 > 2', 'Chap 3 > 4'],
  ['It is weighed (☞ 2.2).', '2.2 > 3'],
  ['See point 2.1.', '2.1 > 2'],
  ['Voir la rubrique 2.2.', '2.2 > 3'],
  ['It melts at a point 2.1 degrees higher.'],
  ['See “Bench Wo-\nrk”.', 'Bench Work > 3'],
  ['It is known (Refs. 1 and 3).', 'Refs. 1 > 6', '3 > 6'],
  ['Ref. 17 is on the label.'],
])('%j', inReport);

describe('a column of a table', () => {
  const table = (head, ...cells) =>
    [`Step\t${head}`, ...cells.map((cell, row) => `Run${row}\t${cell}`)].join('\n');

  test.for([
    [table('Section', '2.1', '2.2, 2.2.1'), '2.1 > 2', '2.2 > 3', '2.2.1 > 3'],
    [table('Details in Section', '2.1'), '2.1 > 2'],
    [table('Litres', '2.1', '2.2')],
    [table('ISO section', '2.1', '2.2')],
    [table('Ref', '2.1', '7.4', '8.1')],
  ])('%j', inReport);
});

test('a page tells which of two sections with one number is meant', async () => {
  const pages = [1, 2].map(
    (n) => `# Volume ${n} Tides\n${filler(n)}\n## 4.1 Part ${n}\n${filler(n + 3)}`,
  );
  expect(await found([...reportWith('See Section 4.1 (p. 8).'), ...pages])).toContain(
    'Section 4.1 > 8',
  );
});

test('captions without a title count where there are several', async () => {
  const pages = [4, 5, 6, 7].map((n) => `${filler(n)}\n\n\nTable ${n}\n\n\n\n${filler(n + 1)}`);
  expect(await found([...reportWith('See Table 5.'), ...pages])).toEqual(['Table 5 > 8']);
});

test('a heading may have its letter in quotes', async () => {
  const pages = [...reportWith('The rent is in Exhibit B.'), `# EXHIBIT “B”\n${filler(1)}`];
  expect(await found(pages)).toEqual(['Exhibit B > 7']);
});

test('a supplementary series has its own numbers', async () => {
  const text = 'See Table 2, and Supplementary Tables 1 and 2.';
  const captions = [1, 2].map((n) => `${filler(n)}\n* Supplementary Table ${n}. Raw data ${n}`);
  expect(await found([...reportWith(text), ...captions])).toEqual([
    'Table 2 > 3',
    'Supplementary Tables 1 > 7',
    '2 > 8',
  ]);
});

test('a citation takes in the whole of its author’s name', async () => {
  const works = [
    'World Water Council. Wells of the plains.\nWater Notes, 2014.',
    'P. van der Berg. Pumps. 2019.',
  ];
  const text = 'It is so (World Water Council 2014), as van der Berg (2019) shows.';
  expect(
    await found([`# 1 Scope\n${filler(1)}\n${text}`, `# References\n${works.join('\n\n')}`]),
  ).toEqual(['World Water Council 2014 > 2', 'van der Berg (2019) > 2']);
});

describe('raised numbers', () => {
  const CITING = 'Wells run dry.^1 Pumps fail,^3 as Brandt et al.^2 have shown.';

  test('cite the works, where they name most of them', async () => {
    expect(await found(reportWith(CITING))).toEqual(['1 > 6', '3 > 6', '2 > 6']);
  });

  test('are no citations where they are powers', async () => {
    const text = `${CITING}\nEach well drains 10^3 l from 4 m^2 of ground.`;
    expect(await found(reportWith(text))).toHaveLength(3);
  });

  test('are no citations where they are few', async () => {
    expect(await found(reportWith('Wells run dry.^1 Pumps do not.'))).toEqual([]);
  });

  test('are no citations where the page has notes with their numbers', async () => {
    const notes = [1, 2, 3].map((n) => `^${n} A remark on the side.`).join('\n');
    expect(await found([`# 1 Scope\n${filler(1)}\n${CITING}\n\n\n${notes}`, ...REPORT])).toEqual(
      [],
    );
  });
});
