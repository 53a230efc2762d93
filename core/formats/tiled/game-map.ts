import { notesForLink } from '../entities/read.ts';
import { quoted } from '../shared/decode.ts';
import { pathFrom } from '../shared/file-names.ts';
import type { GameMapOptions, SourceFile } from '../shared/format.ts';
import type { GameMap } from '../shared/game-map.ts';
import { TiledGame } from './edit/game.ts';
import { legendFor, terrainQuestions } from './edit/legends.ts';
import { mapsLike } from './edit/like.ts';
import { TiledArt } from './edit/tiled-art.ts';
import { writeBack } from './edit/write-back.ts';
import { isOrthogonal } from './file/layers.ts';
import type { TiledMap } from './file/schema.ts';

/** A tileset's one image may be needed for any tile that is painted. Of a collection, only the tiles in use can be. */
function imagesOf({ level, planes }: TiledGame): string[] {
  const { companions, layers } = level;
  const paths = [
    ...companions.tilesets.map(({ path, image }) => image && pathFrom(path, image)),
    ...planes.flatMap(({ tally }) => [...tally.keys()].map((gid) => companions.tile(gid).art?.image)),
    ...layers.flatMap(({ objects }) => objects.map((object) => companions.resolve(object)[1].art?.image)),
    ...layers.map(({ image, visible }) => visible && image && pathFrom('', image)),
  ];
  return [...new Set(paths.flatMap((path) => path || []))];
}

function artFaultsOf({ level, planes }: TiledGame): string[] {
  const { map, companions } = level;
  if (!isOrthogonal(map))
    return [
      `This map is ${quoted(map.orientation)}. Its art is kept and redrawn in the file, but only its logic is shown here.`,
    ];
  const lacking = planes
    .filter(({ layer }) => layer.visible)
    .flatMap(({ tally }) => [...tally.keys()].map((gid) => companions.tile(gid)))
    .flatMap(({ art, tileset }) => (art || !tileset ? [] : tileset.name || tileset.source));
  return [...new Set(lacking)].map(
    (name) =>
      `Tiles of the tileset ${quoted(name)} have no picture here. Check in Tiled that its file and image are found, and save it again.`,
  );
}

export function tiledGameMap(file: SourceFile, map: TiledMap, options: GameMapOptions): GameMap {
  const game = new TiledGame(file, map, options);
  const { source } = game.tiled.meanings;
  const hasCollision = game.tiled.collision.sources.length > 0 || game.level.isOurs;
  const artFaults = artFaultsOf(game);
  return {
    sketch: game.reading.sketch,
    notes: [...notesForLink(game.reading), ...(isOrthogonal(map) ? [] : artFaults)],
    isGuessed: source.kind === 'terrains' || source.kind === 'art',
    walls: source,
    terrains: terrainQuestions(game),
    ...(!hasCollision && { legendFor: (marks) => legendFor(game, marks) }),
    images: imagesOf(game),
    artFaults,
    showsOnlyLogic: !isOrthogonal(map),
    undrawableShapes: () => game.undrawableShapes,
    art: () => new TiledArt(game),
    writeBack: (edited) => writeBack(game, edited),
    like: (maps, name, modelFolder) => mapsLike(game, maps, name, modelFolder),
  };
}
