import { InputError } from '../../../base/errors.ts';
import { listed } from '../../../base/words.ts';
import { MOVEMENT_PROPERTY } from '../../../model/movement-profile.ts';
import { quoted } from '../../shared/decode.ts';
import type { Choice } from '../../shared/format.ts';
import { chooseLayers, leftOut } from '../../shared/layer-choice.ts';
import { checkMapSize, MAX_UNPACKED_CELLS, overLimit } from '../../shared/limits.ts';
import { movementIn } from '../../shared/movement-property.ts';
import { GridBuilder, type FileSymbol, type SymbolGrid, type WallSource } from '../../shared/symbol-grid.ts';
import type { LdtkDefinitions } from '../definitions.ts';
import { NAMES_FIELD, SOLID_FIELD, SYMBOLS_FIELD, type LdtkLayer, type LdtkLevel } from '../schema.ts';
import { colourOf } from '../tilesets.ts';
import { entityDefinitions, levelEntities, tileBoxOf, type LevelEntity } from './entities.ts';
import { ownExportOf, type OwnExport } from './own-export.ts';
import { layValues, valuesOf } from './values.ts';
import { marksTheFloor, namedValues, precedenceOf, tileArtOf, traitsOf, wallRank } from './walls.ts';

/** An IntGrid or tile layer that the map's ground is read from. */
export interface ValueLayer {
  readonly layer: LdtkLayer;
  readonly values: Uint32Array;
  /** The position among the grid's symbols of each value that the layer holds or the project defines, but 0. */
  readonly symbols: ReadonlyMap<number, number>;
}

export interface LevelReading {
  /** Its first symbol is the empty cell. */
  readonly grid: SymbolGrid;
  /** The layer whose grid is the map's. */
  readonly main: LdtkLayer;
  /** The lowest first. */
  readonly valueLayers: readonly ValueLayer[];
  /** Also those of layers that were not read. */
  readonly entities: readonly LevelEntity[];
  readonly own: OwnExport;
}

const OWN_LEVEL_FIELDS = ['genre', 'game', MOVEMENT_PROPERTY, SYMBOLS_FIELD, SOLID_FIELD, NAMES_FIELD];

/** Settles ties, so that an entity two tiles wide, centred on a tile, is on that tile. */
const HAIR = 1e-6;

const isGrid = (layer: LdtkLayer): boolean => layer.__type !== 'Entities';
const namesOf = (layers: readonly LdtkLayer[]): string[] => layers.map(({ __identifier }) => __identifier);

/** The IntGrid layers, and all entities. Tile layers count where there is no IntGrid, or only they name walls. */
function usualLayers(layers: readonly LdtkLayer[], defs: LdtkDefinitions): LdtkLayer[] {
  const best = (type: string): number =>
    Math.max(-1, ...layers.filter(({ __type }) => __type === type).map((layer) => wallRank(layer, defs)));
  const kind = best('IntGrid') < 0 || (best('IntGrid') === 0 && best('Tiles') > 1) ? 'Tiles' : 'IntGrid';
  return layers.filter(({ __type }) => __type === kind || __type === 'Entities');
}

function wallSourceOf(grids: readonly LdtkLayer[], defs: LdtkDefinitions, { legend }: Choice): WallSource {
  if (legend?.size) return { kind: 'legend', sentence: 'Walls were read by the legend.' };
  const telling = grids.filter((layer) => layer.__type === 'IntGrid' || wallRank(layer, defs) > 1);
  return telling.length > 0
    ? { kind: 'collision', sentence: `Walls were read from ${listed(namesOf(telling).map(quoted))}.` }
    : { kind: 'art', sentence: 'No IntGrid or tagged tile says what collides. Say which tiles are walls.' };
}

