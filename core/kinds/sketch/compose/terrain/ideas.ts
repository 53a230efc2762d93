import type { Point } from '../../../../base/grid/grid.ts';
import { pointToward } from '../../../../base/grid/vectors.ts';
import { RIDGES_FROM } from './infill.ts';
import type { Land } from './land.ts';

/** The one large figure that a map is built round. `borders` are the directions of the lines between neighbours. */
export type Idea = (land: Land, borders: readonly number[]) => void;

const between = ({ random }: Land, least: number, most: number): number =>
  least + (most - least) * random.next();

function centrepiece(land: Land, share: number): Uint8Array {
  const { pen, middle, unit, random } = land;
  return land.maskOf(
    ...pen.lobed(middle, 0.92 * share * unit, between(land, 1, 1.7), Math.PI * random.next()),
  );
}

function keepRoomy(land: Land, mask: Uint8Array): void {
  mask.forEach((is, at) => (land.roomy[at] |= is));
}

/** A winding course along a border, between two shares of the way to the edge. */
function course(land: Land, border: number, from: number, to: number): Point[] {
  const sway = land.sides.isTurned
    ? (land.random.pick([-1, 1]) * between(land, 0.9, 2)) / land.sides.count
    : 0;
  return [0, 1, 2, 3].map((step) =>
    land.at(border + sway * [1, 0.75, -0.25, 0.05][step], from + ((to - from) * step) / 3),
  );
}

/** Pools and narrows along a course. */
function swelling(land: Land): (share: number) => number {
  const waves = between(land, 9, 15);
  const phase = between(land, 0, 7);
  return (share) => 1 + 0.3 * Math.sin(waves * share + phase);
}

/** Water that comes in from the edge between neighbours, and leaves a way round its head. */
function bays(land: Land, borders: readonly number[], nearest: number): void {
  for (const border of borders) {
    const width = (land.unit * between(land, 0.3, 0.7)) / Math.sqrt(land.sides.count);
    const path = course(land, border, between(land, nearest, nearest + 0.2), 1.2);
    const head = land.pen.patch(path[0], 0.6 * width, 1.6, border + Math.PI / 2);
    land.paint(
      land.maskOf(
        head,
        land.pen.band(path, (share) => width * (0.6 + share ** 2)),
      ),
      1,
    );
  }
}

function island(land: Land, share: number): void {
  if (share * land.unit < Math.max(4, land.lane)) return;
  const ground = centrepiece(land, share);
  land.enclose(ground, land.ridge);
  keepRoomy(land, ground);
  land.sites.push(land.middle);
}

const lake: Idea = (land, borders) => {
  const radius = between(land, 0.26, 0.38);
  // Arms both ways would only draw a cross.
  const armed = land.sides.isTurned ? borders : [land.random.pick(borders)];
  const arms = armed.map((border) => {
    const width = (land.unit * between(land, 0.25, 0.4)) / Math.sqrt(land.sides.count);
    const swell = swelling(land);
    const path = course(land, border, 0.05, between(land, 0.6, 0.85));
    return [
      land.pen.band(path, (share) => width * (1.2 - 0.5 * share) * swell(share)),
      land.pen.patch(path[3], between(land, 0.6, 1.1) * width, 1.8, border + Math.PI / 2),
    ];
  });
  land.paint(centrepiece(land, radius), 1);
  land.paint(land.maskOf(...arms.flat()), 1);
  if (land.random.chance(0.6)) island(land, radius - 0.12);
};

const river: Idea = (land, borders) => {
  const width = Math.max(land.cliff + 0.5, land.unit * between(land, 0.09, 0.15));
  const mouth = between(land, 0, 2.5);
  const swell = swelling(land);
  const reaches = borders.map((border) =>
    land.pen.band(course(land, border, 0, 1.25), (share) => width * (1 + mouth * share ** 3) * swell(share)),
  );
  land.paint(land.maskOf(...reaches, land.pen.patch(land.middle, 0.7 * width)), 1);
  if (land.sides.count > 2 || land.random.chance(0.4)) island(land, between(land, 0.18, 0.3));
};

