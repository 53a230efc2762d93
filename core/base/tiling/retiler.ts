import {
  contains,
  copyGrid,
  filledGrid,
  FLOOR,
  indexOf,
  pointOf,
  type Grid,
  type Point,
  type Rect,
} from '../grid/grid.ts';
import { PLOT, type Prop } from './decorations.ts';
import { eachCell, grown, joinedRect, REACH, type RedrawnMap } from './example.ts';
import type { LearnedArt } from './learned-art.ts';
import { shapeAt } from './shapes.ts';
import type { Thing } from './things.ts';

/** As an origin, it leaves nothing of the example on the map: all of it is new, in the example's art. */
export const ELSEWHERE: Point = { x: -(2 ** 16), y: -(2 ** 16) };

const NO_THINGS: readonly Thing[] = [];

/** The smallest box round the cells in which either of two grids differs from its earlier self. */
function differenceOf([a, other]: readonly Grid[], [b, earlier]: readonly Grid[]): Rect | null {
  let left = a.width;
  let right = -1;
  let top = -1;
  let bottom = -1;
  for (let y = 0, cell = 0; y < a.height; y++)
    for (let x = 0; x < a.width; x++, cell++) {
      if (a.cells[cell] === b.cells[cell] && other.cells[cell] === earlier.cells[cell]) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = top < 0 ? y : top;
      bottom = y;
    }
  return top < 0 ? null : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/**
 * A map in an example's art. It starts as the example, and `update` redraws only round what differs. What it shows
 * depends on the last map given, and on no earlier one.
 */
export class Retiler {
  /** As the example's, in the size of the last map. */
  layers: Uint32Array[];
  readonly #art: LearnedArt;
  readonly #removed = new Set<Thing>();
  readonly #props = new Map<number, Prop>();
  #ground: Grid;
  #shown: Grid;
  #map: RedrawnMap;

  constructor(art: LearnedArt) {
    this.#art = art;
    this.#ground = this.#shown = art.example.ground;
    this.#map = { ...this.#laidOver(this.#ground, { x: 0, y: 0 }), bare: copyGrid(art.scenery.bare) };
    this.layers = art.example.layers.map((tiles) => tiles.slice());
  }

  /**
   * Gives the cells that may look different. `origin` is where the example's top left tile lies on `ground`. `shown` is
   * the map with its entities, on which no decoration is put.
   */
  update(ground: Grid, origin: Point = { x: 0, y: 0 }, shown: Grid = ground): Rect | null {
    const { width, height } = ground;
    const before = this.#map;
    const isMoved =
      width !== before.width ||
      height !== before.height ||
      origin.x !== before.origin.x ||
      origin.y !== before.origin.y;
    const edited = isMoved
      ? { x: 0, y: 0, width, height }
      : differenceOf([ground, shown], [this.#ground, this.#shown]);
    if (!edited) return null;
    this.#ground = copyGrid(ground);
    this.#shown = copyGrid(shown);
    if (isMoved) {
      this.#map = this.#laidOver(ground, origin);
      this.#props.clear();
      this.layers = this.layers.map(() => new Uint32Array(width * height));
      this.#paintBackdrop();
    }
    const touched = this.#judgeThings(edited, isMoved);
    const rect = grown(touched, Math.max(REACH, PLOT + 2), ground);
    this.#layBare(grown(touched, 1, ground));
    for (const painter of this.#art.painters) painter.paint(this.#map, rect, this.layers);
    this.#decorate(rect);
    return rect;
  }

  #laidOver({ width, height }: Grid, origin: Point): RedrawnMap {
    const example = this.#art.example.ground;
    const source = new Int32Array(width * height);
    eachCell({ x: 0, y: 0, width, height }, width, (cell, x, y) => {
      const place = { x: x - origin.x, y: y - origin.y };
      source[cell] = contains(example, place) ? indexOf(example, place) : -1;
    });
    return {
      width,
      height,
      origin,
      source,
      bare: filledGrid({ width, height }, FLOOR),
      changed: new Uint8Array(width * height),
    };
  }

  #paintBackdrop(): void {
    const map = this.#map;
    const changed = Uint8Array.from(map.source, (cell) => Number(cell < 0));
    this.#art.backdrop.paint(
      { ...map, changed },
      { x: 0, y: 0, width: map.width, height: map.height },
      this.layers,
    );
  }

  /** A thing goes when the ground under it changes, except where floor opens under a part that only hangs over it. */
  #isUprooted({ parts, box }: Thing): boolean {
    const { example, scenery, roles } = this.#art;
    const { origin } = this.#map;
    return parts.some(({ cell, layer }) => {
      const { x, y } = pointOf(example.ground, cell);
      const place = { x: x + origin.x, y: y + origin.y };
      if (!contains(this.#ground, place)) return false;
      const now = this.#ground.cells[indexOf(this.#ground, place)];
      const was = example.ground.cells[cell];
      const hangsOver =
        roles[layer] === 'decoration' && y < box.y + box.height - 1 && scenery.bare.cells[cell] === was;
      return now !== was && !(hangsOver && now === FLOOR);
    });
  }

  /** Gives `edited` with the things that have gone or come back. */
  #judgeThings(edited: Rect, isMoved: boolean): Rect {
    const { origin, source, width } = this.#map;
    const things = new Set<Thing>();
    let touched = edited;
    if (isMoved) this.#removed.clear();
    eachCell(edited, width, (cell) =>
      this.#art.thingsAt.get(source[cell])?.forEach((thing) => things.add(thing)),
    );
    for (const thing of things) {
      if (this.#isUprooted(thing) === this.#removed.has(thing)) continue;
      if (!this.#removed.delete(thing)) this.#removed.add(thing);
      touched = joinedRect(touched, { ...thing.box, x: thing.box.x + origin.x, y: thing.box.y + origin.y });
    }
    return touched;
  }

  #layBare(rect: Rect): void {
    const { example, scenery, roles, decorations, thingsAt } = this.#art;
    const { source, bare, changed, origin, width } = this.#map;
    eachCell(rect, width, (cell, x, y) => {
      const from = source[cell];
      const meaning = this.#ground.cells[cell];
      const gone =
        (this.#removed.size > 0 && thingsAt.get(from)?.filter((thing) => this.#removed.has(thing))) ||
        NO_THINGS;
      const isKept =
        from >= 0 &&
        meaning === example.ground.cells[from] &&
        (gone.length === 0 || scenery.bare.cells[from] === meaning);
      const wantsProp =
        !isKept && meaning !== FLOOR && this.#art.wantsProp(meaning, shapeAt(this.#ground, x, y));
      const prop = wantsProp ? decorations.propFor(meaning, { x: x - origin.x, y: y - origin.y }) : undefined;
      if (prop) this.#props.set(cell, prop);
      else this.#props.delete(cell);
      bare.cells[cell] = isKept ? scenery.bare.cells[from] : (prop?.under ?? meaning);
      const hasLostTile = gone.some(({ parts }) =>
        parts.some((part) => part.cell === from && roles[part.layer] === 'structure'),
      );
      changed[cell] = Number(from < 0 || bare.cells[cell] !== scenery.bare.cells[from] || hasLostTile);
    });
  }

  #decorate(rect: Rect): void {
    const { example, roles, decorations, thingsAt } = this.#art;
    const { source, changed, width } = this.#map;
    const layers = [...roles.keys()].filter((layer) => roles[layer] === 'decoration');
    if (layers.length === 0) return;
    eachCell(rect, width, (cell) => {
      const from = source[cell];
      for (const layer of layers) this.layers[layer][cell] = from < 0 ? 0 : example.layers[layer][from];
      for (const thing of (this.#removed.size > 0 && thingsAt.get(from)) || NO_THINGS)
        if (this.#removed.has(thing))
          for (const part of thing.parts)
            if (part.cell === from && roles[part.layer] === 'decoration') this.layers[part.layer][cell] = 0;
      const part = this.#props.get(cell)?.thing.parts[0];
      if (part) this.layers[part.layer][cell] = part.tile;
    });
    const isFree = (cell: number): boolean =>
      changed[cell] === 1 &&
      this.#shown.cells[cell] === this.#ground.cells[cell] &&
      !this.#props.has(cell) &&
      (thingsAt.get(source[cell]) ?? NO_THINGS).every((thing) => this.#removed.has(thing));
    decorations.strew(this.#map, rect, this.layers, isFree);
  }
}
