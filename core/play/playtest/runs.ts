import { deriveSeed, Random } from '../../base/random.ts';
import { fullHealthOf, healthAfter } from '../health.ts';
import type { Simulation } from '../simulation.ts';
import type { Leg, Player } from './legs.ts';

/** One attempt by a simulated player. */
export interface PlayedRun {
  readonly legs: readonly Leg[];
  /** At the end of each leg. In a game without health it is 1 while the player lives. */
  readonly healths: readonly number[];
  readonly result: 'won' | 'died' | 'gaveUp';
  /** With these, the legs' actions end in the same way in play. */
  readonly dice: number;
}

/** Gives the run with each number, the same whatever others were played. */
export function runsOf(simulation: Simulation, player: Player, seed: number): (run: number) => PlayedRun {
  const full = fullHealthOf(simulation) ?? 1;
  return (run) => {
    const dice = deriveSeed(seed, run);
    const random = new Random(dice);
    const legs: Leg[] = [];
    const healths: number[] = [];
    let health = full;
    // Every leg uses something up or ends the run, so there is a last one.
    for (let leg = player(health, random); leg; leg = leg.next(health, random)) {
      for (const event of leg.events)
        if (health > 0)
          health = event.type === 'died' ? 0 : healthAfter(simulation, event, health, full, dice);
      legs.push(leg);
      healths.push(health);
      if (health === 0) return { legs, healths, result: 'died', dice };
      if (leg.events.at(-1)?.type === 'won') return { legs, healths, result: 'won', dice };
    }
    return { legs, healths, result: 'gaveUp', dice };
  };
}
