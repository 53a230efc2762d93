import { centreOf, distanceBetween } from '../drawing/geometry.ts';
import { doorsOf, factsOf, hopsFrom, type Facts } from '../facts.ts';
import { indexById, type Mission } from '../mission.ts';
import type { Genome } from './genome.ts';
import type { MissionScores } from './objectives.ts';
import { scoresOf } from './scorer.ts';
import type { EvolutionSetup } from './setup.ts';
import { MAX_EVOLVED_TASKS, MAX_LOOPS, PRESETS, wishesOf, type Wishes } from './wishes.ts';

export interface Evolved {
  /** New tasks have no positions yet. */
  readonly mission: Mission;
  readonly scores: MissionScores;
  readonly facts: Facts;
}

/** A door between tasks this far apart on the canvas counts as one more change, since it would cross the drawing. */
const LONG_DOOR = 170;

/** About how many edits lie between the mission that a search began with and a genome. */
export function changesIn({ first, source }: EvolutionSetup, { genes, doors }: Genome): number {
  let changes = first.genes.length + first.doors.length / 2;
  for (const { origin, type } of genes)
    changes += origin < 0 ? 1 : type.symbol.name === source.nodes[origin].symbol ? -1 : 0;
  // A new task is taken to stand where its first neighbour does.
  const places = genes.map(({ origin }) => (origin < 0 ? undefined : source.nodes[origin]));
  for (const { origin, from, to } of doors) {
    changes += origin < 0 ? 0.5 : -0.5;
    const a = (places[from] ??= places[to]);
    const b = (places[to] ??= places[from]);
    if (origin < 0 && a && b) changes += (distanceBetween(centreOf(a), centreOf(b)) / LONG_DOOR) ** 2;
  }
  return changes;
}

/** Two-way edges are drawn away from the start, which gives the rules of a grammar a direction to match. */
function drawnOutward(mission: Mission): Mission {
  const index = indexById(mission);
  const hops = hopsFrom(doorsOf(mission), index.get(mission.start) ?? -1);
  const depth = (id: string): number => (id === mission.goal ? Infinity : hops[index.get(id) ?? 0]);
  const edges = mission.edges.map((edge) =>
    edge.twoWay && !edge.pinned && depth(edge.from) > depth(edge.to)
      ? { ...edge, from: edge.to, to: edge.from }
      : edge,
  );
  return { ...mission, edges };
}

/** A genome that keeps little of the mission counts as new, but for the tasks that had to stay. */
export function resultOf(
  setup: EvolutionSetup,
  genome: Genome,
  afresh = changesIn(setup, genome) > setup.first.genes.length,
): Evolved {
  const mission = drawnOutward(setup.missionOf(genome, afresh));
  return { mission, scores: scoresOf(mission, setup.wishes), facts: factsOf(mission) };
}

/** A mission's own wishes, or else the first preset's, with ranges widened to take in the mission as it is. */
export function wishesFor(mission: Mission): Wishes {
  if (mission.wishes) return mission.wishes;
  const wishes = wishesOf(PRESETS[0]);
  const { tasks, branching } = factsOf(mission);
  const loops = Math.max(0, Math.round((tasks * branching) / 2) - tasks + 1);
  return {
    ...wishes,
    minTasks: Math.max(8, Math.min(wishes.minTasks, tasks)),
    maxTasks: Math.min(MAX_EVOLVED_TASKS, Math.max(wishes.maxTasks, tasks + 4)),
    minLoops: Math.min(wishes.minLoops, loops),
    maxLoops: Math.min(MAX_LOOPS, Math.max(wishes.maxLoops, loops)),
  };
}
