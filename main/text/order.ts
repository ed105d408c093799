import type { Page } from '../pdf/page-tree.ts';
import type { Word } from './page-text.ts';

/** Words line by line from the top of the page as it is displayed, each line from the left. */
export function inXyOrder(words: readonly Word[], rotation: Page['rotation']): Word[] {
  const placed = words.map((word) => {
    // A hyphenated word counts as standing where it starts.
    const [x1 = 0, y1 = 0, , , , , x2 = 0, y2 = 0] = word.quads[0] ?? [];
    const [x, y, width, height] = [
      (x1 + x2) / 2,
      (y1 + y2) / 2,
      Math.abs(x2 - x1),
      Math.abs(y2 - y1),
    ];
    const [across, down] = ({ 0: [x, -y], 90: [y, x], 180: [-x, y], 270: [-y, -x] } as const)[
      rotation
    ];
    return { word, across, down, height: rotation % 180 === 0 ? height : width };
  });
  const lines: (typeof placed)[] = [];
  for (const item of placed.sort((a, b) => a.down - b.down)) {
    const line = lines.at(-1);
    const first = line?.[0];
    if (line && first && item.down - first.down < Math.min(first.height, item.height) / 2)
      line.push(item);
    else lines.push([item]);
  }
  return lines.flatMap((line) => line.sort((a, b) => a.across - b.across).map(({ word }) => word));
}
