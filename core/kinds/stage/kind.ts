import { codeOf, toRows } from '../../base/grid/grid.ts';
import { gridThumbnail } from '../../base/grid/thumbnail.ts';
import { crop } from '../../base/grid/transform.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { DEFAULT_PROFILE, movementProperty } from '../../model/movement-profile.ts';
import { objectsOf } from './entities.ts';
import { gameNamed, gameOf } from './games.ts';
import { handWorkOf } from './hand-work.ts';
import { plainTiles, review } from './review.ts';
import { stageSchema, type Stage } from './stage.ts';

/** A longer stage would shrink to a line, so its thumbnail shows the beginning. */
const THUMBNAIL_ASPECT = 3;

export const stageKind: DocumentKind<Stage> = {
  schema: stageSchema,
  summary: ({ game, width, height }) => `${gameNamed(game).name} · ${width} × ${height}`,
  thumbnail(stage) {
    const game = gameOf(stage);
    const shown = {
      x: 0,
      y: 0,
      width: Math.min(stage.width, THUMBNAIL_ASPECT * stage.height),
      height: stage.height,
    };
    return gridThumbnail(crop(game.build(stage).tiles, shown, 0), game.tiles);
  },
  size: ({ width, height }) => width * height,
  score(stage) {
    const { distance, match, rhythm, crossing } = review(stage);
    const total = crossing.challenge.reduce((sum, here) => sum + here, 0);
    return distance > 0 ? 0 : (match ?? (total > 0 ? Math.max(0, rhythm.fun / total) : 0));
  },
  essence: ({ game, width, height, start, goal, elements, ownElements, movement }) => ({
    game,
    width,
    height,
    start,
    goal,
    elements,
    ...(ownElements && { ownElements }),
    ...(movement && { movement }),
  }),
  handWork: handWorkOf,
  tileMaps(stage) {
    const game = gameOf(stage);
    const movement = game.isSideView ? (stage.movement ?? DEFAULT_PROFILE) : undefined;
    const plain = plainTiles(game, stage);
    const tiles = game.tiles
      .filter(
        ({ symbol, plain: own }) => '.#EAZ'.includes(symbol) || (own && plain.cells.includes(codeOf(own))),
      )
      .map(({ symbol, plain: own = symbol, name, colour, icon, passable }) => ({
        symbol: own,
        name,
        colour,
        ...(icon && { icon }),
        passable,
      }));
    return [
      {
        name: '',
        rows: toRows(plain),
        tiles,
        objects: objectsOf(stage),
        properties: { game: game.id, ...movementProperty(movement) },
      },
    ];
  },
};
