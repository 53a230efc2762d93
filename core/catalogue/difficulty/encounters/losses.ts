import type { Combat } from '../../../model/combat.ts';

const RUNS = 500;
/** The multiples of these roots lie more evenly than random numbers do, so few runs give a close share. */
const DICE = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53].map(Math.sqrt);

/** A potion that a player may fetch once `after` fights are over, unless it has been walked over by fight `until`. */
export interface SparePotion {
  readonly healing: number;
  readonly after: number;
  readonly until: number;
  /** Before each fight: whether it lies near enough to be fetched while life is not in danger. */
  readonly isNear: readonly boolean[];
}

/**
 * The share of the runs that these fights end. Potions are drunk as the personas drink them: before a fight, if the fight
 * could kill, or if one is near and none of it is wasted.
 */
export function shareLost(fights: readonly Combat[], potions: readonly SparePotion[], full: number): number {
  let lost = 0;
  const isDrunk = new Uint8Array(potions.length);
  for (let run = 1; run <= RUNS; run++) {
    let health = full;
    isDrunk.fill(0);
    for (let fight = 0; fight < fights.length && health > 0; fight++) {
      const [least, most] = fights[fight].damage ?? [0, 0];
      for (let at = 0; at < potions.length; at++) {
        const { healing, after, until, isNear } = potions[at];
        const isWanted =
          after <= fight && health < full && ((isNear[fight] && health + healing <= full) || health <= most);
        if (isDrunk[at] || !(isWanted || until === fight)) continue;
        isDrunk[at] = 1;
        health = Math.min(full, health + healing);
      }
      const roll = (run * DICE[fight % DICE.length] * (1 + Math.floor(fight / DICE.length))) % 1;
      health -= least + Math.floor(roll * (most - least + 1));
    }
    lost += Number(health <= 0);
  }
  return lost / RUNS;
}
