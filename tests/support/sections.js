// The sections of some pages of text, in a form that a test can spell out.
import { filler, prosePdf } from './prose.js';
import { structureOfPdf } from './structure.js';

/** Each section as its title, after a dash for each level below the first, and with "?" if it is doubtful. */
export async function outlineOf(bytes) {
  const { sections } = await structureOfPdf(bytes);
  return sections.map(
    ({ title, level, doubt }) => `${'-'.repeat(level - 1)}${title}${doubt ? '?' : ''}`,
  );
}
export const outline = (pages, options) => outlineOf(prosePdf(pages, options));

/** A page for each list of headings, with text below each. */
export const pagesOf = (...pages) =>
  pages.map((headings, page) =>
    headings.map((each, index) => `${each}\n${filler(page + index)}\n`).join('\n'),
  );
