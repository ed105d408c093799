// Runs the finders of references over a text. Each gets what the surer ones before it have left.
// The text may be the words of one link among thousands, so what goes over the document is done once.
import { oncePer } from '../../base/collections.ts';
import type { Line } from '../../text/lines.ts';
import type { Range } from '../../text/page-text.ts';
import { pagesNumbered } from '../printed.ts';
import type { LabelKind } from '../vocabulary.ts';
import { findBatesNumbers, inOtherFile, titlesInOtherFiles } from './across.ts';
import { findAuthorCitations } from './author-citations.ts';
import { findBareEquations } from './bare-equations.ts';
import { findBareNumbers } from './bare-numbers.ts';
import { resolvePhrases } from './by-label.ts';
import { resolvePages } from './by-page.ts';
import type { FileSet } from './file-set.ts';
import { inTheLightOfHabit } from './habits.ts';
import { findKeyCitations } from './key-citations.ts';
import { findPhrases, type Phrase } from './labelled.ts';
import { endsInMark, isCode, isReprint } from './look-alikes.ts';
import { candidatesFor } from './lookup.ts';
import { findNames, labelledNames, pinpointed, toNamedFile } from './names.ts';
import { findNumberCitations } from './number-citations.ts';
import { lineAt } from './prose.ts';
import { isElsewhere } from './provenance.ts';
import { rowOf, type Reading } from './reading.ts';
import { resolved, type Mention } from './reference.ts';
import { findTitles } from './titles.ts';

/** "TABLE1" and "Example4Fold" are names in a program or a data set. */
const IDENTIFIER = /^[A-Z]{3,}\d|^[A-Za-z]+\d+[A-Z]/;

const linesOfWorks = oncePer(
  (works: Reading['works']) => new Set<Line | undefined>(works.flatMap(({ lines }) => lines)),
);
const rowsOfHeadings = oncePer(
  ({ sections }: Reading['structure']) =>
    new Set(sections.flatMap(({ lines }) => lines.map(rowOf))),
);

/** In reading order. */
export function mentionsIn(reading: Reading, set: FileSet): Mention[] {
  const { structure, prose, targets, works } = reading;
  const taken = new Uint8Array(prose.text.length);
  const mentions: Mention[] = [];
  const isFree = ({ start, end }: Range) => !taken.subarray(start, end).includes(1);
  function add(found: readonly Mention[]): void {
    for (const mention of found) {
      if (!isFree(mention)) continue;
      taken.fill(1, mention.start, mention.end);
      mentions.push(mention);
    }
    mentions.sort((a, b) => a.start - b.start);
  }
  // The parts and authors that a bibliography names are other works'.
  const cited = linesOfWorks(works);
  const isInText = ({ start }: Range) => !cited.has(lineAt(prose, start));
  const isInProse = (range: Range) => isInText(range) && !isCode(reading, range);
  // "Conformance Clause 1" is a title, and "Doses (see Table 1)" has a reference.
  const headings = rowsOfHeadings(structure);
  const isInHeading = ({ start }: Range) => {
    const line = lineAt(prose, start);
    return (
      line !== undefined &&
      line.evenness === 1 &&
      headings.has(rowOf(line)) &&
      !/[(（]/.test(line.text)
    );
  };
  const isOpen = (range: Range) => isFree(range) && isInProse(range);

  const entryFor = labelledNames(set);
  const everywhere = [targets, ...set.files.map((file) => file.targets)];
  const isDefined = (kind: LabelKind, number: string) =>
    kind === 'page'
      ? pagesNumbered(structure, number).length > 0
      : entryFor(kind, number) !== undefined ||
        everywhere.some((each) => candidatesFor(each, kind, number).length > 0);
  const phrases = findPhrases(prose.text, isDefined);
  // A comment in program code may cite "§3.14", while its "Chapter 6" is sample data.
  const labelled = phrases.filter(
    (phrase) =>
      phrase.kind !== 'page' &&
      !isInHeading(phrase) &&
      !endsInMark(reading, phrase.members[0]) &&
      !IDENTIFIER.test(prose.text.slice(phrase.start, phrase.end + 1)) &&
      (phrase.members[0].number.includes('.') ? isInText : isInProse)(phrase),
  );

  const names = findNames(prose, set);
  const byLabel = labelled.flatMap(({ kind, members }) =>
    members.flatMap(({ start, end, number }) => {
      const entry = entryFor(kind, number);
      return entry ? { start, end, entry } : [];
    }),
  );
  const allNames = [...names, ...byLabel];
  add(allNames.map((name) => toNamedFile(prose, name)));
  add(findBatesNumbers(reading, set));
  const byPhrase = inTheLightOfHabit(reading, resolvePhrases(reading, labelled));
  add(
    byPhrase.map((mention) =>
      pinpointed(
        reading,
        set,
        resolved(mention, inOtherFile(reading, set, allNames, mention) ?? mention),
      ),
    ),
  );
  add(
    [findKeyCitations, findNumberCitations, findAuthorCitations, findBareEquations]
      .flatMap((find) => find(reading))
      .filter(isInProse),
  );
  const foreign = byPhrase.filter(({ provenance }) => isElsewhere(provenance));
  add(findBareNumbers(reading, isOpen, foreign));
  add(pageMentions(reading, phrases, mentions));
  add(findTitles(reading, (range) => isOpen(range) && !isInHeading(range)));
  add(titlesInOtherFiles(reading, set, isOpen));
  return mentions.filter((mention) => !isReprint(reading, mention));
}

function pageMentions(
  reading: Reading,
  phrases: readonly Phrase[],
  others: readonly Mention[],
): Mention[] {
  let next = 0;
  return phrases.flatMap((phrase) => {
    while ((others[next]?.end ?? Infinity) <= phrase.start) next++;
    return phrase.kind === 'page' ? resolvePages(reading, phrase, others[next - 1]) : [];
  });
}
