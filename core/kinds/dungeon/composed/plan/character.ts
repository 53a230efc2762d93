import { inventHabits, type Manner } from '../../../../base/building/manner.ts';
import { INTERIORS } from '../../../../base/building/motifs.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import type { Random } from '../../../../base/random.ts';
import { lastingPlace, type Dungeon } from '../../dungeon.ts';
import { randomFor, STREAM } from './chance.ts';
import { PLACES, type Traits } from './places.ts';

/** How the rooms and ways of one part of a dungeon are built. */
export interface Look extends Traits {
  readonly manner: Manner;
  /** In tiles: how far before a corner a passage starts to turn. */
  readonly bendRadius: number;
}

/** What sets one dungeon apart from others. */
export interface Character {
  /** In tiles: the rock between two rooms that fit each other. */
  readonly wall: number;
  lookAt(segment: Point): Look;
  /** From 0 to 1, and alike in neighbours, so that caves lie together. */
  hardnessAt(segment: Point): number;
}

/** In segments: how far apart districts lie, and the area of an overview from which there are several and ways widen. */
const DISTRICT_SIDE = 5;
const LARGE_AREA = 80;
const CAVE_SIDE = 3;
/** These turn a room into a ring. A dungeon has rings enough in its galleries and loops, so it uses them less. */
const RING_INTERIORS = ['core', 'shell'];
const RING_SHARE = 0.25;
const USUAL_SEGMENT_SIDE = 9;

function inventLook(dungeon: Dungeon, place: string, scale: number, random: Random): Look {
  const { width = 1, thickness = 1 } = dungeon.rules ?? {};
  const traits = Object.fromEntries(
    Object.entries(PLACES[place]).map(([name, [least, most]]) => [
      name,
      least + (most - least) * random.next(),
    ]),
  ) as Record<keyof Traits, number>;
  const { bend, motifs } = inventHabits(random);
  const interiors = motifs.interiors.map(
    (weight, k) => weight * (RING_INTERIORS.includes(INTERIORS[k]) ? RING_SHARE : 1),
  );
  const corridorWidth = Math.max(width, 2, Math.round(traits.wayWidth * scale));
  return {
    ...traits,
    grain: traits.grain * scale,
    // A small dungeon has few sites, so it parts and furnishes more of them.
    parted: traits.parted + (scale > 1 ? 0 : 0.25),
    open: Math.min(1, traits.open * Math.max(0.2, scale - 0.4)),
    furnished: traits.furnished + (scale > 1 ? 0 : 0.25),
    bendRadius: random.pick([3, 5, 9, 14, 20]),
    manner: {
      bend,
      motifs: { ...motifs, interiors },
      corridorWidth,
      leastWidth: width,
      leastThickness: thickness,
    },
  };
}

/** A dungeon is one kind of place, with measures of its own. A large one has districts of two other kinds. */
export function characterOf(dungeon: Dungeon): Character {
  const random = randomFor(dungeon, STREAM.manner);
  const { segmentSize, segments, style, rules: { thickness = 1 } = {} } = dungeon;
  const isLarge = segments.length >= LARGE_AREA;
  const side = Math.min(segmentSize.width, segmentSize.height);
  const scale = Math.sqrt(side / USUAL_SEGMENT_SIDE) * (isLarge ? 1.2 + 0.4 * random.next() : 0.85);
  const names = Object.keys(PLACES).filter(
    (name) => style === 'mix' || PLACES[name].natural[0] > 0.5 === (style === 'caves'),
  );
  const order = random.shuffle(names);
  const looks = [0, 1, 2].map((k) => inventLook(dungeon, order[k % order.length], scale, random));
  const wall = Math.max(thickness, side < USUAL_SEGMENT_SIDE ? 1 : random.pick([1, 1, 2]));
  const field = random.below(1 << 30);
  const mainShare = isLarge ? 0.15 + 0.3 * random.next() : 0.6 + 0.6 * random.next();
  return {
    wall,
    hardnessAt(segment) {
      const { x, y } = lastingPlace(dungeon, segment);
      return (1 + noiseAt(field + 1, x / CAVE_SIDE, y / CAVE_SIDE)) / 2;
    },
    lookAt(segment) {
      const { x, y } = lastingPlace(dungeon, segment);
      const value = noiseAt(field, x / DISTRICT_SIDE, y / DISTRICT_SIDE);
      return looks[Math.abs(value) < mainShare ? 0 : value > 0 ? 1 : 2];
    },
  };
}
