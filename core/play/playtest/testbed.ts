import type { MapSimulation } from '../map-simulation.ts';
import { isStanding, movementOf } from '../movement.ts';
import type { SideSimulation } from '../side/simulation.ts';
import { bitsAt, DEADLY, ONE_WAY, SOLID } from '../side/terrain.ts';
import type { Simulation } from '../simulation.ts';
import { flatGround, type Ground } from './ground.ts';
import type { Player } from './legs.ts';
import { MapWays } from './map-ways.ts';
import type { Habits } from './personas.ts';
import { jumpingPlayers, plainGuide } from './side/players.ts';
import { tileJumping } from './side/tile-jumps.ts';
import { walkingPlayer } from './walker.ts';

/** A level that is ready for simulated players. */
export interface Testbed {
  readonly simulation: Simulation;
  readonly isSideView: boolean;
  ground(): Ground;
  /** `skill` matters in a side view. It runs from 0 to 1, at which no jump is mistimed. */
  playerFor(habits: Habits, skill: number, checkpoint: () => void): Player;
}

/** For a map that is played tile by tile. */
export function mapTestbed(simulation: MapSimulation): Testbed {
  const { genre, grid } = simulation.course;
  const { jump, tiles } = genre;
  const canStrand = jump > 0 || tiles.some(({ passage }) => !['open', 'solid', 'door'].includes(passage));
  const ways = new MapWays(simulation);
  const level = {
    simulation,
    find: ways.find.bind(ways),
    canStrand,
    jumping: jump > 0 ? tileJumping(simulation) : undefined,
  };
  const movement = movementOf(genre);
  const isGround = (x: number, y: number): boolean => {
    const code = grid.cells[y * grid.width + x];
    if (movement.solid[code] || movement.deadly[code]) return false;
    return jump === 0 || isStanding(movement, grid, { x, y, keys: 0, rise: 0, drift: 0 });
  };
  return {
    simulation,
    isSideView: jump > 0,
    ground: () => flatGround(grid, isGround),
    playerFor: (...how) => walkingPlayer(level, ...how),
  };
}

/** For a side view that is played by a moving body. */
export function sideTestbed(simulation: SideSimulation, guide = plainGuide(simulation)): Testbed {
  const { map } = simulation.course;
  const isGround = (x: number, y: number): boolean =>
    !(bitsAt(map, x, y) & (SOLID | DEADLY)) && (bitsAt(map, x, y + 1) & (SOLID | ONE_WAY)) !== 0;
  return {
    simulation,
    isSideView: true,
    ground: () => flatGround(map.tiles, isGround),
    playerFor: jumpingPlayers(simulation, guide),
  };
}
