import { boundsOf } from '../../../../base/grid/polygons.ts';
import { farEndOf } from './loops.ts';
import type { Site, Space } from './site.ts';

const WEIGHTS = {
  shortfall: 1.2,
  unusedSide: 2.5,
  cutOff: 3,
  oneRoom: 3,
  fuss: 1.8,
  deadEnd: 0.25,
  corridors: 1.5,
};
/** The share of the floor that one space may have, and that corridors may. */
const WAYS_SHARE = 0.28;
const LARGEST_SHARE = 0.4;
/** In corridors' widths: a gap this wide joins two rooms in one, and no one can hold it. */
const BROAD = 2;
/** In tiles. */
const LONG_WALL = 6;

/** By space: the indices of those that it touches. */
function neighboursIn(site: Site): number[][] {
  const { owners, width } = site;
  return site.spaces.map((space, index) => {
    const beside = site
      .doorsOf(space)
      .flatMap((tile) => [-1, 1, -width, width].map((step) => owners[tile + step] - 1));
    return [...new Set(beside)].filter((other) => other >= 0 && other !== index);
  });
}

function isChokepoint(site: Site, space: Space): boolean {
  if (space.sort !== 'gate') return space.sort === 'way';
  return site.doorsOf(space).length < 2 * BROAD * space.district.corridorWidth && space.tiles.length > 0;
}

/** The most floor that one door or corridor cuts off from the landmark. */
function largestCutOff(site: Site): number {
  const neighbours = neighboursIn(site);
  const cutOffs = site.spaces.map((shut, index) => {
    if (!isChokepoint(site, shut)) return 0;
    const reached = new Set([index, 0]);
    for (const at of reached) if (at !== index) for (const next of neighbours[at]) reached.add(next);
    return site.area - [...reached].reduce((sum, at) => sum + site.spaces[at].tiles.length, 0);
  });
  return Math.max(0, ...cutOffs);
}

/** The share of the built walls that comes in short pieces: neither a long straight, nor a step of a slant. */
function fussOf({ owners, spaces, width, height }: Site): number {
  let fussy = 0;
  let all = 0;
  for (const [along, across, length, lines] of [
    [1, width, width, height],
    [width, 1, height, width],
  ])
    for (let line = 1; line < lines; line++)
      for (let k = 0, run = 0, face = 0; k < length; k++, run++) {
        const tile = line * across + k * along;
        const next = Math.sign(owners[tile]) - Math.sign(owners[tile - across]);
        if (next === face) continue;
        const isBuilt =
          face !== 0 && !spaces[owners[tile - along - (face > 0 ? 0 : across)] - 1].district.isNatural;
        if (isBuilt) all += run;
        if (isBuilt && run < LONG_WALL) fussy += run === 1 ? 0.35 : run;
        face = next;
        run = 0;
      }
  return fussy / Math.max(1, all);
}

/** Least for a plan that has the floor that was wanted, spans its map, has no wing behind one door and no long dead end, and is more than one room, and has calm walls. */
export function flawOf(site: Site, area: number): number {
  const spaces = site.spaces.filter(({ tiles }) => tiles.length > 0);
  if (spaces.length === 0) return Infinity;
  const { least, most } = boundsOf(spaces.flatMap((space) => Object.values(site.boundsOf(space))));
  const spanned = ((most.x - least.x) * (most.y - least.y)) / (site.width * site.height);
  const inWays = spaces.reduce((sum, { sort, tiles }) => sum + (sort === 'way' ? tiles.length : 0), 0);
  const deadEnds = spaces
    .filter(({ sort }) => sort !== 'gate')
    .map((space) => farEndOf(site, space).steps / space.district.unit - 0.8);
  const largest = Math.max(...spaces.map(({ sort, tiles }) => (sort === 'grounds' ? 0 : tiles.length)));
  return (
    WEIGHTS.fuss * fussOf(site) +
    WEIGHTS.corridors * Math.max(0, inWays / site.area - WAYS_SHARE) +
    WEIGHTS.deadEnd * Math.max(0, ...deadEnds) +
    WEIGHTS.shortfall * Math.max(0, 1 - site.area / area) +
    WEIGHTS.unusedSide * Math.max(0, 0.8 - spanned) +
    (WEIGHTS.cutOff * largestCutOff(site)) / site.area +
    WEIGHTS.oneRoom * Math.max(0, largest / site.area - LARGEST_SHARE)
  );
}
