import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { codeOf, filledGrid, toRows, WALL, type Grid } from '../../base/grid/grid.ts';
import { groupBy } from '../../base/group-by.ts';
import type { MapObject, TileMap, TileType } from '../../model/tile-map.ts';
import { measurementsOf } from '../kit/building/measurements.ts';
import { isStair, SLOT, SLOT_SYMBOLS, type VoxelPlan } from '../kit/plan.ts';
import { DIRECTIONS, minus, SIDES, STEP_X, STEP_Z, type Cell } from '../kit/space.ts';
import {
  doorProperties,
  GATE_LOOKS,
  OBJECT_LOOKS,
  objectProperties,
  roomName,
  roomProperties,
} from './describe.ts';
import { entityOf } from './entities.ts';
import type { Level } from './level.ts';
import { cellsOf, siteOf } from './site.ts';

const OUTSIDE = '_';
const TILES: readonly TileType[] = [
  { symbol: '.', name: 'Floor', colour: palette.floor, passable: true },
  { symbol: '#', name: 'Wall', colour: palette.wall, passable: false },
  { symbol: OUTSIDE, name: 'Outside', colour: '#1b1d24', passable: false },
  ...SIDES.map((side, i) => ({
    symbol: '^>v<'[i],
    name: `Stair up ${side}`,
    colour: '#8a7f68',
    icon: 'stairs',
    passable: true,
  })),
  ...[...Object.values(GATE_LOOKS), ...Object.values(OBJECT_LOOKS)].map((look) => ({
    ...look,
    passable: true,
  })),
];

/** A tile for each slot, so that a wall between two voxels has a tile of its own. */
function storeyGrid(plan: VoxelPlan, y: number): Grid {
  const grid = filledGrid({ width: plan.columns, height: plan.rows }, codeOf(OUTSIDE));
  for (let v = 0, at = 0; v < plan.rows; v++)
    for (let u = 0; u < plan.columns; u++, at++) {
      const slot = plan.get(u, y, v);
      // The centres that the slot touches: one, two or four.
      const centres = [(u - 1) | 1, u | 1].flatMap((x) => [(v - 1) | 1, v | 1].map((z) => plan.get(x, y, z)));
      const isWallEnd =
        !((u | v) & 1) &&
        DIRECTIONS.some((side) => plan.get(u + STEP_X[side], y, v + STEP_Z[side]) !== SLOT.empty);
      if (slot === SLOT.wall || slot === SLOT.pillar || isWallEnd) grid.cells[at] = WALL;
      else if (slot === SLOT.door) grid.cells[at] = codeOf(GATE_LOOKS.open.symbol);
      else if (isStair(slot)) grid.cells[at] = codeOf(SLOT_SYMBOLS[slot]);
      else if (centres.every(Boolean)) grid.cells[at] = codeOf('.');
    }
  return grid;
}

/** One map for each storey that can be walked on. A voxel's centre is the tile at twice its place, plus one. */
export function levelTileMaps(level: Level): TileMap[] {
  const site = siteOf(level);
  const { plan, box } = site;
  const storeys = Array.from({ length: plan.height }, (_, y) => ({
    y,
    grid: storeyGrid(plan, y),
    objects: [] as MapObject[],
  }));
  const tileOf = (cell: Cell): { x: number; y: number } => ({
    x: 2 * (cell[0] - box.at[0]) + 1,
    y: 2 * (cell[2] - box.at[2]) + 1,
  });
  const put = (cell: Cell, symbol: string | null, object: MapObject): void => {
    if (!plan.contains(minus(cell, box.at))) return;
    const { grid, objects } = storeys[cell[1] - box.at[1]];
    if (symbol) grid.cells[object.y * grid.width + object.x] = codeOf(symbol);
    objects.push(object);
  };

  site.rooms.forEach((placed, room) => {
    for (const cells of groupBy(cellsOf(placed), (cell) => cell[1]).values()) {
      const xs = cells.map((cell) => tileOf(cell).x);
      const ys = cells.map((cell) => tileOf(cell).y);
      const x = Math.min(...xs);
      const y = Math.min(...ys);
      const size = { width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 };
      put(cells[0], null, {
        type: 'Room',
        name: roomName(level, room),
        x,
        y,
        ...size,
        properties: roomProperties(level, room),
      });
    }
  });
  site.doors.forEach(({ cells: [cell], direction, gate }, door) => {
    const { symbol, name } = GATE_LOOKS[gate];
    const { x, y } = tileOf(cell);
    put(cell, symbol, {
      type: name,
      x: x + STEP_X[direction],
      y: y + STEP_Z[direction],
      properties: doorProperties(level, door),
    });
  });
  site.walkways.cells.forEach((cell, number) => {
    const side = SIDES[site.walkways.rise[number]];
    if (side)
      put(cell, null, {
        type: `Stair up ${side}`,
        ...tileOf(cell),
        properties: { toStorey: cell[1] - box.at[1] + 2 },
      });
  });
  for (const object of level.objects) {
    put(object.cell, OBJECT_LOOKS[object.type].symbol, {
      ...entityOf(level, object),
      ...tileOf(object.cell),
      properties: objectProperties(level, object),
    });
  }
  return storeys
    .filter(({ y, objects }) => y === 0 || objects.length > 0)
    .map(({ y, grid, objects }, _, all) => ({
      name: all.length > 1 ? `Storey ${y + 1}` : '',
      rows: toRows(grid),
      tiles: TILES,
      objects,
      properties: { storey: y + 1, elevation: y * measurementsOf(level).cellHeight },
    }));
}
