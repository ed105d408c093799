// How sure it is that a line is a section's heading, and why.
import { oncePer, share } from '../base/collections.ts';
import type { Backbone } from './backbone.ts';
import type { Candidate } from './candidates.ts';
import type { Conventions } from './conventions.ts';
import type { Style } from './heading-styles.ts';
import type { Heading } from './headings.ts';
import { familyOf, isLarger, isTinted, lookOf } from './looks.ts';
import { rowsOn } from './printed.ts';
import { isAppendix, isWithin } from './section-numbers.ts';
import { wordingKind } from './title-wording.ts';

export interface Judgement {
  /** An unlikely heading is not even proposed, unless the user asks for its style. */
  readonly standing: 'sure' | 'doubtful' | 'unlikely';
  readonly reason: string;
}

/** Where a candidate would stand in the tree. */
export interface Position {
  readonly level: number;
  /** Whether it can have that level without breaking into a section of the backbone. */
  readonly fits: boolean;
  /** Whether a later heading has its number and title, as where a chapter opens with a list of its sections. */
  readonly announces: boolean;
  /** The sections that are open before it. */
  readonly lineage: readonly Candidate[];
}

const sure = (reason: string): Judgement => ({ standing: 'sure', reason });
const doubtful = (reason: string): Judgement => ({ standing: 'doubtful', reason });
const unlikely = (reason: string): Judgement => ({ standing: 'unlikely', reason });

const TAGGED = 'it is tagged as a heading';
const NUMBERED = 'its number follows in order';
const STANDS_OUT = 'its type stands out';
const UNLISTED = 'the contents do not list it';

export const headsContents = ({ heading }: Candidate, { contentsTitle }: Conventions) =>
  heading !== undefined && heading.lines[0] === contentsTitle;

export function judgeMember({ named, inOutline }: Candidate, { source }: Backbone): Judgement {
  if (named) return (named.doubtful ? doubtful : sure)(named.reason);
  return sure(source === 'tags' ? TAGGED : inOutline ? NUMBERED : 'it is set like the chapters');
}

/** For a candidate that is no member of the backbone. */
export function judge(
  candidate: Candidate,
  position: Position,
  conventions: Conventions,
): Judgement {
  const { heading, style, named, inOutline, steps, page, title } = candidate;
  const { level, fits, lineage } = position;
  const { printed, source, deepest, front } = conventions;
  if (headsContents(candidate, conventions)) return sure('it heads the contents');
  if (named)
    return (named.doubtful || (named.listedOn !== undefined && page <= front) ? doubtful : sure)(
      named.reason,
    );
  if (position.announces) return unlikely('it names a heading that follows');
  if (!heading || !style || style.onCover) return unlikely('it is on the cover');
  if (
    lineage.some((outer) => outer.title === title && outer.page < page) &&
    rowsOn(printed, page)[0] === heading.lines[0]
  )
    return unlikely('it is repeated from an earlier page');

  // The contents reach down to its level, so their author has passed it over.
  const isUnlisted = source === 'contents' && level <= deepest;
  const hasRoom = fits && page > front;
  if (inOutline) {
    const hasParent = lineage.some((outer) => isWithin(steps, outer.steps));
    const opensAppendix =
      isAppendix(heading) &&
      isLarger(printed, heading.type) &&
      rowsOn(printed, page)[0] === heading.lines[0];
    if (hasParent || !isUnlisted || (hasRoom && (opensAppendix || conventions.styles.has(style))))
      return sure(NUMBERED);
  }
  if (heading.tagged) return hasRoom ? sure(TAGGED) : doubtful(UNLISTED);
  if (/[:：]\.?$/.test(heading.name)) return unlikely('it leads into what follows');
  const setting = { fits, isUnlisted, isFirst: lineage.length === 0 };
  const byType = judgeByType(heading, style, setting, conventions);
  return byType.standing === 'unlikely' ? byType : (judgeByWording(heading, style) ?? byType);
}

function judgeByWording({ title, number, lines }: Heading, style: Style): Judgement | undefined {
  const wording = wordingKind(title);
  if (wording === 'signs') return unlikely('it is a formula, a command or the like');
  if (wording === 'prose') return doubtful('it reads like a sentence');
  if (!number && lines.some(({ tabs }) => tabs.length > 0))
    return doubtful('it may be a row of a table');
  return hasTitles(style) ? undefined : doubtful('most lines in its type are no titles');
}

const hasTitles = oncePer(
  ({ members }: Style) => share(members, ({ title }) => wordingKind(title) === 'title') > 0.5,
);

function judgeByType(
  heading: Heading,
  style: Style,
  { fits, isUnlisted, isFirst }: Record<'fits' | 'isUnlisted' | 'isFirst', boolean>,
  conventions: Conventions,
): Judgement {
  const { printed, source, nextLevel, families, colours, firstPage } = conventions;
  const { type } = heading;
  const { members } = style;
  const isStriking = isLarger(printed, type) || isAppendix(heading);
  if (source === 'none') return (members.length > 1 || isStriking ? sure : doubtful)(STANDS_OUT);
  if (isUnlisted)
    return (isStriking && !conventions.labels.has(style) ? doubtful : unlikely)(UNLISTED);

  const isKeptForHeadings =
    families.has(familyOf(type.font)) || (isTinted(printed, type) && colours.has(type.colour));
  if (!isStriking && !isKeptForHeadings && !nextLevel.has(style))
    return unlikely('it is merely bold');
  if (members.every(({ type: { page } }) => page < firstPage || page === 1))
    return doubtful('only the front matter is set like it');
  // The authors of a paper are often set as its subsections are.
  if (type.page === 1 && isFirst && (conventions.levelOfLook.get(lookOf(type)) ?? 1) > 1)
    return doubtful('it stands before the first section');
  if (members.length === 1) return doubtful('no other heading is set like it');
  return fits ? sure(STANDS_OUT) : doubtful('it breaks into a section');
}
