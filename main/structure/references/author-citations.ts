// Citations by author and year: "(Smith et al. 2014)".
import { addTo, oncePer } from '../../base/collections.ts';
import type { Work } from '../bibliography.ts';
import { WORD_START } from '../designations.ts';
import { AND, AND_OTHERS } from '../phrases.ts';
import { essence } from '../printed.ts';
import { anyOf } from '../vocabulary.ts';
import { chooseWork } from './cited-works.ts';
import { textBefore } from './prose.ts';
import type { Reading } from './reading.ts';
import type { Mention } from './reference.ts';

const YEAR = String.raw`(?:1[89]|20)\d\d[a-z]?(?![\p{L}\d]|[-/.]\d)`;
const YEARS = new RegExp(String.raw`(?<=[\s(\[])${YEAR}`, 'gu');
const NAME = String.raw`\p{Lu}[\p{L}\p{M}'’´¨-]+`;
const AUTHORS = new RegExp(
  String.raw`${WORD_START}(?<first>${NAME})(?:(?:,\s${NAME})*,?\s${anyOf(AND)}\s(?:\p{Ll}{2,3}\s)?(?<second>${NAME})|,?\s(?<others>${anyOf(AND_OTHERS)}))?(?<gap>,?\s[(\[]?)$`,
  'u',
);
/** How far into an entry its first author's surname stands, in words. */
const FIRST_AUTHOR_WORDS = 4;

const worksByAuthor = oncePer((works: readonly Work[]) => {
  const byName = new Map<string, Work[]>();
  for (const work of works.filter(({ key }) => !/^\d+$/.test(key))) {
    const [lead = ''] = work.text
      .replace(/^\[[^\]]*\]\s*/, '')
      .split(/,|\s(?:and|&|und)\s|(?<=\p{L}{2})\.\s|\(/u, 1);
    for (const name of new Set(lead.split(/\s+/, FIRST_AUTHOR_WORDS).map(essence)))
      addTo(byName, name, work);
  }
  return byName;
});

export function findAuthorCitations(reading: Reading): Mention[] {
  const { prose, works } = reading;
  const byName = worksByAuthor(works);
  if (byName.size === 0) return [];
  const mentions: Mention[] = [];
  let last: { end: number; groups: Partial<Record<string, string>> } | undefined;
  for (const { 0: year, index } of prose.text.matchAll(YEARS)) {
    // "Smith 2014, 2016" cites two works.
    const isFurther =
      last !== undefined &&
      index - last.end <= 2 &&
      /^[,;]\s$/.test(prose.text.slice(last.end, index));
    const authors = AUTHORS.exec(textBefore(prose, index, 80));
    const groups = isFurther ? last?.groups : authors?.groups;
    if (!groups) continue;
    const { first = '', second, others, gap = '' } = groups;
    const range = {
      start: index - (isFurther ? 0 : (authors?.[0].length ?? 0)),
      end:
        index +
        year.length +
        Number(/[([]/.test(gap) && /[)\]]/.test(prose.text.charAt(index + year.length))),
    };
    const isBracketed = /[([]/.test(gap) || /[([][^()[\]]*$/.test(textBefore(prose, range.start));
    if (!others && !isBracketed) continue;
    last = { end: range.end, groups };
    const cited = narrow(byName.get(essence(first)) ?? [], year, second, others !== undefined);
    const resolution = chooseWork(reading, range, cited, 'author and year');
    if (!resolution?.target) continue;
    const before = isFurther ? '' : textBefore(prose, range.start, 40);
    const start = range.start - restOfName(before, first, resolution.target.title).length;
    mentions.push({ start, end: range.end, kind: 'citations', ...resolution });
  }
  return mentions;
}

/** The words that go before the last of a name, in the text and in its entry alike: "van der", "World Health". */
function restOfName(before: string, last: string, entry: string): string {
  const lead = entry.slice(0, Math.max(0, entry.indexOf(last))).toLowerCase();
  const text = before.replaceAll('\n', ' ').toLowerCase();
  const starts = Array.from(lead.matchAll(/(?<!\S)\p{L}/gu), ({ index }) => lead.slice(index));
  return (
    starts.find((words) => text.endsWith(words) && !/\p{L}$/u.test(text.slice(0, -words.length))) ??
    ''
  );
}

function narrow(
  works: readonly Work[],
  year: string,
  second: string | undefined,
  hasOthers: boolean,
): readonly Work[] {
  const inYear = new RegExp(String.raw`(?<![\d:/.-])${year}(?![\da-z]|\.\d)`);
  const dated = works.filter(
    ({ text }) => inYear.test(text) && (!second || essence(text).includes(essence(second))),
  );
  // Some styles put the citation itself on a line above the entry.
  const distinct = dated.filter((work, index) => {
    const above = dated[index - 1];
    return !(above?.page === work.page && above.lines.length === 1 && above.text.endsWith(year));
  });
  const authorsOf = ({ text }: Work) => text.split(/(?<=\p{L}{2})\.\s|\(/u, 1).join('');
  const fitting = distinct.filter((work) => /,.*,|et al/.test(authorsOf(work)) === hasOthers);
  return fitting.length > 0 ? fitting : distinct;
}
