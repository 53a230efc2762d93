import { z } from 'zod';
import { derivedId, idSchema } from '../../base/ids.ts';
import { seedSchema } from '../../base/job.ts';
import { difficultySchema, missesDifficulty } from '../../model/play-goals.ts';
import { sourceSchema } from '../../model/recipe.ts';
import { dungeonSchema } from '../dungeon/dungeon.ts';
import { kitSchema } from '../kit/kit.ts';
import { levelSchema } from '../level/level.ts';
import { sketchSchema } from '../sketch/sketch.ts';
import { stageSchema } from '../stage/stage.ts';

export const MAX_PLACES = 100;
export const MAX_SIZE_GROWTH = 3;

export const playableSchema = z.discriminatedUnion('kind', [
  sketchSchema,
  dungeonSchema,
  stageSchema,
  levelSchema,
]);
export type Playable = z.output<typeof playableSchema>;

export const placeSchema = z.object({
  id: idSchema,
  wanted: difficultySchema,
  /** How often it was rolled again. It is part of the level's seed. */
  roll: z.int().min(0).default(0),
  /** A copy, so that the pack stands without any other document. */
  level: playableSchema.optional(),
  /** By a playtest of `level`: the share of runs that are lost, and the mean steps of a run. */
  measured: z.object({ difficulty: difficultySchema, length: z.number().min(0) }).optional(),
  /** Why the wanted difficulty was not reached, or the level could not be made or played, and what would help. */
  advice: z.string().max(2_000).optional(),
  pinned: z.boolean().optional(),
  /** The project's document that `level` follows. */
  source: sourceSchema.optional(),
});

export const growthSchema = z.object({
  /** How many times as wide as the first level the last one is. */
  size: z.number().min(1).max(MAX_SIZE_GROWTH).default(1),
  /** Whether enemy types come in one after another, and whether hazards, locks and a stage's elements do. */
  types: z.boolean().default(false),
  elements: z.boolean().optional(),
});

export const packSchema = z.object({
  kind: z.literal('pack'),
  /** New levels are of its kind, genre, rules and size. */
  model: playableSchema,
  modelSource: sourceSchema.optional(),
  /** What levels are built with, if the model is built from a mission. */
  kit: kitSchema.optional(),
  seed: seedSchema,
  growth: growthSchema.prefault({}),
  /** Whether each new level is also asked to part the personas' routes. */
  routesDiffer: z.boolean().optional(),
  places: z
    .array(placeSchema)
    .min(1)
    .max(MAX_PLACES)
    .refine((places) => new Set(places.map(({ id }) => id)).size === places.length, 'two places share an id'),
});

export type Pack = z.output<typeof packSchema>;
export type PackPlace = z.output<typeof placeSchema>;
export type FilledPlace = PackPlace & { readonly level: Playable };
export type Growth = z.output<typeof growthSchema>;

/** Whether the designer pinned, brought or edited its level, which is then never rolled again. */
export function isHeld({ level, pinned, source }: PackPlace): boolean {
  return level !== undefined && (pinned === true || source !== undefined);
}

export function isFilled(place: PackPlace): place is FilledPlace {
  return place.level !== undefined;
}

export function missesItsDifficulty({ wanted, measured }: Pick<PackPlace, 'wanted' | 'measured'>): boolean {
  return measured !== undefined && missesDifficulty(wanted, measured.difficulty);
}

/** The place without its level, so that the next fill gives it another. */
export function emptied({ id, wanted, roll }: PackPlace): PackPlace {
  return { id, wanted, roll: roll + 1 };
}

/** The pack with these places emptied, unless they are held. */
export function withPlacesEmptied(pack: Pack, ids: readonly string[]): Pack {
  const isDue = (place: PackPlace): boolean => isFilled(place) && !isHeld(place) && ids.includes(place.id);
  return { ...pack, places: pack.places.map((place) => (isDue(place) ? emptied(place) : place)) };
}

/** From 0 at the first of `count` places to 1 at the last. */
export function progressAt(position: number, count: number): number {
  return count > 1 ? position / (count - 1) : 1;
}

/** Empty places, whose wanted difficulty runs in a straight line. */
export function emptyPlaces(count: number, from: number, to: number): PackPlace[] {
  return Array.from({ length: count }, (_, position) => ({
    id: derivedId('place', position),
    wanted: Math.round(1000 * (from + (to - from) * progressAt(position, count))) / 1000,
    roll: 0,
  }));
}
