import { counted } from '../../../base/words.ts';
import { MOVEMENT_PROPERTY } from '../../../model/movement-profile.ts';
import { blocksTheWay } from '../../import/legend.ts';
import { legendValue } from '../../import/mapping.ts';
import { quoted } from '../../shared/decode.ts';
import type { Choice, SourceFile } from '../../shared/format.ts';
import { leftOut } from '../../shared/layer-choice.ts';
import { movementIn } from '../../shared/movement-property.ts';
import { GridBuilder, type FileSymbol, type SymbolGrid } from '../../shared/symbol-grid.ts';
import { isOrthogonal, isStaggered } from '../file/layers.ts';
import type { TiledMap } from '../file/schema.ts';
import { collisionDataOf, type CollisionData } from './collision-data.ts';
import { valueOf } from './collision.ts';
import { definitionsOf } from './definitions.ts';
import { layTiles } from './ground.ts';
import { holdsContent, levelOf, type TiledLevel } from './level.ts';
import { meaningsOf, type TileMeanings } from './meanings.ts';
import { groundObjectsOf, placeObjects, type GroundObject } from './objects.ts';

/** A map in its own symbols, with how each came about. */
export interface TiledReading {
  readonly level: TiledLevel;
  readonly collision: CollisionData;
  readonly meanings: TileMeanings;
  readonly groundObjects: readonly GroundObject[];
  readonly grid: SymbolGrid;
  /** What a sketch lacks of the file, unless it stays linked to it. */
  readonly losses: readonly string[];
}

const MOST_FILE_NOTES = 20;

/** One tile can be several symbols, since it may mean different things in different layers. */
export const identityOf = ({ key, likely, passage, isCertain }: FileSymbol): string =>
  [key, likely, passage, isCertain].join('\0');

function lossesOf({ map, layers, chosen, planes }: TiledLevel, shapes: number): string[] {
  const flipped = planes.reduce((sum, plane) => sum + plane.flipped, 0);
  const properties = [map, ...chosen].flatMap((owner) => owner.properties.map(({ name }) => name));
  return [
    ...(flipped > 0 ? [`The flips and turns of ${counted(flipped, 'tile')} were left out.`] : []),
    ...(shapes > 0 ? [`Polygons, lines and texts were left out: ${shapes}.`] : []),
    ...leftOut(
      'Custom properties were left out',
      properties.filter((name) => !['genre', 'game', MOVEMENT_PROPERTY].includes(name)),
    ),
    ...leftOut(
      'These layers were not read',
      layers.filter((layer) => !chosen.includes(layer)).map(({ path }) => path),
    ),
  ];
}

function notesOn({ map, area, planes, outside, companions }: TiledLevel): string[] {
  return [
    ...companions.notes.slice(0, MOST_FILE_NOTES),
    outside > 0 && `Tiles outside the map were left out: ${outside}.`,
    planes.length === 0 && 'No tile layer was read.',
    (area.x !== 0 || area.y !== 0) && `The top left tile is at ${area.x},${area.y} in the infinite map.`,
    !isOrthogonal(map) && `The map is ${quoted(map.orientation)}, and was laid on a square grid.`,
  ].filter((note) => note !== false);
}

/** A map that stays linked to its file knows every object by its number, so that it follows one that is moved there. */
export function readTiled(file: SourceFile, map: TiledMap, choice: Choice, isLinked = false): TiledReading {
  const level = levelOf(file, map, choice);
  const { area, layers, chosen, companions, isOurs } = level;
  const collision = collisionDataOf(level);
  const meanings = meaningsOf(level, collision, choice.legend);
  const groundObjects = groundObjectsOf(level, collision, choice.legend);

  const builder = new GridBuilder(file.name, area);
  const walls = new Set<number>();
  const numberOf = (symbol: FileSymbol): number => {
    const number = builder.symbol(identityOf(symbol), () => symbol);
    if (blocksTheWay(legendValue(symbol, choice.legend) ?? symbol.likely ?? '.')) walls.add(number);
    return number;
  };
  numberOf(meanings.empty);
  layTiles(level, meanings, builder.cells, ({ symbol }) => numberOf(symbol));
  for (const { symbol, cells } of groundObjects) {
    const number = numberOf(symbol);
    for (const cell of cells)
      if (walls.has(number) || !walls.has(builder.cells[cell])) builder.cells[cell] = number;
  }
  const isGround = new Set(groundObjects.map(({ id }) => id));
  const entities = level.objects.filter(({ id }) => !isGround.has(id));
  const shapes = placeObjects(builder, level, entities, {
    isCertain: collision.sources.length > 0 && !isOurs,
    keepsNumbers: isLinked || !isOurs,
    isWall: (x, y) => walls.has(builder.cells[y * area.width + x]),
  });

  builder.notes.push(...(isOurs ? [] : [meanings.source.sentence]), ...notesOn(level));
  const grid = builder.finish({
    movement: movementIn(
      map.properties.find(({ name }) => name === MOVEMENT_PROPERTY)?.value?.toString(),
      builder.notes,
    ),
    genre: valueOf(map.properties, /^(genre|game)$/),
    isOurs,
    walls: meanings.source,
    definitions: definitionsOf(level, entities, builder.notes),
    isStaggered: isStaggered(map),
    layers: layers
      .filter(holdsContent)
      .map((layer) => ({ name: layer.path, isRead: chosen.includes(layer) })),
    references: [...companions.paths, ...layers.map(({ image }) => image).filter(Boolean)],
  });
  return { level, collision, meanings, groundObjects, grid, losses: lossesOf(level, shapes) };
}
