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
export { generate, type GenerateOptions, type GeneratorResult } from './catalogue/scripting/generate.ts';
export type { GeneratorInput, GeneratorName } from './catalogue/scripting/generator-jobs.ts';
export { evaluate, fromRows } from './catalogue/scripting/checked-grids.ts';
export type { Grammar } from './kinds/grammar/grammar.ts';
export { toRows, type Grid } from './base/grid/grid.ts';
export type { Level } from './kinds/level/level.ts';
export { analyse, type Analysis } from './kinds/mission/analysis/analyse.ts';
export type { Mission } from './kinds/mission/mission.ts';
export type { Evaluation, Scores } from './scoring/evaluate.ts';
export { genreNamed, type Genre } from './model/genre.ts';
export { genreOf, sketchOf, type Sketch } from './kinds/sketch/sketch.ts';
export { gameNamed } from './catalogue/scripting/released-games.ts';
export { emptyStage, type Stage } from './kinds/stage/stage.ts';
export type { TileMap } from './model/tile-map.ts';
export type { Pack } from './kinds/pack/pack.ts';
export type { Kit } from './kinds/kit/kit.ts';
export { readDocument, writeFiles, type ReadOptions } from './formats/formats.ts';
export { readTileKit, type ReadTileKitOptions } from './formats/rooms/read-tile-kit.ts';
export { flatFieldsOf } from './kinds/level/flat/flat-map.ts';
export { importPiece } from './formats/gltf/import-piece.ts';
export { piecesFor, sceneryOf } from './formats/gltf/scenery-of.ts';
export type { Scenery } from './kinds/level/mesh/scenery.ts';
export { parseLegend } from './formats/import/legend.ts';
export type { OutputFile, SourceFile, WriteOptions } from './formats/shared/format.ts';
export { entityTypesOf } from './model/entity-types.ts';
export { fieldValuesOf, type Entity, type EntityType, type Role } from './model/entity.ts';
export { simulationOf, solve } from './documents/playable.ts';
export { BUTTONS } from './play/buttons.ts';
export { replay, shortestWay, type PlayEntity, type PlayEvent, type Simulation } from './play/simulation.ts';
export type { MovementProfile } from './model/movement-profile.ts';
export { fileAmong, openGameMap } from './formats/game-maps.ts';
export type { GameMap } from './formats/shared/game-map.ts';
export type { ArtTile, MapArt } from './model/map-art.ts';
export { playtest, type Playtest, type PlaytestOptions } from './documents/playtest.ts';
