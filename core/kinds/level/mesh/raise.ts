import { InputError } from '../../../base/errors.ts';
import { WALL } from '../../../base/grid/grid.ts';
import { groupBy } from '../../../base/group-by.ts';
import type { MapObject, TileMap, TileType } from '../../../model/tile-map.ts';
import { HUMAN_MEASUREMENTS, positionOf, type Measurements } from '../../kit/building/measurements.ts';
import { SLOT, VoxelPlan } from '../../kit/plan.ts';
import { plus } from '../../kit/space.ts';
import { DEFAULT_FLOOR } from '../../kit/volume.ts';
import { MASS, type Massing } from './massing.ts';
import { partsOf, type BuildingPart } from './parts.ts';
import type { PieceSet } from './pieces/piece-set.ts';
import { raisedMisfits } from './raised-fit.ts';
import {
  entityData,
  entityModel,
  partPlacement,
  ROLE_PIECES,
  sceneRoom,
  type Placement,
  type Scenery,
  type SceneryOptions,
  type SceneThing,
} from './scenery.ts';

export const MAX_RAISED_TILES = 512 * 512;
/** A map has no rooms, so its pieces are grouped in squares of this many tiles a side. */
const AREA_SIDE = 16;
/** With no stairs to make room for, a tile need only be wide enough for a doorway. */
export const RAISED_MEASUREMENTS: Measurements = { ...HUMAN_MEASUREMENTS, cellWidth: 3 };

type TileAt = (x: number, z: number) => TileType | undefined;

/** Ground that cannot be walked and is no wall, such as water or lava, lies open. */
function isPool(tile: TileType): boolean {
  return (
    !tile.passable &&
    !tile.icon &&
    tile.symbol !== String.fromCharCode(WALL) &&
    /water|lava|pit|chasm|acid|sea|river/i.test(tile.name)
  );
}

function massingOfMap(width: number, depth: number, tileAt: TileAt, entered: ReadonlySet<number>): Massing {
  // A ring of cells round the map holds the wall that closes it.
  const box = { at: [-1, 0, -1] as const, width: width + 2, height: 1, depth: depth + 2 };
  const plan = new VoxelPlan(box);
  const masses = new Uint8Array(box.width * box.depth);
  const areasAcross = Math.ceil(width / AREA_SIDE);
  const areaAt = (place: number, size: number): number =>
    Math.floor(Math.min(size - 1, Math.max(0, place - 1)) / AREA_SIDE);
  const owners = Int32Array.from(
    masses,
    (_, at) => areaAt(Math.floor(at / box.width), depth) * areasAcross + areaAt(at % box.width, width),
  );
  for (let z = 0; z < depth; z++)
    for (let x = 0; x < width; x++) {
      const tile = tileAt(x, z);
      const isFloor = tile?.passable || entered.has(z * width + x);
      if (!isFloor && !(tile && isPool(tile))) continue;
      const index = plan.voxelIndex([x + 1, 0, z + 1]);
      for (const row of [index - box.width, index, index + box.width])
        for (const near of [row - 1, row, row + 1]) masses[near] ||= MASS.masonry;
      masses[index] = isFloor ? MASS.room : MASS.pool;
      if (isFloor) plan.setCentre([x + 1, 0, z + 1], SLOT.floor);
    }
  return { box, plan, masses, owners, isOneSpace: true };
}

/** The slot whose piece shuts a door. */
function gateOf({ entityType }: MapObject): string | undefined {
  if (entityType?.role !== 'door') return undefined;
  return ['breakable', 'portcullis'].find((gate) => entityType.id === `level-${gate}`) ?? 'lock';
}

/** A wide door becomes a row of doorways. */
function doorPerTile(thing: MapObject): MapObject[] {
  const { x, y, width = 1, height = 1 } = thing;
  if (!gateOf(thing)) return [thing];
  const across = Math.ceil(width);
  return Array.from({ length: across * Math.ceil(height) }, (_, at) => ({
    ...thing,
    x: x + (at % across),
    y: y + Math.floor(at / across),
  }));
}

/** A flat map in 3D: a cell for each tile, and walls one storey high. `source` names it in errors. */
export function raisedScenery(
  map: TileMap,
  pieces: PieceSet,
  source: string,
  { fromAbove = false, origin = [0, 0, 0] }: SceneryOptions = {},
): Scenery {
  const depth = map.rows.length;
  const width = map.rows[0].length;
  if (width * depth > MAX_RAISED_TILES)
    throw new InputError(
      `${source}: a map of ${width} × ${depth} tiles is too large to raise into 3D. The most is ${MAX_RAISED_TILES.toLocaleString('en')} tiles, such as 512 × 512.`,
    );
  const tiles = new Map(map.tiles.map((tile) => [tile.symbol, tile]));
  const tileAt: TileAt = (x, z) => tiles.get(map.rows[z]?.[x]);
  const things = map.objects
    .filter((one) => one.entityType || tileAt(one.x, one.y)?.name === one.type)
    .flatMap(doorPerTile);
  const massing = massingOfMap(width, depth, tileAt, new Set(things.map(({ x, y }) => y * width + x)));
  const { plan, masses, owners } = massing;
  const box = { ...massing.box, at: plus(massing.box.at, origin) };
  const isClosed = pieces.base.closed && !fromAbove;
  const parts = partsOf(massing, 0, isClosed);

  const isWall = (x: number, z: number): boolean =>
    masses[plan.voxelIndex([x + 1, 0, z + 1])] === MASS.masonry;
  const objects: SceneThing[] = [];
  const doors: SceneThing[] = [];
  for (const thing of things) {
    const x = Math.floor(thing.x);
    const z = Math.floor(thing.y);
    const cell = plus([x, 0, z], origin);
    const gate = gateOf(thing);
    const plain = gate ?? ROLE_PIECES[thing.entityType?.role ?? 'scenery'];
    const across = Number(isWall(x - 1, z)) + Number(isWall(x + 1, z));
    const down = Number(isWall(x, z - 1)) + Number(isWall(x, z + 1));
    const direction = gate && down > across ? 1 : 0;
    const room = owners[plan.voxelIndex([x + 1, 0, z + 1])] ?? 0;
    if (gate) parts.push({ slot: 'door', u: 2 * x + 3, y: 0, v: 2 * z + 3, direction, room });
    (gate ? doors : objects).push({
      name: thing.type,
      model: entityModel(thing, plain, cell, pieces, tileAt(x, z)?.colour),
      cell,
      position: positionOf(cell, pieces.measurements),
      direction,
      data: { ...thing.properties, type: thing.type.toLowerCase(), ...entityData(thing) },
    });
  }

  const colourOf = ({ u, v }: BuildingPart): string => {
    const tile = tileAt((u >> 1) - 1, (v >> 1) - 1);
    return tile && !tile.icon && tile !== map.tiles[0] ? tile.colour : DEFAULT_FLOOR;
  };
  const rooms = [...groupBy(parts, ({ room }) => room)].map(([area, own]) => {
    const x = (area % Math.ceil(width / AREA_SIDE)) * AREA_SIDE;
    const y = Math.floor(area / Math.ceil(width / AREA_SIDE)) * AREA_SIDE;
    const placements = (): Placement[] => own.map((part) => partPlacement(part, box, pieces, colourOf(part)));
    return sceneRoom({ name: `Area ${x} ${y}`, properties: { x, y } }, placements, own, box, pieces);
  });
  const misfits = raisedMisfits(plan, parts, pieces);
  return { box, measurements: pieces.measurements, isClosed, rooms, objects, doors, misfits };
}
