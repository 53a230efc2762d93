import { bestBy } from '../../../../base/best.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Size } from '../../../../base/grid/grid.ts';
import type { Symmetry } from '../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../base/random.ts';
import { reachWhile, someExit, type Exit } from './exits.ts';
import { addDoor, addLink, openFarEnd, type Targets } from './loops.ts';
import { addGrounds, addLandmark, addRoom, addWrap, type Wish } from './rooms.ts';
import { Site, type Space } from './site.ts';
import { spread, type District, type Taste } from './taste.ts';
import { addWay, courseFrom, looksClear } from './ways.ts';

const { max, round, sqrt } = Math;
const ATTEMPTS = 160;
/** The first additions leave from the landmark, which makes it a hub. */
const HUB_ATTEMPTS = 5;
const ROOM_TRIES = 5;
const NEW_DISTRICT_CHANCE = 0.3;
const anywhere: Targets = () => true;

/** Lays out one arena. It starts from a landmark, and each addition leaves what stands and comes back to it. */
export class Architect {
  readonly site: Site;
  readonly #taste: Taste;
  readonly #random: Random;

  constructor(size: Size, symmetry: Symmetry, taste: Taste, random: Random) {
    this.site = new Site(size, symmetry);
    this.#taste = taste;
    this.#random = random;
  }

  /** Digs until about so many tiles are floor. */
  build(area: number, checkpoint: () => void): void {
    const { site } = this;
    const taste = this.#taste;
    const random = this.#random;
    const landmark = this.#addLandmark();
    if (!landmark) return;
    if (random.chance(taste.wrapping)) this.#wrap(landmark);
    let grounds = taste.grounds;
    for (let attempt = 0; attempt < ATTEMPTS && site.area < area; attempt++) {
      checkpoint();
      if (site.area > taste.mirrored * area || attempt > ATTEMPTS / 4) site.mirror = null;
      const exit = this.#roomyExit(attempt < HUB_ATTEMPTS ? landmark : undefined);
      if (!exit) continue;
      const parent = exit.space;
      if (grounds > 0 && site.area > 0.45 * area && random.chance(0.5))
        grounds -= Number(this.#addGrounds(exit));
      else if (parent.sort === 'room' && random.chance(0.1 * taste.wrapping)) this.#wrap(parent);
      else site.attempt(() => this.#addRound(exit, 1 - (0.2 * attempt) / ATTEMPTS));
    }
    site.mirror = null;
    for (const space of random.shuffle(
      site.spaces.filter(({ sort, tiles }) => sort !== 'gate' && tiles.length > 0),
    )) {
      checkpoint();
      if (space.isDeadEnd) space.isDeadEnd = !this.#link(space, anywhere);
      else if (random.chance(0.5)) addDoor(site, space, anywhere, random);
      if (space.sort !== 'way') openFarEnd(site, space, random);
    }
  }

  /** Of a few exits, the one with the most rock before it. */
  #roomyExit(from?: Space): Exit | undefined {
    const { site } = this;
    const exits = Array.from({ length: 2 }, () => from ?? this.#someSpace()).flatMap(
      (space) => someExit(site, space, space.district.corridorWidth, this.#random) ?? [],
    );
    return bestBy(exits, ({ at, out }) =>
      reachWhile((depth) => site.isClear(site.tileAt(moved(at, out, depth + 4)), 2)),
    );
  }

  #someSpace(): Space {
    const { spaces } = this.site;
    return spaces[
      this.#random.weighted(spaces.map(({ sort, tiles }) => (sort === 'gate' ? 0 : sqrt(tiles.length))))
    ];
  }

  #addLandmark(): Space | null {
    const { site } = this;
    const { districts, landmark, mirrored } = this.#taste;
    const random = this.#random;
    const [district] = districts;
    const axis = random.pick(CLOCKWISE_STEPS);
    const isSymmetric = site.symmetry !== 'none';
    const isMirrored = !isSymmetric && mirrored > 0 && !district.isNatural;
    const along = (side: number, isCentred: boolean): number =>
      isCentred ? side / 2 : round(side * (0.28 + 0.44 * random.next())) + (side % 2) / 2;
    const centre = {
      x: along(site.width, isSymmetric || (isMirrored && axis.x === 0)),
      y: along(site.height, isSymmetric || (isMirrored && axis.y === 0)),
    };
    if (isMirrored)
      site.mirror = ({ x, y }) => (axis.x === 0 ? { x: site.width - x, y } : { x, y: site.height - y });
    const stretch = sqrt(spread(0.6, 1.7, random));
    const [long, broad] = axis.x === 0 ? [site.height, site.width] : [site.width, site.height];
    const sized = (length: number, side: number): number => 2 * round(length / 2) - (side % 2);
    const isFormal = isSymmetric || isMirrored || random.chance(0.3 + district.formality);
    const wish = {
      width: sized(landmark * stretch, long),
      height: sized(landmark / stretch, broad),
      district,
      isFormal,
    };
    return addLandmark(site, wish, centre, axis, random);
  }

