import { fromRows } from '../../base/grid/grid.ts';
import { gridThumbnail } from '../../base/grid/thumbnail.ts';
import type { DocumentKind } from '../../model/document-kind.ts';
import { entityObjects } from '../../model/follow-entities.ts';
import { tilesOf } from '../../model/genre.ts';
import { movementProperty } from '../../model/movement-profile.ts';
import { evaluate, evaluationCost, INSTANT_COST } from '../../scoring/evaluate.ts';
import { fullMerit, goalsFor, meritOf } from '../../scoring/goals.ts';
import { sketchHandWork } from './hand-work.ts';
import { genreOf, sizeOf, sketchSchema, type Sketch } from './sketch.ts';

/** Ends the thumbnail of a linked map, for which the window draws a better one from the game's images. */
export const HAS_OWN_ART = '<!--own art-->';

export const sketchKind: DocumentKind<Sketch> = {
  schema: sketchSchema,
  summary: (sketch) =>
    `${sketch.genreSource?.name ?? genreOf(sketch).name} · ${sizeOf(sketch).width} × ${sizeOf(sketch).height}`,
  thumbnail: (sketch) =>
    gridThumbnail(fromRows(sketch.rows), genreOf(sketch).tiles) + (sketch.link ? HAS_OWN_ART : ''),
  size: (sketch) => sizeOf(sketch).width * sizeOf(sketch).height,
  score(sketch) {
    const genre = genreOf(sketch);
    const grid = fromRows(sketch.rows);
    const goals = goalsFor(genre, []);
    if (fullMerit(goals) === 0 || evaluationCost(genre, grid) > INSTANT_COST) return null;
    return meritOf(goals, Object.values(evaluate(genre, grid).scores)) / fullMerit(goals);
  },
  essence: ({ genre, customGenre, rows, entities, movement }) => ({
    genre,
    customGenre,
    rows,
    entities,
    ...(movement && { movement }),
  }),
  handWork: sketchHandWork,
  tileMaps(sketch) {
    const { rows, genre } = sketch;
    const tiles = tilesOf(genreOf(sketch));
    return [
      {
        name: '',
        rows,
        tiles,
        objects: entityObjects(genreOf(sketch), sketch),
        properties: { genre, ...movementProperty(genreOf(sketch).movement) },
      },
    ];
  },
};
