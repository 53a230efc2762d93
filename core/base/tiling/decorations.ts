import { contains, indexOf, pointOf, type Point, type Rect } from '../grid/grid.ts';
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
const SALT = { single: 101, which: 102, plot: 103, place: 110 };

/** Strews new ground with the example's decorations, as thickly as the example has them. */
export class Decorations {
  readonly #scenery: Scenery;
  /** By ground and shape. */
  readonly #singles = new Map<number, Thing[]>();
  readonly #places = new Tally<number>();
  readonly #large: Thing[];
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
    this.#large = whole.filter(
      (thing) =>
        thing.parts.length > 1 &&
        Math.max(thing.box.width, thing.box.height) <= PLOT &&
        isInside(thing) &&
        isHarmless(thing),
    );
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
    const window = grown(rect, 0, map);
    const put = ({ parts, box }: Thing, at: Point): void => {
      for (const { layer, cell, tile } of parts) {
        const from = pointOf(this.#scenery.bare, cell);
        const to = { x: at.x + from.x - box.x, y: at.y + from.y - box.y };
        taken.add(indexOf(map, to));
        if (contains(window, { x: to.x - window.x, y: to.y - window.y }))
          layers[layer][indexOf(map, to)] = tile;
      }
    };
    for (let y = rect.y - (rect.y % PLOT); this.#large.length > 0 && y < rect.y + rect.height; y += PLOT)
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
    for (let turn = 0; turn < TRIES; turn++) {
      const luck = (salt: number): number => noiseAt(left, top, SALT.place + 4 * turn + salt);
      const thing = this.#large[Math.floor(luck(0) * this.#large.length)];
      const { box, parts } = thing;
      const room = this.#room.get(bare.cells[parts[parts.length - 1].cell]) ?? 1;
      if (noiseAt(left, top, SALT.plot) > (PLOT * PLOT * this.#large.length) / room) return undefined;
      const at = {
        x: left + Math.floor(luck(1) * (PLOT - box.width + 1)),
        y: top + Math.floor(luck(2) * (PLOT - box.height + 1)),
      };
      let fits = true;
      // It must have the same ground under it as in the example, and round its foot too.
      eachCell(grown(box, 1, bare), bare.width, (cell, x, y) => {
        const to = { x: at.x + x - box.x, y: at.y + y - box.y };
        const isUnder = contains(box, { x: x - box.x, y: y - box.y });
        if (!isUnder && y < box.y + box.height - 1) return;
        fits &&=
          contains(map, to) &&
          map.bare.cells[indexOf(map, to)] === bare.cells[cell] &&
          (!isUnder || isFree(indexOf(map, to)));
      });
      if (fits) return [thing, at];
    }
    return undefined;
  }
}
