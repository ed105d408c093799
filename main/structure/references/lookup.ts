// Which target a label and a number mean.
import { firstWhere, oncePer } from '../../base/collections.ts';
import { roman } from '../../pdf/page-labels.ts';
import { JOINING } from '../designations.ts';
import { essence } from '../printed.ts';
import { anyLabel, type LabelKind } from '../vocabulary.ts';
import { BREAK } from './prose.ts';
import { doubtfulOf, sureOf, type Resolution } from './reference.ts';
import { numbered, type Target, type Targets } from './targets.ts';

/** What else an author may mean by a label, if nothing has that label and number. */
const ALSO_MEANS: Partial<Record<LabelKind, readonly Target['kind'][]>> = {
  section: ['heading', 'chapter', 'article'],
  chapter: ['heading', 'section'],
  article: ['heading'],
};

const APPENDED: readonly LabelKind[] = ['appendix', 'annex', 'attachment'];
const NAMES_APPENDIX = new RegExp(anyLabel(APPENDED), 'iu');

/** The targets that have a label and a number. */
export function candidatesFor(
  targets: Targets,
  kind: LabelKind,
  number: string,
): readonly Target[] {
  const found = [kind, ...(ALSO_MEANS[kind] ?? [])]
    .map((each) => numbered(targets, each, number))
    .filter(({ length }) => length > 0);
  const best = found.find((group) => group.some(({ doubt }) => !doubt)) ?? found[0];
  if (best) return best;
  // "Article 3" is headed "Article III".
  const inRoman = /^[1-9]\d?$/.test(number) ? numbered(targets, kind, roman(Number(number))) : [];
  if (inRoman.length > 0) return inRoman;
  // Typed from memory, "Table 3-1" is often "Table 3.1".
  if (kind === 'table' || kind === 'figure')
    return ['.', '-', ':'].flatMap((mark) =>
      numbered(targets, kind, number.replace(/[.:-](?=\d+$)/, mark)),
    );
  const headings = numbered(targets, 'heading', number);
  if (kind === 'paragraph') return number.includes('.') ? headings : [];
  // Briefs and papers call their sections parts.
  if (kind === 'part') return /^[IVX]+\b/.test(number) ? headings : [];
  if (kind === 'section' && /^[A-Z]/.test(number)) return numbered(targets, 'appendix', number);
  if (!APPENDED.includes(kind)) return [];
  // "Appendix B.2" is headed "B.2", and "Appendix 16.1" stands under "16 Appendices".
  if (/^[A-Z]\./.test(number) || (/^[A-Z]$/.test(number) && !targets.kinds.has(kind)))
    return headings.filter(
      ({ level }) => number.length > 1 || level === 1 || headings.length === 1,
    );
  return headings.filter((heading) =>
    around(targets, heading.page).some(({ title }) => NAMES_APPENDIX.test(title)),
  );
}

/** The sections that a page lies in. */
const around = ({ sections }: Targets, page: number) =>
  sections.filter((each) => each.page <= page && page <= each.lastPage);

/** How much of a title must stand beside a number to confirm it, in letters. */
const TELLING_LENGTH = 24;
const SHORTEST_NAME = 3;

export function startsWithName(text: string, { name }: Target): boolean {
  const wanted = essence(name).slice(0, TELLING_LENGTH);
  return (
    wanted.length >= SHORTEST_NAME - Number(/\p{Lo}/u.test(wanted)) &&
    essence(
      text
        .slice(0, 4 * TELLING_LENGTH)
        .split(BREAK, 1)
        .join(''),
    ).startsWith(wanted)
  );
}

export function endsWithName(text: string, { name }: Target): boolean {
  const wanted = essence(name).slice(-TELLING_LENGTH);
  return (
    wanted.length > 0 &&
    essence(
      text
        .slice(-4 * TELLING_LENGTH)
        .split(BREAK)
        .at(-1) ?? '',
    ).endsWith(wanted) &&
    (wanted.length >= SHORTEST_NAME || text.trimEnd().endsWith(name))
  );
}

const WORD = new RegExp(String.raw`(?:${JOINING})+|\p{L}|${BREAK}`, 'gu');
const LONGEST_TITLE = 140;

