import { copyGrid, findCells, pointOf, type Grid, type Point } from '../../../base/grid/grid.ts';
import type { Buttons } from '../../../play/buttons.ts';
import type { Fact, News, Place, TileRun } from '../../../play/run.ts';
import { clamp } from '../element.ts';
import type { Course } from './crossing.ts';
import { Ledges } from './ledges.ts';
import { advance, BODY_HEIGHT, bounce, HALF_WIDTH, standingAt, tileOf, UNIT, type Body } from './physics.ts';
import { beatOf, ENEMY, isSolid, PLANT, restingRow, TILES } from './tiles.ts';

const FOE = { halfWidth: 88, height: 190, speed: 6 };
/** In ticks. All plants keep the same time, so that there is always a moment when every one is down. */
export const PLANT_TIME = { cycle: 260, out: 100, moving: 20 };
const SETBACK_TICKS = 40;
const POLE_HEIGHT = 3;
const TRAIL_EVERY = 2;

/** All that changes. Only the body is changed in place, so that a copy is cheap. */
interface State {
  readonly body: Body;
  ticks: number;
  won: boolean;
  setbacks: number;
  /** The ticks until the player is back. */
  stunned: number;
  safe: Point;
  stomped: readonly number[];
  /** The plant that stays down this time round, since the player stood on its pipe. */
  cowed: number;
  news: News | null;
}

export class PlatformRun implements TileRun {
  readonly aim = 'Reach the flag';
  readonly hasGravity = true;
  readonly looks = TILES;
  readonly tiles: Grid;
  readonly trail: Place[][] = [[]];
  readonly #course: Course;
  readonly #ledges: Ledges;
  readonly #enemies: { y: number; from: number; to: number; home: number }[];
  readonly #plants: Point[];
  #state: State;

