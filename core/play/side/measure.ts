import type { Point } from '../../base/grid/grid.ts';
import {
  MAX_JUMP_DISTANCE,
  MAX_JUMP_HEIGHT,
  type MovementProfile,
  type Speeds,
} from '../../model/movement-profile.ts';
import { TICKS_PER_SECOND } from '../buttons.ts';
import { Leaps, pathOf } from './leaps.ts';
import { apexOf, physicsOf, reachOf, UNIT, type Held } from './physics.ts';

/** The widest level gap and the highest cliff that a player who holds `held` gets past, with the line of each jump. */
export function measureJump(profile: MovementProfile, held: Held = 0) {
  const leaps = Leaps.of(physicsOf(profile), held);
  const reach = reachOf(profile, held);
  const origin = { x: 0, y: 0 };
  let distance = reach.width - 1;
  let height = reach.height;
  while (distance > 0 && leaps.between('ground', 'ground', distance + 1, 0).length === 0) distance--;
  while (height > 0 && leaps.between('ground', 'ground', 1, -height).length === 0) height--;
  const lineOf = (dx: number, dy: number): Point[] => {
    const leap = leaps.between('ground', 'ground', dx, dy).at(0);
    return leap ? pathOf(leap, origin, 1) : [];
  };
  return { distance, height, overGap: lineOf(distance + 1, 0), upCliff: lineOf(1, -height) };
}

/** The profile with a game's own numbers, and the height and distance that they give. Or why they give no jump that can be used. */
export function withSpeeds(profile: MovementProfile, speeds: Speeds): MovementProfile | string {
  const { tile, gravity, jumpSpeed, runSpeed } = speeds;
  const rise = jumpSpeed ** 2 / (2 * gravity * tile);
  const length = (2 * jumpSpeed * runSpeed) / (gravity * tile);
  const fault = `These numbers give a jump ${rise.toFixed(1)} tiles high and ${length.toFixed(1)} long. It must climb from 1 to ${MAX_JUMP_HEIGHT} tiles and clear from 1 to ${MAX_JUMP_DISTANCE}.`;
  if (rise < 1 || rise >= MAX_JUMP_HEIGHT + 1 || length >= MAX_JUMP_DISTANCE + 1) return fault;
  const { height, distance } = measureJump({
    ...profile,
    speeds,
    height: MAX_JUMP_HEIGHT,
    distance: MAX_JUMP_DISTANCE,
  });
  return height < 1 || distance < 1 ? fault : { ...profile, speeds, height, distance };
}

/** In tiles beyond the widest gap: the lengths to try for an arc, the longest first. */
const OVERSHOOTS = [1, 0.8, 0.6, 0.4, 0.2, 0, -0.2];

/**
 * Plain gravity and speeds, in pixels and seconds, that give about the profile's jump. Of the arcs that clear the same
 * gap it is the longest, so that what could be crossed still can.
 */
export function speedsLike(profile: MovementProfile, tile: number): Speeds {
  const physics = physicsOf(profile);
  const { height } = apexOf(physics, physics.jumpSpeed);
  const runSpeed = (physics.runSpeed / UNIT) * TICKS_PER_SECOND * tile;
  const arcs = OVERSHOOTS.map((overshoot): Speeds => {
    const secondsUp = ((profile.distance + overshoot) * tile) / runSpeed / 2;
    const jumpSpeed = (2 * (height + 0.3) * tile) / secondsUp;
    return {
      tile,
      gravity: Math.round(jumpSpeed / secondsUp),
      jumpSpeed: Math.round(jumpSpeed),
      runSpeed: Math.round(runSpeed),
    };
  });
  const isAlike = (speeds: Speeds): boolean => {
    const next = withSpeeds(profile, speeds);
    return typeof next !== 'string' && next.height === profile.height && next.distance === profile.distance;
  };
  return arcs.find(isAlike) ?? arcs[arcs.length - 1];
}
