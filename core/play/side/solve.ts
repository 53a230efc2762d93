import type { Point } from '../../base/grid/grid.ts';
import { LEFT, RIGHT, type Buttons } from '../buttons.ts';
import { costsNoLife, type Action } from '../simulation.ts';
import { isAtRest } from './body.ts';
import { PLANT_TIME } from './foes.ts';
import { LedgeGraph } from './graph.ts';
import { buttonsOf, pathOf } from './leaps.ts';
import type { Ledge } from './ledges.ts';
import { UNIT } from './physics.ts';
import { approachOf, arrivalsFrom, routeTo, type Approach, type Route } from './reach.ts';
import type { SideSimulation, SideState } from './simulation.ts';

/** In ticks: how long the proof waits for plants and enemies to be in the right place, and how often it looks. */
const WAITING = { longest: 4 * PLANT_TIME.cycle, step: 10 };
const LONGEST_FALL = 3000;

/** One tile of walking, or one leap. */
type Move = { readonly column: number } | (Approach & { readonly target?: Ledge });

function stagesOf({ links, end }: Route): (Approach & { target?: Ledge })[] {
  return [...links.map((link) => ({ ...link, ledge: link.source })), end];
}

/** The moves of a route, in groups before each of which a player can wait. Nobody waits on a spring. */
function movesOf(route: Route): Move[][] {
  const groups: Move[][] = [];
  let column = route.start.x;
  for (const stage of stagesOf(route)) {
    while (column !== stage.from) groups.push([{ column: (column += Math.sign(stage.from - column)) }]);
    if (stage.leap && stage.ledge.footing === 'spring' && groups.length > 0)
      groups[groups.length - 1].push(stage);
    else if (stage.leap) groups.push([stage]);
    column = stage.to;
  }
  return groups;
}

/** Plays some moves after a wait, and tells whether they went as planned. */
function attempt(simulation: SideSimulation, from: SideState, wait: number, moves: readonly Move[]) {
  const actions: Action[] = [];
  let state = from;
  let isSound = true;
  const press = (buttons: Buttons): boolean => {
    if (!isSound || state.won) return false;
    const outcome = simulation.step(state, buttons);
    actions.push(buttons);
    state = outcome.state;
    return (isSound = costsNoLife(outcome));
  };
  const settle = (): void => {
    for (let tick = 0; tick < LONGEST_FALL && !isAtRest(state.body) && press(0);) tick++;
  };
  settle();
  for (let tick = 0; tick < wait; tick++) press(0);
  for (const move of moves) {
    if ('column' in move) {
      const x = (move.column + 0.5) * UNIT;
      for (let tick = 0; tick < LONGEST_FALL && state.body.x !== x && press(state.body.x < x ? RIGHT : LEFT);)
        tick++;
      continue;
    }
    if (move.leap) for (const buttons of buttonsOf(move.leap, move.to - move.from)) press(buttons);
    settle();
    const { target } = move;
    const guard = simulation.enemies.find(({ x, y }) => x === target?.guard && y === target.y);
    if (guard && !state.won && !state.met.has(guard.entity)) isSound = false;
  }
  return { actions, state, isSound };
}

/** A route as buttons, with a wait wherever a plant or an enemy is in the wrong place. */
export function follow(simulation: SideSimulation, route: Route, from = simulation.start): Action[] {
  const actions: Action[] = [];
  let state = from;
  for (const moves of [...movesOf(route), []]) {
    let tried = attempt(simulation, state, moves.length > 0 ? 0 : 1, moves);
    for (let wait = WAITING.step; !tried.isSound && wait <= WAITING.longest; wait += WAITING.step)
      tried = attempt(simulation, state, wait, moves);
    if (!tried.isSound) break;
    actions.push(...tried.actions);
    state = tried.state;
  }
  return actions;
}

/** The buttons that reach a goal. If there is no way, they lead as near to the first as they can. */
export function solveSideView(simulation: SideSimulation): Action[] {
  const { map, start, goals } = simulation.course;
  const arrivals = arrivalsFrom(new LedgeGraph(map), start);
  if (arrivals.size === 0 || goals.length === 0) return [];
  const [goal] = goals;
  const away = ({ ledge, to }: Approach): number => Math.abs(to - goal.x) + Math.abs(ledge.y - goal.y);
  const nearest = (): Approach =>
    [...arrivals.keys()]
      .map((ledge) => ({ ledge, x: Math.max(ledge.from, Math.min(ledge.to, goal.x)) }))
      .map(({ ledge, x }) => ({ ledge, from: x, to: x }))
      .reduce((best, one) => (away(one) < away(best) ? one : best));
  const end = goals.flatMap((one) => approachOf(arrivals, one) ?? []).at(0) ?? nearest();
  return follow(simulation, routeTo(arrivals, end));
}

/** The line that the player follows, in tiles. */
export function traceOf(route: Route): Point[] {
  const middle = (x: number, y: number): Point => ({ x: x + 0.5, y: y + 0.5 });
  return [
    middle(route.start.x, route.start.y),
    ...stagesOf(route).flatMap(({ ledge, from, to, leap, target }) => [
      middle(from, ledge.y),
      ...(leap ? pathOf(leap, { x: from, y: ledge.y }, to - from) : []),
      ...(target ? [middle(to, target.y)] : []),
    ]),
  ];
}
