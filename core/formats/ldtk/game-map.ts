import { notesForLink } from '../entities/read.ts';
import type { GameMapOptions } from '../shared/format.ts';
import type { GameMap } from '../shared/game-map.ts';
import { LevelArt } from './art/level-art.ts';
import { LdtkMapArt } from './art/map-art.ts';
import { imagePathsOf } from './art/pictures.ts';
import { openLevel, type OpenedProject } from './open/opened-level.ts';
import { levelsLike } from './write/like.ts';
import { writeBack } from './write/write-back.ts';

/** `position` counts the levels of all the project's worlds. */
export function ldtkGameMap(project: OpenedProject, position: number, options: GameMapOptions): GameMap {
  const opened = openLevel(project, position, options);
  let known: LevelArt | undefined;
  const art = (): LevelArt => (known ??= new LevelArt(opened));
  const { sketch, grid } = opened.reading;
  const images = imagePathsOf(opened).map((path) => opened.images.get(path));
  const isByTiles = opened.main.__type === 'Tiles' && grid.walls?.kind !== 'collision';
  return {
    sketch,
    notes: [...notesForLink(opened.reading), ...images.flatMap(({ fault }) => fault ?? [])],
    isGuessed: grid.walls?.kind === 'art',
    walls: grid.walls,
    ...(isByTiles && { legendFor: (marks) => art().example?.legendFor(marks) ?? new Map(options.legend) }),
    undrawableShapes: () => art().example?.undrawableShapes ?? [],
    images: [...new Set(images.map(({ path }) => path))],
    art: () => new LdtkMapArt(art()),
    writeBack: (map) => writeBack(art(), map),
    like: (maps, name, modelFolder) => levelsLike(art(), maps, name, modelFolder),
  };
}
