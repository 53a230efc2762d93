import { contains, FLOOR, indexOf, WALL } from '../../../base/grid/grid.ts';
import type { TileGroup, WallMark } from '../../../base/tiling/group-tiles.ts';
import type { TerrainQuestion } from '../../shared/game-map.ts';
import type { Plane } from '../file/planes.ts';
import { terrainsOn } from '../file/terrain-sets.ts';
import { ID_BITS } from '../file/tile-data.ts';
import { VALUES, valuesFromMarks } from '../read/art-guess.ts';
import type { TiledGame } from './game.ts';

export function terrainQuestions({ level, tiled }: TiledGame): TerrainQuestion[] {
  const { terrainSets, companions } = level;
  const questions = [...tiled.meanings.terrains].map(([terrain, isWall]) => {
    const showing = terrainSets
      .flatMap(({ tiles }) => [...tiles.keys()])
      .filter((id) => terrainsOn(terrainSets, id)[0] === terrain);
    const rank = (id: number): number =>
      (companions.tile(id).tile?.probability ?? 1) - 10 * terrainsOn(terrainSets, id).length;
    const plainest = showing.sort((a, b) => rank(b) - rank(a)).at(0);
    return {
      name: terrain.name,
      isWall,
      picture: plainest === undefined ? undefined : companions.tile(plainest).art,
    };
  });
  return [...new Map(questions.map((question) => [question.name, question])).values()];
}

/** The legend that names every terrain and every other tile of the map, as the marks sort them, or else as it is read now. */
export function legendFor(game: TiledGame, marks: readonly WallMark[]): Map<string, string> {
  const { level, reading } = game;
  const { planes, area, terrainSets } = level;
  const legend = new Map(reading.legend);
  const terrains = terrainQuestions(game);
  for (const { name, isWall } of terrains) if (!legend.has(name)) legend.set(name, isWall ? '#' : '.');
  const terrainOf = (id: number) => (terrains.length > 0 ? terrainsOn(terrainSets, id).at(0) : undefined);
  for (const mark of marks.filter((one) => contains(area, one))) {
    const cell = indexOf(area, { x: Math.floor(mark.x), y: Math.floor(mark.y) });
    const terrain = terrainOf((planes.findLast(({ gids }) => gids[cell] !== 0)?.gids[cell] ?? 0) & ID_BITS);
    if (terrain) legend.set(terrain.name, mark.isWall ? '#' : '.');
  }

  const present = (plane: Plane, id: number): TileGroup => {
    const { code, isBridge } = game.meaningIn(plane, id);
    return code === WALL ? 'wall' : isBridge ? 'bridge' : 'floor';
  };
  const marked = marks.length > 0 ? valuesFromMarks(level, marks, present) : undefined;
  const valueOf = (plane: Plane, id: number): string | undefined => {
    const { code } = game.meaningIn(plane, id);
    if (terrainOf(id) || (code !== FLOOR && code !== WALL)) return undefined;
    return marked?.(plane, id) ?? VALUES[present(plane, id)];
  };
  for (const plane of planes)
    for (const id of plane.tally.keys()) {
      const value = valueOf(plane, id);
      if (value) legend.set(planes.length > 1 ? `${plane.layer.path}:${id}` : String(id), value);
    }
  return legend;
}
