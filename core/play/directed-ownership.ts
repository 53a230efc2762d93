import type { DistanceFlood, Terrain } from '../base/grid/floods.ts';
import type { OwnershipFlood } from '../base/grid/ownership.ts';
import { DirectedFlood } from './directed-flood.ts';
import type { Movement } from './movement.ts';

/** Marks a state that two sources have passed. Any other mark is a source's position plus one. */
const FULL = 0xffff;
/** With fewer sources, a flood from each is as quick, and can serve other scores too. */
const LEAST_SOURCES = 8;

export interface DirectedMap {
  readonly terrain: Terrain;
  readonly movement: Movement;
  /** The tile in each slot. */
  readonly codes: Uint8Array;
  readonly distances: DistanceFlood;
}

/** Whether `ownTogether` serves this many sources. */
export function floodsTogether({ jump }: Movement, sources: number): boolean {
  return jump === 0 && sources >= LEAST_SOURCES && sources < FULL;
}

/**
 * Finds the two nearest sources of every tile of a map with doors or one-way tiles, in one flood from all of them.
 * A third source that comes to a tile with the same keys can be nearest or second nowhere beyond it, so it stops there.
 */
export function ownTogether(
  { terrain, movement, codes, distances }: DirectedMap,
  { owner, nearest, rival }: OwnershipFlood,
  sources: ArrayLike<number>,
  count: number,
  checkpoint?: () => void,
): void {
  const { solid, deadly, needs, gives, forbids } = movement;
  const keyBits = movement.keys.length;
  const offsets = [-1, 1, -terrain.stride, terrain.stride];
  const marks = new Uint16Array(codes.length << keyBits);
  owner.set(terrain.blank);
  rival.set(terrain.blank);
  /** Pairs of a state, which is a slot with the keys held, and its source. */
  let ring: number[] = [];
  const enter = (slot: number, held: number, source: number, steps: number): void => {
    const state = (slot << keyBits) | held | gives[codes[slot]];
    if (marks[state] === FULL || marks[state] === source + 1) return;
    marks[state] = marks[state] === 0 ? source + 1 : FULL;
    ring.push(state, source);
    if (owner[slot] < 0) {
      owner[slot] = source;
      nearest[slot] = steps;
    } else if (rival[slot] < 0 && owner[slot] !== source) rival[slot] = steps;
  };
  for (let i = 0; i < count; i++)
    enter(sources[i], distances instanceof DirectedFlood ? distances.held : 0, i, 0);
  for (let steps = 1; ring.length > 0; steps++) {
    checkpoint?.();
    const last = ring;
    ring = [];
    for (let at = 0; at < last.length; at += 2) {
      const slot = last[at] >> keyBits;
      const held = last[at] - (slot << keyBits);
      for (let way = 0; way < 4; way++) {
        const next = codes[slot + offsets[way]];
        const isShut = solid[next] || deadly[next] || needs[next] & ~held || forbids[next] === way;
        if (!isShut && forbids[codes[slot]] !== way) enter(slot + offsets[way], held, last[at + 1], steps);
      }
    }
  }
}
