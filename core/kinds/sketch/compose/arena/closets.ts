import { moved } from '../../../../base/building/floor-plan.ts';
import { growOutline } from '../../../../base/building/outlines.ts';
import { Random } from '../../../../base/random.ts';
import { exitFrom, fitted, isSlanted, mirrorOf, someExit, type Exit } from './exits.ts';
import { placed } from './rooms.ts';
import type { Site, Space } from './site.ts';
import type { Taste } from './taste.ts';

const { max } = Math;

/** A recess in a wall, or a booth behind a short neck. */
function addCloset(site: Site, exit: Exit, booths: number, random: Random): boolean {
  const { at, out, space } = exit;
  const { district } = space;
  const { leastWidth, corridorWidth, leastThickness } = district;
  const isInner = space.sort === 'closet';
  const neck = random.chance(booths) ? random.between(1, 3) : 0;
  const mouth = max(
    leastWidth,
    fitted(random.between(2, isInner ? 2 : neck > 0 ? 3 : corridorWidth + 3), exit),
  );
  if (isSlanted(out) || Math.min(exit.before, exit.after) < mouth / 2 + Number(isInner)) return false;
  const height = neck > 0 ? mouth + 2 * random.between(1, 2) : mouth;
  const width = max(
    leastWidth,
    neck > 0 ? random.between(4, 7) : isInner ? 2 : random.pick(mouth > 4 ? [2, 2, 3] : [2, 3, 5, 7]),
  );
  const centre = moved(at, out, neck + width / 2);
  const body = neck > 0 ? { width, height } : { width: 2 * width, height };
  const outline = growOutline({ ...body, isMirrored: true }, { ...district.motifs, winging: 0 }, random);
  const way = [-1, 1].flatMap((x) => [x, -x].map((y) => ({ x: x * (neck / 2 + 1), y: (y * mouth) / 2 })));
  const depthOf = (tile: number): number => {
    const { x, y } = site.middleOf(tile);
    return (x - at.x) * out.x + (y - at.y) * out.y;
  };
  const whole = [
    ...site.tilesIn(placed(outline, neck > 0 ? centre : at, out)),
    ...(neck > 0 ? site.tilesIn(placed(way, moved(at, out, neck / 2), out)) : []),
  ];
  const tiles = [...new Set(whole)].filter((tile) => tile < 0 || depthOf(tile) > -1);
  const isSound = (tile: number): boolean =>
    tile >= 0 &&
    hasOnlyNear(site, tile, space, leastThickness) &&
    (depthOf(tile) < 2 || site.isClear(tile, 1));
  if (!tiles.every(isSound)) return false;
  const closet = site.add({ ...space, sort: 'closet', tiles, centre, axis: out, isDeadEnd: true });
  // A roomy one has a smaller one at its back, for the prize.
  const back = height >= leastWidth + 3 && random.chance(0.25) && exitFrom(site, closet, centre, out);
  if (back) addCloset(site, back, 0, random);
  return true;
}

/** Whether all floor within so many tiles belongs to one space. */
export function hasOnlyNear(site: Site, tile: number, space: Space, reach: number): boolean {
  const middle = site.middleOf(tile);
  for (let y = -reach; y <= reach; y++)
    for (let x = -reach; x <= reach; x++)
      if ((site.spaceAt(moved(middle, { x, y })) ?? space) !== space) return false;
  return true;
}

/** Small places to duck into, and to keep pickups in. A formal room gets some in pairs. */
export function addClosets(site: Site, { closets, booths }: Taste, random: Random): void {
  const count = (closets * (site.width + site.height)) / 200;
  const hosts = site.spaces.filter(
    ({ sort, tiles, district }) => sort !== 'gate' && tiles.length > 0 && !district.isNatural,
  );
  const goal = site.spaces.length + 1.4 * count;
  for (let tries = 8 * count; tries > 0 && site.spaces.length < goal && hosts.length > 0; tries--) {
    const space = hosts[random.weighted(hosts.map(({ tiles }) => Math.sqrt(tiles.length)))];
    const exit = someExit(site, space, random.between(4, 8), random);
    const seed = random.below(1 << 30);
    if (
      !exit ||
      !addCloset(site, exit, booths, new Random(seed)) ||
      !space.isFormal ||
      seed % 2 === 0 ||
      isSlanted(space.axis)
    )
      continue;
    const mirror = mirrorOf(space);
    const inside = mirror(moved(exit.at, exit.out, -1));
    const twin = exitFrom(site, space, inside, moved(mirror(exit.at), inside, -1));
    if (twin) addCloset(site, twin, booths, new Random(seed));
  }
}
