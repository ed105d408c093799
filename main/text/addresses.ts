// Finds web and e-mail addresses, also where a line end cuts through one.
import type { PageText } from './page-text.ts';
import { matchAt, type Match } from './search.ts';

export interface Address extends Match {
  readonly url: string;
}

/** Printable ASCII without quotes and angle brackets, and the letters of alphabetic scripts. */
const BODY = String.raw`[!#-;=?-\[\]_a-z|~\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}˜∼]`;
const SCHEME = String.raw`(?:https?|ftps?):\n?/\n?/|www\.|mailto:`;
const MAIL = String.raw`(?<![\w.%+-])(?:[\w.%+-]|(?<=\w-)\n){1,64}\n?@\n?(?:[a-z\d](?:[a-z\d-]|(?<=-)\n){0,62}\.\n?){1,8}[a-z]{2,24}\b`;
const ADDRESS = new RegExp(
  String.raw`(?<web>(?<![a-z\d@/.-])www\.${BODY}*|(?!www)(?:${SCHEME})${BODY}*)|${MAIL}`,
  'giu',
);
const NEXT_LINE = new RegExp(String.raw`\n(?!\W?(?:${SCHEME}))${BODY}+`, 'iuy');
const COMMON_DOMAIN = /^(com|org|net|edu|gov|mil|int|info|io|eu|[a-z]{2})$/;

/** The page must have kept its hyphens. */
export function findAddresses(page: PageText): Address[] {
  const { text } = page;
  const addresses: Address[] = [];
  ADDRESS.lastIndex = 0;
  for (let found; (found = ADDRESS.exec(text));) {
    const start = found.index;
    let end = start + found[0].length;
    if (found.groups?.web) {
      for (let more; (more = continuation(page, start, end)) > 0;) end += more;
      end = start + withoutTrailingPunctuation(text.slice(start, end)).length;
    } else {
      // "me@example.org." at a line's end is followed by a sentence, not by more of the domain.
      const [whole] =
        /^[^]*@[^]*\.[a-z]{2,}(?=\.\n(?!(com|org|net|edu|gov|uk|au|jp)$)[^.]*$)/i.exec(found[0]) ??
        found;
      end = start + whole.length;
    }
    ADDRESS.lastIndex = Math.max(end, start + 1);
    const url = urlOf(text.slice(start, end).replaceAll('\n', '').replace(/[˜∼]/g, '~'));
    const match = url && matchAt(page, { start, end });
    if (match) addresses.push({ ...match, text: match.text.replaceAll(' ', ''), url });
  }
  return addresses;
}

function urlOf(address: string): string | undefined {
  const url = /^www\./i.test(address)
    ? `http://${address}`
    : /^[a-z]+:/i.test(address)
      ? address
      : `mailto:${address}`;
  const complete = /^mailto:/i.test(url)
    ? /.@.+\../
    : /^\w+:\/\/(localhost|[^/.]+\.(?<!\/www\.)[^/]+|www\.[^/.]+\.[^/]+)/i;
  return complete.test(url) && URL.canParse(url) ? url : undefined;
}

/** How many characters of the next line belong to the address that runs from `start` to `end`. */
function continuation(page: PageText, start: number, end: number): number {
  NEXT_LINE.lastIndex = end;
  const line = NEXT_LINE.exec(page.text)?.[0];
  const next = withoutTrailingPunctuation(line?.slice(1) ?? '');
  const sofar = page.text.slice(start, end).replaceAll('\n', '');
  if (!line || next === '' || /[,;)\]]$/.test(sofar) || !standsBelow(page, end)) return 0;

  const host = /^(?:\w+:\/\/)?([^/]*)$/.exec(sofar)?.[1];
  const hostIsOpen =
    host !== undefined && /(^|\.)$/.test(host) && !COMMON_DOMAIN.test(host.split('.').at(-2) ?? '');
  const cannotEnd = /[-_=&%#~+@]$/.test(sofar) || hostIsOpen;
  const mayBreak = /[/.?:]$/.test(sofar);
  const looksLikeAddress =
    /[/=_%#&]|[\w-]\.[a-z]{2,5}$|\w-\w+-\w/.test(next) && !/^(and\/or|[([])/.test(next);
  const ownFont = hasFontOfItsOwn(page, start, end);
  const joins =
    cannotEnd ||
    /^[/.?#]\w/.test(next) ||
    (looksLikeAddress && (mayBreak || (/[/=]/.test(next) && sofar.length > 40))) ||
    (mayBreak && !sofar.endsWith('.') && ownFont);
  return joins ? line.length : 0;
}

const runAt = (page: PageText, offset: number) => page.glyphs.runs[page.glyphAt(offset)];

/** Whether the line after a line end is the next of the same paragraph, not a footer or a note. */
function standsBelow(page: PageText, lineEnd: number): boolean {
  const [above, below] = [runAt(page, lineEnd - 1), runAt(page, lineEnd + 1)];
  if (!above || !below || above.style !== below.style) return false;
  const step = above.baseline - below.baseline;
  return step > 0 && step < 2.5 * above.style.size;
}

/** Whether the address is set apart from the words before it, in a style that the next line goes on in. */
function hasFontOfItsOwn(page: PageText, start: number, end: number): boolean {
  const before = runAt(page, start - 2) ?? runAt(page, start - 1);
  return (
    before !== undefined &&
    page.text[start - 1] !== '\n' &&
    before.style !== runAt(page, end + 1)?.style
  );
}

const OPENERS: Record<string, string> = { ')': '(', ']': '[' };

/** A closing bracket stays if the address itself opened it. */
function withoutTrailingPunctuation(address: string): string {
  let text = address;
  for (let last; (last = text.at(-1)); text = text.slice(0, -1)) {
    const opener = OPENERS[last];
    if (
      opener ? text.split(opener).length >= text.split(last).length : !/[.,;:!?'*([|\n]/.test(last)
    )
      break;
  }
  return text;
}
