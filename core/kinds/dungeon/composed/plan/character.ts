import { inventHabits, type Corner, type Manner } from '../../../../base/building/manner.ts';
import { INTERIORS } from '../../../../base/building/motifs.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { lastingPlace, type Dungeon } from '../../dungeon.ts';
import { randomFor, STREAM } from './chance.ts';
import { PLACES, type Traits } from './places.ts';

/** How the rooms and ways of one part of a dungeon are built. */
export interface Look extends Traits {
  readonly manner: Manner;
  /** In tiles: how far before a corner a passage starts to turn. */
  readonly bendRadius: number;
  /** In tiles: the length of the bays in a cave's wall. */
  readonly bay: number;
  /** Halls are drawn from these few seeds, so that their shapes come again at other sizes. */
  readonly shapeSeeds: readonly number[];
}

/** What sets one dungeon apart from others. */
export interface Character {
  /** In tiles: the rock between two rooms that fit each other. */
  readonly wall: number;
  /** Whether the last fight is in a built room even among caves. */
  readonly hasShrine: boolean;
  lookAt(segment: Point): Look;
  /** From 0 to 1, and alike in neighbours, so that caves lie together. */
  hardnessAt(segment: Point): number;
}

/** In segments: how far apart districts lie, and the area of an overview from which there are several and ways widen. */
const DISTRICT_SIDE = 6;
const LARGE_AREA = 80;
const SHRINE_CHANCE = 0.7;

/** These turn a room into a ring. A dungeon has rings enough in its galleries and loops, so it uses them less. */
const RING_INTERIORS = ['core', 'shell'];
const RING_SHARE = 0.25;
const USUAL_SEGMENT_SIDE = 9;
const LEAST_ROOM_SIDE = 3;

/** The forms that rooms can take, with the corners that go with each, and the ornaments. A dungeon keeps to few of them. */
const FORMS = { round: ['round', 'slant'], turned: ['slant'], angular: ['slant', 'round'] } as const;
const FORMAL = { least: 0.1, most: 1.2 };
const PLAIN_FORM_WEIGHT = 0.45;
const ORNAMENTS = ['niches', 'cells', 'galleries', 'chapels'] as const;
const FAVOURITE = { least: 0.45, most: 0.9, secondOrnament: 0.35 };

/** A place's traits, with one form and one or two ornaments used often and the others left out. */
function inventTraits(place: string, random: Random): { traits: Traits; corners: readonly Corner[] } {
  const between = ([least, most]: readonly [number, number]): number =>
    least + (most - least) * random.next();
  const drawn = Object.fromEntries(
    Object.entries(PLACES[place]).map(([name, range]) => [name, between(range)]),
  ) as Record<keyof Traits, number>;
  const forms = Object.keys(FORMS) as (keyof typeof FORMS)[];
  const form = forms.at(random.weighted([...forms.map((name) => drawn[name]), PLAIN_FORM_WEIGHT]));
  const [first, second] = [0, 1].map(
    () => ORNAMENTS[random.weighted(ORNAMENTS.map((name) => drawn[name] ** 2))],
  );
  const favourites = [form, first, random.chance(FAVOURITE.secondOrnament) && second];
  for (const name of [...forms, ...ORNAMENTS])
    drawn[name] = favourites.includes(name) ? between([FAVOURITE.least, FAVOURITE.most]) : 0;
  // Rooms are nearly all symmetrical or nearly all lopsided, since a mixture looks like two dungeons.
  drawn.formal = random.chance(drawn.formal) ? FORMAL.most : FORMAL.least;
  return { traits: drawn, corners: form ? FORMS[form] : ['square', 'notch', 'slant'] };
}

function inventLook(dungeon: Dungeon, place: string, scale: number, random: Random): Look {
  const { width = 1, thickness = 1 } = dungeon.rules ?? {};
  const { traits, corners } = inventTraits(place, random);
  let habits = inventHabits(random);
  while (!corners.includes(habits.motifs.corner)) habits = inventHabits(random);
  const { bend, motifs } = habits;
  const interiors = motifs.interiors.map(
    (weight, k) => weight ** 2 * (RING_INTERIORS.includes(INTERIORS[k]) ? RING_SHARE : 1),
  );
  const corridorWidth = Math.max(width, 2, Math.round(traits.wayWidth * scale));
  // A small dungeon has few sites, so it parts and furnishes more of them.
  const more = scale > 1 ? 0 : 0.25;
  return {
    ...traits,
    grain: traits.grain * scale,
    parted: scale > 1 ? traits.parted / 2 : traits.parted + more / 2,
    furnished: traits.furnished + more,
    open: Math.min(1, traits.open * Math.max(0.2, scale - 0.4)),
    bendRadius: random.pick([4, 7, 10, 14, 20]),
    bay: (4 + 5 * random.next()) * scale,
    shapeSeeds: [random.below(MAX_SEED), random.below(MAX_SEED)],
    manner: {
      bend,
      motifs: { ...motifs, interiors },
      corridorWidth,
      leastWidth: width,
      leastThickness: thickness,
    },
  };
}

/** A dungeon is one kind of place, with measures of its own. A large one may have a district that is built in another way. */
export function characterOf(dungeon: Dungeon): Character {
  const random = randomFor(dungeon, STREAM.manner);
  const { segmentSize, segments, style, rules: { thickness = 1 } = {} } = dungeon;
  const isLarge = segments.length >= LARGE_AREA;
  const side = Math.min(segmentSize.width, segmentSize.height);
  const scale = Math.sqrt(side / USUAL_SEGMENT_SIDE) * (isLarge ? 1.15 + 0.35 * random.next() : 0.85);
  const names = Object.keys(PLACES).filter(
    (name) => style === 'mix' || PLACES[name].natural[0] > 0.5 === (style === 'caves'),
  );
  const [main, other] = random
    .shuffle(names)
    .slice(0, 2)
    .map((place) => inventLook(dungeon, place, scale, random));
  const { natural, parted, passages } = other;
  // The same builders made both, so a district differs in its plan and not in its shapes.
  const district = { ...main, natural, parted, passages };
  // A wall that two lopsided rooms share is crooked, and would be a mere crack if it were one tile thick.
  const wall = Math.max(
    thickness,
    side < USUAL_SEGMENT_SIDE ? 1 : random.pick(isLarge ? [2, 2, 3] : [main.formal < 1 ? 2 : 1, 2]),
  );
  const field = random.below(1 << 30);
  const districtFrom = isLarge ? 0.1 + 0.6 * random.next() : 1;
  const noiseOf = (seed: number, segment: Point): number => {
    const { x, y } = lastingPlace(dungeon, segment);
    return noiseAt(seed, x / DISTRICT_SIDE, y / DISTRICT_SIDE);
  };
  return {
    // Tiny segments could not hold a room between thicker walls. The rules thicken them afterwards.
    wall: Math.min(wall, side - LEAST_ROOM_SIDE),
    hasShrine: random.chance(SHRINE_CHANCE),
    lookAt: (segment) => (noiseOf(field, segment) > districtFrom ? district : main),
    hardnessAt: (segment) => (1 + noiseOf(field + 1, segment)) / 2,
  };
}
