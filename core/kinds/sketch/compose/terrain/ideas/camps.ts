import type { Point } from '../../../../../base/grid/grid.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../../base/grid/vectors.ts';
import { drawCoast } from '../coast.ts';
import type { Land } from '../ground/land.ts';
import type { Dab } from '../ground/pen.ts';
import { arc, route, stroke, tapered } from '../ground/strokes.ts';
import { CLIFF, within } from '../ground/style.ts';
import { drawPockets, wallIn, type Plot } from '../homes.ts';
import { addYards } from '../yards.ts';
import { bordersOf, wedgeOf, type Idea } from './idea.ts';
import { drawLandmark } from './landmark.ts';

/** A wall round a place for resources, open toward `facing`. One map builds all of its own alike, at several sizes. */
type Shelter = (place: Dab, facing: number) => void;

/** A horseshoe, a snail's shell, or two or three arcs with gaps between them. */
function inventShelter(land: Land, isHeavy: boolean): Shelter {
  const { random, style } = land;
  const { pen } = style;
  const parts = random.pick([1, 1, 2, 2, 3]);
  const curl =
    pen.isRound && parts !== 2 && !land.isOwnMirror
      ? random.pick([0, -1, 1]) * within(random, 0.25, 0.45)
      : 0;
  const lean = random.pick([0.5, 1, 1, 2]);
  const opening = within(random, 1, 1.8);
  return (place, facing) => {
    const thickest = isHeavy ? Math.max(1, Math.min(0.6 * style.ridge, 0.22 * place.radius)) : 1;
    const radius = place.radius - thickest;
    const count = radius > 1.5 * style.lane ? parts : Math.min(parts, 2);
    const gap =
      Math.min(2 / count, (opening * style.ramp + 2) / radius) /
      (curl !== 0 && radius > 2 * style.lane ? 4 : 2);
    const turn = (2 * Math.PI) / count;
    const walls = land.draw(
      (hand) =>
        Array.from({ length: count }, (_, part) => {
          const start = pen.snapped(facing) + part * turn + (style.isRuled ? 0 : within(hand, -0.25, 0.25));
          const path = arc(pen, { ...place, radius }, start + gap, start + turn - gap);
          const curled = path.map((point, at) =>
            pointBetween(point, place, (Math.abs(curl) * (curl > 0 ? at : path.length - at)) / path.length),
          );
          return stroke(
            curled,
            style.isRuled ? Math.round(thickest) : tapered(1, thickest * within(hand, 0.8, 1.3), lean),
          );
        }).flat(),
      { anchor: place, edge: style.edges[CLIFF], isForAll: true },
    );
    land.paint(walls, isHeavy ? style.mass : CLIFF);
    land.sites.push(place);
  };
}

/** Screens that stand side by side across the way between two neighbours, the middle one the heaviest. */
function drawScreens(land: Land, plots: readonly Plot[]): void {
  const { random, style, middle } = land;
  const { lane, ridge, cliff } = style;
  const pairs = land.unit < 24 ? 0 : random.pick([0, 1, 1, 2]);
  const bow = style.isRuled ? 0 : within(random, -0.15, 0.15);
  const room = land.room();
  for (const border of bordersOf(land, plots))
    for (let rank = -pairs; rank <= pairs; rank++) {
      const radius = rank === 0 ? Math.max(1, ridge * within(random, 0.4, 0.8)) : 1;
      const angle = style.pen.snapped(angleTo(middle, land.at(border, 1)));
      const aside = Math.sign(rank) * 0.6 * ridge + rank * (lane + cliff);
      const shifted = (point: Point): Point => pointToward(point, angle + Math.PI / 2, aside);
      const line = stroke(
        route(style.pen, shifted(middle), shifted(pointToward(middle, angle, 1.5 * land.unit)), bow * rank),
        radius,
      );
      const isFree = (dab: Dab): boolean =>
        room[land.tileAt(dab)] > 0.85 * lane + radius &&
        distanceBetween(dab, middle) * wedgeOf(land, plots) > 2 * (Math.abs(aside) + lane);
      const runs: Dab[][] = [[]];
      for (const dab of line)
        if (isFree(dab)) runs[runs.length - 1].push(dab);
        else if (runs[runs.length - 1].length > 0) runs.push([]);
      for (const run of runs.filter(({ length }) => length > 2 * lane && (land.isTurned || rank >= -pairs))) {
        const mask = land.draw(
          (hand) =>
            stroke(
              run.slice(Math.floor(0.15 * run.length * hand.next() * Number(!style.isRuled))),
              style.isRuled ? radius : tapered(1, radius * within(hand, 0.9, 1.5)),
            ),
          { anchor: run[run.length >> 1], edge: style.edges[CLIFF], isForAll: true },
        );
        if (rank === 0) land.fill(mask);
        land.paint(mask, rank === 0 ? style.mass : CLIFF);
      }
    }
}

/** Open country, in which one kind of enclosure shelters the outposts, and screens part the neighbours. */
export const camps: Idea = {
  weight: 1.5,
  leastUnit: 12,
  ruledShare: 0.08,
  draw(land, plots) {
    const { random, style, middle } = land;
    const isHeavy = random.chance(0.6);
    drawCoast(land, plots);
    wallIn(land, drawPockets(land, plots));
    addYards(land, plots);
    const shelter = inventShelter(land, isHeavy);
    const wedge = wedgeOf(land, plots);
    drawLandmark(land, plots);
    const spots = bordersOf(land, plots).flatMap((border) =>
      (wedge > 2 ? [0, 0.25, 0.75] : [random.pick([0, 0, 0.5])]).map((turn) =>
        [0.45, 0.55, 0.65, 0.75, 0.85].map((reach) => land.at(border + turn * wedge, reach)),
      ),
    );
    for (const options of spots) {
      const room = land.room();
      const largest = plots[0].radius * within(random, 0.6, 1.3);
      const [place] = options
        .map((point) => ({
          ...point,
          radius: Math.min(
            largest,
            room[land.tileAt(point)] - style.lane,
            (land.gapToCopies(point) - style.lane) / 2,
          ),
        }))
        .sort((a, b) => b.radius - a.radius);
      if (!(place.radius > style.ramp + 2) || random.chance(0.4)) continue;
      shelter(place, angleTo(place, middle) + random.pick([0, 0, Math.PI]));
      land.keep(land.draw(() => [{ ...place, radius: 0.8 * place.radius }], { isForAll: true }));
    }
    drawScreens(land, plots);
  },
};
