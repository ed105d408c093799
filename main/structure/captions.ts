// Finds the lines that give a table, a figure or an appendix its number.
import { groupBy } from '../base/collections.ts';
import type { Rect } from '../base/geometry.ts';
import { cellsOf, type Line } from '../text/lines.ts';
import { leadingLabel, numberKey, UNSPACED, type Labelled } from './designations.ts';
import { continuesSentence, followsClosely } from './paragraphs.ts';
import { essence, type Printed } from './printed.ts';
import { LEADERS } from './rows.ts';
import { anyOf, CAPTION_KINDS, CONTINUED, type LabelKind } from './vocabulary.ts';

export interface Caption {
  readonly kind: LabelKind;
  /** "3", "14.1.2" or "B-1", as it is printed. */
  readonly number: string;
  /** The whole caption: "Table 3. Doses". */
  readonly title: string;
  /** The title without its label and number: "Doses". */
  readonly name: string;
  readonly page: number;
  /** Its first line. */
  readonly rect: Rect;
  readonly lines: readonly [Line, ...Line[]];
  /** Its printings on later pages, above the rest of a long table. */
  readonly repeats: readonly Line[];
  /** Why it may be no caption. */
  readonly doubt?: string;
}

interface Candidate extends Omit<Caption, 'repeats' | 'doubt'> {
  /** What the captions of one kind have in common: their punctuation and type. */
  readonly look: string;
  /** Whether its type or punctuation is unlike a sentence's. */
  readonly marked: boolean;
  /** Whether its name begins on its first line. */
  readonly isNamed: boolean;
}

const MOST_LINES = 3;
/** Labelled lines closer than this, in font sizes, have no table or figure between them. */
const LIST_SPACING = 3.2;
const SHORTEST_LIST = 3;
const LARGER = 1.1;
/** A label and a number alone on a line are a caption if so many are set alike. */
const FEWEST_NAMELESS = 4;

const SEPARATOR = /^(?:\s?[.:：．]|\s?[-–—|]+(?=\s)|\s?[–—]|\t)?\s*/;
const IS_CONTINUED = new RegExp(String.raw`(?:^|[(（,–—-])\s?${anyOf(CONTINUED)}[)）]?$`, 'iu');
/** What follows "Table 3" at the start of a sentence, but not in a caption. */
const GOES_ON = new RegExp(
  String.raw`^(?:[\p{Ll}\p{sc=Hiragana},;)\]、，）。]|[${UNSPACED}].*[。，])`,
  'u',
);

/** The captions of some kinds, in reading order. A caption that is printed again counts once. */
export function findCaptions(
  printed: Printed & { readonly contents: readonly { readonly first: Line }[] },
  kinds: readonly LabelKind[] = CAPTION_KINDS,
): Caption[] {
  const listed = new Set(printed.contents.map(({ first }) => `${first.page} ${first.baseline}`));
  const candidates = printed.bodies
    .map((lines) => lines.flatMap(sideBySide))
    .flatMap((lines) =>
      withoutLists(
        lines.flatMap((line, index) => {
          const labelled = leadingLabel(line.text);
          if (
            !labelled ||
            !kinds.includes(labelled.kind) ||
            listed.has(`${line.page} ${line.baseline}`)
          )
            return [];
          return candidateAt(lines, index, labelled, printed.bodySize) ?? [];
        }),
      ),
    );
  const order = new Map(candidates.map(({ lines }, index) => [lines[0], index]));
  return [...groupBy(candidates, ({ kind }) => kind).values()]
    .flatMap(choose)
    .sort((a, b) => (order.get(a.lines[0]) ?? 0) - (order.get(b.lines[0]) ?? 0));
}

/** The captions of two figures beside each other are read as one line. */
function sideBySide(line: Line): Line[] {
  const first = line.tabs.length > 0 && leadingLabel(line.text);
  if (!first) return [line];
  const starts = line.text.split('\t').flatMap((cell, index) => {
    const labelled = leadingLabel(cell);
    return index === 0 || (labelled?.kind === first.kind && cell.length > labelled.end)
      ? index
      : [];
  });
  return starts.length > 1
    ? starts.map((from, index) => cellsOf(line, from, starts[index + 1]))
    : [line];
}

