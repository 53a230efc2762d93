import { bestBy } from '../../../../base/best.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { labelRegions, tilesInRect } from '../../../../base/grid/shapes.ts';
import { distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import { stepsOver } from './fairness.ts';
import { squareRound } from './ground/frame.ts';
import type { Land } from './ground/land.ts';
import type { Camp, Home } from './homes.ts';

const PROBES = 400;

/** Finds places for resources. Each is one camp for every side. */
class Prospector {
  readonly places: Camp[][];
  readonly #land: Land;
  readonly #homes: readonly Home[];
  readonly #clearances: Float32Array;
  /** By home, and then by tile: the steps from its base. */
  readonly #walks: Int32Array[];
  /** By tile: the piece of ground between ramps that it lies in. */
  readonly #enclosures: Int32Array;

  constructor(land: Land, homes: readonly Home[]) {
    const { count } = land.sides;
    this.#land = land;
    this.#homes = homes;
    this.#clearances = land.clearances();
    this.#walks = homes.map(({ base }) => stepsOver(land, land.tileAt(base)));
    this.#enclosures = labelRegions(
      land,
      (at) => land.rock[at] + land.ways[at] + land.pockets[at] === 0,
    ).labels;
    this.places = Array.from({ length: homes.length / count }, (_, plot) =>
      homes.slice(plot * count, (plot + 1) * count).map(({ base }) => base),
    );
  }

  /** A roomy place a short walk outside the gate of a home. */
  addExpansion(home: number): void {
    const { lane } = this.#land.style;
    const gate = this.#homes[home].gate.to;
    const walk = this.#walks[home];
    const wanted = walk[this.#land.tileAt(gate)] + 2 * lane;
    this.#addBest(home, this.#tilesRound(gate, 3.5 * lane), (tile) => {
      const room = this.#roomAt(tile);
      const exposure = this.#clearances[tile] - room;
      return 5 * room + Math.min(this.#apartAt(tile), 5 * lane) - Math.abs(walk[tile] - wanted) - exposure;
    });
  }

  /** A ring in the very middle for all to fight over, if there is room for one. */
  addPrize(): void {
    const land = this.#land;
    const tile = land.tileAt(land.middle);
    const radius = this.#roomAt(tile);
    if (radius < Math.max(4, 0.8 * land.style.lane)) return;
    this.places.push(this.places[0].map((base) => ({ ...land.middle, radius: 2 * radius, front: base })));
  }

  /** A roomy place far from the others. Ground that has no other use comes first: empty enclosures, and dead ends. */
  addOutpost(home: number): void {
    const land = this.#land;
    const held = new Set(this.places.flat().map((camp) => this.#enclosures[land.tileAt(camp)]));
    const probes = Array.from({ length: PROBES }, () => land.random.below(land.rock.length));
    const [own, ...rivals] = this.#walks;
    const bases = this.#homes.slice(1).map(({ base }) => land.tileAt(base));
    this.#addBest(home, probes, (tile) => {
      const detour = Math.min(
        land.unit,
        ...rivals.map((walk, at) => own[tile] + walk[tile] - own[bases[at]]),
      );
      const need = (held.has(this.#enclosures[tile]) ? 1 : 2.5) * (1 + detour / land.unit);
      const shelter = 1 / (2 + this.#clearances[tile] / land.style.lane);
      return need * shelter * this.#apartAt(tile) * this.#roomAt(tile) ** 2;
    });
  }

  /** Where the sides differ, each of the others gets a place near its twin that is as safe and as long a walk away. */
  #addBest(home: number, tiles: readonly number[], worthOf: (tile: number) => number): void {
    const land = this.#land;
    const { lane } = land.style;
    land.checkpoint();
    const isFree = (tile: number): boolean => this.#enclosures[tile] >= 0;
    const first = bestBy(tiles.filter(isFree), worthOf) ?? land.tileAt(this.#homes[home].gate.to);
    const camp = this.#campAt(first);
    const twins = Array.from({ length: land.sides.count }, (_, side): Camp => {
      const image = land.imageOf(camp, side);
      if (side === 0 || land.isCopied) return { ...camp, ...image, front: land.imageOf(camp.front, side) };
      const likenessOf = (tile: number): number =>
        4 * Math.min(camp.radius, this.#roomAt(tile)) -
        0.5 * Math.abs(this.#walks[home + side][tile] - this.#walks[home][first]) -
        land.unit * Math.abs(this.#safetyAt(tile, home + side) - this.#safetyAt(first, home)) -
        distanceBetween(land.pointAt(tile), image);
      return this.#campAt(bestBy(this.#tilesRound(image, 3 * lane).filter(isFree), likenessOf) ?? first);
    });
    this.places.push(twins);
  }

  #tilesRound(point: Point, reach: number): number[] {
    const tiles = tilesInRect(this.#land, squareRound(point, Math.round(reach)));
    const stride = Math.ceil(tiles.length / (3 * PROBES));
    return tiles.filter((_, at) => at % stride === 0);
  }

  #roomAt(tile: number): number {
    const land = this.#land;
    return Math.min(this.#clearances[tile], land.insetOf(land.pointAt(tile)), 1.2 * land.style.lane);
  }

  /** How far a tile is from the nearest camp, or from a twin of its own. */
  #apartAt(tile: number): number {
    const point = this.#land.pointAt(tile);
    const others = [...this.places.flat(), ...this.#land.imagesOf(point).slice(1, this.#land.sides.count)];
    return Math.min(...others.map((other) => distanceBetween(other, point)));
  }

  #safetyAt(tile: number, home: number): number {
    const own = this.#walks[home][tile];
    const rival = Math.min(...this.#walks.map((walk, at) => (at === home ? Infinity : walk[tile])));
    return (rival - own) / (rival + own);
  }

  /** Its back is to the nearest wall. */
  #campAt(tile: number): Camp {
    const centre = this.#land.pointAt(tile);
    const front = pointToward(centre, this.#land.slopeAt(this.#clearances, tile, 2), 1);
    return { ...centre, radius: this.#roomAt(tile), front };
  }
}

/** So many places for resources: the bases, their expansions, outposts, and last a prize in the middle. */
export function campsOf(land: Land, homes: readonly Home[], count: number): Camp[][] {
  const prospector = new Prospector(land, homes);
  const { places } = prospector;
  const plots = places.length;
  while (places.length < count) {
    if (places.length === count - 1 && count > 2 * plots + 1) prospector.addPrize();
    const home = (places.length % plots) * land.sides.count;
    if (places.length < 2 * plots) prospector.addExpansion(home);
    else if (places.length < count) prospector.addOutpost(home);
  }
  return places.slice(0, count);
}
