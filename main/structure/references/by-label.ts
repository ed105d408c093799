// Where a phrase with a label leads within its document.
import { quoted } from '../../base/wording.ts';
import { numberKey } from '../designations.ts';
import { AND, UP_TO } from '../phrases.ts';
import { anyOf, type LabelKind } from '../vocabulary.ts';
import { givesPageOf } from './by-page.ts';
import { byTitle } from './cited-title.ts';
import type { Phrase } from './labelled.ts';
import type { Member } from './number-lists.ts';
import { candidatesFor, choose, endsWithName, startsWithName } from './lookup.ts';
import { misgivingAbout } from './misgivings.ts';
import { isColoured, lineAt, textAfter, textBefore } from './prose.ts';
import { isElsewhere, provenanceOf, type Provenance } from './provenance.ts';
import type { Reading } from './reading.ts';
import {
  doubted,
  foreign,
  KIND_OF_LABEL,
  missing,
  sureOf,
  type Mention,
  type Resolution,
} from './reference.ts';
import type { Target, Targets } from './targets.ts';

/** A mention with what it says, so that another file can be asked for it. */
export type LabelledMention = Mention & {
  readonly phrase: Phrase;
  readonly number: string;
  readonly provenance: Provenance;
  /** Whether more than the number says that the target is meant: its title, or the author's colour. */
  readonly confirmed: boolean;
};

export function resolvePhrases(reading: Reading, phrases: readonly Phrase[]): LabelledMention[] {
  const { prose, targets } = reading;
  const provenances = provenancesOf(reading, phrases);
  return phrases.flatMap((phrase, index) =>
    phrase.members.map((member): LabelledMention => {
      const provenance = provenances[index] as Provenance;
      const candidates = candidatesFor(targets, phrase.kind, member.number);
      const [before, after] = [textBefore(prose, member.start), textAfter(prose, member.end)];
      const isTitled = candidates.some(
        (each) =>
          startsWithName(after, each) ||
          [before, before.replace(/\([^()]*\)\W*$/, '')].some((text) => endsWithName(text, each)),
      );
      // "the ECOG Appendix 3" is this document's, if its appendix 3 is about that scale.
      const [subject] =
        provenance.source === 'other' ? (/\p{Lu}{2,}/u.exec(provenance.name) ?? []) : [];
      const isAbout =
        subject !== undefined &&
        candidates.some(({ name }) => /\p{Ll}/u.test(name) && name.includes(subject));
      const confirmed = isTitled || isAbout || isColoured(prose, member);
      const resolution =
        (isTitled
          ? undefined
          : (inOtherDocument(provenance, candidates) ??
            byTitle(targets, phrase, member, candidates, after))) ??
        (candidates.length > 0
          ? amongCandidates(reading, phrase, member, candidates, provenance, isTitled || isAbout)
          : undefinedHere(targets, phrase, member, provenance));
      return {
        ...member,
        kind: KIND_OF_LABEL[phrase.kind],
        phrase,
        provenance,
        confirmed,
        ...resolution,
      };
    }),
  );
}

const JOINS = new RegExp(String.raw`^,?\s?${anyOf([...AND, ...UP_TO])}?\s?$`, 'iu');

/** In "Section 4 and Section 5 of the Act", what is said of one is likely to hold for both. */
function provenancesOf({ prose, ownNames }: Reading, phrases: readonly Phrase[]): Provenance[] {
  const found = phrases.map((phrase) =>
    provenanceOf(
      prose,
      phrase,
      ownNames,
      phrase.label.startsWith('§') || phrase.kind === 'article',
    ),
  );
  const pass = (from: number, to: number) => {
    const [first, second] = [phrases[Math.min(from, to)], phrases[Math.max(from, to)]];
    const giver = found[from];
    if (!first || !second || second.start - first.end > 10 || found[to]?.source !== 'own') return;
    if (
      giver?.source === 'other' &&
      giver.odds !== 'possible' &&
      JOINS.test(prose.text.slice(first.end, second.start))
    )
      found[to] = { ...giver, odds: 'likely' };
  };
  for (let index = phrases.length - 1; index > 0; index--) pass(index, index - 1);
  for (let index = 1; index < phrases.length; index++) pass(index - 1, index);
  return found;
}