export function readLevel(
  source: string,
  level: LdtkLevel,
  defs: LdtkDefinitions,
  choice: Choice,
): LevelReading {
  const place = `${source}: level ${quoted(level.identifier)}`;
  // The file lists the top layer first.
  const everything = level.layerInstances.toReversed();
  const layers = everything.filter(({ __type }) => __type !== 'AutoLayer');
  const named = layers.map((layer) => ({ layer, path: layer.__identifier, name: layer.__identifier }));
  const wanted = choice.layers?.length
    ? chooseLayers(place, named, choice.layers).map(({ layer }) => layer)
    : usualLayers(layers, defs);
  if (wanted.length === 0)
    throw new InputError(`${place}: there is no IntGrid, tile or entity layer to read.`);
  const ranks = new Map(wanted.map((layer) => [layer, isGrid(layer) ? wallRank(layer, defs) : -1]));
  const rankOf = (layer: LdtkLayer): number => ranks.get(layer) ?? 0;
  const [main] = wanted.toSorted((a, b) => rankOf(b) - rankOf(a) || a.__gridSize - b.__gridSize);
  const size = { width: main.__cWid, height: main.__cHei };
  checkMapSize(place, size);
  const grids = wanted.filter(
    (layer) =>
      isGrid(layer) &&
      layer.__gridSize === main.__gridSize &&
      layer.__cWid === size.width &&
      layer.__cHei === size.height,
  );
  if (grids.length * size.width * size.height > MAX_UNPACKED_CELLS)
    throw overLimit(place, MAX_UNPACKED_CELLS, 'tiles in the layers to read');

  const own = ownExportOf(level);
  const isOurs = own.tiles.size > 0;
  const builder = new GridBuilder(source, size);
  const isEmptyWall =
    !isOurs && !choice.legend && rankOf(main) < 2 && grids.length === 1 && marksTheFloor(main, defs);
  builder.symbol('empty', () => ({
    key: '0',
    ...(isEmptyWall ? { declared: '#' } : { names: ['empty'], declared: '.' }),
  }));
  const precedences = new Uint8Array(builder.cells.length);
  const valueLayers = grids.map((layer, position): ValueLayer => {
    const looks = namedValues(layer, defs);
    const symbols = new Map<number, number>();
    const precedenceBy = new Map<number, number>();
    const add = (value: number): number => {
      const { names: identifiers = [], ...look } = looks.get(value) ?? {};
      const names = [...new Set([...identifiers.map(own.nameOf), ...identifiers])];
      const symbol: FileSymbol = {
        key: grids.length > 1 ? `${layer.__identifier}:${value}` : String(value),
        names: grids.length > 1 ? [...names, String(value)] : names,
        art: tileArtOf(layer, defs, value),
        ...look,
        ...(own.tiles.get(identifiers[0]) ?? traitsOf(layer, names, rankOf(layer), layer === main)),
      };
      const index = builder.symbol(`${position} ${value}`, () => symbol);
      symbols.set(value, index);
      precedenceBy.set(value, precedenceOf(symbol, choice.legend));
      return index;
    };
    const values = valuesOf(`${place}, layer ${quoted(layer.__identifier)}`, layer);
    layValues(values, builder.cells, precedences, (value) => ({
      symbol: symbols.get(value) ?? add(value),
      rank: precedenceBy.get(value) ?? 0,
    }));
    for (const value of looks.keys()) if (!symbols.has(value)) add(value);
    return { layer, values, symbols };
  });

  const entities = levelEntities(level, own);
  for (const { id, entity, layer, fields } of entities.filter((one) => wanted.includes(one.layer))) {
    const exact = tileBoxOf(entity, layer, main);
    const box = {
      ...exact,
      x: exact.x - (exact.width > 1 ? HAIR : 0),
      y: exact.y - (exact.height > 1 ? HAIR : 0),
    };
    const below = Math.round(box.y + box.height) * size.width + Math.floor(box.x + box.width / 2);
    const stands = entity.__pivot?.[1] === 1 || precedences[below] > 1;
    const key = own.nameOf(entity.__identifier);
    const names = [...(key === entity.__identifier ? [] : [entity.__identifier]), ...entity.__tags];
    builder.addObject(
      { key, names, colour: colourOf(entity.__smartColor), ...own.tiles.get(entity.__identifier) },
      box,
      {
        entity: { id, fields },
        anchor: isOurs ? 'corner' : stands ? 'feet' : 'middle',
      },
    );
  }

  const isRead = (layer: LdtkLayer): boolean =>
    grids.includes(layer) || (!isGrid(layer) && wanted.includes(layer));
  const levelFields = level.fieldInstances.map(({ __identifier }) => __identifier);
  builder.notes.push(
    ...leftOut(
      `These layers have another grid than ${quoted(main.__identifier)}, and were not read`,
      namesOf(wanted.filter((layer) => !isRead(layer))),
    ),
  );
  const losses = [
    ...leftOut('These layers were not read', namesOf(everything.filter((layer) => !wanted.includes(layer)))),
    ...leftOut(
      "The level's own fields were left out",
      levelFields.filter((name) => !OWN_LEVEL_FIELDS.includes(name)),
    ),
  ];
  builder.notes.push(...losses);
  const grid = builder.finish({
    losses,
    genre: own.genre,
    movement: movementIn(own.movement, builder.notes),
    isOurs,
    layers: layers.map((layer) => ({ name: layer.__identifier, isRead: isRead(layer) })),
    ...(!isOurs && grids.length > 0 && { walls: wallSourceOf(grids, defs, choice) }),
    definitions: entityDefinitions(defs, entities, main.__gridSize, own),
    references: defs.tilesets.flatMap(({ relPath }) => relPath ?? []),
  });
  return { grid, main, valueLayers, entities, own };
}
