import type { Point, Rect } from '../../../base/grid/grid.ts';
import { isStaggered, type Layer } from '../file/layers.ts';
import type { TiledObject } from '../file/schema.ts';
import { MapPatch, tidy, type NewObject, type ObjectChange } from '../patch/patch.ts';
import { middleOf, offsetOf, unitOf } from '../read/geometry.ts';
import type { LevelObject, TiledLevel } from '../read/level.ts';

/** An object as the file has it, without what it takes from its template. */
export const ownOf = ({ layer, position }: LevelObject): TiledObject => layer.objects[position];

/** Where an edited map lies in its file, and the changes to that file so far. */
export class Placement {
  readonly patch = new MapPatch();
  /** In the tiles of the new file. */
  readonly area: Rect;
  /** By how many tiles all that the file holds moves. An infinite map grows in place. */
  readonly shift: Point;
  readonly #level: TiledLevel;
  #nextId: number;

  /** With no `origin`, nothing of the file's map is kept. */
  constructor(level: TiledLevel, { width, height }: { width: number; height: number }, origin?: Point) {
    const { map, area, layers } = (this.#level = level);
    const isInPlace = map.infinite && origin;
    this.area = { x: isInPlace ? area.x - origin.x : 0, y: isInPlace ? area.y - origin.y : 0, width, height };
    this.shift = origin && !map.infinite ? origin : { x: 0, y: 0 };
    this.#nextId = origin
      ? layers
          .flatMap(({ objects }) => objects)
          .reduce((next, { id }) => Math.max(next, id + 1), map.nextobjectid || 1)
      : 1;
    if (!origin) this.patch.nextObjectId = 1;
    if (!origin || (!map.infinite && (width !== map.width || height !== map.height)))
      this.patch.size = { width, height };
  }

  newId(): number {
    this.patch.nextObjectId = this.#nextId + 1;
    return this.#nextId++;
  }

  /** The pixels between two tiles of the file. */
  pixelsBetween(from: Point, to: Point): Point {
    const [a, b] = [from, to].map((tile) => middleOf(this.#level.map, tile));
    return { x: b.x - a.x, y: b.y - a.y };
  }

  /** A box of the edited map, in the pixels of a layer's objects. */
  pixelsOf(box: Rect, layer?: Layer): Rect {
    const { map } = this.#level;
    const unit = unitOf(map);
    const offset = layer ? offsetOf(map, layer) : { x: 0, y: 0 };
    const width = box.width * unit.width;
    const height = box.height * unit.height;
    const centre = { x: this.area.x + box.x + box.width / 2, y: this.area.y + box.y + box.height / 2 };
    const middle = isStaggered(map)
      ? middleOf(map, { x: Math.floor(centre.x), y: Math.floor(centre.y) })
      : { x: centre.x * unit.width, y: centre.y * unit.height };
    return {
      x: tidy(middle.x - width / 2 - offset.x),
      y: tidy(middle.y - height / 2 - offset.y),
      width: tidy(width),
      height: tidy(height),
    };
  }

  /** Adds to what is already to change in an object. Null takes it out. */
  change({ layer, position }: Pick<LevelObject, 'layer' | 'position'>, change: ObjectChange | null): void {
    const { objects } = this.patch.of(layer);
    const earlier = objects.get(position);
    objects.set(
      position,
      change && earlier !== null
        ? { ...earlier, ...change, values: { ...earlier?.values, ...change.values } }
        : null,
    );
  }

  add(layer: Layer | undefined, object: NewObject): void {
    (layer ? this.patch.of(layer).added : this.patch.unplaced).push(object);
  }

  /** Moves every object and image along with the tiles. */
  shiftAll(): void {
    const by = this.pixelsBetween({ x: 0, y: 0 }, this.shift);
    if (by.x === 0 && by.y === 0) return;
    for (const layer of this.#level.layers) {
      if (layer.type === 'imagelayer')
        this.patch.of(layer).offset = {
          x: tidy(layer.own.offsetx + by.x),
          y: tidy(layer.own.offsety + by.y),
        };
      for (const [position, { x, y }] of layer.objects.entries())
        this.change(
          { layer, position },
          { values: { ...(by.x !== 0 && { x: tidy(x + by.x) }), ...(by.y !== 0 && { y: tidy(y + by.y) }) } },
        );
    }
  }
}
