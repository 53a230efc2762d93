import type { Point } from '../../../base/grid/grid.ts';
import { LedgeGraph } from '../../side/graph.ts';
import { ABILITY_BITS } from '../../side/physics.ts';
import type { SideSimulation, SideState } from '../../side/simulation.ts';
import { solveSideView } from '../../side/solve.ts';
import type { SideMap } from '../../side/terrain.ts';
import type { Action } from '../../simulation.ts';
import { givesUp, movesOf, type Move, type Player } from '../legs.ts';
import { chanceOfPassing, mistiming, risksOf, spreadOf, type Risk } from '../mistiming.ts';
import { USUAL_SKILL, type Habits } from '../personas.ts';
import { bodyJumpsOf } from './body-jumps.ts';
import { Perils } from './perils.ts';
import { Planner, type Wishes } from './planner.ts';

/** How often a wary player plans, and the chance of passing a jump at which they stop looking for a way round it. */
const WARY_ROUNDS = 3;
const SAFE_ENOUGH = 0.95;

type Way = readonly Move<SideState>[];
interface RiskyWay {
  readonly way: Way;
  readonly risks: readonly Risk<SideState>[];
}

const isSame = (one: Way, other: Way): boolean =>
  one.length === other.length && one.every(({ action }, at) => action === other[at].action);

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

  function plan(wishes: Wishes, checkpoint: () => void): Way | undefined {
    const planner = new Planner(simulation, perils, wishes, checkpoint);
    const stomps = wishes.seeks === 'enemy' && simulation.physics.profile.stomp === 'optional';
    for (const chapter of guide.chapters(wishes.seeks !== undefined)) {
      const { map, aims } = chapter(planner.state);
      if (!planner.goTo(graphOf(map, planner.state.held | (stomps ? ABILITY_BITS.stomp : 0)), aims)) break;
    }
    return planner.state.won ? planner.moves : undefined;
  }

  const withRisks = (way: Way): RiskyWay => ({
    way,
    risks: risksOf(bodyJumpsOf(simulation, perils, way)),
  });
  let quickest: RiskyWay | undefined;

  /** The map only hints at what is safe, so ways are compared by playing their jumps, and the worst are planned round. */
  function safest(habits: Habits, first: RiskyWay, checkpoint: () => void): RiskyWay {
    const spread = spreadOf(habits, USUAL_SKILL);
    const dreaded: Point[] = [];
    let best = first;
    for (let round = 0, last = first; round < WARY_ROUNDS; round++) {
      const way = plan({ ...habits, dreaded }, checkpoint);
      if (!way || (round > 0 && isSame(way, last.way))) break;
      last = isSame(way, first.way) ? first : withRisks(way);
      if (chanceOfPassing(last.risks, spread) >= chanceOfPassing(best.risks, spread)) best = last;
      const worst = last.risks.filter((risk) => chanceOfPassing([risk], spread) < SAFE_ENOUGH);
      if (worst.length === 0) break;
      dreaded.push(...worst.map(({ over }) => over));
    }
    return best;
  }

  function wayFor(habits: Habits, checkpoint: () => void): RiskyWay {
    const { seeks, isWary, shuns } = habits;
    quickest ??= withRisks(plan({}, checkpoint) ?? movesOf(simulation, simulation.start, guide.proof()));
    if (isWary && shuns === undefined) return safest(habits, quickest, checkpoint);
    const isOwn = shuns !== undefined || simulation.entities.some(({ role }) => role === seeks);
    const way = isOwn ? plan(habits, checkpoint) : undefined;
    return way && !isSame(way, quickest.way) ? withRisks(way) : quickest;
  }

  return (habits, skill, checkpoint) => {
    const { way, risks } = wayFor(habits, checkpoint);
    return mistiming(simulation, simulation.start, way, risks, spreadOf(habits, skill), givesUp);
  };
}
