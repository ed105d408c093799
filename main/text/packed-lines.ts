// A page's lines as a few arrays. A manual has a hundred thousand lines, and to clone them between threads
// as objects, and then to collect the garbage around them, would cost more than all that is done with them.
import { RecentCache } from '../base/collections.ts';
import type { Rect } from '../base/geometry.ts';
import { rounded } from '../base/numbers.ts';
import type { TextStyle } from './glyphs.ts';
import type { Line } from './lines.ts';

export interface PackedLines {
  readonly page: number;
  /**
   * A JSON array. Parsing gives each line a string of its own, mostly of one byte to a letter. Slices of one
   * text would all take two if the page had a single curly quote, and be slower to match.
   */
  readonly texts: string;
  /** By the place of the line's numbers, for the few that have one. */
  readonly wordings: Readonly<Record<number, string>>;
  /** As `keyOf` writes them. */
  readonly styles: readonly string[];
  /** For each line: its fields, then those of each tab, then those of each span. PDFium is no more precise. */
  readonly numbers: Float32Array;
}

/** Where each field stands among the numbers of a line. */
const STYLE = 0;
const BASELINE = 1;
const START = 2;
const END = 3;
const RECT = 4;
const OFFSET = 8;
const ANGLE = 9;
const EVENNESS = 10;
const BOLD_LEAD = 11;
const MCID = 12;
const TAB_COUNT = 13;
const SPAN_COUNT = 14;
const BOLD = 15;

/** How many numbers a line has for itself, and for each tab and span. */
const FIELDS = 16;
const PER_TAB = 2;
const PER_SPAN = 3;

const lengthOf = (tabs: number, spans: number) => FIELDS + PER_TAB * tabs + PER_SPAN * spans;

export function packLines(page: number, lines: readonly Line[]): PackedLines {
  const styles: TextStyle[] = [];
  const wordings: Record<number, string> = {};
  const numbers = new Float32Array(
    lines.reduce((sum, { tabs, spans }) => sum + lengthOf(tabs.length, spans.length), 0),
  );
  let at = 0;
  for (const line of lines) {
    if (line.wording !== undefined) wordings[at] = line.wording;
    numbers[at + STYLE] = indexOfStyle(styles, line);
    numbers[at + BOLD] = Number(line.bold);
    numbers[at + BASELINE] = line.baseline;
    numbers[at + START] = line.start;
    numbers[at + END] = line.end;
    for (let side = 0; side < 4; side++) numbers[at + RECT + side] = line.rect[side] as number;
    numbers[at + OFFSET] = line.offset;
    numbers[at + ANGLE] = line.angle;
    numbers[at + EVENNESS] = line.evenness;
    numbers[at + BOLD_LEAD] = line.boldLead;
    numbers[at + MCID] = line.mcid;
    numbers[at + TAB_COUNT] = line.tabs.length;
    numbers[at + SPAN_COUNT] = line.spans.length;
    at += FIELDS;
    for (const tab of line.tabs) {
      numbers[at++] = tab[0];
      numbers[at++] = tab[1];
    }
    for (const span of line.spans) {
      numbers[at++] = span.at;
      numbers[at++] = indexOfStyle(styles, span.style);
      numbers[at++] = span.baseline;
    }
  }
  const texts = JSON.stringify(lines.map((line) => line.text));
  return { page, texts, wordings, styles: styles.map(keyOf), numbers };
}

function indexOfStyle(styles: TextStyle[], { font, size, colour }: TextStyle): number {
  for (let index = styles.length - 1; index >= 0; index--) {
    const style = styles[index] as TextStyle;
    if (style.size === size && style.font === font && style.colour === colour) return index;
  }
  return styles.push({ font, size, colour }) - 1;
}

const keyOf = ({ font, size, colour }: TextStyle) => `${size} ${colour} ${font}`;

/** Page after page has the same few styles, and can share them. */
const known = new RecentCache<string, TextStyle>(256);

function styleOf(key: string): TextStyle {
  let style = known.get(key);
  if (!style) {
    const [size, colour = '', ...font] = key.split(' ');
    known.set(key, (style = { font: font.join(' '), size: Number(size), colour }));
  }
  return style;
}

/** What the lines of a page go on reading from. */
interface Fields extends Omit<PackedLines, 'texts' | 'styles'> {
  readonly styles: readonly TextStyle[];
}

export function unpackLines(packed: PackedLines): Line[] {
  const { page, wordings, numbers } = packed;
  const styles = packed.styles.map(styleOf);
  const fields = { page, wordings, styles, numbers };
  let at = 0;
  return (JSON.parse(packed.texts) as string[]).map((text) => {
    const line = new PackedLine(
      fields,
      at,
      text,
      styles[numbers[at + STYLE] as number] as TextStyle,
    );
    at += lengthOf(numbers[at + TAB_COUNT] as number, numbers[at + SPAN_COUNT] as number);
    return line;
  });
}

const NO_TABS: Line['tabs'] = [];

/** It reads its fields on demand. */
class PackedLine implements Line {
  /** Made for the few lines that need it. Places are told apart by the identity of their rectangles. */
  private known: { -readonly [K in 'rect' | 'tabs' | 'spans']?: Line[K] } | undefined;

  constructor(
    private readonly packed: Fields,
    private readonly at: number,
    readonly text: string,
    private readonly style: TextStyle,
  ) {}

  get page() {
    return this.packed.page;
  }
  get wording() {
    return this.packed.wordings[this.at];
  }
  get font() {
    return this.style.font;
  }
  get size() {
    return this.style.size;
  }
  get bold() {
    return this.field(BOLD) === 1;
  }
  get colour() {
    return this.style.colour;
  }
  get baseline() {
    return this.field(BASELINE);
  }
  get offset() {
    return this.field(OFFSET);
  }
  get start() {
    return this.field(START);
  }
  get end() {
    return this.field(END);
  }
  get angle() {
    return this.field(ANGLE);
  }
  get evenness() {
    return this.field(EVENNESS);
  }
  get boldLead() {
    return this.field(BOLD_LEAD);
  }
  get mcid() {
    return this.field(MCID);
  }

  get rect(): Rect {
    const edge = (side: number) => rounded(this.field(RECT + side), 2);
    return (this.kept.rect ??= [edge(0), edge(1), edge(2), edge(3)]);
  }

  get tabs(): Line['tabs'] {
    if (this.field(TAB_COUNT) === 0) return NO_TABS;
    return (this.kept.tabs ??= this.list(FIELDS, TAB_COUNT, PER_TAB, (place) => [
      this.field(place),
      this.field(place + 1),
    ]));
  }

  get spans(): Line['spans'] {
    const first = lengthOf(this.field(TAB_COUNT), 0);
    return (this.kept.spans ??= this.list(first, SPAN_COUNT, PER_SPAN, (place) => ({
      at: this.field(place),
      style: this.packed.styles[this.field(place + 1)] as TextStyle,
      baseline: this.field(place + 2),
    })));
  }

  private get kept() {
    return (this.known ??= { rect: undefined, tabs: undefined, spans: undefined });
  }

  private field(place: number): number {
    return this.packed.numbers[this.at + place] as number;
  }

  private list<T>(first: number, count: number, step: number, read: (place: number) => T): T[] {
    const items = new Array<T>(this.field(count));
    for (let index = 0; index < items.length; index++) items[index] = read(first + step * index);
    return items;
  }
}
