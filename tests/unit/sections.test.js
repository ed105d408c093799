import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nested } from '../../main/base/levels.ts';
import { headingsLike } from '../../main/structure/examples.ts';
import { splitHeading } from '../../main/structure/section-numbers.ts';
import { refusalOf } from '../support/documents.js';
import { lines, makePdf, show } from '../support/make-pdf.js';
import { filler, REPORT, reportWith } from '../support/prose.js';
import { outline, outlineOf, pagesOf } from '../support/sections.js';
import { structureOfPdf } from '../support/structure.js';

const DOTS = '.'.repeat(30);

test.for([
  ['3.2.1 Seals', '', '3.2.1', 'Seals'],
  ['3.2.P.5 Control', '', '3.2.P.5', 'Control'],
  ['1.2Objet', '', '1.2', 'Objet'],
  ['IV. Argument', '', 'IV', 'Argument'],
  ['(b) Fees', '', 'b', 'Fees'],
  ['Anhang B: Formulare', 'Anhang', 'B', 'Formulare'],
  ['ARTICLE TWELVE - Notices', 'ARTICLE', '12', 'Notices'],
  ['第三章 操作', '章', '三', '操作'],
  ['A form of words', '', '', 'A form of words'],
  ['2019 in review', '', '', '2019 in review'],
])('the parts of %s', ([title, label, number, name]) => {
  expect(splitHeading(title)).toMatchObject({ label, number, name });
});

test('siblings stay siblings, whichever levels are left out above them', () => {
  const levelsOf = (levels) => nested(levels.map((level) => ({ level }))).map(({ level }) => level);
  expect(levelsOf([1, 3, 3, 2, 1])).toEqual([1, 2, 2, 2, 1]);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 6 })), (given) => {
      const levels = levelsOf(given);
      expect(levelsOf(levels)).toEqual(levels);
      expect(levels.every((level, index) => level <= (levels[index - 1] ?? 0) + 1)).toBe(true);
    }),
    { seed: 12 },
  );
});

