import { bestBy } from '../../../../base/best.ts';
import type { Point, Rect } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { grown, type Site } from './site.ts';
import { within, type Style } from './style.ts';

const PLACES_TRIED = 12;
/** Of a chamber's middle, the share that must still be free rock. */
const LEAST_FREE = 0.62;

/** Chambers of several sizes that lie along one grain of the rock, the largest first. They fit round any rooms already there. */
export function drawCaves(site: Site, bounds: Rect, style: Style, random: Random): void {
  const { grain } = style;
  const seed = random.below(MAX_SEED);
  const strike = Math.PI * random.next();
  const roughness = within(0.25, 0.5, random);
  const freeShare = ({ x, y }: Point, radius: number): number => {
    let free = 0;
    for (let dy = -2; dy <= 2; dy++)
      for (let dx = -2; dx <= 2; dx++)
        free += Number(site.isFree(Math.round(x + (dx * radius) / 2.4), Math.round(y + (dy * radius) / 2.4)));
    return free / 25;
  };
  const area = bounds.width * bounds.height;
  const middles: Point[] = [];
  let dug = 0;
  for (
    let radius = within(0.95, 1.25, random) * grain, misses = 0;
    misses < 6 && dug < (0.62 - 0.15 * style.ragged) * area;
  ) {
    const inner = grown(bounds, -Math.min(0.75 * radius, bounds.width / 2, bounds.height / 2));
    const places = Array.from({ length: PLACES_TRIED * (1 + misses) }, () => ({
      x: inner.x + random.next() * (inner.width - 1),
      y: inner.y + random.next() * (inner.height - 1),
    }));
    const nearest = (at: Point): number =>
      Math.min(4 * grain, ...middles.map((one) => distanceBetween(at, one)));
    const middle = bestBy(places, (at) => {
      const free = freeShare(at, radius);
      return free < LEAST_FREE ? -Infinity : free - (0.05 * nearest(at)) / grain;
    });
    if (middle) {
      const angle = strike + within(-0.7, 0.7, random);
      const stretch = within(1, 1.6, random);
      const reach = Math.ceil(radius * stretch * (1 + roughness));
      const box = grown({ x: Math.round(middle.x), y: Math.round(middle.y), width: 1, height: 1 }, reach);
      const isHollow = (x: number, y: number): boolean => {
        const [dx, dy] = [x - middle.x, y - middle.y];
        const along = (dx * Math.cos(angle) + dy * Math.sin(angle)) / stretch;
        const aside = (dy * Math.cos(angle) - dx * Math.sin(angle)) * stretch ** 0.6;
        const edge = Math.min(
          x - bounds.x,
          y - bounds.y,
          bounds.x + bounds.width - 1 - x,
          bounds.y + bounds.height - 1 - y,
        );
        const swell = noiseAt(seed, x / (0.55 * grain), y / (0.55 * grain));
        return (
          edge >= Math.max(0, -2 * swell - 0.3) && Math.hypot(along, aside) < radius * (1 + roughness * swell)
        );
      };
      const part = site.rooms.length === 0 ? 'heart' : undefined;
      const brief = { kind: 'cave', part, family: `${site.rooms.length}` } as const;
      for (const room of site.draw(box, brief, isHollow, Math.max(2, style.narrowest)))
        dug += room.tiles.length;
      misses += Number(middles.push(middle) > area / grain);
    } else misses++;
    radius = Math.max(1.7, within(0.42, 0.85 - 0.07 * misses, random) * grain);
  }
}
