import { cheapestWay } from '../../play/playtest/cheapest-way.ts';
import type { Ground } from '../../play/playtest/ground.ts';
import { once } from '../../play/playtest/legs.ts';
import type { Chapter } from '../../play/playtest/side/players.ts';
import { sideTestbed, type Testbed } from '../../play/playtest/testbed.ts';
import { walkingPlayer, type MissionGuide, type Walkable } from '../../play/playtest/walker.ts';
import type { Action, PlayEvent } from '../../play/simulation.ts';
import { floorplanOf } from './floorplan-of.ts';
import { isFlat, isFurnishing, type FlatLevel, type Level } from './level.ts';
import { walkThrough } from './prove.ts';
import { SideLevelSimulation, type SideLevelState } from './side/side-level.ts';
import { chapterOf } from './side/side-proof.ts';
import { cellAt, LevelSimulation, type LevelState } from './simulation.ts';
import { orderTo, tourOf } from './walk.ts';

/** Past these, the runner goes from one needed task to the next, in place of searching every order. */
const MOST_MILESTONES = 16;
const MOST_STATES = 30_000;

function chaptersOf(level: FlatLevel, roams: boolean): Chapter[] {
  const { rules } = floorplanOf(level);
  const order = (roams ? tourOf(rules) : null) ?? orderTo(rules, rules.goal) ?? [];
  return order.slice(1).map((task) => (state) => chapterOf(level, (state as SideLevelState).walk, task));
}

function groundOf(level: Level): Ground {
  const { box, walkways } = floorplanOf(level);
  const { cells, next } = walkways;
  return {
    plan: { x: box.at[0], y: box.at[2], z: box.at[1], width: box.width, height: box.depth },
    count: cells.length,
    numberOf: (place) => walkways.numberOf(cellAt(place)),
    tileOf: (number) => ({ x: cells[number][0], y: cells[number][2], z: cells[number][1] }),
    neighbourOf: (number, direction) => next[4 * number + direction],
  };
}

function guideOf(simulation: LevelSimulation, solution: () => readonly Action[]): MissionGuide<LevelState> {
  const { level } = simulation;
  const { rules, tasks, roomIndex, walkways } = floorplanOf(level);
  const needed = new Set(orderTo(rules, rules.goal));
  /** The task that an event does, or whose item or lever it reaches. */
  function taskOf(event: PlayEvent): number {
    if (event.type === 'task') return event.task;
    const object = event.type === 'met' ? level.objects.at(event.entity) : undefined;
    if (!object || isFurnishing(object.type)) return -1;
    const task = tasks[roomIndex.get(object.room) ?? 0];
    return object.type === 'lever' || rules.tasks[task]?.gives.length > 0 ? task : -1;
  }

  // Other tasks are only passed through, and change nothing elsewhere.
  const levers = level.objects.flatMap(({ type, room }) =>
    type === 'lever' ? tasks[roomIndex.get(room) ?? 0] : [],
  );
  const milestones = [...rules.tasks.keys()].filter((task) => {
    const { gives, spends, out } = rules.tasks[task];
    const effects = gives.length + spends.length + out.strong.length + out.inhibit.length;
    return effects > 0 || task === rules.goal || levers.includes(task);
  });
  const keyOf = ({ walk }: LevelState): number =>
    milestones.reduce(
      (key, task) => 3 * key + walk.play.done[task] * (walk.spotOf(task) === undefined ? 2 : 1),
      0,
    ) *
      walkways.cells.length +
    walk.at;
  return {
    solution,
    findWhole: (quest) =>
      milestones.length > MOST_MILESTONES
        ? undefined
        : cheapestWay(simulation, simulation.start, quest, keyOf, MOST_STATES),
    isProgress: (event) => taskOf(event) >= 0,
    isNeeded: (event) => needed.has(taskOf(event)),
    isLast: (event) => event.type === 'task' && event.task === rules.goal,
  };
}

export function levelTestbed(level: Level): Testbed {
  const proof = once(() => walkThrough(level, floorplanOf(level)).actions);
  if (isFlat(level) && level.tiles.genre.jump > 0)
    return sideTestbed(new SideLevelSimulation(level), {
      proof,
      chapters: (roams) => chaptersOf(level, roams),
    });
  const simulation = new LevelSimulation(level);
  const walkable: Walkable<LevelState> = {
    simulation,
    find: (from, quest) => cheapestWay(simulation, from, quest, ({ walk }) => walk.at),
    canStrand: false,
    mission: guideOf(simulation, proof),
  };
  return {
    simulation,
    isSideView: false,
    ground: () => groundOf(level),
    playerFor: (...how) => walkingPlayer(walkable, ...how),
  };
}