describe('without contents', () => {
  const REPORT_OUTLINE = [
    '1 Scope',
    '2 Methods',
    '-2.1 Field Work',
    '-2.2 Bench Work',
    '--2.2.1 Reagents',
    '3 Results',
    'Appendix A Forms',
    'References',
  ];

  test('numbers and type give the tree, and captions are no part of it', async () => {
    expect(await outline(reportWith(''))).toEqual(REPORT_OUTLINE);
  });

  test('a numbered list in bold is not taken for chapters', async () => {
    const steps = ['Open', 'Rinse', 'Fill', 'Seal', 'Label', 'Chill', 'Log', 'Pack', 'Ship'];
    const list = steps.map((step, index) => `* ${index + 1}. ${step}`).join('\n');
    const pages = [`# 1 Scope\n${filler(1)}`, `${REPORT[0]}\n${list}`, ...REPORT.slice(1)];
    const chapters = (await outline(pages)).filter((each) => !each.startsWith('-'));
    expect(chapters).toEqual(REPORT_OUTLINE.filter((each) => !each.startsWith('-')));
  });

  test('headings in the type of the body are told by their count', async () => {
    const pages = pagesOf(
      ['1 SCOPE', '1.1 Wells', '1.2 Pumps'],
      ['7.5 Litres Were Drawn', '2 METHODS', '2.1 Sampling'],
    );
    expect(await outline(pages)).toEqual([
      '1 SCOPE',
      '-1.1 Wells',
      '-1.2 Pumps',
      '2 METHODS',
      '-2.1 Sampling',
    ]);
  });

  test('a chapter that opens with a list of its sections has each of them once', async () => {
    const titles = ['1.1 Wells', '1.2 Pumps', '1.3 Tanks'];
    const contents = ['1 Scope', ...titles].map(
      (title, at) => `${title} ${DOTS} ${Math.max(2, at + 1)}`,
    );
    const pages = [
      `# Contents\n${contents.join('\n')}`,
      `# 1 Scope\n${titles.join('\n\n')}\n\n## ${titles[0]}\n${filler(1)}`,
      ...pagesOf([`## ${titles[1]}`], [`## ${titles[2]}`]),
    ];
    expect(await outline(pages)).toEqual([
      'Contents',
      '1 Scope',
      ...titles.map((each) => `-${each}`),
    ]);
  });

  test('in one type, letters lie within Roman numerals', async () => {
    const pages = pagesOf(
      ['* ARGUMENT', '* I. Standing', '* A. Injury', '* B. Cause'],
      ['* II. Merits', '* A. Text', '* CONCLUSION'],
    );
    expect(await outline(pages)).toEqual([
      'ARGUMENT',
      '-I. Standing',
      '--A. Injury',
      '--B. Cause',
      '-II. Merits',
      '--A. Text',
      'CONCLUSION',
    ]);
  });

  test('short chapters at the top of their pages are not page numbers', async () => {
    const titles = ['1. Wells', '2. Pumps', '3. Filters', '4. Tanks'];
    const pages = pagesOf(...titles.map((title) => [`### ${title}`]));
    expect(await outline(pages, { foot: () => '' })).toEqual(titles);
  });

  test('the numbers of a draft’s lines are no part of its headings', async () => {
    const pages = pagesOf(
      ['* SCOPE', '* WELLS', '* PUMPS'],
      ['* TANKS', '* PIPES', '* VALVES'],
    ).map((page) => {
      let number = 0;
      return page.replace(/^(\* )?(?=.)/gm, (mark) => `${mark}${++number}\t`);
    });
    expect(await outline(pages)).toEqual(['SCOPE', 'WELLS', 'PUMPS', 'TANKS', 'PIPES', 'VALVES']);
  });

  test('small capitals, subscripts and the marks of footnotes are read as a person would', async () => {
    const part = (text, size, rise = 0) => `/F1 ${size} Tf ${rise} Ts (${text}) Tj `;
    const heading = (y, ...parts) => `BT 72 ${y} Td ${parts.join('')} 0 Ts ET\n`;
    const body = (y) =>
      show(filler(y).split('\n')[0], 72, y).repeat(1) + show(filler(y).split('\n')[1], 72, y - 14);
    const content = [
      heading(
        700,
        part('W', 14),
        part('EAK', 11),
        part('-', 14),
        part('TO', 11),
        part('-S', 14),
        part('TRONG', 11),
      ),
      body(670),
      heading(600, part('Dissolved CO', 14), part('2', 9, -3), part(' levels', 14)),
      body(570),
      heading(500, part('Limits', 14), part('3', 9, 5)),
      body(470),
    ].join('');
    expect(await outlineOf(makePdf({ pages: [{ content }] }))).toEqual([
      'WEAK-TO-STRONG',
      'Dissolved CO2 levels',
      'Limits',
    ]);
  });

  test('bookmarks count where their titles stand on their pages', async () => {
    const pages = pagesOf(['* Wells', '* Pumps'], ['* Seals', '* Tanks']);
    const item = (title, page) => `/Title (${title}) /Dest [@${page} /Fit]`;
    const tree = [
      [item('Wells', 1), item('Pumps', 1), item('Seals', 2)],
      item('_Toc4711', 2),
      item('Tanks', 2),
    ];
    expect(await outline(pages, { outline: tree })).toEqual(['Wells', '-Pumps', '-Seals', 'Tanks']);
  });
});

test('a few flat bookmarks do not flatten the tree, nor cut it short', async () => {
  const flat = [
    ['Scope', 1],
    ['Field Work', 2],
    ['Reagents', 3],
  ].map(([title, page]) => `/Title (${title}) /Dest [@${page} /Fit]`);
  expect(await outline(reportWith(''), { outline: flat })).toEqual(await outline(reportWith('')));
});

