import { fromRows } from '../../base/grid/grid.ts';
import { gridThumbnail } from '../../base/grid/thumbnail.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { genreNamed } from '../../model/genre.ts';
import { evaluate, evaluationCost, INSTANT_COST, totalOf } from '../../scoring/evaluate.ts';
import { dungeonSchema, type Dungeon } from './dungeon.ts';
import { logicOf } from './entities/logic.ts';
import { tileMapOf } from './entities/tile-map.ts';
import { dungeonHandWork } from './hand-work.ts';

export const dungeonKind: DocumentKind<Dungeon> = {
  schema: dungeonSchema,
  summary: ({ overview, rows }) =>
    `${overview[0].length} × ${overview.length} segments · ${rows[0].length} × ${rows.length}`,
  thumbnail(dungeon) {
    const { genre, grid } = logicOf(dungeon);
    return gridThumbnail(grid, genre.tiles);
  },
  size: ({ rows }) => rows[0].length * rows.length,
  score({ rows }) {
    const genre = genreNamed('dungeon');
    const grid = fromRows(rows);
    if (evaluationCost(genre, grid) > INSTANT_COST) return null;
    const { scores } = evaluate(genre, grid);
    return totalOf(scores) / Object.keys(scores).length;
  },
  essence: ({ rows }) => ({ rows }),
  handWork: dungeonHandWork,
  tileMaps: (dungeon) => [tileMapOf(dungeon)],
};
