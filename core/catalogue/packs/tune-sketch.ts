import {
  codeOf,
  copyGrid,
  countCells,
  findCells,
  FLOOR,
  fromRows,
  indexOf,
  neighboursOf,
  toRows,
  type Grid,
} from '../../base/grid/grid.ts';
import { twinLinks } from '../../base/grid/symmetry.ts';
import type { Task } from '../../base/job.ts';
import { Random } from '../../base/random.ts';
import { playtest, type Playtest } from '../../documents/playtest.ts';
import { redrawn } from '../../kinds/sketch/editing/redraw.ts';
import { genreOf, LOCKED, locksOf, rulesOf, steeringOf, type Sketch } from '../../kinds/sketch/sketch.ts';
import { roleOf } from '../../model/entity-types.ts';
import type { Genre, SpecialTile } from '../../model/genre.ts';
import { brokenRules } from '../../scoring/rules/broken-rules.ts';
import { measure, type MeasuredLevel } from './measure.ts';

/** A short playtest comes near quickly. The full one then takes out what was only its luck. */
const PASSES = [
  { runs: 30, tests: 60, near: 0.04 },
  { runs: 200, tests: 16, near: 0.025 },
];
/** Most edits that the rules or the counts forbid cost no playtest. */
const EDITS_PER_TEST = 12;
/** How often an edit is to an enemy and not to a potion, and how often it moves one. */
const ENEMY_SHARE = 0.75;
const MOVE_SHARE = 0.5;
/** An added enemy or potion must bring the difficulty this much nearer. */
const LEAST_GAIN = 0.005;

export interface TuningRequest {
  readonly sketch: Sketch;
  readonly wanted: number;
  readonly seed: number;
  /** In place of the genre's ranges. */
  readonly counts?: readonly { readonly symbol: string; readonly count: readonly [number, number] }[];
}

const fitsOneTile = ({ size }: SpecialTile): boolean => !size || (size.width <= 1 && size.height <= 1);

/** The enemies that do damage, from the weakest up. */
export function harmfulTiles(genre: Genre): SpecialTile[] {
  const harm = ({ combat }: SpecialTile): number =>
    combat?.damage ? combat.damage[0] + combat.damage[1] : 0;
  return genre.tiles
    .filter((tile) => roleOf(genre, tile) === 'enemy' && harm(tile) > 0 && fitsOneTile(tile))
    .sort((a, b) => harm(a) - harm(b));
}

/** In a side view things must stand on something, and runs are lost to jumps. */
export function canBeTuned(sketch: Sketch): boolean {
  return genreOf(sketch).jump === 0 && harmfulTiles(genreOf(sketch)).length > 0;
}

/** Adds, moves and removes enemies and potions. Walls and everything else stay. */
class EncounterEditor {
  readonly #request: TuningRequest;
  readonly #random: Random;
  readonly #enemies: SpecialTile[];
  readonly #potions: SpecialTile[];
  readonly #locks: Uint8Array;
  readonly #twins?: Int32Array;

  constructor(request: TuningRequest) {
    const { sketch } = request;
    const genre = genreOf(sketch);
    const locks = locksOf(sketch);
    const { symmetry } = steeringOf(sketch);
    const isFree = ({ symbol }: SpecialTile): boolean => !rulesOf(sketch).keep?.includes(symbol);
    const present = harmfulTiles(genre).filter(({ symbol }) =>
      sketch.rows.some((row) => row.includes(symbol)),
    );
    this.#request = request;
    this.#random = new Random(request.seed);
    this.#enemies = (present.length > 0 ? present : harmfulTiles(genre).slice(0, 1)).filter(isFree);
    this.#potions = genre.tiles.filter((tile) => tile.combat?.healing && fitsOneTile(tile) && isFree(tile));
    this.#locks = locks.cells;
    this.#twins = symmetry === 'none' ? undefined : twinLinks(locks, symmetry);
  }