describe('with tags', () => {
  /** Headings of one look, which only their tags tell apart. */
  function tagged(types, root = '', wrap = (kids) => kids) {
    const marked = (mcid, content) => `/P << /MCID ${mcid} >> BDC ${content} EMC\n`;
    const content = ['Wells', 'Pumps', 'Seals', 'Tanks'].map(
      (title, index) =>
        marked(index, show(title, 72, 700 - 60 * index, { font: 2 })) +
        show(filler(index).split('\n')[0], 72, 680 - 60 * index),
    );
    const kids = types.map((type, index) => `<< /S /${type} /Pg @1 /K ${index} >>`).join(' ');
    return makePdf({
      pages: [{ content: content.join('') }],
      catalog: `/StructTreeRoot << /K [4 0 R] ${root} >>`,
      objects: { 4: `<< /S /Document /K [${wrap(kids)}] >>` },
    });
  }
  const TREE = ['Wells', '-Pumps', '--Seals', 'Tanks'];

  test('they give the levels', async () => {
    expect(await outlineOf(tagged(['H1', 'H2', 'H3', 'H1']))).toEqual(TREE);
  });

  test('also through the role map, and whatever loops they have', async () => {
    const roles = '/RoleMap << /Top /H1 /Heading#202 /P /Ring /Loop /Loop /Ring >>';
    const bytes = tagged(
      ['Top', 'Heading#202', 'H3', 'Top'],
      roles,
      (kids) => `${kids} 4 0 R << /S /Ring /K 9 >>`,
    );
    expect(await outlineOf(bytes)).toEqual(TREE);
  });
});

describe('with contents', () => {
  const contents = (...rows) =>
    `# Contents\n${rows.map((row) => row.replace(/ (\d+)$/, ` ${DOTS} $1`)).join('\n')}`;

  test('deeper headings fill them in, and one that they pass over is doubtful', async () => {
    const pages = pagesOf(
      ['# 1 Wells', '## 1.1 Depth', '### 1.1.1 Shallow'],
      ['# 2 Pumps', '# Advertisement'],
    );
    expect(await outline([contents('1 Wells 2', '1.1 Depth 2', '2 Pumps 3'), ...pages])).toEqual([
      'Contents',
      '1 Wells',
      '-1.1 Depth',
      '--1.1.1 Shallow',
      '2 Pumps',
      'Advertisement?',
    ]);
  });

  test('the page has the last word on a number', async () => {
    const pages = pagesOf(['# 1 Wells', '# 2 Seals'], ['# 3 Pumps', '# 4 Tanks']);
    expect(await outline([contents('1 Wells 2', '2 Pumps 3', '3 Tanks 3'), ...pages])).toEqual([
      'Contents',
      '1 Wells',
      '2 Seals',
      '3 Pumps',
      '4 Tanks',
    ]);
  });

  test('the contents of an appendix nest within it', async () => {
    const main = contents('1 Wells 2', '2 Pumps 2', '3 Tanks 2', 'Appendix A Plan 3');
    const own = `# Appendix A Plan\n${['Aims 4', 'Costs 4', 'Dates 5'].join('\n').replaceAll(' ', ` ${DOTS} `)}`;
    const [first, ...rest] = pagesOf(
      ['# 1 Wells', '# 2 Pumps', '# 3 Tanks'],
      ['# Aims', '# Costs'],
      ['# Dates'],
    );
    expect((await outline([main, first, own, ...rest])).slice(4)).toEqual([
      'Appendix A Plan',
      '-Aims',
      '-Costs',
      '-Dates',
    ]);
  });
});

describe('an example', () => {
  const text = filler(1).split('\n');
  const runIn = (lead, y) => `BT /F2 11 Tf 72 ${y} Td (${lead} ) Tj /F1 11 Tf (${text[0]}) Tj ET\n`;
  const bytes = makePdf({
    pages: [
      { content: lines([['Wells', { font: 3 }], ...text, ['Pumps', { font: 3 }], ...text]) },
      { content: lines(text) + runIn('Seals.', 600) + runIn('Valves.', 560) },
    ],
  });
  const like = async (example) =>
    headingsLike(await structureOfPdf(bytes), example).map(({ title }) => title);

  test.for([
    [{ text: 'pum' }, ['Wells', 'Pumps']],
    [{ text: '', page: 1, point: [80, 718] }, ['Wells', 'Pumps']],
    [{ text: 'Valves' }, ['Seals', 'Valves']],
  ])('%j finds its like', async ([example, titles]) => {
    expect(await like(example)).toEqual(titles);
  });

  test.for([
    ['Every bottle', /set like the running text/],
    ['Turbines', /No line .* begins with "Turbines"/],
  ])('%s is refused', async ([start, message]) => {
    const structure = await structureOfPdf(bytes);
    expect(refusalOf(() => headingsLike(structure, { text: start })).message).toMatch(message);
  });
});
