import type { Drawing } from './drawing.ts';
import type { Neighbours } from './faces.ts';

export interface SpreadInput {
  readonly neighbours: Neighbours;
  /** By room: its side, where the mean is 1. */
  readonly sizes: readonly number[];
  readonly onLoops: ReadonlySet<number>;
  readonly pinned?: ReadonlySet<number>;
  /** Links may stretch into corridors, which then need space too. */
  readonly isLoose: boolean;
}

const ROUNDS = 100;
/** Rooms this near push each other apart gently, and less so from the first round to the last. */
const ELBOW = { reach: 2.2, first: 0.2, last: 0.01 };
/** Rooms that are not joined keep this far apart, and rooms this far from corridors. */
const APART = { rooms: 1.45, corridors: 1 };
/** A loop that is drawn too wide cannot be closed door to door, while a branch may fall short. */
const STIFFNESS = { branch: 1, loop: 3, corridor: 0.15 };
/** The share of its last move that a room keeps, so that whole branches swing round in few rounds. */
const MOMENTUM = 0.9;
/** The shares of a move that are tried, until one crosses no link. */
const STRIDES = [1, 0.3];
/** After so many rounds links are short, and only a room that is this near to another can cross one. */
const UNFOLDING_ROUNDS = 20;
const SQUEEZED = 1.1;
const TINY = 1e-9;

/** By room: the sum of the moves that are asked of it, each by its weight. */
class Moves {
  readonly x: Float64Array;
  readonly z: Float64Array;
  readonly weights: Float64Array;
  /** The rooms that all but touch one that they are not joined to. */
  readonly squeezed = new Set<number>();

  constructor(rooms: number) {
    [this.x, this.z, this.weights] = [0, 1, 2].map(() => new Float64Array(rooms));
  }

  add(room: number, x: number, z: number, weight: number): void {
    this.x[room] += weight * x;
    this.z[room] += weight * z;
    this.weights[room] += weight;
  }

  /** Asks two rooms to lie a distance apart. */
  part({ x, z }: Drawing, a: number, b: number, distance: number, weight: number): void {
    const awayX = x[a] - x[b];
    const awayZ = z[a] - z[b];
    const outwards = distance / (Math.sqrt(awayX * awayX + awayZ * awayZ) + TINY) - 1;
    this.add(a, outwards * awayX, outwards * awayZ, weight);
    this.add(b, -outwards * awayX, -outwards * awayZ, weight);
  }
}

function pushRoomsApart(
  moves: Moves,
  drawing: Drawing,
  { neighbours, sizes, onLoops, isLoose }: SpreadInput,
  elbow: number,
): void {
  const { x, z } = drawing;
  for (let a = 0; a < x.length; a++) {
    for (let b = 0; b < a; b++) {
      const touching = (sizes[a] + sizes[b]) / 2;
      const squared = ((x[a] - x[b]) ** 2 + (z[a] - z[b]) ** 2) / (touching * touching);
      if (squared > ELBOW.reach * ELBOW.reach || (squared > 1 && neighbours[a].includes(b))) continue;
      const isJoined = neighbours[a].includes(b);
      if (!isJoined && squared < SQUEEZED * SQUEEZED) moves.squeezed.add(a).add(b);
      if (!isJoined) moves.part(drawing, a, b, ELBOW.reach * touching, elbow);
      if (squared < APART.rooms * APART.rooms)
        moves.part(drawing, a, b, (isJoined ? 1 : APART.rooms) * touching, 1);
    }
    for (const b of neighbours[a]) {
      const kind = !onLoops.has(a) || !onLoops.has(b) ? 'branch' : isLoose ? 'corridor' : 'loop';
      if (b < a) moves.part(drawing, a, b, (sizes[a] + sizes[b]) / 2, STIFFNESS[kind]);
    }
  }
}

function clearCorridors(moves: Moves, { x, z }: Drawing, links: Int32Array, { sizes }: SpreadInput): void {
  for (let at = 0; at < links.length; at += 2) {
    const a = links[at];
    const b = links[at + 1];
    const alongX = x[b] - x[a];
    const alongZ = z[b] - z[a];
    const squared = alongX * alongX + alongZ * alongZ + TINY;
    for (let room = 0; room < x.length; room++) {
      const share = ((x[room] - x[a]) * alongX + (z[room] - z[a]) * alongZ) / squared;
      if (share <= 0 || share >= 1 || room === a || room === b) continue;
      const awayX = x[room] - x[a] - share * alongX;
      const awayZ = z[room] - z[a] - share * alongZ;
      const outwards =
        (APART.corridors * sizes[room]) / (Math.sqrt(awayX * awayX + awayZ * awayZ) + TINY) - 1;
      if (outwards <= 0) continue;
      moves.add(room, outwards * awayX, outwards * awayZ, 1);
      moves.add(a, -outwards * awayX, -outwards * awayZ, 1 - share);
      moves.add(b, -outwards * awayX, -outwards * awayZ, share);
    }
  }
}

/** How many links the links of a room would cross if it lay at a point. */
function crossingsAt(
  { x, z }: Drawing,
  links: Int32Array,
  room: number,
  ends: readonly number[],
  atX: number,
  atZ: number,
): number {
  let count = 0;
  for (const end of ends) {
    const alongX = x[end] - atX;
    const alongZ = z[end] - atZ;
    for (let at = 0; at < links.length; at += 2) {
      const a = links[at];
      const b = links[at + 1];
      const sideOfA = alongX * (z[a] - atZ) - alongZ * (x[a] - atX);
      const sideOfB = alongX * (z[b] - atZ) - alongZ * (x[b] - atX);
      if (sideOfA * sideOfB >= 0 || a === room || b === room || a === end || b === end) continue;
      const reached = ((x[a] - atX) * (z[b] - z[a]) - (z[a] - atZ) * (x[b] - x[a])) / (sideOfB - sideOfA);
      if (reached > 0 && reached < 1) count++;
    }
  }
  return count;
}

/** Moves rooms until joined ones lie side by side and the others apart, and never so that links cross. */
export function spread(drawing: Drawing, input: SpreadInput, checkpoint: () => void): void {
  const { x, z } = drawing;
  const { neighbours, isLoose, pinned } = input;
  const links = Int32Array.from(
    neighbours.flatMap((some, room) => some.flatMap((other) => (room < other ? [room, other] : []))),
  );
  const last = new Moves(x.length);
  for (let round = 0; round < ROUNDS; round++) {
    checkpoint();
    const moves = new Moves(x.length);
    pushRoomsApart(moves, drawing, input, ELBOW.first + ((ELBOW.last - ELBOW.first) * round) / ROUNDS);
    if (isLoose) clearCorridors(moves, drawing, links, input);
    neighbours.forEach((ends, room) => {
      if (pinned?.has(room)) return;
      const moveX = moves.x[room] / moves.weights[room] + MOMENTUM * last.x[room];
      const moveZ = moves.z[room] / moves.weights[room] + MOMENTUM * last.z[room];
      const crossings = (share: number): number =>
        crossingsAt(drawing, links, room, ends, x[room] + share * moveX, z[room] + share * moveZ);
      const isSafe = round >= UNFOLDING_ROUNDS && !isLoose && !moves.squeezed.has(room);
      const stride = isSafe
        ? 1
        : (STRIDES.find((share) => {
            const after = crossings(share);
            return after === 0 || after <= crossings(0);
          }) ?? 0);
      x[room] += last.x[room] = stride * moveX;
      z[room] += last.z[room] = stride * moveZ;
    });
  }
}
