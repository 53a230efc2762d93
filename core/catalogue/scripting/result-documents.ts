import type { Point } from '../../base/grid/grid.ts';
import type { DocumentBody } from '../../documents/documents.ts';
import { genreOf, sizeOf, type Sketch } from '../../kinds/sketch/sketch.ts';
import { followEntities } from '../../model/follow-entities.ts';
import type { CheckedInput, Emitted, GeneratorName } from './generator-jobs.ts';

/** The sketch with other rows. Its locks and link belong to its size. */
function redrawn(sketch: Sketch, rows: string[]): Sketch {
  const before = sizeOf(sketch);
  const after = sizeOf({ rows });
  const scaled = ({ x, y }: Point): Point => ({
    x: Math.floor(((x + 0.5) * after.width) / before.width),
    y: Math.floor(((y + 0.5) * after.height) / before.height),
  });
  const { entities } = followEntities(genreOf(sketch), sketch, rows, scaled);
  const { link, locks, recipe, entities: _old, ...rest } = sketch;
  const isSameSize = before.width === after.width && before.height === after.height;
  return {
    ...rest,
    rows,
    locks: isSameSize ? locks : [],
    ...(entities.length > 0 && { entities }),
    ...(isSameSize && link && { link }),
  };
}

type Makers = {
  [Name in GeneratorName]: (result: Emitted<Name>, input: CheckedInput<Name>) => DocumentBody | undefined;
};

/** The whole document that each generator's result stands for. */
export const resultDocuments = {
  'sketch.suggest': ({ rows }, { sketch }) => redrawn(sketch, rows),
  'sketch.generate': ({ rows }, { sketch }) => redrawn(sketch, rows),
  'sketch.detail': ({ rows }, { sketch }) => redrawn(sketch, rows),
  'dungeon.create': (dungeon) => ({ ...dungeon }),
  'grammar.run': ({ mission }) => mission,
  'mission.evolve': ({ mission }) => mission,
  'level.build': ({ level }) => level,
  'stage.fill': ({ elements }, { stage }) => ({ ...stage, elements }),
} satisfies Makers;

export type ResultDocument<Name extends GeneratorName> = ReturnType<(typeof resultDocuments)[Name]>;
