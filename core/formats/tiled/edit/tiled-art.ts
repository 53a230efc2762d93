import { fromRows, type Grid, type Point, type Rect, type Size } from '../../../base/grid/grid.ts';
import { clipRect } from '../../../base/grid/shapes.ts';
import { eachCell, entryOf, grown, joinedRect } from '../../../base/tiling/example.ts';
import { shapeAt, ShapeFinder } from '../../../base/tiling/shapes.ts';
import type { ArtLayer, ArtTile, MapArt } from '../../../model/map-art.ts';
import { diffEntities } from '../../entities/diff.ts';
import type { EditedMap } from '../../shared/game-map.ts';
import { isOrthogonal, shiftOf, type Layer } from '../file/layers.ts';
import type { Plane } from '../file/planes.ts';
import { drawnBoxOf } from '../read/geometry.ts';
import { EntityEditor } from './entity-edits.ts';
import type { TiledGame } from './game.ts';
import { Placement } from './placement.ts';
import { pictureOf, reachOfSprite, spritesOf } from './sprites.ts';
import { TileEditor } from './tile-editor.ts';

const overlaps = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** An edited map as Tiled would draw it once it is written back. */
export class TiledArt implements MapArt {
  readonly tileSize: Size;
  readonly background?: string;
  readonly layers: readonly ArtLayer[];
  readonly #game: TiledGame;
  readonly #editor: TileEditor;
  readonly #sprites = new Map<Layer, ArtTile[]>();
  /** In cells: how far the largest tile reaches beyond its own. */
  readonly #overhang: number;
  #grid: Grid;
  #entities: EditedMap['entities'];

