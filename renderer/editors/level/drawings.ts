import { indexOf } from '../../../core/base/grid/grid.ts';
import { minus, plus, type Cell } from '../../../core/kinds/kit/space.ts';
import { DEFAULT_FLOOR } from '../../../core/kinds/kit/volume.ts';
import { GATE_LOOKS, roomName } from '../../../core/kinds/level/describe.ts';
import { objectTypeOf } from '../../../core/kinds/level/entities.ts';
import { floorplanOf } from '../../../core/kinds/level/floorplan-of.ts';
import type { Floorplan } from '../../../core/kinds/level/floorplan.ts';
import { isHandMade } from '../../../core/kinds/level/hand-work.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import { cellsOf, siteOf } from '../../../core/kinds/level/site.ts';
import {
  drawFloors,
  drawGhost,
  drawGlyph,
  drawPools,
  drawSheet,
  drawWalls,
} from '../../canvas/plan/draw-plan.ts';
import { drawIcon } from '../../canvas/tiles/draw-tiles.ts';
import { MARK, type Drawing, type Pen } from '../../canvas/tiles/pen.ts';
import { drawPin } from './pin.ts';

/** Below this many pixels a voxel, names would hide the rooms. */
const LEAST_NAMED_TILE = 9;
/** The other storeys that show faintly, in the order in which they are drawn. */
export const GHOSTS = [2, -2, 1, -1];

/** The tiles of those cells that lie on a storey, which counts from the level's lowest. */
function tilesOn(pen: Pen, { box }: Floorplan, cells: readonly Cell[], storey: number): number[] {
  return cells
    .map((cell) => minus(cell, box.at))
    .filter((cell) => cell[1] === storey)
    .map(([x, , y]) => indexOf(pen.size, { x, y }));
}

/** Writes each task's name on the free row of its floor that is nearest to the middle, if one is long enough. */
function drawNames(pen: Pen, level: Level, storey: number): void {
  const site = siteOf(level);
  const { context, tile, size } = pen;
  const taken = new Set(
    tilesOn(
      pen,
      site,
      level.objects.map(({ cell }) => cell),
      storey,
    ),
  );
  Object.assign(context, {
    font: `600 ${tile < 20 ? 10 : 12}px "Inter Variable", sans-serif`,
    textAlign: 'center',
    textBaseline: 'middle',
    fillStyle: MARK.ink,
  });
  site.rooms.forEach((placed, room) => {
    const floors = cellsOf(placed).filter((cell) => site.walkways.rise[site.walkways.numberOf(cell)] < 0);
    const tiles = site.tasks[room] < 0 ? [] : tilesOn(pen, site, floors, storey);
    if (tiles.length === 0) return;
    const name = roomName(level, room);
    const free = new Set(tiles.filter((index) => !taken.has(index)));
    const span = Math.ceil((context.measureText(name).width + 2) / tile);
    const middleOf = (index: number, width = 1): number[] => [
      (index % size.width) + width / 2,
      Math.floor(index / size.width) + 0.5,
    ];
    const centre = [0, 1].map(
      (axis) => tiles.reduce((sum, index) => sum + middleOf(index)[axis], 0) / tiles.length,
    );
    const away = ([x, y]: number[]): number => Math.hypot(x - centre[0], y - centre[1]);
    const starts = [...free].filter((index) =>
      Array.from({ length: span }, (_, i) => free.has(index + i)).every(Boolean),
    );
    const [spot] = starts.map((index) => middleOf(index, span)).sort((a, b) => away(a) - away(b));
    if (spot) context.fillText(name, spot[0] * tile, spot[1] * tile);
  });
}

/** One storey, with the others faint behind it. */
export function storeyDrawing(level: Level, storey: number): Drawing {
  const site = siteOf(level);
  const { plan, box } = site;
  const colourAt = (cell: Cell): string =>
    site.rooms[site.roomAt(plus(cell, box.at))]?.pose.shape.volume.colour ?? DEFAULT_FLOOR;
  return (pen) => {
    const { context, tile } = pen;
    drawSheet(pen);
    for (const rise of GHOSTS)
      drawGhost(pen, plan, storey + rise, (rise < 0 ? 0.26 : 0.18) / Math.abs(rise), colourAt);
    drawPools(pen, plan, storey, (cell) => site.roomAt(plus(cell, box.at)));
    drawFloors(pen, plan, storey, colourAt);
    drawWalls(pen, plan, storey);
    for (const { gate, cells, direction } of site.doors) {
      const [x, y, z] = minus(cells[0], box.at);
      if (gate !== 'open' && y === storey)
        drawGlyph(
          pen,
          gate,
          GATE_LOOKS[gate].colour,
          x,
          z,
          direction,
          Math.max(1.2, (gate === 'lock' ? 30 : 20) / tile),
        );
    }
    if (tile >= LEAST_NAMED_TILE) drawNames(pen, level, storey);
    for (const object of level.objects) {
      const { type, cell } = object;
      const [x, y, z] = minus(cell, box.at);
      const { icon, colour } = objectTypeOf(level, object);
      if (y !== storey) continue;
      drawIcon(
        context,
        icon,
        colour,
        (x + 0.5) * tile,
        (z + 0.5) * tile,
        tile * (tile < 20 ? 1 : 0.8) * (type === 'boss' ? 1.4 : 1),
      );
      if (isHandMade(object)) drawPin(pen, x + 0.85, z + 0.15);
    }
    level.rooms.forEach(({ pinned }, room) => {
      const tiles = new Set(pinned ? tilesOn(pen, site, cellsOf(site.rooms[room]), storey) : []);
      if (tiles.size === 0) return;
      const first = Math.min(...tiles);
      pen.outline((index) => tiles.has(index), MARK.ink, { dashed: true, width: 1.5 });
      pen.label('Pinned', { x: (first % pen.size.width) + 24 / tile, y: Math.floor(first / pen.size.width) });
    });
  };
}

/** What the plan and the 3D view both mark. */
export interface LevelMarks {
  readonly room: readonly Cell[];
  readonly object: readonly Cell[];
  readonly faults: readonly Cell[];
  readonly routes: readonly { cells: readonly Cell[]; colour: string }[];
}

export function marksDrawing(
  level: Level,
  storey: number,
  { room, object, faults, routes }: LevelMarks,
): Drawing {
  const site = floorplanOf(level);
  return (pen) => {
    for (const [cells, colour] of [
      [faults, MARK.fault],
      [room, MARK.change],
    ] as const) {
      const tiles = new Set(tilesOn(pen, site, cells, storey));
      if (tiles.size === 0) continue;
      pen.tint((index) => (tiles.has(index) ? colour : null), 0.16);
      pen.outline((index) => tiles.has(index), colour, { width: 2.5 });
    }
    for (const { cells, colour } of routes) {
      const path = new Path2D();
      cells.forEach((cell, at) => {
        const [x, y, z] = minus(cell, site.box.at);
        const isOnStorey = at > 0 && (y === storey || cells[at - 1][1] - site.box.at[1] === storey);
        path[isOnStorey ? 'lineTo' : 'moveTo']((x + 0.5) * pen.tile, (z + 0.5) * pen.tile);
      });
      pen.stroke(path, colour, Math.min(4, Math.max(2, pen.tile / 6)));
    }
    pen.ring(tilesOn(pen, site, object, storey), MARK.change);
  };
}
