import { WALL } from '../../../../base/grid/grid.ts';
import type { Motif } from './motifs.ts';
import type { RoomView } from './room-view.ts';

/** What a room's walls should do: frame the goal, keep a prize far from its door, make alcoves, give cover, or bend the way through. */
export type RoomUse = 'throne' | 'shrine' | 'store' | 'fight' | 'way';

export interface Interior {
  readonly motif: Motif;
  readonly isTurned: boolean;
  readonly walls: number[];
  readonly merit: number;
}

/** Of a room's floor: the least and the most that its walls may take. */
export const WALL_SHARE = { least: 0.035, most: 0.42 };
const LETTER_COST = 0.9;

/** By tile: how many rings of floor lie between it and the room's wall. */
export function depthsOf({ cells, width, tiles }: RoomView): Int16Array {
  const depths = Int16Array.from(cells, (code) => (code === WALL ? -1 : cells.length));
  const before = [1, width - 1, width, width + 1];
  for (const tile of tiles)
    for (const step of before) depths[tile] = Math.min(depths[tile], depths[tile - step] + 1);
  for (const tile of tiles.toReversed())
    for (const step of before) depths[tile] = Math.min(depths[tile], depths[tile + step] + 1);
  return depths;
}

/** A motif as it would stand in a room, and how well it serves the room's use. `fullness` is the share of wall aimed at. */
export function fitMotif(
  view: RoomView,
  depths: Int16Array,
  { motif, isTurned }: Pick<Interior, 'motif' | 'isTurned'>,
  use: RoomUse,
  fullness: number,
): Interior | null {
  const { width, height, tiles, inward, thresholds } = view;
  const isAlongX = (Math.abs(inward) === 1) !== isTurned;
  const [length, breadth] = isAlongX ? [width - 2, height - 2] : [height - 2, width - 2];
  const pattern = motif(length, breadth);
  if (!pattern) return null;
  const walls = tiles.filter((tile) => {
    const x = (tile % width) - 1;
    const y = Math.floor(tile / width) - 1;
    const [along, across] = isAlongX ? [x, y] : [y, x];
    return pattern({ along: inward > 0 ? along : length - 1 - along, across, depth: depths[tile] });
  });
  const share = walls.length / tiles.length;
  const steps =
    share >= WALL_SHARE.least && share <= WALL_SHARE.most && view.stepsWith(walls, motif.isSlanted);
  if (!steps) return null;
  const [entry] = thresholds;
  const detourTo = (tile: number): number =>
    steps[tile] -
    Math.abs((tile % width) - (entry % width)) -
    Math.abs(Math.floor(tile / width) - Math.floor(entry / width));
  const longest = (ends: readonly number[]): number =>
    Math.min(1, (ends.reduce((most, tile) => Math.max(most, detourTo(tile)), 0) / (length + breadth)) * 2);
  const isWall = (tile: number): boolean => steps[tile] < 0;
  const alcoves = tiles.filter(
    (tile) => !isWall(tile) && view.around(tile).filter(isWall).length === 3,
  ).length;
  const free = walls.filter((tile) => depths[tile] > 0).length / walls.length;
  // Thin strokes that stand free read as letters, not as walls. Only a screen is there to be such a figure.
  const strokes = walls.filter(
    (tile) => depths[tile] > 0 && [1, 2].includes(view.around(tile).filter(isWall).length),
  ).length;
  const lettering = view.room.isScreen || strokes <= 4 ? 0 : (LETTER_COST * strokes) / walls.length;
  const fitness = {
    throne: free - longest(tiles) - 0.15 * alcoves,
    shrine: 1.2 * longest(tiles) + 0.3 * Math.min(1, alcoves),
    store: 0.3 * Math.min(4, alcoves) + 0.4 * longest(tiles),
    fight: free + 0.4 * longest(thresholds) - 0.15 * alcoves,
    way: longest(thresholds) + 0.3 * free - 0.15 * alcoves,
  }[use];
  return {
    motif,
    isTurned,
    walls,
    merit:
      fitness -
      lettering -
      5 * Math.abs(share - fullness * Math.min(1, (60 / tiles.length) ** 0.35)) -
      0.3 * Number(isTurned),
  };
}
