import type { Point } from '../../base/grid/grid.ts';
import { Leaps, type Leap } from './leaps.ts';
import { ABILITY_BITS, physicsOf, reachOf, type Held } from './physics.ts';
import type { Footing, Landing } from './record-leap.ts';
import {
  BARRED,
  CLING,
  DEADLY,
  DOOR,
  GUARDED,
  LADDER,
  ONE_WAY,
  SOLID,
  SPRING,
  terrainOf,
  WATER,
  type SideMap,
} from './terrain.ts';

/** A row of tiles along which a player can move in safety: ground, water, or one rung of a ladder, a wall or a spring. */
export interface Ledge {
  /** The ledges of the player who is here. */
  readonly owner: Ledges;
  readonly footing: Footing;
  readonly y: number;
  readonly from: number;
  to: number;
  /** The column of the enemy that paces here. The ledge is only reached by landing on it. */
  readonly guard?: number;
  /** The ledges within reach, once a search has come here. */
  neighbours?: Neighbour[];
}

export interface Neighbour {
  readonly target: Ledge;
  /** Null if there is no way. Most are never asked for, since finding one is what a proof spends its time on. */
  link: Link | null | undefined;
}

export interface Link {
  readonly source: Ledge;
  readonly target: Ledge;
  /** The columns of take-off and landing. */
  readonly from: number;
  readonly to: number;
  /** None if the player only picks something up where they stand. It may end in the air above the target. */
  readonly leap?: Leap;
}

/** A fall longer than this is first tested for a floor in the way, which is cheaper than recording it. */
const LONG_FALL = 8;

/** The ledges of a map for a player who holds certain things. Every tile that an enemy paces over counts as deadly. */
export class Ledges {
  readonly map: SideMap;
  readonly held: Held;
  /** From left to right. */
  readonly all: Ledge[] = [];
  readonly bits: Uint16Array;
  readonly leaps: Leaps;
  /** The tiles of what would add to `held`. */
  readonly pickups: readonly number[];

