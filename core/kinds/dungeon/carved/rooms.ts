import { FLOOR, WALL, type Rect } from '../../../base/grid/grid.ts';
import { forEachInRect, grown, rectContains, someInRect } from '../../../base/grid/shapes.ts';
import { SIDES, sideTiles, stepOf, type SegmentSide } from '../segment/frame.ts';
import { dig, FIXED, PARTITION, ROCK, type Carving } from './carving.ts';
import { lengthFrom } from './styles.ts';

const PLACING_TRIES = 14;
const PILLAR_SPACING = 3;
const CUT_CORNERS_CHANCE = { built: 0.3, natural: 0.7 };

/** The unbroken stretches of open tiles along a side. */
function runsOn(carving: Carving, side: SegmentSide): number[][] {
  const runs: number[][] = [[]];
  for (const index of sideTiles(carving, side))
    if (carving.cells[index] === WALL) runs.push([]);
    else runs[runs.length - 1].push(index);
  return runs.filter((run) => run.length > 0);
}

/** The open tiles on one side through which a room crosses the seam. */
interface SeamOpening {
  readonly run: readonly number[];
  /** All tiles of its side. */
  readonly tiles: readonly number[];
  /** The step from a tile to the next one away from the seam, and how many tiles lie that way. */
  readonly inward: number;
  readonly across: number;
  /** The segment's corners that it takes in. */
  readonly corners: readonly number[];
}

function openingsOf(carving: Carving): SeamOpening[] {
  return SIDES.flatMap((side) => {
    const step = stepOf(side);
    const tiles = sideTiles(carving, side);
    return runsOn(carving, side).map((run) => ({
      run,
      tiles,
      inward: -step.x - step.y * carving.width,
      across: step.x === 0 ? carving.height : carving.width,
      corners: [tiles[0], tiles[tiles.length - 1]].filter((corner) => run.includes(corner)),
    }));
  });
}

function depthOf(
  { cells, settings, random }: Carving,
  { run, inward, across, corners }: SeamOpening,
): number {
  if (corners.length > 0) {
    // A room round a corner is as deep as its opening on the other side is long.
    let depth = 1;
    while (depth < across && corners.every((corner) => cells[corner + depth * inward] !== WALL)) depth++;
    return depth;
  }
  const wanted = run.length < 3 ? run.length : lengthFrom(settings.depth, across, random);
  if (run.length < 3 || random.chance(settings.merge)) return wanted;
  const along = run[1] - run[0];
  const flanked = [run[0] - along, ...run, run[run.length - 1] + along];
  let depth = 1;
  while (depth < wanted && flanked.every((index) => cells[index + (depth + 1) * inward] === WALL)) depth++;
  return depth;
}

/** Carves this segment's part of each room that lies across a seam, no deeper than `deepest`. */
export function carveSeamRooms(carving: Carving, deepest: number): void {
  const { settings, random } = carving;
  for (const opening of random.shuffle(openingsOf(carving))) {
    const { run, tiles, inward, corners } = opening;
    const depth = Math.min(depthOf(carving, opening), deepest, opening.across - 1);
    const chamfered =
      corners.length === 0 && run.length >= 5 && depth > 2 && random.chance(CUT_CORNERS_CHANCE.built);
    const freeEnds = [0, run.length - 1].filter((end) => !corners.includes(run[end]));
    run.forEach((index, along) => {
      const edge = Math.min(...freeEnds.map((end) => Math.abs(along - end)));
      const cut =
        settings.shape === 'natural'
          ? Math.max(0, 2 - edge - random.below(2))
          : Number(chamfered && edge === 0);
      for (let k = 1; k < depth - cut; k++) dig(carving, index + k * inward);
    });
    // A room round a corner has pillars only if its whole district does, so that its four parts agree.
    if (
      run.length < 5 ||
      !random.chance(corners.length > 0 ? Math.round(settings.pillars) : settings.pillars)
    )
      continue;
    const columns =
      corners.length > 0
        ? run.slice(1, -1).filter((index) => tiles.indexOf(index) % PILLAR_SPACING === 1)
        : [run[1], run[run.length - 2]];
    for (let k = 1; k < depth - 1; k += PILLAR_SPACING)
      carving.pillars.push(columns.map((index) => index + k * inward));
  }
}

/** A room's place. Each failed try makes it likelier to be small. */
function randomRect({ settings, random, width, height }: Carving, attempt: number, least: number): Rect {
  const along = (side: number): [at: number, length: number] => {
    const wanted = lengthFrom(settings.side, side, random) - random.below(1 + (attempt >> 2));
    const length = Math.min(side - 2, Math.max(least, wanted));
    const at = random.between(1, side - 1 - length);
    // A maze's passages lie on odd rows and columns.
    return settings.shape === 'maze' ? [(at - 1) | 1, (length - 1) | 1] : [at, length];
  };
  const [x, roomWidth] = along(width);
  const [y, roomHeight] = along(height);
  return { x, y, width: roomWidth, height: roomHeight };
}

/** Caves lose most of their corners, and a large built room sometimes loses all four. */
function carve(carving: Carving, rect: Rect, leastTiles: number): void {
  const { settings, random } = carving;
  const shortest = Math.min(rect.width, rect.height);
  const mayCut = shortest >= 3 && rect.width * rect.height - 4 >= leastTiles;
  const rounded = shortest >= 5 && random.chance(CUT_CORNERS_CHANCE.built);
  const pillars: number[] = [];
  if (shortest >= 5 && !rounded && random.chance(settings.pillars)) carving.pillars.push(pillars);
  forEachInRect(carving, rect, (index, x, y) => {
    const across = Math.min(x - rect.x, rect.x + rect.width - 1 - x);
    const down = Math.min(y - rect.y, rect.y + rect.height - 1 - y);
    const cut =
      settings.shape === 'natural'
        ? random.chance(across + down === 0 ? CUT_CORNERS_CHANCE.natural : 0)
        : rounded && across + down === 0;
    if (!mayCut || !cut) dig(carving, index);
    if (across % PILLAR_SPACING === 1 && down % PILLAR_SPACING === 1 && Math.min(across, down) === 1)
      pillars.push(index);
  });
}

/** Carves a room with a wall all round, which only doors may break. Null if there is no space for one. */
export function carveWalledRoom(carving: Carving, leastTiles: number, leastSide: number): Rect | null {
  const { cells, keep } = carving;
  for (let attempt = 0; attempt < PLACING_TRIES * 2; attempt++) {
    const rect = randomRect(carving, attempt >> 1, leastSide);
    if (rect.width * rect.height < leastTiles) continue;
    const outer = grown(rect, 1);
    if (someInRect(carving, outer, (index) => cells[index] === FLOOR)) continue;
    carve(carving, rect, leastTiles);
    forEachInRect(carving, outer, (index, x, y) => {
      const facesRoom = rectContains(rect, { x, y: rect.y }) || rectContains(rect, { x: rect.x, y });
      keep[index] = Math.max(keep[index], facesRoom && cells[index] === WALL ? PARTITION : FIXED);
    });
    return rect;
  }
  return null;
}

/** Carves a room that may run into what is already open. */
export function carveOpenRoom(carving: Carving): void {
  for (let attempt = 0; attempt < PLACING_TRIES; attempt++) {
    const rect = randomRect(carving, attempt, 3);
    if (!someInRect(carving, rect, (index) => carving.keep[index] !== ROCK)) return carve(carving, rect, 0);
  }
}