function inOtherDocument(
  provenance: Provenance,
  candidates: readonly Target[],
): Resolution | undefined {
  const isOther =
    provenance.source === 'other' && (provenance.odds === 'certain' || candidates.length === 0);
  return isOther ? foreign(`it is in ${quoted(provenance.name)}`) : undefined;
}

function amongCandidates(
  reading: Reading,
  phrase: Phrase,
  member: Member,
  candidates: readonly Target[],
  provenance: Provenance,
  isNamed: boolean,
): Resolution {
  const [{ prose, targets }, { kind }] = [reading, phrase];
  const setting = { page: lineAt(prose, member.start)?.page, after: textAfter(prose, member.end) };
  const whole = provenance.source === 'part' ? provenance.part : undefined;
  // "Chapter 2, Chapter 3" is a list, and so is "Chapter 2, Section 3.1".
  const isList = whole?.kind === kind || (whole?.kind === 'chapter' && member.number.includes('.'));
  const part = isList ? undefined : whole;
  if (part) {
    const wholes = candidatesFor(targets, part.kind, numberKey(part.number));
    const within = candidates.filter(({ page, level = Infinity }) =>
      wholes.some((whole) => whole.page <= page && page <= whole.lastPage && level !== whole.level),
    );
    if (within.length > 0) return choose(targets, within, setting);
  }
  if (candidates.length > 1) {
    const onItsPage = candidates.filter((each) => givesPageOf(reading, phrase, each));
    if (onItsPage.length === 1)
      return sureOf(onItsPage[0] as Target, 'its number and its page agree');
  }
  const resolution = choose(targets, candidates, setting);
  if (isNamed) return resolution;
  const target = candidates.find((each) => each === resolution.target);
  const misgiving = target && misgivingAbout(reading, phrase, member, target);
  if (misgiving) return doubted(resolution, misgiving);
  if (isColoured(prose, member)) return resolution;
  // Articles are mostly those of a law, unless the headings are called so.
  const isStated = provenance.source === 'own' && provenance.stated;
  if (
    kind === 'article' &&
    candidates[0]?.kind !== kind &&
    /^\d+$/.test(member.number) &&
    !isStated
  )
    return doubted(resolution, 'no heading is called an article');
  if (part) return doubted(resolution, `it is not in that ${part.kind}`);
  return provenance.source === 'other' && isElsewhere(provenance)
    ? doubted(resolution, `it may be in ${quoted(provenance.name)}`)
    : resolution;
}

/** The labels that are seldom anything but a reference, unlike "box 12" or "formula 1". */
const UNMISTAKABLE: readonly LabelKind[] = [
  'table',
  'figure',
  'appendix',
  'annex',
  'attachment',
  'exhibit',
  'section',
  'chapter',
];

function undefinedHere(
  { kinds }: Targets,
  { kind, label }: Phrase,
  { number }: Member,
  provenance: Provenance,
): Resolution {
  const isLabel =
    kinds.has(kind) || (UNMISTAKABLE.includes(kind) && !/[.§]|^\p{Lo}$|^exhibit/u.test(label));
  // "the table I made", and "Abbildung H", which is a function.
  const isWord =
    !/\d/.test(number) &&
    (KIND_OF_LABEL[kind] === 'appendices'
      ? /^\p{Ll}/u.test(label)
      : !/^[IVX]{2}|^[IVX]\./.test(number));
  const reason = `no ${kind} has this number`;
  if (isWord || (!isLabel && label !== '§')) return { status: 'none', reason };
  return isLabel && provenance.source !== 'part' ? missing(reason) : foreign(reason);
}
