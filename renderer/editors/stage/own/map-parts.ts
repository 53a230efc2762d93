import { codeOf, FLOOR, fromRows, WALL, withCells, type Grid } from '../../../../core/base/grid/grid.ts';
import { tileMapsOf, type DocumentBody } from '../../../../core/documents/documents.ts';
import { genreOf } from '../../../../core/kinds/sketch/sketch.ts';
import type { Game } from '../../../../core/kinds/stage/game.ts';
import { gameOf } from '../../../../core/kinds/stage/games.ts';
import type { Role } from '../../../../core/model/entity.ts';
import type { SpecialTile } from '../../../../core/model/genre.ts';

const TERRAIN_SYMBOLS = { ladder: 'H', water: '~', spring: '^', checkpoint: 'C' };
const ROLE_SYMBOLS: Partial<Record<Role, string>> = {
  enemy: 'E',
  treasure: 'oT',
  healing: 'oT',
  hazard: 'x',
};

const symbolFor = ({ terrain, passage }: SpecialTile): string | undefined =>
  passage === 'up' ? '-' : terrain && TERRAIN_SYMBOLS[terrain];

/** Any flat map in a game's own tiles. What the game has no tile for is left out. */
export function inStageTiles(game: Game, body: DocumentBody): Grid | null {
  if (body.kind === 'stage' && body.game === game.id) return gameOf(body).build(body).tiles;
  const map = tileMapsOf(body)?.at(0);
  if (!map) return null;
  const known = (symbols = ''): number | undefined =>
    [...symbols]
      .filter((symbol) => game.tiles.some((tile) => tile.symbol === symbol))
      .map(codeOf)
      .at(0);
  const codes = new Uint8Array(256).fill(FLOOR);
  for (const { symbol, passable } of map.tiles) if (!passable) codes[codeOf(symbol)] = WALL;
  if (body.kind === 'sketch' && genreOf(body).jump > 0)
    for (const tile of genreOf(body).tiles)
      codes[codeOf(tile.symbol)] = known(symbolFor(tile)) ?? codes[codeOf(tile.symbol)];
  const grid = fromRows(map.rows);
  const cells = grid.cells.map((code) => codes[code]);
  for (const { x, y, entityType } of map.objects) {
    const code = entityType && known(ROLE_SYMBOLS[entityType.role]);
    if (code) cells[Math.floor(y) * grid.width + Math.floor(x)] = code;
  }
  return withCells(grid, cells);
}
