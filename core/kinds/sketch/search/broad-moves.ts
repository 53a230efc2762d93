import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import {
  contains,
  FLOOR,
  indexOf,
  pointOf,
  WALL,
  withCells,
  type Point,
  type Rect,
} from '../../../base/grid/grid.ts';
import { noiseAt } from '../../../base/grid/noise.ts';
import { forEachInRect, grown, rectBetween, rectContains } from '../../../base/grid/shapes.ts';
import { SquareFit } from '../../../base/grid/squares.ts';
import { crop } from '../../../base/grid/transform.ts';
import type { Random } from '../../../base/random.ts';
import type { DesignRules } from '../../../model/design-rules.ts';
import { tableOf } from '../../../scoring/loaded-map.ts';
import { put, type Limits } from './limits.ts';
import type { MapScale } from './map-scale.ts';
import { pushFace, type Move } from './moves.ts';

const IS_WALL = tableOf('#');
const IS_OPEN = IS_WALL.map((isWall) => 1 - isWall);
const TRIES = 24;
/** A new way leads through a wall of at most this many times the usual thickness. */
const DEEPEST_CUT = 4;
/** As a share of a shape's radius: how far its outline wanders. */
const WANDER = 0.45;

function pointWith(limits: Limits, cells: Uint8Array, code: number, random: Random): Point | null {
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const index = random.below(cells.length);
    if (cells[index] === code && !limits.frozen[index]) return pointOf(limits, index);
  }
  return null;
}

function paint(limits: Limits, cells: Uint8Array, index: number, code: number): boolean {
  const changes = !limits.frozen[index] && cells[index] === (code === WALL ? FLOOR : WALL);
  if (changes) put(limits, cells, index, code);
  return changes;
}

