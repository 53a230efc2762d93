import { bestBy } from '../../../base/best.ts';
import type { QuestZone } from './quest.ts';
import { roomsBetween, type PlanRoom, type RoomPlan } from './room-plan.ts';
import { depthOf } from './space.ts';

/** Takes the rooms that the quest needs: the deepest dead end for the goal, and for each key one that is a detour. */
export function questRooms(
  plan: RoomPlan,
  zones: readonly QuestZone[],
): { goal: PlanRoom; keys: [PlanRoom, number][] } | null {
  const take = (zone: number, merit: (room: PlanRoom) => number): PlanRoom | undefined => {
    const free = plan.rooms.filter((room) => room.zone === zone && room.parent && !room.isDeadEnd);
    const room = bestBy(free, (one) => merit(one) + plan.cells.length * Number(one.links.length === 1));
    if (room) room.isDeadEnd = room.links.length === 1;
    return room;
  };
  const goal =
    plan.rooms.find(({ isForGoal }) => isForGoal) ??
    take(
      zones.findIndex(({ hasGoal }) => hasGoal),
      (room) => depthOf(room) + 2 * Math.sqrt(room.tiles.length),
    );
  if (!goal) return null;
  const keys: [PlanRoom, number][] = [];
  for (const [zone, { keys: codes }] of zones.entries())
    for (const code of codes) {
      const door = plan.rooms.find((room) => zones[room.zone].door?.key === code)?.parent ?? goal;
      const own = plan.rooms.find(
        (one) => one.zone === zone && one.isForKey && keys.every(([taken]) => taken !== one),
      );
      const room =
        own ??
        take(zone, (one) => depthOf(one) + 4 * roomsBetween(one, door).length) ??
        plan.rooms.find((one) => one.zone === zone);
      if (!room) return null;
      keys.push([room, code]);
    }
  return { goal, keys };
}
