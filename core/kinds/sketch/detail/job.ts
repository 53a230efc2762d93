import { z } from 'zod';
import { UnmetError } from '../../../base/errors.ts';
import {
  codeOf,
  copyGrid,
  FLOOR,
  fromRows,
  MAX_SIDE,
  toRows,
  WALL,
  type Grid,
  type Size,
} from '../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../base/grid/hooked-cross.ts';
import { labelRegions } from '../../../base/grid/shapes.ts';
import {
  isSymmetric,
  makeSymmetric,
  symmetryFits,
  twinLinks,
  type Symmetry,
} from '../../../base/grid/symmetry.ts';
import { turnOf } from '../../../base/grid/turning.ts';
import { seedSchema, type Job, type Task } from '../../../base/job.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import type { DesignRules } from '../../../model/design-rules.ts';
import { STYLES, type Style } from '../../../model/genre-schema.ts';
import type { Genre } from '../../../model/genre.ts';
import { headingsOf } from '../../../play/movement.ts';
import { evaluate, type Scores } from '../../../scoring/evaluate.ts';
import { tableOf } from '../../../scoring/loaded-map.ts';
import { brokenRules } from '../../../scoring/rules/broken-rules.ts';
import { shapeWalls } from '../../../scoring/rules/shape-walls.ts';
import { detailSideView } from '../../stage/composition/side-detail.ts';
import { designShape } from '../problem/setup-task.ts';
import { rulesFor } from '../problem/setup.ts';
import { repairRules } from '../search/repair-rules.ts';
import { genreOf, LOCKED, locksOf, sketchSchema, steeringOf } from '../sketch.ts';
import { enforce, resample, scaledUp, type ScaledSketch } from './scaled-sketch.ts';
import { BLOCK_STYLES, drawTerrain } from './styles.ts';

/** Rooms and arenas are drawn at the nearest of these scales, and then stretched. */
export const DETAIL_SCALES = [3, 5, 7, 9] as const;
/** How many seeds are tried for a map that keeps the rules. */
const ATTEMPTS = 3;

export interface DetailSettings {
  readonly style: Style;
  readonly size: Size;
  readonly seed: number;
  /** Walls are shaped to their width and thickness, as far as the sketch's routes and walls allow. */
  readonly rules?: DesignRules;
}

