// What has the words of a reference, and must not be linked in silence.
import { describe, expect, test } from 'vitest';
import { referentOf } from '../../main/structure/references/find.ts';
import { filler, REPORT, reportWith } from '../support/prose.js';
import { found, inReport, structureOf } from '../support/references.js';

describe('beside another work', () => {
  test.for([
    ['It is treated by Okafor (1996), Chapter 3.', 'Chapter 3 > 4?'],
    ['It is treated in Okafor and Lind (1988, Chapter 3).', 'Chapter 3 > 4?'],
    ['For pumps see Okafor & Lind, {Chapter 3}.', 'Chapter 3 > 4?'],
    ['The signs are those of Okafor’s section 3.', 'section 3 > 4?'],
    ['The order is that of [OL + 85, Chapter 3].', 'Chapter 3 > 4?'],
    ['This complies with RFC 9999 (section 2.1).', 'section 2.1 > 2?'],
    ['It is the rule of the Sampling Standard 5.0 (Section 2.1).', 'Section 2.1 > 2?'],
    ['The gain is small (see Table 1 in Okafor and Lind 2010).', 'Table 1 > 2?'],
    ['It is given on page 3 and page 52 of the book.', 'page 3 > 3?'],
    ['See Chapter 3. Better Pump Care in the “Field Handbook”.', 'Chapter 3 > 4?'],
    [
      'See the tests (chapter 3 on page 4) of the Pump Service Manual.',
      'chapter 3 > 4?',
      'page 4 > 4?',
    ],
    ['This manual follows the ACME v5 manual chapter 3.', 'chapter 3 > 4?'],
    ['See {chapter 3. Fencing Devices} for the cluster.', 'chapter 3 > 4?'],
    ['See “Bench Work”, page 120.', 'Bench Work > 3?'],
    ['See this Guide’s Appendix A.', 'Appendix A > 5'],
    ['Okafor (1996) saw it too, as Chapter 3 shows.', 'Chapter 3 > 4'],
  ])('%j', inReport);
});

describe('in a document that the text names', () => {
  test.for([
    ['See Section 2.1 of the current Investigator’s Brochure.'],
    ['See Section 2.1 of the current protocol.', 'Section 2.1 > 2'],
    ['Refer to the IB (Section 2.1) for known events.', 'Section 2.1 > 2?'],
    ['See the pharmacy manual (Section 3).', 'Section 3 > 4?'],
    ['It is told in the ICH E9 guideline (Section 2.2.1).', 'Section 2.2.1 > 3?'],
    ['See the USB 2.0 specification, Section 2.2.', 'Section 2.2 > 3?'],
    ['See the Nitrate Guideline (Table 3).', 'Table 3 > 4'],
    ['The stopping rules (Section 2.1) apply.', 'Section 2.1 > 2'],
    ['Source: Study 301, Table 3.', 'Table 3 > 4?'],
    ['It was higher in Study 301 (Table 3).', 'Table 3 > 4'],
    ['It is measured on Day 1, Table 2.', 'Table 2 > 3'],
    ['The statute is clear, as is section 3 thereof.', 'section 3 > 4?'],
    ['Id. at § 2.1.', '§ 2.1 > 2?'],
    ['Restatement (Second) of Torts § 3.', '§ 3 > 4?'],
    ['It is so. See § 3.', '§ 3 > 4'],
    ['Pub. L. No. 107-347, § 3.', '§ 3 > 4?'],
    ['OMB Circular A-130, Appendix A.', 'Appendix A > 5?'],
    ['Adapted from Okafor et al., Table 2.', 'Table 2 > 3?'],
    ['It is a known test (Okafor and Lind, 1988, ch. 2).', 'ch. 2 > 2?'],
    ['It is Figure 1 in de Soete (1986).', 'Figure 1 > 3?'],
    ['They give other values (their Figure 1).', 'Figure 1 > 3?'],
    ['Former Section 2.1 has been deleted.', 'Section 2.1 > 2?'],
    ['They filed a Chapter 3 petition.', 'Chapter 3 > 4?'],
    ['See Supplementary Table 2.', 'Table 2 > 3?'],
    ['See Okafor, supra note 4, at Table 2.', 'Table 2 > 3?'],
    ['See Op. at Section 3.', 'Section 3 > 4?'],
    ['See ITU-T G.711, Section 2.1.', 'Section 2.1 > 2?'],
    ['See Section 2.1 (Investigator’s Brochure).', 'Section 2.1 > 2?'],
    ['See Title II, Section 3.', 'Section 3 > 4?'],
    ['It has the grammar of the XML specification, chapter 3.', 'chapter 3 > 4?'],
    ['Keep those in section 2.2.1 of the Act. Do not move any listed in 2.2.1.', '2.2.1 > 3?'],
    ['See eTable 2.'],
    ['See {2.2. Handling bugs} there.'],
  ])('%j', inReport);
});

