import { capitalised, listed } from '../../base/words.ts';
import { DOWN, LEFT, RIGHT, UP, type Buttons } from '../../play/buttons.ts';
import type { Fact, Place, Run } from '../../play/run.ts';
import { pressesFor, Stepper } from '../../play/stepper.ts';
import { FURNISHING_TYPES } from '../kit/furnishing.ts';
import { directionBetween, type Cell } from '../kit/space.ts';
import { taskNames } from '../mission/mission.ts';
import { OBJECT_LOOKS } from './describe.ts';
import { isFurnishing, type Level, type ObjectType } from './level.ts';
import { prove } from './prove.ts';
import { Walk, type Step } from './walk.ts';

/** By the level's directions: north, east, south and west. */
const BUTTONS = [UP, RIGHT, DOWN, LEFT];
const TICKS = { walk: 10, fight: 22 };
const FURNISHINGS = {
  enemy: { plural: 'Enemies', news: 'Enemy defeated', tone: 'good' },
  treasure: { plural: 'Treasure', news: 'Treasure taken', tone: 'good' },
  trap: { plural: 'Traps sprung', news: 'A trap!', tone: 'bad' },
} as const;
const GATE_NEWS = {
  open: '',
  lock: 'Lock opened',
  breakable: 'Wall broken down',
  portcullis: 'Portcullis raised',
};
/** These stay where they are when they are reached. */
const FIXTURES: readonly ObjectType[] = ['start', 'goal', 'altar', 'lever', 'merchant'];

export interface TaskProgress {
  readonly name: string;
  readonly state: 'done' | 'open' | 'later';
}

function placeOf({ site, at, cell: [x, y, z] }: Walk): Place {
  return { x: x + 0.5, y: z + 0.5, z: y + (site.walkways.rise[at] >= 0 ? 0.5 : 0) };
}

/** Plays a 3D level by the rules that prove it. */
export class LevelRun extends Stepper implements Run {
  readonly aim = 'Reach the goal';
  readonly hasGravity = false;
  readonly level: Level;
  readonly walk: Walk;
  readonly cells: Cell[];
  /** The objects that are gone, by index. */
  readonly cleared = new Set<number>();
  readonly #furnishings = new Map<number, number>();
  #lastDirection = -1;

  constructor(level: Level, from?: Cell) {
    const walk = new Walk(level, from);
    super(placeOf(walk));
    [this.level, this.walk, this.cells] = [level, walk, [walk.cell]];
    const { walkways, tasks, roomIndex } = walk.site;
    for (const [index, { type, cell, room }] of level.objects.entries())
      if (isFurnishing(type)) this.#furnishings.set(walkways.numberOf(cell), index);
      else if (!FIXTURES.includes(type) && walk.spotOf(tasks[roomIndex.get(room) ?? 0]) === undefined)
        this.cleared.add(index);
  }

  get won(): boolean {
    return this.walk.won;
  }

  facts(): Fact[] {
    const tallies = FURNISHING_TYPES.flatMap((type): Fact[] => {
      const all = [...this.#furnishings.values()].filter((index) => this.level.objects[index].type === type);
      return all.length > 0
        ? [
            [
              FURNISHINGS[type].plural,
              `${all.filter((index) => this.cleared.has(index)).length} of ${all.length}`,
            ],
          ]
        : [];
    });
    return [
      ['Carrying', capitalised(listed(this.walk.held)) || 'Nothing'],
      ...tallies,
      ['Steps', this.steps],
    ];
  }

  /** Those that are done, in their order, then those that could be done now, and then the rest. */
  tasks(): TaskProgress[] {
    const { play } = this.walk;
    const names = taskNames(this.level.mission);
    const waiting = [...names.keys()].filter((task) => !play.done[task]);
    const as = (state: TaskProgress['state']) => (task: number) => ({ name: names[task], state });
    return [
      ...[...play.order].map(as('done')),
      ...waiting.filter((task) => play.canDo(task)).map(as('open')),
      ...waiting.filter((task) => !play.canDo(task)).map(as('later')),
    ];
  }

  protected act(buttons: Buttons): void {
    const held = [0, 1, 2, 3].filter((direction) => buttons & BUTTONS[direction]);
    for (const direction of held.sort(
      (a, b) => Number(a === this.#lastDirection) - Number(b === this.#lastDirection),
    )) {
      const step = this.walk.step(direction);
      if (step.refusal) this.say(step.refusal, 'bad');
      if (!step.moved) continue;
      this.#lastDirection = direction;
      return this.#arrive(step);
    }
  }

  #arrive({ opened, did, reached }: Step): void {
    const { walk, level } = this;
    const met = this.#furnishings.get(walk.at);
    const found = met !== undefined && !this.cleared.has(met) ? met : reached;
    const type = found === undefined ? null : level.objects[found].type;
    this.cells.push(walk.cell);
    this.glide(placeOf(walk), type === 'enemy' || type === 'boss' ? TICKS.fight : TICKS.walk);
    if (did !== undefined) this.say(`Entered: ${taskNames(level.mission)[did]}`, 'plain');
    const gate = opened === undefined ? '' : GATE_NEWS[walk.site.doors[opened].gate];
    if (gate) this.say(gate, 'good');
    if (found === undefined || !type) return;
    if (!FIXTURES.includes(type)) this.cleared.add(found);
    const gifts = level.mission.nodes[walk.site.tasks[walk.site.roomAt(walk.cell)]]?.gives ?? [];
    if (isFurnishing(type)) this.say(FURNISHINGS[type].news, FURNISHINGS[type].tone);
    else if (gifts.length > 0) this.say(`You have the ${listed(gifts)}`, 'good');
    else
      this.say(
        `${OBJECT_LOOKS[type].name} ${type === 'boss' ? 'defeated' : type === 'lever' ? 'pulled' : 'reached'}`,
        'good',
      );
  }
}

export function solveLevel(level: Level): Buttons[] {
  const { route } = prove(level);
  return pressesFor(
    new LevelRun(level),
    route.slice(1).map((cell, k) => BUTTONS[directionBetween(route[k], cell)]),
  );
}
