import type { Random } from '../../../base/random.ts';
import { DIRECTIONS, opposite } from '../../kit/space.ts';
import { corridorTableFor, type CorridorTable } from './corridor-table.ts';
import type { Occupancy } from './occupancy.ts';
import {
  boxesMeet,
  joinedAt,
  meetingAt,
  movedPort,
  portOf,
  slid,
  type Placement,
  type Port,
  type TemplateOption,
} from './template.ts';

/** A corridor piece that was entered by one of its two doors. */
export interface CorridorPiece extends Placement {
  readonly entry: number;
}

/** Corridor pieces that lead on from a door of a room, and the port at their end. */
export interface CorridorPath {
  readonly door: number;
  readonly port: Port;
  readonly pieces: readonly CorridorPiece[];
}

/** A piece joined to a port at the origin. */
interface CorridorMove {
  readonly piece: CorridorPiece;
  readonly socket: string;
  readonly exit: Port;
  readonly cost: number;
}

/** A piece costs 1, and a little more if it is long or of little weight. */
const PIECE_COST = { perCell: 0.03, rarity: 0.3 };
/** The search for a route trusts its estimate this much more than the cost so far, which makes it quick. */
const GREED = 1.6;
const BUCKETS_PER_PIECE = 8;

function movesTowards(
  direction: number,
  options: readonly TemplateOption[],
  isFlat: boolean,
): CorridorMove[] {
  const heaviest = Math.max(...options.map(({ weight }) => weight));
  const origin: Port = { x: 0, y: 0, z: 0, direction, slide: 0, socket: '' };
  const moves = new Map<string, CorridorMove>();
  for (const { template, weight } of options)
    for (const entry of [0, 1].filter((door) => template.doors[1 - door].type !== 'entrance'))
      for (const footprint of template.facing(entry, opposite(direction))) {
        const piece = { ...joinedAt(origin, footprint, entry), entry };
        const exit = portOf(piece, 1 - entry);
        // A tile corridor's cells include its walls, so its length says more.
        const size = isFlat ? Math.max(footprint.width, footprint.depth) : footprint.solid.length;
        const cost = 1 + PIECE_COST.perCell * size + PIECE_COST.rarity * (1 - weight / heaviest);
        const { socket } = footprint.ports[entry];
        // A piece that is the same from both ends is one move.
        moves.set(`${Object.values(exit).join()} ${template.name}`, { piece, socket, exit, cost });
      }
  return [...moves.values()];
}

/** A path for each place at which its door may lie. */
function atEachPlace(paths: readonly CorridorPath[]): CorridorPath[] {
  return paths.flatMap((path) =>
    path.port.slide === 0
      ? path
      : Array.from({ length: path.port.slide + 1 }, (_, cells) => ({
          ...path,
          port: slid(path.port, cells),
        })),
  );
}

/** What a kit's corridor pieces can do. Their own doors must not slide. */
export class Corridors {
  /** Pieces tried so far, for the budget. */
  steps = 0;
  readonly isEmpty: boolean;
  /** By the direction of the port. */
  readonly #moves: CorridorMove[][];
  readonly #table: CorridorTable;

  constructor(options: readonly TemplateOption[], isFlat: boolean) {
    this.#moves = DIRECTIONS.map((direction) => movesTowards(direction, options, isFlat));
    this.#table = corridorTableFor(this.#moves.map((moves) => moves.map(({ exit }) => exit)));
    this.isEmpty = this.#moves.every((moves) => moves.length === 0);
  }

  get climbs(): boolean {
    return this.#moves[0].some(({ exit }) => exit.y !== 0);
  }

  piecesBetween(from: Port, to: Port): number {
    return this.#table.piecesBetween(from, to);
  }

  /** Up to `most` of the paths that are one piece longer, drawn at random. With `costAt`, those that end where it is low come first. */
  extend(
    paths: readonly CorridorPath[],
    occupancy: Occupancy,
    most: number,
    random: Random,
    costAt?: (port: Port) => number,
  ): CorridorPath[] {
    const pairs = atEachPlace(paths).flatMap((path) =>
      this.#moves[path.port.direction].map((move) => ({
        path,
        move,
        key:
          move.cost +
          random.next() +
          (costAt?.(movedPort(move.exit, path.port.x, path.port.y, path.port.z)) ?? 0),
      })),
    );
    const longer: CorridorPath[] = [];
    for (const { path, move } of pairs.sort((a, b) => a.key - b.key)) {
      const next = this.#take(path, move, occupancy);
      if (next && longer.push(next) === most) break;
    }
    return longer;
  }

  /** The path of at most `pieces` that ends at one of `targets`, by A*. It gives up after `patience` paths. */
  route(
    starts: readonly CorridorPath[],
    targets: readonly Port[],
    occupancy: Occupancy,
    pieces: number,
    patience: number,
  ): { path: CorridorPath; target: number } | null {
    const nearest = (port: Port): number =>
      targets.reduce((least, target) => Math.min(least, this.piecesBetween(port, target)), Infinity);
    // Estimates are rounded into buckets, which is all the order that the search needs.
    const buckets: { path: CorridorPath; cost: number }[][] = [];
    const seen = new Set<number>();
    let lowest = 0;
    const offer = (path: CorridorPath, cost: number, left: number): void => {
      const bucket = Math.round(BUCKETS_PER_PIECE * (cost + GREED * left));
      (buckets[bucket] ??= []).push({ path, cost });
      lowest = Math.min(lowest, bucket);
    };
    for (const path of atEachPlace(starts)) {
      const left = nearest(path.port);
      if (left <= pieces) offer(path, 0, left);
    }

    while (seen.size < patience && lowest < buckets.length) {
      const best = buckets[lowest]?.pop();
      if (!best) lowest++;
      if (!best) continue;
      const { path, cost } = best;
      const { x, y, z, direction } = path.port;
      const key = 4 * occupancy.offsetOf(path.port) + direction;
      if (seen.has(key)) continue;
      seen.add(key);
      const target = targets.findIndex((port) => meetingAt(path.port, port) >= 0);
      if (target >= 0) return { path, target };
      for (const move of this.#moves[direction]) {
        const left = nearest(movedPort(move.exit, x, y, z));
        const next = path.pieces.length + 1 + left <= pieces && this.#take(path, move, occupancy);
        if (next) offer(next, cost + move.cost, left);
      }
      this.steps += this.#moves[direction].length;
    }
    return null;
  }

  #take({ door, port, pieces }: CorridorPath, move: CorridorMove, occupancy: Occupancy): CorridorPath | null {
    if (move.socket !== port.socket) return null;
    const { footprint, entry, x, y, z } = move.piece;
    const next = { footprint, entry, x: port.x + x, y: port.y + y, z: port.z + z };
    this.steps++;
    if (!occupancy.fits(next) || pieces.some((earlier) => boxesMeet(earlier, next))) return null;
    return { door, pieces: [...pieces, next], port: movedPort(move.exit, port.x, port.y, port.z) };
  }
}