/** Fills the floor that a style has left out of reach, and clears its lone specks of wall. */
function tidyUp({ grid, fixed }: ScaledSketch, checkpoint: () => void): void {
  const { cells, width } = grid;
  const isGround = (index: number): boolean => cells[index] === FLOOR;
  const { labels, sizes } = labelRegions(grid, isGround, checkpoint);
  const joined = new Uint8Array(sizes.length);
  labels.forEach((label, index) => label >= 0 && fixed.cells[index] && (joined[label] = 1));
  checkpoint();
  labels.forEach((label, index) => label >= 0 && !joined[label] && (cells[index] = WALL));
  checkpoint();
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

/** A door or a one-way tile needs wall on both sides of it, within the block that it becomes. */
export function leastDetailScale(genre: Genre, holds: (symbol: string) => boolean): number {
  const gates = genre.tiles.filter(({ passage }) => passage !== 'open' && passage !== 'solid');
  return gates.some(({ symbol }) => holds(symbol)) ? DETAIL_SCALES[0] : 1;
}

function refuseUnfit(genre: Genre, sketch: Grid, { width, height }: Size): void {
  if (Math.max(width, height) > MAX_SIDE)
    throw new UnmetError(
      `This map would be ${width} × ${height}, past the limit of ${MAX_SIDE} × ${MAX_SIDE}.`,
    );
  const times = leastDetailScale(genre, (symbol) => sketch.cells.includes(codeOf(symbol)));
  const reason =
    times > 1 ? 'three times the size of a sketch with doors or one-way tiles' : "the sketch's own size";
  if (width < times * sketch.width || height < times * sketch.height)
    throw new UnmetError(
      `Detail needs at least ${reason}, ${times * sketch.width} × ${times * sketch.height}.`,
    );
}

/** A finished map with the routes of the sketch, and no others. A sketch that has the symmetry passes it on. */
export function addDetail(
  genre: Genre,
  sketch: Grid,
  { style, size, seed, rules = {} }: DetailSettings,
  symmetry: Symmetry = 'none',
  checkpoint = (): void => undefined,
): Grid {
  refuseUnfit(genre, sketch, size);
  const scaled = scaledUp(genre, sketch, size);
  const random = new Random(seed);
  if (style === 'terrain') drawTerrain(scaled, random, checkpoint);
  else {
    const ratio = Math.min(size.width / sketch.width, size.height / sketch.height);
    const scale = DETAIL_SCALES.findLast((times) => times <= ratio + 1) ?? DETAIL_SCALES[0];
    const even = scaledUp(genre, sketch, { width: scale * sketch.width, height: scale * sketch.height });
    BLOCK_STYLES[style]({ ...even, scale }, random);
    resample(even, scaled);
  }
  checkpoint();
  const keepsSymmetry =
    symmetry !== 'none' &&
    symmetryFits(size, symmetry) &&
    isSymmetric(sketch, symmetry, turnOf(sketch, symmetry, headingsOf(genre)));
  const twins = keepsSymmetry ? twinLinks(size, symmetry, checkpoint) : undefined;
  if (twins) makeSymmetric(scaled.grid.cells, twins);
  checkpoint();
  enforce(scaled);
  checkpoint();
  tidyUp(scaled, checkpoint);
  checkpoint();
  if ((rules.width ?? 1) * (rules.thickness ?? 1) > 1) {
    shapeWalls(genre, scaled.grid, rules, {
      frozen: scaled.fixed.cells,
      twins,
      approach: 'remove',
      checkpoint,
    });
    tidyUp(scaled, checkpoint);
  }
  return scaled.grid;
}

const side = z.int().min(1);
const inputSchema = z.object({
  sketch: sketchSchema,
  style: z.enum(STYLES),
  /** How many times the sketch's size, unless a `size` is given. */
  scale: z.int().min(1).max(MAX_SIDE).default(5),
  size: z.object({ width: side, height: side }).optional(),
  seed: seedSchema,
  drawn: designShape.drawn,
  rules: designShape.rules,
});

export interface Detailed {
  readonly rows: string[];
  readonly scores: Scores;
  readonly playable: boolean;
  /** The design rules that it breaks, as sentences. */
  readonly breaks: string[];
}

const detailTask: Task<z.output<typeof inputSchema>, Detailed> = {
  name: 'sketch.detail',
  run({ sketch, style, scale, seed, ...options }, { checkpoint }) {
    const genre = genreOf(sketch);
    const small = fromRows(sketch.rows);
    if (genre.jump > 0) {
      const locks = locksOf(sketch).cells;
      const rules = rulesFor(sketch, options);
      const kept = rules.keep ?? '';
      const frozen = small.cells.map((code, at) =>
        Number(locks[at] === LOCKED || kept.includes(String.fromCharCode(code))),
      );
      const drawn = detailSideView(genre, small, new Random(seed), (at) => frozen[at] === 1);
      const repaired = copyGrid(drawn);
      const standing = tableOf(genre.tiles.filter(({ stands }) => stands).map(({ symbol }) => symbol));
      repairRules({ ...small, genre, rules, frozen, standing, counts: [] }, repaired.cells, {
        random: new Random(seed),
        checkpoint,
      });
      const grid = evaluate(genre, repaired).playable ? repaired : drawn;
      const { scores, playable } = evaluate(genre, grid, checkpoint);
      const breaks = brokenRules(genre, grid, rules, { before: small.cells }).map(({ sentence }) => sentence);
      return { rows: toRows(grid), scores, playable, breaks };
    }
    const { size = { width: scale * small.width, height: scale * small.height } } = options;
    const rules = rulesFor(sketch, options);
    const { safeStart, contested, keep = '' } = rules;
    let best: { grid: Grid; breaks: string[] } | undefined;
    for (let attempt = 0; attempt < ATTEMPTS && best?.breaks.length !== 0; attempt++) {
      const settings = { style, size, rules, seed: attempt === 0 ? seed : deriveSeed(seed, attempt) };
      const grid = addDetail(genre, small, settings, steeringOf(sketch).symmetry, checkpoint);
      if (safeStart || contested) {
        // Walks change their length a little, which can tip a tile over either limit.
        const frozen = grid.cells.map((code) => Number(keep.includes(String.fromCharCode(code))));
        const limits = { ...size, genre, rules: { safeStart, contested }, frozen, counts: [] };
        repairRules(limits, grid.cells, { random: new Random(seed), checkpoint });
      }
      if (options.drawn && hasHookedCross(grid)) continue;
      const breaks = brokenRules(genre, grid, rules).map(({ sentence }) => sentence);
      if (breaks.length < (best?.breaks.length ?? Infinity)) best = { grid, breaks };
    }
    if (!best)
      throw new UnmetError(
        'With detail, the middle of this map looks like a hooked cross. Change the shapes round its centre.',
      );
    const { scores, playable } = evaluate(genre, best.grid, checkpoint);
    return { rows: toRows(best.grid), scores, playable, breaks: best.breaks };
  },
};

export const detailJob: Job<typeof inputSchema, Detailed> = {
  input: inputSchema,
  tasks: [detailTask],
  run: async (input, context) => context.emit(await context.run(detailTask, input)),
};
