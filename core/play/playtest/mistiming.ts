import type { Random } from '../../base/random.ts';
import type { Place, Simulation } from '../simulation.ts';
import { following, givesUp, once, type Move, type Player } from './legs.ts';
import type { Habits } from './personas.ts';

/** In ticks: the most that a jump is tried early or late, and how long before a landing a press still counts. */
export const MOST_SHIFT = 16;
const EARLY_PRESS = 6;
/** In ticks: the standard deviation of the timing of a player with no skill. */
const WORST_SPREAD = 20;

/** A jump on a way. */
export interface Jump<State> {
  /** The position among the way's moves from which a mistimed jump may differ. */
  readonly from: number;
  /** By how many moves it could come earlier, and how many ticks a move takes. */
  readonly room: number;
  readonly ticksPerMove: number;
  /** The ground that it crosses. */
  readonly over: Place;
  /** The moves from `from` up to the death of a player who jumps this many moves late. Nothing if they come down alive. */
  fatal(shift: number): Move<State>[] | undefined;
}

/** A jump that can kill. */
export interface Risk<State> extends Pick<Jump<State>, 'from' | 'over'> {
  /** In ticks: half the time within which the jump is safe. A player aims at the middle of that time. */
  readonly margin: number;
  readonly early?: Move<State>[];
  readonly late?: Move<State>[];
}

/** The least shift to one side that kills, found by doubling and then halving. */
function firstFatal<State>(jump: Jump<State>, side: number, most: number) {
  let safe = 0;
  let shift = 0;
  let moves: Move<State>[] | undefined;
  while (!moves && shift < most) {
    safe = shift;
    shift = Math.min(most, Math.max(2 * shift, Math.ceil(4 / jump.ticksPerMove)));
    moves = jump.fatal(side * shift);
  }
  while (moves && shift - safe > 1) {
    const middle = (safe + shift) >> 1;
    const found = jump.fatal(side * middle);
    if (found) [shift, moves] = [middle, found];
    else safe = middle;
  }
  return moves && { ticks: (shift - 0.5) * jump.ticksPerMove, moves };
}

export function risksOf<State>(jumps: readonly Jump<State>[]): Risk<State>[] {
  return jumps.flatMap((jump) => {
    const { from, over, room, ticksPerMove } = jump;
    const most = MOST_SHIFT / ticksPerMove;
    const early = firstFatal(jump, -1, Math.min(most, room));
    const late = firstFatal(jump, 1, most);
    if (!early && !late) return [];
    const before = early?.ticks ?? Math.min(MOST_SHIFT, (room + 0.5) * ticksPerMove + EARLY_PRESS);
    const margin = (before + (late?.ticks ?? MOST_SHIFT)) / 2;
    return [{ from, over, margin, early: early?.moves, late: late?.moves }];
  });
}

/** In ticks: the standard deviation of a persona's timing. `skill` runs from 0 to 1, at which no jump is mistimed. */
export const spreadOf = ({ haste }: Habits, skill: number): number => WORST_SPREAD * (1 - skill) * haste;

/** How often a press comes more than `margin` late, by the logistic curve that is closest to a normal distribution. */
const chanceOfSlip = (margin: number, spread: number): number =>
  1 / (1 + Math.exp((1.702 * margin) / spread));

export function chanceOfPassing<State>(risks: readonly Risk<State>[], spread: number): number {
  return risks.reduce(
    (chance, { margin, early, late }) =>
      chance * (1 - chanceOfSlip(margin, spread) * (Number(Boolean(early)) + Number(Boolean(late)))),
    1,
  );
}

/** A player who follows a way, unless a mistimed jump kills them. One who comes down alive is taken to find the way again. */
export function mistiming<State>(
  simulation: Simulation<State>,
  from: State,
  way: readonly Move<State>[],
  risks: readonly Risk<State>[],
  spread: number,
  next: Player,
): Player {
  const stateAt = (at: number): State => (at > 0 ? way[at - 1].state : from);
  const afterFirst = risks.reduceRight((onward: Player, risk, at): Player => {
    const state = stateAt(risk.from);
    const clean = following(simulation, state, way.slice(risk.from, risks.at(at + 1)?.from), onward);
    const [early, late] = [risk.early, risk.late].map((moves) =>
      once(() => (moves ? following(simulation, state, moves, givesUp, risk.over) : clean)),
    );
    const chance = chanceOfSlip(risk.margin, spread);
    return (health: number, random: Random) => {
      const roll = random.next();
      return (roll < chance ? early() : roll >= 1 - chance ? late() : clean)(health, random);
    };
  }, next);
  return following(simulation, from, way.slice(0, risks.at(0)?.from), afterFirst);
}
