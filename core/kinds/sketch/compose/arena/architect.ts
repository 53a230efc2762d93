import { bestBy } from '../../../../base/best.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Size } from '../../../../base/grid/grid.ts';
import type { Symmetry } from '../../../../base/grid/symmetry.ts';
import { Random } from '../../../../base/random.ts';
import { isSlanted, mirrorOf, reachWhile, someExit, type Exit } from './exits.ts';
import { addDoor, addLink, anywhere, openFarEnd } from './loops.ts';
import { addLandmark } from './rooms.ts';
import { addProcession, addRound } from './rounds.ts';
import { Site, type Space } from './site.ts';
import { addEnclosure, addGrounds, addInfill, addWrap } from './surrounds.ts';
import { spread, type District, type Taste } from './taste.ts';

const { round, sqrt } = Math;
/** For each district. The first few leave from the landmark, which makes it a hub. */
const ATTEMPTS = { all: 90, hub: 5, grounds: 12 };
/** How much likelier a district is to grow from its own rooms than from others. */
const COHESION = 5;
/** In tiles: how far an addition to a large map may keep from its edge, so that rooms do not all end on one line. */
const MOST_MARGIN = 6;

/** Lays out one arena: a landmark, and then one district after another, each fitted round what stands. */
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
    const { districts, hasWraps, grounds, hasProcession } = this.#taste;
    const random = this.#random;
    const landmark = this.#addLandmark();
    if (!landmark) return;
    if (!hasProcession && hasWraps) [0, 1, 2].some(() => addWrap(site, landmark, random));
    for (const hand of hasProcession ? [1, -1] : [])
      addProcession(site, landmark, moved({ x: 0, y: 0 }, landmark.axis, hand), random);

    const built = area * (1 - grounds);
    districts.forEach((district, k) => {
      const shares = districts.slice(k).reduce((sum, { share }) => sum + share, 0);
      const goal = k === 0 ? 0 : site.area;
      this.#grow(district, goal + ((built - goal) * district.share) / shares, checkpoint);
    });
    if (grounds > 0) this.#addGrounds();
    this.#grow(districts[0], 0.85 * area, checkpoint);
    for (const space of random.shuffle(
      site.spaces.filter(({ sort, tiles }) => sort !== 'gate' && tiles.length > 0),
    )) {
      checkpoint();
      if (space.isDeadEnd)
        space.isDeadEnd = !addDoor(site, space, anywhere, random) && !addLink(site, space, anywhere, random);
      else if (random.chance(0.5)) addDoor(site, space, anywhere, random);
      if (space.sort !== 'way') openFarEnd(site, space, random);
    }
  }

  #grow(district: District, area: number, checkpoint: () => void): void {
    const { site } = this;
    const { packing, pairing, hasWraps } = this.#taste;
    const random = this.#random;

    for (let attempt = 0; attempt < ATTEMPTS.all && site.area < area; attempt++) {
      checkpoint();
      const exit = this.#roomyExit(district, attempt < ATTEMPTS.hub ? site.spaces[0] : undefined);
      if (!exit) continue;
      const { space } = exit;
      site.margin = Math.min(site.width, site.height) > 60 ? random.below(MOST_MARGIN + 1) : 0;
      const isPaired =
        !district.isNatural && space.isFormal && !isSlanted(space.axis) && random.chance(pairing);
      site.mirror = isPaired && site.symmetry === 'none' ? mirrorOf(space) : null;
      const isWrapped = space.sort === 'room' && !space.district.isNatural && hasWraps && random.chance(0.07);
      if (isWrapped) addWrap(site, space, random);
      else if (!district.isNatural && attempt >= ATTEMPTS.hub && random.chance(packing))
        addInfill(site, exit, district, random);
      else addRound(site, exit, district, random);
      site.mirror = null;
      site.margin = 0;
    }
  }

  /** Of two exits, the one with more rock before it. */
  #roomyExit(district: District, from?: Space): Exit | undefined {
    const { site } = this;
    const random = this.#random;
    const weights = site.spaces.map((space) =>
      space.sort === 'gate' ? 0 : sqrt(space.tiles.length) * (space.district === district ? COHESION : 1),
    );
    const exits = [0, 1].flatMap(
      () =>
        someExit(site, from ?? site.spaces[random.weighted(weights)], district.corridorWidth, random) ?? [],
    );
    return bestBy(exits, ({ at, out }) =>
      reachWhile((depth) => site.isClear(site.tileAt(moved(at, out, depth + 4)), 2)),
    );
  }

  #addLandmark(): Space | null {
    const { site } = this;
    const { districts, landmark, hasProcession, hasWraps } = this.#taste;
    const random = this.#random;
    const [district] = districts;
    // A procession needs the length of the map.
    const axis = random.pick(
      CLOCKWISE_STEPS.filter(
        ({ x }) => !hasProcession || site.width === site.height || (x === 0) === site.height > site.width,
      ),
    );
    const isSymmetric = site.symmetry !== 'none';

    const along = (side: number): number =>
      isSymmetric ? side / 2 : round(side * (0.32 + 0.36 * random.next())) + (side % 2) / 2;
    const centre = {
      x: along(site.width),
      y: along(site.height),
    };

    const own = new Random(this.#taste.seed);
    const stretch = own.chance(0.2) ? 1 : sqrt(spread(0.5, 2, own));
    const [long, broad] = axis.x === 0 ? [site.height, site.width] : [site.width, site.height];
    const sized = (length: number, side: number): number => 2 * round(length / 2) - (side % 2);
    const isFormal = isSymmetric || hasProcession || own.chance(district.formality + (hasWraps ? 0.6 : 0.15));
    const wish = {
      width: sized(landmark * stretch, long),
      height: sized(landmark / stretch, broad),
      district,
      isFormal,
    };
    return addLandmark(site, wish, centre, axis, own);
  }

  #addGrounds(): void {
    const random = this.#random;
    const [first] = this.#taste.districts;
    const district = { ...first, isNatural: random.chance(0.15) };
    for (let attempt = 0; attempt < ATTEMPTS.grounds; attempt++) {
      const exit = this.#roomyExit(first);
      const isRound = this.#taste.grounds > 0.4 && attempt < ATTEMPTS.grounds / 2;
      if (
        isRound
          ? addEnclosure(this.site, district, random)
          : exit && addGrounds(this.site, exit, district, random)
      )
        return;
    }
  }
}
