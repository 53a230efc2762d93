import { codeOf, indexOf, toRows, type Grid, type Point } from '../../../base/grid/grid.ts';
import { derivedId } from '../../../base/ids.ts';
import { typeIdOf } from '../../../model/entity-types.ts';
import type { Entity, EntityType } from '../../../model/entity.ts';
import { MAX_COUNT } from '../../../model/genre-schema.ts';
import { CUSTOM, type Genre, type SpecialTile } from '../../../model/genre.ts';
import { sketchOf, type Sketch } from '../../sketch/sketch.ts';
import type { Dungeon } from '../dungeon.ts';
import { editedEntities, entitiesOf, isEntrance, standingLocks } from './entities.ts';
import { logicOf, symbolOf } from './logic.ts';
import { designersTypeOf, plainTypeId } from './types.ts';

const START = 'A';
const START_LOOK = { name: 'Entrance', plural: 'Entrances', icon: 'hero' };
const SPARE_SYMBOLS = 'abcdefghijlmnoqrstuwxyzBCDFGHIJLMNOQRSUVWY';

/** A tile for one of the designer's types, which plays and scores like the plain tile that it stands in for. */
function tileFor(plain: SpecialTile, type: EntityType, symbol: string): SpecialTile {
  return { ...plain, ...type, symbol, plural: type.name, count: [0, MAX_COUNT] };
}

/** The map with a symbol of its own for each of the designer's types on it, and a genre that has those. */
export function typedMapOf(dungeon: Dungeon): { genre: Genre; grid: Grid } {
  const { genre, grid } = logicOf(dungeon);
  if (!dungeon.spawns) return { genre, grid };
  const tiles = new Map(genre.tiles.map((tile) => [tile.symbol, tile]));
  const standsFor = new Map<string, string>();
  const symbols = new Map<EntityType, string>();
  for (const entity of entitiesOf(dungeon)) {
    const type = designersTypeOf(dungeon, entity);
    const plain = tiles.get(symbolOf(entity));
    if (!type || !plain || (!symbols.has(type) && symbols.size >= SPARE_SYMBOLS.length)) continue;
    // A key and its door know each other by symbol, so theirs stay.
    const symbol =
      symbols.get(type) ?? (entity.lock === undefined ? SPARE_SYMBOLS[symbols.size] : plain.symbol);
    if (!symbols.has(type)) tiles.set(symbol, tileFor(plain, type, symbol));
    symbols.set(type, symbol);
    if (symbol !== plain.symbol) standsFor.set(symbol, plain.symbol);
    grid.cells[indexOf(grid, entity)] = codeOf(symbol);
  }
  const withOwn = (plain: string): string =>
    plain + [...standsFor].flatMap(([own, symbol]) => (plain.includes(symbol) ? own : [])).join('');
  const typed: Genre = {
    ...genre,
    id: CUSTOM,
    name: dungeon.spawns.source?.name ?? genre.name,
    // The plain tiles take the ids of the plain types, which none of the designer's has.
    tiles: [...tiles.values()].map((tile) =>
      genre.tiles.includes(tile) ? { ...tile, id: plainTypeId(tile.symbol), count: [0, MAX_COUNT] } : tile,
    ),
    measures: genre.measures.map((measure) => ({
      ...measure,
      references: withOwn(measure.references),
      targets: withOwn(measure.targets),
    })),
  };
  return { genre: typed, grid };
}

/** Locks have an order only if play has a direction, so the entrance of a dungeon with locks becomes a start tile. */
function withStart(
  dungeon: Dungeon,
  { genre, grid }: { genre: Genre; grid: Grid },
): { genre: Genre; grid: Grid } {
  const tileAt = (at: Point): SpecialTile | undefined =>
    genre.tiles.find(({ symbol }) => codeOf(symbol) === grid.cells[indexOf(grid, at)]);
  const { entrance } = dungeon;
  const exit = entitiesOf(dungeon).find((entity) => entity.role === 'goal' && !isEntrance(dungeon, entity));
  const own = entrance && tileAt(entrance);
  if (!entrance || !own || standingLocks(dungeon).length === 0) return { genre, grid };
  const start: SpecialTile = {
    ...own,
    id: derivedId('start', typeIdOf(own)),
    symbol: START,
    role: 'start',
    count: [1, 1],
    ...(own.symbol === 'X' && START_LOOK),
  };
  const goal = (exit && tileAt(exit))?.symbol ?? 'X';
  grid.cells[indexOf(grid, entrance)] = codeOf(START);
  const tiles = genre.tiles.map((tile): SpecialTile =>
    tile.symbol === 'X' ? { ...tile, count: [0, tile.count[1]] } : tile,
  );
  const measures = genre.measures.map((measure) => ({
    ...measure,
    references: measure.references.replace('X', `X${START}`),
  }));
  return { genre: { ...genre, tiles: [...tiles, start], measures, start: START, goal }, grid };
}

/** A copy to work on tile by tile, with the keys and doors, and the designer's types, fields and links. */
export function dungeonAsSketch(dungeon: Dungeon): Sketch {
  const { genre, grid } = withStart(dungeon, typedMapOf(dungeon));
  const entities = editedEntities(entitiesOf(dungeon)).flatMap(({ id, x, y, fields }): Entity[] => {
    const tile = genre.tiles.find(({ symbol }) => codeOf(symbol) === grid.cells[indexOf(grid, { x, y })]);
    return tile ? [{ id, entityType: typeIdOf(tile), x, y, ...(fields && { fields }) }] : [];
  });
  return { ...sketchOf(genre, toRows(grid)), ...(entities.length > 0 && { entities }) };
}
