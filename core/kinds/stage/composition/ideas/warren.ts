import type { Piece } from '../piece/piece.ts';
import { EARNEST, perilFor, SAFE, type Idea } from './turn.ts';

/** One room of a warren. */
interface Cell {
  readonly bay: number;
  readonly floor: number;
  readonly x: number;
  readonly width: number;
  /** The room from which it was dug. */
  from?: Cell;
}

const isBeside = (a: Cell, b: Cell): boolean => Math.abs(a.bay - b.bay) + Math.abs(a.floor - b.floor) === 1;

/** The rooms in the order in which a wandering digger comes to them. One doorway of the ground floor stays shut. */
function dig(piece: Piece, cells: readonly Cell[], shut: number): Cell[] {
  const dug = [cells[0]];
  for (let k = 0; k >= 0;) {
    const from = dug[k];
    const isShut = (cell: Cell): boolean =>
      cell.floor + from.floor === 0 && Math.max(cell.bay, from.bay) === shut;
    const next = cells.filter((cell) => !dug.includes(cell) && isBeside(cell, from) && !isShut(cell));
    if (next.length === 0) k--;
    else {
      const cell = next[piece.random.weighted(next.map(({ floor }) => (floor === from.floor ? 2.5 : 1)))];
      cell.from = from;
      k = dug.push(cell) - 1;
    }
  }
  return dug;
}

/** Rooms on two or three floors with one winding way through them, and coins in the dead ends. */
export const warren: Idea = (piece, turn) => {
  const { storey, passage, ceiling } = piece;
  const { isIndoors } = piece.setting;
  const mostFloors = Math.min(3, Math.floor((piece.room + 2) / storey));
  const bays = turn.step === SAFE ? piece.between(2, 3) : piece.between(3, 3 + Math.min(2, turn.step));
  const cells: Cell[] = [];
  const start = piece.walk(1);
  let floors = piece.between(bays > 2 ? 1 : 2, mostFloors);
  for (let bay = 0; bay < bays; bay++) {
    const width = piece.random.pick([2, 3, 3, 4, 5, 6]);
    const x = piece.walk(width + piece.random.pick([1, 2, 2, 3]));
    const isOpenTop = !isIndoors && floors > 1 && piece.chance(0.25);
    piece.wall(
      x - 1,
      piece.x - x + 1,
      1,
      isIndoors ? ceiling : floors * storey - (isOpenTop ? storey - 1 : 0),
    );
    for (let floor = 0; floor < floors; floor++) cells.push({ bay, floor, x, width });
    floors = Math.min(mostFloors, piece.between(2, 3));
  }
  const dug = dig(piece, cells, piece.between(cells[1].floor > 0 ? 1 : 2, bays - 1));
  const last = dug.filter(({ bay }) => bay === bays - 1);
  const exit = last.length > 0 ? piece.random.pick(last) : dug[0];
  const open = (x: number, width: number, floor: number, rows = storey - 1): void =>
    piece.carve(x, width, floor * storey + 1, floor * storey + rows);
  const holed = new Set<Cell>();
  open(start, 1, 0, passage);
  open(exit.x, piece.x - exit.x, exit.floor, passage);
  for (const cell of dug) {
    const { from, x, width, floor } = cell;
    open(x, width, floor);
    if (from?.floor === floor)
      open(Math.min(x, from.x), Math.abs(x - from.x), floor, piece.chance(0.6) ? storey - 1 : passage);
    else if (from) {
      const upper = floor > from.floor ? cell : from;
      const hatch = Math.min(2, width - 1);
      const isLeft = dug.some(
        (other) => other.bay > upper.bay && (other.from === upper || upper.from === other),
      );
      piece.carve(isLeft ? x : x + width - hatch, hatch, upper.floor * storey, upper.floor * storey);
      holed.add(upper);
    }
  }
  const ends = dug.filter((cell) => cell !== exit && cell.from && dug.every(({ from }) => from !== cell));
  for (const { x, width, floor } of ends.slice(-2))
    piece.prize(
      x + Number(width > 3),
      Math.min(width, 4) - Number(width > 3),
      floor * storey + Number(width > 3 && storey > 3),
    );
  const wide = dug.filter((cell) => cell.width > 3 && cell.from && !holed.has(cell) && !ends.includes(cell));
  for (const { x, width, floor } of wide.slice(0, 1 + turn.step))
    piece.guard(x - 1, width, 0.9, floor * storey);
  piece.walk(1);
  const peril = turn.step > EARNEST && exit.floor > 0 ? perilFor(piece, turn) : undefined;
  if (peril) piece.pit(piece.across(0.5), peril);
  piece.walk(1);
};
