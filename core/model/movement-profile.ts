import { z } from 'zod';

export const MAX_JUMP_HEIGHT = 8;
export const MAX_JUMP_DISTANCE = 12;
export const MAX_BODY_HEIGHT = 3;
export const MAX_DASH = 6;

/** What a player may have from the start, lack, or find as a pickup. */
export const ABILITIES = ['doubleJump', 'wallJump', 'dash', 'climb', 'swim', 'stomp'] as const;
export type Ability = (typeof ABILITIES)[number];

export const ABILITY_NAMES: Readonly<Record<Ability, string>> = {
  doubleJump: 'Double jump',
  wallJump: 'Wall jump',
  dash: 'Dash',
  climb: 'Ladder climbing',
  swim: 'Swimming',
  stomp: 'Stomping',
};

/** What a tile is in a side view, beyond solid or open. One-way ledges go by their passage, and hazards by their role. */
export const TERRAINS = ['ladder', 'water', 'spring', 'checkpoint'] as const;
export type TerrainKind = (typeof TERRAINS)[number];

const AVAILABILITY = ['no', 'yes', 'pickup'] as const;
const availabilitySchema = z.enum(AVAILABILITY);
const rateSchema = z.number().positive().max(1e6);

/** A game's own numbers, in its own units and in seconds. */
export const speedsSchema = z.object({
  /** Units to a tile, such as 16 pixels. */
  tile: rateSchema,
  gravity: rateSchema,
  jumpSpeed: rateSchema,
  runSpeed: rateSchema,
});

export const movementProfileSchema = z.object({
  /** The highest cliff that one jump climbs, in tiles. */
  height: z.int().min(1).max(MAX_JUMP_HEIGHT).default(4),
  /** The widest level gap that one jump clears. */
  distance: z.int().min(1).max(MAX_JUMP_DISTANCE).default(4),
  /** Where these are given they shape the arc, and the height and distance are measured from them. */
  speeds: speedsSchema.optional(),
  bodyHeight: z.int().min(1).max(MAX_BODY_HEIGHT).default(1),
  /** Whether one-way ledges can be jumped through. Otherwise they are solid. */
  ledges: z.boolean().default(true),
  doubleJump: availabilitySchema.default('no'),
  wallJump: availabilitySchema.default('no'),
  dash: availabilitySchema.default('no'),
  dashDistance: z.int().min(1).max(MAX_DASH).default(3),
  climb: availabilitySchema.default('yes'),
  swim: availabilitySchema.default('yes'),
  /** With `optional`, a player can stomp on enemies, but no proof relies on it. */
  stomp: z.enum([...AVAILABILITY, 'optional']).default('optional'),
});

export type Speeds = z.output<typeof speedsSchema>;
export type MovementProfile = z.output<typeof movementProfileSchema>;

/** That of every stage which has none of its own. */
export const DEFAULT_PROFILE: MovementProfile = movementProfileSchema.parse({}, { jitless: true });

/** The abilities that have to be found. */
export function pickupsOf(profile: MovementProfile): Ability[] {
  return ABILITIES.filter((ability) => profile[ability] === 'pickup');
}

export const MOVEMENT_PROPERTY = 'levelwrightMovement';

/** A profile as a property of an exported map, so that the map is judged alike when it is read back. */
export function movementProperty(profile?: MovementProfile): Record<string, string> {
  return profile ? { [MOVEMENT_PROPERTY]: JSON.stringify(profile) } : {};
}
