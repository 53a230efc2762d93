import { bestBy } from '../../../../base/best.ts';
import type { Point, Rect } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { grown, type RoomBrief, type Site } from './site.ts';
import { within, type Style } from './style.ts';

/** One dab of a round brush. */
interface Dab extends Point {
  readonly radius: number;
  readonly heading: number;
}

/** In radians: the turns that a tunnel tries in order to keep clear of others. */
const SWERVES = [0, 0.15, -0.15, 0.3, -0.3, 0.5, -0.5];
const STROKES_TRIED = 14;
const MOST_MISSES = 5;

/** Tunnels drawn as with a brush. Each leaves an earlier one, winds through the rock that is left, and ends in a chamber or a loop. */
export function drawCaves(site: Site, bounds: Rect, style: Style, random: Random): void {
  const { grain } = style;
  const seed = random.below(MAX_SEED);
  const girth = Math.max(0.55 + style.narrowest / 2, grain * within(0.15, 0.25, random));
  const rock = Math.max(2, grain * within(0.35, 0.7, random));
  const winding = within(0.7, 1.7, random) / grain;
  const roughness = Math.min(within(0.4, 1.1, random), 0.45 * girth);
  /** How far the rim of the cave may stand back from the bounds, so that no tunnel runs straight along them. */
  const shore = Math.min(bounds.width, bounds.height) / 14;
  const horizon = Math.ceil(1.5 * grain);
  /** By tile of the bounds: how far the nearest floor is. */
  const clearance = new Float32Array(bounds.width * bounds.height).fill(horizon);
  const toFloor = ({ x, y }: Point): number =>
    clearance[Math.round(y - bounds.y) * bounds.width + Math.round(x - bounds.x)] ?? 0;
  const toEdge = ({ x, y }: Point): number =>
    Math.min(x - bounds.x, y - bounds.y, bounds.x + bounds.width - 1 - x, bounds.y + bounds.height - 1 - y) +
    0.5 -
    shore * Math.max(0, 0.35 + noiseAt(seed + 1, x / (1.5 * grain), y / (1.5 * grain)));
  const roomAt = (at: Point): number => Math.min(toEdge(at), toFloor(at) - rock);
  const dabs: Dab[] = [];
  let dug = 0;

  const paint = (stroke: readonly Dab[], brief: RoomBrief): void => {
    const reach = (dab: Dab, more: number): Rect =>
      grown(
        { x: Math.round(dab.x), y: Math.round(dab.y), width: 1, height: 1 },
        Math.ceil(dab.radius + more),
      );
    const boxes = stroke.map((dab) => reach(dab, 1));
    const x = Math.min(...boxes.map((box) => box.x));
    const y = Math.min(...boxes.map((box) => box.y));
    const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
    const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
    const beyondShore = (at: Point): number =>
      stroke.reduce(
        (least, dab) => Math.min(least, Math.sqrt((at.x - dab.x) ** 2 + (at.y - dab.y) ** 2) - dab.radius),
        Infinity,
      );
    const isHollow = (atX: number, atY: number): boolean =>
      toEdge({ x: atX, y: atY }) > 0 &&
      beyondShore({ x: atX, y: atY }) < roughness * (0.4 + noiseAt(seed, atX / 2.6, atY / 2.6));
    for (const room of site.draw({ x, y, width, height }, { ...brief, isJoined: true }, isHollow))
      dug += room.tiles.length;
    for (const dab of stroke.filter((_, k) => brief.kind === 'cave' || k % 2 === 0)) {
      const box = reach(dab, horizon);
      for (
        let row = Math.max(box.y, bounds.y);
        row < Math.min(box.y + box.height, bounds.y + bounds.height);
        row++
      )
        for (
          let column = Math.max(box.x, bounds.x);
          column < Math.min(box.x + box.width, bounds.x + bounds.width);
          column++
        ) {
          const index = (row - bounds.y) * bounds.width + column - bounds.x;
          clearance[index] = Math.min(
            clearance[index],
            Math.sqrt((column - dab.x) ** 2 + (row - dab.y) ** 2) - dab.radius,
          );
        }
    }
    dabs.push(...stroke);
  };

  /** A few dabs that overlap, each as large as the rock round it allows. */
  const chamberAt = (middle: Dab, radius: number): Dab[] => {
    const lobes = [{ ...middle, radius: Math.max(middle.radius, Math.min(0.8 * radius, roomAt(middle))) }];
    for (let left = 5; left > 0; left--) {
      const from = random.pick(lobes);
      const heading = middle.heading + within(-1.7, 1.7, random);
      const at = pointToward(from, heading, from.radius * within(0.6, 1.1, random));
      const size = Math.min(radius * within(0.4, 0.75, random), roomAt(at));
      if (size >= girth && distanceBetween(at, middle) < 1.4 * radius)
        lobes.push({ ...at, heading, radius: size });
    }
    return lobes;
  };

  const strokeFrom = (root: Dab, mayLoop: boolean): { way: Dab[]; isLoop: boolean } => {
    const length = grain * within(1.5, 6, random);
    const own = random.below(MAX_SEED);
    const size = girth * random.pick([0.75, 1, 1, 1.15]);
    const way = [
      { ...root, radius: size, heading: root.heading + random.pick([-1, 1]) * within(0, 1.6, random) },
    ];
    const leaving = root.radius + 1.5 * (size + rock);
    for (let step = 1; step < length + root.radius; step++) {
      const last = way[way.length - 1];
      const radius = Math.max(0.55 + style.narrowest / 2, size * (1 + 0.35 * noiseAt(own, step / grain, 9)));
      const bend = 2 * winding * noiseAt(own, step / (1.2 * grain), 0);
      const isClear = (heading: number): boolean => {
        const ahead = pointToward(last, heading, 1 + 1.2 * radius);
        const isApart = way
          .slice(0, -Math.ceil(2 * (radius + rock)))
          .every((dab) => distanceBetween(dab, ahead) > 2 * radius + rock);
        const isInRock =
          step < leaving
            ? toFloor(ahead) > Math.min(radius, step / 2 - root.radius)
            : mayLoop || roomAt(ahead) >= radius;
        return toEdge(ahead) >= radius && isApart && isInRock;
      };
      const heading = SWERVES.map((swerve) => last.heading + bend + swerve).find(isClear);
      if (heading === undefined) break;
      way.push({ ...pointToward(last, heading, 1), radius, heading });
      if (step > leaving && toFloor(way[step]) < -0.3) return { way, isLoop: true };
    }
    return { way, isLoop: false };
  };

  const radius = Math.min(grain * within(0.7, 1.05, random), 0.24 * Math.min(bounds.width, bounds.height));
  const inner = grown(bounds, -radius);
  const middle = {
    x: inner.x + random.next() * (inner.width - 1),
    y: inner.y + random.next() * (inner.height - 1),
  };
  paint(chamberAt({ ...middle, radius: girth, heading: 7 * random.next() }, radius), {
    kind: 'cave',
    part: 'heart',
  });
  const wanted = (0.29 + 5 / Math.sqrt(clearance.length) - 0.06 * style.ragged) * clearance.length;
  for (let misses = 0; misses < MOST_MISSES && dug < wanted;) {
    const mayLoop = dabs.length > 6 * grain && random.chance(1.6 * style.loops);
    // Half of the strokes start towards the largest piece of untouched rock.
    const spots = Array.from({ length: STROKES_TRIED }, () => ({
      x: inner.x + random.next() * (inner.width - 1),
      y: inner.y + random.next() * (inner.height - 1),
    }));
    const nearestTo = (at: Point): Dab => bestBy(dabs, (dab) => -distanceBetween(dab, at)) ?? dabs[0];
    const aim = bestBy(spots, (at) => distanceBetween(at, nearestTo(at))) ?? middle;
    const root = nearestTo(aim);
    const strokes = spots.map((_, k) =>
      strokeFrom(k % 2 || mayLoop ? random.pick(dabs) : { ...root, heading: angleTo(root, aim) }, mayLoop),
    );
    const best = bestBy(strokes, ({ way, isLoop }) => {
      const fresh = way.filter((dab) => roomAt(dab) >= 0.6 * dab.radius).length;
      const isSound = fresh >= 0.6 * grain && (mayLoop ? isLoop && fresh > 0.4 * way.length : true);
      return isSound
        ? fresh -
            0.5 * distanceBetween(way[way.length - 1], aim) * Number(!mayLoop) +
            3 * Math.min(roomAt(way[way.length - 1]), 0.7 * grain) * Number(!isLoop)
        : -Infinity;
    });
    if (!best) {
      misses += mayLoop ? 0.3 : 1;
      continue;
    }
    const { way, isLoop } = best;
    const end = chamberAt(way[way.length - 1], grain * within(0.35, 0.8, random));
    const pieces = Math.ceil(way.length / (2.2 * grain));
    // A tunnel narrows where its pieces meet, which is where a door can stand.
    for (let k = 1; k < pieces; k++) {
      const waist = Math.floor((k * way.length) / pieces) - 0.5;
      for (const [at, dab] of random.chance(0.6) ? way.entries() : [])
        way[at] = {
          ...dab,
          radius: Math.min(dab.radius, 0.5 + style.narrowest / 2 + 0.2 * Math.abs(at - waist)),
        };
    }
    const piece = (k: number): Dab[] =>
      way.slice(Math.floor((k * way.length) / pieces), Math.floor(((k + 1) * way.length) / pieces));
    const halt =
      pieces > 1 && random.chance(0.5) ? chamberAt(piece(1)[0], grain * within(0.35, 0.65, random)) : null;
    for (const chamber of [isLoop ? null : end, halt]) if (chamber) paint(chamber, { kind: 'cave' });
    for (let k = 0; k < pieces; k++) paint(piece(k), { kind: 'passage' });
  }
}