describe('a value', () => {
  test.for([
    ['It is mixed as per 2.2 g/l.'],
    ['Call load("wells", "2.2.1") first.'],
    ['The median was 2 [1-3].'],
    ['The mean age was 52 [3] years.'],
    ['It was first shown in 2014 [3].', '[3] > 6'],
    ['It lies in the interval [1, 2].', '1 > 6?', '2 > 6?'],
    ['Bits [3] and [2] are reserved.', '[3] > 6?', '[2] > 6?'],
    ['Set CTRL[2] to one.', '[2] > 6?'],
    ['It was seen before[1], with NMR[2].', '[1] > 6', '[2] > 6'],
    ['説明が 2 ページにまたがる。'],
    ['2 ページを参照。', '2 ページ > 2'],
    ['EQ-5D\tA scale of health\n\nThe EQ-5D is filled in.'],
    ['Wells\t12 (46.2)\t14\t(53.8)\n\nMost were dry, in (53.8) of them.'],
  ])('%j', inReport);
});

describe('a word and a number that only happen to meet', () => {
  test.for([
    ['1. Open the window.\n2. Press the button in the tab.\n3. Close it.', 'tab. 3 > 4?'],
    ['The limits are those that are given in Table\n3. They were met.', 'Table 3 > 4'],
    ['Offset\tfrom the start of the table\t3\tadded', 'table 3 > 4?'],
    ['Each row may have a default clause\nA default is used for new rows.', 'clause A > 5?'],
    ['It is counted as in subsection 1.', 'subsection 1 > 1?'],
    ['The sums follow.\ntable 3: Boolean Operators', 'table 3 > 4?'],
    ['It was changed in 2.2.1, and dropped in 2.9.0.', '2.2.1 > 3?'],
    ['It is weighed as described in 2.2.1.', '2.2.1 > 3'],
    ['It will be told in Section 2.X.', 'Section 2.X missing'],
    ['The order is chapter 2, chapter 3 and so on.', 'chapter 2 > 2?', 'chapter 3 > 4?'],
    ['It is told in chapter 2, chapter 3 and so on.', 'chapter 2 > 2', 'chapter 3 > 4'],
    ['The margins then appear on pages 2 and 5.', 'pages 2 > 2?', '5 > 5?'],
    ['## Terms\n[2] Well: a hole in the ground.', '[2] > 6?'],
    ['> roots(G)\n[3]', '[3] > 6?'],
    ['It was shown for these wells long ago\n[1, 3].', '1 > 6', '3 > 6'],
    ['See Chapter 2, Section 3.', 'Chapter 2 > 2', 'Section 3 > 4?'],
    ['> 40 m (see Table 3)\n> MDL (see Table 2)', 'Table 3 > 4', 'Table 2 > 3'],
    ['The aims are few. See the section on Scope.', 'Scope > 1?'],
    ['Each sample has a “results” section.', 'results > 4?'],
  ])('%j', inReport);

  test.for([
    ['This section ^3 describes the wells.'],
    ['The old PyTables 1 files are read, and so is Table1Fold.'],
    ["Add it with title: 'Page 4' to the outline."],
    ['If src2 [1] is a union, stop.'],
    ['Screenshot 2.2: Bench Work in the dialog'],
    ['> edges(G)\n[[1; 2]; [2; 3]]\n> degrees(G)\n[2; 1; 2]\n> cover(G)\n[1; 3]'],
    ['Open the Wells tab. One can sort it.'],
    ['The order is 2^2.2.1 in all.'],
    ['A term <項1> is reduced.'],
    ['It helps in (1) finding the dry wells early; (2) closing them.'],
    ['The rate lies in A ∪ [1, 2].'],
    ['> depths[[2]] <- wells[1]\n[1] "dry"'],
    ['The depths go on.\nTable 3 – continued from the page before'],
  ])('nothing in %j', inReport);
});

