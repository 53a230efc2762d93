import {
  codeOf,
  copyGrid,
  findCells,
  FLOOR,
  indexOf,
  pointOf,
  WALL,
  type Grid,
  type Point,
} from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { Genre } from '../../../model/genre.ts';
import { profileOf } from '../../../model/side-view-genre.ts';
import { exitsOf, LedgeGraph, linksTo, type Arrivals } from '../../../play/side/graph.ts';
import { pathOf } from '../../../play/side/leaps.ts';
import { Ledges, type Ledge } from '../../../play/side/ledges.ts';
import { approachOf, arrivalsFrom } from '../../../play/side/reach.ts';
import { sideMapOf } from '../../../play/side/terrain.ts';
import { platformer } from '../platformer/game.ts';
import { GROUND_ROWS } from '../platformer/ground.ts';
import { shifted } from '../search/request.ts';
import { Piece, USUAL_DEMAND, type Manner, type Scene } from './piece/piece.ts';
import { terrainOf } from './piece/terrain.ts';
import { blocks, boulders, knoll, pack } from './scenes/breathers.ts';
import { counterpartsIn, inGenreTiles } from './side-views.ts';

const DETAILS: readonly Scene[] = [blocks, blocks, knoll, knoll, boulders, pack];
const MANNER: Manner = { material: 'rock', peril: 'hole', storey: 4, hints: 0, figure: 0, heaps: 'flat' };
/** Detail keeps this many columns from the ends of a ledge, and tries this often in one place. */
const CLEARANCE = 2;
const TRIES = 4;
const MOST_HEADROOM = 11;
/** A jump this wide is worth a few coins. */
const LONG_JUMP = 3;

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

/** A piece laid on a ledge from column `x`, or null if it would cover anything. It stays below `headroom`. */
function withPiece(
  genre: Genre,
  grid: Grid,
  isFree: (at: number) => boolean,
  piece: Piece,
  { x, y }: Point,
  headroom: number,
): Grid | null {
  const size = { width: piece.x + 2, height: headroom + GROUND_ROWS };
  const ends = { start: { x: 0, y: 0 }, goal: { x: size.width - 1, y: 0 } };
  const elements = shifted([...piece.things, ...terrainOf(piece.columns)], 1);
  const cells = inGenreTiles(genre, platformer.build({ ...size, ...ends, elements }).tiles);
  const next = copyGrid(grid);
  for (let row = 0; row < headroom; row++)
    for (let column = 0; column < piece.x; column++) {
      const at = indexOf(grid, { x: x + column, y: y - headroom + 1 + row });
      const code = cells[row * size.width + column + 1];
      if (code !== FLOOR && !isFree(at)) return null;
      if (code !== FLOOR) next.cells[at] = code;
    }
  return next;
}

function addCoins(
  genre: Genre,
  grid: Grid,
  arrivals: Arrivals,
  goal: Point | undefined,
  isFree: (at: number) => boolean,
): void {
  const coin = counterpartsIn(genre).get('o')?.tile;
  const end = goal && approachOf(arrivals, goal);
  if (!coin || !end) return;
  for (const { leap, source, from, to } of linksTo(arrivals, end.ledge)) {
    if (!leap || Math.abs(to - from) < LONG_JUMP) continue;
    const path = pathOf(leap, { x: from, y: source.y }, to - from);
    for (let x = Math.min(from, to) + 1; x < Math.max(from, to); x++) {
      const tile = { x, y: Math.floor(path.find((point) => Math.abs(point.x - x - 0.5) < 0.15)?.y ?? -1) };
      const at = indexOf(grid, tile);
      if (tile.y >= 0 && isFree(at) && approachOf(arrivals, tile)) grid.cells[at] = codeOf(coin.symbol);
    }
  }
}

/**
 * Detail for a side view, at its own size, since a jump does not scale: knolls, blocks and guards on bare stretches of
 * ground, and coins along the long jumps. Tiles for which `isLocked` holds stay as they are.
 */
export function detailSideView(
  genre: Genre,
  sketch: Grid,
  random: Random,
  isLocked: (at: number) => boolean = () => false,
): Grid {
  const placeOf = (symbol: string): Point | undefined =>
    symbol && sketch.cells.includes(codeOf(symbol))
      ? pointOf(sketch, sketch.cells.indexOf(codeOf(symbol)))
      : undefined;
  const start = placeOf(genre.start);
  const before = start && arrivalsFrom(new LedgeGraph(sideMapOf(genre, sketch)), start);
  let grid = copyGrid(sketch);
  if (!before?.size || !start) return grid;
  const isFree = (at: number): boolean => grid.cells[at] === FLOOR && !isLocked(at);
  const coin = codeOf(counterpartsIn(genre).get('o')?.tile?.symbol ?? ' ');
  const items = findCells(sketch.cells, (code) => code !== FLOOR && code !== WALL)
    .map((at) => pointOf(sketch, at))
    .filter((item) => approachOf(before, item));
  const newCoins = ({ cells }: Grid): Point[] =>
    findCells(cells, (code, at) => code === coin && grid.cells[at] !== coin).map((at) => pointOf(sketch, at));
  const plainGround = [...before.keys()].filter(
    ({ footing, guard }) => footing === 'ground' && guard === undefined,
  );
  for (const ledge of plainGround) {
    const headroom = Math.min(MOST_HEADROOM, ledge.y + 1);
    const first =
      ledge.y === start.y && start.x >= ledge.from && start.x <= ledge.to
        ? start.x + 2 * CLEARANCE
        : ledge.from;
    for (let x = first + CLEARANCE, tries = 0; x < ledge.to - CLEARANCE; tries++) {
      const piece = new Piece(
        {
          random,
          profile: profileOf(genre),
          rows: headroom,
          manner: MANNER,
          demand: USUAL_DEMAND,
          isIndoors: false,
          aim: 0,
          progress: 0.5,
          isPrizeDue: false,
          allows: (type) => type !== 'ladder',
        },
        0,
      );
      random.pick(DETAILS)(piece);
      const next =
        x + piece.x <= ledge.to - CLEARANCE + 1
          ? withPiece(genre, grid, isFree, piece, { x, y: ledge.y }, headroom)
          : null;
      if (next && keepsEveryJump(genre, before, next, start, [...items, ...newCoins(next)])) {
        items.push(...newCoins(next));
        grid = next;
        x += piece.x + random.between(2, 5);
      } else if (tries % TRIES === TRIES - 1) x += 2;
    }
  }
  addCoins(
    genre,
    grid,
    arrivalsFrom(new LedgeGraph(sideMapOf(genre, grid)), start),
    placeOf(genre.goal),
    isFree,
  );
  return grid;
}