  constructor(game: TiledGame) {
    this.#game = game;
    this.#editor = new TileEditor(game);
    this.#grid = game.painted;
    this.#entities = game.reading.sketch.entities;
    const { map, layers, companions } = game.level;
    this.tileSize = { width: map.tilewidth, height: map.tileheight };
    if (/^#([\da-f]{2})?[\da-f]{6}$/i.test(map.backgroundcolor))
      this.background = `#${map.backgroundcolor.slice(-6)}`;
    this.#overhang = game.planes
      .flatMap(({ tally, layer }) =>
        [...tally.keys()].map((gid) => ({ layer, ...drawnBoxOf(map, companions.tile(gid), gid) })),
      )
      .reduce((most, { layer, x, y, width, height }) => {
        const pixels = Math.max(
          Math.abs(x) + width - map.tilewidth,
          Math.abs(y + height - map.tileheight) + height - map.tileheight,
        );
        const isOff = layer.offsetx % map.tilewidth !== 0 || layer.offsety % map.tileheight !== 0;
        return Math.max(most, Math.ceil(pixels / Math.min(map.tilewidth, map.tileheight)) + Number(isOff));
      }, 0);
    // The canvas has square cells, on which the art of any other grid would not join.
    this.layers = layers
      .filter(({ visible }) => visible && isOrthogonal(map))
      .map((layer) => {
        const plane = game.planes.find((one) => one.layer === layer);
        if (!plane) this.#sprites.set(layer, []);
        return {
          name: layer.path,
          tilesIn: plane ? this.#tileDrawer(plane) : (cells: Rect) => this.#spritesIn(layer, cells),
        };
      });
    this.#placeSprites(game.reading.sketch, { x: 0, y: 0 });
  }

  update(map: EditedMap): Rect | null {
    const { origin = { x: 0, y: 0 } } = map;
    const grid = fromRows(map.rows);
    const before = this.#grid;
    const isMoved =
      grid.width !== before.width ||
      grid.height !== before.height ||
      origin.x !== this.#editor.origin.x ||
      origin.y !== this.#editor.origin.y;
    const isEntity = (code: number): boolean => this.#game.symbols.isEntity(String.fromCharCode(code));
    let hasOtherEntities = isMoved || map.entities !== this.#entities;
    for (let cell = 0; cell < grid.cells.length && !hasOtherEntities; cell++)
      hasOtherEntities =
        grid.cells[cell] !== before.cells[cell] &&
        (isEntity(grid.cells[cell]) || isEntity(before.cells[cell]));
    this.#grid = grid;
    this.#entities = map.entities;
    const redrawn = this.#editor.update(grid, origin);
    const rects = [
      ...(redrawn ? [grown(redrawn, this.#overhang, grid)] : []),
      ...(hasOtherEntities ? this.#placeSprites(map, origin) : []),
    ];
    return rects.length > 0 ? clipRect(rects.reduce<Rect>(joinedRect, rects[0]), grid) : null;
  }

  /** What the file already had is not counted. */
  undrawable(): Point[] {
    const { ground } = this.#editor;
    const { reading, level } = this.#game;
    const found: Point[] = [];
    let finder: ShapeFinder | undefined;
    eachCell({ x: 0, y: 0, ...ground }, ground.width, (_cell, x, y) => {
      const from = this.#editor.sourceOf(x, y);
      const isOld =
        from >= 0 &&
        shapeAt(ground, x, y) ===
          shapeAt(reading.ground, from % level.area.width, Math.floor(from / level.area.width));
      if (!isOld && (finder ??= new ShapeFinder(this.#game.undrawableShapes)).has(ground, x, y))
        found.push({ x, y });
    });
    return found;
  }

  /** Gives the cells under the sprites that have come, gone or moved. */
  #placeSprites(map: EditedMap, origin: Point): Rect[] {
    const { level, reading, symbols } = this.#game;
    if (this.#sprites.size === 0) return [];
    const placement = new Placement(level, this.#grid, origin);
    placement.shiftAll();
    if (map !== reading.sketch)
      new EntityEditor(this.#game, placement).apply(diffEntities(reading, symbols, map));
    const { width, height } = this.tileSize;
    return [...this.#sprites].flatMap(([layer, old]) => {
      const now = spritesOf(level, placement, layer);
      this.#sprites.set(layer, now);
      const [oldKeys, newKeys] = [old, now].map(
        (sprites) => new Map(sprites.map((sprite) => [JSON.stringify(sprite), sprite])),
      );
      return [...oldKeys, ...newKeys]
        .filter(([key]) => !oldKeys.has(key) || !newKeys.has(key))
        .map(([, sprite]) => reachOfSprite(sprite))
        .map((box) => ({
          x: Math.floor(box.x / width),
          y: Math.floor(box.y / height),
          width: Math.ceil(box.width / width) + 1,
          height: Math.ceil(box.height / height) + 1,
        }));
    });
  }

  #spritesIn(layer: Layer, cells: Rect): ArtTile[] {
    const { width, height } = this.tileSize;
    const pixels = {
      x: cells.x * width,
      y: cells.y * height,
      width: cells.width * width,
      height: cells.height * height,
    };
    return (this.#sprites.get(layer) ?? []).filter((sprite) => overlaps(reachOfSprite(sprite), pixels));
  }

  #tileDrawer(plane: Plane): ArtLayer['tilesIn'] {
    const { map, companions } = this.#game.level;
    const { layer } = plane;
    const shift = shiftOf(map, layer);
    const left = layer.offsetx - shift.x * map.tilewidth;
    const top = layer.offsety - shift.y * map.tileheight;
    const looks = new Map<number, { picture?: Omit<ArtTile, 'target'>; box: Rect }>();
    const lookOf = (gid: number) => ({
      picture: pictureOf(companions.tile(gid), gid, layer),
      box: drawnBoxOf(map, companions.tile(gid), gid),
    });
    return (cells) => {
      const gids = this.#editor.tiles.get(plane) ?? plane.gids;
      const rect = grown(cells, this.#overhang, this.#grid);
      const tiles: ArtTile[] = [];
      eachCell(rect, 0, (_cell, column, row) => {
        const x = map.renderorder.startsWith('left') ? 2 * rect.x + rect.width - 1 - column : column;
        const y = map.renderorder.endsWith('up') ? 2 * rect.y + rect.height - 1 - row : row;
        const gid = gids[y * this.#grid.width + x];
        if (gid === 0) return;
        const { picture, box } = looks.get(gid) ?? entryOf(looks, gid, () => lookOf(gid));
        const target = {
          x: left + x * map.tilewidth + box.x,
          y: top + y * map.tileheight + box.y,
          width: box.width,
          height: box.height,
        };
        if (picture) tiles.push({ target, ...picture });
      });
      return tiles;
    };
  }
}
