import type { MapSimulation } from '../map-simulation.ts';
import type { SideSimulation } from '../side/simulation.ts';
import type { Simulation } from '../simulation.ts';
import type { Player } from './legs.ts';
import type { Habits } from './personas.ts';
import { jumpingPlayers, plainGuide } from './side/players.ts';
import { tileJumping } from './side/tile-jumps.ts';
import { walkingPlayer } from './walker.ts';

/** A level that is ready for simulated players. */
export interface Testbed {
  readonly simulation: Simulation;
  /** `skill` matters in a side view. It runs from 0 to 1, at which no jump is mistimed. */
  playerFor(habits: Habits, skill: number, checkpoint: () => void): Player;
}

/** For a map that is played tile by tile. */
export function mapTestbed(simulation: MapSimulation): Testbed {
  const { jump, tiles } = simulation.course.genre;
  const canStrand = jump > 0 || tiles.some(({ passage }) => !['open', 'solid', 'door'].includes(passage));
  const level = { simulation, canStrand, jumping: jump > 0 ? tileJumping(simulation) : undefined };
  return { simulation, playerFor: (...how) => walkingPlayer(level, ...how) };
}

/** For a side view that is played by a moving body. */
export function sideTestbed(simulation: SideSimulation, guide = plainGuide(simulation)): Testbed {
  return { simulation, playerFor: jumpingPlayers(simulation, guide) };
}
