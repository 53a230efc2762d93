import { connect } from '../../base/grid/connect.ts';
import { CLOCKWISE_STEPS } from '../../base/grid/directions.ts';
import {
  contains,
  filledGrid,
  findCells,
  FLOOR,
  indexOf,
  pointOf,
  WALL,
  type Grid,
} from '../../base/grid/grid.ts';
import { SquareFit } from '../../base/grid/squares.ts';
import { stepsFrom } from '../../base/grid/steps.ts';
import type { DesignRules } from '../../model/design-rules.ts';
import type { Genre } from '../../model/genre.ts';
import { movementOf } from '../../play/movement.ts';
import { tableOf } from '../loaded-map.ts';
import { connectedSymbolsOf, passableTable, slideChecker } from './checks.ts';

export interface ShapingOptions {
  /** By tile: 1 where it must stay as it is. */
  readonly frozen?: Uint8Array;
  /** The links of `twinLinks`, for a symmetry to keep. */
  readonly twins?: Int32Array;
  /** Thin walls and narrow passages either grow until they obey, or go. */
  readonly approach?: 'grow' | 'remove';
  readonly checkpoint?: () => void;
}

/** Thickening and widening can undo each other. After these rounds only floor grows, which must come to an end. */
const BUILDING_ROUNDS = 3;
const MOST_ROUNDS = 24;
/** A change that would cause the opposite fault counts as this many more. */
const SLIVER_COST = 2;

/** Edits the walls of one map, a kind of fault at a time. */
class WallShaper {
  changes = 0;
  readonly #grid: Grid;
  readonly #rules: DesignRules;
  readonly #options: ShapingOptions;
  readonly #solid: Uint8Array;
  readonly #passable: Uint8Array;
  readonly #specials: number[];
  readonly #before: Uint8Array;
  #reachedBefore: Int32Array | undefined;
  #hasBuilt = false;

  constructor(genre: Genre, grid: Grid, rules: DesignRules, options: ShapingOptions) {
    const mustConnect = tableOf(connectedSymbolsOf(genre));
    this.#grid = grid;
    this.#before = grid.cells.slice();
    this.#rules = rules;
    this.#options = options;
    this.#solid = movementOf(genre).solid;
    this.#passable = passableTable(genre);
    this.#specials = findCells(grid.cells, (code) => mustConnect[code] === 1);
  }

