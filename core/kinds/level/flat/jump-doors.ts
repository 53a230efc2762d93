import { FLOOR, neighboursOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import type { Cell } from '../../kit/space.ts';
import { standingTiles } from '../../kit/tiles/side-reach.ts';
import { taskNames } from '../../mission/mission.ts';
import type { Door, FlatLevel, Jump } from '../level.ts';
import { RefusalError } from '../refusal.ts';
import type { Way } from '../ways.ts';
import { placedRoomOf, type PlacedRoom } from './placed-room.ts';

/** Plain floor that can be walked round, or in a side view stood on, as far as it can be from the room's middle and from other stairs. */
function padIn({ shape }: PlacedRoom, taken: readonly number[]): number | undefined {
  const { grid, floor, genre } = shape;
  const away = (tile: number, { x, y }: { x: number; y: number }): number =>
    Math.max(Math.abs(pointOf(grid, tile).x - x), Math.abs(pointOf(grid, tile).y - y));
  const ring = (tile: number): number[] =>
    [-grid.width, 0, grid.width].flatMap((row) => [-1, 0, 1].map((column) => tile + row + column));
  const middle = { x: (grid.width - 1) / 2, y: (grid.height - 1) / 2 };
  const standing = standingTiles(shape);
  const fits = (tile: number): boolean =>
    genre.jump > 0
      ? standing[tile] === 1 && grid.cells[tile + grid.width] === WALL
      : ring(tile).every((other) => floor[other] === 1);
  return [...grid.cells.keys()]
    .filter((tile) => grid.cells[tile] === FLOOR && neighboursOf(grid, tile).length === 4)
    .filter((tile) => fits(tile) && !ring(tile).some((other) => taken.includes(other)))
    .sort((a, b) => away(b, middle) - away(a, middle))
    .at(0);
}

/** A pair of stairs or teleporters for each way, in the main rooms of its two tasks. */
export function jumpDoors({ rooms, tiles, mission }: FlatLevel, ways: readonly Way[], jump: Jump): Door[] {
  const taken = mission.nodes.map((): number[] => []);
  const padOf = (task: number): { id: string; cell: Cell } => {
    const { id } = mission.nodes[task];
    const placed = placedRoomOf(rooms.find(({ node }) => node === id) ?? rooms[0], tiles);
    const tile = padIn(placed, taken[task]);
    if (tile === undefined)
      throw new RefusalError(
        `The room of ${taskNames(mission)[task]}, "${placed.room.volume}", has no place for ${jump === 'stairs' ? 'stairs' : 'a teleporter'}. It needs ${tiles.genre.jump > 0 ? 'a free tile on solid ground' : 'three tiles by three of free floor'}.`,
        [id],
        placed.room.volume,
      );
    taken[task].push(tile);
    return { id: placed.room.id, cell: placed.cellOf(tile) };
  };
  return ways.map((way) => {
    const [from, to] = way.map(padOf);
    return { rooms: [from.id, to.id], cells: [from.cell, to.cell], jump };
  });
}
