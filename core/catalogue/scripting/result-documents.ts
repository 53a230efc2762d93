import type { DocumentBody } from '../../documents/documents.ts';
import { derivedFrom, redrawn } from '../../kinds/sketch/editing/redraw.ts';
import type { CheckedInput, Emitted, GeneratorName } from './generator-jobs.ts';

type Makers = {
  [Name in GeneratorName]: (result: Emitted<Name>, input: CheckedInput<Name>) => DocumentBody | undefined;
};

/** The whole document that each generator's result stands for. */
export const resultDocuments = {
  'sketch.suggest': ({ rows }, { sketch }) => redrawn(sketch, rows),
  'sketch.generate': ({ rows }, { sketch }) => derivedFrom(sketch, rows),
  'sketch.detail': ({ rows }, { sketch }) => derivedFrom(sketch, rows),
  'dungeon.create': (dungeon) => ({ ...dungeon }),
  'grammar.run': ({ mission }) => mission,
  'mission.evolve': ({ mission }) => mission,
  'level.build': ({ level }) => level,
  'stage.fill': ({ elements }, { stage }) => ({ ...stage, elements }),
  'pack.fill': ({ level }) => level,
} satisfies Makers;

export type ResultDocument<Name extends GeneratorName> = ReturnType<(typeof resultDocuments)[Name]>;
