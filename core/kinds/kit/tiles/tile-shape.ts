import { codeOf, copyGrid, FLOOR, fromRows, WALL, type Grid } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import type { Genre } from '../../../model/genre.ts';
import { DoorFinder, type DoorStretch } from './doors.ts';
import { DOOR_WALL, OUTSIDE, SPAWN_SYMBOLS, TASK_SPOT, type TileRoom } from './tile-room.ts';

const tables = new WeakMap<Genre, Uint8Array>();

/** By a tile's code: 1 if it can be walked on. A room's own locked doors count as shut, and so do one-way tiles seen from above. */
export function walkableCodes(genre: Genre): Uint8Array {
  let table = tables.get(genre);
  if (table) return table;
  table = new Uint8Array(128).fill(1);
  const shut = genre.tiles.filter(
    ({ passage }) => passage === 'solid' || passage === 'door' || (passage !== 'open' && genre.jump === 0),
  );
  for (const symbol of ['#', DOOR_WALL, OUTSIDE, ...shut.map((tile) => tile.symbol)])
    table[codeOf(symbol)] = 0;
  tables.set(genre, table);
  return table;
}

/** What is worked out from a tile room's rows. Tiles are known by their index in the drawing. */
export class TileShape {
  readonly room: TileRoom;
  readonly genre: Genre;
  readonly grid: Grid;
  /** With every door walled up, and plain floor where the rows only mark a place. */
  readonly closed: Grid;
  readonly doors: DoorFinder;
  /** The stretches in which doors may open. */
  readonly stretches: readonly DoorStretch[];
  /** Those that stay walled up, because a locked door or a one-way tile of the room parts them from the others. */
  readonly barred: readonly DoorStretch[];
  /** By tile: 1 on the floor that the doors lead to. */
  readonly floor: Uint8Array;
  /** The tiles that the doors would lead to as well, if the room's own locked doors and one-way tiles were open. */
  readonly lockedAway: readonly number[];
  /** The symbols that only say where a task's object goes. A room's own key stays if it has a door of its own. */
  readonly spotSymbols: readonly string[];

  constructor(room: TileRoom, genre: Genre) {
    const walkable = walkableCodes(genre);
    const grid = fromRows(room.rows);
    const hasOwnLock = symbolsWithRole(genre, 'door').some((symbol) => grid.cells.includes(codeOf(symbol)));
    this.room = room;
    this.genre = genre;
    this.grid = grid;
    this.doors = new DoorFinder(grid, (code) => walkable[code] === 1, room.doors ?? []);
    this.spotSymbols = [
      TASK_SPOT,
      ...symbolsWithRole(genre, 'start', 'goal', ...(hasOwnLock ? [] : ['key' as const])),
    ];

    const marks = [...this.spotSymbols, ...Object.values(SPAWN_SYMBOLS)].map(codeOf);
    const { cells } = (this.closed = copyGrid(grid));
    cells.forEach(
      (code, index) =>
        (cells[index] = code === codeOf(DOOR_WALL) ? WALL : marks.includes(code) ? FLOOR : code),
    );
    for (const { lanes, isGap } of this.doors.stretches)
      if (isGap) for (const index of lanes.flat()) cells[index] = WALL;
    const wanted = this.doors.stretches.filter(({ setting }) => !setting?.isOff);
    const floor = (this.floor = this.#mainFloor(wanted, (index) => walkable[cells[index]] === 1));
    const bars = genre.tiles.filter(({ passage }) => passage !== 'solid').map(({ symbol }) => codeOf(symbol));
    const isOpenOrBar = (index: number): boolean =>
      walkable[cells[index]] === 1 || bars.includes(cells[index]);
    const hasBars = cells.some((code) => !walkable[code] && bars.includes(code));
    const beyond = hasBars ? this.#mainFloor(wanted, isOpenOrBar) : floor;
    const opensOnto = (stretch: DoorStretch, tiles: Uint8Array): boolean =>
      this.insideOf(stretch).some((index) => tiles[index]);
    this.lockedAway = [...beyond.keys()].filter((index) => beyond[index] > floor[index]);
    this.barred = wanted.filter((stretch) => !opensOnto(stretch, floor) && opensOnto(stretch, beyond));
    this.stretches = wanted.filter((stretch) => !this.barred.includes(stretch));
  }

  /** The tile just inside each lane of a stretch. */
  insideOf({ direction, lanes }: DoorStretch): number[] {
    const step = [this.grid.width, -1, -this.grid.width, 1][direction];
    return lanes.map((lane) => lane[lane.length - 1] + step);
  }

  /** Of the floors that doors open onto, the one with most doors. */
  #mainFloor(stretches: readonly DoorStretch[], isOpen: (index: number) => boolean): Uint8Array {
    const insides = stretches.flatMap((stretch) => this.insideOf(stretch)).filter(isOpen);
    let best = new Uint8Array(this.grid.cells.length);
    let most = 0;
    for (let left = insides; left.length > most;) {
      const steps = stepsFrom(this.grid, [left[0]], isOpen);
      const others = left.filter((index) => steps[index] < 0);
      if (left.length - others.length > most) {
        most = left.length - others.length;
        best = Uint8Array.from(steps, (distance) => Number(distance >= 0));
      }
      left = others;
    }
    return best;
  }
}

const shapes = new WeakMap<TileRoom, TileShape>();

/** Rooms are never changed in place, so each is worked out once. */
export function tileShapeOf(room: TileRoom, genre: Genre): TileShape {
  const known = shapes.get(room);
  const shape = known?.genre === genre ? known : new TileShape(room, genre);
  shapes.set(room, shape);
  return shape;
}
