import { distancesTo } from '../../../../base/grid/distances.ts';
import { WALL, type Grid } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import type { SearchContext } from '../../../../base/search/problem.ts';
import { mapScaleOf } from '../../search/map-scale.ts';
import { moveOutlines } from './outline-moves.ts';

/** Patches are compared at about this many of their tiles each way. */
const PROBES = 8;
/** For each place: how many patches are picked at random, and how many near the best of those. */
const GUESSES = 24;
const NUDGES = 8;
/** Each round has smaller patches. The first span this many walls and passages on terrain; in a building they stay small, or rooms would melt. */
const SHAPES_PER_PATCH = 1.5;
const PATCH_SIDES = { least: 5, built: 7, organic: 12, most: 48 };
const SHRINKING = 0.7;
/** How far the first round is drawn back towards the plan. */
const PLAN_PULL = 0.3;
/** A patch that continues its neighbour is worth this much of a mismatch. */
const CONTINUITY = 0.2;
/** The depth beside an edge, which is also what each doubling of the distance adds, and the greatest. */
const DEPTH = { step: 8, most: 64 };
/** A patch whose mean squared mismatch is this counts half in the vote. */
const HALF_TRUST = 20;

/** A map as depths: positive in a wall and negative on floor, and the more so the farther from an edge. */
interface Relief {
  readonly width: number;
  readonly height: number;
  readonly depths: Int8Array;
}

interface Source extends Relief {
  readonly tilesByDepth: ReadonlyMap<number, readonly number[]>;
}

/** A square of an example, by its middle. The bits of `form` mirror it across, mirror it down and swap its axes. */
interface Patch {
  readonly source: Source;
  readonly x: number;
  readonly y: number;
  readonly form: number;
}

function reliefOf(grid: Grid): Relief {
  const walls = grid.cells.map((code) => Number(code === WALL));
  const [toFloor, toWall] = [0, 1].map((value) => distancesTo(grid, walls, value));
  const depthAt = (distance: number): number => Math.min(DEPTH.most, DEPTH.step * (1 + Math.log2(distance)));
  const depths = new Int8Array(walls.length).map((_, at) =>
    walls[at] ? depthAt(toFloor[at]) : -depthAt(toWall[at]),
  );
  return { width: grid.width, height: grid.height, depths };
}

const bandOf = (depth: number): number => depth >> 2;

function sourceOf(example: Grid): Source {
  const relief = reliefOf(example);
  const tilesByDepth = new Map<number, number[]>();
  for (const [index, depth] of relief.depths.entries()) {
    if (!tilesByDepth.has(bandOf(depth))) tilesByDepth.set(bandOf(depth), []);
    tilesByDepth.get(bandOf(depth))?.push(index);
  }
  return { ...relief, tilesByDepth };
}

/** The steps through a patch's source for one tile to the right, and for one down. */
function stepsOf({ source, form }: Patch): [number, number] {
  const across = form & 1 ? -1 : 1;
  const down = form & 2 ? -source.width : source.width;
  return form & 4 ? [down, across] : [across, down];
}

function moved(patch: Patch, dx: number, dy: number): Patch {
  const { x, y, form } = patch;
  const [across, down] = form & 4 ? [dy, dx] : [dx, dy];
  return { ...patch, x: x + (form & 1 ? -across : across), y: y + (form & 2 ? -down : down) };
}

