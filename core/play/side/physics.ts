import type { Size } from '../../base/grid/grid.ts';
import { ABILITIES, type Ability, type MovementProfile, type Speeds } from '../../model/movement-profile.ts';
import { TICKS_PER_SECOND } from '../buttons.ts';

/** Positions and speeds are whole numbers of these to a tile, so that a replay is exact on every machine. */
export const UNIT = 80_640;
/** Sizes and the usual jump are given in 256ths of a tile. */
export const PIXEL = UNIT / 256;
export const HALF_WIDTH = 96 * PIXEL;
const HEADROOM = 24 * PIXEL;
/** Nothing moves a whole tile in one tick, or it could pass through a floor. */
const FASTEST = 250 * PIXEL;
/** Each divides `UNIT`, so that a run ends exactly in the middle of a tile. */
const TICKS_PER_TILE = [4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24];

/** The jump of four up and four across. Other jumps are this one, stretched. */
const USUAL = {
  height: 4,
  distance: 4,
  ticksPerTile: 8,
  jump: 126,
  hop: 40,
  hang: 21,
  fall: 150,
  bounce: 75,
};
const USUAL_GRAVITY = { rising: 7, hanging: 3, falling: 12 };
/** How far a jump rises above the highest cliff that it climbs, in tiles. */
const CLEARANCE = { least: 0.15, wanted: 0.3, most: 0.45 };
/** In jumps: how high a spring throws the player. */
const SPRING_JUMPS = 2;

/** A profile as speeds, in units a tick. */
export interface Physics {
  readonly profile: MovementProfile;
  readonly ticksPerTile: number;
  readonly runSpeed: number;
  readonly bodyHeight: number;
  readonly jumpSpeed: number;
  /** Letting go of the button cuts the jump to this speed. */
  readonly hopSpeed: number;
  /** Below this speed, near the top of a jump, gravity is weaker. */
  readonly hangSpeed: number;
  readonly bounceSpeed: number;
  readonly springSpeed: number;
  readonly fastestFall: number;
  readonly gravity: Readonly<typeof USUAL_GRAVITY>;
}

/** What a player holds, as bits: keys in the low byte, and abilities above it. */
export type Held = number;
export const KEY_BITS = 255;
export const ABILITY_BITS = Object.fromEntries(
  ABILITIES.map((ability, k) => [ability, 256 << k]),
) as Readonly<Record<Ability, Held>>;

export function heldAtStart(profile: MovementProfile): Held {
  return ABILITIES.reduce((held, one) => (profile[one] === 'yes' ? held | ABILITY_BITS[one] : held), 0);
}

export const tileOf = (units: number): number => Math.floor(units / UNIT);

export function gravityAt(
  { gravity, hangSpeed }: Pick<Physics, 'gravity' | 'hangSpeed'>,
  speed: number,
): number {
  return speed < -hangSpeed ? gravity.rising : speed < hangSpeed ? gravity.hanging : gravity.falling;
}

/** The top of a full jump that begins at this speed: how high it is in tiles, and how many ticks it takes. */
export function apexOf(
  physics: Pick<Physics, 'gravity' | 'hangSpeed'>,
  launch: number,
): { height: number; ticks: number } {
  let risen = 0;
  let ticks = 0;
  for (let speed = -launch; speed < 0; ticks++) {
    speed += gravityAt(physics, speed);
    risen -= Math.min(0, speed);
  }
  return { height: risen / UNIT, ticks };
}

/** The least speed that rises this high, or else the fastest. */
function launchFor(physics: Pick<Physics, 'gravity' | 'hangSpeed'>, height: number): number {
  let slow = 0;
  let fast = FASTEST;
  while (fast - slow > 1) {
    const middle = (slow + fast) >> 1;
    if (apexOf(physics, middle).height < height) slow = middle;
    else fast = middle;
  }
  return fast;
}

function nearestPace(ticks: number): number {
  return TICKS_PER_TILE.reduce((best, one) => (Math.abs(one - ticks) < Math.abs(best - ticks) ? one : best));
}

type Arc = Omit<Physics, 'profile' | 'runSpeed' | 'bodyHeight' | 'springSpeed'>;

