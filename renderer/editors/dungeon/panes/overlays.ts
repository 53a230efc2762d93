import {
  countCells,
  FLOOR,
  indexOf,
  neighboursOf,
  pointOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
} from '../../../../core/base/grid/grid.ts';
import { crop } from '../../../../core/base/grid/transform.ts';
import { tierMap } from '../../../../core/kinds/dungeon/annotation/annotate.ts';
import {
  overviewSize,
  roomRect,
  segmentAt,
  segmentRect,
  tileRect,
  type Dungeon,
} from '../../../../core/kinds/dungeon/dungeon.ts';
import type { SegmentFault } from '../../../../core/kinds/dungeon/segment/faults.ts';
import { ownerColour } from '../../../canvas/tiles/draw-tiles.ts';
import { MARK, Pen, type Drawing } from '../../../canvas/tiles/pen.ts';
import type { Layers } from '../../sketch/overlays.ts';
import { LEAST_TILE } from './ground.ts';

export const VIEWS = [
  { value: 'plain', label: 'Plain' },
  { value: 'segments', label: 'Segments', hint: 'The grid of segments, each with its letter.' },
  {
    value: 'tiers',
    label: 'Tiers',
    hint: 'Enemies and treasure rise in tier with the walk from the entrance.',
  },
  {
    value: 'themes',
    label: 'Themes',
    hint: 'Each high challenge spreads its theme over the segments that it holds.',
  },
  { value: 'areas', label: 'Areas', hint: 'Well-connected segments make a named area.' },
] as const;
export type ViewName = (typeof VIEWS)[number]['value'];

/** In pixels. */
const ENTRANCE_LABEL = { halfWidth: 32, height: 22 };
const ENTRANCE_COLOUR = '#1d55b0';
/** Below this many pixels a segment, a label on each would hide the map. */
const LEAST_LABELLED_SEGMENT = 30;
const LEAST_BADGED_TILE = 18;

/** From green at the entrance to red in the depths. */
function tierColour(tier: number, tierCount: number): string {
  return `hsl(${140 - (140 * (tier - 1)) / Math.max(1, tierCount - 1)} 75% 33%)`;
}

/** Runs a drawing made for a map of its own over one rectangle of a larger one. */
export function within(rect: Rect, drawing: Drawing | undefined): Drawing {
  return (pen) => {
    pen.context.save();
    pen.context.translate(pen.edge(rect.x), pen.edge(rect.y));
    drawing?.(new Pen(pen.context, pen.tile, rect));
    pen.context.restore();
  };
}

function rectAt(dungeon: Dungeon, at: Point): Rect {
  return segmentRect(dungeon, indexOf(overviewSize(dungeon), at));
}

function wash(pen: Pen, rect: Rect, colour: string, alpha: number): void {
  Object.assign(pen.context, { fillStyle: colour, globalAlpha: alpha });
  pen.context.fillRect(...pen.box(rect));
  pen.context.globalAlpha = 1;
}

function labelTop(pen: Pen, text: string, rect: Rect, colour?: string): void {
  pen.label(text, { x: rect.x + rect.width / 2, y: rect.y + 12 / pen.tile }, colour);
}

function segmentLayers(dungeon: Dungeon): Layers {
  const colours = new Map(dungeon.types.map(({ symbol, colour }) => [symbol, colour]));
  return {
    over: (pen) =>
      [...dungeon.overview.join('')].forEach((symbol, index) => {
        if (symbol === '#') return;
        const rect = segmentRect(dungeon, index);
        pen.frame(rect, 'rgb(140 146 165 / 0.8)', { width: 1 });
        if (symbol !== '.' && rect.width * pen.tile >= LEAST_LABELLED_SEGMENT)
          pen.label(symbol, { x: rect.x + 11 / pen.tile, y: rect.y + 11 / pen.tile }, colours.get(symbol));
      }),
  };
}

function tierLayers({ entrance, tierCount, objects }: Dungeon, map: Grid): Layers {
  const tiers = tierMap(map, entrance, tierCount);
  const colours = Array.from({ length: tierCount }, (_, k) => tierColour(k + 1, tierCount));
  // A smoothed floor reaches a little way into the wall tiles beside it.
  const tierNear = (index: number): number =>
    tiers[index] || Math.max(...neighboursOf(map, index).map((next) => tiers[next]));
  const middles = colours.flatMap((colour, k) => {
    const tiles = [...tiers.keys()].filter((index) => tiers[index] === k + 1);
    return tiles.length > 0 ? [{ text: `Tier ${k + 1}`, tile: tiles[tiles.length >> 1], colour }] : [];
  });
  return {
    under: (pen) =>
      pen.tint(
        (index) => colours[(pen.tile < LEAST_TILE.smoothing ? tiers[index] : tierNear(index)) - 1],
        0.33,
      ),
    over(pen) {
      if (pen.tile < LEAST_BADGED_TILE)
        for (const { text, tile, colour } of middles) pen.caption(text, tile, colour);
      else
        for (const { x, y, tier } of objects) pen.label(`${tier}`, { x: x + 1, y: y + 1 }, colours[tier - 1]);
    },
  };
}

