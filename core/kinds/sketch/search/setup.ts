import { UnmetError } from '../../../base/errors.ts';
import { cutOffTiles, isSpecial } from '../../../base/grid/connect.ts';
import {
  codeOf,
  copyGrid,
  countCells,
  findCells,
  FLOOR,
  fromRows,
  WALL,
  type Grid,
  type Rect,
} from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import { makeSymmetric, symmetryFits, twinLinks, type Symmetry } from '../../../base/grid/symmetry.ts';
import { turnOf } from '../../../base/grid/turning.ts';
import { Random } from '../../../base/random.ts';
import { typeIdOf } from '../../../model/entity-types.ts';
import { hasFields } from '../../../model/entity.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import { type Goal } from '../../../model/goal-schema.ts';
import { headingsOf } from '../../../play/movement.ts';
import {
  costWithCounts,
  evaluate,
  evaluationCost,
  scorerFor,
  type Evaluation,
} from '../../../scoring/evaluate.ts';
import { goalsFor } from '../../../scoring/goals.ts';
import { tableOf } from '../../../scoring/loaded-map.ts';
import { PlacementCosts } from '../../../scoring/placement-costs.ts';
import { groundOf } from '../../../scoring/playability.ts';
import { roughness } from '../../../scoring/roughness.ts';
import { genreOf, LOCKED, locksOf, steeringOf, type Sketch } from '../sketch.ts';
import { checkCounts, inFamilies, planCounts } from './count-plan.ts';
import { leaningOf, weightFactor } from './leaning.ts';
import { repairCounts, type CountRange, type Limits } from './limits.ts';
import { dugOut } from './repair.ts';
import { refuseShutAway } from './shut-away.ts';

/** All that the searches need to know about the designer's sketch. */
export interface SketchSetup extends Limits {
  readonly genre: Genre;
  /** One for each score, with the leaning in their weights. */
  readonly goals: readonly Goal[];
  readonly closeness: number;
  readonly tidiness: number;
  readonly symmetry: Symmetry;
  readonly drawn: Uint8Array;
  readonly evaluation: Evaluation;
  /** The sketch, made symmetric and dug through where it had to be. */
  readonly start: Uint8Array;
  /** The floor that the designer sealed off. Only these tiles may be out of reach. */
  readonly sealed: readonly number[];
  readonly roughness: number;
  readonly crowding: number;
  readonly walls: number;
  /** The share of a full search's evaluations that a map this large can afford. */
  readonly effort: number;
}

export interface SetupOptions {
  /** Tiles outside it stay as they are, except for the twins of those inside. */
  readonly within?: Rect;
  /** By symbol. Without them, counts stay near the sketch's own. */
  readonly counts?: ReadonlyMap<string, readonly [number, number]>;
}

/** Up to this evaluation cost a search gets its full budget. Beyond it, the budget shrinks. */
const FULL_EFFORT_COST = 8_000;
const LEAST_EFFORT = 0.01;
export const MAX_SEARCH_COST = 2 ** 26;

/** Tiles that shape the ground, such as water and ledges, rather than being placed on it. */
export function isScenery(tile: SpecialTile): boolean {
  return tile.passage === 'solid' || !tile.mustConnect;
}

/** Suggestions stay within a quarter of the designer's own count, and never move away from the genre's range. */
function countRange(tile: SpecialTile, count: number, twinned: boolean): CountRange {
  const code = codeOf(tile.symbol);
  const [least, most] = tile.count;
  if (isScenery(tile)) return { code, least: Math.min(count, least), most: twinned ? 4 * count : count };
  const slack = tile.keepCount ? 0 : Math.max(twinned ? 3 : 1, Math.floor(count / 4));
  return {
    code,
    least: Math.min(count, Math.max(least, count - slack)),
    most: Math.max(count, Math.min(most, count + slack)),
  };
}

/** A wall right round the map is surely meant, so it is kept like a lock. So are the doors in it. */
export function outerWallOf({ width, height, cells }: Grid): number[] {
  const edge = findCells(
    cells,
    (_, i) => i < width || i >= width * (height - 1) || i % width === 0 || i % width === width - 1,
  );
  return Math.min(width, height) >= 5 && edge.every((index) => cells[index] !== FLOOR) ? edge : [];
}

