import { indexOf } from '../../../base/grid/grid.ts';
import { capitalised, listed } from '../../../base/words.ts';
import { tilesOf } from '../../../model/genre.ts';
import type { Fact } from '../../../play/run.ts';
import { enemyXAt } from '../../../play/side/foes.ts';
import { UNIT } from '../../../play/side/physics.ts';
import { SideRun } from '../../../play/side/run.ts';
import type { PlayEvent } from '../../../play/simulation.ts';
import type { Cell } from '../../kit/space.ts';
import type { FlatLevel } from '../level.ts';
import { isCleared, tasksOf, type TaskProgress } from '../run.ts';
import type { Walk } from '../walk.ts';
import { SideLevelSimulation, type SideLevelState } from './side-level.ts';

/** Plays a flat level that is seen from the side. Places are in the tiles of its grid. */
export class SideLevelRun extends SideRun {
  declare state: SideLevelState;
  readonly level: FlatLevel;
  readonly cells: Cell[];
  /** The entities that are gone, by index. The first are the level's objects. */
  readonly cleared = new Set<number>();

  constructor(level: FlatLevel, from?: Cell) {
    super(new SideLevelSimulation(level, from), tilesOf(level.tiles.genre), 'Reach the goal');
    this.level = level;
    this.cells = [this.walk.cell];
  }

  get walk(): Walk {
    return this.state.walk;
  }

  override facts(): Fact[] {
    return [['Carrying', capitalised(listed(this.walk.held)) || 'Nothing'], ...super.facts()];
  }

  tasks(): TaskProgress[] {
    return tasksOf(this.level, this.walk);
  }

  /** By the tile that each enemy began on: the x of its left edge now, or null once it is gone. */
  pacingEnemies(): Map<number, number | null> {
    const { enemies, course } = this.simulation;
    return new Map(
      enemies.map((enemy) => [
        indexOf(course.map.tiles, enemy),
        this.state.met.has(enemy.entity) ? null : enemyXAt(enemy, this.ticks) / UNIT - 0.5,
      ]),
    );
  }

  override tick(buttons: number): void {
    super.tick(buttons);
    if (this.walk.cell !== this.cells.at(-1)) this.cells.push(this.walk.cell);
  }

  protected override note(event: PlayEvent): void {
    super.note(event);
    if (event.type === 'met' && isCleared(this.level, event.entity)) this.cleared.add(event.entity);
  }
}
