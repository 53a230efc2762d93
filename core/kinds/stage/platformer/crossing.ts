import { indexOf, pointOf, type Grid, type Point } from '../../../base/grid/grid.ts';
import type { Crossing, Layout, Snag } from '../game.ts';
import type { Leap } from './leaps.ts';
import { Ledges, type Ledge, type Link } from './ledges.ts';
import { REACH } from './physics.ts';
import { ENEMY, PLANT, restingRow } from './tiles.ts';

export type Course = Pick<Layout, 'tiles' | 'start' | 'goal'>;

const CHALLENGE = { enemy: 1, plant: 1, hole: 0.5, perTileOfHole: 0.3, narrowLanding: 0.3, perTileUp: 0.1 };
/** In tiles of walking. A player takes the low road unless a leap saves more than this. */
const LEAP_EFFORT = 3;
/** Small, so that the nearest miss keeps the other rules rather than break several to get across. */
const PER_TILE_SHORT = 1 / 16;

interface Arrival {
  readonly effort: number;
  readonly x: number;
  readonly by: Link | null;
}

/** The easiest way to every ledge that can be reached. */
function explore(first: Ledge, x: number): Map<Ledge, Arrival> {
  const arrivals = new Map<Ledge, Arrival>();
  const open = new Map<Ledge, Arrival>([[first, { effort: 0, x, by: null }]]);
  while (open.size > 0) {
    let [[ledge, arrival]] = open;
    for (const [other, way] of open) if (way.effort < arrival.effort) [ledge, arrival] = [other, way];
    open.delete(ledge);
    arrivals.set(ledge, arrival);
    for (const link of ledge.exits) {
      if (arrivals.has(link.target)) continue;
      const across = Math.abs(link.from - arrival.x) + Math.abs(link.to - link.from);
      const effort = arrival.effort + across + LEAP_EFFORT + Math.abs(ledge.y - link.target.y);
      if (effort < (open.get(link.target)?.effort ?? Infinity))
        open.set(link.target, { effort, x: link.to, by: link });
    }
  }
  return arrivals;
}

function linksTo(arrivals: ReadonlyMap<Ledge, Arrival>, last: Ledge): Link[] {
  const links: Link[] = [];
  for (let link = arrivals.get(last)?.by; link; link = arrivals.get(link.source)?.by) links.push(link);
  return links.reverse();
}

/** Ledges that a player can get to, but from which the goal is out of reach. */
function trapsOf(reached: ReadonlyMap<Ledge, Arrival>, last: Ledge): Snag[] {
  const safe = new Set([last]);
  for (const ledge of safe) for (const { source } of ledge.entries) safe.add(source);
  const snags: Snag[] = [];
  for (const [ledge, { x, by }] of reached)
    if (!safe.has(ledge) && by && safe.has(by.source)) {
      const obstacle = { x: ledge.from - 1, y: ledge.y, width: ledge.to - ledge.from + 3, height: 1 };
      snags.push({ at: { x, y: ledge.y }, problem: 'is trapped', obstacle, distance: 1 });
    }
  return snags;
}

function challengeOf(tiles: Grid, links: readonly Link[]): Float64Array {
  const { width, cells } = tiles;
  const challenge = new Float64Array(width);
  for (const [code, value] of [
    [ENEMY, CHALLENGE.enemy],
    [PLANT, CHALLENGE.plant],
  ])
    for (let at = cells.indexOf(code); at >= 0; at = cells.indexOf(code, at + 1))
      challenge[at % width] += value;
  for (const { source, target, from, to } of links) {
    let deadly = 0;
    for (let x = Math.min(from, to) + 1; x < Math.max(from, to); x++)
      if (restingRow(tiles, x, Math.max(source.y, target.y)) === null) deadly++;
    const landing = target.to - target.from < 2 ? CHALLENGE.narrowLanding : 0;
    challenge[(from + to) >> 1] +=
      CHALLENGE.perTileUp * Math.max(0, source.y - target.y) +
      (deadly > 0 ? CHALLENGE.hole + CHALLENGE.perTileOfHole * deadly + landing : 0);
  }
  return challenge;
}

