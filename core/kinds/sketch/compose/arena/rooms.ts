import { moved, type FloorPlan } from '../../../../base/building/floor-plan.ts';
import { opened } from '../../../../base/grid/distances.ts';
import { findCells, FLOOR, pointOf, type Point } from '../../../../base/grid/grid.ts';
import { regionAt } from '../../../../base/grid/shapes.ts';
import { sideways, type Doorway, type Room, type Site } from './site.ts';

/** A room that loses more than this share to its neighbours is no longer the room that was meant. */
const MOST_TRIMMED = 0.22;
const LEAST_TILES = 9;

/** How a new room hangs on a doorway. */
export interface Joint {
  /** The lines, beside the doorway's middle, that are dug through. */
  readonly lines: readonly number[];
  /** The tiles of rock between the doorway and the room's plot. Below the wall's thickness, the room wraps round its neighbour. */
  readonly gap: number;
  /** How far the room's axis lies beside the doorway. */
  readonly shift: number;
  /** Whether the room may be trimmed to run along its neighbours' walls. */
  readonly yields: boolean;
  /** 1, or -1 for its mirror image. */
  readonly hand: number;
}

/** The cell indices of a plan's floor, with -1 for what falls off the map. */
function tilesOf(site: Site, plan: FloorPlan, centre: Point, facing: Point, hand = 1): number[] {
  return findCells(plan.cells, (code) => code === FLOOR).map((index) => {
    const { x, y } = plan.placeOf(index);
    const at = moved(moved(centre, facing, x), sideways(facing), hand * y);
    return site.tileAt({ x: Math.round(at.x), y: Math.round(at.y) });
  });
}

export function addFirstRoom(site: Site, plan: FloorPlan, centre: Point, facing: Point): Room | null {
  const tiles = tilesOf(site, plan, centre, facing);
  if (tiles.includes(-1)) return null;
  site.dig(tiles);
  const room = {
    tiles: findCells(site.floor, (is) => is === 1),
    centre: { x: Math.ceil(centre.x), y: Math.ceil(centre.y) },
    facing,
    doors: 0,
  };
  site.rooms.push(room);
  return room;
}

/** What is left of a room that keeps a whole wall from all other floor, without thin ends. */
function trimmed(site: Site, tiles: readonly number[]): number[] {
  const free = tiles.filter((tile) => site.gaps[tile] > site.wall + 0.9);
  if (free.length < (1 - MOST_TRIMMED) * tiles.length) return [];
  const mask = opened(site, site.maskOf(free), 2.5, 0.5);
  const start = free.slice(free.length >> 1).find((tile) => mask[tile]);
  return start === undefined ? [] : regionAt(site, start, (tile) => mask[tile] === 1);
}

/** Builds a room beyond a doorway, with its way in, if both fit. */
export function addRoom(site: Site, door: Doorway, plan: FloorPlan, joint: Joint): Room | null {
  const { out } = door;
  const { lines, gap, shift, hand } = joint;
  const centre = moved(moved(door, out, gap + 1 + plan.length), sideways(out), hand * shift);
  const whole = tilesOf(site, plan, centre, out, hand);
  if (whole.includes(-1)) return null;
  const fits = whole.every((tile) => site.isFree(tile));
  const tiles = fits ? whole : joint.yields ? trimmed(site, whole) : [];
  if (tiles.length < Math.max(LEAST_TILES, (1 - MOST_TRIMMED) * whole.length)) return null;

  const mask = site.maskOf(tiles);
  const way = site.straightWay(door, lines, Math.max(gap, site.wall) + 4, (tile) => mask[tile] === 1);
  const isClear = (tile: number): boolean => {
    const { x, y } = pointOf(site, tile);
    const depth = (x - door.x) * out.x + (y - door.y) * out.y;
    return depth <= 1 || site.clearances[tile] >= Math.min(site.wall + 1, depth - 1.2);
  };
  if (!way?.every(isClear) || !site.suitsSymmetry(tiles)) return null;
  site.dig([...tiles, ...way]);
  const room = { tiles, centre, facing: out, doors: 1 };
  door.room.doors++;
  site.rooms.push(room);
  return room;
}
