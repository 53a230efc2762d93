import type { Point } from '../../../base/grid/grid.ts';
import { LedgeGraph } from '../../side/graph.ts';
import { ABILITY_BITS } from '../../side/physics.ts';
import type { SideSimulation, SideState } from '../../side/simulation.ts';
import { solveSideView } from '../../side/solve.ts';
import type { SideMap } from '../../side/terrain.ts';
import type { Action } from '../../simulation.ts';
import { givesUp, movesOf, type Move, type Player } from '../legs.ts';
import { chanceOfPassing, mistiming, risksOf, spreadOf } from '../mistiming.ts';
import { USUAL_SKILL, type Habits } from '../personas.ts';
import { bodyJumpsOf } from './body-jumps.ts';
import { Perils } from './perils.ts';
import { Planner, type Wishes } from './planner.ts';

/** Where the player must go next, on the map as it is to them now. */
export type Chapter = (state: SideState) => { map: SideMap; aims: readonly Point[] };

export interface SideGuide {
  /** A player who `roams` also goes where the goal does not need them to. */
  chapters(roams: boolean): readonly Chapter[];
  /** The way of last resort, so that the personas win wherever the verdict says that one can. */
  proof(): readonly Action[];
}

export const plainGuide = (simulation: SideSimulation): SideGuide => ({
  chapters: () => [() => ({ map: simulation.course.map, aims: simulation.course.goals })],
  proof: () => solveSideView(simulation),
});

/** The personas of a side view that is played by a moving body. They share what they find out about it. */
export function jumpingPlayers(
  simulation: SideSimulation,
  guide: SideGuide,
): (habits: Habits, skill: number, checkpoint: () => void) => Player {
  const perils = new Perils(simulation.course.map);
  const graphs = new WeakMap<SideMap, Map<number, LedgeGraph>>();

  function graphOf(map: SideMap, held: number): LedgeGraph {
    const byHeld = graphs.get(map) ?? new Map<number, LedgeGraph>();
    const graph = byHeld.get(held) ?? new LedgeGraph(map, { held });
    graphs.set(map, byHeld.set(held, graph));
    return graph;
  }

  function plan(wishes: Wishes, checkpoint: () => void): Move<SideState>[] | undefined {
    const planner = new Planner(simulation, perils, wishes, checkpoint);
    const stomps = wishes.seeks === 'enemy' && simulation.physics.profile.stomp === 'optional';
    for (const chapter of guide.chapters(wishes.seeks !== undefined)) {
      const { map, aims } = chapter(planner.state);
      if (!planner.goTo(graphOf(map, planner.state.held | (stomps ? ABILITY_BITS.stomp : 0)), aims)) break;
    }
    return planner.state.won ? planner.moves : undefined;
  }

  const withRisks = (way: Move<SideState>[]) => ({
    way,
    risks: risksOf(bodyJumpsOf(simulation, perils, way)),
  });
  let known: ReturnType<typeof withRisks> | undefined;

  function wayFor(habits: Habits, checkpoint: () => void): ReturnType<typeof withRisks> {
    const quickest = (known ??= withRisks(
      plan({}, checkpoint) ?? movesOf(simulation, simulation.start, guide.proof()),
    ));
    const { seeks, isWary } = habits;
    const isOwn = seeks ? simulation.entities.some(({ role }) => role === seeks) : isWary;
    const way = isOwn ? plan(habits, checkpoint) : undefined;
    const isSame = (other: readonly Move<SideState>[]): boolean =>
      way?.length === other.length && way.every(({ action }, at) => action === other[at].action);
    if (!way || isSame(quickest.way)) return quickest;
    const own = withRisks(way);
    // The map only hints at what is safe, so the two ways are compared by playing their jumps.
    const chanceOn = ({ risks }: typeof own): number => chanceOfPassing(risks, spreadOf(habits, USUAL_SKILL));
    return seeks || habits.shuns !== undefined || chanceOn(own) >= chanceOn(quickest) ? own : quickest;
  }

  return (habits, skill, checkpoint) => {
    const { way, risks } = wayFor(habits, checkpoint);
    return mistiming(simulation, simulation.start, way, risks, spreadOf(habits, skill), givesUp);
  };
}
