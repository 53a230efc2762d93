import { cavern } from '../../../../base/building/caves.ts';
import { chamber, gallery } from '../../../../base/building/chambers.ts';
import type { FloorPlan, RoomKind } from '../../../../base/building/floor-plan.ts';
import { hall, rotunda } from '../../../../base/building/halls.ts';
import { inventHabits, type Manner } from '../../../../base/building/manner.ts';
import { yard } from '../../../../base/building/yards.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Point, Size } from '../../../../base/grid/grid.ts';
import { SquareFit } from '../../../../base/grid/squares.ts';
import type { Symmetry } from '../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../base/random.ts';
import type { DesignRules } from '../../../../model/design-rules.ts';
import { tableOf } from '../../../../scoring/loaded-map.ts';
import type { CorridorManner } from './corridors.ts';
import { addLoop } from './loops.ts';
import { box, nave, stockroom, withCover } from './room-kinds.ts';
import { addFirstRoom, addRoom, type Joint } from './rooms.ts';
import { linesOf, sideways, Site, type Doorway, type Room } from './site.ts';

const PLAN_TRIES = 5;
const IS_FLOOR = tableOf('.');
const WING_ATTEMPTS = 240;
/** From this side up, most maps have walls two tiles thick. */
const THICK_FROM = 76;
/** Of rooms, as shares of the usual side. Few are middling, so that the large ones stand out. */
const SIZES = [0.55, 0.7, 0.9, 1.1, 1.25, 1.4];
/** In tiles. */
const LEAST_SHAPED = 13;
const EASINGS = { square: 0, notch: 0, slant: 1, round: 3 };

const odd = (length: number): number => Math.max(3, 2 * Math.round((length - 1) / 2) + 1);

/** Lays out one arena: a row of rooms on an axis, wings that fit round them, loops, and small side rooms. */
export class Architect {
  readonly site: Site;
  readonly #random: Random;
  readonly #manner: Manner & CorridorManner;
  /** The showpieces that are still to be had. A map has each only once. */
  readonly #showpieces: RoomKind[];
  /** The side of the map, if any, on which the building gives way to caves. */
  readonly #wilds: Point | null;