/** Edits of walls that are as large as the map's own shapes, and as straight or as ragged. */
export function broadWallMoves({ passage, wall, isOrganic }: MapScale, rules: DesignRules): Move[] {
  const leastWidth = Math.max(rules.width ?? 1, Math.min(2, passage));
  const leastThickness = Math.max(rules.thickness ?? 1, Math.min(2, wall));

  /** Takes away the slivers of wall and floor that an edit has left in a part of the map. */
  const clean = (limits: Limits, cells: Uint8Array, rect: Rect): void => {
    const inner = grown(rect, Math.max(leastWidth, leastThickness));
    const around = grown(inner, Math.max(leastWidth, leastThickness));
    for (let pass = 0; pass < 4; pass++) {
      const ofWall = pass % 2 === 0;
      const patch = crop(withCells(limits, cells), around, WALL);
      const squares = new SquareFit(patch, ofWall ? leastThickness : leastWidth);
      for (const sliver of squares.run(patch.cells, ofWall ? IS_WALL : IS_OPEN, 1).slivers()) {
        const { x, y } = pointOf(patch, sliver);
        const point = { x: around.x + x, y: around.y + y };
        if (rectContains(inner, point) && contains(limits, point))
          paint(limits, cells, indexOf(limits, point), ofWall ? FLOOR : WALL);
      }
    }
  };

  /** A stroke from one point to another: a block on a straight map, and a ragged band on an organic one. */
  const stroke = (
    limits: Limits,
    cells: Uint8Array,
    ends: [Point, Point],
    breadth: number,
    code: number,
    seed: number,
  ): boolean => {
    const [from, to] = ends;
    const line = rectBetween(from, to);
    const radius = breadth / 2;
    const before = breadth >> 1;
    const rect = isOrganic
      ? grown(line, Math.ceil(radius * (1 + WANDER) + 2))
      : {
          x: line.x - before,
          y: line.y - before,
          width: line.width + breadth - 1,
          height: line.height + breadth - 1,
        };
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    let changed = false;
    forEachInRect(limits, rect, (index, x, y) => {
      if (isOrganic) {
        const along = Math.max(
          0,
          Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)),
        );
        const gap = Math.hypot(x - from.x - along * dx, y - from.y - along * dy);
        const wander = WANDER * radius * noiseAt(seed, x / breadth, y / breadth);
        if (gap > radius + wander + Math.min(2, radius / 4) * noiseAt(seed + 1, x / 3, y / 2)) return;
      }
      changed = paint(limits, cells, index, code) || changed;
    });
    if (changed) clean(limits, cells, rect);
    return changed;
  };

  const heading = (random: Random): Point => {
    const angle = 2 * Math.PI * random.next();
    return isOrganic ? { x: Math.cos(angle), y: Math.sin(angle) } : random.pick(CLOCKWISE_STEPS);
  };
  const stepped = (from: Point, way: Point, steps: number): Point => ({
    x: Math.round(from.x + way.x * steps),
    y: Math.round(from.y + way.y * steps),
  });
  /** The first tile along a heading that is not like `from`, if there is one within `most` steps. */
  const edgeFrom = (
    limits: Limits,
    cells: Uint8Array,
    from: Point,
    way: Point,
    most: number,
  ): Point | null => {
    const isWall = cells[indexOf(limits, from)] === WALL;
    for (let steps = 1; steps <= most && contains(limits, stepped(from, way, steps)); steps++)
      if ((cells[indexOf(limits, stepped(from, way, steps))] === WALL) !== isWall)
        return stepped(from, way, steps);
    return null;
  };

  /** Crosses a wall with a new way, or a passage with a new wall. */
  const cutAcross =
    (code: number, breadth: number, deepest: number): Move =>
    (limits, cells, random) => {
      for (let attempt = 0; attempt < TRIES; attempt++) {
        const inside = pointWith(limits, cells, code === WALL ? FLOOR : WALL, random);
        const way = heading(random);
        const near = inside && edgeFrom(limits, cells, inside, way, deepest / 2);
        const far = inside && edgeFrom(limits, cells, inside, { x: -way.x, y: -way.y }, deepest / 2);
        if (near && far) return stroke(limits, cells, [near, far], breadth, code, random.below(2 ** 31));
      }
      return false;
    };

  /** A pillar or an outcrop, with room to walk round it. */
  const addObstacle: Move = (limits, cells, random) => {
    const breadth = Math.max(leastThickness, isOrganic ? wall : Math.min(wall, passage));
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const from = pointWith(limits, cells, FLOOR, random);
      if (!from) continue;
      const to = stepped(from, heading(random), random.below(2 * breadth + 1));
      const around = crop(
        withCells(limits, cells),
        grown(rectBetween(from, to), (breadth >> 1) + Math.max(leastWidth, passage >> 1)),
        WALL,
      );
      if (around.cells.every((code) => code === FLOOR))
        return stroke(limits, cells, [from, to], breadth, WALL, random.below(2 ** 31));
    }
    return false;
  };

  /** Pushes a stretch of coast aside, most at its middle. The coast keeps its own raggedness. */
  const pushTerrain: Move = (limits, cells, random) => {
    const inside = pointWith(limits, cells, WALL, random);
    const centre = inside && edgeFrom(limits, cells, inside, heading(random), DEEPEST_CUT * wall);
    if (!centre) return false;
    const radius = Math.round(Math.max(passage, wall, 3) * (1.5 + 1.5 * random.next()));
    const way = heading(random);
    const rect = grown({ ...centre, width: 1, height: 1 }, radius);
    const before = crop(withCells(limits, cells), rect, 0);
    let changed = false;
    forEachInRect(limits, rect, (index, x, y) => {
      const share = Math.max(0, 1 - ((x - centre.x) ** 2 + (y - centre.y) ** 2) / radius ** 2) ** 2;
      const source = stepped({ x: x - rect.x, y: y - rect.y }, way, (share * radius) / 3);
      const code = before.cells[indexOf(before, source)];
      if (code !== 0) changed = paint(limits, cells, index, code === WALL ? WALL : FLOOR) || changed;
    });
    if (changed) clean(limits, cells, rect);
    return changed;
  };

  const openWay = cutAcross(FLOOR, Math.max(leastWidth, passage), DEEPEST_CUT * Math.max(2, wall));
  const closeWay = cutAcross(
    WALL,
    Math.max(leastThickness, isOrganic ? wall : Math.min(wall, passage)),
    2 * passage + 2,
  );
  return [openWay, openWay, closeWay, addObstacle, isOrganic ? pushTerrain : pushFace];
}
