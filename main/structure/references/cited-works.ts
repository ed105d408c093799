// Which entry of a bibliography a citation means.
import type { Range } from '../../text/page-text.ts';
import { NAMES_WORKS, type Work } from '../bibliography.ts';
import { essence } from '../printed.ts';
import { lineAt } from './prose.ts';
import type { Reading } from './reading.ts';
import { doubtfulOf, sureOf, type Resolution } from './reference.ts';

const placeOf = ({ page, rect, text }: Work) => ({ page, rect, title: text });

/** Entries that begin with this many letters in common are one work, listed twice. */
const SAME_WORK = 80;

/**
 * Where each chapter has its own list, the next one is meant.
 * @param what That by which the works were found, such as "number".
 */
export function chooseWork(
  { prose, targets, works: all }: Reading,
  { start }: Range,
  works: readonly Work[],
  what: string,
): Resolution | undefined {
  const page = lineAt(prose, start)?.page ?? 0;
  const next = works.find((work) => work.page >= page) ?? works[0];
  if (!next) return undefined;
  const isInNextList =
    next.list === all.find((work) => work.page >= page)?.list &&
    works.every((work) => work === next || work.list !== next.list);
  const chapter = targets.sections.findLast((each) => each.level === 1 && each.page <= next.page);
  const isAnotherChapters = chapter && chapter.page > page && !NAMES_WORKS.test(chapter.name);
  if (isInNextList && works.length > 1 && !isAnotherChapters)
    return sureOf(placeOf(next), `one work in the next bibliography has this ${what}`);
  const isOne = works.every(
    ({ text }) => essence(text).slice(0, SAME_WORK) === essence(next.text).slice(0, SAME_WORK),
  );
  return isOne
    ? sureOf(placeOf(next), `one work in the bibliography has this ${what}`)
    : doubtfulOf(placeOf(next), `more than one work has this ${what}`);
}
