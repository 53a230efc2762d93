import type { Random } from '../../../base/random.ts';
import { DIRECTIONS, STEP_X, STEP_Z } from '../../kit/space.ts';
import type { Option } from '../catalogue.ts';
import { joinedAt, offsetOf, portOf, type Block, type Ground, type Port } from './ground.ts';

/** A corridor piece that was entered by one of its two markers. */
export interface Stretch extends Block {
  readonly entry: number;
}

/** Corridor pieces that lead on from a marker of a room, and the port at their end. */
export interface Lead {
  readonly marker: number;
  readonly port: Port;
  readonly chain: readonly Stretch[];
}

/** A piece joined to a port at the origin. */
interface Move {
  readonly stretch: Stretch;
  readonly exit: Port;
  /** A little over 1: more for a long piece, or one of little weight. */
  readonly cost: number;
}

/** How far across, how far up and for how many pieces the exact count of pieces between two ports is tabled. */
const REACH = 20;
const RISE = 3;
const TABLED = 4;
const SIDE = 2 * REACH + 1;

function tableIndex(x: number, y: number, z: number, direction: number): number {
  if (Math.abs(x) > REACH || Math.abs(z) > REACH || Math.abs(y) > RISE) return -1;
  return (((y + RISE) * SIDE + z + REACH) * SIDE + x + REACH) * 4 + direction;
}

function boxesMeet(a: Block, b: Block): boolean {
  const p = a.mould.pose.plan;
  const q = b.mould.pose.plan;
  return (
    a.x < b.x + q.width &&
    b.x < a.x + p.width &&
    a.z < b.z + q.depth &&
    b.z < a.z + p.depth &&
    a.y < b.y + q.height &&
    b.y < a.y + p.height
  );
}

/** What a kit's corridor pieces can do. */
export class Corridors {
  /** Pieces tried so far, for the budget. */
  steps = 0;
  /** By the direction of the port. */
  readonly #moves: Move[][];
  readonly #stride: number;
  #table: Uint8Array | undefined;