function heldTiles(sketch: Sketch, within: Rect | undefined, twins: Int32Array | undefined): Uint8Array {
  const locks = locksOf(sketch);
  const held = new Uint8Array(locks.cells.length).fill(within ? 1 : 0);
  const release = (index: number): void => {
    for (let twin = index; held[twin]; twin = twins?.[twin] ?? twin) held[twin] = 0;
  };
  if (within) forEachInRect(locks, within, release);
  return held.map((outside, index) => outside | Number(locks.cells[index] === LOCKED));
}

function withTwins(held: Uint8Array, twins: Int32Array | undefined): Uint8Array {
  if (!twins) return held;
  return held.map(
    (own, at) => own | held[twins[at]] | held[twins[twins[at]]] | held[twins[twins[twins[at]]]],
  );
}

function refuseTooLarge(cost: number): void {
  if (cost > MAX_SEARCH_COST)
    throw new UnmetError(
      'This map is too large, for its number of special tiles, to search. Try a smaller map.',
    );
}

/** Throws an `UnmetError` that names whatever no search could get round. */
export function setupFor(sketch: Sketch, options: SetupOptions = {}): SketchSetup {
  const genre = genreOf(sketch);
  const drawn = fromRows(sketch.rows);
  const { width, height } = drawn;
  const { closeness, tidiness, symmetry, goals } = steeringOf(sketch);
  if (!symmetryFits(drawn, symmetry))
    throw new UnmetError(`A quarter turn needs a square map, and this one is ${width} × ${height}.`);
  const asked = (symbol: string): number => options.counts?.get(symbol)?.[0] ?? 0;
  const cost = Math.max(evaluationCost(genre, drawn), costWithCounts(genre, width * height, asked));
  refuseTooLarge(cost);

  const evaluation = evaluate(genre, drawn);
  const twins = symmetry === 'none' ? undefined : twinLinks(drawn, symmetry);
  const held = heldTiles(sketch, options.within, twins);
  const turn = turnOf(drawn, symmetry, headingsOf(genre));
  const start = copyGrid(drawn);
  if (twins) makeSymmetric(start.cells, twins, held, turn);
  /** A tile that turns has its counterparts once the sketch is symmetric. */
  const countOf = (code: number): number => {
    const family = turn?.counterparts.get(code);
    return family
      ? Math.max(...family.map((kin) => countCells(start.cells, kin)))
      : countCells(drawn.cells, code);
  };
  const withFields = new Set(sketch.entities?.filter(hasFields).map(({ entityType }) => entityType));
  const ranges = genre.tiles.map((tile) => {
    const code = codeOf(tile.symbol);
    const [least, most] = options.counts?.get(tile.symbol) ?? [];
    if (least !== undefined && most !== undefined) return { code, least, most };
    const range = countRange(tile, countOf(code), twins !== undefined);
    // Removing one could take a designer's fields with it.
    return withFields.has(typeIdOf(tile)) ? { ...range, least: countOf(code) } : range;
  });
  const counts = turn ? inFamilies(genre, ranges, turn) : ranges;
  const standing =
    genre.jump > 0 ? tableOf(genre.tiles.flatMap((tile) => (tile.stands ? [tile.symbol] : []))) : undefined;
  const frozen = withTwins(held, twins);
  const limits = { width, height, frozen, counts, twins, turn, standing };
  refuseShutAway(genre, drawn, frozen);

  if (twins || options.counts) checkCounts(genre, limits, start.cells, symmetry);
  if (twins && !options.counts) {
    const plan = planCounts(limits, start.cells, ({ code }) => countOf(code));
    if ('counts' in plan) repairCounts({ ...limits, ...plan }, start.cells, new Random(0));
  }
  if (twins || !evaluation.playable) start.cells.set(dugOut(genre, start, limits));
  for (const index of outerWallOf(start)) frozen[index] = 1;

  const leaning = leaningOf(sketch);
  const ground = groundOf(genre, start);
  return {
    ...limits,
    genre,
    goals: goalsFor(genre, goals).map((goal) => ({
      ...goal,
      weight: goal.weight * weightFactor(leaning.get(goal.score)),
    })),
    closeness,
    tidiness,
    symmetry,
    drawn: drawn.cells,
    evaluation,
    start: start.cells,
    sealed: findCells(cutOffTiles(ground), (apart, index) => apart === 1 && !isSpecial(ground.cells[index])),
    roughness: roughness(start, start.cells),
    crowding: new PlacementCosts(genre, scorerFor(genre, start)).crowding(),
    walls: countCells(start.cells, WALL),
    effort: Math.max(LEAST_EFFORT, Math.min(1, (FULL_EFFORT_COST / cost) ** 0.75)),
  };
}
