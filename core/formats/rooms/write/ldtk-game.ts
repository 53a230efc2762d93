import { isRecord } from '../../../base/is-record.ts';
import { partsOf, type LevelPart } from '../../../kinds/level/flat/parts.ts';
import type { Assets } from '../../../model/asset.ts';
import type { TileMap } from '../../../model/tile-map.ts';
import { Identifiers, iidOf, iidOfId } from '../../ldtk/naming.ts';
import { listIn, numberIn, textIn, type Json } from '../../ldtk/open/json.ts';
import { withNeighbours } from '../../ldtk/write/world.ts';
import type { OutputFile } from '../../shared/format.ts';
import { jsonBytes } from '../../syntax/write-json.ts';
import type { RoomFiles } from '../room-files.ts';
import { gameTileOf, jsonOf, ldtkRoomOf } from './ldtk-room.ts';
import { defsOf, placedProject } from './ldtk-world.ts';
import { SideFiles } from './side-files.ts';

const OWN_LAYER = 'Levelwright';
const UID_KEYS = ['uid', 'defUid', 'layerDefUid', 'levelId'];
const PATH_KEYS = ['relPath', '__tilesetRelPath', 'bgRelPath'];
const FLOOR = { symbol: '.', name: 'Floor', colour: '#000000', passable: true };

const revived = (json: Json, change: (key: string, value: unknown) => unknown): Json =>
  JSON.parse(JSON.stringify(json), change) as Json;
const entitiesOf = (layer: Json): readonly Json[] => listIn(layer, 'entityInstances');

