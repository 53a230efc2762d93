import { escapeXml } from '../../base/escape-xml.ts';
import { plainIdOf } from '../../model/follow-entities.ts';
import type { TileMap } from '../../model/tile-map.ts';
import { tilesetName } from '../png/write.ts';
import { encodeText } from '../shared/decode.ts';
import { groundRows, laidObjects } from '../shared/layout.ts';
import { jsonBytes, NumberRows } from '../syntax/write-json.ts';
import { objectProperties, propertiesOf, ROLE_PROPERTY, type WrittenProperty } from './file/properties.ts';

/** The map in the fields of Tiled's JSON. The tileset is embedded, since some loaders read no other kind. */
function modelOf(map: TileMap, side: number) {
  const size = { width: map.rows[0].length, height: map.rows.length };
  const tileSize = { tilewidth: side, tileheight: side };
  const laid = laidObjects(map);
  const numbers = new Map(laid.map(({ id }, index) => [id, index + 1]));
  const roles = new Map(laid.map(({ tile, entityType }) => [tile, entityType?.role]));
  const linked = new Set(laid.flatMap(({ fields }) => (fields ? Object.values(fields) : [])));
  const objects = laid.map((object, index) => {
    const { type, name = '', x, y, width = 1, height = 1, tile, id, entityType } = object;
    const known =
      tile === undefined || !entityType || (id && linked.has(id))
        ? {}
        : { role: roles.get(tile), id: plainIdOf({ entityType: entityType.id, x, y }) };
    return {
      id: index + 1,
      name,
      type,
      gid: tile === undefined ? undefined : tile + 1,
      x: x * side,
      y: (tile === undefined ? y : y + height) * side,
      width: width * side,
      height: height * side,
      properties: objectProperties(object, (id) => numbers.get(id), known),
    };
  });
  return {
    size,
    objects,
    header: {
      version: '1.8',
      orientation: 'orthogonal',
      renderorder: 'right-down',
      ...size,
      ...tileSize,
      nextlayerid: 3,
      nextobjectid: objects.length + 1,
    },
    properties: propertiesOf(map.properties),
    tileset: {
      firstgid: 1,
      name: 'levelwright',
      ...tileSize,
      tilecount: map.tiles.length,
      columns: map.tiles.length,
    },
    image: { source: tilesetName(map.tiles, side), width: map.tiles.length * side, height: side },
    tiles: map.tiles.map(({ name, symbol, passable }, id) => {
      const role = roles.get(id);
      const properties = propertiesOf({
        collides: !passable,
        symbol,
        ...(role && { [ROLE_PROPERTY]: role }),
      });
      return { id, type: name, properties };
    }),
  };
}

export function tmjBytes(map: TileMap, side: number): Uint8Array {
  const { size, objects, header, properties, tileset, image, tiles } = modelOf(map, side);
  const layer = { x: 0, y: 0, opacity: 1, visible: true };
  return jsonBytes({
    type: 'map',
    ...header,
    infinite: false,
    properties,
    tilesets: [
      {
        ...tileset,
        margin: 0,
        spacing: 0,
        image: image.source,
        imagewidth: image.width,
        imageheight: image.height,
        tiles,
      },
    ],
    layers: [
      { id: 1, name: 'Tiles', type: 'tilelayer', ...layer, ...size, data: new NumberRows(groundRows(map)) },
      {
        id: 2,
        name: 'Objects',
        type: 'objectgroup',
        ...layer,
        draworder: 'index',
        objects: objects.map((object) => ({ ...object, rotation: 0, visible: true })),
      },
    ],
  });
}

/** An element as lines, each indented one space from its parent's. */
export function element(tag: string, attributes: object, children: readonly string[] = []): string[] {
  let written = '';
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && (value !== '' || name === 'value' || tag === 'property'))
      written += ` ${name}="${typeof value === 'string' ? escapeXml(value) : value}"`;
  if (children.length === 0) return [`<${tag}${written}/>`];
  return [`<${tag}${written}>`, ...children.map((line) => ` ${line}`), `</${tag}>`];
}

function propertyLines(properties?: readonly WrittenProperty[]): string[] {
  return properties
    ? element(
        'properties',
        {},
        properties.flatMap((one) => element('property', one)),
      )
    : [];
}

export function tmxBytes(map: TileMap, side: number): Uint8Array {
  const { size, objects, header, properties, tileset, image, tiles } = modelOf(map, side);
  const withProperties =
    (tag: string) =>
    ({ properties: own, ...attributes }: { properties?: WrittenProperty[] }) =>
      element(tag, attributes, propertyLines(own));
  const lines = element('map', { ...header, infinite: 0 }, [
    ...propertyLines(properties),
    ...element('tileset', tileset, [...element('image', image), ...tiles.flatMap(withProperties('tile'))]),
    ...element('layer', { id: 1, name: 'Tiles', ...size }, [
      `<data encoding="csv">\n${groundRows(map).join(',\n')}\n</data>`,
    ]),
    ...element(
      'objectgroup',
      { id: 2, name: 'Objects', draworder: 'index' },
      objects.flatMap(withProperties('object')),
    ),
  ]);
  return encodeText(`<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`);
}
