// Whether a reference stands beside the citation of another work, which may then be meant.
import type { Range } from '../../text/page-text.ts';
import { AND, AND_OTHERS, ARTICLES, DOCUMENTS, OF, THIS, UP_TO, WITHIN } from '../phrases.ts';
import { anyOf, kindOfLabel } from '../vocabulary.ts';
import { BREAK, textAfter, textBefore, type Prose } from './prose.ts';

const SURNAME = String.raw`\p{Lu}\p{Ll}+`;
const AUTHORS = String.raw`${SURNAME}(?:\s${anyOf(AND)}\s${SURNAME}|\s${anyOf(AND_OTHERS)})?`;
const YEAR = String.raw`\(?(?:19|20)\d\d[a-z]?\)?`;
const TITLES = DOCUMENTS.map((word) => word.charAt(0).toUpperCase() + word.slice(1));

const CITED_BEFORE = new RegExp(
  `(?:${[
    // "Lind (2014), " and "Lind & Berg, "
    String.raw`${AUTHORS}\s${YEAR},\s`,
    String.raw`${SURNAME}\s&\s${SURNAME},\s`,
    // "Lind's ", but not "this Guide's "
    String.raw`(?<!${anyOf(THIS)}\s)${SURNAME}[’']s\s`,
    // "[LB 14, " and "[LB 14, Chapter 7, "
    String.raw`\[[^\]${BREAK}]{2,50},\s`,
    // "RFC 2821 (" and "Standard 5.0 ("
    String.raw`(?:\p{Lu}{2,}\s?\d{3,}|${anyOf(TITLES)}\s\d[\d.]*)\s\((?:\S+\),\s)?`,
  ].join('|')})$`,
  'u',
);
const CITED_AFTER = new RegExp(
  String.raw`^\s${anyOf([...OF, ...WITHIN])}\s${AUTHORS},?\s${YEAR}`,
  'u',
);
/** " and page 52 of the book". */
const FURTHER_PART = new RegExp(
  String.raw`^,?\s${anyOf([...AND, ...UP_TO])}\s(\S+)\s[\d.]+\s${anyOf(OF)}\s${anyOf(ARTICLES)}\s(\p{L}+)`,
  'iu',
);

function sharesWork(after: string): boolean {
  const [, label = '', work = ''] = FURTHER_PART.exec(after) ?? [];
  return kindOfLabel(label) !== undefined && DOCUMENTS.includes(work.toLowerCase());
}

export function isBesideWork(prose: Prose, { start, end }: Range): boolean {
  const after = textAfter(prose, end, 60);
  return (
    CITED_BEFORE.test(textBefore(prose, start, 80)) || CITED_AFTER.test(after) || sharesWork(after)
  );
}
