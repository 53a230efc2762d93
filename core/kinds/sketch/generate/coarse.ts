import { UnmetError } from '../../../base/errors.ts';
import { codeOf, FLOOR, toRows, withCells, type Size } from '../../../base/grid/grid.ts';
import { MAX_SEED } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { finishComposition } from '../compose/finish.ts';
import { addDetail, leastDetailScale } from '../detail/job.ts';
import { outerWallOf } from '../problem/held-tiles.ts';
import { setupFor } from '../problem/make-setup.ts';
import type { SketchSetup } from '../problem/setup.ts';
import { sketchOf } from '../sketch.ts';
import { DEFAULT_STEERING } from '../steering.ts';

/** A coarse map has about this many tiles, or more if its special tiles would take over this share of them. */
const COARSE_AREA = 24 * 24;
const MOST_SPECIAL_SHARE = 0.12;

/** Each side stays odd or even, so that tiles on an axis of symmetry have a place. */
function coarseSize(setup: SketchSetup): Size {
  const specials = setup.counts.reduce((sum, { least }) => sum + least, 0);
  const scale = Math.sqrt(Math.max(COARSE_AREA, specials / MOST_SPECIAL_SHARE) / setup.start.length);
  const along = (side: number): number =>
    Math.min(side, Math.max(4, 2 * Math.round((side * scale) / 2)) + (side % 2));
  return { width: along(setup.width), height: along(setup.height) };
}

/** The same request for a small map. Null where that would be no smaller, or detail cannot be added to it. */
export function coarseSetupOf(setup: SketchSetup): SketchSetup | null {
  const { genre, goals, tidiness, symmetry } = setup;
  const size = coarseSize(setup);
  const times = leastDetailScale(genre, (symbol) =>
    setup.counts.some(({ code, most }) => code === codeOf(symbol) && most > 0),
  );
  const fits = times * size.width <= setup.width && times * size.height <= setup.height;
  if (genre.jump > 0 || !fits || 2 * size.width * size.height > setup.start.length) return null;
  const blank = withCells(size, new Uint8Array(size.width * size.height).fill(FLOOR));
  const rows = toRows(blank);
  const isWalled = outerWallOf(withCells(setup, setup.start)).length > 0;
  const walled = rows.map((row, y) =>
    y === 0 || y === rows.length - 1 ? row.replaceAll('.', '#') : `#${row.slice(2)}#`,
  );
  const steering = { ...DEFAULT_STEERING, goals: [...goals], tidiness, symmetry };
  const counts = new Map(
    setup.counts.map(({ code, least, most }) => [String.fromCharCode(code), [least, most] as const]),
  );
  try {
    return setupFor({ ...sketchOf(genre, isWalled ? walled : rows), steering }, { counts });
  } catch (error) {
    if (error instanceof UnmetError) return null;
    throw error;
  }
}

/** A coarse map with detail added, at the size and within the limits of `setup`. */
export function refined(
  setup: SketchSetup,
  coarse: SketchSetup,
  cells: Uint8Array,
  context: SearchContext,
): Uint8Array {
  const { genre, symmetry, width, height } = setup;
  const settings = { style: genre.style, size: { width, height }, seed: context.random.below(MAX_SEED) };
  const detailed = addDetail(genre, withCells(coarse, cells), settings, symmetry, context.checkpoint).cells;
  finishComposition(setup, setup.counts, detailed, context);
  return detailed;
}
