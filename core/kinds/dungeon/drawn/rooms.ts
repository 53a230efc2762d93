import { FLOOR, WALL, type Rect } from '../../../base/grid/grid.ts';
import { forEachInRect, rectContains } from '../../../base/grid/shapes.ts';
import { SIDES, sideTiles, stepOf, type Side } from '../segment/frame.ts';
import { dig, FIXED, grown, PARTITION, ROCK, tilesIn, type Draft } from './draft.ts';
import { lengthFrom } from './styles.ts';

const PLACING_TRIES = 14;
const PILLAR_SPACING = 3;

/** The unbroken stretches of open tiles along a side. */
function runsOn(draft: Draft, side: Side): number[][] {
  const runs: number[][] = [[]];
  for (const index of sideTiles(draft, side))
    if (draft.cells[index] === WALL) runs.push([]);
    else runs[runs.length - 1].push(index);
  return runs.filter((run) => run.length > 0);
}

/** The open tiles on one side through which a room crosses the seam. */
interface Mouth {
  readonly run: readonly number[];
  /** All tiles of its side. */
  readonly tiles: readonly number[];
  /** The step from a tile to the next one away from the seam, and how many tiles lie that way. */
  readonly inward: number;
  readonly across: number;
  /** The segment's corners that it takes in. */
  readonly corners: readonly number[];
}

function mouthsOf(draft: Draft): Mouth[] {
  return SIDES.flatMap((side) => {
    const step = stepOf(side);
    const tiles = sideTiles(draft, side);
    return runsOn(draft, side).map((run) => ({
      run,
      tiles,
      inward: -step.x - step.y * draft.width,
      across: step.x === 0 ? draft.height : draft.width,
      corners: [tiles[0], tiles[tiles.length - 1]].filter((corner) => run.includes(corner)),
    }));
  });
}

function depthOf({ cells, manner, random }: Draft, { run, inward, across, corners }: Mouth): number {
  if (corners.length > 0) {
    // A room round a corner is as deep as its opening on the other side is long.
    let depth = 1;
    while (depth < across && corners.every((corner) => cells[corner + depth * inward] !== WALL)) depth++;
    return depth;
  }
  const wanted = run.length < 3 ? run.length : lengthFrom(manner.depth, across, random);
  if (run.length < 3 || random.chance(manner.merge)) return wanted;
  const along = run[1] - run[0];
  const flanked = [run[0] - along, ...run, run[run.length - 1] + along];
  let depth = 1;
  while (depth < wanted && flanked.every((index) => cells[index + (depth + 1) * inward] === WALL)) depth++;
  return depth;
}

/** Carves this segment's part of each room that lies across a seam, no deeper than `deepest`. */
export function carveSeamRooms(draft: Draft, deepest: number): void {
  const { manner, random } = draft;
  for (const mouth of random.shuffle(mouthsOf(draft))) {
    const { run, tiles, inward, corners } = mouth;
    const depth = Math.min(depthOf(draft, mouth), deepest, mouth.across - 1);
    const chamfered = corners.length === 0 && run.length >= 5 && depth > 2 && random.chance(0.3);
    const freeEnds = [0, run.length - 1].filter((end) => !corners.includes(run[end]));
    run.forEach((index, along) => {
      const edge = Math.min(...freeEnds.map((end) => Math.abs(along - end)));
      const cut =
        manner.shape === 'natural'
          ? Math.max(0, 2 - edge - random.below(2))
          : Number(chamfered && edge === 0);
      for (let k = 1; k < depth - cut; k++) dig(draft, index + k * inward);
    });
    // A room round a corner has pillars only if its whole district does, so that its four parts agree.
    if (run.length < 5 || !random.chance(corners.length > 0 ? Math.round(manner.pillars) : manner.pillars))
      continue;
    const columns =
      corners.length > 0
        ? run.slice(1, -1).filter((index) => tiles.indexOf(index) % PILLAR_SPACING === 1)
        : [run[1], run[run.length - 2]];
    for (let k = 1; k < depth - 1; k += PILLAR_SPACING)
      draft.pillars.push(columns.map((index) => index + k * inward));
  }
}

/** A room's place. Each failed try makes it likelier to be small. */
function randomRect({ manner, random, width, height }: Draft, attempt: number, least: number): Rect {
  const along = (side: number): [at: number, length: number] => {
    const wanted = lengthFrom(manner.side, side, random) - random.below(1 + (attempt >> 2));
    const length = Math.min(side - 2, Math.max(least, wanted));
    const at = random.between(1, side - 1 - length);
    // A maze's passages lie on odd rows and columns.
    return manner.shape === 'maze' ? [(at - 1) | 1, (length - 1) | 1] : [at, length];
  };
  const [x, roomWidth] = along(width);
  const [y, roomHeight] = along(height);
  return { x, y, width: roomWidth, height: roomHeight };
}

/** Caves lose most of their corners, and a large built room sometimes loses all four. */
function carve(draft: Draft, rect: Rect, leastTiles: number): void {
  const { manner, random } = draft;
  const shortest = Math.min(rect.width, rect.height);
  const mayCut = shortest >= 3 && rect.width * rect.height - 4 >= leastTiles;
  const rounded = shortest >= 5 && random.chance(0.3);
  const pillars: number[] = [];
  if (shortest >= 5 && !rounded && random.chance(manner.pillars)) draft.pillars.push(pillars);
  forEachInRect(draft, rect, (index, x, y) => {
    const across = Math.min(x - rect.x, rect.x + rect.width - 1 - x);
    const down = Math.min(y - rect.y, rect.y + rect.height - 1 - y);
    const cut =
      manner.shape === 'natural'
        ? random.chance(across + down === 0 ? 0.7 : 0)
        : rounded && across + down === 0;
    if (!mayCut || !cut) dig(draft, index);
    if (across % PILLAR_SPACING === 1 && down % PILLAR_SPACING === 1 && Math.min(across, down) === 1)
      pillars.push(index);
  });
}

/** Carves a room with a wall all round, which only doors may break. Null if there is no space for one. */
export function carveWalledRoom(draft: Draft, leastTiles: number, leastSide: number): Rect | null {
  const { cells, keep } = draft;
  for (let attempt = 0; attempt < PLACING_TRIES * 2; attempt++) {
    const rect = randomRect(draft, attempt >> 1, leastSide);
    if (rect.width * rect.height < leastTiles) continue;
    const outer = grown(rect, 1);
    if (tilesIn(draft, outer).some((index) => cells[index] === FLOOR)) continue;
    carve(draft, rect, leastTiles);
    forEachInRect(draft, outer, (index, x, y) => {
      const facesRoom = rectContains(rect, { x, y: rect.y }) || rectContains(rect, { x: rect.x, y });
      keep[index] = Math.max(keep[index], facesRoom && cells[index] === WALL ? PARTITION : FIXED);
    });
    return rect;
  }
  return null;
}

/** Carves a room that may run into what is already open. */
export function carveOpenRoom(draft: Draft): void {
  for (let attempt = 0; attempt < PLACING_TRIES; attempt++) {
    const rect = randomRect(draft, attempt, 3);
    if (tilesIn(draft, rect).every((index) => draft.keep[index] === ROCK)) return carve(draft, rect, 0);
  }
}
