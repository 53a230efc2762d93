import { capitalised, listed } from '../../base/words.ts';
import { DOWN, LEFT, RIGHT, TICKS_PER_SECOND, UP, type Buttons } from '../../play/buttons.ts';
import type { Fact } from '../../play/run.ts';
import { type Place, type PlayEvent } from '../../play/simulation.ts';
import { Stepper } from '../../play/stepper.ts';
import type { Cell } from '../kit/space.ts';
import { taskNames } from '../mission/mission.ts';
import { isFurnishing, type Level, type ObjectType } from './level.ts';
import { type FirstPerson } from './mesh/first-person.ts';
import { BUTTONS, type LevelSimulation, type LevelState } from './simulation.ts';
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
  #isTurning = (): boolean => false;
  #person: FirstPerson | null = null;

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

  override get place(): Place {
    return this.#person?.place ?? super.place;
  }

  /** With a person, the buttons move it freely, and left and right step aside unless they turn it. */
  steerBy(person: FirstPerson | null, isTurning = (): boolean => false): void {
    this.#isTurning = isTurning;
    this.#person = person;
  }

  step(direction: number): void {
    this.stepAtOnce(BUTTONS[direction]);
  }

  override tick(buttons: Buttons): void {
    const axis = (more: Buttons, less: Buttons): number =>
      Math.sign(buttons & more) - Math.sign(buttons & less);
    super.tick(this.#person ? 0 : buttons);
    if (!this.won && !this.lost)
      this.#person?.move(axis(UP, DOWN), this.#isTurning() ? 0 : axis(RIGHT, LEFT), 1 / TICKS_PER_SECOND);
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
