import { contains, FLOOR, indexOf, pointOf, WALL, type Point, type Rect } from '../../../base/grid/grid.ts';
import { rectanglesOver } from '../../entities/new-entity.ts';
import { quoted } from '../../shared/decode.ts';
import type { WriteBack } from '../../shared/game-map.ts';
import { isStaggered } from '../file/layers.ts';
import type { WrittenProperty } from '../file/properties.ts';
import type { TiledObject } from '../file/schema.ts';
import { tidy, type NewObject } from '../patch/patch.ts';
import { collidesBy, roleOfLayer } from '../read/collision.ts';
import { layTiles } from '../read/ground.ts';
import type { GroundObject } from '../read/objects.ts';
import type { TiledGame } from './game.ts';
import type { Placement } from './placement.ts';
import type { TileEditor } from './tile-editor.ts';

type Obstacles = WriteBack['obstacles'][number][];

/** What an object is, if it is anything but an upright rectangle. */
function oddShapeOf({ polygon, polyline, ellipse, capsule, gid, rotation }: TiledObject): string | undefined {
  if (polygon || polyline) return polygon ? 'polygon' : 'line';
  if (ellipse || capsule) return ellipse ? 'ellipse' : 'capsule';
  return gid ? 'tile object' : rotation ? 'turned rectangle' : undefined;
}

function rectangleLike({ object }: GroundObject, id: number, box: Rect, isPart: boolean): NewObject {
  const properties = object.properties.flatMap(({ name, type, value }): WrittenProperty[] => {
    const isPlain = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    const isWanted = isPart || collidesBy([{ name, type, value }]) !== undefined || String(value) === 'true';
    return isPlain && isWanted && type !== 'class' ? [{ name, type: type || 'string', value }] : [];
  });
  return {
    id,
    name: object.name || undefined,
    type: object.type || undefined,
    class: object.class || undefined,
    ...box,
    properties,
  };
}

function overlapOf(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: tidy(Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x)),
    height: tidy(Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y)),
  };
}

/** Cuts erased cells out of the objects that are ground, and lays what is left of them over `result`. */
function cutObjects(
  game: TiledGame,
  { ground, origin }: TileEditor,
  placement: Placement,
  result: Uint8Array,
): Obstacles {
  const { level, reading, tiled } = game;
  const shift = placement.pixelsBetween({ x: 0, y: 0 }, placement.shift);
  const obstacles: Obstacles = [];
  for (const entry of tiled.groundObjects) {
    const code = game.codeFor(entry.symbol);
    const kept: Point[] = [];
    const erased: Point[] = [];
    for (const cell of entry.cells) {
      const { x, y } = pointOf(level.area, cell);
      const place = { x: x + origin.x, y: y + origin.y };
      const now = contains(ground, place) ? ground.cells[indexOf(ground, place)] : code;
      const stays = now === code || now === reading.ground.cells[cell] || now === WALL || code === FLOOR;
      (stays ? kept : erased).push(place);
      if (stays && contains(ground, place) && result[indexOf(ground, place)] !== WALL)
        result[indexOf(ground, place)] = code;
    }
    if (erased.length === 0) continue;
    const { object, layer } = entry;
    const odd = oddShapeOf(object) ?? (isStaggered(level.map) ? 'shape' : undefined);
    if (kept.length === 0) placement.change(entry, null);
    else if (odd) {
      const name = object.name ? ` ${quoted(object.name)}` : object.id ? ` with the id ${object.id}` : '';
      const sentence = `These tiles lie under the ${odd}${name} in the layer ${quoted(layer.path)}, which cannot be cut. Erase all of it, or reshape it in Tiled.`;
      obstacles.push({ sentence, cells: erased });
    } else {
      const whole = {
        x: object.x + shift.x,
        y: object.y + shift.y,
        width: object.width ?? 0,
        height: object.height ?? 0,
      };
      const [first, ...others] = rectanglesOver(kept.sort((a, b) => a.y - b.y || a.x - b.x)).map((box) =>
        overlapOf(placement.pixelsOf(box, layer), whole),
      );
      placement.change(entry, { values: first });
      for (const box of others) placement.add(layer, rectangleLike(entry, placement.newId(), box, true));
    }
  }
  return obstacles;
}

