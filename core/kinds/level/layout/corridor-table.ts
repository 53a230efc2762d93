import { opposite, STEP_X, STEP_Z } from '../../kit/space.ts';
import { movedPort, type Port } from './template.ts';

/** How far across, how far up and for how many pieces the exact count of pieces between two ports is tabled. */
const REACH = 20;
const RISE = 3;
const TABLED = 4;
const SIDE = 2 * REACH + 1;

function tableIndex(x: number, y: number, z: number, direction: number): number {
  if (Math.abs(x) > REACH || Math.abs(z) > REACH || Math.abs(y) > RISE) return -1;
  return (((y + RISE) * SIDE + z + REACH) * SIDE + x + REACH) * 4 + direction;
}

/** How many corridor pieces join two ports in empty space: exact up to a few, and a guess beyond. */
export class CorridorTable {
  /** By the direction of a port at the origin: where each piece that is joined to it ends. */
  readonly #exits: readonly (readonly Port[])[];
  readonly #longestPiece: number;
  readonly #tables: (Uint8Array | undefined)[] = [];

  constructor(exits: readonly (readonly Port[])[]) {
    this.#exits = exits;
    this.#longestPiece = Math.max(1, ...exits.flat().map(({ x, z }) => Math.abs(x) + Math.abs(z)));
  }

  /** Doors that slide count where they need the fewest. */
  piecesBetween(from: Port, to: Port): number {
    const table = (this.#tables[from.direction] ??= this.#tabulate(from.direction));
    const x = to.x - STEP_X[to.direction] - from.x;
    const y = to.y - from.y;
    const z = to.z - STEP_Z[to.direction] - from.z;
    const lastX = x + (to.direction & 1 ? 0 : to.slide);
    const lastZ = z + (to.direction & 1 ? to.slide : 0);
    const firstX = x - (from.direction & 1 ? 0 : from.slide);
    const firstZ = z - (from.direction & 1 ? from.slide : 0);
    let least = Infinity;
    for (let across = firstX; across <= lastX; across++)
      for (let down = firstZ; down <= lastZ; down++) {
        const index = tableIndex(across, y, down, opposite(to.direction));
        if (index >= 0 && table[index] > 0) least = Math.min(least, table[index] - 1);
      }
    if (least < Infinity) return least;
    return TABLED - 1 + Math.max(2, (Math.abs(x) + Math.abs(z)) / this.#longestPiece + Math.abs(y));
  }

  /** One more than the pieces that lead from a port at the origin to each port near it. */
  #tabulate(direction: number): Uint8Array {
    const table = new Uint8Array(4 * SIDE * SIDE * (2 * RISE + 1));
    let ring: Port[] = [{ x: 0, y: 0, z: 0, direction, slide: 0, socket: '' }];
    table[tableIndex(0, 0, 0, direction)] = 1;
    for (let pieces = 1; pieces <= TABLED; pieces++) {
      const next: Port[] = [];
      for (const { x, y, z, direction: heading } of ring)
        for (const exit of this.#exits[heading]) {
          const index = tableIndex(x + exit.x, y + exit.y, z + exit.z, exit.direction);
          if (index < 0 || table[index] > 0) continue;
          table[index] = pieces + 1;
          if (pieces < TABLED) next.push(movedPort(exit, x, y, z));
        }
      ring = next;
    }
    return table;
  }
}

let latest: { key: string; table: CorridorTable } | undefined;

/** One kit builds many levels in a row, and filling its table costs a quarter of a small layout. */
export function corridorTableFor(exits: readonly (readonly Port[])[]): CorridorTable {
  const key = JSON.stringify(exits);
  if (latest?.key !== key) latest = { key, table: new CorridorTable(exits) };
  return latest.table;
}
