import * as v from 'valibot';
import { holds } from '../../base/geometry.ts';
import { pageNumber, point } from '../../base/schemas.ts';
import { showing } from '../../generate/showing.ts';
import { rectSchema } from '../../links/schema.ts';
import type { PdfDocument } from '../../pdf/document.ts';
import { NEAR_LINE } from '../../text/lines.ts';
import { linesOf } from '../../text/read-lines.ts';
import { caretAt, selectCharacters, selectRect, selectWordAt } from '../../text/selection.ts';
import { withTextIndex } from '../../text/text-index.ts';
import { operation } from '../operation.ts';
import { FIND_OPERATIONS } from './find.ts';

const textOf = (document: PdfDocument, page: number) =>
  withTextIndex(document, (index) => index.shown(page));

const spot = v.object({
  page: pageNumber,
  point,
});
const area = v.object({ page: pageNumber, rect: rectSchema });

export const TEXT_OPERATIONS = {
  selectBetween: operation(
    v.object({ from: spot, to: spot }),
    async ({ document }, { from, to }, progress) => {
      const caret = async ({ page, point }: typeof from) => ({
        page,
        offset: caretAt(await textOf(document, page), point),
      });
      const [a, b] = [await caret(from), await caret(to)];
      const [first, last] = (a.page - b.page || a.offset - b.offset) <= 0 ? [a, b] : [b, a];
      const parts = [];
      for (let page = first.page; page <= last.page; page++) {
        progress(page - first.page, last.page - first.page + 1);
        const range = {
          start: page === first.page ? first.offset : 0,
          end: page === last.page ? last.offset : Infinity,
        };
        parts.push(selectCharacters(await textOf(document, page), [range]));
      }
      return parts.filter((part) => part !== undefined);
    },
  ),

  selectRect: operation(area, async ({ document }, { page, rect }) =>
    [selectRect(await textOf(document, page), rect)].filter((part) => part !== undefined),
  ),

  selectWord: operation(spot, async ({ document }, { page, point }) =>
    [selectWordAt(await textOf(document, page), point)].filter((part) => part !== undefined),
  ),

  lineAt: operation(spot, async ({ document }, { page, point }) =>
    linesOf(await textOf(document, page))
      .find(({ rect }) => holds(rect, point, NEAR_LINE))
      ?.text.replaceAll('\t', ' '),
  ),

  /** The action that brings an area to the top of the window. */
  actionShowing: operation(area, ({ document }, { page, rect }) => showing(document, page, rect)),

  ...FIND_OPERATIONS,
};