/** Covers with new rectangles the ground that the map makes of objects, or for which it has no tile. */
function addObjects(
  game: TiledGame,
  { ground }: TileEditor,
  placement: Placement,
  result: Uint8Array,
  isDue: (cell: number) => boolean,
): void {
  const lacking = [...result.keys()].filter(
    (cell) => result[cell] !== ground.cells[cell] && result[cell] !== WALL && isDue(cell),
  );
  for (const code of new Set(lacking.map((cell) => ground.cells[cell]))) {
    const samples = game.tiled.groundObjects.filter(({ symbol }) => game.codeFor(symbol) === code);
    const sample =
      samples.find(({ object }) => !oddShapeOf(object) && !object.name) ??
      samples.find(({ object }) => !oddShapeOf(object)) ??
      samples.at(0);
    const layer =
      sample?.layer ??
      (code === WALL
        ? game.level.chosen.find((one) => one.type === 'objectgroup' && roleOfLayer(one) === 'collision')
        : undefined);
    if (!layer || code === FLOOR) continue;
    const cells = lacking.filter((cell) => ground.cells[cell] === code);
    const places = cells.map((cell) => pointOf(ground, cell));
    const isSingle = isStaggered(game.level.map);
    for (const box of isSingle
      ? places.map((place) => ({ x: place.x + 0.45, y: place.y + 0.45, width: 0.1, height: 0.1 }))
      : rectanglesOver(places)) {
      const pixels = placement.pixelsOf(box, layer);
      const id = placement.newId();
      // A tile object is solid by its tile, which a rectangle lacks.
      const type =
        sample?.object.gid && roleOfLayer(layer) !== 'collision' && code === WALL ? { type: 'Wall' } : {};
      placement.add(
        layer,
        sample ? { ...rectangleLike(sample, id, pixels, false), ...type } : { id, ...pixels, properties: [] },
      );
    }
    for (const cell of cells) result[cell] = code;
  }
}

/** Brings the objects that are ground in step with the edit, and names the cells that would not read as they were painted. */
export function editShapes(
  game: TiledGame,
  editor: TileEditor,
  placement: Placement,
  keepsObjects: boolean,
): Obstacles {
  const { level, tiled, reading } = game;
  const { ground, tiles, sources } = editor;
  const result = new Uint8Array(ground.cells.length).fill(game.codeFor(tiled.meanings.empty));
  const planes = level.planes.map((plane) => ({ ...plane, gids: tiles.get(plane) ?? plane.gids }));
  layTiles(level, tiled.meanings, result, ({ symbol }) => game.codeFor(symbol), {
    area: placement.area,
    planes,
  });
  const obstacles = keepsObjects ? cutObjects(game, editor, placement, result) : [];
  const heldAt = (cell: number): number =>
    sources.held[editor.sourceOf(cell % ground.width, Math.floor(cell / ground.width))] ?? 0;
  addObjects(game, editor, placement, result, (cell) => heldAt(cell) === 0);

  const faults = new Map<string, Point[]>();
  for (let cell = 0; cell < result.length; cell++) {
    const code = ground.cells[cell];
    const held = keepsObjects ? heldAt(cell) : 0;
    if ((held || result[cell]) === code) continue;
    const name =
      reading.genre.tiles.find(({ symbol }) => symbol === String.fromCharCode(code))?.name ??
      (code === WALL ? 'Wall' : 'Floor');
    const sentence = held
      ? `An object's box makes these tiles ${held === WALL ? 'wall' : 'floor'}. Move it in Tiled, or leave it out with the legend.`
      : sources.spareFor(code) || (code === FLOOR && result[cell] === WALL)
        ? 'These tiles lie under a tile that is larger than one cell. Erase all of it, or none.'
        : `The file has no tile that is read as ${quoted(name)}. Place one in Tiled first.`;
    const cells = faults.get(sentence) ?? [];
    faults.set(sentence, cells);
    cells.push(pointOf(ground, cell));
  }
  return [...obstacles, ...[...faults].map(([sentence, cells]) => ({ sentence, cells }))];
}