  mendThinWalls(squares: SquareFit, grows: boolean): void {
    const { cells } = this.#grid;
    for (const index of squares.run(cells, this.#solid, 1).slivers()) {
      if (cells[index] !== WALL) continue;
      const canGo = this.#isFree(index);
      if ((grows || !canGo) && this.#complete(squares, index, WALL)) continue;
      this.#set(index, FLOOR);
    }
  }

  mendNarrowFloor(squares: SquareFit, grows: boolean): void {
    const { cells } = this.#grid;
    for (const index of squares.run(cells, this.#passable, 0).slivers()) {
      if (this.#solid[cells[index]]) continue;
      if ((grows || !this.#isFree(index)) && this.#complete(squares, index, FLOOR)) continue;
      this.#set(index, WALL);
    }
  }

  /** Digs until a square can slide to every special tile. */
  joinWide(squares: SquareFit): void {
    const { cells } = this.#grid;
    const { places } = squares.run(cells, this.#passable, 0);
    const specials = this.#specials.filter((index) => squares.covers(index));
    if (slideChecker(squares)(specials).length === 0) return;
    const wanted = new Set(
      specials.map((index) => squares.placesOver(index).find((place) => squares.fitsAt(place))),
    );
    const lattice = filledGrid(places, WALL);
    const barred = new Uint8Array(lattice.cells.length);
    const diggable = cells.map((code, index) => (this.#isFree(index) ? FLOOR : code));
    const dug = new SquareFit(this.#grid, squares.side).run(diggable, this.#passable, 0);
    for (let place = 0; place < barred.length; place++) {
      if (squares.fitsAt(place)) lattice.cells[place] = FLOOR;
      barred[place] = Number(!dug.fitsAt(place));
    }
    connect(lattice, barred, (place) => wanted.has(place));
    for (let place = 0; place < barred.length; place++)
      if (lattice.cells[place] === FLOOR && !squares.fitsAt(place))
        for (const tile of squares.tilesAt(place)) this.#set(tile, FLOOR);
  }

  /** Fills the floor that new walls have shut off from every special tile. */
  fillPockets(): void {
    const { cells } = this.#grid;
    if (this.#specials.length === 0 || !this.#hasBuilt) return;
    this.#hasBuilt = false;
    const reachedIn = (map: Uint8Array): Int32Array =>
      stepsFrom(
        this.#grid,
        this.#specials,
        (index) => this.#passable[map[index]] === 1,
        Infinity,
        this.#options.checkpoint,
      );
    const now = reachedIn(cells);
    this.#options.checkpoint?.();
    for (let index = 0; index < now.length; index++)
      if (
        now[index] < 0 &&
        cells[index] === FLOOR &&
        (this.#reachedBefore ??= reachedIn(this.#before))[index] >= 0
      )
        this.#set(index, WALL);
  }

  #isFree(index: number): boolean {
    const code = this.#grid.cells[index];
    return (code === FLOOR || code === WALL) && !this.#options.frozen?.[index];
  }

  #set(index: number, code: number): void {
    const { cells } = this.#grid;
    const { twins } = this.#options;
    if (cells[index] === code || !this.#isFree(index)) return;
    cells[index] = code;
    this.changes++;
    this.#hasBuilt ||= code === WALL;
    for (let twin = twins?.[index] ?? index; twins && twin !== index; twin = twins[twin])
      if (this.#isFree(twin)) cells[twin] = code;
  }

  /** Makes the square over a tile that takes the fewest changes all wall or all floor. False if none can be. */
  #complete(squares: SquareFit, index: number, code: number): boolean {
    const { cells } = this.#grid;
    const wrong = code === WALL ? this.#passable : this.#solid;
    let best: { changes: number[]; cost: number } | undefined;
    for (const place of squares.placesOver(index)) {
      const tiles = squares.tilesAt(place);
      if (code === FLOOR && tiles.length < squares.side ** 2) continue;
      const changes = tiles.filter((tile) => wrong[cells[tile]]);
      if (changes.length === 0) return true;
      if (changes.length >= (best?.cost ?? Infinity) || !changes.every((tile) => this.#isFree(tile)))
        continue;
      const cost =
        changes.length + SLIVER_COST * changes.filter((tile) => this.#leavesSliver(tile, code)).length;
      if (cost < (best?.cost ?? Infinity)) best = { changes, cost };
    }
    for (const tile of best?.changes ?? []) this.#set(tile, code);
    return best !== undefined;
  }

  /** Whether giving a tile this code would leave too little of the other kind beside it. */
  #leavesSliver(index: number, code: number): boolean {
    const grid = this.#grid;
    const { x, y } = pointOf(grid, index);
    const least = (code === WALL ? this.#rules.width : this.#rules.thickness) ?? 1;
    return CLOCKWISE_STEPS.some((step) => {
      for (let run = 1; run <= least; run++) {
        const next = { x: x + run * step.x, y: y + run * step.y };
        const isSolid = !contains(grid, next) || this.#solid[grid.cells[indexOf(grid, next)]] === 1;
        if (isSolid === (code === WALL)) return run > 1;
      }
      return false;
    });
  }
}

/**
 * Changes walls and floor, in place, until the map has the `width` and `thickness` of the rules. Special tiles stay,
 * and stay joined. Where frozen tiles are in the way, faults remain.
 */
export function shapeWalls(genre: Genre, grid: Grid, rules: DesignRules, options: ShapingOptions = {}): void {
  const { width = 1, thickness = 1 } = rules;
  if (width === 1 && thickness === 1) return;
  const shaper = new WallShaper(genre, grid, rules, options);
  options.checkpoint?.();
  const walls = thickness > 1 ? new SquareFit(grid, thickness) : null;
  const floor = new SquareFit(grid, width);
  const grows = options.approach !== 'remove';
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const builds = round < BUILDING_ROUNDS;
    shaper.changes = 0;
    options.checkpoint?.();
    if (walls) shaper.mendThinWalls(walls, grows && builds);
    options.checkpoint?.();
    if (width > 1) shaper.mendNarrowFloor(floor, grows || !builds);
    options.checkpoint?.();
    if (builds) shaper.fillPockets();
    options.checkpoint?.();
    shaper.joinWide(floor);
    if (shaper.changes === 0) return;
  }
}
