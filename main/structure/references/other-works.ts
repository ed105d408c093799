// Whether a reference stands beside the citation of another work, which may then be meant.
import { capitalised } from '../../base/wording.ts';
import type { Range } from '../../text/page-text.ts';
import {
  ALSO_VERBS,
  AND,
  AND_OTHERS,
  ARTICLES,
  DOCUMENTS,
  NOT_OURS,
  NUMBERED_WORKS,
  OF,
  SEE,
  THIS,
  UP_TO,
  WITHIN,
} from '../phrases.ts';
import { anyOf, kindOfLabel } from '../vocabulary.ts';
import { sharesWord } from './cited-title.ts';
import { BREAK, textAfter, textBefore, type Prose } from './prose.ts';
import type { Reading } from './reading.ts';
import type { Target } from './targets.ts';

const SURNAME = String.raw`\p{Lu}\p{Ll}+`;
const AUTHORS = String.raw`(?:\p{Ll}{2,3}\s)?${SURNAME}(?:\s${anyOf(AND)}\s${SURNAME}|\s${anyOf(AND_OTHERS)})?`;
const YEAR = String.raw`\(?(?:19|20)\d\d[a-z]?\)?`;
const inEitherCase = (list: readonly string[]) => anyOf([...list, ...list.map(capitalised)]);
const SENDS = inEitherCase(SEE);
const TITLES = DOCUMENTS.map(capitalised);

const CITED_BEFORE = new RegExp(
  `(?:${[
    // "Lind (2014), ", "Lind et al., " and "Lind & Berg, "
    String.raw`${SURNAME}(?:,?\s${YEAR}|\s${anyOf(AND_OTHERS)}(?:,?\s${YEAR})?),\s`,
    String.raw`${SURNAME}\s&\s${SURNAME},\s`,
    // "Lind's ", but not "this Guide's "
    String.raw`(?<!${anyOf(THIS)}\s)${SURNAME}[’']s\s`,
    // "[LB 14, " and "[LB 14, Chapter 7, "
    String.raw`\[[^\]${BREAK}]{2,50},\s`,
    // "Circular A-130, ", "Pub. L. No. 107-347, " and "Regulation (EU) 2017/745, "
    String.raw`${anyOf(NUMBERED_WORKS)}\s(?:\(\p{Lu}+\)\s)?(?:No\.\s)?(?:[\p{Lu}.-]*\d[\w./-]*(?<!\.)|[IVX]+),\s`,
    // "ITU-T G.711, ", "USP <711>, " and "supra note 4, at "
    String.raw`\p{Lu}\s(?:\p{Lu}\.\d{3}|<\d+>),\s`,
    String.raw`\bnote\s\d+,\s(?:at\s)?`,
    // "See Fed. Reg. ", "See Op. at " and "See [2] ("
    String.raw`(?<!\p{L})${SENDS}\s(?:(?:\p{Lu}\p{Ll}{0,3}\.\s?)+(?:at\s)?|\[\d+\]\s\()`,
    // "Id. at ", "Report of Dr. Lind, " and "their "
    String.raw`\b[Ii](?:bi)?d\.(?:,|\sat)\s`,
    String.raw`${anyOf(TITLES)}\s${anyOf(OF)}\s(?:\p{Lu}[\p{L}.]+\s){0,3}${SURNAME},\s`,
    String.raw`(?<!\p{L})${inEitherCase(NOT_OURS)}\s`,
    // "RFC 2821 (" and "Standard 5.0 ("
    String.raw`(?:\p{Lu}{2,}\s?\d{3,}|${anyOf(TITLES)}\s\d[\d.]*)\s\((?:\S+\),\s)?`,
  ].join('|')})$`,
  'u',
);
const CITED_AFTER = new RegExp(
  String.raw`^(?:\s\p{Ll}+\s\p{Ll}+\.?\s\d+)?\s${anyOf([...OF, ...WITHIN])}\s${AUTHORS},?\s${YEAR}`,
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

/** "see the pharmacy manual (", "in the SAP (" and "the USB 2.0 specification, ". */
const NAMED_BEFORE = new RegExp(
  String.raw`(?<!\p{L})(?:(?<see>${anyOf(SEE)})|${anyOf([...WITHIN, ...OF])})\s(?:${anyOf(ARTICLES)}\s)?(?<name>(?:[\p{L}\d][\p{L}\d.’'-]*\s){0,4}\p{L}+)(?:\s\(|,\s)$`,
  'iu',
);

/** ", Investigator’s Brochure." */
const NAMED_AFTER = /^(?:,\s|\s\()(\p{Lu}[\p{L}’']+(?:\s\p{Lu}\p{L}+){0,2})[.,;)]/u;

/** Whether the reader is sent to a document by its name, which is not what the target is about. */
export function isBesideName(
  { prose, ownNames }: Reading,
  { start, end }: Range,
  { title }: Target,
): boolean {
  const [before, after] = [textBefore(prose, start, 80), textAfter(prose, end, 60)];
  const { see, name = NAMED_AFTER.exec(after)?.[1] ?? '' } =
    (/[(,]\s?$/.test(before) && NAMED_BEFORE.exec(before)?.groups) || {};
  const words = name.toLowerCase().split(/\s/);
  const kind = [1, 2]
    .map((count) => words.slice(-count).join(' '))
    .find((each) => DOCUMENTS.includes(each));
  if (!kind || words.some((word) => THIS.includes(word)) || sharesWord(name, title)) return false;
  const isProper = /\p{Lu}{2}|\d|[’']s\s\p{Lu}/u.test(name);
  if (ownNames.has(kind)) return isProper && words.length > 1;
  return isProper || (see !== undefined && !ALSO_VERBS.includes(kind));
}
