import { DistanceFlood, NO_STOPS, UNREACHED, type Terrain } from '../base/grid/floods.ts';
import type { Movement } from './movement.ts';

const UP = 2;
const DOWN = 3;
/** A queued state is three numbers: its slot, its keys, rise and drift packed together, and the state before it. */
const STATE = 3;

/** Steps from one tile to the others by the rules of `step`, searched over packed states. */
export class DirectedFlood extends DistanceFlood {
  /** The keys that floods start with. */
  held = 0;
  readonly #movement: Movement;
  readonly #codes: Uint8Array;
  readonly #offsets: Int32Array;
  /** By slot, keys and rise: one more than the most drift seen with that rise or more. Less can do nothing new. */
  readonly #best: Uint8Array;
  /** A bit for each direction: by tile, in which it can be left, and by keys and tile, in which it can be entered. */
  readonly #exits: Uint8Array;
  readonly #entries: Uint8Array;
  /** By slot: the state that arrived first. */
  readonly #arrival: Int32Array;
  #states: Int32Array;

  /** `codes` holds the tile in each slot. */
  constructor(terrain: Terrain, movement: Movement, codes: Uint8Array) {
    super(terrain);
    this.#movement = movement;
    this.#codes = codes;
    this.#offsets = Int32Array.of(-1, 1, -terrain.stride, terrain.stride);
    const keySets = 1 << movement.keys.length;
    const exits = (this.#exits = Uint8Array.from(movement.forbids, (way) =>
      way < 0 ? 15 : 15 ^ (1 << way),
    ));
    this.#entries = new Uint8Array(keySets << 7).map((_, at) =>
      movement.solid[at & 127] || movement.deadly[at & 127] || movement.needs[at & 127] & ~(at >> 7)
        ? 0
        : exits[at & 127],
    );
    this.#best = new Uint8Array(codes.length * keySets * (movement.jump + 1));
    this.#arrival = new Int32Array(codes.length);
    this.#states = new Int32Array(STATE * codes.length);
  }

  override run(start: number, stops: Int32Array = NO_STOPS, count = 0): void {
    const { distance, order, within } = this;
    const { jump, gives, holds, deadly, edgeDrift, drift: jumpDrift } = this.#movement;
    const { stride, height, blank } = this.terrain;
    const codes = this.#codes;
    const best = this.#best;
    const entries = this.#entries;
    const keyBits = this.#movement.keys.length;
    let states = this.#states;
    distance.set(blank);
    best.fill(0);
    distance[start] = this.#arrival[start] = 0;
    order[0] = states[0] = start;
    states[1] = (this.held | gives[codes[start]]) << 8;
    states[2] = -1;
    let reached = (within[start] = 1);
    for (let head = 0, end = STATE, steps = 1, found = 0; head < end; steps++) {
      while (found < count && distance[stops[found]] >= 0) found++;
      if (found === count && count > 0) break;
      for (const ringEnd = end; head < ringEnd; head += STATE) {
        if (end + 4 * STATE > states.length) states = this.#grow();
        const slot = states[head];
        const packed = states[head + 1];
        const table = (packed >> 8) << 7;
        const open =
          this.#exits[codes[slot]] &
          ((entries[table + codes[slot - 1]] & 1) |
            (entries[table + codes[slot + 1]] & 2) |
            (entries[table + codes[slot - stride]] & 4) |
            (entries[table + codes[slot + stride]] & 8));
        const below = codes[slot + stride];
        const isOnFloor =
          slot < height * stride && (open >> DOWN === 0 || holds[below] === 1) && !deadly[below];
        const standing = isOnFloor || holds[codes[slot]] === 1;
        for (let way = 0; way < 4; way++) {
          if (((open >> way) & 1) === 0) continue;
          let rise = (packed >> 4) & 15;
          let drift = packed & 15;
          if (jump > 0) {
            if (standing) {
              rise = way === UP ? jump - 1 : 0;
              drift = way === UP ? jumpDrift : edgeDrift;
            } else if (way === DOWN) rise = 0;
            else if ((way === UP ? --rise : --drift) < 0) continue;
          }
          const next = slot + this.#offsets[way];
          const keys = (packed >> 8) | gives[codes[next]];
          const place = ((next << keyBits) + keys) * (jump + 1);
          if (best[place + rise] > drift) continue;
          for (let less = rise; less >= 0 && best[place + less] <= drift; less--)
            best[place + less] = drift + 1;
          if (distance[next] === UNREACHED) {
            distance[next] = steps;
            this.#arrival[next] = end;
            order[reached++] = next;
            within[next] = reached;
          }
          states[end++] = next;
          states[end++] = (keys << 8) | (rise << 4) | drift;
          states[end++] = head;
        }
      }
    }
    this.reached = reached;
  }

  /** Ways that fetch a key can be longer than the map has tiles, so counts are kept by tile, not by distance. */
  override coverage(slot: number): number {
    const { distance, order } = this;
    if (distance[slot] < 0) return this.reached;
    let covered = this.within[slot];
    while (covered < this.reached && distance[order[covered]] === distance[slot]) covered++;
    return covered;
  }

  override routeTo(slot: number): number[] {
    const route: number[] = [];
    if (this.distance[slot] >= 0)
      for (let state = this.#arrival[slot]; state >= 0; state = this.#states[state + 2])
        route.push(this.#states[state]);
    return route.reverse();
  }

  #grow(): Int32Array {
    const larger = new Int32Array(2 * this.#states.length);
    larger.set(this.#states);
    return (this.#states = larger);
  }
}
