import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';
import type { Incoming } from './use-link.ts';

/** Marks the tiles that were changed both here and in the file. */
export function clashLayers(incoming: Incoming | null): { over?: Drawing } {
  const cells = incoming?.clashes.flatMap((clash) => clash.cells) ?? [];
  if (cells.length === 0) return {};
  return {
    over(pen) {
      const clashing = new Set(cells.map(({ x, y }) => y * pen.size.width + x));
      pen.tint((index) => (clashing.has(index) ? MARK.fault : null), 0.4);
      pen.outline((index) => clashing.has(index), MARK.fault, { width: 3 });
      pen.label('Clash', { x: cells[0].x + 0.5, y: cells[0].y });
    },
  };
}
