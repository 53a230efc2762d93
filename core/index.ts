// What `levelwright/core` offers to games and scripts. Whatever is exported here must keep working.
export {
  parseDocument,
  tileMapsOf,
  type BodyOf,
  type DocumentBody,
  type KindName,
} from './documents/documents.ts';
export type { Dungeon } from './kinds/dungeon/dungeon.ts';
export { InputError, UnmetError } from './base/errors.ts';
export {
  generate,
  type GeneratorInput,
  type GeneratorName,
  type GeneratorResult,
} from './catalogue/generators.ts';
export type { Grammar } from './kinds/grammar/grammar.ts';
export { fromRows, toRows, type Grid } from './base/grid/grid.ts';
export type { Level } from './kinds/level/level.ts';
export { analyse, type Analysis } from './kinds/mission/analysis/analyse.ts';
export type { Mission } from './kinds/mission/mission.ts';
export { evaluate, type Evaluation, type Scores } from './scoring/evaluate.ts';
export { genreNamed, type Genre } from './model/genre.ts';
export { genreOf, sketchOf, type Sketch } from './kinds/sketch/sketch.ts';
export { gameNamed } from './kinds/stage/games.ts';
export { emptyStage, type Stage } from './kinds/stage/stage.ts';
export type { TileMap } from './model/tile-map.ts';
export type { Kit } from './kinds/kit/kit.ts';
