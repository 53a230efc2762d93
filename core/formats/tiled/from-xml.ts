import { InputError } from '../../base/errors.ts';
import { quoted } from '../shared/decode.ts';
import type { SourceFile } from '../shared/format.ts';
import { parseXml, type XmlElement } from '../shared/xml.ts';

const LAYER_TYPES = new Map(
  Object.entries({
    layer: 'tilelayer',
    objectgroup: 'objectgroup',
    imagelayer: 'imagelayer',
    group: 'group',
  }),
);

const all = (parent: XmlElement | undefined, tag: string): XmlElement[] =>
  parent?.children.filter((child) => child.tag === tag) ?? [];
const first = (parent: XmlElement, tag: string): XmlElement | undefined =>
  parent.children.find((child) => child.tag === tag);

function common(element: XmlElement): object {
  return {
    ...element.attributes,
    image: first(element, 'image')?.attributes.source,
    properties: all(first(element, 'properties'), 'property').map(({ attributes, text }) => ({
      name: attributes.name ?? '',
      value: attributes.value ?? text,
    })),
  };
}

function tileset(element: XmlElement): object {
  return {
    ...common(element),
    imagewidth: first(element, 'image')?.attributes.width,
    tiles: all(element, 'tile').map((tile) => ({
      ...common(tile),
      objectgroup: { objects: all(first(tile, 'objectgroup'), 'object') },
    })),
  };
}

function object(element: XmlElement): object {
  const [polygon, polyline, text] = ['polygon', 'polyline', 'text'].map((tag) => first(element, tag)?.tag);
  return { ...common(element), polygon, polyline, text };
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

/** One of Tiled's XML files, in the shape of the JSON file of the same kind. */
export function fromXml(file: SourceFile, kind: keyof typeof BY_ROOT): object {
  const root = parseXml(
    file,
    (tag, content) => tag === 'chunk' || (tag === 'data' && !/^\s*<(chunk|!)/.test(content)),
  );
  if (root.tag === kind) return BY_ROOT[kind](root);
  const what = Object.hasOwn(BY_ROOT, root.tag)
    ? `a Tiled ${root.tag}`
    : `XML of the kind ${quoted(root.tag)}`;
  throw new InputError(`${file.name}: line 1: this is ${what}, not a Tiled ${kind}.`);
}
