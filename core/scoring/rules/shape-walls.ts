import { connect } from '../../base/grid/connect.ts';
import { findCells, FLOOR, WALL, withCells, type Grid } from '../../base/grid/grid.ts';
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

/** Edits the walls of one map, a kind of fault at a time. */
class WallShaper {
  changes = 0;
  readonly #grid: Grid;
  readonly #options: ShapingOptions;
  readonly #solid: Uint8Array;
  readonly #passable: Uint8Array;
  readonly #specials: number[];

  constructor(genre: Genre, grid: Grid, options: ShapingOptions) {
    const mustConnect = tableOf(connectedSymbolsOf(genre));
    this.#grid = grid;
    this.#options = options;
    this.#solid = movementOf(genre).solid;
    this.#passable = passableTable(genre);
    this.#specials = findCells(grid.cells, (code) => mustConnect[code] === 1);
  }

  mendThinWalls(squares: SquareFit, grows: boolean): void {
    const { cells } = this.#grid;
    const { covered } = squares.run(cells, this.#solid, 1);
    for (let index = 0; index < cells.length; index++) {
      if (cells[index] !== WALL || covered[index]) continue;
      const canGo = this.#isFree(index);
      if ((grows || !canGo) && this.#complete(squares, index, WALL)) continue;
      this.#set(index, FLOOR);
    }
  }

  mendNarrowFloor(squares: SquareFit, grows: boolean): void {
    const { cells } = this.#grid;
    const { covered } = squares.run(cells, this.#passable, 0);
    for (let index = 0; index < cells.length; index++) {
      if (this.#solid[cells[index]] || covered[index]) continue;
      if ((grows || !this.#isFree(index)) && this.#complete(squares, index, FLOOR)) continue;
      this.#set(index, WALL);
    }
  }

  /** Digs until a square can slide to every special tile. */
  joinWide(squares: SquareFit): void {
    const { cells } = this.#grid;
    const { fits, covered, places } = squares.run(cells, this.#passable, 0);
    const specials = this.#specials.filter((index) => covered[index]);
    if (slideChecker(squares)(specials).length === 0) return;
    const wanted = new Set(specials.map((index) => squares.placesOver(index).find((place) => fits[place])));
    const lattice = withCells(
      places,
      fits.map((fit) => (fit ? FLOOR : WALL)),
    );
    const diggable = cells.map((code, index) => (this.#isFree(index) ? FLOOR : code));
    const barred = new SquareFit(this.#grid, squares.side).run(diggable, this.#passable, 0).fits;
    connect(
      lattice,
      barred.map((fit) => 1 - fit),
      (place) => wanted.has(place),
    );
    for (let place = 0; place < fits.length; place++)
      if (!fits[place] && lattice.cells[place] === FLOOR)
        for (const tile of squares.tilesAt(place)) this.#set(tile, FLOOR);
  }

  /** By tile: whether it can be walked to from a special tile. Null on a map that has none. */
  reached(): Int32Array | null {
    const { cells } = this.#grid;
    if (this.#specials.length === 0) return null;
    return stepsFrom(this.#grid, this.#specials, (index) => this.#passable[cells[index]] === 1);
  }

  /** Fills the floor that new walls have shut off. */
  fillPockets(before: Int32Array): void {
    const now = this.reached() ?? before;
    for (let index = 0; index < now.length; index++)
      if (now[index] < 0 && before[index] >= 0) this.#set(index, WALL);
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
    for (let twin = twins?.[index] ?? index; twins && twin !== index; twin = twins[twin])
      if (this.#isFree(twin)) cells[twin] = code;
  }

  /** Makes the square over a tile that takes the fewest changes all wall or all floor. False if none can be. */
  #complete(squares: SquareFit, index: number, code: number): boolean {
    const { cells } = this.#grid;
    const wrong = code === WALL ? this.#passable : this.#solid;
    let best: number[] | undefined;
    for (const place of squares.placesOver(index)) {
      const tiles = squares.tilesAt(place);
      if (code === FLOOR && tiles.length < squares.side ** 2) continue;
      const changes = tiles.filter((tile) => wrong[cells[tile]]);
      if (changes.length < (best?.length ?? Infinity) && changes.every((tile) => this.#isFree(tile)))
        best = changes;
      if (best?.length === 0) break;
    }
    for (const tile of best ?? []) this.#set(tile, code);
    return best !== undefined;
  }
}

/**
 * Changes walls and floor, in place, until the map has the `width` and `thickness` of the rules. Special tiles stay,
 * and stay joined. Where frozen tiles are in the way, faults remain.
 */
export function shapeWalls(genre: Genre, grid: Grid, rules: DesignRules, options: ShapingOptions = {}): void {
  const { width = 1, thickness = 1 } = rules;
  if (width === 1 && thickness === 1) return;
  const shaper = new WallShaper(genre, grid, options);
  const walls = thickness > 1 ? new SquareFit(grid, thickness) : null;
  const floor = new SquareFit(grid, width);
  const grows = options.approach !== 'remove';
  const reached = shaper.reached();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const builds = round < BUILDING_ROUNDS;
    shaper.changes = 0;
    options.checkpoint?.();
    if (walls) shaper.mendThinWalls(walls, grows && builds);
    options.checkpoint?.();
    if (width > 1) shaper.mendNarrowFloor(floor, grows || !builds);
    options.checkpoint?.();
    if (reached && builds && shaper.changes > 0) shaper.fillPockets(reached);
    shaper.joinWide(floor);
    if (shaper.changes === 0) return;
  }
}
