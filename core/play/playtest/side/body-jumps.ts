import { DASH, JUMP, LEFT, RIGHT } from '../../buttons.ts';
import { isAtRest } from '../../side/body.ts';
import { tileOf } from '../../side/physics.ts';
import type { SideSimulation, SideState } from '../../side/simulation.ts';
import { costsNoLife, type Action } from '../../simulation.ts';
import type { Move } from '../legs.ts';
import { MOST_SHIFT, type Jump } from '../mistiming.ts';
import type { Perils } from './perils.ts';

const LONGEST_FALL = 600;

/** The moves up to a death. Nothing if the player is alive and at rest once `ticks` have passed. */
function tryButtons(
  simulation: SideSimulation,
  from: SideState,
  ticks: number,
  buttonsAt: (tick: number) => Action,
): Move<SideState>[] | undefined {
  const moves: Move<SideState>[] = [];
  for (let state = from, tick = 0; tick < ticks + LONGEST_FALL; tick++) {
    const action = buttonsAt(tick);
    const outcome = simulation.step(state, action);
    ({ state } = outcome);
    moves.push({ state, events: outcome.events, action });
    if (outcome.events.length > 0 && !costsNoLife(outcome)) return moves;
    if (state.won || (tick >= ticks && isAtRest(state.body))) break;
  }
  return undefined;
}

/** The positions of the moves at which each jump leaves the ground, and after which it has come to rest. */
function flightsOf(from: SideState, way: readonly Move<SideState>[]): { takeOff: number; end: number }[] {
  const flights = [];
  for (let takeOff = 0; takeOff < way.length; takeOff++) {
    const { body } = takeOff > 0 ? way[takeOff - 1].state : from;
    if (!(way[takeOff].action & JUMP) || !isAtRest(body)) continue;
    let last = takeOff + 1;
    while (last < way.length && !isAtRest(way[last].state.body)) last++;
    flights.push({ takeOff, end: Math.min(way.length, last + 1) });
    takeOff = last;
  }
  return flights;
}

/** The jumps of a way that come near to anything deadly. */
export function bodyJumpsOf(
  simulation: SideSimulation,
  perils: Perils,
  way: readonly Move<SideState>[],
): Jump<SideState>[] {
  const stateAt = (at: number): SideState => (at > 0 ? way[at - 1].state : simulation.start);
  const flights = flightsOf(simulation.start, way);
  return flights.flatMap(({ takeOff, end }, at) => {
    // From a ladder, a wall or water a player jumps when they are ready.
    if (!stateAt(takeOff).body.grounded) return [];
    const from = Math.max(takeOff - MOST_SHIFT, at > 0 ? flights[at - 1].end : 0);
    const held = way.slice(from, end).map(({ action }) => action);
    const state = stateAt(from);
    const dashes = held.some((buttons) => buttons & DASH) ? simulation.physics.profile.dashDistance : 0;
    const reach = (side: Action): number =>
      dashes + held.filter((buttons) => buttons & side).length / simulation.physics.ticksPerTile;
    const column = tileOf(state.body.x);
    if (!perils.isAnyBetween(column - reach(LEFT) - 1, column + reach(RIGHT) + 1)) return [];

    const room = takeOff - from;
    const release = held.findIndex((buttons, tick) => tick > room && !(buttons & JUMP));
    const isSingle = held.every((buttons, tick) => tick < release || !(buttons & JUMP));
    const steering = (tick: number): Action => (held[tick] ?? 0) & ~JUMP;
    function fatal(shift: number): Move<SideState>[] | undefined {
      const ticks = held.length + Math.max(0, shift);
      const shifted = (tick: number): Action => steering(tick) | ((held[tick - shift] ?? 0) & JUMP);
      // A player who sees that a hop will fall short holds the button down.
      const stretched = (tick: number): Action => steering(tick) | (tick >= room + shift ? JUMP : 0);
      const moves = tryButtons(simulation, state, ticks, shifted);
      return moves && (isSingle ? tryButtons(simulation, state, ticks, stretched) && moves : moves);
    }
    const [first, last] = [takeOff, end].map((tick) => simulation.placeOf(stateAt(tick)));
    const over = { x: (first.x + last.x) / 2, y: Math.max(first.y, last.y) + 1, z: 0 };
    return [{ from, room, ticksPerMove: 1, over, fatal }];
  });
}
