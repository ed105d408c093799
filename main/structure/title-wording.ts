// Whether the words of a line are those of a title. Formulas, commands and slogans are set large or bold too.

/** Letters without a meaning, as in a picture or a musical score, and the signs of a formula, but not "(n = 12)". */
const SIGNS = /[\p{Cc}\p{Co}\ufffd∑∏∫√∂←]|=(?![^(]*\)$)/u;
/** Old fonts give no letters for "ff" and its like. */
const LIGATURE = /(?<=^|\p{L}| )[\p{Cc}\p{Co}](?=\p{Ll}{2})/gu;
/** A dash before the item of a list, a prompt, or a program's escape. */
const OPENING_SIGN = /^(?:[–—!#$%>*-] |[\\@:$])/;
const OPTION = /^[[{]?--?\w/;
/** It begins within a sentence, breaks off in one, or has two. */
const PROSE = /^\p{Ll}+ \p{Ll}+ \p{Ll}+ |[,;]$|\p{Ll}{3}\. \p{Lu}\p{Ll}* \p{Ll}+ \p{Ll}+/u;
const MOST_WORDS = 20;
/** The share of a title's characters that are letters or digits. */
const FEWEST_LETTERS = 0.5;

export type Wording = 'title' | 'prose' | 'signs';

export function wordingKind(title: string): Wording {
  const marks = title.replace(/\s/g, '');
  const letters = marks.replace(/[^\p{L}\p{M}\p{N}]/gu, '');
  if (SIGNS.test(title.replace(LIGATURE, '')) || OPENING_SIGN.test(title) || OPTION.test(title))
    return 'signs';
  if (letters.length < marks.length * FEWEST_LETTERS) return 'signs';
  return PROSE.test(title) || title.split(' ').length > MOST_WORDS ? 'prose' : 'title';
}
