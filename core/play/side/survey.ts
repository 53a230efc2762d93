import { pointOf, type Point } from '../../base/grid/grid.ts';
import { capitalised, counted, listed } from '../../base/words.ts';
import { ABILITY_NAMES, pickupsOf, type Ability } from '../../model/movement-profile.ts';
import { LedgeGraph, linksTo, trapsOf, type Arrivals } from './graph.ts';
import { pathOf } from './leaps.ts';
import type { Link } from './ledges.ts';
import { isTight } from './links.ts';
import { ABILITY_BITS } from './physics.ts';
import { approachFrom, approachOf, arrivalsFrom, RESTING, tilesReached } from './reach.ts';
import { giftOf, type SideMap } from './terrain.ts';

/** Something that a designer should know of a side view, with the tiles that it is about. */
export interface Finding {
  readonly kind: 'opens' | 'early' | 'missing' | 'trap';
  readonly text: string;
  readonly tiles: readonly number[];
}

export interface MovementSurvey {
  readonly findings: readonly Finding[];
  /** The jumps that only just succeed, on the way to the goal that has the fewest of them, as lines in tiles. */
  readonly tightJumps: readonly (readonly Point[])[];
}

const nameOf = (ability: Ability): string => ABILITY_NAMES[ability].toLowerCase();

/** In tiles of walking: more than any way round. */
const TIGHT_TOLL = 1e6;

/** The quickest way leaps as far as it can, so it would show jumps that no player has to make. */
function tightJumpsOf(graph: LedgeGraph, start: Point, goals: readonly Point[]): Point[][] {
  const footing = graph.footingAt(start);
  if (!footing) return [];
  const arrivals = graph.explore(footing.ledge, footing.x, (link) => (isTight(link) ? TIGHT_TOLL : 0));
  const end = goals.flatMap((goal) => approachOf(arrivals, goal) ?? []).at(0);
  return (end ? linksTo(arrivals, end.ledge) : []).flatMap((link) => {
    const { leap, source, from, to } = link;
    return leap && isTight(link) ? [pathOf(leap, { x: from, y: source.y }, to - from)] : [];
  });
}

function trapFindings({ tiles }: SideMap, arrivals: Arrivals, goals: readonly Point[]): Finding[] {
  const ends = [...arrivals.keys()].filter((ledge) => goals.some((goal) => approachFrom(ledge, goal)));
  const traps = trapsOf(arrivals, ends);
  // Play ends at the goal, so whatever is only reached by way of it is no trap.
  const isPastGoal = ({ source, from }: Link, x: number): boolean =>
    goals.some((goal) => goal.y === source.y && (goal.x - x) * (goal.x - from) <= 0);
  const real = traps.filter(
    (trap) => !linksTo(arrivals, trap).some((link) => isPastGoal(link, arrivals.get(link.source)?.x ?? 0)),
  );
  if (real.length === 0) return [];
  const places = new Set(real.map(({ from, y }) => y * tiles.width + from));
  return [
    {
      kind: 'trap',
      text: `A player can be trapped for good in ${counted(places.size, 'place')}, first at ${real[0].from}, ${real[0].y}.`,
      tiles: real.flatMap(({ y, from, to }) =>
        Array.from({ length: to - from + 1 }, (_, k) => y * tiles.width + from + k),
      ),
    },
  ];
}

function abilityFindings(
  graph: LedgeGraph,
  arrivals: Arrivals,
  start: Point,
  goals: readonly Point[],
): Finding[] {
  const { map } = graph;
  const wanted = pickupsOf(map.profile);
  if (wanted.length === 0) return [];
  const tilesOf = (ability: Ability): number[] =>
    graph.first.pickups.filter((at) => giftOf(map, map.tiles.cells[at]) & ABILITY_BITS[ability]);
  const findsIn = (reached: Arrivals): Ability[] => [
    ...new Set(
      [...reached.keys()].flatMap(({ owner }) => wanted.filter((one) => owner.held & ABILITY_BITS[one])),
    ),
  ];
  // In the order in which a player comes by them.
  const found = findsIn(arrivals);
  const everywhere = tilesReached(map, arrivals);
  const missing = wanted
    .filter((ability) => !found.includes(ability))
    .map((ability): Finding => {
      const tiles = tilesOf(ability);
      const why = tiles.length > 0 ? 'cannot be reached' : 'is not on the map';
      return { kind: 'missing', text: `The pickup for ${nameOf(ability)} ${why}.`, tiles };
    });
  const reachesGoal = (reached: Arrivals): boolean => goals.some((goal) => approachOf(reached, goal));
  const others = found.flatMap((ability, position): Finding[] => {
    const without = arrivalsFrom(new LedgeGraph(map, { ignored: ABILITY_BITS[ability] }), start);
    const before = tilesReached(map, without);
    const opened = [...everywhere.keys()].filter(
      (at) => everywhere[at] === RESTING && before[at] !== RESTING,
    );
    const early = found.slice(position + 1).filter((later) => findsIn(without).includes(later));
    const isGoalEarly = reachesGoal(without);
    const names = [
      ...early.map((one) => `the pickup for ${nameOf(one)}`),
      ...(isGoalEarly ? ['the goal'] : []),
    ];
    const opens = opened.length > 0 ? `opens ${counted(opened.length, 'tile')}` : 'opens nothing new';
    const goal = reachesGoal(arrivals) && !isGoalEarly ? ', and the way to the goal' : '';
    const goalTiles = isGoalEarly ? goals.map(({ x, y }) => y * map.tiles.width + x) : [];
    const tooEarly: Finding = {
      kind: 'early',
      text: `${capitalised(listed(names))} can be reached without ${nameOf(ability)}.`,
      tiles: [...early.flatMap(tilesOf), ...goalTiles],
    };
    return [
      { kind: 'opens', text: `${ABILITY_NAMES[ability]} ${opens}${goal}.`, tiles: opened },
      ...(names.length > 0 ? [tooEarly] : []),
    ];
  });
  return [...missing, ...others];
}

/** What each ability opens, what can be reached too early, where a player can be trapped, and which jumps are tight. */
export function surveyMovement(map: SideMap, start: Point, goals: readonly Point[]): MovementSurvey {
  const graph = new LedgeGraph(map);
  const arrivals = arrivalsFrom(graph, start);
  const end = goals.flatMap((goal) => approachOf(arrivals, goal) ?? []).at(0);
  return {
    findings: [
      ...abilityFindings(graph, arrivals, start, goals),
      ...(end ? trapFindings(map, arrivals, goals) : []),
    ],
    tightJumps: end ? tightJumpsOf(graph, start, goals) : [],
  };
}

/** The tiles among `wanted` that cannot be touched from `source`. All are indices. */
export function missedFrom(graph: LedgeGraph, source: number, wanted: readonly number[]): number[] {
  const { tiles } = graph.map;
  const arrivals = arrivalsFrom(graph, pointOf(tiles, source));
  return wanted.filter((at) => at !== source && !approachOf(arrivals, pointOf(tiles, at)));
}
