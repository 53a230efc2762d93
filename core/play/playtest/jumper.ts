import type { Random } from '../../base/random.ts';
import { JUMP } from '../buttons.ts';
import { isAtRest } from '../side/body.ts';
import type { SideSimulation, SideState } from '../side/simulation.ts';
import { costsNoLife, replay, type Action, type Place, type PlayEvent } from '../simulation.ts';
import type { Leg, Player } from './legs.ts';
import type { Habits } from './personas.ts';

/** In ticks: the most that a jump comes early or late, and the spread of a player with no skill. */
const MISTIMING = { most: 12, spread: 10 };
const LONGEST_FALL = 600;

function legFrom(simulation: SideSimulation, from: SideState, actions: readonly Action[], next: Player): Leg {
  const places: Place[] = [];
  const events: PlayEvent[] = [];
  const tileOf = ({ x, y }: Place): Place => ({ x: Math.floor(x) + 0.5, y: Math.floor(y) + 0.5, z: 0 });
  let last = tileOf(simulation.placeOf(from));
  let state = from;
  for (const action of actions) {
    const outcome = simulation.step(state, action);
    ({ state } = outcome);
    events.push(...outcome.events);
    const here = tileOf(simulation.placeOf(state));
    if (here.x !== last.x || here.y !== last.y) places.push((last = here));
  }
  return { actions, places, events, next };
}

/** The buttons up to the death that a shifted jump leads to. Nothing if the player comes down alive. */
function fatalShift(
  simulation: SideSimulation,
  from: SideState,
  actions: readonly Action[],
  end: number,
  shift: number,
): Action[] | undefined {
  const pressed: Action[] = [];
  for (let state = from, tick = 0; tick < end + LONGEST_FALL; tick++) {
    const heldAt = (at: number): Action => (at < end ? (actions[at] ?? 0) : 0);
    pressed.push((heldAt(tick) & ~JUMP) | (heldAt(tick - shift) & JUMP));
    const outcome = simulation.step(state, pressed[tick]);
    ({ state } = outcome);
    if (!costsNoLife(outcome)) return pressed;
    if (state.won || (tick >= end + Math.max(0, shift) && isAtRest(state.body))) break;
  }
  return undefined;
}

/** Where each jump of a solution leaves the ground, and where it has come to rest. */
function jumpsIn(simulation: SideSimulation, solution: readonly Action[]): { from: number; to: number }[] {
  const jumps: { from: number; to: number }[] = [];
  let state = simulation.start;
  let flying: { from: number; to: number } | undefined;
  for (const [tick, action] of solution.entries()) {
    if (!flying && action & JUMP && isAtRest(state.body))
      jumps.push((flying = { from: tick, to: solution.length }));
    ({ state } = simulation.step(state, action));
    if (flying && tick > flying.from && isAtRest(state.body)) {
      flying.to = tick + 1;
      flying = undefined;
    }
  }
  return jumps;
}

/** Close to a normal distribution with a spread of 1. */
const wobble = (random: Random): number => 2 * (random.next() + random.next() + random.next() - 1.5);

/**
 * A persona that follows the proof, and presses each jump a little early or late. If it comes down alive it is taken to
 * find its way back to the proof. `skill` runs from 0 to 1, at which it is never late.
 */
export function jumpingPlayer(
  simulation: SideSimulation,
  solution: readonly Action[],
  habits: Habits,
  skill: number,
): Player {
  const jumps = jumpsIn(simulation, solution);
  const starts = jumps.map(({ from }, at) => Math.max(from - MISTIMING.most, jumps[at - 1]?.to ?? 0));
  const spread = MISTIMING.spread * (1 - skill) * habits.haste;
  const gaveUp: Player = () => undefined;
  const stretches = [0, ...starts].map((start, at) => solution.slice(start, starts.at(at)));
  const states = [simulation.start];
  for (const actions of stretches) states.push(replay(simulation, actions, states[states.length - 1]).state);

  return stretches.reduceRight((next: Player, actions, at): Player => {
    const clean = legFrom(simulation, states[at], actions, next);
    if (at === 0) return () => clean;
    const legs = new Map([[0, clean]]);
    return (_health, random) => {
      const shift = Math.max(-MISTIMING.most, Math.min(MISTIMING.most, Math.round(spread * wobble(random))));
      if (!legs.has(shift)) {
        // A jump cannot come before the landing of the one before it.
        const possible = Math.max(shift, starts[at - 1] - jumps[at - 1].from);
        const fatal = fatalShift(
          simulation,
          states[at],
          actions,
          jumps[at - 1].to - starts[at - 1],
          possible,
        );
        legs.set(shift, fatal ? legFrom(simulation, states[at], fatal, gaveUp) : clean);
      }
      return legs.get(shift);
    };
  }, gaveUp);
}
