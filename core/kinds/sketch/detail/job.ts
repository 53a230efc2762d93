import { z } from 'zod';
import { UnmetError } from '../../../base/errors.ts';
import { FLOOR, fromRows, MAX_SIDE, toRows, WALL, type Grid } from '../../../base/grid/grid.ts';
import { labelRegions } from '../../../base/grid/shapes.ts';
import { isSymmetric, makeSymmetric, twinLinks, type Symmetry } from '../../../base/grid/symmetry.ts';
import { turnOf } from '../../../base/grid/turning.ts';
import { seedSchema, type Job, type Task } from '../../../base/job.ts';
import { Random } from '../../../base/random.ts';
import { STYLES, type Style } from '../../../model/genre-schema.ts';
import type { Genre } from '../../../model/genre.ts';
import { headingsOf } from '../../../play/movement.ts';
import { evaluate, type Scores } from '../../../scoring/evaluate.ts';
import { genreOf, sketchSchema, steeringOf } from '../sketch.ts';
import { enforce, scaledUp, type ScaledSketch } from './scaled-sketch.ts';
import { DETAIL_STYLES } from './styles.ts';

export const DETAIL_SCALES = [3, 5, 7, 9] as const;
export const NO_DETAIL_FROM_THE_SIDE =
  'Detail is for maps seen from above. Scaling a side view would put its ledges beyond a jump.';

export interface DetailSettings {
  readonly style: Style;
  readonly scale: number;
  readonly seed: number;
}

/** Fills the floor that a style has left out of reach, and clears its lone specks of wall. */
function tidyUp({ grid, fixed }: ScaledSketch): void {
  const { cells, width } = grid;
  const isGround = (index: number): boolean => cells[index] === FLOOR;
  const { labels, sizes } = labelRegions(grid, isGround);
  const joined = new Uint8Array(sizes.length);
  labels.forEach((label, index) => label >= 0 && fixed.cells[index] && (joined[label] = 1));
  labels.forEach((label, index) => label >= 0 && !joined[label] && (cells[index] = WALL));
  for (let index = 0; index < cells.length; index++)
    if (
      !fixed.cells[index] &&
      isGround(index - 1) &&
      isGround(index + 1) &&
      isGround(index - width) &&
      isGround(index + width)
    )
      cells[index] = FLOOR;
}

/** A finished map with the routes of the sketch, and no others. A sketch that has the symmetry passes it on. */
export function addDetail(
  genre: Genre,
  sketch: Grid,
  { style, scale, seed }: DetailSettings,
  symmetry: Symmetry = 'none',
): Grid {
  if (genre.jump > 0) throw new UnmetError(NO_DETAIL_FROM_THE_SIDE);
  if (Math.max(sketch.width, sketch.height) * scale > MAX_SIDE)
    throw new UnmetError(
      `At ${scale} times its size this map would be ${sketch.width * scale} × ${sketch.height * scale}, past the limit of ${MAX_SIDE} × ${MAX_SIDE}.`,
    );
  const scaled = scaledUp(genre, sketch, scale);
  DETAIL_STYLES[style](scaled, new Random(seed));
  if (symmetry !== 'none' && isSymmetric(sketch, symmetry, turnOf(sketch, symmetry, headingsOf(genre))))
    makeSymmetric(scaled.grid.cells, twinLinks(scaled.grid, symmetry));
  enforce(scaled);
  tidyUp(scaled);
  return scaled.grid;
}

const inputSchema = z.object({
  sketch: sketchSchema,
  style: z.enum(STYLES),
  scale: z.literal(DETAIL_SCALES).default(5),
  seed: seedSchema,
});

export interface Detailed {
  readonly rows: string[];
  readonly scores: Scores;
  readonly playable: boolean;
}

const detailTask: Task<z.output<typeof inputSchema>, Detailed> = {
  name: 'sketch.detail',
  run({ sketch, ...settings }) {
    const genre = genreOf(sketch);
    const grid = addDetail(genre, fromRows(sketch.rows), settings, steeringOf(sketch).symmetry);
    const { scores, playable } = evaluate(genre, grid);
    return { rows: toRows(grid), scores, playable };
  },
};

export const detailJob: Job<typeof inputSchema, Detailed> = {
  input: inputSchema,
  tasks: [detailTask],
  run: async (input, context) => context.emit(await context.run(detailTask, input)),
};
