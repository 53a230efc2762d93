import type { Random } from '../../../base/random.ts';
import type { PlacingOrder } from './order.ts';
import { neighboursOf } from './room-graph.ts';
import type { RoomLayout } from './room-layout.ts';
import type { Placement, Port } from './template.ts';

/** How hard a branch is pushed away on average, and the rooms on it at which that is half as hard as it gets. */
const PUSH = { most: 1.5, halfAt: 4, inLoop: 0.2 };
/** The mean chance that is added to a place's cost, for each step of spacing. Without it a failure would only repeat. */
const CHANCE = 0.5;

/**
 * On one storey a branch that is shut in cannot get out, so each heads away from the rooms that are there and from
 * those still to come. This is the crowd as one room sees it.
 */
export class Crowd {
  /** For each placed room: the x and z of its middle, and the rooms that it stands for. */
  readonly #rooms: number[] = [];
  readonly #span: number;
  readonly #push: number;
  readonly #chance: number;
  readonly #random: Random;

  constructor(
    { graph, placements, tuning }: RoomLayout,
    { load, rank, inLoop }: PlacingOrder,
    slot: number,
    spacing: number,
    random: Random,
  ) {
    placements.forEach((placement, other) => {
      if (!placement) return;
      let rooms = 1;
      for (const next of neighboursOf(graph, other))
        if (!placements[next] && next !== slot && rank[next] > rank[other]) rooms += load[next];
      this.#rooms.push(
        placement.x + placement.footprint.width / 2,
        placement.z + placement.footprint.depth / 2,
        rooms,
      );
    });
    const behind = load[slot] - 1;
    this.#span = tuning.roomSpan;
    // The rooms of a loop must come back, so only the first of them heads away.
    this.#push =
      ((inLoop[slot] > 1 ? PUSH.inLoop : 1) * (2 * random.next() * PUSH.most * behind)) /
      (behind + PUSH.halfAt);
    this.#chance = behind > 0 ? CHANCE * (1 + spacing) * -Math.log(1 - random.next()) : 0;
    this.#random = random;
  }

  /** Each room counts by how near it is, in rooms. */
  at({ x, z }: Pick<Port, 'x' | 'z'>): number {
    const rooms = this.#rooms;
    let sum = 0;
    for (let at = 0; at < rooms.length; at += 3)
      sum += rooms[at + 2] / Math.sqrt((x - rooms[at]) ** 2 + (z - rooms[at + 1]) ** 2 + 1);
    return sum * this.#span;
  }

  costOf({ x, z, footprint }: Placement): number {
    if (this.#push === 0) return 0;
    return (
      this.#push * this.at({ x: x + footprint.width / 2, z: z + footprint.depth / 2 }) +
      this.#chance * this.#random.next()
    );
  }
}
