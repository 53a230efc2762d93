import { FLOOR, pointOf, WALL } from '../../../../base/grid/grid.ts';
import { someInRect } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import type { Doorway } from '../plans/doorways.ts';
import { grown, ROCK, type Site } from '../plans/site.ts';
import type { Style } from '../plans/style.ts';
import type { Route } from '../puzzle/route.ts';

/** In tiles: a dead end that is smaller always has a narrow doorway. */
const LARGEST_CELL = 40;

/** Takes out the walls that only part a tunnel or a gallery into rooms, wherever that leads round no door. */
function openSeams(site: Site, route: Route, isBarred: Uint8Array): void {
  const { roomAt, wall, seams, cells } = site;
  const sectorOf = (id: number): number =>
    route.vaults.includes(site.rooms[id]) ? id + route.gates.length + 1 : route.zoneOf[id];
  for (let index = 0; index < seams.length; index++) {
    if (!seams[index] || roomAt[index] !== ROCK) continue;
    const tile = { ...pointOf(site, index), width: 1, height: 1 };
    let sector = -1;
    const isBeside = someInRect(
      site,
      grown(tile, wall),
      (near) => roomAt[near] !== ROCK && (sector = sectorOf(roomAt[near])) >= 0,
    );
    const isShut = someInRect(
      site,
      grown(tile, wall + 1),
      (near) => roomAt[near] !== ROCK && sectorOf(roomAt[near]) !== sector,
    );
    if (isBeside && !isShut && !someInRect(site, grown(tile, 1), (near) => isBarred[near] === 1))
      cells[index] = FLOOR;
  }
}

/** Turns the rooms that a route leaves out back into rock, and digs its doorways. */
export function digRoute(site: Site, route: Route, style: Style, random: Random): void {
  for (const room of site.rooms)
    if (route.zoneOf[room.id] < 0) for (const tile of room.tiles) site.cells[tile] = WALL;
  const wide = new Map<Doorway, boolean>();
  const isBarred = new Uint8Array(site.cells.length);
  for (const doorway of new Set([...route.ways.flat(), ...route.fittings.keys()])) {
    const { from, to, twin, isJoint, tiles, wings, neck } = doorway;
    const code = route.fittings.get(doorway);
    const isCell = [from, to].some(
      (room) => route.ways[room.id].length === 1 && room.tiles.length < LARGEST_CELL,
    );
    const isWide =
      isJoint ||
      style.narrowest > 1 ||
      ((twin && wide.get(twin)) ?? (!isCell && random.chance(style.openness)));
    wide.set(doorway, isWide);
    for (const tile of isWide && code === undefined ? [...tiles, ...wings] : tiles) {
      site.cells[tile] = FLOOR;
      isBarred[tile] = Number(code !== undefined || !isJoint);
    }
    if (code !== undefined && neck !== undefined) site.cells[neck] = code;
  }
  openSeams(site, route, isBarred);
}
