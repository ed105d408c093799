import { firstWhere } from '../../main/base/collections.ts';
import { Frame, type PageShape } from './frame.ts';

export const GAP = 14;

/** Where each page lies in the continuous view, at one zoom. Pages count from 1. */
export class Layout {
  readonly width: number;
  readonly height: number;
  private readonly frames: Frame[];
  private readonly tops: number[] = [];

  constructor(
    pages: readonly PageShape[],
    readonly zoom: number,
  ) {
    this.frames = pages.map((page) => new Frame(page, zoom));
    let [widest, top] = [0, GAP];
    for (const frame of this.frames) {
      this.tops.push(top);
      top += Math.ceil(frame.height) + GAP;
      widest = Math.max(widest, frame.width);
    }
    this.width = Math.floor(widest) + 2 * GAP;
    this.height = top;
  }

  frame(page: number): Frame {
    return this.frames[page - 1] as Frame;
  }

  top(page: number): number {
    return this.tops[page - 1] as number;
  }

  /** A page that fits is centred in the window, however wide the others are. */
  left(page: number, viewWidth: number): number {
    return Math.max(GAP, Math.round((viewWidth - this.frame(page).width) / 2));
  }

  /** The page at a height, where the gap above a page counts as part of it. */
  pageAt(y: number): number {
    const begun = firstWhere(this.tops, (top) => top - GAP > y);
    return Math.max(1, begun);
  }
}