function themeLayers(dungeon: Dungeon, map: Grid): Layers {
  const { themes, objects } = dungeon;
  return {
    under: (pen) =>
      themes.forEach(({ reach }, theme) => {
        for (const at of reach) wash(pen, rectAt(dungeon, at), ownerColour(theme), 0.06 + 0.4 * at.safety);
      }),
    over: (pen) =>
      themes.forEach(({ name, source }, theme) =>
        labelTop(pen, name, rectAt(dungeon, source), ownerColour(theme)),
      ),
    iconColours: new Map(
      objects.map((object) => [
        indexOf(map, object),
        object.theme === null ? '#6b7280' : ownerColour(object.theme),
      ]),
    ),
  };
}

function areaLayers(dungeon: Dungeon): Layers {
  return {
    under: (pen) =>
      dungeon.areas.forEach(({ segments }, area) => {
        for (const at of segments) wash(pen, rectAt(dungeon, at), ownerColour(area), 0.3);
      }),
    over: (pen) =>
      dungeon.areas.forEach(({ name, segments }, area) => {
        const mean = (axis: 'x' | 'y'): number =>
          segments.reduce((sum, at) => sum + at[axis] + 0.5, 0) / segments.length;
        const { width, height } = dungeon.segmentSize;
        pen.label(name, { x: mean('x') * width, y: mean('y') * height }, ownerColour(area));
      }),
  };
}

export function viewLayers(view: ViewName, dungeon: Dungeon, map: Grid): Layers {
  if (view === 'segments') return segmentLayers(dungeon);
  if (view === 'tiers') return tierLayers(dungeon, map);
  if (view === 'themes') return themeLayers(dungeon, map);
  return view === 'areas' ? areaLayers(dungeon) : {};
}

/** The label lies above or below, on whichever side it hides less floor. */
function markEntrance(pen: Pen, map: Grid, { x, y }: Point): void {
  const across = Math.ceil(ENTRANCE_LABEL.halfWidth / pen.tile);
  const down = Math.ceil(ENTRANCE_LABEL.height / pen.tile);
  const hidden = (top: number): number => {
    const { cells } = crop(map, { x: x - across, y: top, width: 2 * across + 1, height: down }, FLOOR);
    return cells.length - countCells(cells, WALL);
  };
  const side = y >= down && hidden(y - down) < hidden(y + 1) ? -1 : 1;
  pen.ring([indexOf(map, { x, y })], ENTRANCE_COLOUR);
  pen.label('Entrance', { x: x + 0.5, y: y + 0.5 + side * (0.5 + 11 / pen.tile) }, ENTRANCE_COLOUR);
}

/** The entrance, and the segments that will not regrow. */
export function landmarkLayers(dungeon: Dungeon, map: Grid): Layers {
  return {
    over(pen) {
      dungeon.segments.forEach(({ hold, room }, index) => {
        // A locked room is marked once, as a whole.
        if (hold === 'free' || (hold === 'locked' && room && (room.x < 0 || room.y < 0))) return;
        const rect =
          hold === 'locked' ? tileRect(dungeon, roomRect(dungeon, index)) : segmentRect(dungeon, index);
        pen.frame(rect, MARK.ink, { dashed: true, width: 1.5 });
        if (rect.width * pen.tile >= LEAST_LABELLED_SEGMENT)
          pen.label(hold === 'locked' ? 'Locked' : 'Painted', {
            x: rect.x + rect.width / 2,
            y: rect.y + rect.height - 12 / pen.tile,
          });
      });
      if (dungeon.entrance) markEntrance(pen, map, dungeon.entrance);
    },
  };
}

export function faultMarks(faults: readonly Pick<SegmentFault, 'tiles'>[]): Drawing {
  return (pen) =>
    pen.ring(
      faults.flatMap(({ tiles }) => tiles),
      MARK.fault,
    );
}

/** Marks whole segments on the dungeon. */
export function troubleLayers(dungeon: Dungeon, indices: readonly number[], text: string): Layers {
  const marked = new Set(indices);
  return {
    over(pen) {
      if (indices.length === 0) return;
      for (const index of indices) wash(pen, segmentRect(dungeon, index), MARK.fault, 0.16);
      pen.outline((tile) => marked.has(segmentAt(dungeon, pointOf(pen.size, tile))), MARK.fault);
      // The entrance has a label of its own.
      const entrance = dungeon.entrance && segmentAt(dungeon, dungeon.entrance);
      const { x, y, width, height } = segmentRect(
        dungeon,
        indices.find((index) => index !== entrance) ?? indices[0],
      );
      pen.label(text, { x: x + width / 2, y: y + height / 2 }, MARK.fault);
    },
  };
}
