import { bestBy } from '../../../../base/best.ts';
import { drumOutline, growOutline } from '../../../../base/building/outlines.ts';
import type { Point, Rect } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { inPolygon, subdivided } from '../../../../base/grid/polygons.ts';
import { middleOf } from '../../../../base/grid/shapes.ts';
import { distanceBetween, pointBetween, rounded } from '../../../../base/grid/vectors.ts';
import { OTHER, SPAN, tileOn } from '../plan/axis.ts';
import type { Gate, SiteBrief } from '../plan/briefs.ts';
import { snapped } from '../plan/gates.ts';
import type { Excavation, Space } from './excavation.ts';
import { Patch } from './patch.ts';

const EASING = { square: 0, notch: 0, slant: 1, round: 3 };
const CHANCE = { detour: 0.7, lobby: 0.35 };
/** In tiles: how far a tunnel strays. It swells by a share of its width. */
const TUNNEL = { stray: 3.5, swell: 0.45 };

/** The straight distance to a line of several pieces, or with `isSquare` that along the farther coordinate. */
export function gapTo(path: readonly Point[], x: number, y: number, isSquare = false): number {
  let least = Infinity;
  for (let k = 1; k < path.length; k++) {
    const from = path[k - 1];
    const dx = path[k].x - from.x;
    const dy = path[k].y - from.y;
    const share = Math.max(
      0,
      Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)),
    );
    const across = (x - from.x - share * dx) ** 2;
    const down = (y - from.y - share * dy) ** 2;
    least = Math.min(least, isSquare ? Math.max(across, down) : across + down);
  }
  return Math.sqrt(least);
}

function inwards({ crossing, at }: Gate, ground: Rect): number {
  return at[crossing] < middleOf(ground)[crossing] ? 1 : -1;
}

/** A line with square corners that leaves each gate straight. Where there is room it may swing out to one side. */
function cornersBetween({ ground, random, site }: SiteBrief, from: Gate, to: Gate, width: number): Point[] {
  const { crossing } = from;
  const along = OTHER[crossing];
  const start = tileOn(crossing, from.at[crossing], snapped(from.at[along], width));
  const end = tileOn(to.crossing, to.at[to.crossing], snapped(to.at[OTHER[to.crossing]], width));
  const inside = (share: number): number =>
    snapped(
      from.at[crossing] +
        inwards(from, ground) * (width / 2 + 1 + share * (ground[SPAN[crossing]] - width - 2)),
      width,
    );
  if (to.crossing !== crossing) return [start, tileOn(crossing, end[crossing], start[along]), end];
  const dogleg = (turn: number): Point[] => [
    start,
    tileOn(crossing, turn, start[along]),
    tileOn(crossing, turn, end[along]),
    end,
  ];
  if (inwards(from, ground) === inwards(to, ground)) return dogleg(inside(0.5 + 0.5 * random.next()));
  const sides = [width / 2 + 1, ground[SPAN[along]] - width / 2 - 2].map((offset) =>
    snapped(ground[along] + offset, width),
  );
  const clearance = (side: number): number =>
    Math.min(Math.abs(side - start[along]), Math.abs(side - end[along]));
  const side = bestBy(sides, clearance) ?? sides[0];
  if (
    site.side !== 0 &&
    clearance(side) > width + 1 &&
    ground[SPAN[crossing]] >= 3 * width + 4 &&
    random.chance(CHANCE.detour)
  ) {
    const out = inside(0.25 * random.next());
    const back = inside(1 - 0.25 * random.next());
    return [
      ...dogleg(out).slice(0, 2),
      tileOn(crossing, out, side),
      tileOn(crossing, back, side),
      ...dogleg(back).slice(2),
    ];
  }
  return start[along] === end[along] ? [start, end] : dogleg(inside(0.2 + 0.6 * random.next()));
}

function meandering(path: readonly Point[], seed: number, wave: number): Point[] {
  const ends = [path[0], path[path.length - 1]];
  return subdivided(path, 2).map((at) => {
    const stray = Math.min(TUNNEL.stray, ...ends.map((end) => distanceBetween(at, end) / 1.3));
    const [x, y] = [seed, seed + 1].map((one) => stray * noiseAt(one, at.x / wave, at.y / wave));
    return { x: at.x + x, y: at.y + y };
  });
}

