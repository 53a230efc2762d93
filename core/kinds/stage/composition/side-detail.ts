import {
  codeOf,
  contains,
  copyGrid,
  findCells,
  FLOOR,
  indexOf,
  pointOf,
  toRows,
  WALL,
  type Grid,
  type Point,
} from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { Genre } from '../../../model/genre.ts';
import { profileOf } from '../../../model/side-view-genre.ts';
import { exitsOf, LedgeGraph, linksTo, type Arrivals } from '../../../play/side/graph.ts';
import { Ledges, type Ledge } from '../../../play/side/ledges.ts';
import { approachOf, arrivalsFrom } from '../../../play/side/reach.ts';
import { sideMapOf } from '../../../play/side/terrain.ts';
import { platformer } from '../platformer/game.ts';
import { GROUND_ROWS } from '../platformer/ground.ts';
import { shifted } from '../search/request.ts';
import { inventManner, type Manner } from './piece/manner.ts';
import { Piece, USUAL_DEMAND, type Scene } from './piece/piece.ts';
import { terrainOf } from './piece/terrain.ts';
import { knoll, meadow } from './scenes/rests.ts';
import { coinsOver, DRESSINGS, type Dressing } from './side-dressing.ts';
import { inGenreTiles } from './side-views.ts';

const DETAILS: readonly Scene[] = [knoll, meadow];
const SETTING = {
  demand: USUAL_DEMAND,
  isIndoors: false,
  aim: 0,
  progress: 0.5,
  allows: (type: string) => type !== 'ladder',
} as const;
/** Detail keeps this many columns from the ends of a ledge, and tries this often in one place. */
const CLEARANCE = 2;
const TRIES = 4;
const MOST_HEADROOM = 11;
/** In columns: each kind of small thing comes at most once in a screen, and no enemy near the start. */
const SCREEN = 30;
const SAFE_COLUMNS = 8;

/** Whether every jump that could be made still can, everything can still be touched, and no new place is opened. */
function keepsEveryJump(
  genre: Genre,
  before: Arrivals,
  grid: Grid,
  start: Point,
  items: readonly Point[],
): boolean {
  const map = sideMapOf(genre, grid);
  const after = arrivalsFrom(new LedgeGraph(map), start);
  const byHeld = new Map<number, Ledges>();
  const isKept = (ledge: Ledge): boolean =>
    exitsOf(ledge).every(({ from, to, target, leap }) => {
      if (!leap || target.owner !== ledge.owner) return true;
      const { held } = ledge.owner;
      const ledges = byHeld.get(held) ?? new Ledges(map, held);
      byHeld.set(held, ledges);
      const landing = ledge.owner.landingAt(target, to);
      const isOnWay = approachOf(after, { x: from, y: ledge.y }) !== undefined;
      return isOnWay && ledges.leap(ledge, from, landing, to - from, target.y - ledge.y) !== undefined;
    });
  const [[{ owner: first }]] = before;
  const opensOld = (ledge: Ledge): boolean => {
    const point = { x: ledge.from, y: ledge.y };
    return first.at(point) !== undefined && !approachOf(before, point);
  };
  return (
    [...before.keys()].every(isKept) &&
    items.every((item) => approachOf(after, item)) &&
    ![...after.keys()].some(opensOld)
  );
}

/** The tiles of a piece that stands on a ledge from column `x`. */
function tilesOf(piece: Piece, { x, y }: Point): Dressing {
  const size = { width: piece.x + 2, height: piece.setting.rows + GROUND_ROWS };
  const ends = { start: { x: 0, y: 0 }, goal: { x: size.width - 1, y: 0 } };
  const elements = shifted([...piece.things, ...terrainOf(piece.columns)], 1);
  const rows = toRows(platformer.build({ ...size, ...ends, elements }).tiles).slice(0, -GROUND_ROWS);
  return rows.flatMap((row, down) =>
    [...row.slice(1, -1)].flatMap((symbol, across) =>
      symbol === '.' ? [] : [{ x: x + across, y: y + 1 - rows.length + down, symbol }],
    ),
  );
}

/** A side view to which things are added, as long as they cover nothing and spoil no jump. */
class Detailer {
  grid: Grid;
  readonly #genre: Genre;
  readonly #start: Point;
  readonly #before: Arrivals;
  readonly #isLocked: (at: number) => boolean;
  /** What must stay within reach. */
  readonly #items: Point[];

