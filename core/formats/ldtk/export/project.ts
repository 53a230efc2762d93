import type { TileMap, TileType } from '../../../model/tile-map.ts';
import { tilesetName } from '../../png/write.ts';
import { groundRows, laidObjects } from '../../shared/layout.ts';
import { NumberRows } from '../../syntax/write-json.ts';
import { Identifiers, iidOf } from '../naming.ts';
import { NAMES_FIELD, SOLID_FIELD, SYMBOLS_FIELD } from '../schema.ts';
import * as DEFAULTS from './defaults.ts';
import { exportedEntities, tileRectOf, withIids } from './entities.ts';
import { propertyFields, type FieldContext } from './fields.ts';

const UID = { tileset: DEFAULTS.TILESET_UID, tiles: 2, objects: 3 };

/** One level for each map, one above the other unless it has `worldX`, with the ground as an IntGrid layer and the objects as entities. */
export function ldtkProject(own: readonly TileMap[], side: number): { project: object; tiles: TileType[] } {
  const tiles = [...new Map(own.flatMap((map) => map.tiles).map((tile) => [tile.symbol, tile])).values()];
  const maps = own.map((map) => ({ ...map, tiles }));
  const objects = withIids(maps.map(laidObjects));
  const refs = new Map(
    objects.flatMap((some, depth) =>
      some.map(
        ({ id, iid }) =>
          [
            id,
            {
              entityIid: iid,
              layerIid: iidOf(depth, 'Objects'),
              levelIid: iidOf(depth),
              worldIid: iidOf('world'),
            },
          ] as const,
      ),
    ),
  );
  const names = new Identifiers();
  const levelNames = new Identifiers();
  const identify = ({ name, icon }: TileType): string => names.of(name, icon ? 'Entity' : 'Tile');
  let lastUid = UID.objects;
  const nextUid = (): number => ++lastUid;
  const context: FieldContext = { names, enums: [], nextUid, refTo: (id) => refs.get(id) ?? null };

  const pairs = tiles.map((tile) => `${identify(tile)}=${tile.symbol}`);
  // A stage's own entities stand on the plain tiles of their roles.
  for (const { tile, entityType } of objects.flat())
    if (tile !== undefined && entityType && tiles.every(({ name }) => name !== entityType.name))
      pairs.push(`${names.of(entityType.name, 'Entity')}=${tiles[tile].symbol}`);
  const symbols = [...new Set(pairs)].join(' ');
  const solid = tiles.flatMap((tile) => (tile.passable ? [] : identify(tile))).join(' ');
  const entities = exportedEntities(objects.flat(), tiles, side, context);
  const { renamed } = names;
  const levelData = maps.map(({ properties }) => ({
    ...properties,
    [SYMBOLS_FIELD]: symbols,
    [SOLID_FIELD]: solid,
    ...(renamed.length > 0 && { [NAMES_FIELD]: JSON.stringify(Object.fromEntries(renamed)) }),
  }));
  const levelFields = propertyFields(levelData, context);

  const levels = maps.map((map, depth) => {
    const uid = nextUid();
    const width = map.rows[0].length;
    const height = map.rows.length;
    const layer = (name: string, type: string, layerDefUid: number): object => ({
      __identifier: name,
      __type: type,
      __cWid: width,
      __cHei: height,
      __gridSize: side,
      iid: iidOf(depth, name),
      levelId: uid,
      layerDefUid,
      ...DEFAULTS.LAYER,
    });
    const { worldX, worldY = 0 } = map.properties;
    const entityInstances = objects[depth].map(entities.instanceOf);
    return {
      identifier: levelNames.of(map.name || `Level_${depth}`, 'Level'),
      iid: iidOf(depth),
      uid,
      worldDepth: depth,
      pxWid: width * side,
      pxHei: height * side,
      ...DEFAULTS.LEVEL,
      ...(typeof worldX === 'number' && {
        worldDepth: 0,
        worldX: worldX * side,
        worldY: Number(worldY) * side,
      }),
      fieldInstances: levelFields.instances(levelData[depth]),
      layerInstances: [
        { ...layer('Objects', 'Entities', UID.objects), entityInstances },
        { ...layer('Tiles', 'IntGrid', UID.tiles), intGridCsv: new NumberRows(groundRows(map)) },
      ],
    };
  });

  const layerDefinition = (
    identifier: string,
    type: string,
    uid: number,
    intGridValues: object[],
  ): object => ({
    identifier,
    uid,
    __type: type,
    type,
    gridSize: side,
    intGridValues,
    ...DEFAULTS.LAYER_DEFINITION,
  });
  const groundValues = tiles.flatMap((tile, index) =>
    tile.icon
      ? []
      : {
          value: index + 1,
          identifier: identify(tile),
          color: tile.colour,
          tile: tileRectOf(index, side),
          groupUid: 0,
        },
  );
  const defs = {
    layers: [
      layerDefinition('Objects', 'Entities', UID.objects, []),
      layerDefinition('Tiles', 'IntGrid', UID.tiles, groundValues),
    ],
    entities: entities.definitions,
    tilesets: [
      {
        identifier: 'Levelwright',
        uid: UID.tileset,
        relPath: tilesetName(tiles, side),
        __cWid: tiles.length,
        __cHei: 1,
        pxWid: tiles.length * side,
        pxHei: side,
        tileGridSize: side,
        ...DEFAULTS.TILESET,
      },
    ],
    enums: context.enums,
    externalEnums: [],
    levelFields: levelFields.definitions,
  };
  const project = {
    ...DEFAULTS.PROJECT,
    iid: iidOf('project'),
    dummyWorldIid: iidOf('world'),
    nextUid: nextUid(),
    defaultGridSize: side,
    defaultEntityWidth: side,
    defaultEntityHeight: side,
    defaultLevelWidth: levels[0].pxWid,
    defaultLevelHeight: levels[0].pxHei,
    worldGridWidth: levels[0].pxWid,
    worldGridHeight: levels[0].pxHei,
    defs,
    levels,
  };
  return { project, tiles };
}
