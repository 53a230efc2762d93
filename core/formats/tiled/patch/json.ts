import { JsonText } from '../../syntax/json-text.ts';
import { spaceBefore, type TextEdit } from '../../syntax/text-edits.ts';
import type { Layer } from '../file/layers.ts';
import {
  NEW_LAYER_NAME,
  type MapPatch,
  type NewObject,
  type ObjectChange,
  type TileBlock,
  type TileChanges,
} from './patch.ts';
import { AS_NUMBERS, listEdits, packedTiles } from './tile-text.ts';

/** Values as members of `list`: over several lines if its members are. */
function laidOut(text: string, list: JsonText, values: readonly unknown[]): string[] {
  const last = list.members.at(-1);
  const lineStart = last?.source.includes('\n') && /\r?\n[^\n]*$/.exec(spaceBefore(text, last.start))?.[0];
  return values.map((value) =>
    lineStart ? JSON.stringify(value, null, 1).replaceAll('\n', lineStart) : JSON.stringify(value),
  );
}

function objectJson({ shape, properties, ...own }: NewObject): object {
  const usual = own.template
    ? {}
    : { name: '', type: own.class ? undefined : '', width: 0, height: 0, rotation: 0, visible: true };
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  const entries = Object.entries({
    ...usual,
    ...Object.fromEntries(given),
    ...(shape && { [shape]: true }),
    ...(properties.length > 0 && { properties }),
  });
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function objectEdits(
  text: string,
  object: JsonText,
  { values = {}, properties = [] }: ObjectChange,
): TextEdit[] {
  const list = object.get('properties');
  if (!list || properties.length === 0)
    return object.set({ ...values, ...(properties.length > 0 && { properties }) });
  if (!list.isList)
    return [
      ...object.set(values),
      ...list.set(Object.fromEntries(properties.map(({ name, value }) => [name, value]))),
    ];
  const edits = object.set(values);
  const lacking = properties.filter(({ name, type, value }) => {
    const own = list.members.findLast((member) => JSON.parse(member.get('name')?.source ?? '""') === name);
    edits.push(
      ...(own?.set({ value, ...(own.get('type')?.source === '"int"' && type === 'float' && { type }) }) ??
        []),
    );
    return !own;
  });
  return [...edits, ...list.splice([], laidOut(text, list, lacking))];
}

function tileEdits(
  text: string,
  json: JsonText,
  layer: Layer,
  { blocks, addedChunks }: TileChanges,
): TextEdit[] {
  const chunks = json.get('chunks');
  const isPacked = layer.encoding === 'base64';
  const edits = [...blocks].flatMap(([position, { old, now }]) => {
    const data = (chunks?.members[position] ?? json).get('data');
    if (!data || !now) return [];
    const size = !chunks && json.get('width') ? json.set({ width: now.width, height: now.height }) : [];
    if (data.isList || !isPacked) return [...size, ...listEdits(text, data, old, now, AS_NUMBERS)];
    const packed = packedTiles(now.ids, layer.compression);
    return [
      ...size,
      {
        from: data.from + 1,
        to: data.to - 1,
        text: data.source.includes('\\/') ? packed.replaceAll('/', '\\/') : packed,
      },
    ];
  });
  const added = addedChunks.map(({ ids, ...rect }: TileBlock) => ({
    data: isPacked ? packedTiles(ids, layer.compression) : [...ids],
    ...rect,
  }));
  if (!chunks) return added.length > 0 ? [...edits, ...json.set({ chunks: added })] : edits;
  const removed = [...blocks].flatMap(([position, { now }]) => (now ? [] : chunks.members[position]));
  return [
    ...edits,
    ...chunks.splice(
      removed,
      added.map((chunk) => JSON.stringify(chunk)),
    ),
  ];
}

function pathEdits(json: JsonText, rebase: (path: string) => string): TextEdit[] {
  return json.members.flatMap((member) => {
    if (member.key === 'data' || member.key === 'objects') return [];
    // A copy must not export over what the original exports to.
    if (member.key === 'export') return json.splice([member]);
    const isPath =
      member.key === 'source' ||
      member.key === 'image' ||
      (member.key === 'value' && json.get('type')?.source === '"file"');
    const path: unknown = isPath && JSON.parse(member.source);
    return typeof path === 'string' && path !== '' ? member.replace(rebase(path)) : pathEdits(member, rebase);
  });
}

export function jsonEdits(text: string, patch: MapPatch): TextEdit[] {
  const root = new JsonText(text);
  const layers = root.get('layers');
  const id = Number(root.get('nextlayerid')?.source) || undefined;
  const needsLayer = patch.unplaced.length > 0;
  const header = root.set({
    ...patch.size,
    ...(root.get('nextobjectid') && patch.nextObjectId && { nextobjectid: patch.nextObjectId }),
    ...(needsLayer && id && { nextlayerid: id + 1 }),
  });
  const objects = patch.unplaced.map(objectJson);
  const fresh = {
    draworder: 'topdown',
    id,
    name: NEW_LAYER_NAME,
    objects,
    opacity: 1,
    type: 'objectgroup',
    visible: true,
    x: 0,
    y: 0,
  };
  const inLayers = [...patch.layers].flatMap(([layer, { tiles, offset, objects: changes, added }]) => {
    const json = layer.address.reduce(
      (parent, position) => parent.get('layers')?.members[position] ?? parent,
      root,
    );
    if (tiles) return tileEdits(text, json, layer, tiles);
    if (offset) return json.set({ offsetx: offset.x, offsety: offset.y });
    const list = json.get('objects');
    if (!list) return added.length > 0 ? json.set({ objects: added.map(objectJson) }) : [];
    const removed = [...changes].flatMap(([position, change]) => (change ? [] : list.members[position]));
    return [
      ...[...changes].flatMap(([position, change]) =>
        change ? objectEdits(text, list.members[position], change) : [],
      ),
      ...list.splice(removed, laidOut(text, list, added.map(objectJson))),
    ];
  });
  return [
    ...header,
    ...inLayers,
    ...(patch.rebase ? pathEdits(root, patch.rebase) : []),
    ...(needsLayer && layers ? layers.splice([], laidOut(text, layers, [fresh])) : []),
  ];
}
