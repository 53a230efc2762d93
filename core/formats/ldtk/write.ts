import { groupBy } from '../../base/group-by.ts';
import type { Properties, TileMap, TileType } from '../../model/tile-map.ts';
import { tilesetName } from '../png/write.ts';
import { groundRows, laidObjects, type LaidObject } from '../shared/layout.ts';
import { NumberRows } from '../shared/write-json.ts';
import * as DEFAULTS from './defaults.ts';
import { fieldsOf, identifiers, iidOf } from './naming.ts';
import { SOLID_FIELD, SYMBOLS_FIELD } from './schema.ts';

const UID = { tileset: 1, tiles: 2, objects: 3 };
const AREA_COLOUR = '#94a3b8';

const dataOf = ({ name, properties }: LaidObject): Properties => ({ ...(name && { name }), ...properties });

/** One level for each map, one above the other, with the ground as an IntGrid layer and the objects as entities. */
export function ldtkProject(own: readonly TileMap[], side: number): { project: object; tiles: TileType[] } {
  const tiles = [...new Map(own.flatMap((map) => map.tiles).map((tile) => [tile.symbol, tile])).values()];
  const maps = own.map((map) => ({ ...map, tiles, laid: laidObjects({ ...map, tiles }) }));
  const identify = identifiers();
  const identifyLevel = identifiers();
  let lastUid = UID.objects;
  const nextUid = (): number => ++lastUid;
  const rectOf = (tile: number): object => ({
    tilesetUid: UID.tileset,
    x: tile * side,
    y: 0,
    w: side,
    h: side,
  });

  // A tile's entity goes by the tile's name, and an area of the same name is told apart from it.
  const nameOf = ({ type, tile }: LaidObject): string =>
    tile !== undefined ? tiles[tile].name : tiles.some(({ name }) => name === type) ? `${type} area` : type;
  const byName = groupBy(
    maps.flatMap(({ laid }) => laid),
    nameOf,
  );
  const entities = new Map(
    [...new Set([...tiles.filter(({ icon }) => icon).map(({ name }) => name), ...byName.keys()])].map(
      (name) => {
        const tile = tiles.findIndex((one) => one.icon && one.name === name);
        const look =
          tile < 0
            ? { color: AREA_COLOUR, tileRect: null }
            : { color: tiles[tile].colour, tileRect: rectOf(tile) };
        const fields = fieldsOf((byName.get(name) ?? []).map(dataOf), nextUid);
        return [name, { identifier: identify(name), uid: nextUid(), ...look, fields }];
      },
    ),
  );
  const symbols = tiles.map(({ name, symbol }) => `${identify(name)}=${symbol}`).join(' ');
  const solid = tiles.flatMap(({ name, passable }) => (passable ? [] : identify(name))).join(' ');
  const levelData = maps.map(({ properties }) => ({
    ...properties,
    [SYMBOLS_FIELD]: symbols,
    [SOLID_FIELD]: solid,
  }));
  const levelFields = fieldsOf(levelData, nextUid);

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
    const seen = new Map<string, number>();
    const entityInstances = map.laid.flatMap((object) => {
      const { x, y, width: across = 1, height: down = 1 } = object;
      const entity = entities.get(nameOf(object));
      const place = `${nameOf(object)} ${x} ${y}`;
      seen.set(place, (seen.get(place) ?? 0) + 1);
      if (!entity) return [];
      return {
        __identifier: entity.identifier,
        __grid: [Math.floor(x), Math.floor(y)],
        __pivot: [0, 0],
        __tags: [],
        __tile: entity.tileRect,
        __smartColor: entity.color,
        iid: iidOf(depth, place, seen.get(place) ?? 0),
        defUid: entity.uid,
        px: [Math.round(x * side), Math.round(y * side)],
        width: Math.round(across * side),
        height: Math.round(down * side),
        fieldInstances: entity.fields.instances(dataOf(object)),
      };
    });
    return {
      identifier: identifyLevel(map.name || `Level_${depth}`),
      iid: iidOf(depth),
      uid,
      worldDepth: depth,
      pxWid: width * side,
      pxHei: height * side,
      ...DEFAULTS.LEVEL,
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
  const groundValues = tiles.flatMap(({ name, colour, icon }, index) =>
    icon
      ? []
      : { value: index + 1, identifier: identify(name), color: colour, tile: rectOf(index), groupUid: 0 },
  );
  const defs = {
    layers: [
      layerDefinition('Objects', 'Entities', UID.objects, []),
      layerDefinition('Tiles', 'IntGrid', UID.tiles, groundValues),
    ],
    entities: [...entities.values()].map(({ fields, ...entity }) => ({
      ...entity,
      width: side,
      height: side,
      ...(entity.tileRect
        ? {
            renderMode: 'Tile',
            tilesetId: UID.tileset,
            hollow: false,
            lineOpacity: 0,
            resizableX: false,
            resizableY: false,
          }
        : {
            renderMode: 'Rectangle',
            tilesetId: null,
            hollow: true,
            lineOpacity: 1,
            resizableX: true,
            resizableY: true,
          }),
      ...DEFAULTS.ENTITY_DEFINITION,
      fieldDefs: fields.definitions,
    })),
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
    enums: [],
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
