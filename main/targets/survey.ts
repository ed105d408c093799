import { readOutline } from '../bookmarks/outline.ts';
import { destinationTree } from '../navigation/named-destinations.ts';
import type { PdfDocument } from '../pdf/document.ts';
import { readNumberTree } from '../pdf/trees.ts';

/** Reading a tree is what mends a loop in it. This reads those that a command may not have needed. */
export function surveyTrees(document: PdfDocument): void {
  readOutline(document);
  destinationTree(document);
  readNumberTree(document, document.catalog.get('PageLabels'));
}
