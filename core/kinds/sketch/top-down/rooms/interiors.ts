import { bestBy } from '../../../../base/best.ts';
import { FloorPlan } from '../../../../base/building/floor-plan.ts';
import { furnishRoom } from '../../../../base/building/interiors.ts';
import { inventHabits, type Manner } from '../../../../base/building/manner.ts';
import { FLOOR, WALL } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { isOnlyAWay, type Site } from '../plans/site.ts';
import { within, type Style } from '../plans/style.ts';
import { arrange } from './arranging.ts';
import { depthsOf, fitMotif, WALL_SHARE, type Interior, type RoomUse } from './fitting.ts';
import { inventJoinery, type Joinery } from './furniture.ts';
import { inventMotif, type Motif } from './motifs.ts';
import type { RoomView } from './room-view.ts';

/** In tiles: the areas of the smallest room that is furnished and of the largest cave left bare, and the side that furniture needs. */
const LEAST_FURNISHED = 14;
const LARGEST_BARE = 190;
const LEAST_ARRANGED = 7;
/** In tiles: the side from which a room may be furnished as the halls of large maps are. */
const LEAST_HALL = 11;
const NEW_IDEAS = 8;

/** Gives the rooms of one map their inner walls, from a few motifs that it invents as it needs them and then repeats. */
export class Furnisher {
  readonly #random: Random;
  readonly #motifs: Motif[] = [];
  readonly #families = new Map<string, Interior | null>();
  /** By zone. */
  readonly #habits: number[] = [];
  readonly #grain: number;
  readonly #unit: number;
  readonly #site: Site;
  readonly #joinery: Joinery;
  readonly #manner: Manner;
  /** The chance that a room stays bare, the share of wall aimed at, and the chance of furniture in place of a pattern. */
  readonly #restraint: number;
  readonly #fullness: number;
  readonly #homeliness: number;

  constructor(site: Site, { grain }: Style, random: Random) {
    this.#random = random;
    this.#unit = Math.max(1, Math.round((grain / 7) * within(0.7, 1.3, random)));
    this.#restraint = within(0.15, 0.5, random);
    this.#fullness = within(0.08, 0.26, random);

    this.#manner = { ...inventHabits(random), corridorWidth: 1, leastWidth: 1, leastThickness: 1 };
    this.#homeliness = within(0.35, 0.8, random) * Math.min(1, (grain / 7) ** 2);
    this.#joinery = inventJoinery(grain, random);
    this.#site = site;
    this.#grain = grain;
  }

