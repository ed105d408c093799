// Finds a title anywhere in a document, for when its page number is wrong or missing.
import { addTo, firstWhere, groupBy, oncePer } from '../base/collections.ts';
import type { Line } from '../text/lines.ts';
import { numberKey } from './designations.ts';
import { isMarked } from './looks.ts';
import { essence, rowsOn, type Printed } from './printed.ts';
import { splitHeading } from './section-numbers.ts';
import { sightingAt, type Sighting } from './sightings.ts';
import type { Title } from './titles.ts';

/** Rows are filed under so many letters from the start of their name. */
const KEY_LENGTH = 10;
/** So much of a name is enough to give those letters. */
const HEAD_LENGTH = 48;
/** Of the rows that begin alike, only so many around the expected page are tried. */
const MOST_TRIED = 40;

const keyOf = (name: string) => name.replace(/\d+/g, '').slice(0, KEY_LENGTH);
const keyOfName = (name: string) => keyOf(essence(name.slice(0, HEAD_LENGTH)));
const initialOf = (name: string) =>
  /^[a-z]/i.test(name) ? name.charAt(0).toLowerCase() : keyOfName(name).charAt(0);

/** Few titles are missed as a rule, so the rows of an initial are sorted further only when it is asked for. */
class HeadingIndex {
  private readonly byNumber = new Map<string, Line[]>();
  private readonly byInitial = new Map<string, Line[]>();

  constructor(private readonly printed: Printed) {
    for (const onPage of printed.rows) {
      for (const row of onPage) {
        const { number, name } = splitHeading(row.text);
        if (number) addTo(this.byNumber, numberKey(number), row);
        if (number || row.size >= printed.bodySize || row.bold)
          addTo(this.byInitial, initialOf(name), row);
      }
    }
  }

  numbered(number: string): readonly Line[] {
    return this.byNumber.get(number) ?? [];
  }

  named(name: string): readonly Line[] {
    const key = keyOf(name);
    const rows = key && this.byInitial.get(key.charAt(0));
    return (rows && this.byKey(rows).get(key)) || [];
  }

  private readonly byKey = oncePer((rows: readonly Line[]) =>
    groupBy(rows, (row) => {
      const { number, name } = splitHeading(row.text);
      return number || row.boldLead > 0 || isMarked(this.printed, row) ? keyOfName(name) : '';
    }),
  );
}

/** By the rows, which both halves of the model share. */
const indexes = new WeakMap<Printed['rows'], HeadingIndex>();

export function sightingsAnywhere(printed: Printed, wanted: Title, near: number): Sighting[] {
  const index = indexes.get(printed.rows) ?? new HeadingIndex(printed);
  indexes.set(printed.rows, index);
  return [index.named(wanted.name), index.numbered(wanted.number)]
    .flatMap((rows) => nearest(rows, near))
    .flatMap((row) => {
      const onPage = rowsOn(printed, row.page);
      return sightingAt(printed, onPage, onPage.indexOf(row), wanted, false) ?? [];
    });
}

function nearest(rows: readonly Line[], page: number): readonly Line[] {
  const low = firstWhere(rows, (row) => row.page >= page);
  const from = Math.max(0, Math.min(low - MOST_TRIED / 2, rows.length - MOST_TRIED));
  return rows.slice(from, from + MOST_TRIED);
}
