// The rules that divide text into words. They apply alike to a page and to a plain string.
import { oncePer } from '../base/collections.ts';

export interface WordOptions {
  /** Leave "ﬁ" as one character, instead of "f" and "i". */
  readonly keepLigatures?: boolean;
  /** Leave a word that is hyphenated at the end of a line as two words. */
  readonly keepHyphens?: boolean;
  /** Give each word the spaces that follow it. */
  readonly keepSpaces?: boolean;
  /** Let a no-break space hold two words together. */
  readonly trustNoBreakSpaces?: boolean;
  /** Keep each copy of text that is printed over itself to look bold. */
  readonly keepOverprinted?: boolean;
  /** Pass over a space that takes no room, which some typesetters put inside words. */
  readonly closeUp?: boolean;
  /** Leave out the text of layers that are off. */
  readonly visibleOnly?: boolean;
  /** Characters that stand as words of their own, wherever they are. */
  readonly breakAt?: string;
  /** Replacements for single characters, such as { "ß": "ss" }. */
  readonly expansions?: Readonly<Record<string, string>>;
}

/** The text as a reader sees it, which is what is searched and selected. */
export const AS_SEEN: WordOptions = { visibleOnly: true, closeUp: true };

export const LIGATURES: Readonly<Record<string, string>> = {
  ﬃ: 'ffi',
  ﬄ: 'ffl',
  ﬀ: 'ff',
  ﬁ: 'fi',
  ﬂ: 'fl',
  ﬆ: 'st',
  ﬅ: 'st',
};

/** A word, and the stretch of the source that it comes from. */
export interface Token {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const characterClass = (characters: string) =>
  Array.from(characters, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join('');

const UNEVEN_SPACING = /^\s|\s(?!\S)|[^\S \n]/;

export class Splitter {
  private readonly word: RegExp;
  /** What a word's text does not take over from its source as it stands. */
  private readonly special: RegExp;
  private readonly expansions: Readonly<Record<string, string>>;

  constructor(options: WordOptions = {}) {
    const { keepHyphens, keepSpaces, trustNoBreakSpaces, breakAt = '' } = options;
    const breaks = characterClass(breakAt.replace(/\s/g, ''));
    const letter = trustNoBreakSpaces
      ? `(?:[^\\s${breaks}]|[\\xa0\\u2007\\u202f])`
      : `[^\\s${breaks}]`;
    const continuation = keepHyphens
      ? ''
      : `(?:(?<=\\p{L}[-\\xad\\u2010]) *\\n(?=\\p{Ll})${letter}+)*`;
    const lone = breaks && `|[${breaks}]`;
    this.word = new RegExp(
      `(?:${letter}+${continuation}${lone})${keepSpaces ? '[^\\S\\n]*' : ''}`,
      'gu',
    );
    this.expansions = { ...(options.keepLigatures ? {} : LIGATURES), ...options.expansions };
    const expanded = characterClass(Object.keys(this.expansions).join(''));
    const hyphenation = keepHyphens ? '' : '[-\\xad\\u2010] *\\n|';
    this.special = new RegExp(`${hyphenation}[\\xad${expanded}]`, 'gu');
  }

  /** Whether a source is its words as they stand, with one space or line end between each two. */
  isVerbatim(source: string): boolean {
    return !UNEVEN_SPACING.test(source) && source.search(this.special) < 0;
  }

  split(source: string): Token[] {
    const tokens: Token[] = [];
    const { word, special } = this;
    let nextSpecial = -1;
    word.lastIndex = 0;
    for (let found; (found = word.exec(source));) {
      const { 0: raw, index: from } = found;
      const to = from + raw.length;
      if (nextSpecial < from) {
        special.lastIndex = from;
        nextSpecial = special.exec(source)?.index ?? Infinity;
        special.lastIndex = 0;
      }
      const text =
        nextSpecial < to
          ? raw.replace(special, (part, at: number) => this.convert(part, at, raw))
          : raw;
      if (text !== '') tokens.push({ text, from, to });
    }
    return tokens;
  }

  /** For each UTF-16 unit of a word's text, where in the source it comes from. */
  origins(source: string, { from, to }: Token): number[] {
    const raw = source.slice(from, to);
    const origins: number[] = [];
    let next = 0;
    for (const { 0: part, index } of raw.matchAll(this.special)) {
      while (next < index) origins.push(from + next++);
      for (let left = this.convert(part, index, raw).length; left > 0; left--)
        origins.push(from + index);
      next += part.length;
    }
    while (next < raw.length) origins.push(from + next++);
    return origins;
  }

  private convert(part: string, at: number, word: string): string {
    // In an address or a compound, a hyphen at the end of a line belongs to the word.
    if (part.endsWith('\n'))
      return /[/@]/.test(word) || /\p{L}-\p{L}+$/u.test(word.slice(0, at)) ? '-' : '';
    return this.expansions[part] ?? (word.slice(at + 1).trim() === '' ? '-' : '');
  }
}

/** One splitter for all the pages that are read with the same options. */
export const splitterFor = oncePer((options: WordOptions) => new Splitter(options));

export function splitWords(
  text: string,
  options?: WordOptions,
): { text: string; offset: number }[] {
  return new Splitter(options)
    .split(text)
    .map((token) => ({ text: token.text, offset: token.from }));
}
