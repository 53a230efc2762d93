import { pointOf } from '../../../base/grid/grid.ts';
import { groupTiles, type TileGroup, type WallMark } from '../../../base/tiling/group-tiles.ts';
import type { TilePixels } from '../../../base/tiling/looks.ts';
import { groundByWords } from '../../import/guess.ts';
import { BRIDGE } from '../../import/legend.ts';
import type { Plane } from '../file/planes.ts';
import { ID_BITS } from '../file/tile-data.ts';
import { isSideViewGround } from './collision-data.ts';
import { boxOf } from './geometry.ts';
import type { TiledLevel } from './level.ts';

/** A legend's value for a tile in a layer. */
export type TileValues = (plane: Plane, id: number) => string;

export const VALUES: Readonly<Record<TileGroup, string>> = { wall: '#', floor: '.', bridge: BRIDGE };
const LEAST_WALL_SHARE = 0.04;
/** A larger map is not searched for an island. */
const MOST_GUESSED_TILES = 512 * 512;
/** The share of the map's rim that one tile must have, to be the sea round it. */
const RIM_SHARE = 0.7;
const DARK = 32;
const BLUER_BY = 50;

/** Groups the tiles by those that were pointed at. */
export function valuesFromMarks(
  { area, planes, knowledge }: TiledLevel,
  marks: readonly WallMark[],
  present?: (plane: Plane, id: number) => TileGroup,
): TileValues {
  const layers = planes.map(({ gids }) => gids.map((gid) => gid & ID_BITS));
  const groups = groupTiles(
    { ...area, ...knowledge, layers },
    marks,
    present && ((layer, id) => present(planes[layer], id)),
  );
  return (plane, id) => VALUES[groups[planes.indexOf(plane)].get(id) ?? 'floor'];
}

function isSeaOrVoid(pixels: TilePixels): boolean {
  const [red, green, blue] = [16, 8, 0].map(
    (shift) =>
      pixels.reduce((sum, pixel) => sum + (pixel < 0 ? 0 : (pixel >> shift) & 255), 0) / pixels.length,
  );
  const isSky = red + green + blue > 500;
  return (
    pixels.every((pixel) => pixel >= 0) &&
    !isSky &&
    (Math.max(red, green, blue) < DARK || blue > Math.max(red + BLUER_BY, green))
  );
}

/** For a map with sea or darkness all round it: a mark on that, and one where each object stands on something over it. */
function islandMarks(level: TiledLevel): WallMark[] | undefined {
  const { map, area, planes, knowledge, objects } = level;
  const [lowest, ...upper] = planes;
  if (lowest.filled < lowest.gids.length || lowest.gids.length > MOST_GUESSED_TILES) return undefined;
  const rim = [...lowest.gids.keys()].filter((cell) => {
    const { x, y } = pointOf(area, cell);
    return x === 0 || y === 0 || x === area.width - 1 || y === area.height - 1;
  });
  const bare = rim.filter((cell) => upper.every(({ gids }) => gids[cell] === 0));
  const seaId = bare.map((cell) => lowest.gids[cell] & ID_BITS).sort((a, b) => a - b)[bare.length >> 1];
  const sea = bare.filter((cell) => (lowest.gids[cell] & ID_BITS) === seaId);
  const isBackdrop = (lowest.tally.get(seaId) ?? 0) > 0.95 * lowest.filled;
  const pixels = sea.length >= RIM_SHARE * rim.length && !isBackdrop ? knowledge.pixelsOf(seaId) : undefined;
  if (!pixels || !isSeaOrVoid(pixels)) return undefined;
  const piers = objects.flatMap(({ layer, object, info }) => {
    const box = boxOf(map, layer, object, info);
    const x = box.x - area.x + box.width / 2;
    const y = box.y - area.y + box.height / 2;
    const cell = Math.floor(y) * area.width + Math.floor(x);
    const isOnPier =
      !object.gid && (lowest.gids[cell] & ID_BITS) === seaId && upper.some(({ gids }) => gids[cell] > 0);
    return isOnPier ? [{ x, y, isWall: false }] : [];
  });
  return [{ ...pointOf(area, sea[0]), isWall: true }, ...piers];
}

/** With nothing to go by: the sea round an island, the layers' names, what stands on a backdrop, or all but the commonest tile. */
export function guessFromArt(level: TiledLevel): TileValues {
  const planes = level.planes.filter(({ filled }) => filled > 0);
  const lowest = planes.at(0);
  if (!lowest) return () => '.';
  const marks = islandMarks({ ...level, planes });
  if (marks) return valuesFromMarks({ ...level, planes }, marks);
  const grounds = planes.filter(isSideViewGround);
  if (grounds.length > 0) return (plane) => (grounds.includes(plane) ? '#' : '.');
  const cells = lowest.gids.length;
  const above = planes.slice(1).reduce((sum, { filled }) => sum + filled, 0);
  const hasBackdrop = lowest.filled === cells && above >= LEAST_WALL_SHARE * cells;
  const [commonest, count] = [...lowest.tally].reduce((best, next) => (next[1] > best[1] ? next : best));
  const floor = count > cells - lowest.filled ? commonest : 0;
  return (plane, id) =>
    groundByWords(plane.layer.path) ??
    ((hasBackdrop ? plane.layer === lowest.layer : id === floor) ? '.' : '#');
}
