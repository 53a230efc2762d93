import { codeOf, copyGrid, FLOOR, indexOf, type Grid } from '../base/grid/grid.ts';
import { tilesOf } from '../model/genre.ts';
import type { TileLook } from '../model/tile-map.ts';
import { DOWN, JUMP, UP, type Buttons } from './buttons.ts';
import type { Course, MapSimulation, MapState } from './map-simulation.ts';
import type { Fact, TileRun } from './run.ts';
import type { PlayEvent } from './simulation.ts';
import { Stepper } from './stepper.ts';

const TICKS = { walk: 8, air: 4, fight: 18 };

export function aimOf({ genre, grid, start, goals }: Course): string {
  const [goal] = goals;
  const goalTile = genre.tiles.find(({ symbol }) => codeOf(symbol) === grid.cells[goal]);
  if (!goalTile) return 'Explore: this map has no goal';
  const which =
    grid.cells[indexOf(grid, start)] === grid.cells[goal] ? 'another' : goals.size > 1 ? 'any' : 'the';
  return `Reach ${which} ${goalTile.name.toLowerCase()}`;
}

/** Plays a sketch, a dungeon or an adventure. */
export class MapRun extends Stepper<MapState> implements TileRun {
  declare readonly simulation: MapSimulation;
  readonly tiles: Grid;
  readonly looks: readonly TileLook[];
  readonly aim: string;
  readonly hasGravity: boolean;

  constructor(simulation: MapSimulation) {
    super(simulation);
    const { course, start } = simulation;
    this.tiles = copyGrid(course.grid);
    this.looks = tilesOf(course.genre);
    this.hasGravity = course.genre.jump > 0;
    this.aim = aimOf(course);
    for (const entity of start.met) this.note({ type: 'met', entity });
  }

  facts(): Fact[] {
    return [...this.tallies(), this.hasGravity ? ['Falls', this.deaths] : ['Steps', this.steps]];
  }

  override tick(buttons: Buttons): void {
    super.tick(this.hasGravity && buttons & JUMP ? (buttons & ~JUMP) | UP : buttons & ~JUMP);
  }

  protected durationOf(before: MapState, button: Buttons, isFight: boolean): number {
    if (this.simulation.isFalling(before) || (this.hasGravity && button === UP)) return TICKS.air;
    return isFight ? TICKS.fight : TICKS.walk;
  }

  protected override idleButtons(): Buttons[] {
    return this.simulation.isFalling(this.state) ? [DOWN] : [];
  }

  protected override note(event: PlayEvent): void {
    super.note(event);
    if (event.type === 'met') this.tiles.cells[indexOf(this.tiles, this.state.walker)] = FLOOR;
  }
}