/** Small rooms of one shape that a passage runs through: one at a corner, or a string of them along a straight. */
function lobbiesOn(
  { look, random }: SiteBrief,
  corners: readonly Point[],
  width: number,
): (x: number, y: number) => boolean {
  const side = width + 2 * random.between(2, 4);
  const size = { width: side, height: side };
  const count = Math.floor(distanceBetween(corners[0], corners[1]) / (side + random.between(1, 7)));
  const places =
    corners.length === 2
      ? Array.from({ length: count }, (_, k) => pointBetween(corners[0], corners[1], (k + 0.5) / count))
      : [corners[random.between(1, corners.length - 2)]];
  const isInside = inPolygon(
    random.chance(look.round + look.angular)
      ? drumOutline(size, random.pick([6, 8]))
      : growOutline({ ...size, isMirrored: true }, look.manner.motifs, random),
  );
  return (x, y) => places.some((at) => isInside(x - snapped(at.x, width), y - snapped(at.y, width)));
}

/** A way between a site's two farthest gates, with a branch to each other gate. */
export function digPassage(map: Excavation, brief: SiteBrief): void {
  const { site, ground, gates, look, random } = brief;
  const isTunnel = brief.style === 'caves';
  const pairs = gates.flatMap((one, k) => gates.slice(k + 1).map((other) => [one, other]));
  const [from, to] = bestBy(pairs, ([a, b]) => distanceBetween(a.at, b.at)) ?? gates;
  const width = Math.min(Math.max(from.width, to.width), look.manner.corridorWidth + 1);
  const corners = cornersBetween(brief, from, to, width);
  const easing = isTunnel ? EASING.round : EASING[look.manner.bend];
  const seed = random.below(1 << 30);
  const wave = 1.2 * look.bay;
  const eased = (line: readonly Point[]): Point[] =>
    isTunnel
      ? meandering(rounded(line, 2, Infinity), seed, wave)
      : rounded(line, easing, Math.max(look.bendRadius, 0.7 * width));
  const main = eased(corners);
  const lines = [{ path: main, width }];
  for (const gate of gates.filter((one) => one !== from && one !== to)) {
    const { crossing, at } = gate;
    const along = OTHER[crossing];
    const place = snapped(at[along], gate.width);
    const target =
      bestBy(
        subdivided(main, 1),
        (one) => -3 * Math.abs(one[along] - place) - Math.abs(one[crossing] - at[crossing]),
      ) ?? main[0];
    const branch = [tileOn(crossing, at[crossing], place), tileOn(crossing, target[crossing], place), target];
    lines.push({ path: eased(branch), width: Math.min(width, gate.width) });
  }
  const hasLobby =
    !isTunnel &&
    site.segments.length > 1 &&
    random.chance(CHANCE.lobby) &&
    (corners.length === 2 || easing === 0);
  const isInLobby = hasLobby ? lobbiesOn(brief, corners, width) : () => false;
  const isOnWay = (x: number, y: number): boolean => {
    const swell = isTunnel ? 1.1 + TUNNEL.swell * noiseAt(seed + 2, x / wave, y / wave) : 1;
    return lines.some(
      (line) => gapTo(line.path, x, y, easing === 0) < Math.max(1.1, (swell * line.width) / 2),
    );
  };
  // Two passages run into each other, unless a door is to part them.
  const linked = gates.flatMap(({ way }) => (way.lock ? [] : way.sites));
  const mayTouch = (space: Space): boolean => space.use === 'passage' && linked.includes(space.site);
  const [tiles = []] = new Patch(
    map,
    ground,
    (index, x, y) => map.mayBuild(index, site, mayTouch) && (isOnWay(x, y) || isInLobby(x, y)),
  ).pieces();
  const fields = {
    site,
    look,
    use: 'passage',
    centre: middleOf(ground),
    axis: tileOn(from.crossing, 1, 0),
  } as const;
  if (tiles.length > 0)
    map.add(
      { ...fields, name: isTunnel ? 'Tunnel' : 'Corridor', order: isTunnel ? 'natural' : 'loose' },
      tiles,
    );
}