  constructor(options: readonly Option[]) {
    const heaviest = Math.max(...options.map(({ weight }) => weight));
    this.#moves = DIRECTIONS.map((direction) => {
      const moves = new Map<string, Move>();
      for (const { shape, weight } of options)
        for (const entry of [0, 1].filter((marker) => shape.doorways[1 - marker].type !== 'entrance')) {
          const stretch = { ...joinedAt({ x: 0, y: 0, z: 0, direction }, shape, entry), entry };
          const exit = portOf(stretch, 1 - entry);
          const cost = 1 + 0.03 * stretch.mould.solid.length + 0.3 * (1 - weight / heaviest);
          // A piece that is the same from both ends is one move.
          moves.set(`${Object.values(exit).join()} ${shape.volume.name}`, { stretch, exit, cost });
        }
      return [...moves.values()];
    });
    this.#stride = Math.max(1, ...this.#moves[0].map(({ exit }) => Math.abs(exit.x) + Math.abs(exit.z)));
  }

  get isEmpty(): boolean {
    return this.#moves[0].length === 0;
  }

  get climbs(): boolean {
    return this.#moves[0].some(({ exit }) => exit.y !== 0);
  }

  /** How many pieces join two ports in empty space: exact up to a few, and a guess beyond. */
  piecesBetween(from: Port, to: Port): number {
    const table = (this.#table ??= this.#tabulate());
    const x = to.x - STEP_X[to.direction] - from.x;
    const y = to.y - from.y;
    const z = to.z - STEP_Z[to.direction] - from.z;
    const aheadX = STEP_X[from.direction];
    const aheadZ = STEP_Z[from.direction];
    const index = tableIndex(
      z * aheadX - x * aheadZ,
      y,
      -x * aheadX - z * aheadZ,
      (to.direction + 2 - from.direction) & 3,
    );
    if (index >= 0 && table[index] > 0) return table[index] - 1;
    return TABLED - 1 + Math.max(2, (Math.abs(x) + Math.abs(z)) / this.#stride + Math.abs(y));
  }

  /** Up to `most` of the leads that are one piece longer, drawn at random. */
  extend(leads: readonly Lead[], ground: Ground, most: number, random: Random): Lead[] {
    const pairs = leads.flatMap((lead) =>
      this.#moves[lead.port.direction].map((move) => ({ lead, move, key: move.cost + random.next() })),
    );
    const longer: Lead[] = [];
    for (const { lead, move } of pairs.sort((a, b) => a.key - b.key)) {
      const next = this.#take(lead, move, ground);
      if (next && longer.push(next) === most) break;
    }
    return longer;
  }

  /** The lead of at most `pieces` that ends at one of `targets`, by A*. It gives up after `patience` leads. */
  route(
    starts: readonly Lead[],
    targets: readonly Port[],
    ground: Ground,
    pieces: number,
    patience: number,
  ): { lead: Lead; target: number } | null {
    const nearest = (port: Port): number =>
      targets.reduce((least, target) => Math.min(least, this.piecesBetween(port, target)), Infinity);
    // Estimates are rounded into buckets, which is all the order that the search needs.
    const buckets: { lead: Lead; cost: number }[][] = [];
    const seen = new Set<number>();
    let lowest = 0;
    const offer = (lead: Lead, cost: number, left: number): void => {
      const bucket = Math.round(8 * (cost + 1.6 * left));
      (buckets[bucket] ??= []).push({ lead, cost });
      lowest = Math.min(lowest, bucket);
    };
    for (const lead of starts) if (nearest(lead.port) <= pieces) offer(lead, 0, nearest(lead.port));

    while (seen.size < patience && lowest < buckets.length) {
      const best = buckets[lowest]?.pop();
      if (!best) lowest++;
      if (!best) continue;
      const { lead, cost } = best;
      const { x, y, z, direction } = lead.port;
      if (seen.has(4 * offsetOf(x, y, z) + direction)) continue;
      seen.add(4 * offsetOf(x, y, z) + direction);
      const target = targets.findIndex((port) => this.piecesBetween(lead.port, port) === 0);
      if (target >= 0) return { lead, target };
      for (const move of this.#moves[direction]) {
        const left = nearest({
          x: x + move.exit.x,
          y: y + move.exit.y,
          z: z + move.exit.z,
          direction: move.exit.direction,
        });
        const next = lead.chain.length + 1 + left <= pieces && this.#take(lead, move, ground);
        if (next) offer(next, cost + move.cost, left);
      }
      this.steps += this.#moves[direction].length;
    }
    return null;
  }

  #take({ marker, port, chain }: Lead, { stretch, exit }: Move, ground: Ground): Lead | null {
    const next = {
      mould: stretch.mould,
      entry: stretch.entry,
      x: port.x + stretch.x,
      y: port.y + stretch.y,
      z: port.z + stretch.z,
    };
    this.steps++;
    if (!ground.fits(next) || chain.some((earlier) => boxesMeet(earlier, next))) return null;
    return {
      marker,
      chain: [...chain, next],
      port: { x: port.x + exit.x, y: port.y + exit.y, z: port.z + exit.z, direction: exit.direction },
    };
  }

  /** One more than the pieces that lead from a port at the origin, facing north, to each port near it. */
  #tabulate(): Uint8Array {
    const table = new Uint8Array(4 * SIDE * SIDE * (2 * RISE + 1));
    let ring: Port[] = [{ x: 0, y: 0, z: 0, direction: 0 }];
    table[tableIndex(0, 0, 0, 0)] = 1;
    for (let pieces = 1; pieces <= TABLED; pieces++) {
      const next: Port[] = [];
      for (const { x, y, z, direction } of ring)
        for (const { exit } of this.#moves[direction]) {
          const index = tableIndex(x + exit.x, y + exit.y, z + exit.z, exit.direction);
          if (index < 0 || table[index] > 0) continue;
          table[index] = pieces + 1;
          if (pieces < TABLED)
            next.push({ x: x + exit.x, y: y + exit.y, z: z + exit.z, direction: exit.direction });
        }
      ring = next;
    }
    return table;
  }
}