  /** A room with next to nothing in it is left bare only if it is small. */
  furnish(view: RoomView, use: RoomUse, isEmpty: boolean, zone: number): void {
    const { kind, box, part, isScreen, isHall } = view.room;
    if (view.tiles.length < LEAST_FURNISHED || isOnlyAWay(view.room)) return;
    if (kind === 'cave') return this.#strew(view);
    const random = this.#random;
    const side = Math.min(box.width, box.height);
    const { axis } = this.#site;
    const family =
      axis === undefined ? `${view.room.id}` : `${Math.abs(view.room.middle.x - axis)} ${view.room.middle.y}`;
    const kin = this.#families.get(family);
    const mayBeBare =
      use !== 'shrine' &&
      use !== 'throne' &&
      part !== 'heart' &&
      view.tiles.length < (isEmpty ? 0.8 : 1.7) * this.#grain ** 2;
    if (
      mayBeBare &&
      (kin === null || (!kin && random.chance(this.#restraint * (use === 'way' ? 1.4 : 0.7))))
    ) {
      this.#families.set(family, null);
      return;
    }
    const habit = random.chance(0.7) ? (this.#habits[zone] ??= random.next()) : random.next();
    const isHomely =
      !kin &&
      (!isScreen || part === 'heart') &&
      side >= LEAST_ARRANGED &&
      (isHall || random.chance(this.#homeliness + side / 50));
    if (isHomely && arrange(view, use, this.#joinery, habit, random)) return;
    if (!kin && side >= LEAST_HALL && random.chance(0.5) && this.#furnishHall(view)) return;
    if (isHall && this.#grain >= LEAST_ARRANGED)
      return void (side < LEAST_ARRANGED || arrange(view, use, this.#joinery, habit, random));
    const depths = depthsOf(view);
    const fitted = (motif: Motif): Interior[] =>
      [false, true].flatMap(
        (isTurned) => fitMotif(view, depths, { motif, isTurned }, use, this.#fullness) ?? [],
      );
    const best = (options: Interior[]): Interior | undefined =>
      bestBy(options, ({ merit }) => merit + random.next());
    // A motif comes back in a room's twin, and once or twice more as a variation.
    const maySlant =
      isScreen === true &&
      part !== 'heart' &&
      !this.#motifs.some(({ isSlanted }) => isSlanted) &&
      random.chance(0.3);
    const known = isScreen || part === 'heart' || random.chance(0.5) ? [] : this.#motifs.splice(-2);
    const interior =
      best(kin ? fitted(kin.motif) : []) ??
      best(known.flatMap(fitted)) ??
      best(
        Array.from({ length: NEW_IDEAS }, () => inventMotif(this.#unit, maySlant, random)).flatMap(fitted),
      );
    if (!interior)
      return mayBeBare || arrange(view, use, this.#joinery, habit, random)
        ? undefined
        : this.#prop(view, depths);
    if (!known.includes(interior.motif)) this.#motifs.push(interior.motif);
    this.#families.set(family, interior);
    for (const tile of interior.walls) view.put(tile, WALL);
  }

  #furnishHall(view: RoomView): boolean {
    const { width, height, tiles } = view;
    const isAlongX = Math.abs(view.inward) === 1;
    const plan = new FloorPlan(isAlongX ? view : { width: height, height: width }, '');
    const onPlan = (tile: number): number =>
      isAlongX ? tile : (tile % width) * height + Math.floor(tile / width);
    for (const tile of tiles) plan.cells[onPlan(tile)] = FLOOR;
    const doors = view.thresholds.map((tile) => plan.placeOf(onPlan(tile)));
    furnishRoom(plan, this.#manner, doors, this.#random);
    const walls = tiles.filter((tile) => plan.cells[onPlan(tile)] === WALL);
    if (walls.length === 0 || !view.stepsWith(walls)) return false;
    for (const tile of walls) view.put(tile, WALL);
    return true;
  }

  /** Posts along the ridge of a room whose shape suits nothing else. */
  #prop(view: RoomView, depths: Int16Array): void {
    const posts: number[] = [];
    for (const tile of view.tiles.filter((one) => depths[one] >= 2).sort((a, b) => depths[b] - depths[a]))
      if (depths[tile] >= depths[posts[0] ?? tile] - 1 && posts.every((post) => view.apart(post, tile) > 2.8))
        posts.push(tile);
    if (view.stepsWith(posts)) for (const tile of posts) view.put(tile, WALL);
  }

  /** Outcrops in a cave, clear of its shore. */
  #strew(view: RoomView): void {
    const depths = depthsOf(view);
    const scale = 2.5 * this.#unit + view.tiles.length / 150;
    if (view.tiles.length < LARGEST_BARE && this.#random.chance(0.7)) return;
    for (let tries = 0; tries < NEW_IDEAS; tries++) {
      const seed = this.#random.below(MAX_SEED);
      const walls = view.tiles.filter((tile) => {
        const rise = noiseAt(seed, (tile % view.width) / scale, Math.floor(tile / view.width) / scale);
        return depths[tile] >= 2 && rise > 0.65 - this.#fullness - 0.08 * depths[tile];
      });
      if (walls.length < WALL_SHARE.least * view.tiles.length || !view.stepsWith(walls)) continue;
      return walls.forEach((tile) => view.put(tile, WALL));
    }
  }
}
