import type { Point, Size } from '../../../base/grid/grid.ts';
import { encodeText } from '../../shared/decode.ts';
import { jsonBytes, NumberRows } from '../../syntax/write-json.ts';
import { LAYER_TYPES } from '../../tiled/file/from-xml.ts';
import type { TiledObject, TiledProperties } from '../../tiled/file/schema.ts';
import { element } from '../../tiled/write.ts';
import type { PartTiledLayer } from './tiled-layers.ts';

/** A whole map, ready to be written in either of Tiled's formats. */
export interface ComposedMap extends Size {
  readonly tilewidth: number;
  readonly tileheight: number;
  readonly backgroundcolor?: string;
  readonly nextobjectid: number;
  readonly properties: TiledProperties;
  readonly tilesets: readonly { readonly firstgid: number; readonly source: string }[];
  readonly layers: readonly PartTiledLayer[];
}

const HEADER = { version: '1.8', orientation: 'orthogonal', renderorder: 'right-down' };

function rowsOf(gids: Uint32Array, { width, height }: Size): string[] {
  return Array.from({ length: height }, (_, y) => gids.subarray(y * width, (y + 1) * width).join(','));
}

/** Of properties with one name the last counts. XML holds every value as text. */
function typed(properties: TiledProperties = []): TiledProperties | undefined {
  const list = [...new Map(properties.map((one) => [one.name, one])).values()].map(
    ({ name, type, value }) => {
      const isNumber = ['int', 'float', 'object'].includes(type);
      return {
        name,
        type: type || 'string',
        value: isNumber ? Number(value) : type === 'bool' ? String(value) === 'true' : value,
      };
    },
  );
  return list.length > 0 ? list : undefined;
}

/** Without what Tiled leaves out when it has its usual value. */
function layerAttributes(layer: PartTiledLayer): object {
  const unless = (value: number | undefined, usual: number): number | undefined =>
    value === usual ? undefined : value;
  return {
    name: layer.name,
    class: layer.class || undefined,
    offsetx: unless(layer.offsetx, 0),
    offsety: unless(layer.offsety, 0),
    parallaxx: unless(layer.parallaxx, 1),
    parallaxy: unless(layer.parallaxy, 1),
    draworder: layer.draworder || undefined,
  };
}

function objectAttributes({
  id,
  name,
  type,
  class: className,
  gid,
  x,
  y,
  width,
  height,
  rotation,
}: TiledObject): object {
  return { id, name, type: type || className, gid: gid || undefined, x, y, width, height, rotation };
}

export function composedTmj(map: ComposedMap): Uint8Array {
  const size = { width: map.width, height: map.height };
  const objectOf = (object: TiledObject): object => {
    const { visible, ellipse, polygon, polyline, text, width = 0, height = 0, rotation = 0 } = object;
    const point = (!width && !height && !object.gid && !polygon && !polyline) || undefined;
    const words = typeof text === 'object' ? text : undefined;
    return {
      ...objectAttributes(object),
      width,
      height,
      rotation,
      visible,
      point,
      ellipse,
      polygon,
      polyline,
      text: words,
      properties: typed(object.properties),
    };
  };
  const layers = map.layers.map((layer, at) => ({
    id: at + 1,
    type: layer.type,
    ...layerAttributes(layer),
    x: 0,
    y: 0,
    opacity: layer.opacity ?? 1,
    visible: layer.visible,
    properties: typed(layer.properties),
    image: layer.image,
    objects: layer.objects?.map(objectOf),
    ...(layer.gids && { ...size, data: new NumberRows(rowsOf(layer.gids, size)) }),
  }));
  return jsonBytes({
    type: 'map',
    ...HEADER,
    ...map,
    infinite: false,
    nextlayerid: layers.length + 1,
    properties: typed(map.properties),
    layers,
  });
}

function propertyLines(properties: TiledProperties | undefined): string[] {
  const own = typed(properties)?.filter(({ value }) => typeof value !== 'object');
  return own
    ? element(
        'properties',
        {},
        own.flatMap((one) => element('property', one)),
      )
    : [];
}

function objectLines(object: TiledObject): string[] {
  const { visible, ellipse, polygon, polyline, width, height, gid } = object;
  const path = (tag: string, points?: Point[]): string[] =>
    points ? element(tag, { points: points.map(({ x, y }) => `${x},${y}`).join(' ') }) : [];
  const shape = [
    ...path('polygon', polygon),
    ...path('polyline', polyline),
    ...(ellipse ? ['<ellipse/>'] : []),
  ];
  const isPoint = shape.length === 0 && !width && !height && !gid;
  return element('object', { ...objectAttributes(object), visible: visible ? undefined : 0 }, [
    ...propertyLines(object.properties),
    ...(isPoint ? ['<point/>'] : shape),
  ]);
}

export function composedTmx({ properties, tilesets, layers, ...header }: ComposedMap): Uint8Array {
  const size = { width: header.width, height: header.height };
  const tags = new Map([...LAYER_TYPES].map(([tag, type]) => [type, tag]));
  const layerLines = layers.flatMap((layer, at) => {
    const { type, gids, objects = [], image, visible, opacity = 1 } = layer;
    const attributes = {
      id: at + 1,
      ...layerAttributes(layer),
      ...(gids && size),
      visible: visible ? undefined : 0,
      opacity: opacity < 1 ? opacity : undefined,
    };
    return element(tags.get(type) ?? 'layer', attributes, [
      ...propertyLines(layer.properties),
      ...(gids ? [`<data encoding="csv">\n${rowsOf(gids, size).join(',\n')}\n</data>`] : []),
      ...(image ? element('image', { source: image }) : []),
      ...objects.flatMap(objectLines),
    ]);
  });
  const lines = element('map', { ...HEADER, ...header, infinite: 0, nextlayerid: layers.length + 1 }, [
    ...propertyLines(properties),
    ...tilesets.flatMap((tileset) => element('tileset', tileset)),
    ...layerLines,
  ]);
  return encodeText(`<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`);
}
