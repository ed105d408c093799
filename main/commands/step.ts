// A step of a sequence, and which documents it is for.
import * as v from 'valibot';
import type { InPass } from '../base/passes.ts';
import type { Progress } from '../base/progress.ts';
import { flag, list, pageNumber } from '../base/schemas.ts';
import { counted } from '../base/wording.ts';
import { readOutline } from '../bookmarks/outline.ts';
import type { PdfDocument } from '../pdf/document.ts';
import { withWordFinder } from '../text/word-finder.ts';

export const stepsSchema = list(
  v.strictObject({
    command: v.string(),
    options: v.optional(v.looseObject({}), {}),
    when: v.optional(
      v.strictObject({ leastPages: v.optional(pageNumber), hasBookmarks: flag, hasContents: flag }),
    ),
    newPass: flag,
  }),
);

/** What must all be true of a document, as the earlier steps have left it. */
export interface Condition {
  readonly leastPages?: number;
  readonly hasBookmarks?: boolean;
  /** A printed table of contents. */
  readonly hasContents?: boolean;
}

export interface Step extends InPass {
  readonly options?: Readonly<Record<string, unknown>>;
  readonly when?: Condition;
}

/** Why a step is not for a document, as in "it has bookmarks". */
export async function objectionTo(
  { leastPages = 1, hasBookmarks, hasContents }: Condition,
  document: PdfDocument,
  progress?: Progress,
): Promise<string | undefined> {
  if (document.pages.length < leastPages) return `it has fewer than ${counted(leastPages, 'page')}`;
  if (hasBookmarks !== undefined && hasBookmarks !== readOutline(document).children.length > 0)
    return hasBookmarks ? 'it has no bookmarks' : 'it has bookmarks';
  if (hasContents === undefined) return undefined;
  const { readStructure } = await import('../structure/structure.ts');
  const { lists } = await withWordFinder(document, progress, (finder) =>
    readStructure(document, finder),
  );
  if (hasContents === lists.length > 0) return undefined;
  return hasContents ? 'it has no table of contents' : 'it has a table of contents';
}
