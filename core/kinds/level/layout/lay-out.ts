import type { SearchContext } from '../../../base/search/problem.ts';
import { LayoutAttempt } from './attempt.ts';
import { Corridors } from './corridors.ts';
import { guideFor, type Pins } from './guide/guide.ts';
import type { RoomGraph, RoomSlot } from './room-graph.ts';
import { RoomLayout } from './room-layout.ts';
import { shorten } from './shorten.ts';
import type { TemplateOption } from './template.ts';
import type { LayoutTuning } from './tuning.ts';

export interface LayoutInput {
  readonly tuning: LayoutTuning;
  readonly corridors: readonly TemplateOption[];
  /** `ways` is the most that one room takes while another can be joined on. */
  readonly graphFor: (ways: number) => RoomGraph;
  /** Puts in the rooms that are there already, and gives those that must not move. Only the first attempt keeps others. */
  readonly prepare?: (layout: RoomLayout, isFirst: boolean) => number[];
  readonly earlierMiddles?: (graph: RoomGraph) => Pins['middles'];
}

/** The room that failed most often in the last attempt. */
export interface LayoutFailure {
  readonly slot: RoomSlot;
  /** How many ways its task has. */
  readonly ways: number;
  readonly hasPins: boolean;
  readonly hasCorridors: boolean;
  readonly hasStairs: boolean;
}

/** What a guide's drawing takes of the budget, for each pair of rooms. */
const STEPS_PER_DRAWN_PAIR = 0.5;

/** Places every room and builds every link, or says which room would not fit. It always ends within its budget. */
export function layOut(input: LayoutInput, context: SearchContext): RoomLayout | LayoutFailure {
  const { tuning } = input;
  const corridors = new Corridors(input.corridors, tuning.flat !== undefined);
  let placesTried = 0;
  let hardest: RoomSlot | undefined;
  for (let round = 0; ; round++) {
    const settings = tuning.attempts[round];
    const graph = input.graphFor(settings.ways);
    const layout = new RoomLayout(graph, tuning);
    const fixed = new Set(input.prepare?.(layout, round === 0));
    const held = new Set([graph.start, ...[...graph.slots.keys()].filter((slot) => layout.placements[slot])]);
    // In a swap the other rooms are there already, and need no guide.
    const guiding = layout.placements.filter(Boolean).length === fixed.size ? settings.guide : undefined;
    const middles = guiding && fixed.size > 1 ? input.earlierMiddles?.(graph) : undefined;
    const guide = guiding && guideFor(graph, guiding, context, middles && { slots: fixed, middles });
    // What failed last is placed first, while it has all the space and a failure undoes little.
    const first = hardest && graph.slots.findIndex(({ task }) => task === hardest?.task);
    const own = guide ? { ...settings, spacing: 0, patience: guiding.patience, first } : settings;
    const attempt = new LayoutAttempt(layout, fixed, corridors, context.random, own, guide);
    if (attempt.run(context.checkpoint)) {
      // On one storey, long corridors are what leads a branch out of a crowd.
      if (!tuning.flat)
        shorten(layout, graph.slots.filter(({ part }) => part === 0).length, held, corridors, context);
      return layout;
    }
    placesTried += attempt.steps + (guide ? STEPS_PER_DRAWN_PAIR * graph.slots.length ** 2 : 0);
    const { failures } = attempt;
    const slot = (hardest = graph.slots[failures.indexOf(Math.max(...failures))]);
    if (round + 1 < tuning.attempts.length && placesTried + corridors.steps < tuning.steps.total) continue;

    const isOwn = (end: number): boolean => graph.slots[end].task === slot.task;
    return {
      slot,
      ways: graph.links.filter((ends) => ends.filter(isOwn).length === 1).length,
      hasPins: fixed.size > 0,
      hasCorridors: !corridors.isEmpty,
      hasStairs: corridors.climbs,
    };
  }
}