function candidateAt(
  page: readonly Line[],
  index: number,
  { kind, number, end }: Labelled,
  bodySize: number,
): Candidate | undefined {
  const line = page[index] as Line;
  const separator = SEPARATOR.exec(line.text.slice(end))?.[0] ?? '';
  const rest = line.text.slice(end + separator.length);
  const standsOut =
    line.bold || line.size > bodySize * LARGER || (rest === '' && /^\p{Lu}{4}/u.test(line.text));
  const isSetOff = /\S|\t/.test(separator) && (rest !== '' || !separator.includes('.'));
  if (/^\p{Ll}/u.test(line.text) || continuesSentence(page[index - 1], line)) return undefined;
  if (GOES_ON.test(rest) && !isSetOff && !(standsOut && line.evenness === 1)) return undefined;

  const lines: [Line, ...Line[]] = [line];
  for (const next of page.slice(index + 1, index + MOST_LINES)) {
    const above = lines.at(-1) as Line;
    const holdsName = rest === '' && above === line && followsClosely(above, next, 3);
    const wraps =
      followsClosely(above, next) &&
      next.font === above.font &&
      next.size === above.size &&
      !next.text.includes('\t');
    if (!(holdsName || wraps) || leadingLabel(next.text)) break;
    lines.push(next);
  }
  const whole = lines
    .map(({ text }) => text)
    .join(' ')
    .replace(/\s+/g, ' ');
  if (lines.some(({ text }) => LEADERS.test(text) && /\d$/.test(text))) return undefined;
  const name = [rest, ...lines.slice(1).map(({ text }) => text)]
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
  return {
    kind,
    number,
    title: whole,
    name,
    page: line.page,
    rect: line.rect,
    lines,
    look: `${separator.trim()} ${line.bold} ${Math.round(line.size)}`,
    marked: standsOut || isSetOff,
    isNamed: rest !== '',
  };
}

/** A list of tables or exhibits without page numbers looks like so many captions. */
function withoutLists(candidates: readonly Candidate[]): Candidate[] {
  const runs: Candidate[][] = [];
  for (const each of candidates) {
    const above = runs.at(-1)?.at(-1)?.lines.at(-1);
    if (above && followsClosely(above, each.lines[0], LIST_SPACING)) runs.at(-1)?.push(each);
    else runs.push([each]);
  }
  // The short clauses of a contract stand as close, but are sentences.
  const isClause = ({ kind, name }: Candidate) =>
    (kind === 'section' || kind === 'article') && /\p{L}\. \S/u.test(name);
  return runs.filter((run) => run.length < SHORTEST_LIST || run.some(isClause)).flat();
}

/** Of the candidates of one kind that share a number, those that look most like the others. */
function choose(candidates: readonly Candidate[]): Caption[] {
  const byLook = groupBy(candidates, ({ look }) => look);
  const numbersLike = new Map(
    Array.from(byLook, ([look, group]) => [look, new Set(group.map(({ number }) => number)).size]),
  );
  const rank = ({ look, marked, name, lines }: Candidate) =>
    Number(marked) +
    Number(lines[0].bold) +
    Number(name !== '') +
    Number((numbersLike.get(look) ?? 0) > 1);
  return [...groupBy(candidates, ({ number }) => numberKey(number)).values()].flatMap((all) => {
    // A sentence may begin with the whole of a caption: "Table 1: Doses shows".
    const rivals = all.filter(
      ({ name }) =>
        !all.some(
          (other) =>
            other.name &&
            name.startsWith(other.name) &&
            /^ \p{Ll}+ /u.test(name.slice(other.name.length)),
        ),
    );
    const best = Math.max(...rivals.map(rank));
    const captions: (Candidate & { repeats: Line[] })[] = [];
    for (const each of rivals) {
      const last = captions.at(-1);
      if (last && isRepeat(last, each)) last.repeats.push(each.lines[0]);
      else if (rank(each) === best) captions.push({ ...each, repeats: [] });
    }
    return captions.map(({ look, marked, isNamed, ...caption }) =>
      marked || isNamed || (numbersLike.get(look) ?? 0) >= (caption.name ? 2 : FEWEST_NAMELESS)
        ? caption
        : { ...caption, doubt: 'the line may be no caption' },
    );
  });
}

function isRepeat(
  first: Candidate & { repeats: Line[] },
  { name, page, look, lines }: Candidate,
): boolean {
  const follows = page - (first.repeats.at(-1)?.page ?? first.page) <= 1;
  const start = (text: string) => essence(text).slice(0, 20);
  return (
    IS_CONTINUED.test(name) ||
    IS_CONTINUED.test(lines[0].text) ||
    (follows && look === first.look && page > first.page) ||
    (follows && start(name) === start(first.name))
  );
}
