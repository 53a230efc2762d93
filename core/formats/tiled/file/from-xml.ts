import { InputError } from '../../../base/errors.ts';
import { quoted } from '../../shared/decode.ts';
import type { SourceFile } from '../../shared/format.ts';
import { parseXml, type XmlElement } from '../../syntax/xml.ts';

export const LAYER_TYPES = new Map(
  Object.entries({
    layer: 'tilelayer',
    objectgroup: 'objectgroup',
    imagelayer: 'imagelayer',
    group: 'group',
  }),
);

export const all = (parent: XmlElement | undefined, tag: string): XmlElement[] =>
  parent?.children.filter((child) => child.tag === tag) ?? [];
export const first = (parent: XmlElement | undefined, tag: string): XmlElement | undefined =>
  parent?.children.find((child) => child.tag === tag);

const attributesOf = (parent: XmlElement | undefined, tag: string): object[] =>
  all(parent, tag).map(({ attributes }) => attributes);

function common(element: XmlElement): object {
  const image = first(element, 'image')?.attributes;
  const picture = image && {
    image: image.source,
    imagewidth: image.width,
    imageheight: image.height,
    transparentcolor: image.trans,
  };
  const properties = all(first(element, 'properties'), 'property').map(({ attributes, text }) => ({
    name: attributes.name ?? '',
    type: attributes.type,
    value: attributes.value ?? text,
  }));
  // Adding keys after a spread is slow, and a map can hold thousands of objects.
  return Object.assign({}, element.attributes, picture, { properties });
}

function object(element: XmlElement): object {
  const [polygon, polyline] = ['polygon', 'polyline'].map((tag) =>
    first(element, tag)
      ?.attributes.points?.trim()
      .split(/\s+/)
      .map((pair) => ({ x: pair.split(',')[0], y: pair.split(',')[1] })),
  );
  const [point, ellipse, capsule, text] = ['point', 'ellipse', 'capsule', 'text'].map(
    (tag) => first(element, tag) && true,
  );
  return Object.assign(common(element), { polygon, polyline, point, ellipse, capsule, text });
}

function tileset(element: XmlElement): object {
  return {
    ...common(element),
    tileoffset: first(element, 'tileoffset')?.attributes,
    transformations: first(element, 'transformations')?.attributes,
    terrains: all(first(element, 'terraintypes'), 'terrain').map(common),
    wangsets: all(first(element, 'wangsets'), 'wangset').map((set) => ({
      colors: all(set, 'wangcolor').map(common),
      wangtiles: attributesOf(set, 'wangtile'),
    })),
    tiles: all(element, 'tile').map((tile) => ({
      ...common(tile),
      animation: attributesOf(first(tile, 'animation'), 'frame'),
      objectgroup: { objects: all(first(tile, 'objectgroup'), 'object').map(object) },
    })),
  };
}

function layers(parent: XmlElement): object[] {
  return parent.children.flatMap((element) => {
    const type = LAYER_TYPES.get(element.tag);
    const data = first(element, 'data');
    const chunks = all(data, 'chunk').map(({ attributes, text }) => ({ ...attributes, data: text }));
    if (!type) return [];
    return {
      ...common(element),
      type,
      encoding: data?.attributes.encoding ?? 'xml',
      compression: data?.attributes.compression,
      ...(chunks.length > 0 ? { chunks } : { data: data?.text }),
      objects: all(element, 'object').map(object),
      layers: layers(element),
    };
  });
}

const BY_ROOT = {
  map: (root: XmlElement) => ({
    ...common(root),
    tilesets: all(root, 'tileset').map(tileset),
    layers: layers(root),
  }),
  tileset,
  template: (root: XmlElement) => ({
    object: all(root, 'object').map(object)[0],
    tileset: all(root, 'tileset').map(tileset)[0],
  }),
};

/** The tiles of a layer stay text. */
export function parseTiledXml(file: SourceFile): XmlElement {
  return parseXml(
    file,
    (tag, content) => tag === 'chunk' || (tag === 'data' && !/^\s*<(chunk|!)/.test(content)),
  );
}

/** One of Tiled's XML files, in the shape of the JSON file of the same kind. */
export function fromXml(file: SourceFile, kind: keyof typeof BY_ROOT): object {
  const root = parseTiledXml(file);
  if (root.tag === kind) return BY_ROOT[kind](root);
  const what = Object.hasOwn(BY_ROOT, root.tag)
    ? `a Tiled ${root.tag}`
    : `XML of the kind ${quoted(root.tag)}`;
  throw new InputError(`${file.name}: line 1: this is ${what}, not a Tiled ${kind}.`);
}
