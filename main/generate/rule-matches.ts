import type { Match } from '../text/search.ts';
import type { WordFinder } from '../text/word-finder.ts';
import type { Rule } from './rules.ts';

/** The matches of all rules in reading order. Of two that overlap, the longer wins, then the earlier rule. */
export async function ruleMatches<T>(
  finder: WordFinder,
  rules: readonly Rule<T>[],
  pages: readonly number[],
  seconds?: number,
) {
  const searches = rules.map((rule) => rule.search);
  const byPage = await finder.readAll('find', { searches, seconds }, pages);
  return byPage.flatMap((byRule) => {
    const all = rules.flatMap((rule, index) =>
      (byRule[index] ?? []).map((match) => ({ rule, match })),
    );
    const taken = new Set<number>();
    const isFree = ({ offset, text }: Match) => {
      const offsets = Array.from({ length: text.length }, (_, index) => offset + index);
      if (offsets.some((each) => taken.has(each))) return false;
      for (const each of offsets) taken.add(each);
      return true;
    };
    return all
      .sort((a, b) => b.match.text.length - a.match.text.length)
      .filter(({ match }) => isFree(match))
      .sort((a, b) => a.match.offset - b.match.offset);
  });
}
