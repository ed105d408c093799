// Whether the words around a reference give it to another document: "section 505 of the Act".
import { groupBy } from '../../base/collections.ts';
import type { Range } from '../../text/page-text.ts';
import { leadingLabel, WORD_END, WORD_START, type Labelled } from '../designations.ts';
import {
  ALSO_VERBS,
  AND,
  ARTICLES,
  DOCUMENTS,
  HEREOF,
  IN,
  OF,
  SEE,
  THEREOF,
  THIS,
  UP_TO,
  WITHIN,
} from '../phrases.ts';
import { anyLabel, anyOf } from '../vocabulary.ts';
import { textAfter, textBefore, type Prose } from './prose.ts';

export type Provenance =
  /** `stated`: the text says that this document is meant. */
  | { readonly source: 'own'; readonly stated?: boolean }
  /** "Table 2 of Appendix B". */
  | { readonly source: 'part'; readonly part: Labelled }
  | { readonly source: 'other'; readonly name: string; readonly odds: Odds };

/** What is only `possible` counts where this document has no such number. */
type Odds = 'certain' | 'likely' | 'possible';

const DOCUMENT = anyOf(DOCUMENTS);
const ACRONYM = String.raw`\p{Lu}[\p{Lu}\d/]*\p{Ll}?\p{Lu}`;
const CITATION = String.raw`\[[^\]]{1,30}\]`;

