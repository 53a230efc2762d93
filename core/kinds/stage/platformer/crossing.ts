import { indexOf, pointOf, type Grid, type Point } from '../../../base/grid/grid.ts';
import { LedgeGraph, trapsOf, type Arrivals } from '../../../play/side/graph.ts';
import type { Ledge } from '../../../play/side/ledges.ts';
import { approachOf, routeTo, type Route } from '../../../play/side/reach.ts';
import { bitsAt, DEADLY, restingRow, type SideMap } from '../../../play/side/terrain.ts';
import type { Blockage, BuiltStage, Crossing } from '../game.ts';
import { COIN, ENEMY, PLANT, stageMapOf, TILES } from './tiles.ts';

export type StageCourse = Pick<BuiltStage, 'tiles' | 'start' | 'goal' | 'movement'>;

const CHALLENGE = { enemy: 1, plant: 1, hole: 0.5, perTileOfHole: 0.3, narrowLanding: 0.3, perTileUp: 0.1 };
/** Small, so that the nearest miss keeps the other rules rather than break several to get across. */
const PER_TILE_SHORT = 1 / 16;

const covers = ({ y, from, to }: Ledge, point: Point): boolean =>
  y === point.y && from <= point.x && point.x <= to;

function trapBlockages(reached: Arrivals, ends: readonly Ledge[]): Blockage[] {
  return trapsOf(reached, ends).map((ledge) => ({
    at: { x: reached.get(ledge)?.x ?? ledge.from, y: ledge.y },
    problem: 'is trapped',
    obstacle: { x: ledge.from - 1, y: ledge.y, width: ledge.to - ledge.from + 3, height: 1 },
    distance: 1,
  }));
}

/** Coins and pickups that cannot be touched. A row of coins is named once. */
function missedItems(tiles: Grid, reached: Arrivals, pickups: readonly number[]): Blockage[] {
  const { cells } = tiles;
  const items = [...pickups];
  for (let at = cells.indexOf(COIN); at >= 0; at = cells.indexOf(COIN, at + 1)) items.push(at);
  if (items.length === 0) return [];
  const missed = new Set(items.filter((at) => !approachOf(reached, pointOf(tiles, at))));
  return [...missed]
    .filter((at) => !missed.has(at - 1))
    .map((index) => {
      const at = pointOf(tiles, index);
      const name = TILES.find(
        ({ symbol }) => symbol === String.fromCharCode(cells[index]),
      )?.name.toLowerCase();
      return {
        at,
        problem: `cannot reach the ${name}`,
        obstacle: { ...at, width: 1, height: 1 },
        distance: 1,
      };
    });
}

function challengeOf(map: SideMap, routes: readonly Route[]): Float64Array {
  const { width, cells } = map.tiles;
  const challenge = new Float64Array(width);
  for (const [code, value] of [
    [ENEMY, CHALLENGE.enemy],
    [PLANT, CHALLENGE.plant],
  ])
    for (let at = cells.indexOf(code); at >= 0; at = cells.indexOf(code, at + 1))
      challenge[at % width] += value;
  for (const { links } of routes)
    for (const { source, target, from, to } of links) {
      let deadly = 0;
      for (let x = Math.min(from, to) + 1; x < Math.max(from, to); x++) {
        const row = restingRow(map, x, Math.max(source.y, target.y));
        if (row === null || bitsAt(map, x, row) & DEADLY) deadly++;
      }
      const landing = target.to - target.from < 2 ? CHALLENGE.narrowLanding : 0;
      challenge[(from + to) >> 1] +=
        CHALLENGE.perTileUp * Math.max(0, source.y - target.y) +
        (deadly > 0 ? CHALLENGE.hole + CHALLENGE.perTileOfHole * deadly + landing : 0);
    }
  return challenge;
}

/** Where the reached ledges end on the way to the goal, and the nearest place beyond from which to go on. */
function breakOf(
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
  for (const { from, to, y, footing, guard } of last.owner.all) {
    const x = side > 0 ? from : to;
    const isGround = footing === 'ground' && guard === undefined;
    if (isGround && side * (x - at.x) > 0 && side * (next.x - x) > 0) next = { x, y };
  }
  return { last, at, next };
}

function blockageBetween(last: Ledge, at: Point, next: Point): Blockage {
  const reach = last.owner.reachFrom(last);
  const across = Math.abs(next.x - at.x);
  const up = at.y - next.y;
  const obstacle = {
    x: Math.min(at.x + 1, next.x),
    y: Math.min(at.y, next.y),
    width: Math.max(1, across),
    height: Math.abs(up) + 1,
  };
  const problem =
    across > reach.width
      ? 'cannot jump far enough'
      : up > reach.height
        ? 'cannot jump high enough'
        : 'cannot get past';
  const short = Math.max(0, across - reach.width) + Math.max(0, up - reach.height);
  return { at, problem, obstacle, reach, distance: (2 + short) * PER_TILE_SHORT };
}

/** Proves the way from start to goal. Past a blockage it goes on from the next ledge, so that all of them are found. */
export function cross(course: StageCourse): Crossing {
  const { tiles, start, goal } = course;
  const map = stageMapOf(course);
  const graph = new LedgeGraph(map);
  const routes: Route[] = [];
  const blockages: Blockage[] = [];
  const side = goal.x < start.x ? -1 : 1;
  let first = graph.first.at(start);
  if (!first || first.guard !== undefined) {
    const obstacle = { ...start, width: 1, height: 2 };
    blockages.push({ at: start, problem: 'has no safe footing', obstacle, distance: 1 });
    first = undefined;
  }
  for (let from = start; first;) {
    const reached = graph.explore(first, from.x);
    const ends = [...reached.keys()].filter((ledge) => covers(ledge, goal));
    if (ends.length > 0) {
      routes.push(routeTo(reached, { ledge: ends[0], from: goal.x, to: goal.x }));
      if (from === start)
        blockages.push(...trapBlockages(reached, ends), ...missedItems(tiles, reached, graph.first.pickups));
      break;
    }
    const { last, at, next } = breakOf(reached.keys(), goal, side);
    routes.push(routeTo(reached, { ledge: last, from: at.x, to: at.x }));
    blockages.push(blockageBetween(last, at, next));
    from = next;
    first = last.owner.at(next);
  }
  const legs = routes.map(({ start: from, links, end }) => [
    indexOf(tiles, from),
    ...links.flatMap((link) => [
      link.source.y * tiles.width + link.from,
      link.target.y * tiles.width + link.to,
    ]),
    end.ledge.y * tiles.width + end.to,
  ]);
  return { legs, routes, blockages, challenge: challengeOf(map, routes) };
}