  /** Null if the edit that was drawn cannot be made. */
  edited(from: Grid, { personas }: Playtest, isTooEasy: boolean): Grid | null {
    const random = this.#random;
    const isEnemy = this.#potions.length === 0 || random.chance(ENEMY_SHARE);
    const tiles = isEnemy ? this.#enemies : this.#potions;
    if (tiles.length === 0) return null;
    const tile = random.pick(tiles);
    const code = codeOf(tile.symbol);
    const grid = copyGrid(from);
    const isMove = random.chance(MOVE_SHARE);
    const isAddition = isEnemy === isTooEasy;
    const before = findCells(grid.cells, (one) => one === code);
    if ((isMove || !isAddition) && (before.length === 0 || !this.#put(grid, random.pick(before), FLOOR)))
      return null;
    if (isMove || isAddition) {
      // It changes most on the way of those who win too often, or lose too often.
      const { route } =
        personas[random.weighted(personas.map(({ wins, runs }) => 1 + (isTooEasy ? wins : runs - wins)))];
      const near = isAddition
        ? route.map(([x, y]) => indexOf(grid, { x, y }))
        : findCells(grid.cells, (one) => one === FLOOR);
      const spots = near.filter(
        (at) => grid.cells[at] === FLOOR && neighboursOf(grid, at).every((next) => grid.cells[next] !== code),
      );
      if (spots.length === 0 || !this.#put(grid, random.pick(spots), code)) return null;
    }
    const count = countCells(grid.cells, code);
    const asked = this.#request.counts?.find(({ symbol }) => symbol === tile.symbol)?.count;
    const [least, most] = asked ?? tile.count;
    // The last enemy of a type stays, or a level would lose the type that it brings in.
    const fewest = isEnemy && this.#enemies.length > 1 ? Math.max(1, least) : least;
    return count < Math.min(fewest, before.length) || count > Math.max(most, before.length) ? null : grid;
  }

  #put({ cells }: Grid, at: number, code: number): boolean {
    const old = cells[at];
    let twin = at;
    do {
      if (this.#locks[twin] === LOCKED || cells[twin] !== old) return false;
      cells[twin] = code;
      twin = this.#twins?.[twin] ?? at;
    } while (twin !== at);
    return true;
  }
}

/** The nearest to the wanted difficulty that a short climb finds, breaking no design rule that the sketch keeps. */
export function tuneSketch(request: TuningRequest, checkpoint: () => void): Sketch {
  const { sketch, wanted } = request;
  const editor = new EncounterEditor(request);
  const faultsOf = (grid: Grid): number =>
    brokenRules(genreOf(sketch), grid, rulesOf(sketch)).reduce((sum, { tiles }) => sum + tiles.length, 0);
  const missOf = ({ difficulty }: Playtest): number => Math.abs(difficulty - wanted);
  const floorOf = ({ cells }: Grid): number => countCells(cells, FLOOR);
  let grid = fromRows(sketch.rows);
  const faults = faultsOf(grid);
  for (const { runs, tests, near } of PASSES) {
    const test = (one: Grid): Playtest => playtest({ ...sketch, rows: toRows(one) }, { runs }, checkpoint);
    let result = test(grid);
    for (
      let edits = 0, tested = 0;
      tested < tests && edits < tests * EDITS_PER_TEST && missOf(result) > near;
      edits++
    ) {
      const next = editor.edited(grid, result, result.difficulty < wanted);
      if (!next || faultsOf(next) > faults) continue;
      const tried = test(next);
      tested++;
      // The first few enemies kill nobody. After them, one that changes nothing is only clutter.
      const isClutter = result.difficulty > 0 && floorOf(next) < floorOf(grid);
      if (missOf(tried) + (isClutter ? LEAST_GAIN : 0) <= missOf(result)) {
        grid = next;
        result = tried;
      }
    }
  }
  return redrawn(sketch, toRows(grid));
}

export const tuneTask: Task<TuningRequest, MeasuredLevel> = {
  name: 'pack.tune',
  run: (request, { checkpoint }) => measure(tuneSketch(request, checkpoint), checkpoint),
};