/** A subdivision such as "(b)(1)" or "Abs. 2", and a title in quotes or brackets. */
const ASIDE =
  /^(?:\s?\(\w{1,4}\))*(?:\s(?:(?:Abs|Nr|S|al|lit|Buchst)\.|Satz|Absatz)\s?\w{1,3}\b)*(?:,?\s?(?:[“"«„][^“”"«»]{1,90}[”"»“]|\([^()]{1,70}\)))?/u;
const ON_PAGE = new RegExp(String.raw`^\s${anyOf(IN)}\s${anyLabel(['page'])}\s?\d+`, 'iu');
const LEADS_ON = new RegExp(
  String.raw`^,?\s(?:(?<of>${anyOf(OF)})|${anyOf(WITHIN)})\s(?:${anyOf(ARTICLES)}\s|l['’])?`,
  'iu',
);
/** The next few words, up to any punctuation. */
const PHRASE = new RegExp(
  String.raw`^(?:${CITATION}|[“"«]?(?:[\p{L}\d][\p{L}\d’'/&-]*(?:\.\p{L}\.?)*[ \n]?){1,5})`,
  'u',
);
/** "in accordance with the protocol" is no name. */
const HAS_LINK_WORD = new RegExp(
  String.raw`\s${anyOf([...ARTICLES, ...AND, ...UP_TO, 'with'])}\s`,
  'u',
);
const IS_OWN_PART = new RegExp(
  `^${anyLabel(['appendix', 'annex', 'section', 'chapter'])}${WORD_END}`,
  'iu',
);
const SAYS_HERE = new RegExp(String.raw`^,?\s${anyOf(HEREOF)}${WORD_END}`, 'u');
const SAYS_THERE = new RegExp(String.raw`^,?\s${anyOf(THEREOF)}${WORD_END}`, 'u');
const HAS_THIS = new RegExp(`${WORD_START}${anyOf(THIS)}${WORD_END}`, 'iu');
const UP_TO_DOCUMENT = new RegExp(
  `^.*?(?:${WORD_START}${DOCUMENT}|gesetz(?:es)?|verordnung)${WORD_END}`,
  'isu',
);
const IS_NAME = new RegExp(
  String.raw`^(?:${CITATION}|[“"«]|${ACRONYM}|\d+\s\p{Lu}|\p{Lu}\S+\s(?:et al|\(?\d{4}))`,
  'u',
);
/** Russian and German name the law with no word between: "статья 5 Закона", "§ 5 BGB". */
const GENITIVE = new RegExp(
  String.raw`^\s(?:\p{sc=Cyrillic}+\s){0,2}(?=\p{sc=Cyrillic})${DOCUMENT}${WORD_END}`,
  'iu',
);
const LAW_AFTER = new RegExp(String.raw`^(?: ff?\.)?\s\p{Lu}[\p{L}-]*\p{Lu}${WORD_END}`, 'u');

const DOCUMENT_BEFORE = new RegExp(
  String.raw`${WORD_START}(?<name>${DOCUMENT})(?:['’]s)?(?<gap>[,:]?\s\(?|\s?[の的]\s?|\s?)$`,
  'iu',
);
const NAME_BEFORE = new RegExp(
  String.raw`(?:(?<cited>${CITATION}|《[^》]*》)|${WORD_START}(?<name>${ACRONYM}(?<code>(?:[ \n-]?\p{Lu}?\d[\w.:/-]*(?<![.:])(?:\s?\(R\d\))?)*)))(?<gap>,?[ \n]|\s?[の的]\s?|(?<=》))$`,
  'u',
);
/** "Manual de Directrices Debian, ", where more of the name follows the kind of document. */
const LONG_NAME_BEFORE = new RegExp(
  String.raw`${WORD_START}(?<kind>${DOCUMENT})(?<rest>(?:\s[\p{L}\d.-]*[\p{L}\d]){1,4})[,:]\s(?:${anyOf(IN)}\s)?$`,
  'iu',
);
/** "the rules in [Code] that are detailed in ", with no pause between the work and the label. */
const CLAUSE_OF_WORK = new RegExp(
  String.raw`${WORD_START}${anyOf(IN)}\s(\[\p{L}[^\]]{0,29}\])(?:\s\p{Ll}+)+\s$`,
  'u',
);
const ADDRESS_AFTER = /^\.?\s?(?:[“"«„»][^“”"«»]+[”"»“«]\s)?\((?:https?:|www\.)/u;
/** A name with its abbreviation, and then the label with no comma or bracket between. */
const ABBREVIATED_BEFORE = /\p{Lu}\p{L}+\s\((\p{Lu}[\p{L}-]*\p{Lu})\) $/u;
const TITLE_BEFORE = /(\p{Lu}[\p{L}-]*\s(\p{Lu}\p{L}+))(?:,\s| )$/u;
const WHOLE_BEFORE = new RegExp(
  String.raw`${WORD_START}${anyLabel(['part', 'chapter', 'appendix', 'annex', 'attachment', 'exhibit'])}\s[\w.-]{1,12},?\s$`,
  'iu',
);
/** "[12, Section 3]" and "(Lind 2014, Table 2)" give a place within the work. */
const WORK_BEFORE =
  /(?:\[(\d{1,3}|\p{Lu}[\p{L}+]*\d{2,4}[a-z]?)|[(;]\s?(\p{Lu}\p{Ll}+(?:\set\sal\.)?,?\s(?:19|20)\d\d[a-z]?)),\s$/u;
const SENDS_TO = new RegExp(
  String.raw`${WORD_START}${anyOf([...SEE, ...WITHIN])}\s(?:${anyOf(ARTICLES)}\s)?$`,
  'iu',
);
const DEFINED_IN_WORK = new RegExp(
  String.raw`${WORD_START}${anyOf([...SEE, ...WITHIN])}\s(?:${anyOf(ARTICLES)}\s)?${ACRONYM}[\d/.]*\s$`,
  'u',
);
const ENDS_IN_NAME = /(?:\p{Lu}{2}|\d)\S*\s$/u;
const IS_CUE = new RegExp(`^${anyOf([...SEE, ...IN, 'and', 'or', 'to', 'note'])}$`, 'iu');

/** @param ownNames What the document calls itself, in lower case. */
export function provenanceOf(
  prose: Prose,
  { start, end }: Range,
  ownNames: ReadonlySet<string>,
  isLegal = false,
): Provenance {
  const after = textAfter(prose, end).replace(ASIDE, '').replace(ON_PAGE, '');
  return (
    fromAfter(after, ownNames, isLegal) ??
    beyondBracket(after, ownNames) ??
    fromBefore(textBefore(prose, start, 70), ownNames) ?? { source: 'own' }
  );
}

const other = (name: string, odds: Odds): Provenance => ({
  source: 'other',
  name: name.trim().replace(/\s+/g, ' ') || 'another document',
  odds,
});
const certainIf = (condition: boolean): Odds => (condition ? 'certain' : 'likely');

/** Whether a reference is more likely to another document than to this. */
export const isElsewhere = (provenance: Provenance) =>
  provenance.source === 'other' && provenance.odds !== 'possible';

/** "(on page 5) of the Console Manual". Only a title counts, as a sentence goes on there in many ways. */
function beyondBracket(after: string, ownNames: ReadonlySet<string>): Provenance | undefined {
  const found = after.startsWith(')') ? fromAfter(after.slice(1), ownNames, false) : undefined;
  const name = found?.source === 'other' ? UP_TO_DOCUMENT.exec(found.name)?.[0] : undefined;
  return name && /^\p{Lu}\S*(?:\s\p{Lu}\S*)+$/u.test(name) ? other(name, 'likely') : undefined;
}

function fromAfter(
  after: string,
  ownNames: ReadonlySet<string>,
  isLegal: boolean,
): Provenance | undefined {
  if (SAYS_HERE.test(after)) return { source: 'own', stated: true };
  if (SAYS_THERE.test(after)) return other('', 'likely');
  if (ADDRESS_AFTER.test(after)) return other('a web page', 'likely');
  const lead = LEADS_ON.exec(after);
  if (!lead) {
    const name = GENITIVE.exec(after)?.[0] ?? (isLegal ? LAW_AFTER.exec(after)?.[0] : undefined);
    return name === undefined
      ? undefined
      : HAS_THIS.test(name)
        ? { source: 'own', stated: true }
        : other(name, 'certain');
  }
  // "the current protocol" may be this one, but "the current Brochure" is the latest of another.
  const rest = after.slice(lead[0].length).replace(/^current(?=\s\p{Ll})/u, 'this');
  const part = leadingLabel(rest);
  if (part) return part.kind === 'page' ? undefined : { source: 'part', part };
  if (IS_OWN_PART.test(rest)) return undefined;
  const phrase = PHRASE.exec(rest)?.[0].trim() ?? '';
  const document = UP_TO_DOCUMENT.exec(phrase)?.[0];
  if (HAS_THIS.test(document ?? phrase.split(/\s/, 1).join('')))
    return { source: 'own', stated: true };
  // "the manual for Pumpworks" is another, whatever this one calls itself.
  if (document && /^\sfor\s\p{Lu}/u.test(rest.slice(document.length)))
    return other(document, 'likely');
  if (ownNames.has((document ?? phrase.split(/\s/, 1).join('')).toLowerCase()))
    return { source: 'own' };
  const isOf = lead.groups?.of !== undefined && !lead[0].startsWith(',');
  if (document)
    return other(document, isOf ? 'certain' : HAS_LINK_WORD.test(document) ? 'possible' : 'likely');
  // "Table 2 in SI units" names no document.
  if (IS_NAME.test(rest))
    return other(phrase, !isOf && /^\D\S*\s\p{Ll}{4}/u.test(phrase) ? 'possible' : certainIf(isOf));
  // German gives every noun a capital, so there it tells nothing.
  return isOf && !/^\s(der|des|von|vom)\s/.test(lead[0])
    ? other(phrase, certainIf(/^\p{Lu}/u.test(phrase)))
    : undefined;
}

function fromBefore(before: string, ownNames: ReadonlySet<string>): Provenance | undefined {
  const [, key, author] = WORK_BEFORE.exec(before) ?? [];
  if (key ?? author) return other(author ?? `[${key}]`, 'likely');
  const whole = WHOLE_BEFORE.exec(before);
  const part = whole && leadingLabel(whole[0]);
  if (part && /^,?\s$/.test(whole[0].slice(part.end))) return { source: 'part', part };
  const { index, groups: { name: document, gap: pause = '' } = {} } =
    DOCUMENT_BEFORE.exec(before) ?? {};
  if (document) {
    const lead = before
      .slice(0, index)
      .split(/(?<=\s)/)
      .slice(-2)
      .join('');
    const isTitle =
      /^\p{Lu}/u.test(document) &&
      /\p{Lu}\S*\s$/u.test(lead) &&
      !IS_CUE.test(lead.trim().split(/[\s(]/).at(-1) ?? '');
    // "as defined in the SVG specification (section 6)" names a work, whatever this one is.
    if (DEFINED_IN_WORK.test(before.slice(0, index))) return other(document, 'likely');
    // So does "the ARM v5 manual chapter 7".
    if (
      /^\s$/.test(pause) &&
      ENDS_IN_NAME.test(lead) &&
      !HAS_THIS.test(lead) &&
      ownNames.has(document)
    )
      return other(lead + document, 'likely');
    if (HAS_THIS.test(lead) || (ownNames.has(document.toLowerCase()) && !isTitle)) return undefined;
    if (ALSO_VERBS.includes(document)) return other(document, 'possible');
    // "in the statistical plan (Section 9)" mostly points at this document's account of the plan.
    if (/[,:(]/.test(pause))
      return other(
        document,
        /^\p{Lu}/u.test(document) && pause.startsWith(',') ? 'likely' : 'possible',
      );
    return other(
      document,
      certainIf(
        !ownNames.has(document.toLowerCase()) && (!pause.includes('\n') || document.includes('.')),
      ),
    );
  }
  const { index: from, groups: { cited, name, code, gap = '' } = {} } =
    NAME_BEFORE.exec(before) ?? {};
  if (cited) return other(cited, certainIf(!gap.includes('\n')));
  if (name && ownNames.has(name.toLowerCase())) return { source: 'own', stated: true };
  if (name && !IS_CUE.test(name))
    return other(
      name,
      code || !/[,\n]/.test(gap) || SENDS_TO.test(before.slice(0, from)) ? 'likely' : 'possible',
    );
  const { index: at, groups: { kind = '', rest = '' } = {} } = LONG_NAME_BEFORE.exec(before) ?? {};
  const isName =
    /[\p{Lu}\d]\S*$/u.test(rest) ||
    (rest.startsWith(' of ') && /\s\p{Lu}\S*\s$/u.test(before.slice(0, at)));
  const isOwn =
    ownNames.has(kind.toLowerCase()) && /^\p{Ll}/u.test(kind) && !/\p{Lu}\p{Ll}/u.test(rest);
  if (isName && !isOwn && !HAS_THIS.test(before.slice(0, at).split(/\s/).at(-2) ?? ''))
    return other(kind + rest, 'likely');
  const [, work] = CLAUSE_OF_WORK.exec(before) ?? [];
  if (work) return other(work, 'likely');
  const [, abbreviated] = ABBREVIATED_BEFORE.exec(before) ?? [];
  if (abbreviated && !ownNames.has(abbreviated.toLowerCase())) return other(abbreviated, 'likely');
  const [, title, last = ''] = TITLE_BEFORE.exec(before) ?? [];
  return title === undefined || IS_CUE.test(last) ? undefined : other(title, 'possible');
}

const CALLS_ITSELF = new RegExp(
  String.raw`${WORD_START}${anyOf(THIS.filter((word) => !/^(these|our|main|above|below)$/.test(word)))}\s(?:\p{L}+\s){0,2}?(${DOCUMENT})${WORD_END}`,
  'giu',
);
const BY_ACRONYM = /\b[Tt]his\s(\p{Lu}{2,6})\b/gu;
/** A document is called what the text calls it at least this share as often as by its commonest name. */
const COMMON_NAME = 0.5;

/** What a document calls itself: a protocol says "this protocol" more often than "this report". */
export function ownNamesOf({ text }: Prose, namesOfParts: readonly string[]): Set<string> {
  const names = [CALLS_ITSELF, BY_ACRONYM].flatMap((pattern) =>
    Array.from(text.matchAll(pattern), ([, name = '']) => name.toLowerCase()),
  );
  const counts = Array.from(
    groupBy(
      names.filter((name) => !namesOfParts.includes(name)),
      (name) => name,
    ),
    ([name, { length }]) => ({ name, length }),
  );
  const most = Math.max(
    ...counts.filter(({ name }) => !name.startsWith('do')).map(({ length }) => length),
  );
  return new Set(
    counts.filter(({ length }) => length >= COMMON_NAME * most).map(({ name }) => name),
  );
}
