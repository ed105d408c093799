import type { Word } from './page-text.ts';

/** Words as members of a JSON array, one a line. */
export function wordsAsJson(words: readonly Word[]): string {
  return JSON.stringify(words).slice(1, -1).replaceAll('},{"page":', '},\n{"page":');
}

/** A line for each word: its page, its rectangle and its text, with tabs between. */
export function wordsAsRows(words: readonly Word[]): string {
  const row = ({ page, rect, text }: Word) =>
    `${page}\t${rect.join('\t')}\t${text.replace(/\p{Cc}/gu, '\ufffd')}`;
  return words.map(row).join('\n');
}
