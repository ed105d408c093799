import type { Place } from '../../../main/bookmarks/edit.ts';

export interface DragHandlers {
  /** A drag has begun on the row at an index. */
  start(index: number): void;
  drop(index: number, relation: Place['relation']): void;
}

/** Lets the rows inside an element be dragged: onto the middle of a row, or to its upper or lower edge. */
export function enableDragging(host: HTMLElement, handlers: DragHandlers): void {
  let dragging = false;
  const rowOf = (event: DragEvent) =>
    (event.target as HTMLElement).closest<HTMLElement>('.list-row');
  const unmark = () => host.querySelector('[data-drop]')?.removeAttribute('data-drop');

  function relationAt(row: HTMLElement, event: DragEvent): Place['relation'] {
    const { top, height } = row.getBoundingClientRect();
    const share = (event.clientY - top) / height;
    return share < 0.28 ? 'before' : share > 0.72 ? 'after' : 'inside';
  }

  host.addEventListener('dragstart', (event) => {
    const row = rowOf(event);
    dragging = row !== null;
    if (!row) return;
    event.dataTransfer?.setData('application/x-linkwright-bookmarks', '');
    handlers.start(Number(row.dataset.index));
  });
  host.addEventListener('dragover', (event) => {
    const row = rowOf(event);
    unmark();
    if (!dragging || !row) return;
    event.preventDefault();
    row.dataset.drop = relationAt(row, event);
  });
  host.addEventListener('drop', (event) => {
    const row = rowOf(event);
    if (dragging && row) handlers.drop(Number(row.dataset.index), relationAt(row, event));
  });
  host.addEventListener('dragend', () => {
    dragging = false;
    unmark();
  });
}