/** One round: each place finds the patch that is most like it, and overlapping patches vote on each tile. */
function votesOn(
  { width, height, depths }: Relief,
  side: number,
  guess: (depth: number) => Patch,
  { random, checkpoint }: SearchContext,
): Float32Array {
  const votes = new Float32Array(depths.length);
  const half = side >> 1;
  const stride = Math.ceil(side / PROBES);
  const spacing = Math.max(2, Math.round(side / 3));
  const chosen: (Patch | undefined)[] = [];
  const place = (middleX: number, middleY: number, neighbours: readonly Patch[]): Patch | undefined => {
    const left = Math.max(-half, -middleX);
    const right = Math.min(half, width - 1 - middleX);
    const top = Math.max(-half, -middleY);
    const bottom = Math.min(half, height - 1 - middleY);
    const middle = middleY * width + middleX;
    const best: { patch?: Patch; cost: number } = { cost: Infinity };
    const offer = (patch: Patch): void => {
      const { source, x: atX, y: atY } = patch;
      if (Math.min(atX, atY, source.width - 1 - atX, source.height - 1 - atY) < half) return;
      const [across, down] = stepsOf(patch);
      const from = atY * source.width + atX;
      let cost = 0;
      for (let y = top; y <= bottom && cost < best.cost; y += stride)
        for (let x = left; x <= right; x += stride)
          cost += (source.depths[from + x * across + y * down] - depths[middle + y * width + x]) ** 2;
      if (cost < best.cost) Object.assign(best, { patch, cost });
    };
    neighbours.forEach(offer);
    best.cost *= 1 - CONTINUITY;
    for (let tries = 0; tries < GUESSES && best.cost > 0; tries++) offer(guess(depths[middle]));
    for (let tries = 0; best.patch && tries < NUDGES && best.cost > 0; tries++) {
      const reach = Math.ceil(half / (tries + 1));
      offer(moved(best.patch, random.between(-reach, reach), random.between(-reach, reach)));
    }
    if (!best.patch) return undefined;
    const { source, x: atX, y: atY } = best.patch;
    const [across, down] = stepsOf(best.patch);
    const trust = 1 / (HALF_TRUST + best.cost / (side / stride) ** 2);
    for (let y = top; y <= bottom; y++)
      for (let x = left; x <= right; x++) {
        const nearness = (half + 1 - Math.abs(x)) * (half + 1 - Math.abs(y));
        votes[middle + y * width + x] +=
          trust * nearness ** 2 * source.depths[atY * source.width + atX + x * across + y * down];
      }
    return best.patch;
  };
  for (let y = random.below(spacing); y < height; y += spacing) {
    checkpoint();
    for (let column = 0; column * spacing < width; column++) {
      const before = chosen[column - 1];
      const above = chosen[column];
      const neighbours = [before && moved(before, spacing, 0), above && moved(above, 0, spacing)];
      chosen[column] = place(
        column * spacing,
        y,
        neighbours.filter((one) => one !== undefined),
      );
    }
  }
  return votes;
}

function guessFrom(examples: readonly Grid[], forms: number, random: Random): (depth: number) => Patch {
  const sources = examples.map(sourceOf);
  return (depth) => {
    const source = random.pick(sources);
    const alike = source.tilesByDepth.get(bandOf(depth));
    const index = alike ? random.pick(alike) : random.below(source.depths.length);
    return {
      source,
      x: index % source.width,
      y: Math.floor(index / source.width),
      form: random.below(forms),
    };
  };
}

/**
 * Redraws a map's walls, in place, with the edges of some examples, after Kwatra, Essa, Bobick and Kwatra, "Texture
 * Optimization for Example-based Synthesis". The same places stay joined and apart, and `fixed` tiles stay.
 */
export function redrawWalls(
  grid: Grid,
  examples: readonly Grid[],
  fixed: Uint8Array,
  context: SearchContext,
): void {
  const { passage, wall, isOrganic } = mapScaleOf(context.random.pick(examples));
  // Terrain often has a grain, as an isometric game's does, so its patches are only mirrored.
  const guess = guessFrom(examples, isOrganic ? 4 : 8, context.random);
  const { least, built, organic, most } = PATCH_SIDES;
  const sides = [
    isOrganic ? Math.min(most, Math.max(organic, Math.round(SHAPES_PER_PATCH * (passage + wall)))) : built,
  ];
  while (sides[0] > least) sides.unshift(Math.max(least, Math.round(sides[0] * SHRINKING)));
  const plan = reliefOf(grid).depths;
  for (let round = sides.length - 1; round >= 0; round--) {
    const relief = reliefOf(grid);
    const { depths } = relief;
    const pull = (PLAN_PULL * round) / sides.length;
    for (let at = 0; at < depths.length; at++) depths[at] += pull * (plan[at] - depths[at]);
    const votes = votesOn(relief, sides[round], guess, context);
    const wanted = new Uint8Array(votes.length).map((_, at) => Number((votes[at] || depths[at]) > 0));
    moveOutlines(grid, wanted, fixed, context.checkpoint);
  }
}
