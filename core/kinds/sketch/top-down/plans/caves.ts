import { bestBy } from '../../../../base/best.ts';
import type { Point, Rect } from '../../../../base/grid/grid.ts';
import { grown } from '../../../../base/grid/shapes.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { CaveBrush, type Dab } from './cave-brush.ts';
import type { Site } from './site.ts';
import { within, type Style } from './style.ts';

const TUNNELS_TRIED = 14;
const MOST_MISSES = 5;

/** Paints a tunnel in pieces, with its chambers. It may narrow where pieces meet, which is where a door can stand. */
function paintTunnel(
  brush: CaveBrush,
  way: readonly Dab[],
  isLoop: boolean,
  grain: number,
  random: Random,
): void {
  const count = Math.ceil(way.length / (2.2 * grain));
  const starts = Array.from({ length: count }, (_, k) => Math.floor((k * way.length) / count));
  const waists = starts.slice(1).filter(() => random.chance(0.6));
  const narrowed = way.map((dab, at) => ({
    ...dab,
    radius: Math.min(dab.radius, ...waists.map((waist) => brush.least + 0.2 * Math.abs(at + 0.5 - waist))),
  }));
  const halts = starts.slice(1).filter((start) => !waists.includes(start));
  const chambers = [...(isLoop ? [] : [way.length - 1]), ...halts].map((at) =>
    brush.chamberAt(way[at], grain * random.pick([0.3, 0.45, 0.6, 0.85])),
  );
  for (const chamber of chambers) brush.paint(chamber, { kind: 'cave' });
  starts.forEach((start, k) => brush.paint(narrowed.slice(start, starts[k + 1]), { kind: 'passage' }));
}

/** The way in from the front of the site, if the rock there is clear. */
function paintMouth(brush: CaveBrush, bounds: Rect, grain: number, random: Random): void {
  const front = bounds.y + bounds.height - 1;
  const root = bestBy(brush.dabs, ({ y }) => -Math.abs(front - y - 2 * grain));
  if (!root) return;
  const way = [{ ...root, radius: Math.max(brush.least, 0.85 * brush.girth) }];
  const lean = within(-0.7, 0.7, random);
  for (let last = way[0]; last.y < front; last = way[way.length - 1]) {
    const heading = Math.PI / 2 + lean * Math.min(1, (front - last.y) / (2 * grain));
    way.push({ ...last, ...pointToward(last, heading, 1) });
  }
  const isClear = way
    .slice(Math.ceil(root.radius + grain), -Math.ceil(0.7 * grain))
    .every((dab) => brush.spaceAt(dab) > 0);
  if (isClear && way.length > root.radius + grain) brush.paint(way, { kind: 'cave', part: 'porch' });
}

/** Tunnels drawn as with a brush. Each leaves an earlier one, winds through the rock that is left, and ends in a chamber or a loop. */
export function drawCaves(site: Site, bounds: Rect, style: Style, random: Random): void {
  const { grain } = style;
  const brush = new CaveBrush(site, bounds, style, random);
  const radius = Math.min(grain * within(0.85, 1.25, random), 0.24 * Math.min(bounds.width, bounds.height));
  const inner = grown(bounds, -radius);
  const anywhere = (): Point => ({
    x: inner.x + random.next() * (inner.width - 1),
    y: inner.y + random.next() * (inner.height - 1),
  });
  const nearestTo = (at: Point): Dab =>
    bestBy(brush.dabs, (dab) => -distanceBetween(dab, at)) ?? brush.dabs[0];
  const heart = { ...anywhere(), radius: brush.girth, heading: 2 * Math.PI * random.next() };
  brush.paint(brush.chamberAt(heart, radius), { kind: 'cave', part: 'heart' });

  const area = bounds.width * bounds.height;
  const wanted = (0.26 + 5 / Math.sqrt(area) - 0.06 * style.ragged) * area;
  let hasMouth = !random.chance(0.75);
  for (let misses = 0; misses < MOST_MISSES && brush.dug < wanted;) {
    const mayLoop = brush.dabs.length > 5 * grain && random.chance(2.5 * style.loops);
    // Half of the tunnels start towards the largest piece of untouched rock.
    const aim =
      bestBy(Array.from({ length: TUNNELS_TRIED }, anywhere), (at) => distanceBetween(at, nearestTo(at))) ??
      heart;
    const root = nearestTo(aim);
    const tunnels = Array.from({ length: TUNNELS_TRIED }, (_, k) =>
      brush.tunnelFrom(
        k % 2 || mayLoop ? random.pick(brush.dabs) : { ...root, heading: angleTo(root, aim) },
        mayLoop,
      ),
    );
    const best = bestBy(tunnels, ({ way, isLoop }) => {
      const fresh = way.filter((dab) => brush.spaceAt(dab) >= 0.6 * dab.radius).length;
      const end = way[way.length - 1];
      if (fresh < 0.6 * grain || (mayLoop && (!isLoop || fresh < 0.5 * way.length))) return -Infinity;
      return mayLoop
        ? fresh
        : fresh - 0.5 * distanceBetween(end, aim) + 3 * Math.min(brush.spaceAt(end), 0.7 * grain);
    });
    if (best) paintTunnel(brush, best.way, best.isLoop, grain, random);
    else misses += mayLoop ? 0.3 : 1;
    if (hasMouth || brush.dug < 0.6 * wanted) continue;
    paintMouth(brush, bounds, grain, random);
    hasMouth = true;
  }
}