  /** From any tile but the start, the player begins on the nearest safe footing. */
  constructor(course: Course, from?: Point) {
    const { tiles } = (this.#course = course);
    const all = (code: number): Point[] =>
      findCells(tiles.cells, (cell) => cell === code).map((at) => pointOf(tiles, at));
    this.tiles = copyGrid(tiles);
    this.#ledges = new Ledges(tiles);
    this.#plants = all(PLANT);
    this.#enemies = all(ENEMY).map(({ x, y }) => {
      const [left, right] = beatOf(tiles, x, y);
      return { y, from: left, to: right, home: x };
    });
    const safe = (from && this.#footingNear(from)) ?? course.start;
    this.#state = {
      body: standingAt(safe),
      ticks: 0,
      won: false,
      setbacks: 0,
      stunned: 0,
      safe,
      stomped: [],
      cowed: -1,
      news: null,
    };
  }

  get goal(): Point {
    return this.#course.goal;
  }

  get ticks(): number {
    return this.#state.ticks;
  }

  get won(): boolean {
    return this.#state.won;
  }

  get news(): News | null {
    return this.#state.news;
  }

  get isStunned(): boolean {
    return this.#state.stunned > 0;
  }

  get place(): Place {
    const { x, y } = this.#state.body;
    return { x: x / UNIT, y: y / UNIT - 0.5, z: 0 };
  }

  /** The feet of those that are left, in tiles. */
  enemies(): Point[] {
    const { stomped } = this.#state;
    return this.#enemies.flatMap(({ y }, k) =>
      stomped.includes(k) ? [] : [{ x: this.#enemyX(k) / UNIT, y: y + 1 }],
    );
  }

  /** The middle of each pipe's mouth, and how far its plant is out, from 0 to 1. */
  plants(): (Point & { risen: number })[] {
    return this.#plants.map(({ x, y }, k) => ({ x: x + 1, y: y + 1, risen: this.#risen(k) }));
  }

  facts(): Fact[] {
    const { start, goal } = this.#course;
    const { stomped, setbacks, won } = this.#state;
    const share = won ? 1 : clamp((this.place.x - 0.5 - start.x) / (goal.x - start.x || 1), [0, 0.99]);
    return [
      ['Distance', `${Math.round(100 * share)}%`],
      ['Enemies', `${stomped.length} of ${this.#enemies.length}`],
      ['Lives lost', setbacks],
    ];
  }

  tick(buttons: Buttons): void {
    if (this.won) return;
    const wasStunned = this.isStunned;
    this.#advance(buttons);
    if (wasStunned && !this.isStunned) this.trail.push([]);
    if (!wasStunned && (this.ticks % TRAIL_EVERY === 0 || this.won))
      this.trail[this.trail.length - 1].push(this.place);
  }

  /** Whether these buttons, held one after another from now, would leave the player unharmed. */
  survives(presses: readonly Buttons[]): boolean {
    const now = this.#state;
    this.#state = { ...now, body: { ...now.body } };
    for (const buttons of presses) this.#advance(buttons);
    const unharmed = this.#state.setbacks === now.setbacks;
    this.#state = now;
    return unharmed;
  }

  #advance(buttons: Buttons): void {
    const state = this.#state;
    const { tiles, goal } = this.#course;
    const { body } = state;
    state.ticks++;
    if (state.stunned > 0) {
      if (--state.stunned === 0) Object.assign(body, standingAt(state.safe));
      return;
    }
    const before = body.y;
    advance(body, buttons, (x, y) => isSolid(tiles, x, y));
    const here = { x: tileOf(body.x), y: tileOf(body.y - 1) };
    if (state.ticks % PLANT_TIME.cycle === 1)
      state.cowed = this.#plants.findIndex(({ x, y }) => y === here.y && (here.x === x || here.x === x + 1));
    if (here.x === goal.x && here.y <= goal.y && this.#isOnPole(here.y)) state.won = true;
    else if (here.y > tiles.height) this.#lose('You fell');
    else if (this.#isBitten()) this.#lose('Bitten by a plant');
    else this.#meetEnemies(before);

    const ledge = body.grounded && state.stunned === 0 ? this.#ledges.at(here) : undefined;
    if (!ledge || this.#plants.some(({ x, y }) => y === ledge.y && x + 1 >= ledge.from && x <= ledge.to))
      return;
    // A step back from the edge gives a run-up.
    const margin = Math.min(2, (ledge.to - ledge.from) >> 1);
    state.safe = { x: clamp(here.x, [ledge.from + margin, ledge.to - margin]), y: ledge.y };
  }

  /** The pole ends under the first solid tile above the goal. */
  #isOnPole(y: number): boolean {
    const { tiles, goal } = this.#course;
    return goal.y - y < POLE_HEIGHT && restingRow(tiles, goal.x, y) === goal.y;
  }

  #touches(x: number, feet: number, halfWidth: number, height: number): boolean {
    const { body } = this.#state;
    return (
      Math.abs(body.x - x) < HALF_WIDTH + halfWidth && body.y > feet - height && body.y - BODY_HEIGHT < feet
    );
  }

  #isBitten(): boolean {
    return this.#plants.some(
      ({ x, y }, k) =>
        this.#risen(k) > 0 && this.#touches((x + 1) * UNIT, (y + 1) * UNIT, UNIT / 3, this.#risen(k) * UNIT),
    );
  }

  #meetEnemies(feetBefore: number): void {
    const state = this.#state;
    for (const [k, { y }] of this.#enemies.entries()) {
      const feet = (y + 1) * UNIT;
      if (!this.#touches(this.#enemyX(k), feet, FOE.halfWidth, FOE.height) || state.stomped.includes(k))
        continue;
      if (feetBefore > feet - FOE.height / 2) return this.#lose('Caught by an enemy');
      state.stomped = [...state.stomped, k];
      state.news = { text: 'Stomped', tone: 'good', at: this.place, tick: state.ticks };
      bounce(state.body);
    }
  }

  #lose(text: string): void {
    const state = this.#state;
    state.setbacks++;
    state.stunned = SETBACK_TICKS;
    state.news = { text, tone: 'bad', at: this.place, tick: state.ticks };
  }

  #enemyX(k: number): number {
    const { from, to, home } = this.#enemies[k];
    const span = (to - from) * UNIT;
    const walked = span && ((home - from) * UNIT + this.ticks * FOE.speed) % (2 * span);
    return (from + 0.5) * UNIT + Math.min(walked, 2 * span - walked);
  }

  #risen(k: number): number {
    if (k === this.#state.cowed) return 0;
    const time = this.ticks % PLANT_TIME.cycle;
    return clamp(Math.min(time, PLANT_TIME.out - time) / PLANT_TIME.moving, [0, 1]);
  }

  #footingNear(from: Point): Point | undefined {
    const places = this.#ledges.all.map(({ from: left, to, y }) => ({ x: clamp(from.x, [left, to]), y }));
    // What lies below the pointer is nearer than what lies beside or above it.
    const away = ({ x, y }: Point): number =>
      4 * Math.abs(x - from.x) + (y >= from.y ? y - from.y : 2 * (from.y - y));
    return places.sort((a, b) => away(a) - away(b)).at(0);
  }
}
