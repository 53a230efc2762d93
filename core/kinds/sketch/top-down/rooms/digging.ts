import { FLOOR, pointOf, WALL } from '../../../../base/grid/grid.ts';
import { grown, someInRect, tilesInRect } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import type { Doorway } from '../plans/doorways.ts';
import { ROCK, SEAM, type Room, type Site } from '../plans/site.ts';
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
    const near = (reach: number): number[] =>
      tilesInRect(site, grown(tile, reach)).filter((one) => roomAt[one] !== ROCK);
    const rooms = [...new Set(near(wall + 1).map((one) => roomAt[one]))];
    const isWithinSector =
      new Set(rooms.map(sectorOf)).size === 1 && near(wall).some((one) => cells[one] !== WALL);
    // A straight seam with a room on one side alone would be a stub.
    const isStub =
      seams[index] === SEAM.straight &&
      new Set(near(wall + 1).flatMap((one) => (cells[one] === WALL ? [] : roomAt[one]))).size < 2;
    if (isWithinSector && !isStub && !someInRect(site, grown(tile, 1), (one) => isBarred[one] === 1))
      cells[index] = FLOOR;
  }
}

/** Fills in the end of a straight gallery that runs on past its last doorway. */
function trimGallery(site: Site, { box, tiles }: Room, doorways: readonly Doorway[]): void {
  const along = box.width > box.height ? 'x' : 'y';
  const places = doorways.flatMap(({ at, span, stride }) => {
    const reach = (stride === 1) === (along === 'x') ? 0 : span >> 1;
    return [at[along] - reach, at[along] + reach];
  });
  for (const tile of tiles) {
    const place = pointOf(site, tile)[along];
    const overrun = Math.max(Math.min(...places) - place, place - Math.max(...places));
    const end =
      place < Math.min(...places)
        ? Math.min(...places) - box[along]
        : box[along] + Math.max(box.width, box.height) - 1 - Math.max(...places);
    if (overrun > 0 && end > 1) site.cells[tile] = WALL;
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
      ((twin && wide.get(twin)) ??
        (!isCell &&
          style.isCentred &&
          (!from.isScreen || doorway.span >= 7) &&
          random.chance(style.openness)));
    wide.set(doorway, isWide);
    for (const tile of isWide && code === undefined ? [...tiles, ...wings] : tiles) {
      site.cells[tile] = FLOOR;
      isBarred[tile] = Number(code !== undefined || !isJoint);
    }
    if (code !== undefined && neck !== undefined) site.cells[neck] = code;
  }
  for (const room of site.rooms.filter(({ isStraight, id }) => isStraight && route.zoneOf[id] >= 0))
    trimGallery(
      site,
      room,
      [...wide.keys()].filter(({ from, to }) => from === room || to === room),
    );
  openSeams(site, route, isBarred);
}

/** Gives each door of these kinds a leaf on both sides, where the rooms before and behind it are broad enough. */
export function widenDoors(site: Site, { gates, fittings }: Route, codes: readonly number[]): void {
  const { cells, roomAt, locked, width } = site;
  for (const { doorway } of gates.slice(1)) {
    const { from, to, tiles, stride, neck = tiles[0] } = doorway;
    const code = fittings.get(doorway);
    const sides = [-1, 1].map((hand) => hand * (width + 1 - stride));
    const isIn = (tile: number, room: Room): boolean => roomAt[tile] === room.id && cells[tile] === FLOOR;
    const fits = (side: number): boolean =>
      isIn(tiles[0] - stride + side, from) &&
      isIn(tiles[tiles.length - 1] + stride + side, to) &&
      tiles.every(
        (tile) =>
          !locked[tile + side] && cells[tile + side] === WALL && (cells[tile + 2 * side] ?? WALL) === WALL,
      );
    if (code === undefined || !codes.includes(code) || !sides.every(fits)) continue;
    for (const side of sides) for (const tile of tiles) cells[tile + side] = tile === neck ? code : FLOOR;
  }
}
