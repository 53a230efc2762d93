import { escapeXml } from '../../../base/escape-xml.ts';
import type { SourceFile } from '../../shared/format.ts';
import type { TextEdit } from '../../syntax/text-edits.ts';
import { elementLines, XmlEditor } from '../../syntax/xml-text.ts';
import type { XmlElement } from '../../syntax/xml.ts';
import { all, first, LAYER_TYPES, parseTiledXml } from '../file/from-xml.ts';
import type { Layer } from '../file/layers.ts';
import type { WrittenProperty } from '../file/properties.ts';
import {
  NEW_LAYER_NAME,
  type MapPatch,
  type NewObject,
  type ObjectChange,
  type TileBlock,
  type TileChanges,
} from './patch.ts';
import { AS_ELEMENTS, AS_NUMBERS, listEdits, listedTiles, packedTiles } from './tile-text.ts';

const propertyLines = (properties: readonly WrittenProperty[]): string[] =>
  properties.flatMap(({ name, type, value }) =>
    elementLines('property', { name, type: type === 'string' ? undefined : type, value }),
  );

function objectLines({ shape, properties, ...attributes }: NewObject, step: string): string[] {
  const children = [
    ...(properties.length > 0 ? elementLines('properties', {}, propertyLines(properties), step) : []),
    ...(shape ? elementLines(shape, {}) : []),
  ];
  return elementLines('object', attributes, children, step);
}

function changeObject(
  editor: XmlEditor,
  object: XmlElement,
  { values = {}, properties = [] }: ObjectChange,
): void {
  editor.set(object, values);
  const list = first(object, 'properties');
  const lacking = properties.filter(({ name, type, value }) => {
    const own = all(list, 'property').findLast(({ attributes }) => attributes.name === name);
    if (!own) return true;
    const isText = own.attributes.value === undefined && own.to > own.contentFrom;
    if (isText)
      editor.edits.push({ from: own.contentFrom, to: own.contentTo, text: escapeXml(String(value)) });
    else
      editor.set(own, { value, type: own.attributes.type === 'int' && type === 'float' ? type : undefined });
    return false;
  });
  if (list) editor.add(list, propertyLines(lacking));
  else if (lacking.length > 0)
    editor.add(object, elementLines('properties', {}, propertyLines(lacking), editor.step), 'first');
}

function changeTiles(
  editor: XmlEditor,
  element: XmlElement,
  layer: Layer,
  { blocks, addedChunks }: TileChanges,
): void {
  const { encoding, compression } = layer;
  const data = first(element, 'data');
  const spelling = encoding === 'csv' ? AS_NUMBERS : AS_ELEMENTS;
  for (const [position, { old, now }] of blocks) {
    const holder = layer.chunks ? all(data, 'chunk').at(position) : data;
    if (!holder) continue;
    if (!now) editor.remove(holder);
    else if (encoding === 'base64') editor.fill(holder, packedTiles(now.ids, compression));
    else
      for (const edit of listEdits(
        editor.text,
        { from: holder.contentFrom, to: holder.contentTo },
        old,
        now,
        spelling,
      ))
        editor.edits.push(edit);
    if (now && !layer.chunks && element.attributes.width)
      editor.set(element, { width: now.width, height: now.height });
  }
  const chunkLines = ({ ids, ...rect }: TileBlock): string[] => {
    const { separator } = spelling;
    const content =
      encoding === 'base64'
        ? packedTiles(ids, compression)
        : listedTiles({ ...rect, ids }, spelling, separator, `${separator}\n`);
    return elementLines('chunk', { ...rect }, content.split('\n'), editor.step);
  };
  const lines = addedChunks.flatMap(chunkLines);
  if (data) editor.add(data, lines);
  else if (lines.length > 0) editor.add(element, elementLines('data', {}, lines, editor.step));
}

function rebasePaths(editor: XmlEditor, element: XmlElement, rebase: (path: string) => string): void {
  const { tag, attributes } = element;
  if ((tag === 'tileset' || tag === 'image') && attributes.source)
    editor.set(element, { source: rebase(attributes.source) });
  if (tag === 'property' && attributes.type === 'file' && attributes.value)
    editor.set(element, { value: rebase(attributes.value) });
  // A copy must not export over what the original exports to.
  if (tag === 'export') editor.remove(element);
  for (const child of element.children) if (child.tag !== 'object') rebasePaths(editor, child, rebase);
}

export function xmlEdits(file: SourceFile, text: string, patch: MapPatch): TextEdit[] {
  const root = parseTiledXml(file);
  const editor = new XmlEditor(text, root);
  const layerId = Number(root.attributes.nextlayerid) || undefined;
  const needsLayer = patch.unplaced.length > 0;
  editor.set(root, {
    ...patch.size,
    nextobjectid: root.attributes.nextobjectid && patch.nextObjectId,
    nextlayerid: needsLayer && layerId ? layerId + 1 : undefined,
  });
  if (patch.rebase) rebasePaths(editor, root, patch.rebase);
  for (const [layer, { tiles, offset, objects, added }] of patch.layers) {
    const element = layer.address.reduce(
      (parent, position) => parent.children.filter(({ tag }) => LAYER_TYPES.has(tag))[position],
      root,
    );
    if (tiles) changeTiles(editor, element, layer, tiles);
    if (offset) editor.set(element, { offsetx: offset.x, offsety: offset.y });
    const elements = all(element, 'object');
    for (const [position, change] of objects)
      if (change) changeObject(editor, elements[position], change);
      else editor.remove(elements[position]);
    editor.add(
      element,
      added.flatMap((object) => objectLines(object, editor.step)),
    );
  }
  if (needsLayer) {
    const objects = patch.unplaced.flatMap((object) => objectLines(object, editor.step));
    editor.add(
      root,
      elementLines('objectgroup', { id: layerId, name: NEW_LAYER_NAME }, objects, editor.step),
    );
  }
  return editor.edits;
}
