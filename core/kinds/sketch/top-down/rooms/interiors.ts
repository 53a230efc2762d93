import { bestBy } from '../../../../base/best.ts';
import { FloorPlan } from '../../../../base/building/floor-plan.ts';
import { furnishRoom } from '../../../../base/building/interiors.ts';
import { inventHabits, type Manner } from '../../../../base/building/manner.ts';
import { FLOOR, WALL } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import type { Site } from '../plans/site.ts';
import { within, type Style } from '../plans/style.ts';
import { arrange } from './arranging.ts';
import { inventJoinery, type Joinery } from './furniture.ts';
import { inventMotif, type Motif } from './motifs.ts';
import type { RoomView } from './room-view.ts';

/** What a room's walls should do: keep a prize far from its door, make alcoves, give cover, or bend the way through. */
export type RoomUse = 'shrine' | 'store' | 'fight' | 'way';

interface Interior {
  readonly motif: Motif;
  readonly isTurned: boolean;
  readonly walls: number[];
  readonly merit: number;
}

/** Of a room's floor: the least and the most that its walls may take. */
const WALL_SHARE = { least: 0.035, most: 0.42 };
/** In tiles: the areas of the smallest room that is furnished and of the largest cave left bare, and the side that furniture needs. */
const LEAST_FURNISHED = 14;
const LARGEST_BARE = 130;
const LEAST_ARRANGED = 7;
/** In tiles: the side from which a room may be furnished as the halls of large maps are. */
const LEAST_HALL = 11;
const NEW_IDEAS = 8;

/** By tile: how many rings of floor lie between it and the room's wall. */
function depthsOf({ cells, width, tiles }: RoomView): Int16Array {
  const depths = Int16Array.from(cells, (code) => (code === WALL ? -1 : cells.length));
  const before = [1, width - 1, width, width + 1];
  for (const tile of tiles)
    for (const step of before) depths[tile] = Math.min(depths[tile], depths[tile - step] + 1);
  for (const tile of tiles.toReversed())
    for (const step of before) depths[tile] = Math.min(depths[tile], depths[tile + step] + 1);
  return depths;
}

/** Gives the rooms of one map their inner walls, from a few motifs that it invents as it needs them and then repeats. */
export class Furnisher {
  readonly #random: Random;
  readonly #motifs: Motif[] = [];
  readonly #families = new Map<string, Interior | null>();
  readonly #grain: number;
  readonly #unit: number;
  readonly #site: Site;
  readonly #joinery: Joinery;
  /** The chance that a room stays bare, the share of wall aimed at, and the chance of furniture in place of a pattern. */
  readonly #restraint: number;
  readonly #fullness: number;

  readonly #manner: Manner;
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

  /** A room with nothing in it is left bare only if it is small. */
  furnish(view: RoomView, use: RoomUse, isEmpty: boolean): void {
    const { kind, box, part, isScreen } = view.room;
    if (view.tiles.length < LEAST_FURNISHED || kind === 'passage') return;
    if (kind === 'cave') return this.#strew(view);
    const random = this.#random;
    const side = Math.min(box.width, box.height);
    const { axis } = this.#site;
    const family =
      axis === undefined ? `${view.room.id}` : `${Math.abs(view.room.middle.x - axis)} ${view.room.middle.y}`;
    const kin = this.#families.get(family);
    const mayBeBare =
      use !== 'shrine' && part !== 'heart' && view.tiles.length < (isEmpty ? 0.8 : 1.7) * this.#grain ** 2;
    if (
      mayBeBare &&
      (kin === null || (!kin && random.chance(this.#restraint * (use === 'way' ? 1.4 : 0.7))))
    ) {
      this.#families.set(family, null);
      return;
    }
    const isHomely =
      !kin &&
      (!isScreen || part === 'heart') &&
      side >= LEAST_ARRANGED &&
      random.chance(this.#homeliness + side / 50);
    if (isHomely && arrange(view, use, this.#joinery, random)) return;
    if (!kin && side >= LEAST_HALL && random.chance(0.5) && this.#furnishHall(view)) return;
    const depths = depthsOf(view);
    const fitted = (motif: Motif): Interior[] =>
      [false, true].flatMap((isTurned) => this.#fit(view, depths, motif, isTurned, use) ?? []);
    const best = (options: Interior[]): Interior | undefined =>
      bestBy(options, ({ merit }) => merit + random.next());
    // A motif comes back in a room's twin, and once or twice more as a variation.
    const known = isScreen || part === 'heart' || random.chance(0.5) ? [] : this.#motifs.splice(-2);
    const interior =
      best(kin ? fitted(kin.motif) : []) ??
      best(known.flatMap(fitted)) ??
      best(
        Array.from({ length: NEW_IDEAS }, () =>
          inventMotif(this.#unit, isScreen === true && part !== 'heart', random),
        ).flatMap(fitted),
      );
    if (!interior) return void (mayBeBare || arrange(view, use, this.#joinery, random));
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

  /** Outcrops in a cave, clear of its shore. */
  #strew(view: RoomView): void {
    const depths = depthsOf(view);
    const scale = 2.5 * this.#unit + view.tiles.length / 150;
    if (view.tiles.length < LARGEST_BARE && this.#random.chance(0.55)) return;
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

  #fit(view: RoomView, depths: Int16Array, motif: Motif, isTurned: boolean, use: RoomUse): Interior | null {
    const { width, height, tiles, inward, thresholds } = view;
    const isAlongX = (Math.abs(inward) === 1) !== isTurned;
    const [length, breadth] = isAlongX ? [width - 2, height - 2] : [height - 2, width - 2];
    const pattern = motif(length, breadth);
    if (!pattern) return null;
    const walls = tiles.filter((tile) => {
      const x = (tile % width) - 1;
      const y = Math.floor(tile / width) - 1;
      const [along, across] = isAlongX ? [x, y] : [y, x];
      return pattern({ along: inward > 0 ? along : length - 1 - along, across, depth: depths[tile] });
    });
    const share = walls.length / tiles.length;
    const steps =
      share >= WALL_SHARE.least && share <= WALL_SHARE.most && view.stepsWith(walls, motif.isSlanted);
    if (!steps) return null;
    const [entry] = thresholds;
    const detourTo = (tile: number): number =>
      steps[tile] -
      Math.abs((tile % width) - (entry % width)) -
      Math.abs(Math.floor(tile / width) - Math.floor(entry / width));
    const longest = (ends: readonly number[]): number =>
      Math.min(1, (ends.reduce((most, tile) => Math.max(most, detourTo(tile)), 0) / (length + breadth)) * 2);
    const isWall = (tile: number): boolean => steps[tile] < 0;
    const alcoves = tiles.filter(
      (tile) => !isWall(tile) && view.around(tile).filter(isWall).length === 3,
    ).length;
    const free = walls.filter((tile) => depths[tile] > 0).length / walls.length;
    const fitness = {
      shrine: 1.2 * longest(tiles) + 0.3 * Math.min(1, alcoves),
      store: 0.3 * Math.min(4, alcoves) + 0.4 * longest(tiles),
      fight: free + 0.4 * longest(thresholds) - 0.15 * alcoves,
      way: longest(thresholds) + 0.3 * free - 0.15 * alcoves,
    }[use];
    return {
      motif,
      isTurned,
      walls,
      merit:
        fitness -
        5 * Math.abs(share - this.#fullness * Math.min(1, (60 / tiles.length) ** 0.35)) -
        0.3 * Number(isTurned),
    };
  }
}
