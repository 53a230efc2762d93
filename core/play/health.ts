import { deriveSeed } from '../base/random.ts';
import { USUAL_HEALTH } from '../model/combat.ts';
import type { PlayEvent, Simulation } from './simulation.ts';

type Cast = Pick<Simulation, 'entities' | 'health'>;

/** What the hero starts with. Nothing in a game where no fight costs anything. */
export function fullHealthOf({ entities, health }: Cast): number | undefined {
  return entities.some(({ combat }) => combat?.damage) ? (health ?? USUAL_HEALTH) : undefined;
}

/** Each entity's roll is fixed by `dice`, so the same actions with the same dice always end in the same way. */
export function healthAfter(
  { entities }: Cast,
  event: PlayEvent,
  health: number,
  full: number,
  dice: number,
): number {
  // In a side view a stomp is free, and an enemy that catches the player does its damage.
  if (event.type === 'met' ? event.isStomp : event.type !== 'died') return health;
  if (!('entity' in event) || event.entity === undefined) return health;
  const { damage, healing = 0 } = entities[event.entity].combat ?? {};
  const left =
    health - (damage ? damage[0] + (deriveSeed(dice, event.entity) % (damage[1] - damage[0] + 1)) : 0);
  return left <= 0 ? 0 : Math.min(full, left + healing);
}