/** Our own export of the entities that the game has no type for, with uids and identifiers that its project leaves free. */
function ownProject({ level, tileSize }: RoomFiles, parts: readonly LevelPart[], game: Json): Json {
  const maps = parts.map(({ name, rect, entities, placed }): TileMap => ({
    name,
    rows: Array<string>(rect.height).fill('.'.repeat(rect.width)),
    tiles: [FLOOR],
    objects: entities.filter((entity) => !gameTileOf(level.tiles.genre, entity, { placed })),
    properties: {},
  }));
  const { project } = placedProject(maps, parts, tileSize.width);
  const names = new Identifiers(listIn(defsOf(game), 'entities').map((one) => textIn(one, 'identifier')));
  const own = new Set(listIn(defsOf(project), 'entities').map(({ identifier }) => identifier));
  const shift = numberIn(game, 'nextUid');
  return revived(project, (key, value) => {
    if (UID_KEYS.includes(key) || key === 'nextUid') return Number(value) + shift;
    if (isRecord(value) && 'tileRect' in value && own.has(value.identifier))
      return { ...value, identifier: names.of(String(value.identifier), 'Entity') };
    if (isRecord(value) && '__pivot' in value)
      return { ...value, __identifier: names.of(String(value.__identifier), 'Entity') };
    return key === 'type'
      ? String(value).replace(/(?<=^F_Enum\()\d+/, (uid) => String(Number(uid) + shift))
      : value;
  });
}

/** The levels with every reference leading to the level and layer that its entity is now in, and the locks' and stairs' links set. */
function linked(levels: readonly Json[], parts: readonly LevelPart[], worldIid: unknown): Json[] {
  const refs = new Map<unknown, Json>();
  for (const level of levels)
    for (const layer of listIn(level, 'layerInstances'))
      for (const { iid } of entitiesOf(layer))
        refs.set(iid, { entityIid: iid, layerIid: layer.iid, levelIid: level.iid, worldIid });
  const links = new Map(
    parts
      .flatMap(({ entities }) => entities)
      .map(({ id, entityType, fields = {} }) => [
        iidOfId(id),
        entityType.fields
          .filter((field) => field.type === 'link')
          .map((field) => ({ name: field.name, target: fields[field.id] })),
      ]),
  );
  const withLink = (iid: unknown, field: Json): Json => {
    const { target } = links.get(String(iid))?.find(({ name }) => name === field.__identifier) ?? {};
    const ref = typeof target === 'string' && refs.get(iidOfId(target));
    const isList = Array.isArray(field.__value);
    if (!ref || (isList ? listIn(field, '__value').length > 0 : field.__value)) return field;
    return {
      ...field,
      __value: isList ? [ref] : ref,
      realEditorValues: [{ id: 'V_String', params: [ref.entityIid] }],
    };
  };
  return levels.map((level) =>
    revived(level, (_, value) => {
      if (!isRecord(value)) return value;
      if ('entityIid' in value) return refs.get(value.entityIid) ?? null;
      if (!('__pivot' in value)) return value;
      return {
        ...value,
        fieldInstances: listIn(value, 'fieldInstances').map((field) => withLink(value.iid, field)),
      };
    }),
  );
}

/** The rooms' own LDtk project, with its definitions and rules, in which the level's rooms take the place of its levels. */
export function ldtkGameWorld(files: RoomFiles, name: string, assets: Assets): OutputFile[] {
  const parts = partsOf(files.level);
  const game = jsonOf(files.model.files[0]);
  const own = ownProject(files, parts, game);
  const [ownLayer] = listIn(defsOf(own), 'layers');
  const hasOwn = listIn(defsOf(own), 'entities').length > 0;
  const identifier = new Identifiers(
    listIn(defsOf(game), 'layers').map((one) => textIn(one, 'identifier')),
  ).of(OWN_LAYER, 'Layer');
  const styled =
    game.identifierStyle === 'Capitalize'
      ? (text: string) => text.charAt(0).toUpperCase() + text.slice(1)
      : String;

  const levels = listIn(own, 'levels').map((head, at): Json => {
    const room = ldtkRoomOf(files, parts[at]);
    const { iid, uid, worldX, worldY } = head;
    const inWorld = (entity: Json): Json => {
      const [x, y] = Array.isArray(entity.px) ? entity.px.map(Number) : [];
      return { ...entity, __worldX: Number(worldX) + x, __worldY: Number(worldY) + y };
    };
    const added = hasOwn ? [{ ...listIn(head, 'layerInstances')[0], __identifier: identifier }] : [];
    const layerInstances = [...added, ...listIn(room, 'layerInstances')].map((layer) => ({
      ...layer,
      iid: iidOf(at, textIn(layer, '__identifier')),
      levelId: uid,
      entityInstances: entitiesOf(layer).map(inWorld),
    }));
    const place = {
      worldX,
      worldY,
      worldDepth: 0,
      useAutoIdentifier: false,
      externalRelPath: null,
      __neighbours: [],
    };
    return { ...room, identifier: styled(textIn(head, 'identifier')), iid, uid, ...place, layerInstances };
  });

  const defs = defsOf(game);
  const both = (key: string): Json[] => [...listIn(defs, key), ...listIn(defsOf(own), key)];
  const layers = [...(hasOwn ? [{ ...ownLayer, identifier }] : []), ...listIn(defs, 'layers')];
  const world = {
    worldLayout: 'Free',
    worldGridWidth: files.tileSize.width,
    worldGridHeight: files.tileSize.height,
    worlds: [],
  };
  const project = {
    ...game,
    ...world,
    iid: iidOf('project', textIn(game, 'iid')),
    dummyWorldIid: own.dummyWorldIid,
    defaultLevelWidth: own.defaultLevelWidth,
    defaultLevelHeight: own.defaultLevelHeight,
    nextUid: own.nextUid,
    externalLevels: false,
    flags: Array.isArray(game.flags) ? game.flags.filter((flag) => flag !== 'MultiWorlds') : [],
    toc: [],
    defs: { ...defs, layers, entities: both('entities'), enums: both('enums') },
    levels: linked(
      levels.map((level) => withNeighbours(level, levels)),
      parts,
      own.dummyWorldIid,
    ),
  };
  const side = new SideFiles();
  const beside = revived(project, (key, value) => {
    const asset =
      PATH_KEYS.includes(key) && typeof value === 'string' ? files.model.assetAt(value) : undefined;
    const bytes = assets.get(asset ?? '');
    return bytes ? side.add(String(value), bytes, asset) : value;
  });
  return [{ name, bytes: jsonBytes(beside) }, ...side.files];
}
