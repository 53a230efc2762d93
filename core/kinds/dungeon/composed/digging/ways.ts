import { bestBy } from '../../../../base/best.ts';
import { neighboursOf, pointOf } from '../../../../base/grid/grid.ts';
import { clipRect, grown, rectContains, someInRect, tilesInRect } from '../../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Excavation, Space } from './excavation.ts';
import { findOpening, type Opening, type WayRequest } from './openings.ts';

/** Of the 25 tiles round a tile of rock, so many must be floor for it to wear away. */
const WORN_FROM = 14;
/** In tiles: an opening that is this wide, in a wall no thicker than that, can be an arcade. */
const ARCADE = { leastWidth: 7, thickest: 4 };

/** New floor goes to the nearer of the two spaces, and never to a room that is to stay as it is. */
function share(map: Excavation, spaces: readonly Space[], tiles: readonly number[]): void {
  const { width, height } = map.segmentSize;
  for (const index of tiles) {
    const { x, y } = pointOf(map, index);
    const segment = { x: Math.floor(x / width), y: Math.floor(y / height) };
    const nearer = bestBy(
      spaces,
      ({ site }) => Number(rectContains(site.rect, segment)) - 2 * Number(site.isHeld),
    );
    map.dig(nearer ?? spaces[0], [index]);
  }
}

/** The lanes of a broad opening less a row of piers, the same from both ends. */
function arcade({ lanes, spaces: [{ look }] }: Opening): number[][] {
  const { motifs, leastWidth, leastThickness } = look.manner;
  if (
    lanes.length < ARCADE.leastWidth ||
    lanes.some(({ length }) => length > ARCADE.thickest || length < leastThickness)
  )
    return lanes;
  const pier = Math.max(leastThickness, Math.min(2, motifs.pier.width));
  const gap = Math.max(leastWidth, 2, Math.min(motifs.pier.gap, (lanes.length - pier) >> 1));
  const count = Math.floor((lanes.length - gap) / (pier + gap));
  return lanes.filter((_, k) => {
    const fromEnd = Math.min(k, lanes.length - 1 - k);
    if (count % 2 === 1 && fromEnd >= (lanes.length - pier) >> 1) return false;
    return fromEnd % (pier + gap) < gap || fromEnd >= (count >> 1) * (pier + gap);
  });
}

/** Rounds the rock beside an opening, as water would. */
function wear(map: Excavation, spaces: readonly Space[], tiles: readonly number[]): void {
  const around = tilesInRect(map, grown(map.boundsOf(tiles), 2));
  const isWorn = (index: number): boolean =>
    map.mayDig(index, (space) => spaces.includes(space)) &&
    neighboursOf(map, index).some((next) => map.isFloor(next)) &&
    tilesInRect(map, grown({ ...pointOf(map, index), width: 1, height: 1 }, 2)).filter((next) =>
      map.isFloor(next),
    ).length >= WORN_FROM;
  share(map, spaces, around.filter(isWorn));
}

/** The shortest way with bends, dug with a square of this side. It keeps its direction for as long as it can. */
function bentWay(
  map: Excavation,
  { ends, window, near }: WayRequest,
  side: number,
  mayThinWalls = false,
): { spaces: Space[]; tiles: number[] } | undefined {
  const area = clipRect(window, map);
  const square = (index: number) => ({ ...pointOf(map, index), width: side, height: side });
  const isIn = (end: number, index: number): boolean => {
    const space = map.spaceAt(index);
    return space !== undefined && ends[end](space);
  };
  const isWithin = (end: number, index: number): boolean =>
    isIn(end, index) && !someInRect(map, square(index), (one) => !isIn(end, one));
  const isOwn = (index: number): boolean => isIn(0, index) || isIn(1, index);
  const wouldBreakIn = (index: number): boolean =>
    map.frozen[index] === 1 ||
    [index, ...neighboursOf(map, index)].some((one) => map.isFloor(one) && !isOwn(one));
  const isBlocked = (index: number): boolean =>
    !isOwn(index) &&
    (mayThinWalls ? wouldBreakIn(index) : !map.mayDig(index, (space) => ends[0](space) || ends[1](space)));
  if (!area) return undefined;
  const steps = new Map(
    tilesInRect(map, area)
      .filter((index) => isWithin(0, index))
      .map((index) => [index, 0]),
  );
  const arrivals: number[] = [];
  for (const [index, count] of steps) {
    if (arrivals.length > 0 && count > (steps.get(arrivals[0]) ?? 0)) break;
    if (isWithin(1, index)) arrivals.push(index);
    for (const next of neighboursOf(map, index))
      if (
        !steps.has(next) &&
        rectContains(area, pointOf(map, next)) &&
        !someInRect(map, square(next), isBlocked)
      )
        steps.set(next, count + 1);
  }
  const end = bestBy(arrivals, (index) => -distanceBetween(pointOf(map, index), near));
  if (end === undefined) return undefined;
  const path = [end];
  for (let left = steps.get(end) ?? 0; left > 0; left--) {
    const here = path[path.length - 1];
    const ahead = 2 * here - (path.at(-2) ?? here);
    path.push([ahead, ...neighboursOf(map, here)].find((next) => steps.get(next) === left - 1) ?? here);
  }
  return {
    spaces: [end, path[path.length - 1]].flatMap((index) => map.spaceAt(index) ?? []),
    tiles: [...new Set(path.flatMap((index) => tilesInRect(map, square(index))))].filter(
      (index) => !map.spaceAt(index),
    ),
  };
}

/** Cuts a straight opening if there is one, and gives its tiles. */
export function cutOpening(map: Excavation, request: WayRequest, isArcade = false): number[] | undefined {
  const opening = findOpening(map, request);
  if (!opening) return undefined;
  const isNatural = opening.spaces.some(({ order }) => order === 'natural');
  const tiles = (isArcade && !isNatural ? arcade(opening) : opening.lanes).flat();
  share(map, opening.spaces, tiles);
  if (!request.hasDoor && opening.spaces.every(({ order }) => order === 'natural'))
    wear(map, opening.spaces, tiles);
  return tiles;
}

/** Joins two sets of spaces by the best means that the rock allows, and gives the tiles that it dug. */
export function cutWay(map: Excavation, request: WayRequest, isArcade = false): number[] | undefined {
  const { width, leastWidth } = request;
  for (const side of new Set([Math.max(leastWidth, Math.min(2, width)), leastWidth, 1])) {
    const straight = cutOpening(map, { ...request, leastWidth: side }, isArcade);
    if (straight) return straight;
    const bent =
      bentWay(map, request, side) ??
      (map.wall > 1 || side === 1 ? bentWay(map, request, side, true) : undefined);
    if (!bent) continue;
    share(map, bent.spaces, bent.tiles);
    return bent.tiles;
  }
  return undefined;
}
