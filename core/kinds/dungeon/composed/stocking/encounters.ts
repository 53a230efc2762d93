import { bestBy } from '../../../../base/best.ts';
import { codeOf, contains, FLOOR, indexOf, type Point } from '../../../../base/grid/grid.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { FIGHTS, wardens } from './fights.ts';
import { FINDS } from './prizes.ts';
import type { Scene, SceneMaker } from './scene.ts';
import type { Stage } from './stage.ts';

type Kind = keyof Scene;
const CODES = { enemies: codeOf('E'), treasures: codeOf('T') };
/** How often each scene suits, before a dungeon's own habits. Those that need niches or cover are tried first. */
const FIGHT_WEIGHTS: Record<keyof typeof FIGHTS, number> = {
  gauntlet: 4,
  roundCorner: 2,
  picket: 1.2,
  sentries: 1,
  lurkers: 1.5,
  inCover: 1.2,
  rank: 2,
  alongWall: 0.5,
  camp: 1.6,
  inCorners: 0.3,
};
const FIND_WEIGHTS: Record<keyof typeof FINDS, number> = {
  dais: 0.3,
  trail: 1.2,
  shelves: 3,
  stash: 1.5,
  strewn: 0.6,
};
const GROUP_SIZES = [2, 2, 3, 3, 4, 4, 5, 6];
/** In tiles: the room that a group would like between itself and any other. */
const ELBOW_ROOM = 5.5;
/** In steps. Enemies keep this far from the entrance wherever their site lets them. */
const QUIET_STEPS = 12;
const TRIES = 36;
const TILES_PER_GROUP = 130;
const LARGEST_GROUP = 8;
const SIDE_ROOM_TRIES = 6;
/** Otherwise the room's other fights guard its prize. */
const WARDED_CHANCE = 0.35;
/** A scene that a site already has is this much less likely again. */
const REPEAT = 0.25;

/** The scenes that the maker of one dungeon is fond of. */
export type Habits = Record<Kind, readonly (readonly [SceneMaker, number])[]>;

export function inventSceneHabits(random: Random): Habits {
  const weighed = <Name extends string>(makers: Record<Name, SceneMaker>, weights: Record<Name, number>) =>
    (Object.keys(makers) as Name[]).map(
      (name) => [makers[name], weights[name] * (0.1 + random.next() ** 2)] as const,
    );
  return { enemies: weighed(FIGHTS, FIGHT_WEIGHTS), treasures: weighed(FINDS, FIND_WEIGHTS) };
}

export interface Setting {
  readonly habits: Habits;
  /** By tile of the map. */
  readonly fromEntrance: Int32Array;
  readonly safeSteps: number;
  /** The tiles of keys and doors. */
  readonly taken: ReadonlySet<number>;
}

/** Spends one site's enemies and treasures in small scenes, with space between them. */
export class Encounters {
  readonly #stages: readonly Stage[];
  readonly #setting: Setting;
  readonly #random: Random;
  readonly #left: Record<Kind, number>;
  readonly #placed: Point[] = [];
  readonly #used: SceneMaker[] = [];

  constructor(stages: readonly Stage[], counts: Record<Kind, number>, setting: Setting, random: Random) {
    this.#stages = stages;
    this.#left = { ...counts };
    this.#setting = setting;
    this.#random = random;
  }