  constructor(genre: Genre, sketch: Grid, start: Point, before: Arrivals, isLocked: (at: number) => boolean) {
    this.grid = copyGrid(sketch);
    this.#genre = genre;
    this.#start = start;
    this.#before = before;
    this.#isLocked = isLocked;
    this.#items = findCells(sketch.cells, (code) => code !== FLOOR && code !== WALL)
      .map((at) => pointOf(sketch, at))
      .filter((item) => approachOf(before, item));
  }

  /** With `margin`, it also keeps that far from all but the walls that it touches. */
  add(tiles: Dressing, margin = 0): boolean {
    const { grid } = this;
    const isFree = (tile: Point): boolean =>
      contains(grid, tile) &&
      grid.cells[indexOf(grid, tile)] === FLOOR &&
      !this.#isLocked(indexOf(grid, tile));
    const isCrowded = ({ x, y }: Point): boolean =>
      this.#items.some((item) => Math.abs(item.x - x) <= margin && Math.abs(item.y - y) <= margin);
    if (tiles.length === 0 || !tiles.every(isFree) || tiles.some(isCrowded)) return false;
    const next = copyGrid(grid);
    const symbols = Uint8Array.from(tiles, ({ symbol }) => codeOf(symbol));
    const codes = inGenreTiles(this.#genre, symbols);
    for (const [k, tile] of tiles.entries()) next.cells[indexOf(grid, tile)] = codes[k];
    const coins = tiles.filter(({ symbol }) => symbol === 'o');
    if (!keepsEveryJump(this.#genre, this.#before, next, this.#start, [...this.#items, ...coins]))
      return false;
    this.#items.push(...coins);
    this.grid = next;
    return true;
  }
}

function furnish(detailer: Detailer, ledge: Ledge, from: number, manner: Manner, random: Random): void {
  const { profile } = ledge.owner.map;
  const rows = Math.min(MOST_HEADROOM, ledge.y + 1);
  for (let x = from + CLEARANCE, tries = 0; x < ledge.to - CLEARANCE; tries++) {
    const piece = new Piece({ ...SETTING, manner, random, profile, rows }, 0);
    random.pick(DETAILS)(piece);
    const fits = x + piece.x <= ledge.to - CLEARANCE + 1;
    if (fits && detailer.add(tilesOf(piece, { x, y: ledge.y }))) x += piece.x + random.between(2, 5);
    else if (tries % TRIES === TRIES - 1) x += 2;
  }
}

/**
 * Detail for a side view, at its own size, since a jump does not scale: knolls, blocks and guards on bare stretches of
 * ground, smaller things round the other ledges, and coins over the longest jumps. Locked tiles stay as they are.
 */
export function detailSideView(
  genre: Genre,
  sketch: Grid,
  random: Random,
  isLocked: (at: number) => boolean = () => false,
): Grid {
  const [start, goal] = [genre.start, genre.goal].map((symbol) =>
    symbol && sketch.cells.includes(codeOf(symbol))
      ? pointOf(sketch, sketch.cells.indexOf(codeOf(symbol)))
      : undefined,
  );
  const before = start && arrivalsFrom(new LedgeGraph(sideMapOf(genre, sketch)), start);
  if (!before?.size || !start) return copyGrid(sketch);
  const profile = profileOf(genre);
  const manner = inventManner(random, profile, SETTING.allows);
  const detailer = new Detailer(genre, sketch, start, before, isLocked);
  const ledges = [...before.keys()].filter(
    ({ footing, guard }) => footing === 'ground' && guard === undefined,
  );
  const holdsStart = ({ y, from, to }: Ledge): boolean => y === start.y && start.x >= from && start.x <= to;
  for (const ledge of ledges)
    furnish(detailer, ledge, holdsStart(ledge) ? start.x + 2 * CLEARANCE : ledge.from, manner, random);
  const screens = Math.ceil(sketch.width / SCREEN);
  for (const dress of DRESSINGS) {
    const places = random.shuffle([...ledges, ...ledges, ...ledges]).slice(0, TRIES * TRIES * screens);
    for (
      let wanted = random.between(Math.ceil(screens / 2), screens);
      wanted > 0 && places.length > 0;
      places.pop()
    ) {
      const tiles = dress(detailer.grid, places[places.length - 1], random, profile);
      const isNearStart = tiles.some(
        ({ x, symbol }) => symbol === 'E' && Math.abs(x - start.x) < SAFE_COLUMNS,
      );
      if (!isNearStart && detailer.add(tiles, 1)) wanted--;
    }
  }
  const end = goal && approachOf(before, goal);
  let hints = screens;
  for (const coins of end ? coinsOver(linksTo(before, end.ledge), profile) : [])
    if (hints > 0 && detailer.add(coins, 1)) hints--;
  return detailer.grid;
}
