import { z } from 'zod';
import {
  codeOf,
  filledGrid,
  fromRows,
  isTooLarge,
  MAX_SIDE,
  MAX_WIDTH,
  toRows,
  type Grid,
  type Size,
} from '../../base/grid/grid.ts';
import { designRulesSchema, type DesignRules } from '../../model/design-rules.ts';
import { doubtsSchema } from '../../model/doubts.ts';
import { entitySchema, MAX_ENTITIES } from '../../model/entity.ts';
import { firstRowFault, genreSchema } from '../../model/genre-schema.ts';
import { CUSTOM, genreNamed, genres, symbolsOf, type Genre } from '../../model/genre.ts';
import { linkSchema } from '../../model/link.ts';
import { movementProfileSchema, type MovementProfile } from '../../model/movement-profile.ts';
import { playGoalsSchema } from '../../model/play-goals.ts';
import { recipeSchema } from '../../model/recipe.ts';
import { profileOf, withMovement } from '../../model/side-view-genre.ts';
import { DEFAULT_STEERING, steeringSchema, type Steering } from './steering.ts';

export const LOCKED = codeOf('x');
export const UNLOCKED = codeOf('.');

const rowsSchema = z.array(z.string().min(1).max(MAX_WIDTH)).max(MAX_SIDE);

export const sketchSchema = z
  .object({
    kind: z.literal('sketch'),
    genre: z.enum([...genres.map((genre) => genre.id), CUSTOM]),
    /** A designer's own genre travels with the sketch, so that it opens anywhere. */
    customGenre: genreSchema.optional(),
    /** The document that it was copied from, to tell when that has changed. */
    genreSource: recipeSchema.shape.sources.unwrap().element.optional(),
    rows: rowsSchema.min(1, 'a map needs at least one row'),
    /** Rows of `x` (locked) and `.`, or none while nothing is locked. Suggestions leave locked tiles alone. */
    locks: rowsSchema.default([]),
    /** The entities that have an id of their own, fields or links. The rows say where all of them stand. */
    entities: z.array(entitySchema).max(MAX_ENTITIES).optional(),
    /** The game's own file, for a map that was read from one. */
    link: linkSchema.optional(),
    /** What was left open when the map was read from a file. */
    doubts: doubtsSchema.optional(),
    /** In place of the genre's. */
    rules: designRulesSchema.optional(),
    /** For a side view, in place of the genre's. */
    movement: movementProfileSchema.optional(),
    steering: steeringSchema.optional(),
    playGoals: playGoalsSchema.optional(),
    recipe: recipeSchema.optional(),
  })
  .superRefine(({ genre, customGenre, movement, rows, locks }, context) => {
    const refuse = (path: (string | number)[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    if ((genre === CUSTOM) !== (customGenre !== undefined))
      return refuse(['customGenre'], `a sketch has this if, and only if, its genre is "${CUSTOM}"`);
    if (rows.length === 0) return;
    if (isTooLarge(sizeOf({ rows })))
      return refuse(['rows'], `a map has at most ${MAX_SIDE} × ${MAX_SIDE} tiles`);
    for (const [field, lines, symbols] of [
      ['rows', rows, symbolsOf(genreOf({ genre, customGenre, movement }))],
      ['locks', locks, ['.', 'x']],
    ] as const) {
      const fault = firstRowFault(lines, rows[0].length, symbols);
      if (fault) refuse([field, fault.row], fault.message);
    }
    if (locks.length > 0 && locks.length !== rows.length)
      refuse(['locks'], `there are ${locks.length} rows of locks for ${rows.length} rows of tiles`);
  });

export type Sketch = z.output<typeof sketchSchema>;

/** The genre of any sketch: one that ships, or the designer's own. */
export function genreOf(sketch: { genre: string; customGenre?: Genre; movement?: MovementProfile }): Genre {
  const genre = sketch.customGenre ?? genreNamed(sketch.genre);
  return sketch.movement && genre.jump > 0 ? withMovement(genre, sketch.movement) : genre;
}

export function sketchOf(genre: Genre, rows: readonly string[]): Sketch {
  const own = genre.id === CUSTOM ? { customGenre: genre } : genre.movement && { movement: genre.movement };
  return { kind: 'sketch', genre: genre.id, ...own, rows: [...rows], locks: [] };
}

export function rulesOf(sketch: Sketch): DesignRules {
  return sketch.rules ?? genreOf(sketch).rules ?? {};
}

export function steeringOf({ steering }: Sketch): Steering {
  return steering ?? DEFAULT_STEERING;
}

export function sizeOf({ rows }: { readonly rows: readonly string[] }): Size {
  return { width: rows[0].length, height: rows.length };
}

export function locksOf(sketch: Pick<Sketch, 'rows' | 'locks'>): Grid {
  return sketch.locks.length > 0 ? fromRows(sketch.locks) : filledGrid(sizeOf(sketch), UNLOCKED);
}

export function toLockRows(locks: Grid): string[] {
  return locks.cells.includes(LOCKED) ? toRows(locks) : [];
}

/** A side view that is new to a project is judged by a real arc. Only those stored without one go tile by tile. */
export function withRealArc(sketch: Sketch): Sketch {
  const genre = genreOf(sketch);
  return genre.jump > 0 && !genre.movement ? { ...sketch, movement: profileOf(genre) } : sketch;
}
