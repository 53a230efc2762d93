import { contains, FLOOR, indexOf, pointOf, type Point, type Rect } from '../grid/grid.ts';
import { rectContains } from '../grid/shapes.ts';
import { eachCell, entryOf, grown, noiseAt, Tally, type RedrawnMap, type TileExample } from './example.ts';
import type { LayerRole } from './layer-roles.ts';
import { shapeAt } from './shapes.ts';
import type { Scenery, Thing } from './things.ts';

/** A decoration of one tile that makes its cell what it is, such as a bush that blocks the way, or a coin. */
export interface Prop {
  readonly thing: Thing;
  /** The ground that it stands on. */
  readonly under: number;
}

/** New ground is tried for one large thing in each square of this side, so that none overlap. */
export const PLOT = 6;
const TRIES = 4;
const MOSTLY = 0.6;
const SALT = { single: 101, which: 102, plot: 103, place: 110 };

/** Strews new ground with the example's decorations, as thickly as the example has them. */
export class Decorations {
  readonly #scenery: Scenery;
  /** By ground and shape. */
  readonly #singles = new Map<number, Thing[]>();
  readonly #places = new Tally<number>();
  /** By the ground that they stand on. */
  readonly #large = new Map<number, Thing[]>();
  readonly #room = new Tally<number>();
  readonly #props = new Map<number, Prop[]>();

  constructor(
    { ground, mayRepeat = () => true }: TileExample,
    roles: readonly LayerRole[],
    scenery: Scenery,
  ) {
    const { bare, things } = (this.#scenery = scenery);
    const keyAt = (x: number, y: number): number =>
      (bare.cells[y * bare.width + x] << 9) | shapeAt(bare, x, y);
    const loose = things.filter(({ parts }) => parts.every(({ layer }) => roles[layer] === 'decoration'));
    if (loose.length > 0)
      eachCell({ x: 0, y: 0, ...bare }, bare.width, (cell, x, y) => {
        this.#places.add(keyAt(x, y));
        this.#room.add(bare.cells[cell]);
      });
    // A thing that is cut off by the map's edge or by another is not copied.
    const fullest = new Map<number, number>();
    for (const { parts } of things)
      for (const { tile } of parts) fullest.set(tile, Math.max(fullest.get(tile) ?? 0, parts.length));
    const whole = loose.filter(({ parts }) => parts.every(({ tile }) => fullest.get(tile) === parts.length));
    const isInside = ({ box }: Thing): boolean =>
      grown(box, 1, bare).width === box.width + 2 && grown(box, 1, bare).height === box.height + 2;
    const isHarmless = ({ parts }: Thing): boolean =>
      parts.every(({ cell, tile }) => bare.cells[cell] === ground.cells[cell] && mayRepeat(tile));

    for (const thing of whole.filter(({ parts }) => parts.length === 1)) {
      const [{ cell }] = thing.parts;
      if (bare.cells[cell] !== ground.cells[cell])
        entryOf(this.#props, ground.cells[cell], () => []).push({ thing, under: bare.cells[cell] });
      else if (isHarmless(thing) && isInside(thing))
        entryOf(this.#singles, keyAt(thing.box.x, thing.box.y), () => []).push(thing);
    }
    for (const thing of whole.filter(
      ({ parts, box }) => parts.length > 1 && Math.max(box.width, box.height) <= PLOT,
    )) {
      const under = new Tally<number>();
      for (const { cell } of thing.parts) under.add(bare.cells[cell]);
      const home = under.commonest() ?? FLOOR;
      // One that spans a wall and the floor belongs to that spot.
      const isAtHome = under.shareOf(home) >= (home === FLOOR ? MOSTLY : 1);
      if (isAtHome && isInside(thing) && isHarmless(thing)) entryOf(this.#large, home, () => []).push(thing);
    }
  }

  hasPropFor(meaning: number): boolean {
    return this.#props.has(meaning);
  }

  propFor(meaning: number, { x, y }: Point): Prop | undefined {
    const props = this.#props.get(meaning);
    return props?.[Math.floor(noiseAt(x, y, SALT.which) * props.length)];
  }

  /** Adds to the cells of `rect`. Only those that `isFree` gives are used. */
  strew(
    map: RedrawnMap,
    rect: Rect,
    layers: readonly Uint32Array[],
    isFree: (cell: number) => boolean,
  ): void {
    const taken = new Set<number>();
    const put = ({ parts, box }: Thing, at: Point): void => {
      for (const { layer, cell, tile } of parts) {
        const from = pointOf(this.#scenery.bare, cell);
        const to = { x: at.x + from.x - box.x, y: at.y + from.y - box.y };
        taken.add(indexOf(map, to));
        if (rectContains(rect, to)) layers[layer][indexOf(map, to)] = tile;
      }
    };
    for (let y = rect.y - (rect.y % PLOT); this.#large.size > 0 && y < rect.y + rect.height; y += PLOT)
      for (let x = rect.x - (rect.x % PLOT); x < rect.x + rect.width; x += PLOT) {
        const found = this.#largeFor(map, x, y, isFree);
        if (found) put(...found);
      }
    if (this.#singles.size === 0) return;
    eachCell(rect, map.width, (cell, x, y) => {
      if (!isFree(cell) || taken.has(cell)) return;
      const key = (map.bare.cells[cell] << 9) | shapeAt(map.bare, x, y);
      // One more place than was seen keeps a shape that occurred once from always getting its thing.
      const thing = this.#singles
        .get(key)
        ?.at(Math.floor(noiseAt(x, y, SALT.single) * ((this.#places.get(key) ?? 0) + 1)));
      if (thing) layers[thing.parts[0].layer][cell] = thing.parts[0].tile;
    });
  }

  #largeFor(
    map: RedrawnMap,
    left: number,
    top: number,
    isFree: (cell: number) => boolean,
  ): [Thing, Point] | undefined {
    const { bare } = this.#scenery;
    const home =
      map.bare.cells[
        Math.min(top + PLOT / 2, map.height - 1) * map.width + Math.min(left + PLOT / 2, map.width - 1)
      ];
    const things = this.#large.get(home) ?? [];
    if (noiseAt(left, top, SALT.plot) >= (PLOT * PLOT * things.length) / (this.#room.get(home) ?? 1))
      return undefined;
    for (let turn = 0; turn < TRIES; turn++) {
      const luck = (salt: number): number => noiseAt(left, top, SALT.place + 4 * turn + salt);
      const thing = things[Math.floor(luck(0) * things.length)];
      const { box } = thing;
      const at = {
        x: left + Math.floor(luck(1) * (PLOT - box.width + 1)),
        y: top + Math.floor(luck(2) * (PLOT - box.height + 1)),
      };
      let fits = true;
      // It needs free ground under it, and the same ground round its foot.
      eachCell(grown(box, 1, bare), bare.width, (_cell, x, y) => {
        const to = { x: at.x + x - box.x, y: at.y + y - box.y };
        const isUnder = contains(box, { x: x - box.x, y: y - box.y });
        if (!isUnder && y < box.y + box.height - 1) return;
        fits &&=
          contains(map, to) &&
          map.bare.cells[indexOf(map, to)] === home &&
          (!isUnder || isFree(indexOf(map, to)));
      });
      if (fits) return [thing, at];
    }
    return undefined;
  }
}