test('code is told by the pitch of its font, whatever that is called', async () => {
  const code = [
    'open the wells file',
    'for each well in the list do',
    'print "see Table 3" twice',
    'take argv [2] as its depth, or else none',
  ];
  const withFont = (mark) => found(reportWith(code.map((line) => mark + line).join('\n')));
  expect(await withFont('')).toEqual(['Table 3 > 4', '[2] > 6']);
  expect(await withFont('`')).toEqual([]);
});

test('a running head that is printed only once is no reference, but a wrapped one is', async () => {
  const second = (text) => found([`# Chapter 1 Scope\n${filler(1)}`, text, ...REPORT]);
  expect(await second(`Chapter 1. Scope\n\n\n${filler(2)}`)).toEqual([]);
  expect(await second(`${filler(2)}\nIts limits are in\nChapter 1, Scope.\n${filler(3)}`)).toEqual([
    'Chapter 1 > 1',
  ]);
});

test('a number is out of date if the caption just below it has another, which nothing cites', async () => {
  const last = (text) => found([...reportWith(''), `${filler(12)}\n${text}\n* Table 4. Chloride`]);
  expect(await last('The salts are listed in Table 1.')).toEqual(['Table 1 > 2?']);
  expect(await last('Table 4 has the salts, by the wells of Table 1.')).toEqual([
    'Table 4 > 7',
    'Table 1 > 2',
  ]);
});

test('the works that a later chapter lists for itself are not those of earlier ones', async () => {
  const listing = (name) => `[1] ${name}, T. Pumps. 2020.\n\n[2] ${name}, T. Wells. 2021.`;
  const pages = [
    `# 1 Scope\n${filler(1)}\nIt is known [1].`,
    `# 2 Pumps\n${filler(2)}\nIt was tried [1].\n## References\n${listing('Lind')}`,
    `# 3 Wells\n${filler(3)}`,
    `# Bibliography\n${listing('Okafor')}`,
  ];
  expect(await found(pages)).toEqual(['[1] > 2?', '[1] > 2']);
});

test.for(['[2]', '[1, 3]'])(
  '%s is a citation when it is selected, with no sentence',
  async (text) => {
    const structure = await structureOf(reportWith(''));
    expect(referentOf(structure, text)).toMatchObject({ status: 'sure', target: { page: 6 } });
  },
);

describe('a licence at the back of a short manual', () => {
  const terms = (page, text) =>
    `${filler(page)}\nCopies may be made under this License, and this License goes with them.\n${text}`;
  const pages = (first, last) => [
    ...reportWith(first).slice(0, 4),
    `# Terms\n${terms(12, '')}`,
    terms(13, last),
    terms(14, ''),
  ];

  test.for([
    ['', 'You must also follow section 3.', 'section 3 > 4?'],
    ['', 'Keep any section entitled “Results”.', 'Results > 4?'],
    ['Add a copy, as described in section 3 of the license.', ''],
    ['The depths are in section 3.', '', 'section 3 > 4'],
  ])('case %#', async ([first, last, ...expected]) => {
    expect(await found(pages(first, last))).toEqual(expected);
  });
});

test('a contract that is the whole file cites any of its clauses', async () => {
  const named = 'All that is in this Agreement binds, and this Agreement is all that binds.';
  const pages = [1, 2, 3, 4, 5, 6].map(
    (page) => `# ${page} Clause\n${filler(page)}\n${page < 4 ? named : ''}`,
  );
  pages[1] += '\nIt ends as Section 6 says.';
  expect(await found(pages)).toEqual(['Section 6 > 6']);
});