/** Where the reached ledges end on the way to the goal, and the nearest place beyond from which to go on. */
function breakOf(
  ledges: Ledges,
  reached: Iterable<Ledge>,
  goal: Point,
  side: number,
): { last: Ledge; at: Point; next: Point } {
  const tipOf = (ledge: Ledge): number =>
    side > 0 ? Math.min(ledge.to, goal.x) : Math.max(ledge.from, goal.x);
  const last = [...reached]
    .filter((ledge) => tipOf(ledge) >= ledge.from && tipOf(ledge) <= ledge.to)
    .reduce((best, ledge) => ((side * (tipOf(ledge) - tipOf(best)) || best.y - ledge.y) > 0 ? ledge : best));
  const at = { x: tipOf(last), y: last.y };
  let next = goal;
  for (const { from, to, y } of ledges.all) {
    const x = side > 0 ? from : to;
    if (side * (x - at.x) > 0 && side * (next.x - x) > 0) next = { x, y };
  }
  return { last, at, next };
}

function snagBetween(at: Point, next: Point): Snag {
  const across = Math.abs(next.x - at.x);
  const up = at.y - next.y;
  const obstacle = {
    x: Math.min(at.x + 1, next.x),
    y: Math.min(at.y, next.y),
    width: Math.max(1, across),
    height: Math.abs(up) + 1,
  };
  const problem =
    across > REACH.width
      ? 'cannot jump far enough'
      : up > REACH.height
        ? 'cannot jump high enough'
        : 'cannot get past';
  return {
    at,
    problem,
    obstacle,
    distance: (2 + Math.max(0, across - REACH.width) + Math.max(0, up - REACH.height)) * PER_TILE_SHORT,
  };
}

/** Proves the way from start to goal. Past a snag it goes on from the next ledge, so that all snags are found. */
export function cross({ tiles, start, goal }: Course): Crossing {
  const ledges = new Ledges(tiles);
  const legs: number[][] = [];
  const snags: Snag[] = [];
  const taken: Link[] = [];
  const side = goal.x < start.x ? -1 : 1;
  const end = ledges.at(goal);
  const addLeg = (from: Point, links: readonly Link[], to: Point): void => {
    const stops = links.flatMap((link) => [
      link.source.y * tiles.width + link.from,
      link.target.y * tiles.width + link.to,
    ]);
    legs.push([indexOf(tiles, from), ...stops, indexOf(tiles, to)]);
    taken.push(...links);
  };

  for (let from = start; ;) {
    const first = ledges.at(from);
    if (!first) {
      if (from === start)
        snags.push({
          at: from,
          problem: 'has no safe footing',
          obstacle: { ...from, width: 1, height: 2 },
          distance: 1,
        });
      break;
    }
    const reached = explore(first, from.x);
    if (end && reached.has(end)) {
      addLeg(from, linksTo(reached, end), goal);
      if (from === start) snags.push(...trapsOf(reached, end));
      break;
    }
    const { last, at, next } = breakOf(ledges, reached.keys(), goal, side);
    addLeg(from, linksTo(reached, last), at);
    snags.push(snagBetween(at, next));
    from = next;
  }
  return { legs, snags, challenge: challengeOf(tiles, taken) };
}

/** A leg's stops come in pairs: each pair is a walk, and between pairs lies a leap. */
export function stepsOf(tiles: Grid, leg: readonly number[]): { from: Point; to: Point; leap?: Leap }[] {
  const ledges = new Ledges(tiles);
  return leg.slice(1).map((index, k) => {
    const from = pointOf(tiles, leg[k]);
    const to = pointOf(tiles, index);
    return { from, to, leap: k % 2 ? ledges.leap(from.x, from.y, to.x - from.x, to.y - from.y) : undefined };
  });
}

export function trace({ tiles }: Course, leg: readonly number[]): Point[] {
  return stepsOf(tiles, leg).flatMap(({ from, to, leap }) =>
    (
      leap?.path ?? [
        { x: 0, y: 0 },
        { x: to.x - from.x, y: 0 },
      ]
    ).map(({ x, y }) => ({ x: from.x + x + 0.5, y: from.y + y + 0.5 })),
  );
}
