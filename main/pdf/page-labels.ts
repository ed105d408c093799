import type { PdfDocument } from './document.ts';
import { readNumberTree } from './trees.ts';

/** Each page's label (ISO 32000-1, 12.4.2) by 0-based index, or undefined if there are none. */
export function pageLabels(document: PdfDocument): readonly string[] | undefined {
  return document.derived(readLabels);
}

function readLabels(document: PdfDocument): string[] | undefined {
  const ranges = readNumberTree(document, document.catalog.get('PageLabels'));
  if (ranges.size === 0) return undefined;
  let range = { index: 0, first: 1, prefix: '', style: 'D' as string | undefined };
  return document.pages.map((_, index) => {
    const start = document.dict(ranges.get(index));
    if (start) {
      range = {
        index,
        first: Math.floor(document.number(start.get('St')) ?? 1),
        prefix: document.text(start.get('P')) ?? '',
        style: document.name(start.get('S')),
      };
    }
    return range.prefix + numeral(range.style, range.first + index - range.index);
  });
}

function numeral(style: string | undefined, value: number): string {
  if (style === undefined) return '';
  // Letters and Roman numerals grow with the value, which a file can set as high as it likes.
  if (value < 1 || value > 100_000) return String(value);
  const lowerCase = (text: string) => (style === style.toLowerCase() ? text.toLowerCase() : text);
  if (style === 'R' || style === 'r') return lowerCase(roman(value));
  if (style !== 'A' && style !== 'a') return String(value);
  return lowerCase(String.fromCharCode(65 + ((value - 1) % 26)).repeat(Math.ceil(value / 26)));
}

// prettier-ignore
const ROMAN = Object.entries({ M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 });

export function roman(value: number): string {
  let text = '';
  let rest = value;
  for (const [symbol, worth] of ROMAN) for (; rest >= worth; rest -= worth) text += symbol;
  return text;
}