export const ring: Idea = (land, borders) => {
  const radius = between(land, 0.3, 0.42);
  const arena = centrepiece(land, radius);
  if (land.random.chance(0.4)) bays(land, borders, 0.8);
  land.enclose(arena, land.random.pick([land.cliff, land.ridge]), 1.3 * land.ridge);
  keepRoomy(land, arena);
  if (land.random.chance(0.7) && radius * land.unit > 2.5 * land.lane)
    land.paint(centrepiece(land, 0.3 * radius), 1);
  else land.sites.push(land.middle);
};

const terraces: Idea = (land, borders) => {
  const radius = between(land, 0.42, 0.52);
  const spurs = borders.map((border) => land.pen.patch(land.at(border, 0.42), 0.2 * land.unit, 2, border));
  const lower = centrepiece(land, radius);
  if (land.random.chance(0.6)) land.maskOf(...spurs).forEach((is, at) => (lower[at] |= is));
  land.enclose(lower, land.cliff);
  const upper = radius - (1.5 * land.lane + land.cliff) / land.unit;
  if (upper * land.unit > Math.max(5, land.lane)) {
    const top = centrepiece(land, 0.85 * upper);
    land.enclose(top, land.cliff, land.pen.isStraight ? land.cliff : land.ridge);
    keepRoomy(land, top);
  }
  land.sites.push(land.middle);
};

const plain: Idea = (land, borders) => {
  bays(land, borders, 0.5);
  keepRoomy(land, centrepiece(land, between(land, 0.08, 0.16)));
};

/** Long ridges lie in rings round the middle, each across the gaps of the one within it, and so part the map into lanes. */
const ridges: Idea = (land, borders) => {
  if (land.unit < RIDGES_FROM) return river(land, borders);
  const wedge = (2 * Math.PI) / land.sides.count;
  const pitch = (land.ridge + 1.15 * land.lane) / land.unit;
  const stagger = land.random.below(2);
  for (let ring = 0, reach = between(land, 0.17, 0.24); reach < 0.75; ring++, reach += pitch)
    for (const border of borders) {
      const middle = border + ((ring + stagger) % 2) * (wedge / 2);
      const sweep = wedge - (3 * land.lane) / (reach * land.unit);
      const spiral = land.sides.isTurned ? between(land, -0.4, 0.4) * pitch : 0;
      const path = [-0.5, -0.25, 0, 0.25, 0.5].map((along) =>
        pointToward(land.middle, middle + along * sweep, (reach + along * spiral) * land.unit),
      );
      const swell = swelling(land);
      if (sweep > 0.3) land.paint(land.maskOf(land.pen.band(path, (share) => land.ridge * swell(share))), 1);
    }
  land.sites.push(land.middle);
};

/** All is water, but for the bases and the middle. Infill then raises islands, where otherwise it adds obstacles. */
export const archipelago: Idea = (land) => {
  land.paint(
    land.finished.map(() => 1),
    1,
  );
  land.paint(centrepiece(land, between(land, 0.24, 0.36)), 0);
  land.sites.push(land.middle);
};

/** For a map with no room for more: rock in the middle, or on either side of it. */
export const outcrop: Idea = (land, borders) => {
  const { pen, random, unit } = land;
  const border = random.pick(borders);
  const centre = land.at(border, random.pick([0, 0, 0.45, 0.55]));
  land.paint(land.maskOf(pen.patch(centre, unit * between(land, 0.2, 0.3), between(land, 1, 3), border)), 1);
};

export const IDEAS: readonly Idea[] = [lake, river, ring, terraces, ridges, plain, archipelago];

/** Puts the whole map on an island, or in a clearing. */
export function drawShore(land: Land): void {
  const { pen, unit } = land;
  const coves = Array.from({ length: Math.ceil(14 / land.sides.count) }, () => {
    const angle = 2 * Math.PI * land.random.next();
    return pen.patch(land.at(angle, 1.06), unit * between(land, 0.1, 0.22), 2.5, angle + Math.PI / 2);
  });
  land.paint(land.maskOf(...coves), 1);
}