const sortedNames = oncePer((byName: Targets['byName']) => [...byName.keys()].sort());

/** The longest of the sections' names with which a text begins. */
export function titleIn(
  { byName }: Targets,
  text: string,
): { length: number; sections: readonly Target[] } | undefined {
  const names = sortedNames(byName);
  let name = '';
  let found;
  const opening = text.slice(0, LONGEST_TITLE);
  WORD.lastIndex = 0;
  for (let next; (next = WORD.exec(opening));) {
    const { 0: word, index } = next;
    if (word === BREAK || (name === '' && index > 0)) break;
    name += essence(word);
    if (!names[firstWhere(names, (each) => each >= name)]?.startsWith(name)) break;
    const sections = name.length > 1 && /\D/.test(name) && byName.get(name);
    if (sections) found = { length: index + word.length, sections };
  }
  return found;
}

export interface Setting {
  /** Where the reference stands, if in this document. */
  readonly page?: number;
  /** The text that follows it. */
  readonly after: string;
}

/** Chooses among the targets that share a number. There must be one at least. */
export function choose(
  targets: Targets,
  candidates: readonly Target[],
  { page, after }: Setting,
): Resolution {
  const titled = candidates.filter((each) => startsWithName(after, each));
  if (titled.length === 1) return sureOf(titled[0] as Target, 'its number and its title agree');
  const firm = candidates.filter(({ doubt }) => !doubt);
  // An amendment or a summary of changes quotes headings, away from their chapters.
  const inOrder = firm.filter(({ number, page: at }) =>
    numbered(targets, 'heading', number.replace(/\.?[^.]*$/, '')).some(
      (parent) => parent.page <= at && at <= parent.lastPage,
    ),
  );
  const rivals = [titled, inOrder, firm].find(({ length }) => length > 0) ?? candidates;
  const [first] = rivals as [Target];
  const noun = first.kind === 'heading' ? 'section' : first.kind;
  if (rivals.length === 1)
    return first.doubt
      ? doubtfulOf(first, first.doubt)
      : sureOf(first, `one ${noun} has this number`);

  const why = `more than one ${noun} has this number`;
  const { home, isMain } = homeOf(targets, page);
  const local = rivals.filter((each) => homeOf(targets, each.page).home === home);
  const outermost = local.filter(({ level = 0 }) =>
    local.every((other) => level <= (other.level ?? 0)),
  );
  const [only] = outermost;
  if (page !== undefined && only && !only.doubt && outermost.length === 1 && isMain)
    return sureOf(only, `one ${noun} in this part of the file has this number`);
  const distance = (each: Target) => Math.abs(each.page - (page ?? 0));
  return doubtfulOf(
    (local.length > 0 ? outermost : rivals).reduce((a, b) => (distance(b) < distance(a) ? b : a)),
    why,
  );
}

/** How many numbered sections make a document within a file, such as a protocol in a report. */
const FEWEST_SECTIONS = 8;

/** The part of the file that a page lies in. A part begins where the sections count from 1 again. */
function homeOf(targets: Targets, page = 1): { home: number; isMain: boolean } {
  const parts = partsOf(targets);
  const home = Math.max(
    0,
    parts.findLastIndex((part) => part.page <= page),
  );
  return {
    home,
    isMain: parts.length < 2 || home === 0 || (parts[home]?.sections ?? 0) >= FEWEST_SECTIONS,
  };
}

const partsOf = oncePer(({ sections }: Targets) => {
  const parts: { page: number; sections: number; reached: number }[] = [];
  for (const { kind, number, page, doubt } of sections) {
    if (
      doubt ||
      !['heading', 'chapter', 'section', 'article'].includes(kind) ||
      !/^\d/.test(number)
    )
      continue;
    const value = parseInt(number);
    if (parts.length === 0 || number === '1') parts.push({ page, sections: 0, reached: 0 });
    // Where the count of the part before is taken up again, only a numbered list has passed.
    const resumed = parts.findLastIndex(
      ({ reached }) => value === reached || value === reached + 1,
    );
    if (resumed >= 0) parts.length = resumed + 1;
    const part = parts.at(-1) as (typeof parts)[number];
    part.sections++;
    part.reached = value;
  }
  return parts;
});
