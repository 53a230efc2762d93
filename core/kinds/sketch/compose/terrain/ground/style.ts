import type { Random } from '../../../../../base/random.ts';
import type { DesignRules } from '../../../../../model/design-rules.ts';
import { PENS, type Pen } from './pen.ts';
import type { Sides } from './sides.ts';

/** What a tile that cannot be walked on is made of. Open ground is 0. */
export const CLIFF = 1;
export const ROCK = 2;
export const WATER = 3;
export const MASONRY = 4;
export type Material = typeof CLIFF | typeof ROCK | typeof WATER | typeof MASONRY;

/** In tiles. A patchy wave dies down along some stretches, and doubles along others. */
export interface Wave {
  readonly length: number;
  readonly height: number;
  readonly isPatchy: boolean;
}

/** The waves by which an outline departs from its plan. A ruled one has none. */
export type Edge = readonly Wave[];

/** The habits of one map, which all that is drawn on it shares. Lengths are in tiles. */
export interface Style {
  readonly pen: Pen;
  /** Whether the sides are copies. Otherwise they share a plan, and each is drawn anew. */
  readonly isExact: boolean;
  readonly rules: Required<Pick<DesignRules, 'width' | 'thickness'>>;
  /** Whether cliffs and walls are drawn with ruler and compasses. */
  readonly isRuled: boolean;
  /** What the map's heavy masses are made of. */
  readonly mass: Material;
  readonly edges: Readonly<Record<Material, Edge>>;
  /** The long waves that bend a large figure. */
  readonly bend: Edge;
  /** The thickness of a cliff, before a natural one is given its body. */
  readonly cliff: number;
  /** The thickness of a ridge, and the width of a ramp and of a way between two features. */
  readonly ridge: number;
  readonly ramp: number;
  /** The width of a main way across a cliff or a river. */
  readonly road: number;
  readonly lane: number;
  /** How far the cheeks of a ramp stand out. Only ruled maps have them. */
  readonly cheek: number;
  /** What bounds the ground: the map's own edge, a range along it, or a shore of another shape. */
  readonly coast: 'none' | 'rim' | 'shore';
  /** About 1, and more or less for a map that is to be closed or open. */
  readonly heaviness: number;
}

/** Any number between two. */
export function within(random: Random, least: number, most: number): number {
  return least + (most - least) * random.next();
}

/** In tiles: the least units at which outlines can wind, the sides can differ, and all walls can slope. */
const WINDING_FROM = 14;
/** Below this unit, all walls and ways are upright. */
const SLANTS_FROM = 10;
const REDRAWN_FROM = 22;
const DIAMONDS_FROM = 40;
const ISOMETRIC_FROM = 60;
/** Below this unit, a map has no ground to spare for a coast. */
const COAST_FROM = 28;

interface StyleRequest {
  /** About half of the map's side. */
  readonly unit: number;
  readonly sides: Sides;
  readonly rules: Style['rules'];
  readonly isExact: boolean;
  readonly heaviness: number;
  /** The share of maps with this idea that are ruled. */
  readonly ruledShare: number;
}

function penFor({ unit, sides, ruledShare }: StyleRequest, isRuled: boolean, random: Random): Pen {
  const { round, square, bevelled, diamond, isometric } = PENS;
  if (sides.isRound && unit >= SLANTS_FROM) return round;
  if (unit < SLANTS_FROM) return square;
  if (unit < WINDING_FROM) return random.pick([square, bevelled]);
  if (!isRuled) return round;
  const canSlope = unit >= ISOMETRIC_FROM && sides.images.length <= 4 && sides.symmetry !== 'none';
  if (canSlope && random.chance(0.6)) return isometric;
  // Streets that run square to the frame would be mere rectangles.
  return unit >= DIAMONDS_FROM && (ruledShare === 1 || random.chance(0.4)) ? diamond : bevelled;
}

export function inventStyle(request: StyleRequest, random: Random): Style {
  const { unit, sides, rules, heaviness } = request;
  const isRuled = unit < WINDING_FROM || (random.chance(request.ruledShare) && !sides.isRound);
  const pen = penFor(request, isRuled, random);
  const canDiffer = !request.isExact && unit >= REDRAWN_FROM;
  // Natural ground that is mirrored exactly looks like an inkblot.
  const isMirrored = !sides.isRound && sides.symmetry !== 'halfTurn';
  const isExact = !canDiffer || isRuled || random.chance(isMirrored ? 0.15 : 0.35);

  // A slanting wall or way must be wider than an upright one to hold the same square.
  const thinnest = 1.15 * rules.thickness;
  const ramp = Math.max(
    Math.ceil((unit < SLANTS_FROM ? 1 : 1.4) * rules.width),
    Math.round(unit ** 0.7 * within(random, 0.2, 0.28)),
  );
  const lane = Math.max(
    ramp + Math.min(2, Math.max(0, unit / 10 - 1.2)),
    unit ** 0.7 * within(random, 0.28, 0.46),
  );
  const body = isRuled ? within(random, 0.35, 0.55) : 0;
  const cliff = Math.max(thinnest, body * lane * Math.min(1, unit / 64));
  const fine = Math.min(1, unit / 50);
  const wave = (length: number, steepness: number, isPatchy = false): Wave => ({
    length,
    height: length * steepness * fine,
    isPatchy,
  });
  const ruggedness = within(random, 0.5, 1.15);
  const bays = wave(lane * within(random, 1.1, 1.8), within(random, 0.08, 0.24));
  const crags = wave(within(random, 2.8, 4.5) * Math.max(1, unit / 80), 0.52 * ruggedness, true);
  const grit = wave(2, 0.45 * ruggedness, true);
  // A round layout mostly has a shore, since the corners would favour some bases.
  const shore = sides.isRound ? (sides.squaring === 0 ? 40 : 3) : 0.5 * heaviness;
  const wild = (...waves: Wave[]): Edge => (isRuled ? [] : waves);
  return {
    pen,
    isExact,
    rules,
    isRuled,
    mass: isRuled ? MASONRY : random.pick([ROCK, ROCK, WATER] as const),
    edges: {
      [CLIFF]: wild(bays, crags),
      [ROCK]: wild(bays, crags, grit),
      [WATER]: wild(bays, wave(crags.length + 2, 0.4, true)),
      [MASONRY]: [],
    },
    bend: wild(wave(unit * within(random, 0.3, 0.6), within(random, 0.04, 0.17))),
    cliff,
    ridge: Math.max(1.3 * cliff, lane * within(random, 0.75, 1.3) * heaviness),
    ramp,
    road: Math.round(ramp * within(random, 1.3, 2.2)),
    lane,
    cheek: isRuled && unit >= REDRAWN_FROM ? Math.max(3, ramp * within(random, 0.6, 1.5)) : 0,
    coast: (['none', 'rim', 'shore'] as const)[
      random.weighted(unit < COAST_FROM || isRuled ? [1] : [2.5, 2, shore])
    ],
    heaviness,
  };
}
