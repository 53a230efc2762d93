import { contains, indexOf, type Point, type Rect } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { forEachInRect, grown, rectBetween } from '../../../../base/grid/shapes.ts';
import { distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import type { RoomBrief, Site } from './site.ts';
import { within, type Style } from './style.ts';

/** One dab of a round brush. */
export interface Dab extends Point {
  readonly radius: number;
  readonly heading: number;
}

/** In radians: the turns that a tunnel tries in order to keep clear of others. */
const SWERVES = [0, 0.15, -0.15, 0.3, -0.3, 0.5, -0.5];
/** In tiles: from one bump of a cave's wall to the next. */
const BUMP = 2.6;

const beyond = (dab: Dab, x: number, y: number): number =>
  Math.sqrt((x - dab.x) ** 2 + (y - dab.y) ** 2) - dab.radius;

function boxRound({ x, y, radius }: Dab, more: number): Rect {
  return grown({ x: Math.round(x), y: Math.round(y), width: 1, height: 1 }, Math.ceil(radius + more));
}

/** Makes the strokes of one cave, and paints them. It knows how much rock is left round every place. */
export class CaveBrush {
  readonly dabs: Dab[] = [];
  /** In tiles. */
  dug = 0;
  /** The radii of a usual tunnel and of the narrowest. */
  readonly girth: number;
  readonly least: number;
  readonly #site: Site;
  readonly #bounds: Rect;
  readonly #grain: number;
  readonly #random: Random;
  readonly #seed: number;
  /** The rock that stays between tunnels, how sharply they wind, and how far their walls stray. */
  readonly #habits: { rock: number; winding: number; roughness: number };
  /** By tile of the bounds: how far the nearest floor is, up to a horizon. */
  readonly #clearance: Float32Array;

  constructor(site: Site, bounds: Rect, { grain, narrowest }: Style, random: Random) {
    this.#site = site;
    this.#bounds = bounds;
    this.#grain = grain;
    this.#random = random;
    this.#seed = random.below(MAX_SEED);
    this.least = 0.55 + narrowest / 2;
    this.girth = Math.max(this.least, grain * within(0.16, 0.26, random));
    this.#habits = {
      rock: Math.max(2, grain * within(0.35, 0.7, random)),
      winding: within(1.4, 3.4, random) / grain,
      roughness: Math.min(within(0.5, 1.2, random), 0.45 * this.girth),
    };
    this.#clearance = new Float32Array(bounds.width * bounds.height).fill(1.5 * grain);
  }

  /** The radius of the largest dab that leaves enough rock. */
  spaceAt(at: Point): number {
    return Math.min(this.#toRim(at), this.#toFloor(at) - this.#habits.rock);
  }

  paint(stroke: readonly Dab[], brief: RoomBrief): void {
    const bounds = this.#bounds;
    const xs = stroke.map(({ x }) => Math.round(x));
    const ys = stroke.map(({ y }) => Math.round(y));
    const spine = rectBetween(
      { x: Math.min(...xs), y: Math.min(...ys) },
      { x: Math.max(...xs), y: Math.max(...ys) },
    );
    const box = grown(spine, Math.ceil(Math.max(...stroke.map(({ radius }) => radius))) + 1);
    const isHollow = (x: number, y: number): boolean => {
      const stray = this.#habits.roughness * (0.4 + noiseAt(this.#seed, x / BUMP, y / BUMP));
      const isInside =
        brief.part === 'porch'
          ? contains(bounds, { x: x - bounds.x, y: y - bounds.y })
          : this.#toRim({ x, y }) > 0;
      return isInside && stroke.some((dab) => beyond(dab, x, y) < stray);
    };
    for (const room of this.#site.draw(box, { ...brief, isJoined: true }, isHollow))
      this.dug += room.tiles.length;
    for (const dab of stroke.filter((_, k) => brief.kind === 'cave' || k % 2 === 0)) {
      const near = boxRound({ ...dab, x: dab.x - bounds.x, y: dab.y - bounds.y }, 1.5 * this.#grain);
      forEachInRect(bounds, near, (index, x, y) => {
        this.#clearance[index] = Math.min(this.#clearance[index], beyond(dab, x + bounds.x, y + bounds.y));
      });
    }
    this.dabs.push(...stroke);
  }

  /** A few dabs that overlap, each as large as the rock round it allows. */
  chamberAt(middle: Dab, radius: number): Dab[] {
    const random = this.#random;
    const lobes = [
      { ...middle, radius: Math.max(middle.radius, Math.min(0.7 * radius, this.spaceAt(middle))) },
    ];
    for (let left = 8; left > 0; left--) {
      const from = random.pick(lobes);
      const heading = middle.heading + within(-2, 2, random);
      const at = pointToward(from, heading, from.radius * within(0.8, 1.3, random));
      const size = Math.min(radius * within(0.3, 0.65, random), this.spaceAt(at));
      if (size >= this.girth && distanceBetween(at, middle) < 1.6 * radius)
        lobes.push({ ...at, heading, radius: size });
    }
    return lobes;
  }

  /** A tunnel that winds from a dab for as long as it can keep clear of others. With `mayLoop` it runs into them. */
  tunnelFrom(root: Dab, mayLoop: boolean): { way: Dab[]; isLoop: boolean } {
    const random = this.#random;
    const grain = this.#grain;
    const { rock, winding } = this.#habits;
    const length = root.radius + grain * within(1.5, mayLoop ? 9 : 6, random);
    const seed = random.below(MAX_SEED);
    const size = this.girth * random.pick([0.7, 1, 1, 1.2]);
    const way = [{ ...root, radius: size, heading: root.heading + within(-1.6, 1.6, random) }];
    const leaving = root.radius + 1.5 * (size + rock);
    for (let step = 1; step < length; step++) {
      const last = way[step - 1];
      const radius = Math.max(this.least, size * (1 + 0.5 * noiseAt(seed, step / grain, 9)));
      const bend = winding * noiseAt(seed, step / (1.1 * grain), 0);
      const older = way.slice(0, -Math.ceil(2 * (radius + rock)));
      const isClear = (heading: number): boolean => {
        const ahead = pointToward(last, heading, 1 + 1.2 * radius);
        const isInRock =
          step < leaving
            ? this.#toFloor(ahead) > Math.min(radius, step / 2 - root.radius)
            : mayLoop || this.spaceAt(ahead) >= radius;
        return (
          isInRock &&
          this.#toRim(ahead) >= radius &&
          older.every((dab) => beyond(dab, ahead.x, ahead.y) > radius + rock)
        );
      };
      const heading = SWERVES.map((swerve) => last.heading + bend + swerve).find(isClear);
      if (heading === undefined) break;
      way.push({ ...pointToward(last, heading, 1), radius, heading });
      if (step > leaving && this.#toFloor(way[step]) < -0.3) return { way, isLoop: true };
    }
    return { way, isLoop: false };
  }

  #toFloor({ x, y }: Point): number {
    const bounds = this.#bounds;
    return (
      this.#clearance[indexOf(bounds, { x: Math.round(x - bounds.x), y: Math.round(y - bounds.y) })] ?? 0
    );
  }

  /** The rim stands back from the bounds in waves, so that no tunnel runs straight along them. */
  #toRim({ x, y }: Point): number {
    const { x: left, y: top, width, height } = this.#bounds;
    const wave = Math.max(
      0,
      0.35 + noiseAt(this.#seed + 1, x / (1.5 * this.#grain), y / (1.5 * this.#grain)),
    );
    return (
      Math.min(x - left, y - top, left + width - 1 - x, top + height - 1 - y) +
      0.5 -
      (wave * Math.min(width, height)) / 14
    );
  }
}
