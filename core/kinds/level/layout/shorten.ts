import type { SearchContext } from '../../../base/search/problem.ts';
import type { Corridors } from './corridors.ts';
import { orderOf } from './order.ts';
import { Placer } from './placer.ts';
import { neighboursOf } from './room-graph.ts';
import type { RoomLayout } from './room-layout.ts';

/** The budget, in pieces tried. */
const STEPS = { perRoom: 150_000, most: 8_000_000, perPatch: 100 };
const MOST_LIFTED = 5;
const LONGEST_CORRIDOR = 8;

/** A few joined rooms from `first` on, with the dead ends that hang on them. */
function patchAround(
  { graph }: RoomLayout,
  first: number,
  held: ReadonlySet<number>,
  { random }: SearchContext,
): number[] {
  const around = (slots: readonly number[]): number[] =>
    slots
      .flatMap((slot) => neighboursOf(graph, slot))
      .filter((slot) => !held.has(slot) && !slots.includes(slot));
  const patch = [first];
  for (let more = random.below(MOST_LIFTED); more > 0 && around(patch).length > 0; more--)
    patch.push(random.pick(around(patch)));
  return [...patch, ...around(patch).filter((slot) => graph.slots[slot].links.length === 1)];
}

/**
 * Brings a finished layout down to `wanted` corridor pieces, or as near as the budget allows. It lifts a few rooms at an
 * end of a long corridor and places them again, and keeps the change unless it takes more pieces.
 */
export function shorten(
  layout: RoomLayout,
  wanted: number,
  held: ReadonlySet<number>,
  corridors: Corridors,
  context: SearchContext,
): void {
  if (layout.pieces <= wanted) return;
  const { random, checkpoint } = context;
  const { slots, links, start } = layout.graph;
  const order = orderOf(layout.graph, [start]);
  const placer = new Placer(layout, order, corridors, random);
  const budget = corridors.steps + Math.min(STEPS.most, STEPS.perRoom * slots.length);

  while (layout.pieces > wanted && placer.steps + corridors.steps < budget) {
    checkpoint();
    placer.steps += STEPS.perPatch;
    const first = random.pick(
      links[random.weighted(layout.connections.map((connection) => connection?.pieces.length ?? 0))],
    );
    if (held.has(first)) continue;
    const patch = patchAround(layout, first, held, context);
    const placements = [...layout.placements];
    const connections = [...layout.connections];
    const before = layout.pieces;
    for (const slot of patch) layout.remove(slot);
    // The ranks decide which neighbour a room is set against.
    order.rank.set(random.shuffle([...slots.keys()]));

    const waiting = random.shuffle([...patch]);
    while (waiting.length > 0) {
      const slot = waiting.reduce((a, b) =>
        layout.readyLinks(b).length > layout.readyLinks(a).length ? b : a,
      );
      const pieces = Math.min(LONGEST_CORRIDOR, before - layout.pieces);
      if (!placer.place(slot, { pieces, spacing: random.below(2) }) || layout.pieces > before) break;
      waiting.splice(waiting.indexOf(slot), 1);
    }
    if (waiting.length === 0) continue;

    for (const slot of patch) layout.remove(slot);
    placements.forEach(
      (placement, slot) => placement && !layout.placements[slot] && layout.put(slot, placement),
    );
    connections.forEach(
      (connection, link) => connection && !layout.connections[link] && layout.join(link, connection),
    );
  }
}
