// What a run has left for a person to look at.
import { groupBy } from '../../base/collections.ts';
import type { LOOSE_END_KINDS } from '../../base/loose-end-kinds.ts';
import { stating } from '../../base/stating.ts';
import { capitalised } from '../../base/wording.ts';
import type { Finding } from '../../check/finding.ts';
import type { Report } from '../../commands/command.ts';
import type { CommandName, ResultOf } from '../../commands/index.ts';

export interface Remark {
  readonly kind: keyof typeof LOOSE_END_KINDS;
  /** By their positions. None for the file as a whole. */
  readonly pages: readonly number[];
  /** The words on the page, if it is about some. */
  readonly text: string;
  readonly message: string;
  /** That of a finding. */
  readonly code?: string;
}

export interface LooseEnd extends Remark {
  /** Where to look: the file as it was written, or else the one that was given. */
  readonly file: string;
  /** What a report calls that file, or in a bundle the document. */
  readonly name: string;
}

export const remark = (
  kind: Remark['kind'],
  message: string,
  pages: readonly number[] = [],
  text = '',
): Remark => ({ kind, pages, text, message });

export const remarkOn = ({ severity, code, message, text, page, pages }: Finding): Remark => ({
  ...remark(severity, message, pages ?? (page === null ? [] : [page]), text),
  code,
});

export const onOtherPages = (each: Remark, now: (page: number) => number | undefined): Remark => ({
  ...each,
  pages: each.pages.flatMap((page) => now(page) ?? []),
});

/** Damage is met in each pass, and a brief cites one statute on every page. Findings are counted, so each stays. */
export const withoutRepeats = (remarks: readonly Remark[]): Remark[] =>
  Array.from(
    groupBy(remarks, (each) =>
      each.code ? each : [each.kind, each.text, each.message].join('\n'),
    ).values(),
    (alike) => ({
      ...(alike[0] as Remark),
      pages: [...new Set(alike.flatMap(({ pages }) => pages))],
    }),
  );

const WARNING = /^Warning\. /;

export const warningsIn = (notes: readonly string[]) =>
  notes
    .filter((note) => WARNING.test(note))
    .map((note) => remark('notice', note.replace(WARNING, '')));

const sentence = (reason: string) => `${capitalised(reason)}.`;

const unresolvedIn = ({ unresolved }: Pick<ResultOf<'generateBookmarks'>, 'unresolved'>) =>
  unresolved.map(({ page, text, reason }) => remark('unresolved', sentence(reason), [page], text));

const borderedIn = ({ textColour }: Pick<ResultOf<'restyleLinks'>, 'textColour'>) =>
  Array.from(
    groupBy(textColour?.bordered ?? [], ({ reason }) => reason),
    ([reason, links]) =>
      remark(
        'bordered',
        `${stating(links.length, 'link', 'has|have a thin border')} ${sentence(reason)}`,
        links.map(({ page }) => page),
      ),
  );

type Page = ResultOf<'recogniseText'>['pages'][number];

const MISREADINGS: readonly (readonly [(page: Page) => boolean, Remark['kind'], string])[] = [
  [
    ({ outcome }) => outcome === 'poor',
    'misread',
    'Much of the text may be misread, so a search or a link may miss it.',
  ],
  [({ outcome }) => outcome === 'nothing', 'misread', 'No word could be read.'],
  [
    ({ turn }) => turn !== 0,
    'notice',
    'The scan was not upright. See that it is shown as it should be.',
  ],
];

const READERS: { readonly [Name in CommandName]?: (result: ResultOf<Name>) => Remark[] } = {
  recogniseText: (result) =>
    MISREADINGS.flatMap(([test, kind, message]) => {
      const pages = result.pages.filter(test).map(({ page }) => page);
      return pages.length > 0 ? remark(kind, message, pages) : [];
    }),
  generateBookmarks: (result) => [
    ...result.leftOut.map(({ page, title, reason }) =>
      remark('doubtful', `A bookmark: ${reason}.`, [page], title),
    ),
    ...unresolvedIn(result),
  ],
  generateLinks: (result) => [
    ...result.leftOut.map(({ page, text, reason }) =>
      remark('doubtful', `A link: ${reason}.`, [page], text),
    ),
    ...unresolvedIn(result),
    ...borderedIn(result),
  ],
  restyleLinks: borderedIn,
};

/** What one step has left. A check has no say here, since the files are judged once they are written. */
export function remarksOf(step: Report & { readonly command: string }): Remark[] {
  const read = READERS[step.command as CommandName] as ((result: Report) => Remark[]) | undefined;
  // Those of OCR say the same as its pages do.
  const warnings = step.command === 'recogniseText' ? [] : warningsIn(step.summary.notes);
  return [...(read?.(step) ?? []), ...warnings];
}

/** Type is a poor guide to the headings of a scan, so those that passed for sure are listed too. */
export function headingsFromScans(
  steps: readonly (Report & { readonly command: string })[],
): Remark[] {
  const resultsOf = <Name extends CommandName>(name: Name) =>
    steps.filter(({ command }) => command === name) as unknown as ResultOf<Name>[];
  const scans = new Set(
    resultsOf('recogniseText').flatMap(({ pages }) => pages.map(({ page }) => page)),
  );
  const pages = resultsOf('generateBookmarks')
    .flatMap(({ proposals }) => proposals.map(({ page }) => page))
    .filter((page) => scans.has(page));
  const message = stating(
    pages.length,
    'bookmark',
    'was|were made from the recognised text of a scan, and needs|need a look',
  );
  return pages.length > 0 ? [remark('notice', message, pages)] : [];
}
