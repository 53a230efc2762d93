import type { Point, Rect, Size } from '../../../base/grid/grid.ts';
import { clipRect, forEachInRect, overlaps } from '../../../base/grid/shapes.ts';
import { entryOf, grown, joinedRect } from '../../../base/tiling/example.ts';
import type { ArtLayer, ArtTile, MapArt } from '../../../model/map-art.ts';
import { diffEntities } from '../../entities/diff.ts';
import type { EditedMap } from '../../shared/game-map.ts';
import { editedEntities } from '../edit/edited-entities.ts';
import { frameOf, isSameFrame, layerFrameOf, ownFrameOf, pixelFrameOf } from '../open/frame.ts';
import { textIn } from '../open/json.ts';
import type { LdtkLayer } from '../schema.ts';
import { colourOf, sourceOf, tilesetWith } from '../tilesets.ts';
import { EditedLevel } from './edited-level.ts';
import type { LevelArt } from './level-art.ts';
import { backdropOf, spritesOf, valuePicturesOf } from './pictures.ts';

const noTiles = (): ArtTile[] => [];

/** An LDtk level as it looks in the game, following an edited map. */
export class LdtkMapArt implements MapArt {
  readonly tileSize: Size;
  readonly background: string | undefined;
  readonly layers: readonly ArtLayer[];
  readonly #art: LevelArt;
  #level: EditedLevel;
  #sprites = new Map<LdtkLayer, ArtTile[]>();

  constructor(art: LevelArt) {
    const { main, level, json, reading } = art.opened;
    this.#art = art;
    this.#level = new EditedLevel(art, ownFrameOf(main));
    this.tileSize = { width: main.__gridSize, height: main.__gridSize };
    this.background = colourOf(textIn(json, '__bgColor'));
    const backdrop = backdropOf(art.opened);
    this.layers = [
      ...(backdrop ? [{ name: 'Background', tilesIn: () => [backdrop] }] : []),
      ...level.layerInstances
        .toReversed()
        .filter(({ visible }) => visible)
        .map((layer) => ({
          name: layer.__identifier,
          tilesIn: (cells: Rect) => this.#tilesIn(layer, cells),
        })),
    ];
    this.update(reading.sketch);
  }

  update(map: EditedMap): Rect | null {
    const { opened } = this.#art;
    const frame = frameOf(map);
    if (!isSameFrame(frame, this.#level.ground.frame)) this.#level = new EditedLevel(this.#art, frame);
    const redrawn = this.#level.update(map.rows);
    const site = { ground: this.#level.ground.meanings, refTo: () => null, obstacles: [] };
    const entities = editedEntities(
      opened,
      site,
      diffEntities(opened.reading, opened.symbols, map),
      pixelFrameOf(frame, opened).origin,
    );
    const before = new Set([...this.#sprites.values()].flat());
    this.#sprites = new Map(
      [...entities].map(([layer, instances]) => [
        layer,
        instances.flatMap((one) => spritesOf(opened, layer, one)),
      ]),
    );
    const changed = [...this.#sprites.values()].flat().filter((sprite) => !before.delete(sprite));
    const box = [...changed, ...before].reduce(
      (all: Rect | null, { target }) => joinedRect(all, this.#cellsUnder(target)),
      redrawn,
    );
    return box && clipRect(box, frame);
  }

  /** Rules say nothing of shapes that they cannot draw, so only learned art has such cells. */
  undrawable(): Point[] {
    return (
      this.#art.example?.undrawableIn(this.#level.ground.meanings, this.#level.ground.frame.origin) ?? []
    );
  }

  #cellsUnder({ x, y, width, height }: Rect): Rect {
    const side = this.tileSize.width;
    return {
      x: Math.floor(x / side),
      y: Math.floor(y / side),
      width: Math.ceil(width / side) + 1,
      height: Math.ceil(height / side) + 1,
    };
  }

  #tilesIn(layer: LdtkLayer, cells: Rect): ArtTile[] {
    const { opened } = this.#art;
    const { main, defs, images } = opened;
    const drawn = this.#level.layers.get(layer);
    if (!drawn)
      return (this.#sprites.get(layer) ?? []).filter(({ target }) =>
        overlaps(this.#cellsUnder(target), cells),
      );
    const tileset = tilesetWith(defs, layer.__tilesetDefUid);
    const side = layer.__gridSize;
    const left = layer.__pxTotalOffsetX - main.__pxTotalOffsetX;
    const top = layer.__pxTotalOffsetY - main.__pxTotalOffsetY;
    const scale = main.__gridSize / side;
    const frame = layerFrameOf(this.#level.ground.frame, layer, opened);
    const seen = {
      x: Math.floor(cells.x * scale - left / side),
      y: Math.floor(cells.y * scale - top / side),
      width: Math.ceil(cells.width * scale) + 1,
      height: Math.ceil(cells.height * scale) + 1,
    };
    if (!tileset?.relPath)
      return layer.__type === 'IntGrid'
        ? valuePicturesOf(opened, layer, this.#level.ground.gridOf(layer), seen)
        : [];
    const size = tileset.tileGridSize;
    const { path: image } = images.get(tileset.relPath);
    const { tilePivotX = 0, tilePivotY = 0 } = defs.layers.find(({ uid }) => uid === layer.layerDefUid) ?? {};
    const sources: Rect[] = [];
    const byDepth = new Map<number, ArtTile[]>();
    const shiftX = left + tilePivotX * (side - size);
    const shiftY = top + tilePivotY * (side - size);
    forEachInRect(frame, grown(seen, drawn.reach + Math.ceil(size / side) - 1, frame), (_, x, y) => {
      for (const tile of drawn.tilesAt(x, y))
        entryOf(byDepth, drawn.depthOf(tile), noTiles).push({
          image,
          source: (sources[tile.id] ??= sourceOf(tileset, tile.id)),
          target: { x: tile.x + shiftX, y: tile.y + shiftY, width: size, height: size },
          flipX: (tile.flips & 1) > 0,
          flipY: (tile.flips & 2) > 0,
          opacity: tile.alpha * layer.__opacity,
        });
    });
    return noTiles().concat(...[...byDepth].sort(([a], [b]) => a - b).map(([, tiles]) => tiles));
  }
}
