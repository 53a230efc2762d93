import type { Random } from '../../../base/random.ts';
import { listed } from '../../../base/words.ts';
import { taskNames, type Mission } from '../../mission/mission.ts';
import type { RoomGraph } from '../layout/room-graph.ts';
import type { RoomTemplate } from '../layout/template.ts';
import { RefusalError } from '../refusal.ts';

/** The graph in which each room that has only single-use templates to choose from has one of its own. */
export function withSingleUsesShared(graph: RoomGraph, mission: Mission, random: Random): RoomGraph {
  const { slots } = graph;
  const holders = new Map<RoomTemplate, number>();
  const finds = (slot: number, tried: Set<RoomTemplate>): boolean =>
    random.shuffle([...slots[slot].options]).some(({ template }) => {
      if (tried.has(template)) return false;
      tried.add(template);
      const holder = holders.get(template);
      if (holder !== undefined && !finds(holder, tried)) return false;
      holders.set(template, slot);
      return true;
    });

  for (const [slot, { options, task }] of slots.entries()) {
    const tried = new Set<RoomTemplate>();
    if (!options.every(({ template }) => template.isSingleUse) || finds(slot, tried)) continue;
    const tasks = [...[...tried].map((template) => slots[holders.get(template) ?? slot].task), task];
    const names = taskNames(mission);
    const rooms = [...tried].map(({ name }) => `"${name}"`);
    throw new RefusalError(
      `${listed(tasks.map((one) => names[one]))} have only ${listed(rooms)} between them, and ${rooms.length > 1 ? 'each' : 'it'} may be used once. Add a room, or let one be used more often.`,
      tasks.map((one) => mission.nodes[one].id),
      options[0].template.name,
    );
  }
  if (holders.size === 0) return graph;
  const held = new Set(holders.values());
  return {
    ...graph,
    slots: slots.map((slot, at) => ({
      ...slot,
      options: slot.options.filter(({ template }) =>
        held.has(at) ? holders.get(template) === at : !holders.has(template),
      ),
    })),
  };
}
