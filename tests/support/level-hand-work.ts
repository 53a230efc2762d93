import { expect } from 'vitest';
import { Random } from '../../core/base/random.ts';
import type { Kit } from '../../core/kinds/kit/kit.ts';
import { buildLevel, furnishLevel } from '../../core/kinds/level/build.ts';
import { obstruction, withObjectMoved, withObjectPlaced, withPin } from '../../core/kinds/level/edits.ts';
import { floorplanOf } from '../../core/kinds/level/floorplan-of.ts';
import { levelHandWork } from '../../core/kinds/level/hand-work.ts';
import { levelSchema, type Level } from '../../core/kinds/level/level.ts';
import { RefusalError } from '../../core/kinds/level/refusal.ts';
import type { Mission } from '../../core/kinds/mission/mission.ts';
import { lostWork } from '../../core/model/hand-work.ts';
import { loopedMission } from './level-missions.ts';

const STEPS = 14;

/** The designer's work in the rooms of tasks, read from the level itself and not from its `handWork`. */
function workIn({ rooms, objects }: Level, swapping?: string): { task: string; fact: string }[] {
  return rooms.flatMap(({ id, node, pinned, swapped, furnishing, volume, at, turns }) => {
    const own = objects.filter((object) => object.room === id && object.pinned);
    const facts = [
      ...(id === swapping
        ? []
        : [pinned && `${id} at ${at.join()} ${turns}`, swapped && `${id} is ${volume}`]),
      furnishing && `${id} has counts`,
      ...own.map((object) => `${id} holds ${object.type} ${object.id}`),
    ];
    return facts.flatMap((fact) => (fact && node !== null ? [{ task: node, fact }] : []));
  });
}

function editedByHand(level: Level, random: Random): Level {
  const room = random.below(level.rooms.length);
  const cells = floorplanOf(level).cellsOf(room);
  const moved = random.chance(0.5) ? random.below(level.objects.length) : -1;
  const cell = random.shuffle(cells).find((one) => !obstruction(level, one, moved));
  if (!cell || random.chance(0.25)) return withPin(level, room, true);
  return moved < 0 ? withObjectPlaced(level, 'enemy', cell) : withObjectMoved(level, moved, cell);
}

/** The mission with a side room added, or with the last one that was added taken away. */
function changed(mission: Mission, id: string, random: Random): Mission {
  const { nodes, edges } = mission;
  const last = nodes[nodes.length - 1].id;
  if (last.startsWith('extra') && random.chance(0.5))
    return { ...mission, nodes: nodes.slice(0, -1), edges: edges.filter(({ to }) => to !== last) };
  const from = random.pick(nodes.filter((node) => node.id !== mission.goal)).id;
  return {
    ...mission,
    nodes: [...nodes, { id, symbol: 'normal' }],
    edges: [...edges, { from, to: id, kind: 'weak' }],
  };
}

/** Takes a level through random hand edits and generator actions. `swaps` names the rooms that may be swapped in. */
export function checkHandWorkSurvives(kit: Kit, swaps: readonly string[], seed: number): void {
  const random = new Random(seed);
  let { level } = buildLevel({ mission: loopedMission(7, 1, random), kit, seed });
  for (let step = 0; step < STEPS; step++) {
    const previous = (level = editedByHand(level, random));
    const request = { mission: level.mission, kit, seed: seed + step, previous };
    const swap = { room: random.pick(level.mission.nodes).id, volume: random.pick(swaps) };
    const action = random.pick(['lay out', 'build', 'swap', 'furnish'] as const);
    const mission = action === 'build' ? changed(level.mission, `extra${step}`, random) : level.mission;
    try {
      level =
        action === 'furnish'
          ? furnishLevel(
              level,
              { seed: step, method: 'default', rooms: [...level.rooms.keys()] },
              () => undefined,
            )
          : buildLevel({ ...request, mission, swap: action === 'swap' ? swap : undefined }).level;
    } catch (error) {
      // A refusal changes nothing.
      if (!(error instanceof RefusalError)) throw error;
    }
    levelSchema.parse(level);
    const swapping = action === 'swap' ? swap.room : undefined;
    const kept = workIn(level, swapping).map(({ fact }) => fact);
    const gone = workIn(previous, swapping).filter(({ fact }) => !kept.includes(fact));
    const named = lostWork(levelHandWork(previous), levelHandWork(level)).filter(
      (line) => !line.includes('corridor'),
    );
    const count = named.reduce((sum, line) => sum + Number(/× (\d+)/.exec(line)?.[1] ?? 1), 0);
    expect(count, `${action}: ${gone.map(({ fact }) => fact).join('; ')}`).toBe(gone.length);
    if (action === 'lay out' || action === 'furnish') expect(gone).toEqual([]);
  }
}
