import { UnmetError } from '../../../base/errors.ts';
import { Random } from '../../../base/random.ts';
import { freeName } from '../../../base/words.ts';
import type { Kit } from '../../../kinds/kit/kit.ts';
import { kitSettingsOf } from '../../../kinds/kit/settings.ts';
import { starterKit } from '../../../kinds/kit/starter-kit.ts';
import { kitOfLevel } from '../../../kinds/level/flat/own-kit.ts';
import { isFlat, MAX_LEVEL_TASKS, type Level } from '../../../kinds/level/level.ts';
import type { Mission, MissionNode } from '../../../kinds/mission/mission.ts';
import { rulesOf } from '../../../kinds/mission/play.ts';
import { buildJob } from '../../difficulty/jobs/levels.ts';
import type { Runner } from '../../difficulty/jobs/steering.ts';
import type { Steered } from '../../difficulty/steer.ts';
import { firstOf, laterElements, spawnsSoFar, type Variation } from './variation.ts';

const PLAIN_TASK: MissionNode = { id: 'room', symbol: 'room' };

/**
 * The mission with `scale` times as many tasks. Each new one is like a task that neither needs nor gives anything, and lies
 * on a way that was there, so every key still comes before its lock.
 */
function lengthened({ mission, objects, rooms }: Level, scale: number, random: Random): Mission {
  const { start, goal } = mission;
  const marked = new Set(
    objects
      .filter(({ type }) => type === 'boss')
      .map(({ room }) => rooms.find(({ id }) => id === room)?.node),
  );
  const { tasks } = rulesOf(mission);
  const plain = mission.nodes.filter(
    ({ id }, task) =>
      id !== start &&
      id !== goal &&
      !marked.has(id) &&
      tasks[task].gives.length + tasks[task].requires.length === 0,
  );
  const count = Math.min(MAX_LEVEL_TASKS, Math.round(mission.nodes.length * scale));
  let { nodes, edges } = mission;
  while (nodes.length < count) {
    const ways = edges.filter(({ kind, to }) => kind === 'weak' && to !== goal);
    const way = random.pick(ways.length > 0 ? ways : edges.filter(({ kind }) => kind === 'weak')) as
      Mission['edges'][number] | undefined;
    if (!way) break;
    const { symbol, gives, needs, spends } = plain.length > 0 ? random.pick(plain) : PLAIN_TASK;
    const id = freeName(symbol, (name) => nodes.some((node) => node.id === name));
    nodes = [
      ...nodes.map(({ x, y, ...node }) => node),
      { id, symbol, ...(gives && { gives }), ...(needs && { needs }), ...(spends && { spends }) },
    ];
    edges = edges.flatMap((edge) =>
      edge === way
        ? [
            { ...way, to: id },
            { ...way, from: id },
          ]
        : edge,
    );
  }
  return { ...mission, nodes, edges };
}

/** The kit with no room set to have a trap. */
function withoutTraps(kit: Kit): Kit {
  const bare = <Room extends Pick<Kit['volumes'][number], 'furnishing'>>(room: Room): Room => {
    const { counts } = room.furnishing;
    const total: [number, number] = [Math.max(0, counts.total[0] - counts.trap[1]), counts.total[1]];
    return { ...room, furnishing: { ...room.furnishing, counts: { ...counts, trap: [0, 0], total } } };
  };
  const tiles = kit.tiles && { tiles: { ...kit.tiles, rooms: kit.tiles.rooms.map(bare) } };
  return { ...kit, volumes: kit.volumes.map(bare), ...tiles };
}

/** Its elements are its traps, a type at a time. */
export async function levelLike(model: Level, variation: Variation, runner: Runner): Promise<Steered<Level>> {
  const { seed, scale, elements } = variation;
  const base =
    variation.kit ?? (isFlat(model) ? kitOfLevel(model) : { ...starterKit(), ...kitSettingsOf(model) });
  const hazards = base.spawns?.types.filter(({ role }) => role === 'hazard').length || 1;
  const hasTraps = laterElements(Array.from({ length: hazards }), elements).length < hazards;
  const kit = { ...(hasTraps ? base : withoutTraps(base)), spawns: spawnsSoFar(base.spawns, variation) };
  const mission = lengthened(model, scale, new Random(seed));
  const jumps = model.doors.find(({ jump }) => jump)?.jump;
  const { level, refusal, played, advice } = await firstOf(
    buildJob,
    { mission, kit, seed, jumps, ...model.playGoals },
    runner,
  );
  if (!level) throw new UnmetError(refusal.message);
  return { level, played, ...(advice && { advice }) };
}
