import type { Direction } from '../base/grid/directions.ts';
import { codeOf, copyGrid, countCells, FLOOR, indexOf, type Grid, type Point } from '../base/grid/grid.ts';
import { tilesOf, type Genre, type SpecialTile } from '../model/genre.ts';
import type { TileLook } from '../model/tile-map.ts';
import { DOWN, JUMP, LEFT, RIGHT, UP, type Buttons } from './buttons.ts';
import { isStanding, movementOf, step, walkerAt, type Movement, type Walker } from './movement.ts';
import type { Fact, Place, TileRun } from './run.ts';
import { ARROWS, Stepper } from './stepper.ts';

/** A map that is played by the rules of a genre. */
export interface Course {
  readonly genre: Genre;
  readonly grid: Grid;
  readonly start: Point;
  /** Any one of these tiles, by index, ends the run. */
  readonly goals: ReadonlySet<number>;
}

export const BUTTON_OF: Readonly<Record<Direction, Buttons>> = {
  left: LEFT,
  right: RIGHT,
  up: UP,
  down: DOWN,
};
const DIRECTION_OF: Readonly<Record<Buttons, Direction>> = {
  [LEFT]: 'left',
  [RIGHT]: 'right',
  [UP]: 'up',
  [DOWN]: 'down',
};
const TICKS = { walk: 8, air: 4, fight: 18, respawn: 30 };
/** Genres do not say which tiles are hostile, so their icons do. */
const HOSTILE_ICONS = ['skull', 'fang'];

const middleOf = ({ x, y }: Point): Place => ({ x: x + 0.5, y: y + 0.5, z: 0 });

/** Plays a sketch, a dungeon or an adventure. A fight costs time but is always won, since no proof counts on luck. */
export class MapRun extends Stepper implements TileRun {
  readonly tiles: Grid;
  readonly looks: readonly TileLook[];
  readonly aim: string;
  readonly hasGravity: boolean;
  readonly #course: Course;
  readonly #movement: Movement;
  /** For each kind of tile that is met, taken or opened: how many there were, and how many are done. */
  readonly #tallies = new Map<number, { tile: SpecialTile; total: number; done: number }>();
  #walker: Walker;
  #lastGround: Walker;
  #lastButton: Buttons = 0;
  #falls = 0;

  constructor(course: Course) {
    super(middleOf(course.start));
    const { genre, grid, start, goals } = (this.#course = course);
    const movement = (this.#movement = movementOf(genre));
    this.#lastGround = this.#walker = walkerAt(movement, grid, start);
    this.tiles = copyGrid(grid);
    this.looks = tilesOf(genre);
    this.hasGravity = genre.jump > 0;
    const [goal] = goals;
    const goalTile = genre.tiles.find(({ symbol }) => codeOf(symbol) === grid.cells[goal]);
    const which =
      grid.cells[indexOf(grid, start)] === grid.cells[goal] ? 'another' : goals.size > 1 ? 'any' : 'the';
    this.aim = goalTile ? `Reach ${which} ${goalTile.name.toLowerCase()}` : 'Explore: this map has no goal';
    for (const tile of genre.tiles) {
      const isLoot =
        tile.passage === 'open' && !tile.keepCount && tile !== goalTile && tile.symbol !== genre.start;
      const total = countCells(grid.cells, codeOf(tile.symbol));
      if (total > 0 && (isLoot || tile.passage === 'door' || movement.keys.includes(tile.symbol)))
        this.#tallies.set(codeOf(tile.symbol), { tile, total, done: 0 });
    }
    this.#meet();
  }

  get won(): boolean {
    return this.#course.goals.has(indexOf(this.tiles, this.#walker));
  }

  facts(): Fact[] {
    const tallies = [...this.#tallies.values()].map(({ tile, total, done }): Fact => [
      tile.plural,
      `${done} of ${total}`,
    ]);
    return [...tallies, this.hasGravity ? ['Falls', this.#falls] : ['Steps', this.steps]];
  }

  override tick(buttons: Buttons): void {
    super.tick(this.hasGravity && buttons & JUMP ? (buttons & ~JUMP) | UP : buttons & ~JUMP);
  }

  protected act(buttons: Buttons): void {
    const { grid } = this.#course;
    const walker = this.#walker;
    const isFalling = this.hasGravity && !isStanding(this.#movement, grid, walker);
    if (!isFalling) this.#lastGround = walker;
    // Two held buttons take turns, which makes a diagonal.
    const held = ARROWS.filter((button) => buttons & button).sort(
      (a, b) => Number(a === this.#lastButton) - Number(b === this.#lastButton),
    );
    for (const button of isFalling ? [...held, DOWN] : held) {
      const next = step(this.#movement, grid, walker, DIRECTION_OF[button]);
      if (!next) continue;
      [this.#walker, this.#lastButton] = [next, button];
      const isFight = HOSTILE_ICONS.includes(
        this.#tallies.get(this.tiles.cells[indexOf(grid, next)])?.tile.icon ?? '',
      );
      this.glide(
        middleOf(next),
        isFalling || (this.hasGravity && button === UP) ? TICKS.air : isFight ? TICKS.fight : TICKS.walk,
      );
      return this.#meet();
    }
    if (isFalling) this.#fall();
    else if (held.length > 0) this.#explainDoor(held[0]);
  }

  #meet(): void {
    const at = indexOf(this.tiles, this.#walker);
    const tally = this.#tallies.get(this.tiles.cells[at]);
    if (!tally) return;
    const { name, icon, passage } = tally.tile;
    tally.done++;
    this.tiles.cells[at] = FLOOR;
    this.say(
      `${name} ${passage === 'door' ? 'opened' : HOSTILE_ICONS.includes(icon) ? 'defeated' : 'taken'}`,
      'good',
    );
  }

  #fall(): void {
    this.#falls++;
    this.say('You fell', 'bad');
    this.#walker = { ...this.#lastGround, keys: this.#walker.keys };
    this.respawn(middleOf(this.#walker), TICKS.respawn);
  }

  #explainDoor(button: Buttons): void {
    const { x, y } = this.#walker;
    const ahead = {
      x: x + Number(button === RIGHT) - Number(button === LEFT),
      y: y + Number(button === DOWN) - Number(button === UP),
    };
    const door =
      ahead.x >= 0 &&
      ahead.x < this.tiles.width &&
      this.#tallies.get(this.tiles.cells[indexOf(this.tiles, ahead)])?.tile;
    if (!door || door.passage !== 'door') return;
    const key = this.#course.genre.tiles.find(({ symbol }) => symbol === door.key);
    this.say(key ? `Locked: it needs the ${key.name.toLowerCase()}` : 'Locked, and it has no key', 'bad');
  }
}
