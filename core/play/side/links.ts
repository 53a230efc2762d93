import type { Point } from '../../base/grid/grid.ts';
import type { Leap } from './leaps.ts';
import type { Ledge, Link } from './ledges.ts';
import { BARRED, CHIMNEY, LADDER, ONE_WAY, SOLID, SPRING, WATER } from './terrain.ts';

/** Leaps into the air are tried this many rows down. Anything lower is reached by falling on. */
export const AIR_DROP = 4;
/** Ladders and walls are caught no farther down than this, since one can climb or drop the rest. */
const HOLD_DROP = 2;

function isWorthTrying(source: Ledge, target: Ledge, dy: number): boolean {
  if (target.footing === 'wall') return dy <= HOLD_DROP;
  if (source.footing !== target.footing || source.footing === 'ground' || source.footing === 'spring')
    return true;
  const isInLine = source.from <= target.to && target.from <= source.to;
  if (!isInLine || Math.abs(dy) === 1) return source.footing !== 'ladder' || dy <= HOLD_DROP;
  // Within one ladder or pool, steps do what a leap would.
  const { bits, map } = source.owner;
  const next = (source.y + Math.sign(dy)) * map.tiles.width + Math.max(source.from, target.from);
  return !(bits[next] & (LADDER | WATER));
}

/** The shortest leap from one ledge to another. */
export function linkBetween(
  source: Ledge,
  target: Ledge,
  reach: { width: number; height: number },
): Link | undefined {
  const ledges = source.owner;
  const dy = target.y - source.y;
  if (dy + reach.height < 0 || !isWorthTrying(source, target, dy)) return undefined;
  const first = target.guard ?? target.from;
  const final = target.guard ?? target.to;
  const upper = dy > 0 ? source : target;
  const { width } = ledges.map.tiles;
  for (let length = Math.max(0, first - source.to, source.from - final); length <= reach.width; length++)
    for (let dx = length; dx + length >= 0; dx -= 2 * length || 1) {
      const last = Math.min(source.to, final - dx);
      for (let x = Math.max(source.from, first - dx); x <= last; x++) {
        const isBeneath = dy !== 0 && Math.min(x, x + dx) >= upper.from && Math.max(x, x + dx) <= upper.to;
        const between = ledges.bits[(upper.y + 1) * width + (dy > 0 ? x : x + dx)];
        if (isBeneath && upper.footing === 'ground' && (between & SOLID || (dy > 0 && !(between & LADDER))))
          continue;
        const isSameWall = dx === 0 && source.footing === 'wall' && target.footing === 'wall';
        if (isSameWall && !(ledges.bits[source.y * width + x] & CHIMNEY)) continue;
        const leap = ledges.leap(source, x, ledges.landingAt(target, x + dx), dx, dy);
        if (leap) return { source, target, from: x, to: x + dx, leap };
      }
    }
  return undefined;
}

/** A leap from a ledge that puts the feet into a tile in the air. */
export function leapInto(source: Ledge, { x, y }: Point): { from: number; leap: Leap } | undefined {
  const ledges = source.owner;
  const reach = ledges.reachFrom(source);
  const dy = y - source.y;
  if (-dy > reach.height || dy > AIR_DROP) return undefined;
  for (let length = Math.max(0, x - source.to, source.from - x); length <= reach.width; length++)
    for (let dx = length; dx >= -length; dx -= 2 * length || 1) {
      if (x - dx < source.from || x - dx > source.to) continue;
      const leap = ledges.leap(source, x - dx, 'air', dx, dy);
      if (leap) return { from: x - dx, leap };
    }
  return undefined;
}

/** Whether a body with its feet in this tile falls freely into the one below. */
export function fallsOn({ owner }: Pick<Ledge, 'owner'>, at: number): boolean {
  const below = at + owner.map.tiles.width;
  return (
    below < owner.bits.length &&
    !(owner.bits[at] & (WATER | SPRING)) &&
    !(owner.bits[below] & (BARRED | ONE_WAY))
  );
}

/** Whether a leap would fail if its landing were one tile farther or higher. */
export function isTight({ source, target, from, to, leap }: Link): boolean {
  if (!leap || source.owner !== target.owner) return false;
  const { leaps } = source.owner;
  const landing = source.owner.landingAt(target, to);
  const dx = Math.abs(to - from);
  const dy = target.y - source.y;
  const exists = (across: number, down: number): boolean =>
    leaps.between(source.footing, landing, across, down).length > 0;
  return (dx > 1 && !exists(dx + 1, dy)) || (dy < 0 && !exists(dx, dy - 1));
}
