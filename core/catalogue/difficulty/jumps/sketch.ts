import { bestBy } from '../../../base/best.ts';
import {
  codeOf,
  countCells,
  findCells,
  FLOOR,
  fromRows,
  indexOf,
  pointOf,
  toRows,
  WALL,
  type Grid,
  type Point,
} from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { redrawn } from '../../../kinds/sketch/editing/redraw.ts';
import { genreOf, rulesOf, steeringOf, type Sketch } from '../../../kinds/sketch/sketch.ts';
import { roleOf } from '../../../model/entity-types.ts';
import { profileOf } from '../../../model/side-view-genre.ts';
import { evaluate } from '../../../scoring/evaluate.ts';
import { rangeOfTile, ruleFaultsOf, untouchableTiles, type SketchLimits } from '../arenas/sketch.ts';
import type { JumpEdits } from './steer.ts';

/** In columns: how far from a place an edit may lie, and how far an added enemy stays from others. */
const REACH = { harder: 10, easier: 4, spacing: 4 };
const LEAST_PIT = 3;

/** How many tiles of wall stand on the bottom of a column. A pit has none. */
function groundIn({ width, height, cells }: Grid, x: number): number {
  let count = 0;
  while (count < height && cells[(height - 1 - count) * width + x] === WALL) count++;
  return count;
}

/** For a sketch that is seen from the side. A symmetric one is left as it is. */
export function sketchJumpEdits(first: Sketch, limits: SketchLimits): JumpEdits<Sketch> {
  const genre = genreOf(first);
  const original = fromRows(first.rows);
  const { width, height } = original;
  const held = untouchableTiles(first, original, limits);
  const faults = ruleFaultsOf(first, original, limits);
  const { keep = '' } = limits.rules ?? rulesOf(first);
  const dangers = genre.tiles.filter(
    (tile) => ['enemy', 'hazard'].includes(roleOf(genre, tile)) && !keep.includes(tile.symbol),
  );
  const isDanger = (code: number): boolean => dangers.some(({ symbol }) => codeOf(symbol) === code);

  function painted(sketch: Sketch, tiles: readonly number[], code: number): Sketch | undefined {
    if (tiles.some((index) => held[index]) || steeringOf(sketch).symmetry !== 'none') return undefined;
    const grid = fromRows(sketch.rows);
    for (const index of tiles) grid.cells[index] = code;
    const keepsCounts = dangers.every((tile) => {
      const [before, count] = [original, grid].map(({ cells }) => countCells(cells, codeOf(tile.symbol)));
      const [least, most] = rangeOfTile(first, tile, before, limits);
      return count >= Math.min(least, before) && count <= Math.max(most, before);
    });
    const isSound =
      keepsCounts && evaluate(genre, grid).playable && ruleFaultsOf(sketch, grid, limits) <= faults;
    return isSound ? redrawn(sketch, toRows(grid)) : undefined;
  }

  /** Moves the edge of a pit by a column. Nothing may stand on the edge, and two columns of ground or of pit stay. */
  function movedEdge(sketch: Sketch, at: Point, isWider: boolean, random: Random): Sketch | undefined {
    const grid = fromRows(sketch.rows);
    const reach = isWider ? REACH.harder : REACH.easier;
    const moves = Array.from({ length: 2 * reach + 1 }, (_, k) => Math.floor(at.x) - reach + k)
      .filter((x) => x >= 3 && x < width - 3)
      .flatMap((x) => [-1, 1].map((side) => ({ x, side, ground: groundIn(grid, x) })))
      .filter(({ x, side, ground }) => {
        if (ground === 0 || ground === height || groundIn(grid, x + side) > 0) return false;
        return [1, 2].every((k) =>
          isWider ? groundIn(grid, x - k * side) === ground : groundIn(grid, x + (k + 1) * side) === 0,
        );
      });
    const move = bestBy(moves, ({ x }) => reach * random.next() - Math.abs(x - at.x));
    if (!move) return undefined;
    const x = isWider ? move.x : move.x + move.side;
    const tiles = Array.from({ length: move.ground + 1 }, (_, k) => indexOf(grid, { x, y: height - 1 - k }));
    if (!tiles.slice(isWider ? -1 : 0).every((index) => grid.cells[index] === FLOOR)) return undefined;
    return painted(sketch, tiles.slice(0, -1), isWider ? FLOOR : WALL);
  }

  /** Digs the widest pit that can still be jumped into a stretch of flat, bare ground. Two columns stay at each end. */
  function dugPit(sketch: Sketch, at: Point): Sketch | undefined {
    const grid = fromRows(sketch.rows);
    const from = Math.floor(at.x);
    const ground = groundIn(grid, from);
    const columnAt = (x: number): number[] =>
      Array.from({ length: ground }, (_, k) => indexOf(grid, { x, y: height - 1 - k }));
    const isBare = (x: number): boolean =>
      x >= 0 &&
      x < width &&
      groundIn(grid, x) === ground &&
      grid.cells[indexOf(grid, { x, y: height - 1 - ground })] === FLOOR;
    if (
      ground === 0 ||
      Math.floor(at.y) !== height - 1 - ground ||
      ![-2, -1, 0, 1].every((k) => isBare(from + k))
    )
      return undefined;
    let span = 0;
    while (span < profileOf(genre).distance && isBare(from + span + 2)) span++;
    for (; span >= LEAST_PIT; span--) {
      const dug = painted(sketch, Array.from({ length: span }, (_, k) => columnAt(from + k)).flat(), FLOOR);
      if (dug) return dug;
    }
    return undefined;
  }

  return {
    easier(sketch, at, random) {
      const grid = fromRows(sketch.rows);
      const away = (index: number): number =>
        Math.hypot(pointOf(grid, index).x - at.x, pointOf(grid, index).y - at.y);
      const near = findCells(grid.cells, (code, index) => isDanger(code) && away(index) <= REACH.easier);
      const danger = bestBy(near, (index) => -away(index));
      if (danger === undefined || random.chance(0.3)) return movedEdge(sketch, at, false, random);
      return painted(sketch, [danger], FLOOR);
    },
    harder(sketch, at, random) {
      if (dangers.length === 0 || random.chance(0.85))
        return movedEdge(sketch, at, true, random) ?? dugPit(sketch, at);
      const grid = fromRows(sketch.rows);
      const index = indexOf(grid, { x: Math.floor(at.x), y: Math.floor(at.y) });
      const hasFooting = [-1, 0, 1].every(
        (k) => grid.cells[index + k] === FLOOR && grid.cells[index + k + width] === WALL,
      );
      const isCrowded = grid.cells.subarray(index - REACH.spacing, index + REACH.spacing + 1).some(isDanger);
      return hasFooting && !isCrowded
        ? painted(sketch, [index], codeOf(random.pick(dangers).symbol))
        : undefined;
    },
  };
}