  /** What a site is about comes first: its hoard, and the guards of that or of its key. Then come closets, fights and finds. */
  stage(key: Point | undefined, hoard: number): void {
    const random = this.#random;
    const [chief] = this.#stages;
    if (key) this.#placed.push(key);
    const from = this.#placed.length;
    for (let tries = 0; hoard > 0 && tries < TRIES && this.#placed.length === from; tries++)
      this.#play(
        random.pick([FINDS.dais, FINDS.strewn, FINDS.stash, FINDS.shelves])(chief, hoard, random),
        'treasures',
        hoard,
        2,
      );
    const laid = this.#placed.slice(from);
    const prize = key ?? laid[laid.length >> 1];
    const guards = random.chance(WARDED_CHANCE)
      ? Math.min(this.#left.enemies, random.pick([1, 2, 2, 3, 4]))
      : 0;
    const host = prize && this.#stages.find((stage) => stage.has(prize));
    for (let count = guards; host && count > 0; count--)
      if (this.#play(wardens(host, prize, count, random), 'enemies', count, 0)) break;
    if (chief.space.niches.length > 0)
      this.#play(FIGHTS.lurkers(chief, Math.ceil(this.#left.enemies / 2), random), 'enemies', 1, 0);
    // A side room that leads nowhere must be worth a look.
    for (const side of random.shuffle(this.#stages.slice(1).filter((stage) => stage.isDeadEnd))) {
      const isLoot = random.next() * (this.#left.enemies / 2 + this.#left.treasures) < this.#left.treasures;
      const tries = Array.from({ length: SIDE_ROOM_TRIES });
      if (isLoot)
        tries.some(() => this.#play(FINDS.stash(side, random.between(1, 2), random), 'treasures', 1, 0));
      else
        tries.some(() =>
          this.#play(
            random.pick([FIGHTS.rank, FIGHTS.camp, FIGHTS.alongWall])(side, 2, random),
            'enemies',
            1,
            0,
          ),
        );
    }
    this.#spend('enemies');
    this.#spend('treasures');
  }

  #spend(kind: Kind): void {
    const random = this.#random;
    const habits = this.#setting.habits[kind];
    const stages = this.#stages.filter(({ space }) => space.use !== 'cell' || space.order !== 'formal');
    // In a crowded room, many small groups would run into each other.
    const area = stages.reduce((sum, { tiles }) => sum + tiles.length, 0);
    const crowded = Math.min(
      LARGEST_GROUP,
      2 * Math.round((this.#left.enemies * TILES_PER_GROUP) / area / 2),
    );
    for (let tries = 0; this.#left[kind] > 0 && tries < TRIES && stages.length > 0; tries++) {
      const left = this.#left[kind];
      const drawn =
        kind === 'enemies'
          ? Math.max(random.pick(GROUP_SIZES), tries < TRIES / 2 ? crowded : 0)
          : random.between(1, 4);
      const count = left - drawn < 2 && kind === 'enemies' ? left : Math.min(left, drawn);
      const stage = stages[random.weighted(stages.map(({ tiles }) => tiles.length))];
      const [make] =
        habits[
          random.weighted(habits.map(([one, weight]) => weight * (this.#used.includes(one) ? REPEAT : 1)))
        ];
      if (!this.#play(make(stage, count, random), kind, Math.min(2, count), ELBOW_ROOM * (1 - tries / TRIES)))
        continue;
      this.#used.push(make);
      tries = 0;
    }
    while (this.#left[kind] > 0 && this.#putAnywhere(kind));
  }

  /** Puts a scene in place if all of its chief kind fit, and they are at least `least`. What goes with them is put where it fits. */
  #play(scene: Scene, kind: Kind, least: number, elbowRoom: number): boolean {
    const places = new Map((scene[kind] ?? []).map((at) => [`${at.x} ${at.y}`, at]));
    const chief = [...places.values()].slice(0, this.#left[kind]);
    const isClear = (at: Point): boolean =>
      this.#placed.every((other) => distanceBetween(at, other) >= elbowRoom);
    if (chief.length < Math.max(1, least) || !chief.every((at) => this.#flaw(at, kind) === 0 && isClear(at)))
      return false;
    for (const at of chief) this.#put(at, kind);
    for (const at of kind === 'enemies' ? (scene.treasures ?? []) : [])
      if (this.#left.treasures > 0 && this.#flaw(at, 'treasures') === 0) this.#put(at, 'treasures');
    return true;
  }

  /** What speaks against a tile. It is Infinity if nothing may stand there. */
  #flaw(at: Point, kind: Kind): number {
    const [stage] = this.#stages;
    const { map, space } = stage;
    const { fromEntrance, safeSteps, taken } = this.#setting;
    const index = indexOf(map, at);
    if (!contains(map, at) || map.cells[index] !== FLOOR || map.frozen[index] || taken.has(index))
      return Infinity;
    if (map.spaceAt(index)?.site !== space.site) return Infinity;
    if (kind === 'treasures') return Number(stage.isInGap(at) && stage.walls(at) < 3);
    const steps = fromEntrance[index] < 0 ? Infinity : fromEntrance[index];
    return steps <= safeSteps ? Infinity : 3 * Number(stage.isInGap(at)) + Math.max(0, QUIET_STEPS - steps);
  }

  #putAnywhere(kind: Kind): boolean {
    const clearance = (at: Point): number =>
      Math.min(3, ...this.#placed.map((other) => distanceBetween(at, other)));
    const tiles = this.#stages.flatMap(({ tiles }) => tiles);
    const at = bestBy(tiles, (one) => clearance(one) - 3 * this.#flaw(one, kind) + this.#random.next());
    if (at) this.#put(at, kind);
    return at !== undefined;
  }

  #put(at: Point, kind: Kind): void {
    const { map } = this.#stages[0];
    map.cells[indexOf(map, at)] = CODES[kind];
    this.#placed.push(at);
    this.#left[kind]--;
  }
}
