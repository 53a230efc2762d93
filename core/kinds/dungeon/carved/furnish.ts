import { findCells, FLOOR, type Rect } from '../../../base/grid/grid.ts';
import { grown, tilesInRect } from '../../../base/grid/shapes.ts';
import { MONSTER, withinFrame } from '../segment/frame.ts';
import { wallsAround, waysFrom, type Carving } from './carving.ts';

/** A walled room with the prizes that it is to hold. */
export interface Vault {
  readonly rect: Rect;
  readonly prizes: readonly number[];
}

/** A map with its objects, and for each object that is free to move, the tiles that would suit it. */
export interface Furnished {
  readonly cells: Uint8Array;
  readonly movable: readonly { readonly code: number; readonly sites: readonly number[] }[];
}

/** The tiles that suit, or all of them if too few do. */
function preferring(tiles: number[], needed: number, suits: (index: number) => boolean): number[] {
  const suited = tiles.filter(suits);
  return suited.length >= needed ? suited : tiles;
}

/** Puts a monster in each vault's doors, prizes along the walls, and the other monsters in the open. */
export function furnish(
  carving: Carving,
  vaults: readonly Vault[],
  loose: readonly number[],
  monsters: number,
): Furnished | null {
  const { frame, random } = carving;
  const cells = withinFrame(frame, carving.cells);
  const floorIn = (rect: Rect): number[] =>
    tilesInRect(carving, rect).filter((index) => cells[index] === FLOOR);
  const rooms = vaults.map(({ rect }) => floorIn(rect));
  const doors = new Set(
    vaults.flatMap(({ rect }, k) => floorIn(grown(rect, 1)).filter((index) => !rooms[k].includes(index))),
  );
  if (doors.size > monsters) return null;
  for (const door of doors) cells[door] = MONSTER;

  const inner = findCells(cells, (code, index) => code === FLOOR && !frame.border[index]);
  const outOfTheWay = (index: number): boolean =>
    waysFrom(carving, index) === 1 ||
    (wallsAround(carving, index) >= 3 && wallsAround(carving, index) <= 5 && !isPassage(carving, index));
  const offDoors = (index: number): boolean =>
    [1, -1, carving.width, -carving.width].every((step) => !doors.has(index + step));
  const groups = [
    ...vaults.map(({ prizes }, k) => ({
      codes: prizes,
      sites: preferring(rooms[k], prizes.length, (index) => outOfTheWay(index) && offDoors(index)),
    })),
    { codes: loose, sites: preferring(inner, loose.length, outOfTheWay) },
    {
      codes: new Array<number>(monsters - doors.size).fill(MONSTER),
      sites: preferring(inner, 2 * monsters, (index) => waysFrom(carving, index) >= 3),
    },
  ];
  const movable = groups.flatMap(({ codes, sites }) => codes.map((code) => ({ code, sites })));
  for (const { code, sites } of movable) {
    const free = sites.filter((index) => cells[index] === FLOOR);
    if (free.length === 0) return null;
    cells[random.pick(free)] = code;
  }
  return { cells, movable };
}

function isPassage({ cells, width }: Carving, index: number): boolean {
  return [1, width].some((step) => cells[index - step] !== FLOOR && cells[index + step] !== FLOOR);
}
