import { RING_STEPS } from '../../../../base/grid/directions.ts';
import { FLOOR, WALL, type Grid } from '../../../../base/grid/grid.ts';

/**
 * By the ring's tiles, with a bit for each that is open: whether the middle can change without joining or parting any
 * ways. That is so if it has one way on, or stands alone in the open. Ways do not cut corners.
 */
const IS_FREE = Uint8Array.from({ length: 256 }, (_, mask) => {
  const isOpen = (at: number): boolean => (mask & (1 << (at % 8))) !== 0;
  const ways = [0, 2, 4, 6].filter((at) => isOpen(at) && !(isOpen(at + 1) && isOpen(at + 2))).length;
  return Number(ways === 1 || mask === 255);
});

/**
 * Brings the walls as near to `wanted` as they can get while the same places stay joined and apart, so that each
 * pocket keeps its one way in. Only free-standing walls can come and go. `fixed` tiles stay as they are.
 */
export function moveOutlines(
  { width, height, cells }: Grid,
  wanted: Uint8Array,
  fixed: Uint8Array,
  checkpoint: () => void,
): void {
  const differs = (index: number): boolean =>
    !fixed[index] && (cells[index] === WALL) !== (wanted[index] === 1);
  const isInside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < width && y < height;
  const ringOf = (x: number, y: number): number => {
    let mask = 0;
    for (let at = 0; at < RING_STEPS.length; at++) {
      const [dx, dy] = RING_STEPS[at];
      if (isInside(x + dx, y + dy) && cells[(y + dy) * width + x + dx] !== WALL) mask |= 1 << at;
    }
    return mask;
  };
  // Outlines move before any new wall is begun, or one would spring up in the path of each.
  for (const beginsWalls of [false, true]) {
    let wave: number[] = [];
    for (let index = 0; index < cells.length; index++) if (differs(index)) wave.push(index);
    const seeds = beginsWalls ? wave.splice(0) : [];
    for (let seed = 0; wave.length > 0 || seed < seeds.length;) {
      if (wave.length === 0) wave = [seeds[seed++]];
      const isSeed = beginsWalls && wave.length === 1;
      const next: number[] = [];
      if (!isSeed) checkpoint();
      for (const index of wave) {
        if (!differs(index)) continue;
        const x = index % width;
        const y = (index - x) / width;
        const ring = ringOf(x, y);
        if (!IS_FREE[ring] || (ring === 255 && cells[index] === FLOOR && !isSeed)) continue;
        cells[index] = cells[index] === WALL ? FLOOR : WALL;
        for (const [dx, dy] of RING_STEPS)
          if (isInside(x + dx, y + dy) && differs(index + dy * width + dx))
            next.push(index + dy * width + dx);
      }
      wave = next;
    }
  }
}
