import { copyGrid, FLOOR, type Grid, type Point } from '../../base/grid/grid.ts';
import { capitalised, listed } from '../../base/words.ts';
import { ABILITY_NAMES, pickupsOf } from '../../model/movement-profile.ts';
import type { TileLook } from '../../model/tile-map.ts';
import type { Buttons } from '../buttons.ts';
import { Run, type Fact, type TileRun } from '../run.ts';
import type { Place, PlayEvent } from '../simulation.ts';
import { enemyXAt, plantRisenAt } from './foes.ts';
import { ABILITY_BITS, UNIT } from './physics.ts';
import type { SideSimulation, SideState } from './simulation.ts';
import { CHECKPOINT, LADDER, WATER } from './terrain.ts';

const TRAIL_EVERY = 2;

/** Plays a stage, or a sketch with a movement profile. */
export class SideRun extends Run<SideState> implements TileRun {
  declare readonly simulation: SideSimulation;
  readonly hasGravity = true;
  readonly aim: string;
  readonly looks: readonly TileLook[];
  /** Without the enemies, which move. */
  readonly tiles: Grid;
  /** Whether the up key is needed for ladders or water. Elsewhere it can jump. */
  readonly climbs: boolean;

  constructor(simulation: SideSimulation, looks: readonly TileLook[], aim: string) {
    super(simulation);
    const { tiles, legend } = simulation.course.map;
    this.aim = aim;
    this.looks = looks;
    this.tiles = copyGrid(tiles);
    this.climbs = tiles.cells.some((code) => legend.bits[code] & (LADDER | WATER));
    for (const { x, y } of simulation.enemies) this.tiles.cells[y * tiles.width + x] = FLOOR;
  }

  get isStunned(): boolean {
    return this.state.stunned > 0;
  }

  get place(): Place {
    return this.simulation.placeOf(this.state);
  }

  /** The feet of those that are left, in tiles, and the code of the tile that each came from. */
  enemies(): (Point & { code: number; entity: number })[] {
    const { width, cells } = this.simulation.course.map.tiles;
    return this.simulation.enemies
      .filter(({ entity }) => !this.state.met.has(entity))
      .map((enemy) => ({
        x: enemyXAt(enemy, this.ticks) / UNIT,
        y: enemy.y + 1,
        entity: enemy.entity,
        code: cells[enemy.y * width + enemy.x],
      }));
  }

  /** The middle of each pipe's mouth, and how far its plant is out, from 0 to 1. */
  plants(): (Point & { risen: number })[] {
    const risen = (plant: number): number => (plant === this.state.cowed ? 0 : plantRisenAt(this.ticks));
    return this.simulation.plants.map(({ x, y }, plant) => ({ x: x + 1, y: y + 1, risen: risen(plant) }));
  }

  facts(): Fact[] {
    const { start, goals, map } = this.simulation.course;
    const length = (goals.at(0)?.x ?? start.x) - start.x;
    const share = this.won ? 1 : Math.max(0, Math.min(0.99, (this.place.x - 0.5 - start.x) / length));
    const found = pickupsOf(map.profile).filter((ability) => this.state.held & ABILITY_BITS[ability]);
    const abilities = capitalised(listed(found.map((ability) => ABILITY_NAMES[ability].toLowerCase())));
    return [
      ...(length ? [['Distance', `${Math.round(100 * share)}%`] as const] : []),
      ...(abilities ? [['Found', abilities] as const] : []),
      ...this.tallies(),
      ['Lives lost', this.deaths],
    ];
  }

  tick(buttons: Buttons): void {
    if (this.won || this.lost) return;
    const wasStunned = this.isStunned;
    this.ticks++;
    this.perform(buttons);
    if (wasStunned && !this.isStunned) this.trail.push([]);
    if (!wasStunned && (this.ticks % TRAIL_EVERY === 0 || this.won))
      this.trail[this.trail.length - 1].push(this.place);
  }

  /** A tall door opens as a whole. */
  #open(at: number): void {
    const { width, cells } = this.tiles;
    const door = cells[at];
    for (const step of [-width, width])
      for (let next = at + step; door !== FLOOR && cells[next] === door; next += step) cells[next] = FLOOR;
  }

  protected override note(event: PlayEvent): void {
    super.note(event);
    if (event.type !== 'met') return;
    const { place, role } = this.simulation.entities[event.entity];
    const at = Math.floor(place.y) * this.tiles.width + Math.floor(place.x);
    const stays = this.simulation.course.map.legend.bits[this.tiles.cells[at]] & CHECKPOINT;
    if (role === 'door') this.#open(at);
    if (role !== 'enemy' && !stays) this.tiles.cells[at] = FLOOR;
  }
}
