import { moved } from '../../../../base/building/floor-plan.ts';
import { rowAlong } from '../../../../base/building/trim.ts';
import type { Random } from '../../../../base/random.ts';
import { centred, fitted, isSlanted, reachWhile, sideways, type Exit } from './exits.ts';
import type { Site, Space } from './site.ts';

const { abs, floor, max, min, round } = Math;

/** A stretch of wall with another space straight behind it. */
export interface PartyWall extends Exit {
  readonly beyond: Space;
  readonly thickness: number;
}

function thicknessAt(site: Site, { at, out }: Exit, offset: number, most: number): number {
  const face = moved(at, sideways(out), offset);
  return 1 + reachWhile((depth) => !site.spaceAt(moved(face, out, 1 + depth)), most);
}

/** The part of an exit's wall that it shares with a space at most `most` tiles behind. */
export function partyWallAt(site: Site, exit: Exit, most: number): PartyWall | null {
  const behind = (offset: number, depth: number): Space | undefined =>
    site.spaceAt(moved(moved(exit.at, sideways(exit.out), offset), exit.out, depth + 0.25));
  const thickness = thicknessAt(site, exit, 0.25, most);
  const beyond = behind(0.25, thickness);
  if (!beyond || beyond === exit.space || beyond.sort === 'gate') return null;
  const slack = isSlanted(exit.out) || beyond.district.isNatural ? 2 : 1;
  const [before, after] = [-exit.before, exit.after].map((end) =>
    reachWhile((distance) => {
      const offset = Math.sign(end) * distance;
      const depth = thicknessAt(site, exit, offset, most + slack);
      return abs(depth - thickness) <= slack && behind(offset, depth + 1) === beyond;
    }, abs(end)),
  );
  return before + after >= beyond.district.leastWidth ? { ...exit, before, after, beyond, thickness } : null;
}

/** Digs through a party wall between two offsets along it. */
function cut(site: Site, wall: PartyWall, from: number, to: number): void {
  const { at, out, space } = wall;
  const corner = (offset: number, depth: number) => moved(moved(at, sideways(out), offset), out, depth);
  const depths = [from + 0.25, (from + to) / 2, to - 0.25].map((one) =>
    thicknessAt(site, wall, one, wall.thickness + 2),
  );
  const depth = max(...depths) + (isSlanted(out) ? 1 : 0);
  const tiles = site
    .tilesIn([corner(from, -1.5), corner(from, depth), corner(to, depth), corner(to, -1.5)])
    .filter((tile) => tile >= 0);
  const centre = corner((from + to) / 2, wall.thickness / 2);
  site.add({ sort: 'gate', tiles, centre, axis: out, district: space.district, isFormal: false, seed: 0 });
}

/** Opens a party wall by a door, a row of openings, or over most of its length. True if the two spaces now flow together. */
export function pierce(site: Site, wall: PartyWall, isBroad: boolean, random: Random): boolean {
  const { corridorWidth, leastWidth, leastThickness, motifs } = wall.beyond.district;
  const lesserSide = Math.sqrt(min(wall.space.tiles.length, wall.beyond.tiles.length));
  const span = wall.before + wall.after;
  if (!isBroad || span < 2 * corridorWidth + 2) {
    const wanted = max(
      leastWidth,
      fitted(max(corridorWidth, lesserSide / 4) + random.pick([-1, 0, 0, 1]) - 0.1, wall),
    );
    const width = span <= wanted + 1 && random.chance(0.6) ? span : min(span, wanted);
    const from = max(-wall.before, min(wall.after - width, -width / 2));
    cut(site, wall, from, from + width);
    return false;
  }
  const form = isSlanted(wall.out) ? 'whole' : random.pick(['whole', 'whole', 'arch', 'row', 'row', 'ends']);
  const post = max(leastThickness, min(motifs.pier.width + random.below(3), floor(span / 4)));
  const opening = max(leastWidth, min(floor((span - post) / 2), corridorWidth + random.below(2)));
  const starts =
    form === 'ends' ? [1, span - opening + 1] : rowAlong(span + 2, opening, post, random.between(2, 4));
  if ((form === 'row' || form === 'ends') && starts.length > 1)
    for (const start of starts) cut(site, wall, start - 1 - wall.before, start - 1 - wall.before + opening);
  else {
    const jamb = form === 'whole' ? 0 : max(1, round(span * 0.25 * random.next()));
    cut(site, wall, jamb - wall.before, wall.after - jamb);
  }
  return true;
}

export const middleOfWall = (wall: PartyWall): PartyWall => ({ ...wall, ...centred(wall) });
