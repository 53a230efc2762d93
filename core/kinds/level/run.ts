import { capitalised, listed } from '../../base/words.ts';
import type { Buttons } from '../../play/buttons.ts';
import type { Fact } from '../../play/run.ts';
import type { PlayEvent } from '../../play/simulation.ts';
import { Stepper } from '../../play/stepper.ts';
import type { Cell } from '../kit/space.ts';
import { taskNames } from '../mission/mission.ts';
import { isFurnishing, type Level, type ObjectType } from './level.ts';
import type { LevelSimulation, LevelState } from './simulation.ts';
import type { Walk } from './walk.ts';

const TICKS = { walk: 10, fight: 22 };
/** These stay where they are when they are reached. */
const FIXTURES: readonly ObjectType[] = ['start', 'goal', 'altar', 'lever', 'merchant'];

export interface TaskProgress {
  readonly name: string;
  readonly state: 'done' | 'open' | 'later';
}

/** The tasks that are done, in their order, then those that could be done now, and then the rest. */
export function tasksOf(level: Level, walk: Walk): TaskProgress[] {
  const { play } = walk;
  const names = taskNames(level.mission);
  const waiting = [...names.keys()].filter((task) => !play.done[task]);
  const as = (state: TaskProgress['state']) => (task: number) => ({ name: names[task], state });
  return [
    ...[...play.order].map(as('done')),
    ...waiting.filter((task) => play.canDo(task)).map(as('open')),
    ...waiting.filter((task) => !play.canDo(task)).map(as('later')),
  ];
}

/** Whether an object goes when the player meets it. */
export function isCleared({ objects }: Level, object: number): boolean {
  return !FIXTURES.includes(objects.at(object)?.type ?? 'item');
}

/** Plays a level by the rules that prove it. */
export class LevelRun extends Stepper<LevelState> {
  readonly aim = 'Reach the goal';
  readonly hasGravity = false;
  readonly level: Level;
  readonly cells: Cell[];
  /** The objects that are gone, by index. */
  readonly cleared = new Set<number>();

  constructor(simulation: LevelSimulation) {
    super(simulation);
    const { walk } = this;
    this.level = simulation.level;
    this.cells = [walk.cell];
    const { tasks, roomIndex } = walk.site;
    for (const [index, { type, room }] of this.level.objects.entries()) {
      const isBehind = !isFurnishing(type) && walk.spotOf(tasks[roomIndex.get(room) ?? 0]) === undefined;
      if (isBehind) this.#clear(index);
    }
  }

  get walk(): Walk {
    return this.state.walk;
  }

  facts(): Fact[] {
    const carried = capitalised(listed(this.walk.held)) || 'Nothing';
    return [['Carrying', carried], ...this.tallies(), ['Steps', this.steps]];
  }

  tasks(): TaskProgress[] {
    return tasksOf(this.level, this.walk);
  }

  protected durationOf(_before: LevelState, _button: Buttons, isFight: boolean): number {
    return isFight ? TICKS.fight : TICKS.walk;
  }

  protected override arrive(): void {
    super.arrive();
    this.cells.push(this.walk.cell);
  }

  protected override note(event: PlayEvent): void {
    super.note(event);
    if (event.type === 'met') this.#clear(event.entity);
  }

  #clear(object: number): void {
    if (isCleared(this.level, object)) this.cleared.add(object);
  }
}