function arcOfTiles({ height, distance }: MovementProfile): Arc {
  const longer = (distance + 1) / (USUAL.distance + 1);
  const taller = (height + CLEARANCE.wanted) / (USUAL.height + CLEARANCE.wanted);
  // A long jump comes half from a faster run and half from more time in the air. A high one takes time in any case.
  const ticksPerTile = nearestPace(USUAL.ticksPerTile / Math.sqrt(longer));
  const slower = Math.max((longer * ticksPerTile) / USUAL.ticksPerTile, Math.sqrt(taller));
  const speed = (usual: number): number => Math.round((usual * PIXEL * taller) / slower);
  const pull = (usual: number): number => Math.round(speed(usual) / slower);
  const { rising, hanging, falling } = USUAL_GRAVITY;
  const gravity = { rising: pull(rising), hanging: pull(hanging), falling: pull(falling) };
  const shape = { gravity, hangSpeed: speed(USUAL.hang) };
  const clearance = apexOf(shape, speed(USUAL.jump)).height - height;
  const isExact = clearance >= CLEARANCE.least && clearance <= CLEARANCE.most;
  return {
    ...shape,
    ticksPerTile,
    jumpSpeed: isExact ? speed(USUAL.jump) : launchFor(shape, height + CLEARANCE.wanted),
    hopSpeed: speed(USUAL.hop),
    bounceSpeed: speed(USUAL.bounce),
    fastestFall: Math.min(FASTEST, speed(USUAL.fall)),
  };
}

/** The run is rounded to a whole number of ticks a tile, and time is stretched to match, which keeps the arc's shape. */
function arcOfSpeeds({ tile, gravity, jumpSpeed, runSpeed }: Speeds): Arc {
  const steepness = jumpSpeed / runSpeed;
  const wanted = nearestPace((TICKS_PER_SECOND * tile) / runSpeed);
  const ticksPerTile =
    TICKS_PER_TILE.find((ticks) => ticks >= wanted && (steepness * UNIT) / ticks < FASTEST) ?? wanted;
  const run = UNIT / ticksPerTile;
  const launch = Math.min(FASTEST, Math.round(steepness * run));
  const pull = Math.max(PIXEL >> 4, Math.round((gravity * tile * run * run) / (runSpeed * runSpeed * UNIT)));
  return {
    ticksPerTile,
    gravity: { rising: pull, hanging: pull, falling: pull },
    hangSpeed: 0,
    jumpSpeed: launch,
    hopSpeed: Math.round((launch * USUAL.hop) / USUAL.jump),
    bounceSpeed: Math.round((launch * USUAL.bounce) / USUAL.jump),
    fastestFall: FASTEST,
  };
}

const MOST_REMEMBERED = 16;
const byValue = new Map<string, Physics>();
const byIdentity = new WeakMap<MovementProfile, Physics>();

/** Equal profiles give the same object, so that the leaps recorded for it are found again. */
export function physicsOf(profile: MovementProfile): Physics {
  const known = byIdentity.get(profile);
  if (known) return known;
  const key = JSON.stringify(profile);
  let physics = byValue.get(key);
  if (!physics) {
    const arc = profile.speeds ? arcOfSpeeds(profile.speeds) : arcOfTiles(profile);
    physics = {
      ...arc,
      profile,
      runSpeed: UNIT / arc.ticksPerTile,
      bodyHeight: profile.bodyHeight * UNIT - HEADROOM,
      springSpeed: launchFor(arc, SPRING_JUMPS * profile.height + CLEARANCE.wanted),
    };
    if (byValue.size === MOST_REMEMBERED) byValue.clear();
    byValue.set(key, physics);
  }
  byIdentity.set(profile, physics);
  return physics;
}

/** The most columns from take-off to landing. No timing or drop gets a player farther. */
export function reachAcross(
  { distance, dashDistance }: MovementProfile,
  held: Held,
  fromSpring: boolean,
): number {
  const jumps = held & ABILITY_BITS.doubleJump ? 2 : 1;
  const dash = held & ABILITY_BITS.dash ? dashDistance : 0;
  return 1 + distance * jumps + dash + (fromSpring ? Math.ceil(distance / 2) : 0);
}

/** The most that lies between the tile of take-off and the tile of landing. */
export function reachOf(profile: MovementProfile, held: Held, fromSpring = false): Size {
  const jumps = (fromSpring ? SPRING_JUMPS : 1) + (held & ABILITY_BITS.doubleJump ? 1 : 0);
  return { width: reachAcross(profile, held, fromSpring), height: profile.height * jumps };
}