  constructor(map: SideMap, held: Held) {
    const { bits, patrols, pickups } = terrainOf(map, held);
    this.map = map;
    this.held = held;
    this.bits = bits;
    this.pickups = pickups;
    this.leaps = Leaps.of(physicsOf(map.profile), held);
    this.#findLedges();
    if (held & ABILITY_BITS.stomp)
      for (const { x, y, from, to } of patrols)
        if (this.#canStomp(x, y, from, to)) this.#add('ground', y, from, to, x);
    this.all.sort((a, b) => a.from - b.from || b.y - a.y);
  }

  /** Ground comes before a ladder that stands on it. */
  at({ x, y }: Point): Ledge | undefined {
    const here = this.all.filter((ledge) => ledge.y === y && ledge.from <= x && x <= ledge.to);
    return here.find(({ footing }) => footing === 'ground') ?? here.at(0);
  }

  reachFrom({ footing }: Ledge): { width: number; height: number } {
    return reachOf(this.map.profile, this.held, footing === 'spring');
  }

  landingAt(target: Ledge, x: number): Landing {
    if (target.guard !== undefined) return 'enemy';
    const isOneWay =
      target.footing === 'ground' && this.bits[(target.y + 1) * this.map.tiles.width + x] & ONE_WAY;
    return isOneWay ? 'oneWay' : target.footing;
  }

  /** The quickest leap from a column of a ledge that nothing stands in the way of. */
  leap(source: Ledge, x: number, landing: Landing, dx: number, dy: number): Leap | undefined {
    const { width } = this.map.tiles;
    const { bits } = this;
    if (dy > LONG_FALL && !this.#isOpenBelow(x, source.y, dx, dy)) return undefined;
    const leaps = this.leaps.between(source.footing, landing, Math.abs(dx), dy);
    const origin = source.y * width + x;
    const side = dx < 0 ? -1 : 1;
    const victim = landing === 'enemy' ? origin + dy * width + dx : -1;
    for (let n = 0; n < leaps.length; n++) {
      const { swept } = leaps[n];
      let k = 0;
      for (; k < swept.length; k += 3) {
        // Plain multiplication would give -0, and turn this loop, which is most of a search's time, to floats.
        const at = origin + Math.imul(swept[k + 1], width) + Math.imul(side, swept[k]);
        if (at < 0 || at >= bits.length) continue;
        const spoilt = bits[at] & swept[k + 2];
        if (spoilt !== 0 && !(spoilt === GUARDED && (at === victim || this.#isOwnPatrol(source, at)))) break;
      }
      if (k === swept.length) return leaps[n];
    }
    return undefined;
  }

  /** Whether a body fits with its feet in this tile, and is in no danger there. */
  isRoomy(at: number, unless = BARRED): boolean {
    const { width } = this.map.tiles;
    for (let row = 1; row < this.map.profile.bodyHeight; row++)
      if (this.bits[at - row * width] & BARRED) return false;
    return !(this.bits[at] & unless);
  }

  /** Whether a small hop from this tile would meet nothing worse than a ceiling. */
  isPlainAbove(at: number): boolean {
    const { width } = this.map.tiles;
    for (let row = 1; row <= this.map.profile.bodyHeight + 1; row++) {
      const bits = this.bits[at - row * width];
      if (bits & (DEADLY | GUARDED | ONE_WAY | WATER | SPRING | DOOR)) return false;
      if (bits & SOLID) break;
    }
    return true;
  }

  #isOwnPatrol({ guard, y, from, to }: Ledge, at: number): boolean {
    const x = at - y * this.map.tiles.width;
    return guard !== undefined && x >= from && x <= to;
  }

  #isOpenBelow(x: number, y: number, dx: number, dy: number): boolean {
    const { width } = this.map.tiles;
    for (let row = y + 1; row < y + dy; row++) {
      let column = Math.min(x, x + dx);
      while (column <= Math.max(x, x + dx) && this.bits[row * width + column] & SOLID) column++;
      if (column > Math.max(x, x + dx)) return false;
    }
    return true;
  }

  #isFloor(at: number): boolean {
    return (this.bits[at] & (SOLID | ONE_WAY)) !== 0 && !(this.bits[at] & DOOR);
  }

  #canStomp(x: number, y: number, from: number, to: number): boolean {
    const { width } = this.map.tiles;
    for (let at = y * width + from; at <= y * width + to; at++)
      if (!this.#isFloor(at + width) || !this.isRoomy(at, SOLID | DEADLY)) return false;
    return this.isPlainAbove(y * width + x);
  }

  #add(footing: Footing, y: number, from: number, to: number, guard?: number): Ledge {
    const ledge = { owner: this, footing, y, from, to, guard, neighbours: undefined };
    this.all.push(ledge);
    return ledge;
  }

  #findLedges(): void {
    const { width, height } = this.map.tiles;
    const { bits } = this;
    const holds = WATER | SPRING | CLING | (this.held & ABILITY_BITS.climb ? LADDER : 0);
    const isTall = this.map.profile.bodyHeight > 1;
    for (let y = 0, at = 0; y < height; y++) {
      let open = null as Ledge | null;
      const floors = y < height - 1 ? SOLID | ONE_WAY : 0;
      const down = floors && width;
      for (let x = 0; x < width; x++, at++) {
        const here = bits[at];
        const below = bits[at + down];
        if (((here & holds) | (below & floors)) === 0 || here & BARRED || (isTall && !this.isRoomy(at))) {
          open = null;
          continue;
        }
        const hold = here & holds;
        if (hold & ~WATER) this.#add(hold & SPRING ? 'spring' : hold & LADDER ? 'ladder' : 'wall', y, x, x);
        const isGround = below & floors && !(below & DOOR) && !(hold & SPRING);
        const footing = hold & WATER ? 'water' : isGround ? 'ground' : null;
        if (!footing) open = null;
        else if (open?.footing === footing) open.to = x;
        else open = this.#add(footing, y, x, x);
      }
    }
  }
}
