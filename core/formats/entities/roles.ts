import type { Role } from '../../model/entity.ts';
import { groundByWords, plainWords } from '../import/guess.ts';

/** The first that fits counts, so an "enemy spawn" is no start and a "door key" no door. */
const ROLE_WORDS: readonly [Role, RegExp][] = [
  ['key', /\b(key|keycard|button|switch|lever|pressure plate)\b/],
  ['scenery', /\b(checkpoint|camera|light|sign|message|sound|music|path|patrol|waypoint|npc)\b/],
  [
    'enemy',
    /\b(enemy|monster|mob|boss|foe|guard|creature|skeleton|zombie|slime|goblin|orc|bat|spider|ghost|turret|spawner|snail|snake|rat|wolf|bee|dragon|demon)\b/,
  ],
  ['hazard', /\b(hazard|spike|trap|lava|saw|acid|fire|damage|kill|death)\b/],
  ['healing', /\b(health|heal|healing|medkit|potion|heart|food|meat)\b/],
  [
    'treasure',
    /\b(treasure|chest|loot|coin|gem|reward|item|pickup|collectable|collectible|weapon|ammo|powerup|power up)\b/,
  ],
  ['goal', /\b(exit|goal|finish|end|victory|win|flagpole|next level)\b/],
  ['start', /\b(start|entrance|entry|spawn|spawnpoint|player|hero|begin)\b/],
  ['door', /\b(door|doorway|gate|gateway|lock|portcullis|secret wall)\b/],
  ['treasure', /\b(gold|star|diamond|crystal|fruit)\b/],
];

export function roleByWords(text: string): Role | undefined {
  const words = plainWords(text);
  return ROLE_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Its name says more than its tags. */
export function guessRole(name: string, tags: readonly string[]): Role {
  return [name, ...tags].map(roleByWords).find(Boolean) ?? 'scenery';
}

/** Whether an entity by this name stands in the way for good. */
export function isObstacle(name: string): boolean {
  const isOpened = /\b(secret|fake|breakable|destructible|moving|push|pushable|water)\b/.test(
    plainWords(name),
  );
  return !isOpened && groundByWords(name) === '#';
}

/** Whether a door's field by this name says what opens it. */
export function namesALock(field: string): boolean {
  return /\b(key|lock|locked|unlock|need|require|required|open|opened|opener|switch|button|lever|trigger|channel|colou?r)\b/.test(
    plainWords(field),
  );
}

/** Whether a link by this name says where to go, and so opens nothing. */
export function namesAPlace(field: string): boolean {
  return /\b(dest|destination|teleport|warp|spawn|exit|goto|patrol|path|waypoint|home|look)\b/.test(
    plainWords(field),
  );
}
