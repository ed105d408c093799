// Finds the phrases that have a label: "Table 3", "Sections 2.1, 2.4 and 3", "第 3 章".
import type { Range } from '../../text/page-text.ts';
import { COUNTED, hasSeries, numberIn, numberKey } from '../designations.ts';
import { anyOf, kindOfLabel, ORDINAL, SERIES, type LabelKind } from '../vocabulary.ts';
import { findLabels, isEnclosed, type Meeting } from './labels.ts';
import { listAt, type Member } from './number-lists.ts';

export interface Phrase extends Range {
  readonly kind: LabelKind;
  readonly label: string;
  readonly members: readonly [Member, ...Member[]];
  /** Whether it names a series that this document does not have. */
  readonly namesOtherSeries?: boolean;
}

/** Whether something has a label and a number. */
export type IsDefined = (kind: LabelKind, number: string) => boolean;

const COUNTER = new RegExp(String.raw`(?:${ORDINAL}\s?|(?<![\d.]))${COUNTED}`, 'gu');
const ENDS_IN_SERIES = new RegExp(String.raw`(?<!\p{L})(${anyOf(SERIES)})\s$`, 'iu');

export function findPhrases(text: string, isDefined: IsDefined): Phrase[] {
  const phrases: Phrase[] = [];
  for (const meeting of findLabels(text)) {
    if (meeting.start >= (phrases.at(-1)?.end ?? 0))
      phrases.push(phraseOf(text, meeting, isDefined));
  }
  const taken = new Set(phrases.flatMap(({ members }) => members.map(({ end }) => end)));
  return [...phrases, ...countedPhrases(text, taken)].sort((a, b) => a.start - b.start);
}

function phraseOf(text: string, meeting: Meeting, isDefined: IsDefined): Phrase {
  const { kind, label, gap, number, at } = meeting;
  const before = text.slice(Math.max(0, meeting.start - 20), meeting.start);
  const series = hasSeries(kind, number) ? ENDS_IN_SERIES.exec(before)?.[1] : undefined;
  const isOwn = series !== undefined && isDefined(kind, numberKey(numberIn(series, number)));
  const keyOf = (each: string) => (isOwn ? numberKey(numberIn(series, each)) : each);
  const start = meeting.start - (isOwn ? series.length + 1 : 0);

  const [first, ...rest] = listAt(text, at, number, (each) => isDefined(kind, keyOf(each)));
  const closes = isEnclosed(text, meeting);
  const own = {
    number: keyOf(first.number),
    start: !closes && /[「“"]$/.test(gap) ? at : start,
    end: first.end + Number(closes),
  };
  const others = rest.map((member) => ({ ...member, number: keyOf(member.number) }));
  const { end } = others.at(-1) ?? own;
  return {
    kind,
    label,
    members: [own, ...others],
    start,
    end,
    namesOtherSeries: series !== undefined && !isOwn,
  };
}

/** @param taken Where the numbers end that have a label before them. */
function countedPhrases(text: string, taken: ReadonlySet<number>): Phrase[] {
  return Array.from(text.matchAll(COUNTER)).flatMap(
    ({ 0: whole, index: start, groups = {} }): Phrase | [] => {
      const { number = '', counter: label = '' } = groups;
      const kind = kindOfLabel(label);
      // Without "第", "3 章" may be three chapters.
      const isOrdinal =
        whole.startsWith(ORDINAL) ||
        number.includes('.') ||
        (/\d/.test(number) && (kind === 'chapter' || kind === 'page'));
      if (!kind || !isOrdinal || taken.has(start + whole.indexOf(number) + number.length))
        return [];
      const end = start + whole.length;
      return { kind, label, members: [{ start, end, number: numberKey(number) }], start, end };
    },
  );
}
