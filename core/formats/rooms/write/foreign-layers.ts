import { codeOf, contains, indexOf, type Size } from '../../../base/grid/grid.ts';
import { OUTSIDE } from '../../../kinds/kit/tiles/tile-room.ts';
import { walkableCodes } from '../../../kinds/kit/tiles/tile-shape.ts';
import type { LevelPart } from '../../../kinds/level/flat/parts.ts';
import type { Genre } from '../../../model/genre.ts';
import { tilesetImages } from '../../png/write.ts';
import type { PartLayer } from '../part-art.ts';
import type { SideFiles } from './side-files.ts';
import type { TileSheet } from './tile-sheets.ts';
import { withFlips, type PartTiledLayer } from './tiled-layers.ts';
import type { TilesetPool } from './tileset-pool.ts';

const SOLID_TILE = { symbol: '#', name: 'Wall', colour: '#d2393f', passable: false };
const COLLIDES =
  ' <tile id="0">\n  <properties>\n   <property name="collides" type="bool" value="true"/>\n  </properties>\n </tile>\n';

/** LDtk's art as Tiled layers. Tiles that lie on each other in one layer go to layers of their own. */
export function layersFromArt(
  { grid }: LevelPart,
  art: readonly PartLayer[],
  sheets: ReadonlyMap<string, TileSheet>,
  tile: Size,
  pool: TilesetPool,
): PartTiledLayer[] {
  const firstgids = new Map([...sheets].map(([image, sheet]) => [image, pool.firstgidOfSheet(sheet, tile)]));
  return art.flatMap(({ name, tiles }) => {
    const stack: Uint32Array[] = [];
    for (const one of tiles) {
      const point = { x: Math.round(one.target.x / tile.width), y: Math.round(one.target.y / tile.height) };
      const sheet = sheets.get(one.image);
      if (!sheet || !contains(grid, point)) continue;
      const index = indexOf(grid, point);
      const gids =
        stack.find((layer) => layer[index] === 0) ??
        stack[stack.push(new Uint32Array(grid.cells.length)) - 1];
      gids[index] = withFlips((firstgids.get(one.image) ?? 0) + sheet.tileAt(one.source), one);
    }
    const opacity = tiles.at(0)?.opacity;
    return stack.map((gids, depth) => ({
      type: 'tilelayer',
      name: depth > 0 ? `${name} ${depth + 1}` : name,
      visible: true,
      opacity,
      gids,
    }));
  });
}

/** A hidden layer of the walls, which stands in for LDtk's IntGrid. */
export function collisionLayer(
  { grid }: LevelPart,
  genre: Genre,
  tile: Size,
  pool: TilesetPool,
  side: SideFiles,
): PartTiledLayer {
  const [image] = tilesetImages([{ tiles: [SOLID_TILE] }], tile.width);
  const sheet = {
    name: side.add(image.name, image.bytes),
    ...tile,
    margin: 0,
    spacing: 0,
    columns: 1,
    rows: 1,
  };
  const gid = pool.firstgidOfSheet(sheet, tile, COLLIDES);
  const walkable = walkableCodes(genre);
  const gids = Uint32Array.from(grid.cells, (code) => (walkable[code] || code === codeOf(OUTSIDE) ? 0 : gid));
  return { type: 'tilelayer', name: 'Collision', visible: false, gids };
}