  #wishIn(district: District, scale: number): Wish {
    const random = this.#random;
    const side = scale * district.unit * spread(0.6, 1.6, random);
    const stretch = sqrt(spread(0.35, 2.2, random));
    const least = district.corridorWidth + 2;
    const isFormal = random.chance(district.formality);
    return { width: max(least, side * stretch), height: max(least, side / stretch), district, isFormal };
  }

  /** A room behind an exit, with or without a corridor before it. */
  #addRoom(exit: Exit, district: District, scale: number): Space | null {
    const { site } = this;
    const random = this.#random;
    return site.attempt(() => {
      let from: Exit | null = exit;
      if (random.chance(district.sprawl)) {
        const course = courseFrom(exit, district.corridorWidth, district, random);
        from = looksClear(site, course) ? addWay(site, course, false, random) : null;
      }
      for (let tries = 0; from && tries < 2; tries++) {
        const room = addRoom(site, from, this.#wishIn(district, scale), random);
        if (room) return room;
      }
      return null;
    });
  }

  #link(space: Space, isTarget: Targets): boolean {
    return (
      addDoor(this.site, space, isTarget, this.#random) || addLink(this.site, space, isTarget, this.#random)
    );
  }

  /** Up to three rooms, of which the last leads back to what stood before. A single room may stay as a bay of its neighbour. */
  #addRound(start: Exit, scale: number): Space | null {
    const { site } = this;
    const random = this.#random;
    const district =
      !site.mirror && random.chance(NEW_DISTRICT_CHANCE)
        ? random.pick(this.#taste.districts)
        : start.space.district;
    const count = site.spaces.length;
    const isNew = (space: Space): boolean => site.spaces.indexOf(space) >= count;
    let last = this.#addRoom(start, district, scale);
    if (!last) return null;
    if (!last.isDeadEnd && start.space.sort !== 'way' && random.chance(0.4)) return last;
    for (let rooms = 1, wanted = random.pick([1, 1, 2, 2, 3]); last; rooms++) {
      if (rooms >= wanted && this.#link(last, (space) => !isNew(space) || space.seed === last?.seed)) {
        for (const space of site.spaces.slice(count)) space.isDeadEnd = false;
        return last;
      }
      const from: Space = last;
      last = null;
      for (let tries = 0; tries < ROOM_TRIES && !last && rooms < 3; tries++) {
        const exit = someExit(site, from, district.corridorWidth, random);
        last = exit && this.#addRoom(exit, district, scale);
      }
    }
    return null;
  }

  /** Keeps a space that has no doors yet only if it can have two or more. */
  #withDoors(add: () => Space | null): boolean {
    const kept = this.site.attempt(() => {
      const space = add();
      let doors = 0;
      for (let tries = 0; space && tries < 4; tries++)
        doors += Number(addDoor(this.site, space, anywhere, this.#random));
      if (!space || doors === 0) return null;
      const isOpen = [0, 1, 2].every(() => openFarEnd(this.site, space, this.#random));
      return isOpen || (space.sort !== 'way' && doors >= 2) ? space : null;
    });
    return kept !== null;
  }

  #wrap(room: Space): boolean {
    return !room.district.isNatural && this.#withDoors(() => addWrap(this.site, room, this.#random));
  }

  #addGrounds(exit: Exit): boolean {
    const random = this.#random;
    const [first] = this.#taste.districts;
    const district = {
      ...first,
      wall: exit.space.district.wall,
      isNatural: random.chance(0.4),
      corridorWidth: first.corridorWidth + 1,
    };
    return this.#withDoors(() => addGrounds(this.site, exit, district, random));
  }
}
