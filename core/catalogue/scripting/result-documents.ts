import type { DocumentBody } from '../../documents/documents.ts';
import { derivedFrom, redrawn } from '../../kinds/sketch/editing/redraw.ts';
import { playGoalsOf, withPlayGoals, type PlayGoals } from '../../model/play-goals.ts';
import type { CheckedInput, Emitted, GeneratorName } from './generator-jobs.ts';

type Makers = {
  [Name in GeneratorName]: (result: Emitted<Name>, input: CheckedInput<Name>) => DocumentBody | undefined;
};

function withGoals<Level extends { playGoals?: PlayGoals }>(level: Level, asked: PlayGoals): Level {
  return withPlayGoals(level, playGoalsOf(level.playGoals, asked));
}

/** The whole document that each generator's result stands for. */
export const resultDocuments = {
  'sketch.suggest': ({ rows }, input) => redrawn(withGoals(input.sketch, input), rows),
  'sketch.generate': ({ rows }, input) => derivedFrom(withGoals(input.sketch, input), rows),
  'sketch.detail': ({ rows }, { sketch }) => derivedFrom(sketch, rows),
  'dungeon.create': ({ played, advice, ...dungeon }) => dungeon,
  'grammar.run': ({ mission }) => mission,
  'mission.evolve': ({ mission }) => mission,
  'level.build': ({ level }) => level,
  'stage.fill': ({ elements }, input) => ({ ...withGoals(input.stage, input), elements }),
  'pack.fill': ({ level }) => level,
} satisfies Makers;

export type ResultDocument<Name extends GeneratorName> = ReturnType<(typeof resultDocuments)[Name]>;