  constructor(size: Size, symmetry: Symmetry, { width = 1, thickness = 1 }: DesignRules, random: Random) {
    const side = Math.sqrt(size.width * size.height);
    const wall = Math.max(thickness, side >= THICK_FROM && random.chance(0.75) ? 2 : 1);
    const habits = inventHabits(random);
    this.site = new Site(size, symmetry, wall);
    this.#random = random;
    this.#manner = {
      ...habits,
      corridorWidth: Math.max(width, side >= THICK_FROM ? 3 : 2),
      leastWidth: Math.max(2, width),
      leastThickness: wall,
      unit: 6.2 + side / 7.3,
      easing: wall > 1 && random.chance(0.15) ? 3 : EASINGS[habits.bend],
    };
    this.#showpieces = random
      .shuffle([hall, hall, rotunda, gallery, stockroom])
      .slice(0, random.between(2, 3));
    this.#wilds = wall > 1 && random.chance(0.3) ? random.pick(CLOCKWISE_STEPS) : null;
  }

  /** The landmark, and the rooms before and behind it on its axis. False if the landmark does not fit. */
  buildSpine(): boolean {
    const { site } = this;
    const random = this.#random;
    const isUpright = site.width === site.height ? random.chance(0.5) : site.height > site.width;
    const facing = isUpright ? { x: 0, y: random.pick([-1, 1]) } : { x: random.pick([-1, 1]), y: 0 };
    const isCentred = site.symmetry !== 'none';
    const along = (side: number): number =>
      isCentred ? (side - 1) / 2 : Math.floor(side * (0.38 + 0.24 * random.next()));
    const kind = random.pick(isCentred ? [rotunda, hall, hall, chamber] : [rotunda, hall, nave, yard, yard]);
    const size = (site.wall > 1 ? 1.3 : 1) + 0.35 * random.next();
    const plot = this.#plot(size, kind === rotunda ? 1 : 1.25);
    // In the middle of a map with an even side, a room needs an even side too.
    const [long, wide] = (isUpright ? [site.height, site.width] : [site.width, site.height]).map((side) =>
      Number(isCentred && side % 2 === 0),
    );
    const plan = withCover(
      this.#plan(kind, { width: plot.width + long, height: plot.height + wide }),
      site.wall,
      random,
    );
    const landmark = addFirstRoom(site, plan, { x: along(site.width), y: along(site.height) }, facing);
    this.#use(kind);
    for (const out of [facing, { x: -facing.x, y: -facing.y }])
      for (
        let last = landmark, left = random.pick([0, 1, 1, 2, 3]), tries = 0;
        last && left > 0 && tries < 12;
        tries++
      ) {
        const door = site.doorway(last, out, 0);
        const room =
          door &&
          this.#extend(door, random.pick([nave, nave, yard, this.#showpiece()]), 1.15 - 0.05 * tries, true);
        if (room) [last, left] = [room, left - 1];
      }
    return landmark !== null;
  }

  /** Rooms beside the others, until so many tiles are floor. Some come as a pair across their parent's axis. */
  buildWings(area: number, checkpoint: () => void): void {
    const { site } = this;
    const random = this.#random;
    for (let attempt = 0; attempt < WING_ATTEMPTS && site.area < area; attempt++) {
      checkpoint();
      const parent = site.rooms[Math.floor(site.rooms.length * random.next() ** 1.2)];
      const aside = Math.round(0.3 * Math.sqrt(parent.tiles.length));
      const door = site.doorway(parent, random.pick(CLOCKWISE_STEPS), random.pick([0, 0, -aside, aside]));
      const kind = random.chance(0.3) ? this.#showpiece() : random.pick([yard, yard, yard, nave]);
      const room = door && this.#extend(door, kind, 1.2 - (0.5 * attempt) / WING_ATTEMPTS, false);
      // Loops are closed as the plan grows, while there is still rock to run them through.
      if (room && random.chance(0.55)) addLoop(site, room, this.#manner, random);
    }
  }

  /** No room is left with one way out if it can have two. */
  closeLoops(checkpoint: () => void): void {
    for (const room of this.#random.shuffle([...this.site.rooms])) {
      checkpoint();
      if (room.doors < 2) addLoop(this.site, room, this.#manner, this.#random);
    }
  }

  #showpiece(): RoomKind {
    return this.#showpieces.length > 0 ? this.#random.pick(this.#showpieces) : yard;
  }

  #use(kind: RoomKind): void {
    if (this.#showpieces.includes(kind)) this.#showpieces.splice(this.#showpieces.indexOf(kind), 1);
  }

  #plot(size: number, stretch: number): Size {
    const side = size * this.#manner.unit;
    return { width: odd(side * Math.sqrt(stretch)), height: odd(side / Math.sqrt(stretch)) };
  }

  /** A room is built again, a few times, if its pillars leave a gap too narrow to pass. */
  #plan(kind: RoomKind, plot: Size): FloorPlan {
    const squares = new SquareFit(plot, 2);
    for (let tries = 1; ; tries++) {
      const brief = { ...plot, entries: [], manner: this.#manner, turn: this.#random.below(12) };
      const plan = kind.build(brief, this.#random);
      if (tries === PLAN_TRIES || squares.run(plan.cells, IS_FLOOR, 0).slivers().length === 0) return plan;
    }
  }

  /** A door, a wide opening, or openings on either side of a pier. */
  #linesFor(reach: number, isMain: boolean): number[] {
    const random = this.#random;
    const pier = this.site.wall;
    const least = this.#manner.corridorWidth;
    if (reach >= least + pier && random.chance(0.12))
      return linesOf(2 * (least + pier) - 1).filter((line) => Math.abs(line) >= pier);
    const isWide = reach >= 4 && random.chance(isMain ? 0.55 : 0.3);
    return linesOf(isWide ? Math.max(least, odd(reach * (0.9 + 1.1 * random.next()))) : least);
  }

  #isWild({ x, y }: Point): boolean {
    const { width, height } = this.site;
    const wilds = this.#wilds;
    return wilds !== null && (x / width - 0.5) * wilds.x + (y / height - 0.5) * wilds.y > 0.14;
  }

  #extend(door: Doorway, wanted: RoomKind, scale: number, isMain: boolean): Room | null {
    const { site } = this;
    const random = this.#random;
    const { unit } = this.#manner;
    const size = scale * random.pick(SIZES) * (0.9 + 0.2 * random.next());
    // In a small room, a slant is only a chipped corner.
    const built = (wanted === yard || wanted === nave) && size * unit < LEAST_SHAPED ? box : wanted;
    const kind = this.#isWild(door) && size > 0.6 && random.chance(0.75) ? cavern : built;
    const stretch =
      kind === rotunda
        ? 1
        : kind === gallery
          ? 2.4
          : kind === yard
            ? 0.5 + random.next()
            : 0.8 + random.next();
    const plan = this.#plan(
      kind,
      this.#plot(
        Math.max(size, kind === stockroom ? 1.1 : [yard, box, nave, cavern].includes(kind) ? 0 : 0.8),
        stretch,
      ),
    );
    const yields = kind === yard || kind === cavern;
    const lines = this.#linesFor(Math.min(door.reach, plan.breadth), isMain);
    const stem =
      lines.length <= 5 && random.chance(0.15) ? Math.round(unit * (0.15 + 0.35 * random.next())) : 0;
    const joint: Joint = {
      lines,
      gap: site.wall + (yields && stem === 0 ? -random.below(Math.ceil(plan.length * 0.7)) : stem),
      shift: yields && !isMain ? Math.round(plan.breadth * (1.3 * random.next() - 0.65)) : 0,
      yields,
      hand: 1,
    };
    const room = door.reach >= 2 || size < 0.8 ? addRoom(site, door, plan, joint) : null;
    if (!room) return null;
    this.#use(kind);
    room.isNatural = kind === cavern;
    const opposite = !isMain && size < 0.9 && random.chance(0.4) ? this.#oppositeOf(door) : null;
    if (opposite) addRoom(site, opposite, plan, { ...joint, hand: -1 });
    return room;
  }

  /** The doorway that mirrors one across its room's axis. */
  #oppositeOf({ room, out, x, y }: Doorway): Doorway | null {
    const side = sideways(out);
    const offset = (x - room.centre.x) * side.x + (y - room.centre.y) * side.y;
    const isAlong = out.x * room.facing.x + out.y * room.facing.y !== 0;
    const mirrored: Point = isAlong ? out : { x: -out.x, y: -out.y };
    return this.site.doorway(room, mirrored, -offset);
  }
}
