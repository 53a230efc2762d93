import { toRows } from '../../base/grid/grid.ts';
import { gridThumbnail } from '../../base/grid/thumbnail.ts';
import { crop } from '../../base/grid/transform.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import type { MapObject, Properties } from '../../model/tile-map.ts';
import { typeOf } from './game.ts';
import { gameNamed } from './games.ts';
import { plainTiles, review } from './review.ts';
import { stageSchema, type Stage } from './stage.ts';

/** A longer stage would shrink to a line, so its thumbnail shows the beginning. */
const THUMBNAIL_ASPECT = 3;

function objectsOf(stage: Stage): MapObject[] {
  const game = gameNamed(stage.game);
  const { boxes, start, goal } = game.build(stage);
  const elements = stage.elements.map((element, k): MapObject => {
    const { name, parameters } = typeOf(game, element.type);
    const choices = parameters.filter((parameter) => 'choices' in parameter);
    const properties = Object.fromEntries(choices.map(({ key }) => [key, element[key]])) as Properties;
    return { type: name, ...boxes[k], properties };
  });
  return [{ type: 'Start', ...start }, { type: 'Goal', ...goal }, ...elements];
}

export const stageKind: DocumentKind<Stage> = {
  schema: stageSchema,
  summary: ({ game, width, height }) => `${gameNamed(game).name} · ${width} × ${height}`,
  thumbnail(stage) {
    const game = gameNamed(stage.game);
    const shown = {
      x: 0,
      y: 0,
      width: Math.min(stage.width, THUMBNAIL_ASPECT * stage.height),
      height: stage.height,
    };
    return gridThumbnail(crop(plainTiles(game, stage), shown, 0), game.tiles);
  },
  size: ({ width, height }) => width * height,
  score(stage) {
    const { distance, match, rhythm, crossing } = review(stage);
    const total = crossing.challenge.reduce((sum, here) => sum + here, 0);
    return distance > 0 ? 0 : (match ?? (total > 0 ? Math.max(0, rhythm.fun / total) : 0));
  },
  essence: ({ game, width, height, start, goal, elements }) => ({
    game,
    width,
    height,
    start,
    goal,
    elements,
  }),
  tileMaps(stage) {
    const game = gameNamed(stage.game);
    return [
      {
        name: '',
        rows: toRows(plainTiles(game, stage)),
        tiles: game.tiles.filter(({ symbol }) => '.#EAZ'.includes(symbol)),
        objects: objectsOf(stage),
        properties: { game: game.id },
      },
    ];
  },
};
